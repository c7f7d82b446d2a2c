using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Airtable;

/// <summary>
/// The settings of an <see cref="AirtableClient"/>. <see cref="VendorOptions.RateLimit"/> is each base's, 5 a second by default.
/// <see cref="VendorOptions.BaseAddress"/> replaces all of Airtable's hosts.
/// </summary>
public sealed class AirtableOptions : VendorOptions
{
    /// <summary>How to authenticate. Required. In configuration: <c>UserToken</c>.</summary>
    public AirtableCredential? Credential { get; set; }

    /// <summary>The token's limit over all bases together. The default is Airtable's, 50 a second.</summary>
    public RateLimit? TokenRateLimit { get; set; }

    /// <summary>Replaces the OAuth issuer, path included, such as <c>https://airtable.com/oauth2</c>.</summary>
    public Uri? Authority { get; set; }

    /// <summary>Your names for tables and fields. In configuration, set <c>SchemaFile</c> to a path.</summary>
    public TableSchema? Schema { get; set; }

    /// <summary>How long a base's tables and fields are trusted before they are read again. The default is 10 minutes.</summary>
    public TimeSpan MetadataLifetime { get; set; } = TimeSpan.FromMinutes(10);

    internal OAuthServer OAuthServer => new(Authority ?? new Uri($"{BaseAddress?.AbsoluteUri.TrimEnd('/') ?? AirtableProfile.Site}/oauth2"))
    {
        DiscoveryPath = null,
        CanRevoke = false,
        RequiresPkceAndScope = true,
        DefaultLifetime = TimeSpan.FromHours(1),
    };

    /// <inheritdoc/>
    protected override IReadOnlyList<object?> Destination => [Authority];

    /// <inheritdoc/>
    protected override void ClearCredentials() => Credential = null;

    /// <inheritdoc/>
    protected override string? FindReloadProblem() => Credential?.Flaw is { } flaw ? $"UserToken {flaw}" : null;

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        if (Credential is null)
        {
            problems.Add("Credential is required. Use AirtableCredential, or configure UserToken.");
        }

        if (MetadataLifetime < TimeSpan.Zero && MetadataLifetime != System.Threading.Timeout.InfiniteTimeSpan)
        {
            problems.Add("MetadataLifetime cannot be negative.");
        }

        if (Authority is not null && Addresses.FindProblem(Authority) is { } problem)
        {
            problems.Add($"Authority {problem}");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        Authority = settings.GetUri(nameof(Authority)) ?? Authority;
        TokenRateLimit = settings.GetRateLimit(nameof(TokenRateLimit)) ?? TokenRateLimit;
        Schema = settings.GetString("SchemaFile") is { } path ? TableSchema.Load(path) : Schema;
        MetadataLifetime = settings.GetDuration(nameof(MetadataLifetime)) ?? MetadataLifetime;
        Credential = settings.GetString("UserToken") is { } token ? AirtableCredential.UserToken(token) : Credential;
    }
}
