using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>How a client proves who it is to Brex.</summary>
public sealed class BrexCredential
{
    private BrexCredential(string? token, OAuthCredential? oauth)
    {
        Token = token;
        OAuth = oauth;
    }

    internal string? Token { get; }

    internal OAuthCredential? OAuth { get; }

    /// <summary>A token that an admin made in the dashboard, for the company's own account.</summary>
    public static BrexCredential UserToken(string token) => new(HeaderRules.CheckToken(token, "user token", nameof(token)), null);

    /// <summary>A partner acting as itself, as referrals need.</summary>
    /// <param name="clientId">The partner's client id.</param>
    /// <param name="clientSecret">Its secret.</param>
    /// <param name="scopes">Values from <see cref="BrexScopes"/>.</param>
    /// <param name="store">Shares the token between processes. Without one it is shared within this process.</param>
    public static BrexCredential ClientCredentials(string clientId, string clientSecret, IEnumerable<string> scopes, TokenStore? store = null) =>
        new(null, OAuthCredential.ClientCredentials(clientId, clientSecret, scopes, store));

    /// <summary>A partner acting for a customer, who signs in through <see cref="BrexClient.OAuth"/>.</summary>
    /// <param name="clientId">The partner's client id.</param>
    /// <param name="clientSecret">Its secret.</param>
    /// <param name="store">Where the rotating tokens are kept.</param>
    /// <param name="customer">Your own id for the customer's Brex account.</param>
    public static BrexCredential AuthorizationCode(string clientId, string clientSecret, TokenStore store, string customer)
    {
        ArgumentNullException.ThrowIfNull(clientSecret);
        return new(null, OAuthCredential.AuthorizationCode(clientId, clientSecret, store, customer));
    }

    /// <summary>Names the kind of credential, without its secret.</summary>
    public override string ToString() => OAuth?.ToString() ?? "Brex user token";
}
