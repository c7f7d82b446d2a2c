using System.Globalization;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A stand-in for one Rillet organization: OAuth, customers, vendors, products, invoices, bills, their payments, charges, journal
/// entries, three reports, invoice approvals and webhooks. Anything else answers 501.
/// </summary>
public sealed partial class RilletSandbox : VendorSandbox
{
    private readonly Dictionary<string, (DateTimeOffset At, SandboxReply Reply)> _idempotent = [];
    private readonly RilletTable _customers;
    private readonly RilletTable _vendors;
    private readonly RilletTable _products;
    private readonly RilletTable _invoices;
    private readonly RilletTable _invoicePayments;
    private readonly RilletTable _bills;
    private readonly RilletTable _billPayments;
    private readonly RilletTable _charges;
    private readonly RilletTable _entries;
    private DateTimeOffset _lastStamp;

    /// <summary>Creates an organization with one subsidiary, the chart of <see cref="RilletSandboxAccounts"/>, and no other data.</summary>
    public RilletSandbox(TimeProvider? timeProvider = null)
        : base("Rillet", new SandboxRateLimit(60, TimeSpan.FromSeconds(60)), timeProvider)
    {
        const string Reference = "external_reference_id external_reference_type";
        _customers = new("/customers", "customers", "CUSTOMER", $"updated.gt sort_by search {Reference}", BuildCustomer);
        _vendors = new("/vendors", "vendors", "VENDOR", "updated.gt", BuildVendor);
        _products = new("/products", "products", null, "status currency type", BuildProduct);
        _invoices = new("/invoices", "invoices", "INVOICE", $"updated.gt subsidiary_id customer_id overdue status {Reference}", BuildInvoice);
        _invoicePayments = new("/invoice-payments", "payments", null, "updated.gt sort_by", BuildPayment);
        _bills = new("/bills", "bills", "BILL", "updated.gt subsidiary_id vendor_id status", BuildBill);
        _billPayments = new("/bill-payments", "payments", null, "", BuildPayment);
        _charges = new("/charges", "charges", null, "updated.gt subsidiary_id", BuildCharge);
        _entries = new(
            "/journal-entries", "journal_entries", "JOURNAL_ENTRY", "updated.gt sort_by subsidiary_id date.gte date.lte account_ids", BuildEntry);
        _opened = Now;

        var rules = new IssuerRules("/oauth2", SecretInBody: false)
        {
            AuthorizePath = "/authorize",
            TokenPath = "/token",
            RevokePath = "/revoke",
            OfflineScope = null,
            AllowsScope = (grant, scope) => grant != "client_credentials" && scope is "read" or "write",
        };
        OAuth = new SandboxOAuthIssuer(this, rules);
        foreach (var route in OAuth.Routes)
        {
            Map(route.Method, route.Path, route.Handler);
        }

        foreach (RilletTable table in Documents)
        {
            MapRecords(table);
        }

        MapOrganization();
        MapPayments(_invoices, _invoicePayments, "invoice_id");
        MapPayments(_bills, _billPayments, "bill_id");
        MapUploads(_bills);
        MapUploads(_charges);
        MapInvoices();
        MapReports();
    }

    /// <summary>The API key that is accepted.</summary>
    public string ApiKey { get; set; } = "rillet_sandbox_key";

    /// <summary>The authorization server, at <c>/oauth2</c>.</summary>
    public SandboxOAuthIssuer OAuth { get; }

    /// <summary>The id of the one subsidiary.</summary>
    public string SubsidiaryId { get; } = NewId();

    /// <summary>For how long a repeat of an idempotency key gets 409, as if its first request were still running. The default is none.</summary>
    public TimeSpan ProcessingTime { get; set; }

    private DateTimeOffset Now => TimeProvider.GetUtcNow();

    private DateOnly Today => DateOnly.FromDateTime(Now.UtcDateTime);

    private RilletTable[] Documents => [_customers, _vendors, _products, _invoices, _bills, _charges, _entries];

