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

    public string TokenType { get; init; } = "bearer";

    public bool RequiresPkceAndScope { get; init; }

    /// <summary>Whether an empty client secret means a client that has none, and sends only its id, in the form.</summary>
    public bool HasPublicClients { get; init; }

    /// <summary>Whether a refresh also ends the access token that came with the refresh token.</summary>
    public bool RefreshEndsAccessToken { get; init; }

    /// <summary>For how long a used refresh token is answered with 409.</summary>
    public TimeSpan ReuseConflictsFor { get; init; }

    /// <summary>Whether a scope may be had, given the grant type and the scope.</summary>
    public Func<string, string, bool> AllowsScope { get; init; } = (_, _) => true;
}

/// <summary>One consent, or one client-credentials token. Every token made from it dies with it.</summary>
internal sealed class SandboxGrant(string[] scopes, bool isUser)
{
    public string[] Scopes => scopes;

    public bool IsUser => isUser;

    public bool IsRevoked { get; set; }

    public string? AccessToken { get; set; }
}
