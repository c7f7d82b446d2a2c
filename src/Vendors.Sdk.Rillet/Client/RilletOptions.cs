using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>Which of Rillet's systems to call.</summary>
public enum RilletEnvironment
{
    /// <summary>The real books.</summary>
    Production,

    /// <summary>Rillet's hosted test system, which has its own keys.</summary>
    Sandbox,
}

/// <summary>The settings of a <see cref="RilletClient"/>.</summary>
public sealed class RilletOptions : VendorOptions
{
    /// <summary>The organization's API key. Set this or <see cref="Credential"/>.</summary>
    public string? ApiKey { get; set; }

    /// <summary>How to authenticate, in place of <see cref="ApiKey"/>.</summary>
    public RilletCredential? Credential { get; set; }

    /// <summary>Production, the default, or Rillet's sandbox. <see cref="VendorOptions.BaseAddress"/> overrides it.</summary>
    public RilletEnvironment Environment { get; set; }

    /// <summary>Replaces the OAuth issuer, which is otherwise the API's origin.</summary>
    public Uri? Authority { get; set; }

    /// <summary>How far a sync reaches back before its checkpoint, for changes that commit late. The default is five minutes.</summary>
    public TimeSpan SyncOverlap { get; set; } = TimeSpan.FromMinutes(5);

    internal Uri ApiAddress =>
        BaseAddress ?? new Uri(Environment == RilletEnvironment.Sandbox ? "https://sandbox.api.rillet.com" : "https://api.rillet.com");

    internal OAuthServer OAuthServer => new(Authority ?? ApiAddress)
    {
        AuthorizePath = "/oauth2/authorize",
        TokenPath = "/oauth2/token",
        RevokePath = "/oauth2/revoke",
        DiscoveryPath = null,
    };

    /// <inheritdoc/>
    protected override IReadOnlyList<object?> Destination => [ApiAddress, Authority];

    /// <inheritdoc/>
    protected override void ClearCredentials()
    {
        Credential = null;
        ApiKey = null;
    }

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        if (string.IsNullOrWhiteSpace(ApiKey) == (Credential is null))
        {
            problems.Add("Exactly one of ApiKey and Credential is required.");
        }
        else if (Credential is null && HeaderRules.FindTokenProblem(ApiKey) is { } keyProblem)
        {
            problems.Add($"ApiKey {keyProblem}");
        }

        if (!Enum.IsDefined(Environment))
        {
            problems.Add("Environment must be Production or Sandbox.");
        }

        if (Authority is not null && Addresses.FindProblem(Authority) is { } problem)
        {
            problems.Add($"Authority {problem}");
        }

        if (SyncOverlap < TimeSpan.FromSeconds(1))
        {
            problems.Add("SyncOverlap must be at least a second.");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        ApiKey = settings.GetString(nameof(ApiKey)) ?? ApiKey;
        Environment = settings.GetEnum<RilletEnvironment>(nameof(Environment)) ?? Environment;
        Authority = settings.GetUri(nameof(Authority)) ?? Authority;
        SyncOverlap = settings.GetDuration(nameof(SyncOverlap)) ?? SyncOverlap;
    }
}
