using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>What a row asks of the vendor.</summary>
public enum RowAction
{
    /// <summary>Add a record.</summary>
    Create,

    /// <summary>Change the named cells of the record with the row's id.</summary>
    Update,

    /// <summary>Update the record that has the row's values in <see cref="TableWriteContext.MergeOn"/>, or else add one.</summary>
    Upsert,

    /// <summary>Delete the record with the row's id.</summary>
    Delete,
}

/// <summary>A row whose names are resolved and whose values are checked. A sub-table's rows have this form too.</summary>
/// <param name="Action">What it asks of the vendor.</param>
/// <param name="Id">Its record, for an update or a delete.</param>
/// <param name="Cells">Its columns, each once, with values from <see cref="ValueRules.Fit"/>. Null clears a cell.</param>
public sealed record PreparedRow(RowAction Action, RecordId Id, IReadOnlyList<(TableColumn Column, object? Value)> Cells);

/// <summary>What holds for one run of a write or a delete.</summary>
/// <param name="Table">The table.</param>
/// <param name="Action">What the caller asked for. An upsert's rows can be creates and updates too.</param>
public sealed record TableWriteContext(TableDescription Table, RowAction Action)
{
    /// <summary>The columns on which the vendor itself merges the rows whose action is an upsert.</summary>
    public IReadOnlyList<TableColumn> MergeOn { get; init; } = [];

    /// <summary>The vendor's options that the caller chose.</summary>
    public ChosenOptions Options { get; init; } = ChosenOptions.None;

    /// <summary>The caller's settings for each request.</summary>
    public RequestOptions? RequestOptions { get; init; }
}

/// <summary>Rows for one request. No two of them name the same record, or have the same merge key.</summary>
/// <param name="Rows">The rows.</param>
/// <param name="Json">What <see cref="BatchWriter.Encode"/> wrote for them, as a JSON array. It is valid until the send ends.</param>
/// <param name="Traits">What holds for all of them.</param>
public sealed record WriteBatch(IReadOnlyList<PreparedRow> Rows, ReadOnlyMemory<byte> Json, RowTraits Traits)
{
    /// <summary>The first row's action, which all share unless <see cref="BatchWriter.CanJoin"/> says otherwise.</summary>
    public RowAction Action => Rows[0].Action;
}

/// <summary>Encodes and sends the batches of one run of a write or a delete.</summary>
public abstract class BatchWriter
{
    /// <summary>Where rows are split into requests.</summary>
    public abstract BatchLimits Limits { get; }

    /// <summary>Writes one row as one JSON value, and says whether it is safe to send twice. It may be called twice for a row.</summary>
    /// <exception cref="ArgumentException">The vendor would refuse, drop or alter one of its values.</exception>
    public abstract RowTraits Encode(PreparedRow row, Utf8Buffer json);

    /// <summary>Whether a row can go in the request that another opens.</summary>
    public virtual bool CanJoin(PreparedRow first, PreparedRow row) => first?.Action == row?.Action;

    /// <summary>Sends one request, and says what became of its rows.</summary>
    public abstract Task<BatchResult> SendAsync(WriteBatch batch, CancellationToken cancellationToken);

    /// <summary>
    /// Whether a refusal saved nothing, and may be the fault of a single row. The batch is then halved until the bad rows are found.
    /// Any other exception stops the write.
    /// </summary>
    public virtual bool IsRowFault(VendorException refusal) => false;
}
