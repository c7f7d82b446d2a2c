using System.Globalization;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.AbcInput;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A stand-in for ABC Supply's production API, with OAuth and every operation: accounts, branches, the catalog, pricing, orders,
/// invoices and webhooks.
/// </summary>
public sealed partial class AbcSandbox : VendorSandbox
{
    private const string IssuerPath = "/oauth2/ausvvp0xuwGKLenYy357";
    private const string TestIssuerPath = "/oauth2/aus1vp07knpuqf6Xz0h8";
    private const string DayFormat = "yyyy-MM-dd";
    private const string InstantFormat = "yyyy-MM-dd'T'HH:mm:ss'.000Z'";

    private static readonly string[] UserScopes =
        ["location.read", "product.read", "account.read", "pricing.read", "order.read", "order.write", "offline_access"];

    private static readonly string[] AggregatorScopes = ["location.read", "product.read", "notification.read", "notification.write"];

    private static readonly string[] BusinessScopes =
        [.. AggregatorScopes, "account.read", "pricing.read", "order.read", "order.write", "allOrder.read", "invoice.read", "invoice.history.read"];

    /// <summary>Creates a customer with one Sold-To, Bill-To, Ship-To and branch, and an empty catalog.</summary>
    /// <remarks><see cref="VendorSandbox.RateLimit"/> is the product family's; the other families have ABC's multiples of it.</remarks>
    public AbcSandbox(TimeProvider? timeProvider = null)
        : base("ABC", new SandboxRateLimit(10, TimeSpan.FromSeconds(1)), timeProvider)
    {
        var rules = new IssuerRules(IssuerPath, SecretInBody: false)
        {
            AllowsScope = (grant, scope) =>
                (grant == "authorization_code" ? UserScopes : IsAggregator ? AggregatorScopes : BusinessScopes).Contains(scope),
        };
        OAuth = new SandboxOAuthIssuer(this, rules)
        {
            AccessTokenLifetime = TimeSpan.FromMinutes(30),
            RefreshTokenLifetime = TimeSpan.FromDays(30),
        };
        foreach (var route in OAuth.Routes)
        {
            Map(route.Method, route.Path, route.Handler);
            Map(route.Method, TestIssuerPath + route.Path[IssuerPath.Length..], route.Handler);
        }

        _accounts.Add(new(SoldTo, SoldToNumber, "Sandbox Roofing", [BranchNumber]));
        _accounts.Add(new(BillTo, BillToNumber, "Sandbox Roofing Billing", [BranchNumber]));
        AddBranch(BranchNumber, "Lakeside", "IL");
        AddShipTo(ShipToNumber, "Sandbox Roofing Shop", BranchNumber);
        MapAccounts();
        MapItems();
        MapLists();
        MapPricing();
        MapOrders();
        MapInvoices();
        MapWebhooks();
    }

    /// <summary>The authorization server. It answers at the paths of both of ABC's issuers.</summary>
    public SandboxOAuthIssuer OAuth { get; }

    /// <summary>The issuer's path. Add it to a loopback server's address to get a client's <c>Authority</c>.</summary>
    public string AuthorityPath { get; } = IssuerPath;

    /// <summary>Whether the application is an aggregator, whose client credentials reach no account. The default is a business.</summary>
    public bool IsAggregator { get; set; }

    /// <summary>Whether the firewall answers every API call with its HTML 403. Tokens are still granted.</summary>
    public bool FirewallBlocks { get; set; }

    /// <summary>The most rows in a page, whatever the request asks for. Lower it to page through little data.</summary>
    public int MaxPageSize { get; set; } = 1000;

    private DateTimeOffset Now => TimeProvider.GetUtcNow();

    private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message) =>
        SandboxReply.Json(new JsonObject { ["errorMessage"] = message }, status);

    // Nobody has seen ABC send Retry-After, so only an injected 429 has one.
    private protected override SandboxReply RateLimitReply(SandboxRequest request, TimeSpan? retryAfter) =>
        base.RateLimitReply(request, request.Fault?.Kind == FaultKind.TooManyRequests ? retryAfter : null);

    private protected override IEnumerable<(string Key, SandboxRateLimit Limit)> QuotasOf(SandboxRequest request, SandboxRateLimit main)
    {
        if (request.Path.Split('/') is not ["", "api", var family, ..])
        {
            return [];
        }

        int multiple = request.Uri.Host == "partners-sb.abcsupply.com" ? 1 : family switch
        {
            "pricing" => 5,
            "location" => 3,
            "account" or "order" => 2,
            _ => 1,
        };
        return [(family, new SandboxRateLimit((int)Math.Min(int.MaxValue, (long)main.Requests * multiple), main.Window))];
    }

    private static SandboxRejection Missing(string what) => new(404, $"{what} was not found.");

    private void Route(string route, string scope, Func<SandboxRequest, SandboxReply> handler)
    {
        string[] parts = route.Split(' ');
        ApiOperation operation = ApiSpec.Abc.Find(parts[0], parts[1])!;
        Map(parts[0], parts[1], request =>
        {
            if (FirewallBlocks)
            {
                const string Page =
                    "<html><body><iframe src=\"/_Incapsula_Resource?incident_id=1000-2000\">Request unsuccessful.</iframe></body></html>";
                return SandboxReply.Text(Page, "text/html", 403);
            }

            string[] held = GrantOf(request).Scopes;
            bool isAllowed = held.Contains(scope) || (scope == "order.read" && held.Contains("allOrder.read"));
            if (!isAllowed)
            {
                throw new SandboxRejection(403, "The token does not allow this request.");
            }

            return SpecCheck.Find(operation, request) is { } violation ? throw Bad(violation) : handler(request);
        });
    }

    private SandboxGrant GrantOf(SandboxRequest request) =>
        (request.Header("Authorization")?.Split(' ') is ["Bearer", var token] ? OAuth.Find(token, out _) : null)
        ?? throw new SandboxRejection(401, "The token is invalid or has expired.");

    /// <summary>The rows of the page that the body, or else the query, asks for, with the reply's <c>pagination</c>.</summary>
    private (T[] Rows, JsonObject Reply) Page<T>(SandboxRequest request, JsonObject? body, IEnumerable<T> rows)
    {
        int Value(string name, int otherwise) => (body is null ? request.Query(name) : Child(body["pagination"], name)?.ToJsonString()) switch
        {
            null => otherwise,
            var text when int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value > 0 => value,
            _ => throw Bad($"{name} must be a whole number from 1"),
        };

        (int asked, int number) = (Value("itemsPerPage", 50), Value("pageNumber", 1));
        Check(asked <= 1000, "itemsPerPage must be at most 1000");
        int size = Math.Clamp(MaxPageSize, 1, asked);
        T[] all = [.. rows];
        var pagination = new JsonObject
        {
            ["itemsPerPage"] = size,
            ["pageNumber"] = number,
            ["totalPages"] = (all.Length + size - 1) / size,
            ["totalItems"] = all.Length,
        };
        return ([.. all.Skip((int)Math.Min(all.Length, (number - 1L) * size)).Take(size)], new JsonObject { ["pagination"] = pagination });
    }

    private SandboxReply Items<T>(SandboxRequest request, JsonObject? body, IEnumerable<T> rows, Func<T, JsonObject> show)
    {
        (T[] page, JsonObject reply) = Page(request, body, rows);
        reply["items"] = ArrayOf(page.Select(show));
        return SandboxReply.Json(reply);
    }
}
