using System.Security.Cryptography;
using Vendors.Sdk.Testing.Ragic;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A stand-in for one Ragic account, with its traps: failures come under HTTP 200, a wrong key is a guest's, filter values are decoded
/// twice, and a value that does not fit is dropped under <c>SUCCESS</c>. Imports from a URL answer 501.
/// </summary>
public sealed class RagicSandbox : VendorSandbox
{
    private const int MostSegments = 8;

    // Making a key is slow, and Ragic's own is the same for every account.
    private static readonly Lazy<byte[]> SigningKey = new(() =>
    {
        using var rsa = RSA.Create(2048);
        return rsa.ExportPkcs8PrivateKey();
    });

    private long _lastId = 1_000_000;

    /// <summary>Creates an account with no sheets, and its administrator.</summary>
    /// <param name="timeProvider">The clock; the system's by default.</param>
    public RagicSandbox(TimeProvider? timeProvider = null)
        : base("Ragic", new SandboxRateLimit(5, TimeSpan.FromSeconds(1)), timeProvider)
    {
        ApiKey = Enrol(new User("owner@example.com", "Sandbox Owner", IsAdministrator: true, CanWrite: true));
        Map("GET", "/api/http/integromatForms.jsp", request => SheetApi.List(new ApiCall(this, request)));
        Map("GET", "/api/http/getWebhookSignaturePublicKey.jsp", _ => WebhookApi.PublicKey());
        Map("GET", "/sims/file.jsp", request => FileApi.Download(new ApiCall(this, request)));
        Map("GET", "/sims/webhooks.jsp", request => WebhookApi.List(new ApiCall(this, request)));
        Map("GET", "/sims/webhookSubscribe.jsp", request => WebhookApi.Change(new ApiCall(this, request), subscribes: true));
        Map("GET", "/sims/webhookUnsubscribe.jsp", request => WebhookApi.Change(new ApiCall(this, request), subscribes: false));

        // A tab can have several levels, so what a path means depends on the sheets that exist.
        foreach (string method in (string[])["GET", "POST", "PUT", "PATCH", "DELETE"])
        {
            for (int length = 1; length <= MostSegments; length++)
            {
                Map(method, string.Concat(Enumerable.Repeat("/{part}", length)), request => Dispatcher.Answer(new ApiCall(this, request)));
            }
        }
    }

    /// <summary>A server's name for the client's options. The sandbox answers for any.</summary>
    public string Host { get; } = "ragic.example";

    /// <summary>The account. Clients in one process share a quota by it, so each sandbox has its own.</summary>
    public string Account { get; } = "acme" + RandomNumberGenerator.GetHexString(8, lowercase: true);

    /// <summary>The administrator's key.</summary>
    public string ApiKey { get; }

    /// <summary>The zone of the account's clocks. The default is UTC.</summary>
    public TimeZoneInfo TimeZone { get; set; } = TimeZoneInfo.Utc;

    /// <summary>Whether a download needs the cookies of an earlier read. Without them it is a sign-in page, under 200.</summary>
    public bool RequiresSignInForFiles { get; set; }

    /// <summary>How long a mass operation stays queued before it changes anything. The default is one second.</summary>
    public TimeSpan TaskDuration { get; set; } = TimeSpan.FromSeconds(1);

    internal Dictionary<string, User> Users { get; } = [];

    internal List<RagicSandboxSheet> Sheets { get; } = [];

    internal Dictionary<string, Upload> Files { get; } = [];

    internal Dictionary<string, MassTask> Tasks { get; } = [];

    internal string SessionCookie { get; } = $"JSESSIONID={RandomNumberGenerator.GetHexString(24)}";

    /// <summary>Adds a sheet with no fields.</summary>
    /// <param name="path">Its tab and number, such as <c>sales/1</c>.</param>
    /// <param name="name">The name that its users see.</param>
    public RagicSandboxSheet AddSheet(string path, string name) => Locked(() =>
    {
        if (path?.Split('/') is not [_, .., var index] || !int.TryParse(index, out _) || Sheets.Exists(sheet => sheet.Path == path))
        {
            throw new ArgumentException("A sheet needs a tab and number of its own, such as sales/1.", nameof(path));
        }

        Sheets.Add(new RagicSandboxSheet(this, path, name));
        return Sheets[^1];
    });

    /// <summary>The sheet with this path or name.</summary>
    public RagicSandboxSheet GetSheet(string sheet) =>
        Locked(() => Sheets.Find(each => each.Path == sheet || each.Name == sheet))
        ?? throw new KeyNotFoundException($"There is no sheet '{sheet}'.");

    /// <summary>Adds a user who is no administrator, and so may read no schema. It returns their key.</summary>
    public string AddUser(string email, string name, bool canWrite = true) =>
        Locked(() => Enrol(new User(email, name, IsAdministrator: false, canWrite)));

    /// <summary>Adds <c>sales/1</c>, named <c>Orders</c>, with three records, a sub-table of lines and the button <c>Ship</c>.</summary>
    public RagicSandbox AddSampleData() => Locked(() => SampleSheets.AddTo(this));

    internal static RSA OpenSigningKey()
    {
        var rsa = RSA.Create();
        rsa.ImportPkcs8PrivateKey(SigningKey.Value, out _);
        return rsa;
    }

    internal long NewId() => ++_lastId;

    internal string WallClock(DateTimeOffset instant) => Cells.Format(TimeZoneInfo.ConvertTime(instant, TimeZone).DateTime);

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
        new Refusal(status == 400 ? 201 : status, message).ToReply() with { Status = status == 400 ? 200 : status };

    private protected override SandboxReply RateLimitReply(SandboxRequest request, TimeSpan? retryAfter) =>
        new Refusal(204, "Too many requests.").ToReply()
            .WithRetryAfter(request.Fault?.Kind == FaultKind.TooManyRequests ? request.Fault.Time : null);

    private protected override IEnumerable<(string Key, SandboxRateLimit Limit)> QuotasOf(SandboxRequest request, SandboxRateLimit main) =>
        [(Account, main)];

    private protected override SandboxReply Invoke(SandboxRequest request, Func<SandboxRequest, SandboxReply> route)
    {
        MassApi.RunDueTasks(this);
        try
        {
            return route(request);
        }
        catch (Refusal refusal)
        {
            return refusal.ToReply();
        }
    }

    private string Enrol(User user)
    {
        string key = Convert.ToBase64String(RandomNumberGenerator.GetBytes(31));
        Users.Add(key, user);
        return key;
    }
}
