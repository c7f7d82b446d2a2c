using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>One run of a create, update or upsert.</summary>
internal sealed class WriteRun<TRow>(WritePlan<TRow> plan) : BulkWriter<TRow, TeamDeskWriteResult>(
    plan.Target.Pipeline, plan.Operation, new BatchLimits(plan.BatchRows, plan.BatchBytes, MultipartBody.MaxBytes))
{
    private readonly IdList _created = new();
    private readonly IdList _updated = new();
    private readonly IdList _unchanged = new();
    private readonly List<TeamDeskSavedRow> _saved = [];
    private RowEncoder _encoder = null!;
    private Action<TRow> _writeCells = null!;

    protected override async Task PrepareAsync(CancellationToken cancellationToken)
    {
        TeamDeskColumnRef[] named = [.. plan.Only, .. plan.MergeColumn is { } given ? [given] : Array.Empty<TeamDeskColumnRef>()];
        TableInfo table =
            await plan.Target.DescribeAsync(named.Concat(plan.Shape.ColumnsOf(plan.Rows)), cancellationToken).ConfigureAwait(false);
        ColumnInfo? merge = plan.MergeColumn is { } column ? table.Resolve(column) : null;
        _encoder = new RowEncoder(table, plan.Kind, merge, [.. plan.Only.Select(table.Resolve)]);
        _writeCells = plan.Shape.Prepare(_encoder);
    }

    protected override RowTraits Encode(TRow row, Utf8Buffer output)
    {
        _encoder.BeginRow(output);
        _writeCells(row ?? throw new ArgumentException("It is null."));
        return _encoder.EndRow();
    }

    protected override async Task<IReadOnlyList<RowFailure>> SendAsync(RowBatch batch, CancellationToken cancellationToken)
    {
        var call = new WriteCall(plan.Target, _encoder, plan.SkipsWorkflow);
        return Account(batch, await call.SendAsync(batch, cancellationToken).ConfigureAwait(false));
    }

    protected override TeamDeskWriteResult CreateResult(int savedCount, IReadOnlyList<RowFailure> failures) => new()
    {
        SavedCount = savedCount,
        Failures = failures,
        CreatedRowIds = _created,
        UpdatedRowIds = _updated,
        UnchangedRowIds = _unchanged,
        SavedRows = _saved,
    };

    private List<RowFailure> Account(RowBatch batch, RowStatus[] rows)
    {
        List<RowFailure> failures = [];
        foreach ((int index, RowStatus row) in rows.Index())
        {
            if (row.Failed)
            {
                failures.Add(new RowFailure(batch.FirstIndex + index, row.Errors));
                continue;
            }

            if (row.Id is { } id)
            {
                (row.Status switch { 201 => _created, 304 => _unchanged, _ => _updated }).Add(id);
            }

            if (plan.ReturnsKeys)
            {
                _saved.Add(new TeamDeskSavedRow(batch.FirstIndex + index, row.Id, row.Key));
            }
        }

        return failures;
    }
}
