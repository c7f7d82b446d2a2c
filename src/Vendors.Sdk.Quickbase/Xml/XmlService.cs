namespace Vendors.Sdk.Quickbase;

/// <summary>
/// Quickbase's XML API. <c>API_GetDBVar</c> is <see cref="GetDBVarAsync"/>, and so on. Each table has a throttle of its own.
/// </summary>
public partial class XmlService
{
    private readonly XmlChannel? _channel;

    internal XmlService(Catalog catalog) => _channel = new XmlChannel(catalog);

    /// <summary>Creates a service for mocking.</summary>
    protected XmlService()
    {
    }

    private XmlChannel Channel =>
        _channel ?? throw new InvalidOperationException("This service was created for mocking; override the member that was called.");

    private Catalog Catalog => Channel.Catalog;

    /// <summary>Sends an action, or an element, that has no method here, and returns the reply's XML.</summary>
    /// <param name="dbid">An app or table id, or <c>main</c>.</param>
    /// <param name="action">The action, such as <c>API_GetOneTimeTicket</c>.</param>
    /// <param name="effect">What it does to the data, which decides whether it is retried and whether a read-only client sends it.</param>
    /// <param name="elements">The request's elements, by name. The credential is added to them.</param>
    /// <param name="options">Settings for this call.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    public virtual Task<string> SendAsync(
        string dbid,
        string action,
        OperationEffect effect,
        IEnumerable<KeyValuePair<string, string>>? elements = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(action);
        return Channel.Start(
            XmlAction.Create(action, "Send", effect), dbid).AddNamed(elements ?? []).ReadTextAsync(null, options, cancellationToken);
    }

    private XmlRequest OnRealm(XmlAction action) => Channel.Start(action, "main");

    private XmlRequest OnApp(XmlAction action, string appId) =>
        Channel.Start(action, Catalog.IsDbid(appId) ? appId : throw new ArgumentException($"'{appId}' is not an app id.", nameof(appId)));

    private XmlRequest OnTable(XmlAction action, string table) => On(action, Catalog.Table(table));

    private XmlRequest On(XmlAction action, TableInfo table) => Channel.Start(action, table.Id);

    private ValueTask<TableInfo> ResolveAsync(
        XmlAction action, string table, QuickbaseFieldRef[] named, QuickbaseFieldRef[] typed, CancellationToken cancellationToken)
    {
        // A write that will be refused must not first read the table's fields.
        Catalog.Pipeline.EnsureAllowed(action.Operation);
        return Catalog.ResolveAsync(Catalog.Table(table), named, typed, cancellationToken);
    }
}
