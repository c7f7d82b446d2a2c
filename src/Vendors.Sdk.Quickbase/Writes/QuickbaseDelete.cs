using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A delete from one table, by a filter, by ids, or of everything. Each call returns a new builder.</summary>
public class QuickbaseDelete
{
    private readonly DeletePlan? _plan;

    internal QuickbaseDelete(DeletePlan plan) => _plan = plan;

    /// <summary>Creates a delete for mocking: its building methods return itself, and you override <see cref="RunAsync"/>.</summary>
    protected QuickbaseDelete()
    {
    }

    /// <summary>Deletes the records that meet a condition, as well as any given earlier.</summary>
    public QuickbaseDelete Where(QuickbaseFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return With(plan => plan with { Filter = plan.Filter is null ? filter : plan.Filter & filter });
    }

    /// <summary>Deletes the records that match a query in Quickbase's own language; see <see cref="QuickbaseFilter.Raw"/>.</summary>
    public QuickbaseDelete Where(string query) => Where(QuickbaseFilter.Raw(query));

    /// <summary>Deletes the records with these ids. An empty list deletes nothing.</summary>
    public QuickbaseDelete Ids(params IEnumerable<long> recordIds)
    {
        long[] ids = [.. recordIds];
        return With(plan => plan with { Ids = (plan.Ids ?? new()).AddRange(ids) });
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseDelete Ids(params long[] recordIds) => Ids(recordIds.AsEnumerable());

    /// <summary>Deletes every record of the table.</summary>
    public QuickbaseDelete All() => Where(QuickbaseFilter.Field(FieldInfo.RecordId).Gt(0));

    /// <summary>Sets the options of each request.</summary>
    public QuickbaseDelete WithOptions(RequestOptions options) => With(plan => plan with { Options = options });

    /// <summary>Deletes, and returns how many records went.</summary>
    /// <exception cref="ArgumentException">No filter or ids were given, or both were.</exception>
    /// <exception cref="OutcomeUnknownException">
    /// The reply was lost. A delete is not sent again, since the filter may by then match other records.
    /// </exception>
    public virtual async Task<long> RunAsync(CancellationToken cancellationToken = default)
    {
        DeletePlan plan = _plan ?? throw new InvalidOperationException("This delete was created for mocking; override RunAsync.");
        plan.Catalog.Pipeline.EnsureAllowed(DeletePlan.Operation);
        switch (plan)
        {
            case { Filter: null, Ids: { } ids }:
                return await new DeleteByIds(plan).RunAsync(ids, cancellationToken).ConfigureAwait(false);
            case { Filter: { } filter, Ids: null }:
                using (var where = new Utf8Buffer())
                {
                    where.AppendJsonString(await filter.RenderAsync(plan.Catalog, plan.Table, cancellationToken).ConfigureAwait(false));
                    return await plan.SendAsync(where.Written, cancellationToken).ConfigureAwait(false);
                }

            default:
                throw new ArgumentException("Say which records to delete, with either Where or Ids. To empty the table, call All.");
        }
    }

    private QuickbaseDelete With(Func<DeletePlan, DeletePlan> change) => _plan is null ? this : new(change(_plan));

    private sealed class DeleteByIds(
        DeletePlan plan) : BulkWriter<long, long>(plan.Catalog.Pipeline, DeletePlan.Operation, DeletePlan.Limits)
    {
        private long _deleted;

        protected override RowTraits Encode(long row, Utf8Buffer output)
        {
            output.AppendInvariant(row > 0 ? row : throw RefusedInput.Create("A record id is above zero."));
            return default;
        }

        protected override async Task<IReadOnlyList<RowFailure>> SendAsync(RowBatch batch, CancellationToken cancellationToken)
        {
            _deleted += await plan.SendAsync(batch.Json, cancellationToken).ConfigureAwait(false);
            return [];
        }

        protected override long CreateResult(int savedCount, IReadOnlyList<RowFailure> failures) => _deleted;
    }
}

/// <summary>What a delete builder has been told.</summary>
internal sealed record DeletePlan(Catalog Catalog, TableInfo Table)
{
    public static readonly Operation Operation = RecordService.DeleteOperation;

    // The API description allows 50,000 ids in a request; nobody has reported trying it.
    public static readonly BatchLimits Limits = new(10_000, int.MaxValue, int.MaxValue);

    public QuickbaseFilter? Filter { get; init; }

    public RowSource<long>? Ids { get; init; }

    public RequestOptions? Options { get; init; }

    public Task<long> SendAsync(ReadOnlyMemory<byte> where, CancellationToken cancellationToken)
    {
        RequestBody body = RequestBody.Concat(
            "application/json",
            RequestBody.FromText($"{{\"from\":\"{Table.Id}\",\"where\":", ""),
            RequestBody.FromBytes(where),
            RequestBody.FromText("}", ""));
        return Catalog.Pipeline.SendAsync(
            new ApiRequest(Operation) { Body = body, Context = Table.Id },
            static reply => JsonElement.Parse(reply.Utf8Body.Span).GetProperty("numberDeleted").GetInt64(),
            Options,
            cancellationToken);
    }
}
