using System.Data.Common;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>A query on one table. Each call returns a new builder, so a base query can be reused.</summary>
/// <typeparam name="TRow"><see cref="TableRecord"/>, or your own mapped type.</typeparam>
public class TableQuery<TRow>
{
    private readonly QuerySpec? _spec;
    private readonly RowShape<TRow>? _shape;

    internal TableQuery(QuerySpec spec, RowShape<TRow> shape)
    {
        _spec = spec;
        _shape = shape;
    }

    /// <summary>Creates a query for mocking: its building methods return itself, and you override those that run it.</summary>
    protected TableQuery()
    {
    }

    private QuerySpec Spec =>
        _spec ?? throw new InvalidOperationException("This query was created for mocking; override the member that was called.");

    /// <summary>Keeps the records that meet a condition, as well as any given earlier.</summary>
    public TableQuery<TRow> Where(TableFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return Change(spec => spec with { Filter = spec.Filter is null ? filter : spec.Filter & filter });
    }

    /// <summary>Reads the records with these ids, in this order, leaving out those that do not exist. An empty list reads none.</summary>
    public TableQuery<TRow> Ids(params RecordId[] ids) => Ids(ids.AsEnumerable());

    /// <inheritdoc cref="Ids(RecordId[])"/>
    public TableQuery<TRow> Ids(IEnumerable<RecordId> ids)
    {
        RecordId[] given = RecordIdList.Checked(ids);
        return Change(spec => spec with { Ids = (spec.Ids ?? []).AddRange(given) });
    }

    /// <summary>Sorts by a column, after any sort given earlier. Where the vendor cannot, all the records are read first.</summary>
    public TableQuery<TRow> SortBy(TableColumnRef column) => Change(spec => spec with { Sort = spec.Sort.Add((column, false)) });

    /// <summary>Sorts by a column from high to low, after any sort given earlier.</summary>
    public TableQuery<TRow> SortByDescending(TableColumnRef column) => Change(spec => spec with { Sort = spec.Sort.Add((column, true)) });

    /// <summary>Gives only the first records, and asks the vendor for no more where it runs the whole query.</summary>
    public TableQuery<TRow> Take(long count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return Change(spec => spec with { Limit = Math.Min(count, spec.Limit ?? count) });
    }

