using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>One run of a delete. A row is encoded as its piece of the query string, so that a batch's size is the URL's.</summary>
internal sealed class DeleteRun(DeletePlan plan, DeleteCall call) : BulkWriter<TeamDeskRowRef, TeamDeskDeleteResult>(
    plan.Target.Pipeline, RecordService.DeleteOperation, new BatchLimits(Urls.MaxRows, call.Room, call.Room))
{
    private long _deleted;

    private string Parameter => plan.Keys is null ? "id" : "key";

    public static async Task<TeamDeskDeleteResult> RunAsync(DeletePlan plan, CancellationToken cancellationToken)
    {
        plan.Target.Pipeline.EnsureAllowed(RecordService.DeleteOperation);
        RowSource<TeamDeskRowRef> rows = plan switch
        {
            { Ids: { } ids, Keys: null, Searches: false } => ids,
            { Ids: null, Keys: { } keys, Searches: false } => keys,
            { Ids: null, Keys: null, Searches: true } => await FindAsync(plan, cancellationToken).ConfigureAwait(false),
            _ => throw new ArgumentException(
                "Say which records to delete, with just one of Ids, Keys and Where. To empty the table, call All."),
        };
        DeleteCall call =
            await DeleteCall.CreateAsync(plan.Target, plan.SkipsWorkflow, plan.Purges, cancellationToken).ConfigureAwait(false);
        var run = new DeleteRun(plan, call)
        {
            AllowPartial = plan.AllowPartial || plan.Target.Options is { AllowPartial: true },
            Progress = plan.Progress,
        };
        return await run.RunAsync(rows, cancellationToken).ConfigureAwait(false);
    }

    protected override RowTraits Encode(TeamDeskRowRef row, Utf8Buffer output)
    {
        output.Append(Encoding.ASCII.GetBytes($"{row.Parameter}={Uri.EscapeDataString(row.Value)}"));
        return default;
    }

    protected override async Task<IReadOnlyList<RowFailure>> SendAsync(RowBatch batch, CancellationToken cancellationToken)
    {
        string[] values = [.. Encoding.ASCII.GetString(batch.Json.Span[1..^1]).Split(',')
            .Select(pair => Uri.UnescapeDataString(pair[(Parameter.Length + 1)..]))];
        Dictionary<string, RowStatus> statuses =
            await call.SendAsync(Parameter, [.. values.Distinct()], cancellationToken).ConfigureAwait(false);
        _deleted += statuses.Values.Count(status => !status.Failed);
        return [.. values.Index().Where(row => statuses[row.Item].Failed).Select(row =>
            new RowFailure(
                batch.FirstIndex + row.Index, [.. statuses[row.Item].Errors.Select(error => $"{Parameter} {row.Item}: {error}")]))];
    }

    protected override TeamDeskDeleteResult CreateResult(int savedCount, IReadOnlyList<RowFailure> failures) =>
        new() { DeletedCount = _deleted, Failures = failures };

    // All are read before any is deleted, since deleting would shift the pages.
    private static async Task<RowSource<TeamDeskRowRef>> FindAsync(DeletePlan plan, CancellationToken cancellationToken)
    {
        var ids = new IdList();
        var query = new QueryPlan(plan.Target) { Filter = plan.Filter, NarrowsBounds = true, Select = [ColumnInfo.RowId.Name] };
        await foreach (long id in PreparedQuery.Stream(query, static record => record.RowId)
            .WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            ids.Add(id);
        }

        return new RowSource<TeamDeskRowRef>().AddRange(ids.Select(TeamDeskRowRef.Id));
    }
}
