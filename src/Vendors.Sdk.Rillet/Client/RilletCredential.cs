using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>How a client proves who it is to Rillet.</summary>
public sealed class RilletCredential
{
    private RilletCredential(SecretSource? key, OAuthCredential? oauth)
    {
        Key = key;
        OAuth = oauth;
    }

    internal SecretSource? Key { get; }

    internal OAuthCredential? OAuth { get; }

    /// <summary>A key from the organization's settings. It belongs to one environment.</summary>
    public static RilletCredential ApiKey(string key) => new(SecretSource.Fixed(HeaderRules.CheckToken(key, "API key", nameof(key))), null);

    /// <summary>An API key from a vault. It is fetched again every five minutes, and when it is refused.</summary>
    public static RilletCredential ApiKeyFrom(Func<CancellationToken, Task<string>> getKey) =>
        new(SecretSource.Token(getKey, "API key"), null);

    /// <summary>An app acting for a user, who signs in through <see cref="RilletClient.OAuth"/>.</summary>
    /// <param name="clientId">The app's client id.</param>
    /// <param name="clientSecret">Its secret; null for a public client.</param>
    /// <param name="store">Where the tokens are kept.</param>
    /// <param name="customer">Your own id for that user's connection.</param>
    public static RilletCredential AuthorizationCode(string clientId, string? clientSecret, TokenStore store, string customer) =>
        new(null, OAuthCredential.AuthorizationCode(clientId, clientSecret, store, customer));

    /// <summary>Acts for a customer whose tokens are in <see cref="VendorOptions.TokenStore"/>, which a factory fills in.</summary>
    public static RilletCredential AuthorizationCode(string clientId, string? clientSecret, string customer) =>
        new(null, OAuthCredential.AuthorizationCode(clientId, clientSecret, customer));

    /// <summary>Acts for a customer, with a secret that is fetched for each new token. The options' store is the default.</summary>
    public static RilletCredential AuthorizationCodeFrom(
        string clientId, Func<CancellationToken, Task<string>> getSecret, string customer, TokenStore? store = null) =>
        new(null, OAuthCredential.AuthorizationCodeFrom(clientId, getSecret, customer, store));

    /// <summary>Names the kind of credential, without its secret.</summary>
    public override string ToString() => OAuth?.ToString() ?? "Rillet API key";
}

/// <summary>Rillet's OAuth scopes.</summary>
public static class RilletScopes
{
    /// <summary>Reads records and reports.</summary>
    public const string Read = "read";

    /// <summary>Changes records.</summary>
    public const string Write = "write";
}
