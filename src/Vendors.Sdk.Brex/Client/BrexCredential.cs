using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>How a client proves who it is to Brex.</summary>
public sealed class BrexCredential
{
    private BrexCredential(SecretSource? token, OAuthCredential? oauth)
    {
        Token = token;
        OAuth = oauth;
    }

    internal SecretSource? Token { get; }

    internal OAuthCredential? OAuth { get; }

    /// <summary>A token that an admin made in the dashboard, for the company's own account.</summary>
    public static BrexCredential UserToken(string token) =>
        new(SecretSource.Fixed(HeaderRules.CheckToken(token, "user token", nameof(token))), null);

    /// <summary>A user token from a vault. It is fetched again every five minutes, and when it is refused.</summary>
    public static BrexCredential UserTokenFrom(Func<CancellationToken, Task<string>> getToken) =>
        new(SecretSource.Token(getToken, "user token"), null);

    /// <summary>A partner acting as itself, as referrals need.</summary>
    /// <param name="clientId">The partner's client id.</param>
    /// <param name="clientSecret">Its secret.</param>
    /// <param name="scopes">Values from <see cref="BrexScopes"/>.</param>
    /// <param name="store">Shares the token between processes. Without one it is shared within this process.</param>
    public static BrexCredential ClientCredentials(
        string clientId, string clientSecret, IEnumerable<string> scopes, TokenStore? store = null) =>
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

    /// <summary>Client credentials with a secret that is fetched for each new token. Clients that share this share its token.</summary>
    public static BrexCredential ClientCredentialsFrom(
        string clientId, Func<CancellationToken, Task<string>> getSecret, IEnumerable<string> scopes) =>
        new(null, OAuthCredential.ClientCredentialsFrom(clientId, getSecret, scopes));

    /// <summary>Acts for a customer whose tokens are in <see cref="VendorOptions.TokenStore"/>, which a factory fills in.</summary>
    public static BrexCredential AuthorizationCode(string clientId, string clientSecret, string customer) =>
        new(null, OAuthCredential.AuthorizationCode(
            clientId, clientSecret ?? throw new ArgumentNullException(nameof(clientSecret)), customer));

    /// <summary>Acts for a customer, with a secret that is fetched for each new token. The options' store is the default.</summary>
    public static BrexCredential AuthorizationCodeFrom(
        string clientId, Func<CancellationToken, Task<string>> getSecret, string customer, TokenStore? store = null) =>
        new(null, OAuthCredential.AuthorizationCodeFrom(clientId, getSecret, customer, store));

    /// <summary>Names the kind of credential, without its secret.</summary>
    public override string ToString() => OAuth?.ToString() ?? "Brex user token";
}
