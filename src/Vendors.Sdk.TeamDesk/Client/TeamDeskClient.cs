using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// A client for one TeamDesk or dbFLEX database. A table goes by your alias, its singular name or its <c>t_123</c> alias; a column by
/// your alias, its name or its <c>f_123</c> alias.
/// </summary>
public partial class TeamDeskClient : VendorClient
{
    private readonly Catalog? _catalog;

    /// <summary>Creates a client.</summary>
    /// <param name="options">The settings, which are validated and copied.</param>
    /// <param name="httpClient">Your own client, which stays yours to dispose. It should neither retry nor follow redirects.</param>
    public TeamDeskClient(TeamDeskOptions options, HttpClient? httpClient = null)
        : base(Connect(ClientOptions.Freeze(options), httpClient)) => _catalog = new Catalog(Pipeline);

    /// <summary>Creates a client for mocking.</summary>
    protected TeamDeskClient()
    {
    }

    internal Catalog Catalog => _catalog ?? new Catalog(Pipeline);

    /// <summary>Starts a query on a table.</summary>
    public virtual TeamDeskQuery<TeamDeskRecord> Query(string table) => new(new QueryPlan(Target(table)), static record => record);

    /// <summary>Starts a query for sums, counts and the like.</summary>
    public virtual TeamDeskAggregate Aggregate(string table) => new(new AggregatePlan(Target(table)));

    /// <summary>Starts a write that adds records. It is never sent twice.</summary>
    public virtual TeamDeskWrite<TeamDeskRow> Create(string table) => Write(table, WriteKind.Create, NamedRowShape.Instance);

    /// <summary>Starts a write that changes records, each found by its row id, its key or the <c>MergeOn</c> column.</summary>
    public virtual TeamDeskWrite<TeamDeskRow> Update(string table) => Write(table, WriteKind.Update, NamedRowShape.Instance);

    /// <summary>Starts a write that changes the records that it finds, and adds the rest.</summary>
    public virtual TeamDeskWrite<TeamDeskRow> Upsert(string table) => Write(table, WriteKind.Upsert, NamedRowShape.Instance);

    /// <summary>Starts a delete.</summary>
    public virtual TeamDeskDelete Delete(string table) => new(new DeletePlan(Target(table)));

    /// <summary>
    /// Reads the tables and columns as a schema, with types, and aliases made from their names: <c>Due Date</c> becomes <c>dueDate</c>.
    /// It takes one request, and one more for each table.
    /// </summary>
    public virtual Task<TeamDeskSchema> ReadSchemaAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        LiveSchema.ReadAsync(Catalog, options, cancellationToken);

    /// <summary>Forgets what was read about columns, after someone has changed a table.</summary>
    public virtual void ClearMetadataCache() => Catalog.Clear();

    /// <summary>The database's tables, in the model that all table vendors share.</summary>
    public virtual TableSet AsTables() => new(new TeamDeskDriver(this));

    /// <inheritdoc/>
    public override Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Users.GetCurrentAsync(options, cancellationToken);

    internal TableTarget Target(string table, RequestOptions? options = null) => new(Catalog, Catalog.Table(table)) { Options = options };

    private static VendorPipeline Connect(TeamDeskOptions options, HttpClient? httpClient) =>
        new(new TeamDeskProfile(options), options, httpClient);

    private TeamDeskWrite<TRow> Write<TRow>(string table, WriteKind kind, WriteShape<TRow> shape) =>
        new(new WritePlan<TRow>(Target(table), kind, shape));
}
