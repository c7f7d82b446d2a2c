using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>One changed or deleted record, as a driver reports it. A changed one is then read by id, unless it comes along.</summary>
/// <param name="Id">The record.</param>
/// <param name="IsDeleted">Whether it is gone.</param>
public readonly record struct ChangeNote(RecordId Id, bool IsDeleted = false)
{
    /// <summary>The record as it is now, in the layout of <see cref="ChangeRead.Read"/>.</summary>
    public TableRecord? Record { get; init; }
}

/// <summary>One run of a sync, as a driver sees it.</summary>
public sealed class ChangeRead
{
    private readonly TableDriver _driver;

    internal ChangeRead(TableDriver driver, TableRead read, SyncRun run)
    {
        _driver = driver;
        Read = read;
        Run = run;
    }

    /// <summary>The table and the columns wanted. It has no filter: records that leave the caller's filter must be reported too.</summary>
    public TableRead Read { get; }

    /// <summary>The run. It takes the vendor's clock from replies, and keeps the vendor's own position in the checkpoint.</summary>
    public SyncRun Run { get; }

    /// <summary>Report what changed from this time on. The overlap is already taken off.</summary>
    public DateTimeOffset From => Run.From ?? DateTimeOffset.MinValue;

    /// <summary>Set it, with the reason, when some deletions may not have been reported. They are then found by comparing ids.</summary>
    public string? MissedDeletes { get; set; }

    /// <summary>The records whose value in a column is at least this, which must be of the column's own type.</summary>
    public IAsyncEnumerable<ChangeNote> ModifiedSinceAsync(TableColumn column, object since, CancellationToken cancellationToken)
    {
        FilterSplit split = FilterSplit.For(_driver, Read.Table, new ColumnCondition(column, FilterOperator.GreaterOrEqual, since));

        // A wider filter only gives some records again, which a sync allows.
        TableRead read = Read with { Filter = split.Sent, FilterText = split.Sent is null ? null : _driver.Render(Read.Table, split.Sent) };
        return _driver.Read(read).BoundTo(cancellationToken).Select(record => new ChangeNote(record.Id) { Record = record });
    }
}
