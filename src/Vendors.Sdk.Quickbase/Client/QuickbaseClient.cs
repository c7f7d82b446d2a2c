using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

/// <summary>A client for one Quickbase realm. Wherever a table or field is named, an alias or an id will do.</summary>
public partial class QuickbaseClient : VendorClient
{
    private readonly Catalog? _catalog;

    /// <summary>Creates a client.</summary>
    /// <param name="options">The settings, which are validated and copied.</param>
    /// <param name="httpClient">Your own client, which stays yours to dispose. It should neither retry nor follow redirects.</param>
    public QuickbaseClient(QuickbaseOptions options, HttpClient? httpClient = null)
        : base(Connect(ClientOptions.Freeze(options), httpClient)) => _catalog = new Catalog(Pipeline);

    /// <summary>Creates a client for mocking.</summary>
    protected QuickbaseClient()
    {
    }

    internal Catalog Catalog => _catalog ?? new Catalog(Pipeline);

    /// <summary>Starts a query on a table.</summary>
    public virtual QuickbaseQuery<QuickbaseRecord> Query(string table) =>
        new(new QueryPlan(Catalog, Catalog.Table(table)), RecordShape.Instance);

    /// <summary>Starts a write that creates or updates records.</summary>
    public virtual QuickbaseUpsert<QuickbaseRow> Upsert(string table) =>
        new(new UpsertPlan<QuickbaseRow>(Catalog, Catalog.Table(table), NamedRowShape.Instance));

    /// <summary>Starts a delete.</summary>
    public virtual QuickbaseDelete Delete(string table) => new(new DeletePlan(Catalog, Catalog.Table(table)));

    /// <summary>
    /// Every table that the credential can reach, in the model that all table vendors share. A name costs one XML call to find.
    /// </summary>
    public virtual TableSet AsTables() => new(new QuickbaseDriver(this, appId: null));

    /// <summary>One app's tables, in the model that all table vendors share.</summary>
    public virtual TableSet AsTables(string appId)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(appId);
        return new TableSet(new QuickbaseDriver(this, appId));
    }

    /// <summary>Forgets what was read about fields, after someone else has changed a schema.</summary>
    public virtual void ClearMetadataCache() => Catalog.Clear();

    /// <inheritdoc/>
    /// <remarks>It asks the XML API, as no JSON read works without an app. Temporary tokens therefore always fail it.</remarks>
    public override Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Xml.GrantedDBsAsync(new() { IncludeTables = false, RealmAppsOnly = true }, options, cancellationToken);

    private static VendorPipeline Connect(QuickbaseOptions options, HttpClient? httpClient)
    {
        var profile = new JsonApiProfile(options);
        return profile.Pipeline = new VendorPipeline(profile, options, httpClient);
    }
}
