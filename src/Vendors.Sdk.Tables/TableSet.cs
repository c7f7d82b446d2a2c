using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>
/// The tables of one app, base or database, the same for every vendor. A table is named by its name, its id or an alias. It is
/// immutable, thread-safe and cheap to get from a client.
/// </summary>
public partial class TableSet
{
    private readonly TableDriver? _driver;

    /// <summary>Creates a set on a vendor's driver. Users get one from their client instead.</summary>
    public TableSet(TableDriver driver) => _driver = driver ?? throw new ArgumentNullException(nameof(driver));

    /// <summary>Creates a set for mocking, which can send nothing.</summary>
    protected TableSet()
    {
    }

    /// <summary>The vendor's name.</summary>
    public virtual string Vendor => Driver.Pipeline.Profile.Vendor;

    /// <summary>Which of the vendor's apps, bases or databases this is, as text that stays the same and holds no secret.</summary>
    public virtual string Scope => Driver.Scope;

    /// <summary>What this vendor can do beyond what all can.</summary>
    public virtual TableCapabilities Capabilities => Driver.Capabilities;

    /// <summary>The driver that carries this set's calls.</summary>
    protected TableDriver Driver =>
        _driver ?? throw new InvalidOperationException("This table set was created for mocking; override the member that was called.");

    /// <summary>Starts a query.</summary>
    public virtual TableQuery<TableRecord> Query(string table) => new(new QuerySpec(Target(table)), static _ => static record => record);

    /// <summary>Starts a query for a type with <see cref="MappedTableAttribute"/>. It selects just the mapped columns.</summary>
    /// <param name="table">Another table with the same columns, in place of the attribute's.</param>
    public virtual TableQuery<T> Query<T>(string? table = null)
        where T : ITableMapped<T> =>
        new(new QuerySpec(Target(table ?? T.Table)) { Select = [.. T.Slots.Select(slot => slot.Field)] }, MappedRows<T>.ReaderFor);

    /// <summary>Starts a write that adds records. A row is never sent twice.</summary>
    public virtual TableWrite<TableRow> Create(string table) => Write(table, RowAction.Create);

    /// <summary>Starts a write that adds mapped records. Null members are left out, so that the columns' defaults apply.</summary>
    public virtual TableWrite<T> Create<T>(string? table = null)
        where T : ITableMapped<T> => Write<T>(table, RowAction.Create);

    /// <summary>Starts a write that changes records by id. A column named with null is cleared; one not named is left alone.</summary>
    public virtual TableWrite<TableRow> Update(string table) => Write(table, RowAction.Update);

    /// <summary>
    /// Starts a write that changes mapped records by their <see cref="MappedIdAttribute"/>. A null member clears its column.
    /// </summary>
    public virtual TableWrite<T> Update<T>(string? table = null)
        where T : ITableMapped<T> => Write<T>(table, RowAction.Update);

    /// <summary>Starts a write that updates or adds records: by <c>MergeOn</c>, or else by whether a row has an id.</summary>
    public virtual TableWrite<TableRow> Upsert(string table) => Write(table, RowAction.Upsert);

    /// <summary>Starts a write that updates or adds mapped records: by <c>MergeOn</c>, or else by whether a row has an id.</summary>
    public virtual TableWrite<T> Upsert<T>(string? table = null)
        where T : ITableMapped<T> => Write<T>(table, RowAction.Upsert);

    /// <summary>Starts a delete.</summary>
    public virtual TableDelete Delete(string table) => new(new DeleteSpec(Target(table)));

    /// <summary>Starts a delete from the table of a type with <see cref="MappedTableAttribute"/>.</summary>
    public virtual TableDelete Delete<T>()
        where T : ITableMapped<T> => Delete(T.Table);

    private TableTarget Target(string table)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(table);
        return new TableTarget(Driver, table);
    }

    private TableWrite<TableRow> Write(string table, RowAction action) =>
        new(new WriteSpec<TableRow>(Target(table), action, static row => row));

    private TableWrite<T> Write<T>(string? table, RowAction action)
        where T : ITableMapped<T> => new(new WriteSpec<T>(Target(table ?? T.Table), action, MappedRows<T>.ToRow));
}

/// <summary>A table as the caller named it, with the settings that every builder has.</summary>
internal sealed record TableTarget(TableDriver Driver, string Name)
{
    public ChosenOptions Options { get; init; } = ChosenOptions.None;

    public RequestOptions? RequestOptions { get; init; }

    public ValueTask<TableDescription> DescribeAsync(IEnumerable<TableColumnRef> named, CancellationToken cancellationToken) =>
        Driver.Catalog.DescribeAsync(Driver, Name, named, cancellationToken);

    public TableTarget With(TableOptionTargets builder, string option, string? value) =>
        this with { Options = Options.With(Driver, builder, option, value) };

    public TableTarget With(RequestOptions options) => this with { RequestOptions = BuilderOptions.Merge(RequestOptions, options) };
}
