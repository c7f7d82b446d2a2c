using System.Buffers.Text;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A stand-in for one Brex account, with OAuth and every operation of Brex's ten APIs. Each request is held against the spec.
/// <see cref="AddRecord"/> supplies what the API can only read, such as trips.
/// </summary>
public sealed partial class BrexSandbox : VendorSandbox
{
    private const string ReferralsScope = "https://onboarding.brexapis.com/referrals";

    private readonly Dictionary<string, (string Fingerprint, SandboxReply Reply)> _idempotent = [];

    /// <summary>Creates an account with one cash account and no other data.</summary>
    public BrexSandbox(TimeProvider? timeProvider = null)
        : base("Brex", new SandboxRateLimit(1000, TimeSpan.FromSeconds(60)), timeProvider)
    {
        _store = new(ApiSpec.Brex, this);
        OAuth = new SandboxOAuthIssuer(
            this, new IssuerRules("/oauth2/default", SecretInBody: true) { MinStateLength = 9, CodeReplyHasExpiry = false });
        foreach (var route in OAuth.Routes)
        {
            Map(route.Method, route.Path, route.Handler);
        }

        Route(
            "GET /v2/company", "companies", _ => SandboxReply.Json(new JsonObject { ["id"] = CompanyId, ["legal_name"] = "Sandbox Inc." }));
        MapUsers();
        MapExpenses();
        MapTransactions();
        MapStatements();
        MapBudgets();
        MapPayments();
        MapReferrals();
        MapUploads();
        MapDownloads();
        MapWebhooks();
        MapSubscriptions();
        MapCards();
        MapFields();
        MapAccounting();
        MapTravelAndEntities();
    }

    private enum Key
    {
        // Brex may deduplicate where it declares no key, but nothing says so; the sandbox takes the worse case.
        Ignored,
        Optional,
        Required,
    }

    /// <summary>The user token that is accepted. It has every scope except referrals, which need client credentials.</summary>
    public string UserToken { get; set; } = "bxt_sandbox";

    /// <summary>The partner authorization server, at <c>/oauth2/default</c>.</summary>
    public SandboxOAuthIssuer OAuth { get; }

    /// <summary>The account's id.</summary>
    public string CompanyId { get; } = "cuacc_sandbox";

    /// <summary>The id of the primary cash account.</summary>
    public string CashAccountId { get; } = "dpacc_sandbox";

    /// <summary>Whether the account has Brex Cash. Without it, cash accounts, vendors and transfers answer 401 to a good token.</summary>
    public bool HasCashProduct { get; set; } = true;

    /// <summary>The most items in a page, whatever the request's limit. Lower it to page through little data.</summary>
    public int MaxPageSize { get; set; } = 1000;

    /// <summary>Whether an empty page with a cursor comes between every two full ones.</summary>
    public bool SendsEmptyPages { get; set; }

    private DateTimeOffset Now => TimeProvider.GetUtcNow();

