using System.Globalization;
using System.Text.Json.Nodes;
using Vendors.Sdk.Testing.Quickbase;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A Quickbase realm in memory, behind the JSON and XML APIs. It has the service's traps: short pages, live offsets,
/// ignored nulls, and a query language that raises few errors. Every app is in UTC, and formula text is not evaluated.
/// </summary>
public sealed class QuickbaseSandbox : VendorSandbox
{
    private readonly Realm _realm;

    /// <summary>Creates an empty realm with one user, who holds <see cref="UserToken"/>.</summary>
    public QuickbaseSandbox(TimeProvider? timeProvider = null)
        : base("Quickbase", new SandboxRateLimit(100, TimeSpan.FromSeconds(10)), timeProvider)
    {
        _realm = new Realm(this);
        Owner = AddUser("owner@example.com", "Sandbox Owner");
        UserToken = IssueUserToken();
        foreach ((string method, string path, Func<JsonCall, SandboxReply> handler) in JsonApi.Routes)
        {
            ApiOperation operation = ApiSpec.Quickbase.Find(method, "/v1" + path)!;
            Map(method, "/v1" + path, request => JsonApi.Answer(_realm, request, operation, handler));
        }

        Map("POST", "/v1/auth/oauth/token", request => JsonApi.ExchangeSsoToken(_realm, request));
        Map("POST", "/db/{dbid}", request => XmlApi.Answer(_realm, request));
    }

    /// <summary>The realm's host name, which JSON requests must name. The default is <c>acme.quickbase.com</c>.</summary>
    public string Realm { get; init; } = "acme.quickbase.com";

    /// <summary>The user who owns what is seeded, and who is meant wherever no user is given.</summary>
    public QuickbaseSandboxUser Owner { get; }

    /// <summary>A user token of <see cref="Owner"/>. It is the same in every sandbox.</summary>
    public string UserToken { get; }

    /// <summary>
    /// The XML API's quota for each dbid; 10 a second by default. Null here or in <see cref="VendorSandbox.RateLimit"/> turns it off.
    /// </summary>
    public SandboxRateLimit? XmlRateLimit { get; set; } = new(10, TimeSpan.FromSeconds(1));

    /// <summary>A JSON page ends with the row that takes it past this weight, whatever <c>top</c> asked for. The default is 2 MB.</summary>
    public int MaxPageBytes { get; set; } = 2 * 1024 * 1024;

    /// <summary>The most rows in a JSON page. The default, null, leaves it to <see cref="MaxPageBytes"/>.</summary>
    public int? MaxPageRecords { get; set; }

    /// <summary>Whether replies carry raw Windows-1252 bytes where they can, as text saved without an app's UTF-8 switch does.</summary>
    public bool SendsWindows1252 { get; set; }

    /// <summary>A snapshot of the realm's apps.</summary>
    public IReadOnlyList<QuickbaseSandboxApp> Apps => _realm.Read(() => _realm.Apps.Values.ToArray());

    /// <summary>Adds an app. Its id is made up unless one is given.</summary>
    public QuickbaseSandboxApp AddApp(string name, string? id = null) => _realm.Change(() => new QuickbaseSandboxApp(_realm, name, id));

    /// <summary>Adds a table to the first app, which is created if there is none.</summary>
    public QuickbaseSandboxTable AddTable(string name, string? id = null) =>
        _realm.Change(() => (_realm.Apps.Values.FirstOrDefault() ?? AddApp("Sandbox")).AddTable(name, id));

    /// <summary>
    /// Adds the app <c>bqw3ryzaa</c>, with a Projects table (<c>bqw3ryzab</c>), a related Tasks table (<c>bqw3ryzac</c>),
    /// a report, a variable, a file and a few records.
    /// </summary>
    public QuickbaseSandbox AddSampleData()
    {
        _realm.Change(() => SampleApp.AddTo(this));
        return this;
    }

    /// <summary>The app with this id.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public QuickbaseSandboxApp GetApp(string id) => _realm.Read(() => _realm.Apps[id]);

    /// <summary>The table with this id, in any app.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public QuickbaseSandboxTable GetTable(string id) => _realm.Read(() => _realm.Tables[id]);

