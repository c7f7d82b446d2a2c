using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>The settings of a <see cref="QuickbaseClient"/>. The default quota is 100 requests in 10 seconds for each token.</summary>
public sealed class QuickbaseOptions : VendorOptions
{
    /// <summary>The realm: <c>acme</c>, or a whole host name such as <c>acme.quickbase.eu</c>.</summary>
    public string? Realm { get; set; }

    /// <summary>How to sign in. In configuration, set <c>UserToken</c>.</summary>
    public QuickbaseCredential? Credential { get; set; }

    /// <summary>Your names for tables and fields. In configuration, set <c>SchemaFile</c> to a path.</summary>
    public QuickbaseSchema? Schema { get; set; }

    /// <summary>How long a table's field list is kept once read. The default is 10 minutes; zero keeps nothing.</summary>
    public TimeSpan MetadataLifetime { get; set; } = TimeSpan.FromMinutes(10);

    internal string RealmHost => (Realm!.Contains('.', StringComparison.Ordinal) ? Realm : $"{Realm}.quickbase.com").ToLowerInvariant();

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        ArgumentNullException.ThrowIfNull(problems);
        if (FindRealmProblem() is { } problem)
        {
            problems.Add($"Realm {problem}");
        }

        if (Credential is null)
        {
            problems.Add("Credential is missing. Use QuickbaseCredential.UserToken, or set UserToken in configuration.");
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
        Credential = settings.GetString("UserToken") is { } token ? QuickbaseCredential.UserToken(token) : Credential;
        Schema = settings.GetString("SchemaFile") is { } path ? QuickbaseSchema.Load(path) : Schema;
        MetadataLifetime = settings.GetDuration(nameof(MetadataLifetime)) ?? MetadataLifetime;
    }

    private string? FindRealmProblem() =>
        string.IsNullOrWhiteSpace(Realm) ? "is missing. It is the 'acme' of acme.quickbase.com."
        : Realm.Contains('/', StringComparison.Ordinal) ? "looks like a URL. Give only the host name, such as acme.quickbase.com."
        : Realm.Any(char.IsWhiteSpace) ? "holds white space. Remove it."
        : !Realm.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-') || Uri.CheckHostName(RealmHost) != UriHostNameType.Dns
            ? "is not a host name. Give 'acme' or 'acme.quickbase.com'."
        : null;
}