    private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message)
    {
        string title = status switch
        {
            400 => "Bad Request",
            401 => "Unauthorized",
            403 => "Forbidden",
            404 => "Not Found",
            409 => "Conflict",
            429 => "Too Many Requests",
            _ => "Server Error",
        };
        return Problem(status, title.ToLowerInvariant().Replace(' ', '-'), title, message);
    }

    // No source shows Rillet sending Retry-After, so only an injected 429 has one.
    private protected override SandboxReply RateLimitReply(SandboxRequest request, TimeSpan? retryAfter) =>
        base.RateLimitReply(request, request.Fault is null ? null : retryAfter);

    private protected override SandboxReply Decorate(SandboxRequest request, SandboxReply reply) =>
        reply.WithHeader("Date", Now.ToString("R", CultureInfo.InvariantCulture));

    private protected override IEnumerable<(string Key, SandboxRateLimit Limit)> QuotasOf(SandboxRequest request, SandboxRateLimit main) =>
        OAuth.Owns(request) ? [] : base.QuotasOf(request, main);

    private static string Instant(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'", CultureInfo.InvariantCulture);

    private void Route(string method, string path, Func<SandboxRequest, SandboxReply> handler) => Map(method, path, request =>
    {
        Authorize(request);
        if (request.Header("X-Rillet-API-Version") != "4")
        {
            return NotImplemented(request, "any X-Rillet-API-Version but 4");
        }

        // Whether Rillet honours the key for a new invoice or an upload is in doubt; the sandbox takes the worse case.
        return method == "POST" && path != _invoices.Path && !path.EndsWith("{id}", StringComparison.Ordinal)
            && request.Header("Idempotency-Key") is { } key
            ? Once($"{request.Path} {key}", () => handler(request))
            : handler(request);
    });

    private void Authorize(SandboxRequest request)
    {
        string token = request.Header("Authorization")?.Split(' ') is ["Bearer", var given] ? given : "";
        if (token == ApiKey)
        {
            return;
        }

        SandboxGrant grant = OAuth.Find(token, out _) ?? throw new SandboxRejection(401, "The credential is not valid.");
        string scope = request.Method == HttpMethod.Get ? "read" : "write";
        if (!grant.Scopes.Contains(scope))
        {
            throw new SandboxRejection(403, $"The token lacks the {scope} scope.");
        }
    }

    // A refusal is thrown, so it is not kept and its key stays free.
    private SandboxReply Once(string key, Func<SandboxReply> handler)
    {
        if (!_idempotent.TryGetValue(key, out var first) || Now - first.At >= TimeSpan.FromHours(24))
        {
            return (_idempotent[key] = (Now, handler())).Reply;
        }

        return Now - first.At >= ProcessingTime ? first.Reply : throw new SandboxRejection(409, "A request with this key is in progress.");
    }

    private void MapRecords(RilletTable table)
    {
        string one = table.Path + "/{id}";
        Route("GET", table.Path, request => Page(request, table));
        Route("POST", table.Path, request => Write(request, table, null));
        Route("GET", one, request => table == _invoices ? ShowInvoice(request) : SandboxReply.Json(table.Find(request.RouteValues["id"])));
        Route("PUT", one, request => table == _charges
            ? throw new SandboxRejection(405, "A charge cannot be updated.")
            : Write(request, table, table.Find(request.RouteValues["id"])));
        Route("DELETE", one, request =>
        {
            Remove(table, request.RouteValues["id"]);
            return new SandboxReply(204);
        });
    }

    private SandboxReply Write(SandboxRequest request, RilletTable table, JsonObject? old)
    {
        JsonObject body = request.JsonBody();
        CheckReferences(body);
        body["id"] = Optional(old, "id") ?? NewId();
        JsonObject item = table.Build(body, old);
        return table == _invoices && RequiresInvoiceApproval ? Hold(request, item, old is null) : SandboxReply.Json(Save(table, item));
    }

    private JsonObject Save(RilletTable table, JsonObject item, string? action = null, bool announce = true)
    {
        string id = Text(item, "id");
        RilletRow? old = table.Rows.GetValueOrDefault(id);

        // A fake clock stands still, yet every change needs its own place in the order.
        _lastStamp = Now > _lastStamp ? Now : _lastStamp.AddTicks(1);
        if (table.Filters.Contains("updated.gt"))
        {
            item["updated_at"] = Instant(_lastStamp);
        }

        table.Rows[id] = new RilletRow(item, old?.Created ?? _lastStamp, _lastStamp);
        if (announce)
        {
            Announce(table, action ?? (old is null ? "CREATED" : "UPDATED"), item);
        }

        return item;
    }

    private void Remove(RilletTable table, string id)
    {
        table.Find(id);
        table.Rows.Remove(id);
        foreach (RilletTable payments in (RilletTable[])[_invoicePayments, _billPayments])
        {
            foreach (JsonObject payment in PaymentsOf(payments, id).ToArray())
            {
                payments.Rows.Remove(Text(payment, "id"));
            }
        }

        Announce(table, "DELETED", JsonValue.Create(id));
    }
}
