using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A query on one table. Each call returns a new builder, so a base query can be reused.</summary>
/// <typeparam name="TRow"><see cref="QuickbaseRecord"/>, or your own mapped type.</typeparam>
public class QuickbaseQuery<TRow>
{
    private readonly QueryPlan? _plan;
    private readonly QueryShape<TRow>? _shape;

    internal QuickbaseQuery(QueryPlan plan, QueryShape<TRow> shape) => (_plan, _shape) = (plan, shape);

    /// <summary>Creates a query for mocking: its building methods return itself, and you override those that run it.</summary>
    protected QuickbaseQuery()
    {
    }

    /// <summary>Keeps the records that meet a condition, as well as any given earlier.</summary>
    public QuickbaseQuery<TRow> Where(QuickbaseFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return With(plan => plan with { Filter = plan.Filter is null ? filter : plan.Filter & filter });
    }

    /// <summary>Keeps the records that match a query in Quickbase's own language; see <see cref="QuickbaseFilter.Raw"/>.</summary>
    public QuickbaseQuery<TRow> Where(string query) => Where(QuickbaseFilter.Raw(query));

    /// <summary>Sorts by a field, after any sort given earlier.</summary>
    public QuickbaseQuery<TRow> SortBy(QuickbaseFieldRef field) => With(plan => plan with { Sort = plan.Sort.Add((field, false)) });

    /// <summary>Sorts by a field from high to low, after any sort given earlier.</summary>
    public QuickbaseQuery<TRow> SortByDescending(QuickbaseFieldRef field) =>
        With(plan => plan with { Sort = plan.Sort.Add((field, true)) });

    /// <summary>Keeps records with equal values of a field together.</summary>
    public QuickbaseQuery<TRow> GroupBy(QuickbaseFieldRef field) => With(plan => plan with { Group = plan.Group.Add(field) });

    /// <summary>Asks for at most this many records in each request. By default Quickbase sends as many as it will.</summary>
    public QuickbaseQuery<TRow> PageSize(int records)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(records);
        return With(plan => plan with { PageSize = records });
    }

    /// <summary>Compares timestamps in the app's time zone instead of UTC.</summary>
    public QuickbaseQuery<TRow> CompareInAppTimeZone() => With(plan => plan with { InAppTimeZone = true });

    /// <summary>Sets the options of each request.</summary>
    public QuickbaseQuery<TRow> WithOptions(RequestOptions options) => With(plan => plan with { Options = options });

    /// <summary>
    /// Streams every matching record, each once. Without a sort it pages by record id, which others' changes cannot disturb; with one,
    /// it overlaps pages so that no row slips between them.
    /// </summary>
    public virtual Paged<TRow> StreamAsync(CancellationToken cancellationToken = default) =>
        new RecordStream<TRow>(Plan, _shape!).BoundTo(cancellationToken);

    /// <summary>
    /// Reads one page at an offset. Quickbase may send fewer records than asked for, so compare with its <c>TotalCount</c>.
    /// </summary>
    public virtual async Task<Page<TRow>> GetPageAsync(long skip = 0, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(skip);
        PreparedQuery<TRow> query = await PreparedQuery<TRow>.CreateAsync(Plan, _shape!, cancellationToken).ConfigureAwait(false);
        RecordReply<TRow> reply = await query.ReadAtAsync(skip, cancellationToken).ConfigureAwait(false);
        return new Page<TRow>(reply.Rows) { TotalCount = reply.Total };
    }

    /// <summary>The first matching record, or null.</summary>
    public virtual async Task<TRow?> FirstOrDefaultAsync(CancellationToken cancellationToken = default) =>
        (await PageSize(1).GetPageAsync(0, cancellationToken).ConfigureAwait(false)).Items is [var first, ..] ? first : default;

    /// <summary>How many records match.</summary>
    public virtual async Task<long> CountAsync(CancellationToken cancellationToken = default)
    {
        var count = new QuickbaseQuery<QuickbaseRecord>(
            Plan with { Select = [FieldInfo.RecordId], Sort = [], Group = [], PageSize = 1 }, RecordShape.Instance);
        return (await count.GetPageAsync(0, cancellationToken).ConfigureAwait(false)).TotalCount!.Value;
    }

    private QueryPlan Plan =>
        _plan ?? throw new InvalidOperationException("This query was created for mocking; override the member that was called.");

    internal QuickbaseQuery<TRow> With(Func<QueryPlan, QueryPlan> change) => _plan is null ? this : new(change(_plan), _shape!);
}

/// <summary>What only a query for <see cref="QuickbaseRecord"/>s can do. A mapped type selects its own fields.</summary>
public static class QuickbaseQueryExtensions
{
    /// <summary>
    /// Adds fields to read. The record id always comes. With none, the query reads every aliased field, or every field of a table
    /// without aliases.
    /// </summary>
    public static QuickbaseQuery<QuickbaseRecord> Select(
        this QuickbaseQuery<QuickbaseRecord> query, params IEnumerable<QuickbaseFieldRef> fields)
    {
        ArgumentNullException.ThrowIfNull(query);
        return query.With(plan => plan with { Select = plan.Select.AddRange(fields) });
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static QuickbaseQuery<QuickbaseRecord> Select(this QuickbaseQuery<QuickbaseRecord> query, params QuickbaseFieldRef[] fields) =>
        Select(query, fields.AsEnumerable());

    /// <summary>Adds fields to read, by alias.</summary>
    public static QuickbaseQuery<QuickbaseRecord> Select(this QuickbaseQuery<QuickbaseRecord> query, IEnumerable<string> aliases) =>
        query.Select(aliases.Select(alias => new QuickbaseFieldRef(alias)));

    /// <summary>Adds fields to read, by id.</summary>
    public static QuickbaseQuery<QuickbaseRecord> Select(this QuickbaseQuery<QuickbaseRecord> query, IEnumerable<long> ids) =>
        query.Select(ids.Select(id => new QuickbaseFieldRef(id)));

    /// <summary>Adds fields to read, by id.</summary>
    public static QuickbaseQuery<QuickbaseRecord> Select(this QuickbaseQuery<QuickbaseRecord> query, IEnumerable<int> ids) =>
        query.Select(ids.Select(id => (long)id));
}
