using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Adds up the answered batches of one write or delete.</summary>
internal sealed class WriteTally(BulkLedger ledger)
{
    private readonly RecordIdList _ids = new();
    private readonly RecordIdList _created = new();
    private readonly RecordIdList _updated = new();
    private readonly RecordIdList _unchanged = new();

    /// <summary>Each answered row's record, where it is known.</summary>
    public IReadOnlyList<RecordId> Ids => _ids;

    public long DeletedCount { get; private set; }

    public TableWriteResult ToResult(int savedCount, IReadOnlyList<RowFailure> failures) => new()
    {
        SavedCount = savedCount,
        Failures = failures,
        Ids = _ids,
        CreatedIds = _created,
        UpdatedIds = _updated,
        UnchangedIds = _unchanged,
    };

    /// <summary>Takes the answer for the next rows, and returns their failures by position in the caller's input.</summary>
    public IReadOnlyList<RowFailure> Add(IReadOnlyList<PreparedRow> rows, BatchResult result)
    {
        RecordId[] ids = [.. rows.Select(row => row.Id)];
        foreach ((int? row, RecordId id, RecordEffect effect) in result.Records)
        {
            ListOf(effect)?.Add(id);
            if (row is { } position)
            {
                ids[position] = id;
            }
        }

        List<RowFailure> failures = [];
        foreach ((int row, (IReadOnlyList<string> messages, RecordId savedAs)) in result.Failures)
        {
            bool isDelete = rows[row].Action == RowAction.Delete;
            failures.Add(
                new RowFailure(_ids.Count + row, isDelete ? [.. messages.Select(text => $"Record {rows[row].Id}: {text}")] : messages));
            ledger.FailedRowsMayExist |= !savedAs.IsEmpty;
            ids[row] = savedAs;
        }

        DeletedCount += result.DeletedCount ?? result.Records.Count(record => record.Effect == RecordEffect.Deleted);
        Array.ForEach(ids, _ids.Add);
        return failures;
    }

    private RecordIdList? ListOf(RecordEffect effect) => effect switch
    {
        RecordEffect.Created => _created,
        RecordEffect.Updated => _updated,
        RecordEffect.Unchanged => _unchanged,
        _ => null,
    };
}
