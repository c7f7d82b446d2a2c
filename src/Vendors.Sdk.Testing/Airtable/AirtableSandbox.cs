using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Vendors.Sdk.Testing.Airtable;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A stand-in for Airtable: records, formulas, schema, views, comments, attachments, webhooks, OAuth, both quotas and the penalty.
/// Administration, SCIM and CSV sync answer 501. <see cref="VendorSandbox.RateLimit"/> is each base's quota.
/// </summary>
public sealed class AirtableSandbox : VendorSandbox
{
    private const string IdAlphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    private readonly Dictionary<string, Access> _tokens = [];
    private readonly Dictionary<string, DateTimeOffset> _penalties = [];
    private long _ids;

    /// <summary>Creates one empty base, and a token that may do everything.</summary>
    /// <param name="timeProvider">The clock; the system's by default.</param>
    public AirtableSandbox(TimeProvider? timeProvider = null)
        : base("Airtable", new SandboxRateLimit(5, TimeSpan.FromSeconds(1)), timeProvider)
    {
        Owner = new User(NewId("usr"), "owner@example.com", "Sandbox Owner");
        Users.Add(Owner);
        UserToken = AddToken();
        BaseId = AddBase("Sandbox");
        var rules = new IssuerRules("/oauth2", SecretInBody: false)
        {
            MinStateLength = 16,
            OfflineScope = null,
            TokenType = "Bearer ",
            RequiresPkceAndScope = true,
            HasPublicClients = true,
            RefreshEndsAccessToken = true,
            ReuseConflictsFor = TimeSpan.FromSeconds(10),
            AllowsScope = (grant, _) => grant == "authorization_code",
        };
        OAuth = new SandboxOAuthIssuer(this, rules) { RefreshTokenLifetime = TimeSpan.FromDays(60) };
        foreach (var route in OAuth.Routes.Where(route => route.Path is "/oauth2/v1/authorize" or "/oauth2/v1/token"))
        {
            Map(route.Method, route.Path, route.Handler);
        }

        Map("GET", AttachmentApi.DownloadRoute, request => AttachmentApi.Download(this, request));
        foreach (Route route in Routes.All)
        {
            Map(route.Method, route.Path, request => route.Handle(Authorize(request, route.Scope)));
        }
    }

    /// <summary>A personal token with every scope, for every base.</summary>
    public string UserToken { get; }

    /// <summary>The id of the first base.</summary>
    public string BaseId { get; }

    /// <summary>The authorization server, at <c>/oauth2</c>. Set its client secret to empty text for a client that has none.</summary>
    public SandboxOAuthIssuer OAuth { get; }

    /// <summary>Each token's quota over all bases. The default is 50 a second.</summary>
    public SandboxRateLimit TokenRateLimit { get; set; } = new(50, TimeSpan.FromSeconds(1));

    /// <summary>How long a base refuses everything after a quota was passed. The default is 30 seconds.</summary>
    public TimeSpan Penalty { get; set; } = TimeSpan.FromSeconds(30);

    /// <summary>Whether the plan's monthly cap is used up. Every call outside <c>/v0/meta</c> then answers 429.</summary>
    public bool IsMonthlyCapReached { get; set; }

    /// <summary>Whether files given by URL are dropped. The write then answers 200, with <c>details</c>.</summary>
    public bool FailsToFetchFiles { get; set; }

    /// <summary>How long an idle listing can be continued. Airtable does not say; the default is five minutes.</summary>
    public TimeSpan IteratorLifetime { get; set; } = TimeSpan.FromMinutes(5);

    internal User Owner { get; }

    internal List<User> Users { get; } = [];

    internal Dictionary<string, Base> Bases { get; } = [];

    internal Iterators Iterators { get; } = new();

    internal Dictionary<string, AirtableSandboxFile> Files { get; } = [];

    internal DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(TimeProvider.GetUtcNow().ToUnixTimeMilliseconds());

    /// <summary>Adds an empty base, and returns its id.</summary>
    public string AddBase(string name) => Locked(() =>
    {
        // Clients in one process share a base's quota by its id, so no two sandboxes may have the same.
        var added = new Base(this, "app" + RandomNumberGenerator.GetString(IdAlphabet, 14), name);
        Bases.Add(added.Id, added);
        return added.Id;
    });

    /// <summary>Adds a table with one text field, which is its primary field, and a view named <c>Grid view</c>.</summary>
    /// <param name="name">The table's name.</param>
    /// <param name="primaryField">The field's name.</param>
    /// <param name="baseId">Its base; the first by default.</param>
    public AirtableSandboxTable AddTable(string name, string primaryField = "Name", string? baseId = null) => Locked(() =>
    {
        AirtableSandboxTable table = Bases[baseId ?? BaseId].AddTable(name);
        table.AddField(primaryField);
        return table;
    });

    /// <summary>The table with this name or id, in the first base unless another is named.</summary>
    public AirtableSandboxTable GetTable(string name, string? baseId = null) =>
        Locked(() => Bases[baseId ?? BaseId].FindTable(name)) ?? throw new KeyNotFoundException($"There is no table '{name}'.");

    /// <summary>
    /// Adds the tables <c>Clients</c> and <c>Orders</c> to the first base, with a few records and a view named <c>Open</c>.
    /// </summary>
    public AirtableSandbox AddSampleData() => Locked(() => SampleBase.AddTo(this));

