using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// A delete from one table, by row ids, by keys, by a filter, or of everything. Each call returns a new builder. Records go to the
/// recycle bin unless you ask to purge them.
/// </summary>
public class TeamDeskDelete
{
    private readonly DeletePlan? _plan;

    internal TeamDeskDelete(DeletePlan plan) => _plan = plan;

    /// <summary>Creates a delete for mocking: its building methods return itself, and you override <see cref="RunAsync"/>.</summary>
    protected TeamDeskDelete()
    {
    }

    /// <summary>Deletes the records with these row ids. An empty list deletes nothing.</summary>
    public TeamDeskDelete Ids(params IEnumerable<long> rowIds)
    {
        TeamDeskRowRef[] rows = [.. rowIds.Select(TeamDeskRowRef.Id)];
        return With(plan => plan with { Ids = (plan.Ids ?? new()).AddRange(rows) });
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskDelete Ids(params long[] rowIds) => Ids(rowIds.AsEnumerable());

    /// <summary>Deletes the records with these values in the key column. An empty list deletes nothing.</summary>
    public TeamDeskDelete Keys(params IEnumerable<string> keys)
    {
        TeamDeskRowRef[] rows = [.. keys.Select(TeamDeskRowRef.Key)];
        return With(plan => plan with { Keys = (plan.Keys ?? new()).AddRange(rows) });
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskDelete Keys(params string[] keys) => Keys(keys.AsEnumerable());

    /// <summary>Deletes the records that meet a condition, as well as any given earlier. Their ids are all read first.</summary>
    public TeamDeskDelete Where(TeamDeskFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return With(plan => plan with { Searches = true, Filter = plan.Filter is null ? filter : plan.Filter & filter });
    }

    /// <summary>Deletes the records that match a formula in TeamDesk's own language; see <see cref="TeamDeskFilter.Raw"/>.</summary>
    public TeamDeskDelete Where(string formula) => Where(TeamDeskFilter.Raw(formula));

    /// <summary>Deletes every record of the table, unless <c>Where</c> narrows it.</summary>
    public TeamDeskDelete All() => With(plan => plan with { Searches = true });

    /// <summary>Bypasses the recycle bin. The records cannot be restored, and a sync may never learn that they went.</summary>
    public TeamDeskDelete Purge() => With(plan => plan with { Purges = true });

    /// <summary>Skips workflow rules, which needs the ManageData right.</summary>
    public TeamDeskDelete WithoutWorkflow() => With(plan => plan with { SkipsWorkflow = true });

    /// <summary>Reports after each request.</summary>
    public TeamDeskDelete WithProgress(IProgress<BulkProgress> progress) => With(plan => plan with { Progress = progress });

    /// <summary>Sends a value for a database variable, which a formula reads as <c>Var[name]</c>.</summary>
    public TeamDeskDelete WithVariable(string name, string value) =>
        With(plan => plan with { Target = plan.Target.WithVariable(name, value) });

    /// <summary>Sets the options of each request.</summary>
    public TeamDeskDelete WithOptions(RequestOptions options) =>
        With(plan => plan with { Target = plan.Target with { Options = options } });

    /// <summary>Returns a result with failed rows, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public TeamDeskDelete AllowPartial() => With(plan => plan with { AllowPartial = true });

    /// <summary>Deletes. An exception that stops it midway has a <see cref="BulkOutcome"/>.</summary>
    /// <exception cref="ArgumentException">Not exactly one of ids, keys and a filter was given.</exception>
    /// <exception cref="PartialFailureException">Some records were not found or could not be deleted. The others are gone.</exception>
    /// <exception cref="OutcomeUnknownException">A reply was lost. A delete is not sent again.</exception>
    public virtual Task<TeamDeskDeleteResult> RunAsync(CancellationToken cancellationToken = default) =>
        DeleteRun.RunAsync(
            _plan ?? throw new InvalidOperationException("This delete was created for mocking; override RunAsync."), cancellationToken);

    private TeamDeskDelete With(Func<DeletePlan, DeletePlan> change) => _plan is null ? this : new(change(_plan));
}

/// <summary>What a delete did.</summary>
public sealed record TeamDeskDeleteResult
{
    /// <summary>How many records went.</summary>
    public long DeletedCount { get; init; }

    /// <summary>The ids or keys that failed, by their position. There are none unless partial results were allowed.</summary>
    public IReadOnlyList<RowFailure> Failures { get; init; } = [];
}

/// <summary>What a delete builder has been told.</summary>
internal sealed record DeletePlan(TableTarget Target)
{
    public RowSource<TeamDeskRowRef>? Ids { get; init; }

    public RowSource<TeamDeskRowRef>? Keys { get; init; }

    /// <summary>Whether the records are found by a query, with or without a filter.</summary>
    public bool Searches { get; init; }

    public TeamDeskFilter? Filter { get; init; }

    public bool Purges { get; init; }

    public bool SkipsWorkflow { get; init; }

    public bool AllowPartial { get; init; }

    public IProgress<BulkProgress>? Progress { get; init; }
}
