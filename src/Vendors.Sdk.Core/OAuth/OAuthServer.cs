namespace Vendors.Sdk.Authoring;

/// <summary>A vendor's authorization server. Paths are appended to the issuer, and serve when discovery gives no answer.</summary>
/// <param name="Issuer">The server's base address.</param>
public sealed record OAuthServer(Uri Issuer)
{
    /// <summary>Where users sign in.</summary>
    public string AuthorizePath { get; init; } = "/v1/authorize";

    /// <summary>Where tokens are granted.</summary>
    public string TokenPath { get; init; } = "/v1/token";

    /// <summary>Where tokens are revoked.</summary>
    public string RevokePath { get; init; } = "/v1/revoke";

    /// <summary>Whether the server can revoke a token at all.</summary>
    public bool CanRevoke { get; init; } = true;

    /// <summary>Whether the server refuses a sign-in that lacks PKCE or names no scope.</summary>
    public bool RequiresPkceAndScope { get; init; }

    /// <summary>Where the OpenID configuration is. Null turns discovery off.</summary>
    public string? DiscoveryPath { get; init; } = "/.well-known/openid-configuration";

    /// <summary>Sends the client's secret in the form instead of by HTTP Basic.</summary>
    public bool SecretInBody { get; init; }

    /// <summary>How long an access token lasts when the reply does not say. If null, it is used until refused.</summary>
    public TimeSpan? DefaultLifetime { get; init; }

    /// <summary>What a sign-in asks for when the caller names no scopes.</summary>
    public IReadOnlyList<string> DefaultScopes { get; init; } = [];

    /// <summary>Tells this environment's tokens from another's. It is stored with them, so its form must not change.</summary>
    internal string Name => Issuer.AbsoluteUri.TrimEnd('/');

    internal Uri At(string path) => new(Name + path);
}
