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
    private ApiRequest _once = null!;
    private ApiRequest _repeatable = null!;

    protected override async Task PrepareAsync(CancellationToken cancellationToken)
    {
        TeamDeskColumnRef[] named = [.. plan.Only, .. plan.MergeColumn is { } given ? [given] : Array.Empty<TeamDeskColumnRef>()];
        TableInfo table =
            await plan.Target.DescribeAsync(named.Concat(plan.Shape.ColumnsOf(plan.Rows)), cancellationToken).ConfigureAwait(false);
        ColumnInfo? merge = plan.MergeColumn is { } column ? table.Resolve(column) : null;
        _encoder = new RowEncoder(table, plan.Kind, merge, [.. plan.Only.Select(table.Resolve)]);
        _writeCells = plan.Shape.Prepare(_encoder);
        _once = await RequestAsync(plan.Operation with { Effect = OperationEffect.Write }).ConfigureAwait(false);
        _repeatable = await RequestAsync(plan.Operation).ConfigureAwait(false);

        // The key is what TeamDesk matches by anyway, and it need not be marked Unique.
        async Task<ApiRequest> RequestAsync(Operation operation) =>
            (await plan.Target.RequestAsync(operation, [], cancellationToken).ConfigureAwait(false))
            .AddQuery("match", _encoder.FindsByKey ? null : merge?.Parameter)
            .AddQuery("workflow", plan.SkipsWorkflow ? "0" : null);
    }

    protected override RowTraits Encode(TRow row, Utf8Buffer output)
    {
        _encoder.BeginRow(output);
        _writeCells(row ?? throw new ArgumentException("It is null."));
        return _encoder.EndRow();
    }

    protected override async Task<IReadOnlyList<RowFailure>> SendAsync(RowBatch batch, CancellationToken cancellationToken)
    {
        using var multipart = new MultipartBody();
        ApiRequest request = (batch.Traits.IsRepeatable ? _repeatable : _once).Clone();
        request.Body = batch.Traits.GoesAlone
            ? await multipart.CreateAsync(batch.Json, _encoder.Files, cancellationToken).ConfigureAwait(false)
            : RequestBody.FromBytes(batch.Json, "application/json;charset=utf-8");
        try
        {
            return Account(batch, await plan.Target.Pipeline.SendAsync(
                request, reply => RowStatus.ReadAll(reply, batch.Count), plan.Target.Options, cancellationToken).ConfigureAwait(false));
        }
        catch (VendorConflictException error) when (batch.Count > 1)
        {
            throw new OutcomeUnknownException($"{error.Message} Rows are saved one by one, so others of this batch may be saved.", error)
            {
                Vendor = error.Vendor,
                Operation = error.Operation,
                StatusCode = error.StatusCode,
                ErrorCode = error.ErrorCode,
                Attempts = error.Attempts,
                RawBody = error.RawBody,
            };
        }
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
