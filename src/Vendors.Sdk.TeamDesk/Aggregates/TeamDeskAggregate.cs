using System.Collections.Immutable;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Sums, counts and the like over one table, whole or in groups. Each call returns a new builder.</summary>
public class TeamDeskAggregate
{
    private readonly AggregatePlan? _plan;

    internal TeamDeskAggregate(AggregatePlan plan) => _plan = plan;

    /// <summary>Creates an aggregate for mocking: its building methods return itself, and you override <see cref="RunAsync"/>.</summary>
    protected TeamDeskAggregate()
    {
    }

    /// <summary>Keeps the records that meet a condition, as well as any given earlier.</summary>
    public TeamDeskAggregate Where(TeamDeskFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return With(plan => plan with { Filter = plan.Filter is null ? filter : plan.Filter & filter });
    }

    /// <summary>Keeps the records that match a formula in TeamDesk's own language; see <see cref="TeamDeskFilter.Raw"/>.</summary>
    public TeamDeskAggregate Where(string formula) => Where(TeamDeskFilter.Raw(formula));

    /// <summary>Groups by a column, within any groups given earlier. The groups come from low to high.</summary>
    public TeamDeskAggregate GroupBy(TeamDeskColumnRef column, TeamDeskGrouping grouping = default) =>
        With(plan => plan with { Groups = plan.Groups.Add((column, grouping, false)) });

    /// <summary>Groups by a column, within any groups given earlier. The groups come from high to low.</summary>
    public TeamDeskAggregate GroupByDescending(TeamDeskColumnRef column, TeamDeskGrouping grouping = default) =>
        With(plan => plan with { Groups = plan.Groups.Add((column, grouping, true)) });

    /// <summary>Counts records, for <see cref="TeamDeskAggregateRow.Count"/>.</summary>
    public TeamDeskAggregate Count() => With(plan => plan with { CountsRecords = true });

    /// <summary>Sums a column.</summary>
    public TeamDeskAggregate Sum(TeamDeskColumnRef column) => Compute(column, TeamDeskFunction.Sum);

    /// <summary>Averages a column.</summary>
    public TeamDeskAggregate Average(TeamDeskColumnRef column) => Compute(column, TeamDeskFunction.Average);

    /// <summary>Finds a column's least value.</summary>
    public TeamDeskAggregate Min(TeamDeskColumnRef column) => Compute(column, TeamDeskFunction.Min);

    /// <summary>Finds a column's greatest value.</summary>
    public TeamDeskAggregate Max(TeamDeskColumnRef column) => Compute(column, TeamDeskFunction.Max);

    /// <summary>Computes any function of a column.</summary>
    public TeamDeskAggregate Compute(TeamDeskColumnRef column, TeamDeskFunction kind) =>
        With(plan => plan with { Functions = plan.Functions.Add((column, Suffixes.Of(kind))) });

    /// <summary>Sends a value for a database variable, which a formula reads as <c>Var[name]</c>.</summary>
    public TeamDeskAggregate WithVariable(string name, string value) =>
        With(plan => plan with { Target = plan.Target.WithVariable(name, value) });

    /// <summary>Sets the options of each request.</summary>
    public TeamDeskAggregate WithOptions(RequestOptions options) =>
        With(plan => plan with { Target = plan.Target with { Options = options } });

    /// <summary>Reads every group, however many pages they take, and the grand total. With no function named, it counts records.</summary>
    public virtual Task<TeamDeskAggregateResult> RunAsync(CancellationToken cancellationToken = default) =>
        AggregateRun.RunAsync(
            _plan ?? throw new InvalidOperationException("This aggregate was created for mocking; override RunAsync."), cancellationToken);

    private TeamDeskAggregate With(Func<AggregatePlan, AggregatePlan> change) => _plan is null ? this : new(change(_plan));
}

/// <summary>What an aggregate builder has been told.</summary>
internal sealed record AggregatePlan(TableTarget Target)
{
    public TeamDeskFilter? Filter { get; init; }

    public ImmutableList<(TeamDeskColumnRef Column, TeamDeskGrouping Grouping, bool Descending)> Groups { get; init; } = [];

    public ImmutableList<(TeamDeskColumnRef Column, string Suffix)> Functions { get; init; } = [];

    public bool CountsRecords { get; init; }
}
