using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>The settings of a <see cref="QuickbaseClient"/>. The default quota is 100 requests in 10 seconds for each token.</summary>
public sealed class QuickbaseOptions : VendorOptions
{
    /// <summary>The realm: <c>acme</c>, or a whole host name such as <c>acme.quickbase.eu</c>.</summary>
    public string? Realm { get; set; }

    /// <summary>
    /// How to sign in. In configuration, set <c>UserToken</c>, <c>Ticket</c>, or <c>UserName</c> and <c>Password</c>; also
    /// <c>AppToken</c>. That password signs in again whenever a ticket expires, be it a configured one.
    /// </summary>
    public QuickbaseCredential? Credential { get; set; }

    /// <summary>Replaces the JSON API's origin alone. It wins over <see cref="VendorOptions.BaseAddress"/>.</summary>
    public Uri? JsonBaseAddress { get; set; }

    /// <summary>Replaces the XML API's origin alone, where passwords sign in too. It wins over the base address.</summary>
    public Uri? XmlBaseAddress { get; set; }

    /// <summary>Your names for tables and fields. In configuration, set <c>SchemaFile</c> to a path.</summary>
    public QuickbaseSchema? Schema { get; set; }

    /// <summary>The XML API's quota for each table or app, apart from the JSON one. The default is 10 requests a second.</summary>
    public RateLimit? XmlRateLimit { get; set; }

    /// <summary>How long a table's field list is kept once read. The default is 10 minutes; zero keeps nothing.</summary>
    public TimeSpan MetadataLifetime { get; set; } = TimeSpan.FromMinutes(10);

    /// <summary>The realm's quota for the audit log. The default is Quickbase's: 10 requests in 10 seconds.</summary>
    public RateLimit AuditRateLimit { get; set; } = new(10, TimeSpan.FromSeconds(10));

    /// <summary>The realm's quota for event summaries. The default is Quickbase's: 100 requests an hour.</summary>
    public RateLimit AnalyticsRateLimit { get; set; } = new(100, TimeSpan.FromHours(1));

    internal string RealmHost => (Realm!.Contains('.', StringComparison.Ordinal) ? Realm : $"{Realm}.quickbase.com").ToLowerInvariant();

    internal Uri JsonAddress => JsonBaseAddress ?? BaseAddress
        ?? new Uri(
            RealmHost.EndsWith(".quickbase.eu", StringComparison.Ordinal) ? "https://api.quickbase.eu" : "https://api.quickbase.com");

    internal Uri XmlAddress => XmlBaseAddress ?? BaseAddress ?? new Uri($"https://{RealmHost}");

    /// <inheritdoc/>
    protected override IReadOnlyList<object?> Destination => [Realm, JsonBaseAddress, XmlBaseAddress];

    /// <inheritdoc/>
    protected override void ClearCredentials() => Credential = null;

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        ArgumentNullException.ThrowIfNull(problems);
        if (FindRealmProblem() is { } problem)
        {
            problems.Add($"Realm {problem}");
        }

        if (JsonBaseAddress is not null && Addresses.FindProblem(JsonBaseAddress) is { } jsonProblem)
        {
            problems.Add($"JsonBaseAddress {jsonProblem}");
        }

        if (XmlBaseAddress is not null && Addresses.FindProblem(XmlBaseAddress) is { } xmlProblem)
        {
            problems.Add($"XmlBaseAddress {xmlProblem}");
        }

        if (Credential is null)
        {
            problems.Add("Credential is missing. Use QuickbaseCredential.UserToken, or set UserToken in configuration.");
        }

        if (AuditRateLimit is null || AnalyticsRateLimit is null)
        {
            problems.Add("AuditRateLimit and AnalyticsRateLimit cannot be null.");
        }

        if (MetadataLifetime < TimeSpan.Zero && MetadataLifetime != System.Threading.Timeout.InfiniteTimeSpan)
        {
            problems.Add("MetadataLifetime cannot be negative.");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        Realm = settings.GetString(nameof(Realm)) ?? Realm;
        JsonBaseAddress = settings.GetUri(nameof(JsonBaseAddress)) ?? JsonBaseAddress;
        XmlBaseAddress = settings.GetUri(nameof(XmlBaseAddress)) ?? XmlBaseAddress;
        Credential = ReadCredential(settings) ?? Credential;
        Credential = settings.GetString("AppToken") is { } appToken ? Credential?.WithAppToken(appToken) : Credential;
        AuditRateLimit = settings.GetRateLimit(nameof(AuditRateLimit)) ?? AuditRateLimit;
        AnalyticsRateLimit = settings.GetRateLimit(nameof(AnalyticsRateLimit)) ?? AnalyticsRateLimit;
        Schema = settings.GetString("SchemaFile") is { } path ? QuickbaseSchema.Load(path) : Schema;
        MetadataLifetime = settings.GetDuration(nameof(MetadataLifetime)) ?? MetadataLifetime;
        XmlRateLimit = settings.GetRateLimit(nameof(XmlRateLimit)) ?? XmlRateLimit;
    }

    private static QuickbaseCredential? ReadCredential(SettingsReader settings) =>
        (settings.GetString("UserToken"), settings.GetString("Ticket"), settings.GetString("UserName"), settings.GetString("Password")) switch
        {
            (null, null, null, null) => null,
            ({ } token, null, null, null) => QuickbaseCredential.UserToken(token),
            (null, { } ticket, null, null) => QuickbaseCredential.Ticket(ticket),
            (null, var ticket, { } name, { } password) =>
                TicketCredential.Lasting(name, TicketCredential.Check(password), settings.GetValue<int>("TicketHours") ?? 12, ticket),
            _ => throw new InvalidOperationException(
                "Quickbase's settings must hold just one of UserToken, Ticket, and UserName with Password. A Ticket may join the last."),
        };

    private string? FindRealmProblem() =>
        string.IsNullOrWhiteSpace(Realm) ? "is missing. It is the 'acme' of acme.quickbase.com."
        : Realm.Contains('/', StringComparison.Ordinal) ? "looks like a URL. Give only the host name, such as acme.quickbase.com."
        : Realm.Any(char.IsWhiteSpace) ? "holds white space. Remove it."
        : !Realm.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-') || Uri.CheckHostName(RealmHost) != UriHostNameType.Dns
            ? "is not a host name. Give 'acme' or 'acme.quickbase.com'."
        : null;
}
