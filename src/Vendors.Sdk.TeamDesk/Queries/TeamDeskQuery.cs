using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>A query on one table. Each call returns a new builder, so a base query can be reused.</summary>
/// <typeparam name="TRow"><see cref="TeamDeskRecord"/>, or your own mapped type.</typeparam>
public class TeamDeskQuery<TRow>
{
    private readonly QueryPlan? _plan;
    private readonly Func<TeamDeskRecord, TRow> _convert = null!;

    internal TeamDeskQuery(QueryPlan plan, Func<TeamDeskRecord, TRow> convert) => (_plan, _convert) = (plan, convert);

    /// <summary>Creates a query for mocking: its building methods return itself, and you override those that run it.</summary>
    protected TeamDeskQuery()
    {
    }

    private QueryPlan Plan =>
        _plan ?? throw new InvalidOperationException("This query was created for mocking; override the member that was called.");

    /// <summary>Keeps the records that meet a condition, as well as any given earlier.</summary>
    public TeamDeskQuery<TRow> Where(TeamDeskFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return With(plan => plan with { Filter = plan.Filter is null ? filter : plan.Filter & filter });
    }

    /// <summary>Keeps the records that match a formula in TeamDesk's own language; see <see cref="TeamDeskFilter.Raw"/>.</summary>
    public TeamDeskQuery<TRow> Where(string formula) => Where(TeamDeskFilter.Raw(formula));

    /// <summary>Sorts by a column, after any sort given earlier. The key column breaks ties.</summary>
    public TeamDeskQuery<TRow> SortBy(TeamDeskColumnRef column) => With(plan => plan with { Sort = plan.Sort.Add((column, false)) });

    /// <summary>Sorts by a column from high to low, after any sort given earlier.</summary>
    public TeamDeskQuery<TRow> SortByDescending(TeamDeskColumnRef column) =>
        With(plan => plan with { Sort = plan.Sort.Add((column, true)) });

