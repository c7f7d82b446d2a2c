using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>One run of an upsert.</summary>
internal sealed class UpsertRun<TRow>(UpsertPlan<TRow> plan) : BulkWriter<TRow, QuickbaseUpsertResult>(
    plan.Catalog.Pipeline,
    UpsertCall.Once,
    new BatchLimits(plan.BatchRows, Math.Min(plan.BatchBytes, UpsertCall.MaxRowBytes), UpsertCall.MaxRowBytes))
{
    private readonly IdList _created = new();
    private readonly IdList _updated = new();
    private readonly IdList _unchanged = new();
    private readonly List<QuickbaseRecord> _records = [];
    private TableInfo _table = plan.Table;
    private Action<TRow, RowEncoder> _writeCells = null!;
    private RowEncoder _encoder = null!;
    private FieldInfo? _mergeField;
    private int[] _returning = [];

    protected override async Task PrepareAsync(CancellationToken cancellationToken)
    {
        // Even a schema with every type cannot say which field is the key, a formula, or append-only and so unsafe to write again.
        _table = await plan.Catalog.ResolveLiveAsync(plan.Table, plan.NamedFields, cancellationToken).ConfigureAwait(false);
        _writeCells = plan.Shape.Prepare(plan, _table);
        _mergeField = plan.MergeField is { } merge ? _table.Resolve(merge) : null;
        _encoder = new RowEncoder(_mergeField);
        _returning = [.. plan.Returning.Select(field => _table.Resolve(field).Id).Distinct()];
    }

    protected override RowTraits Encode(TRow row, Utf8Buffer output)
    {
        _encoder.BeginRow(output);
        _writeCells(row, _encoder);
        RowTraits traits = _encoder.EndRow();

        // Quickbase answers this with a 500 that no retry cures.
        bool hasTwoIdentities = traits.HasRowId && _table.CustomKey is not null && _mergeField is { Id: not FieldInfo.RecordId };
        return hasTwoIdentities
            ? throw new ArgumentException($"It has a record id, but the rows merge on {_mergeField}. This table takes one or the other.")
            : traits;
    }

    // With a custom key, rows with a record id need another merge field than rows without one.
    protected override bool CanJoin(RowTraits batch, RowTraits row) =>
        base.CanJoin(batch, row) && (_table.CustomKey is null || batch.HasRowId == row.HasRowId);

    protected override async Task<IReadOnlyList<RowFailure>> SendAsync(RowBatch batch, CancellationToken cancellationToken)
    {
        var call = new UpsertCall(_table, batch.Json, batch.Count, batch.Traits) { MergeFieldId = _mergeField?.Id, Returning = _returning };
        UpsertReply reply = await call.SendAsync(plan.Catalog.Pipeline, plan.Options, cancellationToken).ConfigureAwait(false);
        _created.AddRange(reply.Created);
        _updated.AddRange(reply.Updated);
        _unchanged.AddRange(reply.Unchanged);
        _records.AddRange(reply.Records);
        return [.. reply.Failures.Select(failure => failure with { Index = batch.FirstIndex + failure.Index })];
    }

    protected override QuickbaseUpsertResult CreateResult(int savedCount, IReadOnlyList<RowFailure> failures) => new()
    {
        SavedCount = savedCount,
        Failures = failures,
        CreatedRecordIds = _created,
        UpdatedRecordIds = _updated,
        UnchangedRecordIds = _unchanged,
        Records = _records,
    };
}