    /// <summary>Adds a user. With a password, the user can sign in for a ticket.</summary>
    public QuickbaseSandboxUser AddUser(string email, string name, string? password = null) =>
        _realm.Change(() => _realm.AddUser(email, name, password));

    /// <summary>Adds an entry to the audit log, which the sandbox does not fill by itself. Only past days can be read.</summary>
    /// <param name="topic">Quickbase's name for the kind of event, such as <c>app_dashboard_access</c>.</param>
    /// <param name="description">What happened.</param>
    /// <param name="at">When. The default is now.</param>
    /// <param name="user">Who did it. The default is <see cref="Owner"/>.</param>
    public void AddAuditEvent(string topic, string description, DateTimeOffset? at = null, QuickbaseSandboxUser? user = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(topic);
        lock (Gate)
        {
            _realm.Audit.Add(new AuditEntry($"sandbox-{_realm.Audit.Count + 1}", topic, description, user ?? Owner, at ?? _realm.Now));
        }
    }

    /// <summary>Makes a user token valid, and returns it. One is made up unless it is given.</summary>
    public string IssueUserToken(QuickbaseSandboxUser? user = null, string? token = null) =>
        _realm.Change(() => _realm.Issue(new Grant(GrantKind.UserToken, user ?? Owner), token));

    /// <summary>Issues a temporary token, as a signed-in browser would get. It covers one app or one table for five minutes.</summary>
    public string IssueTemporaryToken(string dbid, QuickbaseSandboxUser? user = null) =>
        _realm.Change(() => _realm.Issue(new Grant(GrantKind.TemporaryToken, user ?? Owner, _realm.Now.AddMinutes(5), dbid)));

    /// <summary>Issues a ticket, good for twelve hours.</summary>
    public string IssueTicket(QuickbaseSandboxUser? user = null) =>
        _realm.Change(() => _realm.Issue(new Grant(GrantKind.Ticket, user ?? Owner, _realm.Now.AddHours(12))));

    /// <summary>Issues a stand-in for a SAML assertion, in base64url. It can be exchanged once, for a token good for an hour.</summary>
    public string IssueSamlAssertion(QuickbaseSandboxUser? user = null) =>
        _realm.Change(() => _realm.Issue(new Grant(GrantKind.Assertion, user ?? Owner)));

    /// <summary>Makes a token, ticket or assertion invalid. Returns whether it was known.</summary>
    public bool Revoke(string credential) => _realm.Change(() => _realm.Grants.Remove(credential));

    private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message)
    {
        if (IsXml(request))
        {
            return XmlApi.Error(request, status == 501 ? 5 : 100, message, status);
        }

        string title = status switch
        {
            400 => "Bad Request",
            401 => "Access denied",
            403 => "Insufficient permissions",
            404 => "Not Found",
            413 => "Payload Too Large",
            501 => "Not Implemented",
            _ => "Internal Server Error",
        };
        return SandboxReply.Json(new JsonObject { ["message"] = title, ["description"] = message }, status);
    }

    private protected override SandboxReply RateLimitReply(SandboxRequest request, TimeSpan? retryAfter)
    {
        SandboxReply reply = IsXml(request)
            ? XmlApi.Error(request, 77, "API request limit exceeded", 429)
            : SandboxReply.Json(new JsonObject { ["error"] = "Quota has been exceeded" }, 429);

        // Rounded down, because the service says 0 while the limit still holds.
        return reply.WithRetryAfter(retryAfter is { } wait ? TimeSpan.FromSeconds((long)wait.TotalSeconds) : null);
    }

    private protected override IEnumerable<(string Key, SandboxRateLimit Limit)> QuotasOf(SandboxRequest request, SandboxRateLimit main) =>
        !IsXml(request) ? base.QuotasOf(request, main) : XmlRateLimit is { } limit ? [(request.Path, limit)] : [];

    private protected override SandboxReply Decorate(SandboxRequest request, SandboxReply reply)
    {
        if (SendsWindows1252)
        {
            reply = reply with { Body = Windows1252.Mix(reply.Body.Span) };
        }

        return reply.WithHeader("qb-api-ray", request.Number.ToString("x16", CultureInfo.InvariantCulture));
    }

    private static bool IsXml(SandboxRequest request) => request.Path.StartsWith("/db/", StringComparison.Ordinal);
}