    private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message)
    {
        string type = status switch
        {
            400 => "BAD_REQUEST",
            401 => "UNAUTHORIZED",
            403 => "FORBIDDEN",
            404 => "NOT_FOUND",
            429 => "TOO_MANY_REQUESTS",
            _ => "INTERNAL_ERROR",
        };
        return IsAccounting(request)
            ? AccountingError(status, status == 400 ? "INVALID_REQUEST" : type, message)
            : SandboxReply.Json(new JsonObject { ["type"] = type, ["message"] = message }, status);
    }

    private protected override SandboxReply Decorate(SandboxRequest request, SandboxReply reply) =>
        reply.WithHeader("X-Brex-Trace-Id", (9_300_000_000_000_000_000 + (ulong)request.Number).ToString(CultureInfo.InvariantCulture));

    // Brex counts by client and account, so a renewed token stays on the same quota.
    private protected override IEnumerable<(string Key, SandboxRateLimit Limit)> QuotasOf(SandboxRequest request, SandboxRateLimit main) =>
        OAuth.Owns(request) || request.Path.StartsWith(UploadPath, StringComparison.Ordinal)
            ? []
            : [(request.Header("Authorization") == $"Bearer {UserToken}" ? "user" : "partner", main)];

    private static JsonObject Money(long minorUnits, string currency = "USD") => new() { ["amount"] = minorUnits, ["currency"] = currency };

    private static SandboxReply Created(BrexTable table, JsonObject item)
    {
        table.Add(item);
        return SandboxReply.Json(item);
    }

    private static JsonObject Merge(JsonObject item, JsonObject? changes)
    {
        foreach ((string name, JsonNode? value) in changes ?? [])
        {
            item[name] = value?.DeepClone();
        }

        return item;
    }

    private static JsonObject Without(JsonObject item, IEnumerable<string> members)
    {
        var copy = (JsonObject)item.DeepClone();
        foreach (string member in members)
        {
            copy.Remove(member);
        }

        return copy;
    }

    private static SandboxReply PageReply(SandboxRequest request, string? cursor, JsonNode[] items)
    {
        var page = new JsonObject { ["next_cursor"] = cursor, ["items"] = new JsonArray(items) };
        if (IsAccounting(request))
        {
            page["has_next_page"] = cursor is not null;
        }

        return SandboxReply.Json(page);
    }

    private JsonObject[] Snapshot(BrexTable table)
    {
        lock (Gate)
        {
            return [.. table.Items.Select(item => Without(item, []))];
        }
    }

    private void Route(string route, string? scope, Func<SandboxRequest, SandboxReply> handler, Key key = Key.Ignored)
    {
        string[] parts = route.Split(' ');
        Func<SandboxRequest, SandboxReply> guarded = _store.Guard(parts[0], parts[1], handler);
        Map(parts[0], parts[1], request =>
        {
            Authorize(request, scope);
            return key == Key.Ignored ? guarded(request) : Once(request, guarded, key);
        });
    }

    private void Authorize(SandboxRequest request, string? scope)
    {
        if (request.Header("Authorization")?.Split(' ') is not ["Bearer", { Length: > 0 } token])
        {
            throw new SandboxRejection(new SandboxReply(401));
        }

        SandboxGrant? grant = OAuth.Find(token, out bool expired);
        if (grant is null && token != UserToken)
        {
            throw new SandboxRejection(403, expired ? "Expired token" : "Invalid or Revoked Token");
        }

        if (scope == ReferralsScope)
        {
            if (grant is not { IsUser: false } || !grant.Scopes.Contains(scope))
            {
                throw new SandboxRejection(401, "The referrals scope is missing.");
            }
        }
        else if (scope is not null && grant is not null
            && !(grant.IsUser && (grant.Scopes.Contains(scope) || (request.Method == HttpMethod.Get && grant.Scopes.Contains(scope + ".readonly")))))
        {
            throw new SandboxRejection(403, $"The {scope} scope is missing.");
        }

        if (grant is null && request.Path.StartsWith(GroupsPath, StringComparison.Ordinal))
        {
            throw new SandboxRejection(403, "Webhook groups are for partners. Sign in through OAuth.");
        }

        if (!HasCashProduct && scope is "vendors" or "transfers" or "incoming_transfers"
            or "accounts.cash" or "transactions.cash" or "statements.cash")
        {
            throw new SandboxRejection(401, "The account does not have Brex Cash.");
        }
    }

    private SandboxReply Once(SandboxRequest request, Func<SandboxRequest, SandboxReply> handler, Key rule)
    {
        if (request.Header("Idempotency-Key") is not { Length: > 0 } key)
        {
            Check(rule == Key.Optional, "Idempotency-Key is required");
            return handler(request);
        }

        string fingerprint = $"{request} {Convert.ToHexString(SHA256.HashData(request.Body.Span))}";
        if (!_idempotent.TryGetValue(key, out var first))
        {
            _idempotent[key] = first = (fingerprint, handler(request));
        }

        Check(first.Fingerprint == fingerprint, "Idempotency-Key was already used for another request");
        return first.Reply;
    }

    /// <param name="request">The request.</param>
    /// <param name="all">What is listed.</param>
    /// <param name="parameters">The space-separated query parameters that the listing has, besides the cursor.</param>
    /// <param name="where">The request's filter.</param>
    /// <param name="show">What a row looks like in the reply.</param>
    /// <param name="maxLimit">The largest limit that the listing takes.</param>
    private SandboxReply Page(
        SandboxRequest request,
        IEnumerable<ResourceRow> all,
        string parameters = "limit",
        Func<JsonObject, bool>? where = null,
        Func<JsonObject, JsonObject>? show = null,
        int maxLimit = 1000)
    {
        // A misspelt filter would otherwise pass a test by returning everything.
        foreach (var parameter in request.QueryValues)
        {
            Check(
                parameter.Key == "cursor" || parameters.Split(' ').Contains(parameter.Key),
                $"{parameter.Key} is not a parameter of this listing");
        }

        Check(
            int.TryParse(request.Query("limit") ?? "100", CultureInfo.InvariantCulture, out int limit) && limit > 0 && limit <= maxLimit,
            "limit is invalid");
        IEnumerable<string> filters = request.QueryValues.Where(p => p.Key is not ("cursor" or "limit"))
            .SelectMany(p => p.Select(v => $"{p.Key}={v}"));
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{request.Path}?{string.Join('&', filters.Order(StringComparer.Ordinal))}"));
        string listing = Base64Url.EncodeToString(hash.AsSpan(0, 9));

        // The cursor holds characters that a careless client fails to escape.
        long after = 0;
        string[]? cursor = request.Query("cursor")?.Split('+');
        Check(cursor is null || (cursor is [_, _, _] && cursor[0] == listing && long.TryParse(cursor[1], out after)), "cursor is invalid");
        if (SendsEmptyPages && cursor?[2] == "full=")
        {
            return PageReply(request, $"{listing}+{after}+empty=", []);
        }

        int size = Math.Clamp(MaxPageSize, 1, limit);
        var rows = all.Where(row => row.Created > after && where?.Invoke(row.Item) != false).Take(size + 1).ToList();
        string? next = rows.Count > size ? $"{listing}+{rows[size - 1].Created}+full=" : null;
        return PageReply(request, next, [.. rows.Take(size).Select(row => show?.Invoke(row.Item) ?? row.Item.DeepClone())]);
    }
}
