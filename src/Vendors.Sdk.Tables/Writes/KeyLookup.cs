using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Finds records by their merge key, for an upsert that the vendor cannot run itself.</summary>
internal sealed class KeyLookup(TableTarget target, TableDescription table, IReadOnlyList<TableColumn> columns)
{
    private const int MostKeysAtOnce = 100;

    // Where the vendor can search for one key and not for several, a few searches are cheaper than reading the whole table.
    private const int MostSingleSearches = 10;

    // Every record's key, once the vendor has proved unable to search for them. It is then kept up to date, not read again.
    private Dictionary<MergeKey, List<RecordId>>? _wholeTable;

    /// <summary>How many keys one search takes.</summary>
    public int ChunkSize { get; } = Math.Clamp(target.Driver.Capabilities.MaxConditions / columns.Count, 1, MostKeysAtOnce);

    public async Task<IReadOnlyDictionary<MergeKey, List<RecordId>>> FindAsync(MergeKey[] keys, CancellationToken cancellationToken)
    {
        if (_wholeTable is not null)
        {
            return _wholeTable;
        }

        PreparedQuery[]? searches = Searches(keys);
        Dictionary<MergeKey, List<RecordId>> found = [];
        foreach (PreparedQuery search in searches ?? [Query(null)])
        {
            await foreach (TableRecord record in search.Stream().WithCancellation(cancellationToken).ConfigureAwait(false))
            {
                var key = new MergeKey([.. columns.Select(column => record[column])]);
                if (!key.Values.Contains(null))
                {
                    found[key] = [.. found.GetValueOrDefault(key, []).Union([record.Id])];
                }
            }
        }

        _wholeTable = searches is null ? found : null;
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

    private PreparedQuery Query(TableFilter? filter) => new(
        new QuerySpec(target with { Options = ChosenOptions.None }) { Select = [.. columns.Select(column => (TableColumnRef)column)], Filter = filter },
        table);
}
