using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Finds records by their merge key, for an upsert that the vendor cannot run itself.</summary>
/// <param name="target">Where the write goes.</param>
/// <param name="table">Its table.</param>
/// <param name="columns">The key's columns.</param>
/// <param name="knownRowCount">How many rows the write has, as far as that is known before they are read.</param>
internal sealed class KeyLookup(TableTarget target, TableDescription table, IReadOnlyList<TableColumn> columns, int knownRowCount)
{
    private const int MostKeysPerSearch = 100;

    // Another program can add a key between its look-up and its write, so a chunk is kept short.
    private const int MostKeysPerChunk = 1000;

    // Where the vendor can search for one key and not for several, a few searches are cheaper than reading the whole table.
    private const int MostSingleSearches = 10;

    // A page holds many more keys than a search does, so a table up to this many times the write is cheaper read whole.
    private const long SmallTableFactor = 2;

    private readonly int _keysPerSearch = Math.Clamp(target.Driver.Capabilities.MaxConditions / columns.Count, 1, MostKeysPerSearch);

    // Every record's key, if the table is small or the vendor cannot search it. It is then kept up to date, not read again.
    private Dictionary<MergeKey, List<RecordId>>? _wholeTable;
    private bool _hasTriedSmallTable;

    /// <summary>How many keys to look up at once: enough to fill a search, and a write.</summary>
    public int ChunkSize => Math.Clamp(target.Driver.Capabilities.MaxRowsPerWrite, _keysPerSearch, MostKeysPerChunk);

    public async Task<IReadOnlyDictionary<MergeKey, List<RecordId>>> FindAsync(MergeKey[] keys, CancellationToken cancellationToken)
    {
        if (_wholeTable is not null)
        {
            return _wholeTable;
        }

        Dictionary<MergeKey, List<RecordId>> found = [];
        PreparedQuery[]?[] searches = [.. keys.Chunk(_keysPerSearch).Select(Searches)];
        if (searches.Contains(null))
        {
            await CollectAsync(Query(null), found, cancellationToken).ConfigureAwait(false);
            _wholeTable = found;
            return found;
        }

        if (searches.Length > 1 && !_hasTriedSmallTable)
        {
            _hasTriedSmallTable = true;
            _wholeTable = await TryReadSmallTableAsync(Math.Max(keys.Length, knownRowCount), cancellationToken).ConfigureAwait(false);
            if (_wholeTable is not null)
            {
                return _wholeTable;
            }
        }

        foreach (PreparedQuery search in searches.SelectMany(part => part!))
        {
            await CollectAsync(search, found, cancellationToken).ConfigureAwait(false);
        }

        return found;
    }

    /// <summary>Notes a record that this write has created. One whose id the vendor did not give has to be searched for again.</summary>
    public void NoteCreated(MergeKey key, RecordId id)
    {
        if (id.IsEmpty)
        {
            _wholeTable = null;
        }

        _wholeTable?[key] = [id];
    }

    private async Task<Dictionary<MergeKey, List<RecordId>>?> TryReadSmallTableAsync(int rowCount, CancellationToken cancellationToken)
    {
        long mostRecords = rowCount * SmallTableFactor;
        Dictionary<MergeKey, List<RecordId>> found = [];
        long recordCount = await CollectAsync(Query(null, limit: mostRecords + 1), found, cancellationToken).ConfigureAwait(false);
        return recordCount <= mostRecords ? found : null;
    }

    /// <summary>Adds a query's records to those found, and says how many it gave.</summary>
    private async Task<long> CollectAsync(
        PreparedQuery query, Dictionary<MergeKey, List<RecordId>> found, CancellationToken cancellationToken)
    {
        long count = 0;
        await foreach (TableRecord record in query.Stream().WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            count++;
            var key = new MergeKey([.. columns.Select(column => record[column])]);
            if (!key.Values.Contains(null))
            {
                found[key] = [.. found.GetValueOrDefault(key, []).Union([record.Id])];
            }
        }

        return count;
    }

    // Null means that the whole table must be read.
    private PreparedQuery[]? Searches(MergeKey[] keys)
    {
        PreparedQuery together = Query(FilterFor(keys));
        if (together.Split.Sent is not null)
        {
            return [together];
        }

        if (keys.Length == 1)
        {
            return null;
        }

        // The filter may only be too long for the vendor, or have one key that it cannot say.
        PreparedQuery[]? first = Searches(keys[..(keys.Length / 2)]);
        PreparedQuery[]? second = first is null ? null : Searches(keys[(keys.Length / 2)..]);
        return second is not null && first!.Length + second.Length <= MostSingleSearches ? [.. first, .. second] : null;
    }

    private TableFilter FilterFor(MergeKey[] keys) => columns is [var only]
        ? TableFilter.Column(only).In(keys.Select(key => key.Values[0]))
        : TableFilter.Or(
            keys.Select(key => TableFilter.And(columns.Zip(key.Values, (column, value) => TableFilter.Column(column).Eq(value)))));

    private PreparedQuery Query(TableFilter? filter, long? limit = null) => new(
        new QuerySpec(target with { Options = ChosenOptions.None })
        {
            Select = [.. columns.Select(column => (TableColumnRef)column)],
            Filter = filter,
            Limit = limit,
        },
        table);
}