    /// <summary>
    /// Reads a view, with its own columns, filter and order. <c>Where</c> narrows it further. Its total rows are left out.
    /// </summary>
    public TeamDeskQuery<TRow> View(string view)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(view);
        return With(plan => plan with { View = view });
    }

    /// <summary>
    /// Reads the records with these row ids, any number of them, in no promised order. One that does not exist is left out.
    /// </summary>
    public TeamDeskQuery<TRow> Ids(params IEnumerable<long> rowIds) => Named(rowIds.Select(TeamDeskRowRef.Id));

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskQuery<TRow> Ids(params long[] rowIds) => Ids(rowIds.AsEnumerable());

    /// <summary>Reads the records with these values in the key column, in no promised order. One that does not exist is left out.</summary>
    public TeamDeskQuery<TRow> Keys(params IEnumerable<string> keys) => Named(keys.Select(TeamDeskRowRef.Key));

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskQuery<TRow> Keys(params string[] keys) => Keys(keys.AsEnumerable());

    /// <summary>Asks for at most this many records in each request. The default, and the most that TeamDesk gives, is 500.</summary>
    public TeamDeskQuery<TRow> PageSize(int records)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(records);
        return With(plan => plan with { PageSize = Math.Min(records, Urls.MaxRows) });
    }

    /// <summary>Sends a value for a database variable, which a formula reads as <c>Var[name]</c>.</summary>
    public TeamDeskQuery<TRow> WithVariable(string name, string value) =>
        With(plan => plan with { Target = plan.Target.WithVariable(name, value) });

    /// <summary>Sets the options of each request.</summary>
    public TeamDeskQuery<TRow> WithOptions(RequestOptions options) =>
        With(plan => plan with { Target = plan.Target with { Options = options } });

    /// <summary>Streams every matching record, each once, even while others add and delete.</summary>
    public virtual Paged<TRow> StreamAsync(CancellationToken cancellationToken = default) =>
        PreparedQuery.Stream(Plan, _convert).BoundTo(cancellationToken);

    /// <summary>Reads one page at an offset. TeamDesk gives no total; <see cref="CountAsync"/> does.</summary>
    public virtual async Task<Page<TRow>> GetPageAsync(long skip = 0, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(skip);
        if (Plan.Rows is not null)
        {
            return new Page<TRow>(await StreamAsync(cancellationToken).Skip(checked((int)skip)).Take(Plan.PageSize)
                .ToListAsync(cancellationToken).ConfigureAwait(false));
        }

        PreparedQuery query = await PreparedQuery.CreateAsync(Plan, cancellationToken).ConfigureAwait(false);
        return new Page<TRow>([.. (await query.ReadPageAsync(skip, cancellationToken).ConfigureAwait(false)).Select(_convert)]);
    }

    /// <summary>The first matching record, or null.</summary>
    public virtual async Task<TRow?> FirstOrDefaultAsync(CancellationToken cancellationToken = default) =>
        (await (Plan.Rows is null ? PageSize(1) : this).GetPageAsync(0, cancellationToken).ConfigureAwait(false)).Items is [var first, ..]
            ? first
            : default;

    /// <summary>How many records match. A view, or a list of ids or keys, is counted by reading it.</summary>
    public virtual async Task<long> CountAsync(CancellationToken cancellationToken = default)
    {
        if (Plan is not { View: null, Rows: null })
        {
            return await PreparedQuery.Stream(Plan, static _ => true).LongCountAsync(cancellationToken).ConfigureAwait(false);
        }

        var count = new TeamDeskAggregate(new AggregatePlan(Plan.Target) { Filter = Plan.Filter });
        return (await count.Count().RunAsync(cancellationToken).ConfigureAwait(false)).Total?.Count ?? 0;
    }

    /// <summary>
    /// The records deleted, added or changed since a checkpoint, with the selected columns, and then the next checkpoint. Runs overlap,
    /// so apply changes by row id.
    /// </summary>
    /// <param name="checkpoint">Where the last run ended; null reads the whole table.</param>
    /// <param name="cancellationToken">Stops the sync.</param>
    /// <exception cref="ArgumentException">The checkpoint is another table's, or the query has a filter, view, ids or keys.</exception>
    public virtual ChangeFeed<TeamDeskChange<TRow>> SyncAsync(SyncCheckpoint? checkpoint, CancellationToken cancellationToken = default) =>
        TableSync.Create(Plan, checkpoint, _convert, cancellationToken);

    internal TeamDeskQuery<TRow> With(Func<QueryPlan, QueryPlan> change) => _plan is null ? this : new(change(_plan).Checked(), _convert);

    private TeamDeskQuery<TRow> Named(IEnumerable<TeamDeskRowRef> rows) =>
        With(plan => plan with { Rows = (plan.Rows ?? []).AddRange(rows) });
}

/// <summary>What only a query for <see cref="TeamDeskRecord"/>s can do. A mapped type selects its own columns.</summary>
public static class TeamDeskQueryExtensions
{
    /// <summary>
    /// Adds columns to read; <c>*</c> is every updatable one. The row id always comes. With none, the query reads every aliased column,
    /// or every column of a table without aliases.
    /// </summary>
    public static TeamDeskQuery<TeamDeskRecord> Select(
        this TeamDeskQuery<TeamDeskRecord> query, params IEnumerable<TeamDeskColumnRef> columns)
    {
        ArgumentNullException.ThrowIfNull(query);
        return query.With(plan => plan with { Select = plan.Select.AddRange(columns) });
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static TeamDeskQuery<TeamDeskRecord> Select(this TeamDeskQuery<TeamDeskRecord> query, params TeamDeskColumnRef[] columns) =>
        Select(query, columns.AsEnumerable());

    /// <summary>Adds columns to read, by name.</summary>
    public static TeamDeskQuery<TeamDeskRecord> Select(this TeamDeskQuery<TeamDeskRecord> query, IEnumerable<string> names) =>
        query.Select(names.Select(name => new TeamDeskColumnRef(name)));
}
