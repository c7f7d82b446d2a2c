namespace Vendors.Sdk.Testing;

/// <summary>How one vendor's authorization server differs from another's.</summary>
/// <param name="BasePath">The issuer's path, such as <c>/oauth2/default</c>.</param>
/// <param name="SecretInBody">Whether the client's secret must come in the form, or else by HTTP Basic.</param>
internal sealed record IssuerRules(string BasePath, bool SecretInBody)
{
    public string AuthorizePath { get; init; } = "/v1/authorize";

    public string TokenPath { get; init; } = "/v1/token";

    public string RevokePath { get; init; } = "/v1/revoke";

    public int MinStateLength { get; init; } = 1;

    /// <summary>The scope without which no refresh token is given; null if one always is.</summary>
    public string? OfflineScope { get; init; } = "offline_access";

    public bool CodeReplyHasExpiry { get; init; } = true;

    /// <summary>Whether a scope may be had, given the grant type and the scope.</summary>
    public Func<string, string, bool> AllowsScope { get; init; } = (_, _) => true;
}

/// <summary>One consent, or one client-credentials token. Every token made from it dies with it.</summary>
internal sealed class SandboxGrant(string[] scopes, bool isUser)
{
    public string[] Scopes => scopes;

    public bool IsUser => isUser;

    public bool IsRevoked { get; set; }
}
