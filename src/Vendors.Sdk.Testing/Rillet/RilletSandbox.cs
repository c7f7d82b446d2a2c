using System.Globalization;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A stand-in for one Rillet organization, with OAuth, a ledger, approvals and webhooks. Each request is held against the spec.
/// <see cref="AddRecord"/> supplies what the API can only read, such as tax rates.
/// </summary>
public sealed partial class RilletSandbox : VendorSandbox
{
    private readonly Dictionary<string, (DateTimeOffset At, SandboxReply Reply)> _idempotent = [];
    private readonly RilletTable _customers = new("Customers.List", "CUSTOMER") { KeepsUndeclaredMembers = true };
    private readonly RilletTable _vendors = new("Vendors.List", "VENDOR") { KeepsUndeclaredMembers = true };
    private readonly RilletTable _products = new("Products.List") { KeepsUndeclaredMembers = true };
    private readonly RilletTable _invoices = new("Invoices.List", "INVOICE");
    private readonly RilletTable _invoicePayments = new("InvoicePayments.List");
    private readonly RilletTable _bills = new("Bills.List", "BILL") { KeepsUndeclaredMembers = true };
    private readonly RilletTable _billPayments = new("Bills.ListPayments");
    private readonly RilletTable _charges = new("Charges.List") { KeepsUndeclaredMembers = true };
    private readonly RilletTable _reimbursements = new("Reimbursements.List");
    private readonly RilletTable _reimbursementPayments = new("Reimbursements.ListPayments");
    private readonly RilletTable _entries = new("JournalEntries.List", "JOURNAL_ENTRY") { KeepsUndeclaredMembers = true };

    /// <summary>Creates an organization with one subsidiary, the chart of <see cref="RilletSandboxAccounts"/>, and no other data.</summary>
    public RilletSandbox(TimeProvider? timeProvider = null)
        : base("Rillet", new SandboxRateLimit(60, TimeSpan.FromSeconds(60)), timeProvider)
    {
        _store = new(ApiSpec.Rillet, this);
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

        MapOrganization();
        MapParties();
        MapFamilies();
        MapInvoices();
        MapExpenses();
        MapContracts();
        MapCredits();
        MapBanking();
        MapLedger();
        MapReports();
        MapBooks();
        MapDefinitions();
        MapDocuments();
        PostsOn(_invoices, "invoice_date");
        PostsOn(_creditMemos, "credit_memo_date");
        PostsOn(_bills, "impact_date", "bill_date");
        PostsOn(_charges, "impact_date", "charge_date");
        PostsOn(_reimbursements, "impact_date", "reimbursement_date");
        PostsOn(_vendorCredits, "gl_impact_date");
        foreach (RilletTable table in (RilletTable[])[_entries, _invoicePayments, _billPayments, _reimbursementPayments])
        {
            PostsOn(table, "date");
        }
    }

    /// <summary>The API key that is accepted.</summary>
    public string ApiKey { get; set; } = "rillet_sandbox_key";

    /// <summary>The authorization server, at <c>/oauth2</c>.</summary>
    public SandboxOAuthIssuer OAuth { get; }

    /// <summary>The id of the one subsidiary.</summary>
    public string SubsidiaryId { get; } = NewId();

    /// <summary>
    /// For how long a repeat of an idempotency key gets 409, as if its first request were still running. The default is none.
    /// </summary>
    public TimeSpan ProcessingTime { get; set; }

    private DateTimeOffset Now => TimeProvider.GetUtcNow();

    private DateOnly Today => DateOnly.FromDateTime(Now.UtcDateTime);

    private RilletTable[] Documents =>
    [
        _customers, _vendors, _products, _invoices, _bills, _charges, _entries, _reimbursements, _contracts, _drafts, _creditMemos,
        _vendorCredits, _bankAccounts, _bankTransactions,
    ];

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
        OAuth.Owns(request) || request.Path.StartsWith("/files/", StringComparison.Ordinal) ? [] : base.QuotasOf(request, main);

    private static string Instant(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'", CultureInfo.InvariantCulture);

    private void Route(string method, string path, Func<SandboxRequest, SandboxReply> handler)
    {
        Func<SandboxRequest, SandboxReply> guarded = _store.Guard(method, path, handler);

        // Whether Rillet honours the key for a new invoice, an amendment or an upload is in doubt; the sandbox takes the worse case.
        bool honoursKey = method == "POST" && path != _invoices.Path && path.Split('/')[^1] is not ("{id}" or "documents" or "amendments");
        Map(method, path, request =>
        {
            Authorize(request);
            if (request.Header("X-Rillet-API-Version") != "4")
            {
                return NotImplemented(request, "any X-Rillet-API-Version but 4");
            }

            try
            {
                return honoursKey && request.Header("Idempotency-Key") is { } key
                    ? Once($"{request.Path} {key}", () => guarded(request))
                    : guarded(request);
            }
            catch (Exception error) when (error is OverflowException or ArgumentOutOfRangeException)
            {
                throw new SandboxRejection(400, "An amount or a date is too large for the sandbox to compute with.");
            }
        });
    }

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

}
