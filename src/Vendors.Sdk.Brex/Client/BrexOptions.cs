using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>Which of Brex's systems to call.</summary>
public enum BrexEnvironment
{
    /// <summary>Real accounts and real money.</summary>
    Production,

    /// <summary>For partners only. It refuses customers' tokens, and Brex may wipe it.</summary>
    Staging,
}

/// <summary>The settings of a <see cref="BrexClient"/>.</summary>
public sealed class BrexOptions : VendorOptions
{
    /// <summary>
    /// How to authenticate. Required. In configuration: <c>UserToken</c>, or <c>ClientId</c>, <c>ClientSecret</c> and <c>Scopes</c>.
    /// </summary>
    public BrexCredential? Credential { get; set; }

    /// <summary>
    /// Production, the default, or staging. <see cref="VendorOptions.BaseAddress"/> and <see cref="Authority"/> override it.
    /// </summary>
    public BrexEnvironment Environment { get; set; }

    /// <summary>Replaces the OAuth issuer, path included, such as <c>https://accounts-api.brex.com/oauth2/default</c>.</summary>
    public Uri? Authority { get; set; }

    /// <summary>Calls the API at the host that it had before 2026.</summary>
    public bool UseFormerApiHost { get; set; }

    /// <summary>
    /// Uses the OAuth server of partners who joined before 17 November 2022. An <see cref="Authority"/> is then its origin.
    /// </summary>
    public bool UseFormerAuthority { get; set; }

    /// <summary>How far a sync reaches back before its checkpoint, for changes that commit late. The default is five minutes.</summary>
    public TimeSpan SyncOverlap { get; set; } = TimeSpan.FromMinutes(5);

    internal Uri ApiAddress => BaseAddress ?? new Uri((Environment, UseFormerApiHost) switch
    {
        (BrexEnvironment.Staging, false) => "https://api-staging.brex.com",
        (BrexEnvironment.Staging, true) => "https://platform.staging.brexapps.com",
        (_, false) => "https://api.brex.com",
        (_, true) => "https://platform.brexapis.com",
    });

    internal OAuthServer OAuthServer
    {
        get
        {
            Uri issuer = Authority ?? new Uri((Environment, UseFormerAuthority) switch
            {
                (BrexEnvironment.Staging, false) => "https://accounts-api.staging.brexapps.com/oauth2/default",
                (BrexEnvironment.Staging, true) => "https://accounts.staging.brexapps.com",
                (_, false) => "https://accounts-api.brex.com/oauth2/default",
                (_, true) => "https://accounts.brex.com",
            });
            var server = new OAuthServer(issuer) { SecretInBody = true, DefaultLifetime = TimeSpan.FromHours(1) };
            return UseFormerAuthority
                ? server with { AuthorizePath = "/oauth2/v1/auth", TokenPath = "/oauth2/v1/token", RevokePath = "/oauth2/v1/token/revocation" }
                : server;
        }
    }

    /// <inheritdoc/>
    protected override IReadOnlyList<object?> Destination => [ApiAddress, OAuthServer.Issuer];

    /// <inheritdoc/>
    protected override void ClearCredentials() => Credential = null;

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        if (Credential is null)
        {
            problems.Add("Credential is required. Use BrexCredential, or configure UserToken, or ClientId and ClientSecret.");
        }

        if (!Enum.IsDefined(Environment))
        {
            problems.Add("Environment must be Production or Staging.");
        }

        if (SyncOverlap < TimeSpan.FromSeconds(1))
        {
            problems.Add("SyncOverlap must be at least a second.");
        }

        if (Authority is not null && Addresses.FindProblem(Authority) is { } problem)
        {
            problems.Add($"Authority {problem}");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        Environment = settings.GetEnum<BrexEnvironment>(nameof(Environment)) ?? Environment;
        Authority = settings.GetUri(nameof(Authority)) ?? Authority;
        SyncOverlap = settings.GetDuration(nameof(SyncOverlap)) ?? SyncOverlap;
        UseFormerApiHost = settings.GetValue<bool>(nameof(UseFormerApiHost)) ?? UseFormerApiHost;
        UseFormerAuthority = settings.GetValue<bool>(nameof(UseFormerAuthority)) ?? UseFormerAuthority;
        Credential = (settings.GetString("UserToken"), settings.GetString("ClientId")) switch
        {
            (null, null) => Credential,
            ({ } token, null) => BrexCredential.UserToken(token),
            (null, { } id) => BrexCredential.ClientCredentials(id, settings.GetString("ClientSecret") ?? "", settings.GetList("Scopes")),
            _ => throw new InvalidOperationException("The Brex settings have both UserToken and ClientId. Keep one."),
        };
    }
}
