using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

/// <summary>How a client proves who it is to ABC. Its sandbox and production issue separate ids and secrets.</summary>
public sealed class AbcCredential
{
    private AbcCredential(OAuthCredential oauth, bool isAggregator = false)
    {
        OAuth = oauth;
        IsAggregator = isAggregator;
    }

    internal OAuthCredential OAuth { get; }

    internal bool IsAggregator { get; }

    /// <summary>A business's own application, bound to its accounts. It can have every scope but offline access.</summary>
    /// <param name="clientId">The application's id.</param>
    /// <param name="clientSecret">Its secret.</param>
    /// <param name="scopes">Values from <see cref="AbcScopes"/>.</param>
    /// <param name="store">Shares the token between processes. Without one it is shared within this process.</param>
    public static AbcCredential ClientCredentials(
        string clientId, string clientSecret, IEnumerable<string> scopes, TokenStore? store = null) =>
        new(OAuthCredential.ClientCredentials(clientId, clientSecret, scopes, store));

    /// <summary>Software for many customers, acting as itself. It reaches branches, the catalog and webhooks, but no account.</summary>
    /// <param name="clientId">The application's id.</param>
    /// <param name="clientSecret">Its secret.</param>
    /// <param name="scopes">Values from <see cref="AbcScopes"/>. Default: <see cref="AbcScopes.ForAggregator"/>.</param>
    /// <param name="store">Shares the token between processes. Without one it is shared within this process.</param>
    public static AbcCredential AggregatorClientCredentials(
        string clientId, string clientSecret, IEnumerable<string>? scopes = null, TokenStore? store = null) =>
        new(OAuthCredential.ClientCredentials(clientId, clientSecret, scopes ?? AbcScopes.ForAggregator, store), isAggregator: true);

    /// <summary>An application acting for a customer, who signs in through <see cref="AbcClient.OAuth"/>.</summary>
    /// <param name="clientId">The application's id.</param>
    /// <param name="clientSecret">Its secret, which ABC wants with PKCE too.</param>
    /// <param name="store">Where the rotating tokens are kept.</param>
    /// <param name="customer">Your own id for the customer.</param>
    public static AbcCredential AuthorizationCode(string clientId, string clientSecret, TokenStore store, string customer)
    {
        ArgumentNullException.ThrowIfNull(clientSecret);
        return new(OAuthCredential.AuthorizationCode(clientId, clientSecret, store, customer));
    }

    /// <summary>Client credentials with a secret that is fetched for each new token. Clients that share this share its token.</summary>
    public static AbcCredential ClientCredentialsFrom(
        string clientId, Func<CancellationToken, Task<string>> getSecret, IEnumerable<string> scopes) =>
        new(OAuthCredential.ClientCredentialsFrom(clientId, getSecret, scopes));

    /// <summary>An aggregator's client credentials, with a secret that is fetched for each new token.</summary>
    public static AbcCredential AggregatorClientCredentialsFrom(
        string clientId, Func<CancellationToken, Task<string>> getSecret, IEnumerable<string>? scopes = null) =>
        new(OAuthCredential.ClientCredentialsFrom(clientId, getSecret, scopes ?? AbcScopes.ForAggregator), isAggregator: true);

    /// <summary>Acts for a customer whose tokens are in <see cref="VendorOptions.TokenStore"/>, which a factory fills in.</summary>
    public static AbcCredential AuthorizationCode(string clientId, string clientSecret, string customer) =>
        new(OAuthCredential.AuthorizationCode(
            clientId, clientSecret ?? throw new ArgumentNullException(nameof(clientSecret)), customer));

    /// <summary>Acts for a customer, with a secret that is fetched for each new token. The options' store is the default.</summary>
    public static AbcCredential AuthorizationCodeFrom(
        string clientId, Func<CancellationToken, Task<string>> getSecret, string customer, TokenStore? store = null) =>
        new(OAuthCredential.AuthorizationCodeFrom(clientId, getSecret, customer, store));

    /// <summary>Names the kind of credential, without its secret.</summary>
    public override string ToString() => OAuth.ToString();
}
