using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>
/// An upsert for a vendor that has none: looks a chunk of keys up, then updates the records found and creates the rest. It also
/// guards a create that the vendor would turn into an update.
/// </summary>
internal sealed class LookupUpsert(KeyLookup lookup, RowPreparer preparer, RowBatcher batcher, WriteTally tally)
{
    private readonly OrderedDictionary<MergeKey, (PreparedRow Row, RowOrigin Origin)> _chunk = [];

    public static PreparedRow AsCreate(PreparedRow row, RowOrigin origin) => RowPreparer.AsCreate(WithoutReadOnlyKey(row), origin);

    public async Task AddAsync(PreparedRow row, RowOrigin origin, CancellationToken cancellationToken)
    {
        // A key that comes again must find the record that its first row makes.
        MergeKey key = preparer.KeyOf(row);
        if (_chunk.Count == lookup.ChunkSize || _chunk.ContainsKey(key))
        {
            await FlushAsync(cancellationToken).ConfigureAwait(false);
        }

        _chunk.Add(key, (row, origin));
    }

    public async Task FlushAsync(CancellationToken cancellationToken)
    {
        IReadOnlyDictionary<MergeKey, List<RecordId>> found =
            await lookup.FindAsync([.. _chunk.Keys], cancellationToken).ConfigureAwait(false);
        List<(MergeKey Key, int Index)> created = [];
        int index = tally.Ids.Count;
        foreach ((MergeKey key, (PreparedRow row, RowOrigin origin)) in _chunk)
        {
            List<RecordId> matches = found.GetValueOrDefault(key, []);
            if (FindProblem(row, matches) is { } problem)
            {
                await batcher.SettleAsync(row, problem, cancellationToken).ConfigureAwait(false);
            }
            else if (matches is [var id])
            {
                PreparedRow update = WithoutReadOnlyKey(row) with { Action = RowAction.Update, Id = id };
                await batcher.AddAsync(update, id, cancellationToken).ConfigureAwait(false);
            }
            else
            {
                await batcher.AddAsync(AsCreate(row, origin), null, cancellationToken).ConfigureAwait(false);
                created.Add((key, index));
            }

            index++;
        }

        await batcher.FlushAsync(cancellationToken).ConfigureAwait(false);
        created.ForEach(row => lookup.NoteCreated(row.Key, tally.Ids[row.Index]));
        _chunk.Clear();
    }

    // A key that the vendor numbers by itself can find a record, and cannot be written.
    private static PreparedRow WithoutReadOnlyKey(PreparedRow row) =>
        row with { Cells = [.. row.Cells.Where(cell => !cell.Column.IsReadOnly)] };

    private string? FindProblem(PreparedRow row, List<RecordId> matches) => matches.Count switch
    {
        > 0 when row.Action == RowAction.Create =>
            $"Record {matches[0]} already has this value in {preparer.MergeOn[0]}. It was not changed.",
        0 when preparer.MergeOn.FirstOrDefault(column => column.IsReadOnly) is { } fixedKey =>
            $"No record has this value in {fixedKey}, and a new record cannot be given one.",
        > 1 => $"{matches.Count} records have this key, among them {matches[0]} and {matches[1]}. None was changed.",
        _ => null,
    };
}
