using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

/// <summary>Which of ABC's systems to call.</summary>
public enum AbcEnvironment
{
    /// <summary>Real accounts and real orders.</summary>
    Production,

    /// <summary>ABC's hosted test system, with its own credentials and lower quotas.</summary>
    Sandbox,
}

/// <summary>The settings of an <see cref="AbcClient"/>. A <see cref="VendorOptions.RateLimit"/> applies to each API family apart.</summary>
public sealed class AbcOptions : VendorOptions
{
    private const string SandboxHost = "partners-sb.abcsupply.com";

    /// <summary>How to authenticate. Required. In configuration: <c>ClientId</c>, <c>ClientSecret</c>, <c>Scopes</c> and
    /// <c>Aggregator</c>.</summary>
    public AbcCredential? Credential { get; set; }

    /// <summary>
    /// Production, the default, or sandbox. <see cref="VendorOptions.BaseAddress"/> and <see cref="Authority"/> override it.
    /// </summary>
    public AbcEnvironment Environment { get; set; }

    /// <summary>Replaces the OAuth issuer, path included. The client adds <c>/v1/token</c> and <c>/v1/authorize</c>.</summary>
    public Uri? Authority { get; set; }

    /// <summary>
    /// The most rows to ask for in one page. By default it is each listing's own largest, which is 1,000 for the catalog. A listing
    /// also lowers it by itself when pages of over 100 rows time out.
    /// </summary>
    public int? MaxPageSize { get; set; }

    internal bool IsSandbox => Environment == AbcEnvironment.Sandbox || BaseAddress?.Host == SandboxHost;

    internal Uri ApiAddress => BaseAddress ?? new Uri(IsSandbox ? $"https://{SandboxHost}" : "https://partners.abcsupply.com");

    internal OAuthServer OAuthServer => new(Authority ?? new Uri(IsSandbox
        ? "https://sandbox.auth.partners.abcsupply.com/oauth2/aus1vp07knpuqf6Xz0h8"
        : "https://auth.partners.abcsupply.com/oauth2/ausvvp0xuwGKLenYy357"))
    {
        DiscoveryPath = null,
        DefaultLifetime = TimeSpan.FromMinutes(30),
        DefaultScopes = AbcScopes.ForUser,
    };

    /// <inheritdoc/>
    protected override IReadOnlyList<object?> Destination => [ApiAddress, OAuthServer.Issuer];

    /// <inheritdoc/>
    protected override void ClearCredentials() => Credential = null;

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        if (Credential is null)
        {
            problems.Add("Credential is required. Use AbcCredential, or configure ClientId, ClientSecret and Scopes.");
        }

        if (!Enum.IsDefined(Environment))
        {
            problems.Add("Environment must be Production or Sandbox.");
        }

        if (MaxPageSize < 1)
        {
            problems.Add("MaxPageSize must be at least 1.");
        }

        if (Authority is not null && Addresses.FindProblem(Authority) is { } problem)
        {
            problems.Add($"Authority {problem}");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        Environment = settings.GetEnum<AbcEnvironment>(nameof(Environment)) ?? Environment;
        Authority = settings.GetUri(nameof(Authority)) ?? Authority;
        MaxPageSize = settings.GetValue<int>(nameof(MaxPageSize)) ?? MaxPageSize;
        if (settings.GetString("ClientId") is { } id)
        {
            string secret = settings.GetString("ClientSecret") ?? "";
            IReadOnlyList<string> scopes = settings.GetList("Scopes");
            Credential = settings.GetValue<bool>("Aggregator") == true
                ? AbcCredential.AggregatorClientCredentials(id, secret, scopes.Count > 0 ? scopes : null)
                : AbcCredential.ClientCredentials(id, secret, scopes);
        }
    }
}