    /// <summary>Asks for at most this many records in each request. The default is the vendor's largest page.</summary>
    public TableQuery<TRow> PageSize(int records)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(records);
        return Change(spec => spec with { PageSize = records });
    }

    /// <summary>Reads the records of a saved view, named by its name or id, where the vendor has views.</summary>
    public TableQuery<TRow> View(string view) => With(TableOption.View.Name, view);

    /// <summary>Sets one of the vendor's <see cref="TableCapabilities.Options"/> by name.</summary>
    /// <exception cref="ArgumentException">The vendor has no such option for a query.</exception>
    public TableQuery<TRow> With(string option, string? value = null) =>
        Change(spec => spec with { Target = spec.Target.With(TableOptionTargets.Query, option, value) });

    /// <summary>Sets the options of each request.</summary>
    public TableQuery<TRow> WithOptions(RequestOptions options) => Change(spec => spec with { Target = spec.Target.With(options) });

    /// <summary>Streams every matching record, each once, in flat memory.</summary>
    public virtual Paged<TRow> StreamAsync(CancellationToken cancellationToken = default) =>
        new RecordStream<TRow>(Spec, _shape!).BoundTo(cancellationToken);

    /// <summary>The first matching record, or null.</summary>
    public virtual async Task<TRow?> FirstOrDefaultAsync(CancellationToken cancellationToken = default) =>
        await Take(1).StreamAsync(cancellationToken).FirstOrDefaultAsync(cancellationToken).ConfigureAwait(false);

    /// <summary>How many records match. Where the vendor cannot count them, their ids are read.</summary>
    public virtual async Task<long> CountAsync(CancellationToken cancellationToken = default)
    {
        PreparedQuery query = await PreparedQuery.CreateAsync(Spec.IdsOnly(), cancellationToken).ConfigureAwait(false);
        return await query.CountAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Says which part of the query the vendor would run, and which would run here. It reads no records.</summary>
    public virtual async Task<TableQueryPlan> ExplainAsync(CancellationToken cancellationToken = default)
    {
        PreparedQuery query = await PreparedQuery.CreateAsync(Spec, cancellationToken).ConfigureAwait(false);
        return new TableQueryPlan
        {
            SentFilter = query.Read.FilterText,
            TestedOnArrival = query.Split.Tested?.ToString(),
            SortsOnArrival = query.SortOnArrival.Count > 0,
            SentLimit = query.Read.Limit,
        };
    }

    /// <summary>
    /// Opens the records as an ADO.NET reader with column types, in flat memory. Dates are <see cref="DateTime"/>, times are
    /// <see cref="TimeSpan"/>, users, links and files are text, and lists are JSON.
    /// </summary>
    public virtual async Task<DbDataReader> OpenReaderAsync(CancellationToken cancellationToken = default)
    {
        PreparedQuery query = await PreparedQuery.CreateAsync(Spec, cancellationToken).ConfigureAwait(false);
        return await TableDataReader.OpenAsync(query.Read.Layout.Shown, query.Stream(), cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// The records added, changed or deleted since a checkpoint, and then the next checkpoint. A record that no longer meets the
    /// filter comes as deleted.
    /// </summary>
    /// <param name="checkpoint">Where the last sync ended; null gives every record.</param>
    /// <param name="cancellationToken">Stops the sync.</param>
    public virtual ChangeFeed<TableChange<TRow>> SyncAsync(SyncCheckpoint? checkpoint, CancellationToken cancellationToken = default) =>
        TableSync<TRow>.Create(Spec, _shape!, checkpoint, knownIds: null, cancellationToken);

    /// <summary>The same, and where the vendor does not report every deletion, also those of your ids that are gone.</summary>
    /// <param name="checkpoint">Where the last sync ended; null gives every record.</param>
    /// <param name="knownIds">The ids in your copy. They are read after the last change, and only if they are needed.</param>
    /// <param name="cancellationToken">Stops the sync.</param>
    public virtual ChangeFeed<TableChange<TRow>> SyncAsync(
        SyncCheckpoint? checkpoint, IAsyncEnumerable<RecordId> knownIds, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(knownIds);
        return TableSync<TRow>.Create(Spec, _shape!, checkpoint, knownIds, cancellationToken);
    }

    internal TableQuery<TRow> Change(Func<QuerySpec, QuerySpec> change) => _spec is null ? this : new(change(_spec), _shape!);
}

/// <summary>What only a query for <see cref="TableRecord"/>s can do. A mapped type selects its own columns.</summary>
public static class TableQueryExtensions
{
    /// <summary>Adds columns to read. The record's id always comes. With none, the query reads every column.</summary>
    public static TableQuery<TableRecord> Select(this TableQuery<TableRecord> query, params TableColumnRef[] columns)
    {
        ArgumentNullException.ThrowIfNull(query);
        return query.Change(spec => spec with { Select = spec.Select.AddRange(columns) });
    }

    /// <summary>Adds columns to read, by name.</summary>
    public static TableQuery<TableRecord> Select(this TableQuery<TableRecord> query, IEnumerable<string> names) =>
        query.Select(names.Select(name => new TableColumnRef(name)).ToArray());

    /// <summary>Adds columns to read, from the table's description.</summary>
    public static TableQuery<TableRecord> Select(this TableQuery<TableRecord> query, IEnumerable<TableColumn> columns) =>
        query.Select(columns.Select(column => (TableColumnRef)column).ToArray());
}

/// <summary>Which part of a query runs at the vendor, and which as its rows arrive.</summary>
public sealed record TableQueryPlan
{
    /// <summary>The filter that is sent, in the vendor's own language; null when the vendor is asked for every record.</summary>
    public string? SentFilter { get; init; }

    /// <summary>The conditions that are tested as the rows arrive; null when the vendor runs them all exactly.</summary>
    public string? TestedOnArrival { get; init; }

    /// <summary>Whether the vendor cannot give the order, so that all the records are read and then sorted.</summary>
    public bool SortsOnArrival { get; init; }

    /// <summary>How many records the vendor is asked for at most; null when it is asked for all.</summary>
    public long? SentLimit { get; init; }

    /// <summary>The plan in a sentence or two.</summary>
    public override string ToString() => $"Sent: {SentFilter ?? "no filter"}. Tested on arrival: {TestedOnArrival ?? "nothing"}."
        + (SortsOnArrival ? " Sorted on arrival." : "");
}