    /// <summary>Adds a personal token and returns it.</summary>
    /// <param name="scopes">Its scopes; all by default.</param>
    /// <param name="baseIds">The bases that it may open; all by default.</param>
    /// <param name="token">The token to accept. By default one is made up.</param>
    public string AddToken(IEnumerable<string>? scopes = null, IEnumerable<string>? baseIds = null, string? token = null) => Locked(() =>
    {
        token ??= $"{NewId("pat")}.{RandomNumberGenerator.GetHexString(64, lowercase: true)}";
        _tokens[token] = new Access(scopes?.ToArray(), baseIds?.ToArray(), IsOAuth: false);
        return token;
    });

    /// <summary>Adds a user whom collaborator fields can name, and returns their id.</summary>
    public string AddUser(string email, string name) => Locked(() =>
    {
        Users.Add(new User(NewId("usr"), email, name));
        return Users[^1].Id;
    });

    /// <summary>Forgets the position of every listing, as a restart of Airtable's server does.</summary>
    public void ExpireIterators()
    {
        lock (Gate)
        {
            Iterators.Clear();
        }
    }

    /// <summary>The signed ping that a webhook would send now.</summary>
    public SandboxWebhook CreatePing(string webhookId) => Locked(() =>
        Bases.Values.SelectMany(each => each.Webhooks).FirstOrDefault(webhook => webhook.Id == webhookId)?.CreatePing()
        ?? throw new KeyNotFoundException($"There is no webhook {webhookId}."));

    /// <summary>An id that is the same in every run, and in no order.</summary>
    internal string NewId(string prefix)
    {
        _ids++;
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{prefix}{_ids}"));
        return prefix + string.Concat(hash.Take(14).Select(part => IdAlphabet[part % IdAlphabet.Length]));
    }

    internal T Locked<T>(Func<T> work)
    {
        lock (Gate)
        {
            try
            {
                return work();
            }
            catch (Refusal refusal)
            {
                throw new ArgumentException(refusal.Message, refusal);
            }
        }
    }

    private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message) =>
        new Refusal(status, status == 400 ? "INVALID_REQUEST_BODY" : "SERVER_ERROR", message).ToReply();

    // Airtable sends no Retry-After, so only an injected fault can have one.
    private protected override SandboxReply RateLimitReply(SandboxRequest request, TimeSpan? retryAfter) =>
        TooMany("RATE_LIMIT_REACHED").WithRetryAfter(request.Fault?.Kind == FaultKind.TooManyRequests ? request.Fault.Time : null);

    private protected override IEnumerable<(string Key, SandboxRateLimit Limit)> QuotasOf(SandboxRequest request, SandboxRateLimit main) =>
        BaseIdOf(request) is { } baseId ? [(baseId, main), (TokenOf(request), TokenRateLimit)] : [(TokenOf(request), TokenRateLimit)];

    private protected override TimeSpan? Admit(SandboxRequest request, SandboxRateLimit main)
    {
        if (!request.Path.StartsWith("/v0/", StringComparison.Ordinal))
        {
            return null;
        }

        string key = BaseIdOf(request) ?? TokenOf(request);
        if (_penalties.GetValueOrDefault(key) > Now)
        {
            return _penalties[key] - Now;
        }

        if (base.Admit(request, main) is null)
        {
            return null;
        }

        _penalties[key] = Now + Penalty;
        return Penalty;
    }

    private protected override SandboxReply Invoke(SandboxRequest request, Func<SandboxRequest, SandboxReply> route)
    {
        if (request.Uri.AbsoluteUri.Length >= 16_000)
        {
            return new SandboxReply(414);
        }

        if (IsMonthlyCapReached && BaseIdOf(request) is not null && !request.Path.StartsWith("/v0/meta/", StringComparison.Ordinal))
        {
            return TooMany("PUBLIC_API_BILLING_LIMIT_EXCEEDED");
        }

        try
        {
            return route(request);
        }
        catch (Refusal refusal)
        {
            return refusal.ToReply();
        }
    }

    private static SandboxReply TooMany(string code) =>
        SandboxReply.Json(
            new JsonObject { ["errors"] = new JsonArray(new JsonObject { ["error"] = code, ["message"] = "Too many calls" }) }, 429);

    private static string? BaseIdOf(SandboxRequest request) =>
        request.Path.Split('/').Take(5).FirstOrDefault(segment => segment.StartsWith("app", StringComparison.Ordinal));

    private static string TokenOf(SandboxRequest request) =>
        request.Header("Authorization") is { } header && header.StartsWith("Bearer ", StringComparison.Ordinal) ? header[7..] : "";

    private ApiCall Authorize(SandboxRequest request, string? scope)
    {
        // The routes of records are so general that they catch those which are not simulated.
        string? baseId = request.RouteValues.GetValueOrDefault("base");
        if (baseId?.StartsWith("app", StringComparison.Ordinal) == false)
        {
            throw baseId is "meta" or ['e', 'n', 't', ..] ? Refusal.NotSimulated(request.ToString()) : new Refusal(404, "NOT_FOUND", null);
        }

        Access access = _tokens.GetValueOrDefault(TokenOf(request))
            ?? (OAuth.Find(TokenOf(request), out _) is { } grant ? new Access(grant.Scopes, null, IsOAuth: true) : null)
            ?? throw new Refusal(401, "AUTHENTICATION_REQUIRED", "The token is missing or not known");
        return access.Has(scope) && (baseId is null || (access.Opens(baseId) && Bases.ContainsKey(baseId)))
            ? new ApiCall(this, request, access)
            : throw Refusal.HiddenOrMissing();
    }
}
