namespace Vendors.Sdk.Quickbase;

// Sign-in, apps, variables and code pages.
public partial class XmlService
{
    /// <summary>Signs in for a ticket good for 1 to 4380 hours. It does not change this client's own credential.</summary>
    public virtual Task<XmlTicket> AuthenticateAsync(
        string userName, string password, int? hours = null, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(hours ?? 1, 1, nameof(hours));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(hours ?? 1, 4380, nameof(hours));
        return OnRealm(XmlActions.Authenticate)
            .AddRequired("username", userName)
            .AddRequired("password", password)
            .WithSecret(password)
            .Add("hours", hours)
            .SendAsync(XmlTicket.Read, options, cancellationToken);
    }

    /// <summary>Signs out. Reportedly this only clears a cookie, and the ticket stays valid.</summary>
    public virtual Task SignOutAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.SignOut).SendAsync(options, cancellationToken);

    /// <summary>Finds an app by name. It needs a ticket: Quickbase refuses a user token here.</summary>
    public virtual Task<XmlDatabase> FindDBByNameAsync(
        string name, bool? parentsOnly = null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.FindDBByName)
            .AddRequired("dbname", name)
            .Add("ParentsOnly", parentsOnly)
            .SendAsync(XmlDatabase.Read, options, cancellationToken);

    /// <summary>Lists the apps and tables that the caller can open.</summary>
    public virtual Task<IReadOnlyList<XmlDatabase>> GrantedDBsAsync(
        XmlGrantedDBsOptions? filter = null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.GrantedDBs)
            .Add("adminOnly", filter?.AdminOnly)
            .Add("excludeparents", filter?.ExcludeApps)
            .Add("includeancestors", filter?.IncludeAncestors)
            .Add("withembeddedtables", filter?.IncludeTables)
            .Add("realmAppsOnly", filter?.RealmAppsOnly)
            .SendAsync(xml => xml.List("databases", "dbinfo", XmlDatabase.Read), options, cancellationToken);

    /// <summary>When an app and its tables last changed. It is sent without a credential.</summary>
    public virtual Task<XmlAppChanges> GetAppDTMInfoAsync(
        string appId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.GetAppDTMInfo)
            .AddRequired("dbid", appId)
            .WithOwnQuota(appId)
            .SendAsync(XmlAppChanges.Read, options, cancellationToken);

    /// <summary>Which app this one was copied from.</summary>
    public virtual Task<XmlAncestorInfo> GetAncestorInfoAsync(
        string appId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.GetAncestorInfo, appId).SendAsync(XmlAncestorInfo.Read, options, cancellationToken);

    /// <summary>Facts about an app or table, such as its size and manager.</summary>
    public virtual Task<XmlDatabaseInfo> GetDBInfoAsync(
        string appOrTable, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.GetDBInfo, appOrTable).SendAsync(XmlDatabaseInfo.Read, options, cancellationToken);

    /// <summary>Creates an app.</summary>
    public virtual Task<XmlCreatedApp> CreateDatabaseAsync(
        string name,
        string? description = null,
        bool? createAppToken = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnRealm(XmlActions.CreateDatabase)
            .AddRequired("dbname", name)
            .Add("dbdesc", description)
            .Add("createapptoken", createAppToken)
            .SendAsync(XmlCreatedApp.Read, options, cancellationToken);

    /// <summary>Copies an app, and returns the id of the copy.</summary>
    public virtual Task<string> CloneDatabaseAsync(
        string appId,
        string name,
        XmlCloneOptions? clone = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.CloneDatabase, appId)
            .AddRequired("newdbname", name)
            .Add("newdbdesc", clone?.Description)
            .Add("keepData", clone?.KeepData)
            .Add("excludefiles", clone?.ExcludeFiles)
            .Add("usersandroles", clone?.KeepUsersAndRoles)
            .SendAsync(xml => xml.RequiredText("newdbid"), options, cancellationToken);

    /// <summary>Renames an app.</summary>
    public virtual Task RenameAppAsync(
        string appId, string name, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.RenameApp, appId).AddRequired("newappname", name).SendAsync(options, cancellationToken);

    /// <summary>Deletes an app or a table, with all its data.</summary>
    public virtual Task DeleteDatabaseAsync(
        string appOrTable, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.DeleteDatabase, appOrTable).ChangeSchemaAsync(options, cancellationToken);

    /// <summary>The value of an app variable.</summary>
    public virtual Task<string> GetDBVarAsync(
        string appId, string name, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.GetDBVar, appId)
            .AddRequired("varname", name)
            .SendAsync(xml => xml.Element("value").Value, options, cancellationToken);

    /// <summary>Sets an app variable, creating it if need be.</summary>
    public virtual Task SetDBVarAsync(
        string appId, string name, string value, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(value);
        return OnApp(XmlActions.SetDBVar, appId).AddRequired("varname", name).Add("value", value).SendAsync(options, cancellationToken);
    }

    /// <summary>The text of a code page, by its id or name.</summary>
    public virtual Task<string> GetDBPageAsync(
        string appId, string page, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnApp(XmlActions.GetDBPage, appId).AddRequired("pageID", page).ReadTextAsync("pagebody", options, cancellationToken);

    /// <summary>Adds a code page by name, or replaces one by id, and returns its id.</summary>
    public virtual Task<long> AddReplaceDBPageAsync(
        string appId, XmlPage page, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(page);
        ArgumentNullException.ThrowIfNull(page.Body);
        if (string.IsNullOrWhiteSpace(page.Name) == (page.Id is null))
        {
            throw new ArgumentException("Give a Name to add a page or an Id to replace one, and not both.", nameof(page));
        }

        return OnApp(XmlActions.AddReplaceDBPage, appId)
            .Add("pagename", page.Name)
            .Add("pageid", page.Id)
            .Add("pagetype", page.IsExactForm ? 3 : 1)
            .Add("pagebody", page.Body)
            .SendAsync(xml => xml.RequiredLong("pageID"), options, cancellationToken);
    }
}
