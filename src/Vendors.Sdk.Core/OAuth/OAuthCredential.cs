using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk.Authoring;

/// <summary>An app's OAuth identity and how it gets tokens. A vendor's own credential type holds one.</summary>
public sealed class OAuthCredential
{
    private OAuthCredential(string clientId, SecretSource? clientSecret, string[] scopes, TokenStore? store, string? customer)
    {
        ClientId = HeaderRules.CheckToken(clientId, "client id", nameof(clientId));
        ClientSecret = clientSecret;
        Scopes = scopes;
        Store = store;
        Customer = customer;
    }

    /// <summary>The app's id.</summary>
    public string ClientId { get; }

    /// <summary>Whose tokens these are. Null for client credentials.</summary>
    public string? Customer { get; }

    internal SecretSource? ClientSecret { get; }

    internal string[] Scopes { get; }

    internal TokenStore? Store { get; }

    /// <summary>The app acts as itself. Without a store, its token is shared within the process.</summary>
    public static OAuthCredential ClientCredentials(
        string clientId, string clientSecret, IEnumerable<string> scopes, TokenStore? store = null)
    {
        ArgumentNullException.ThrowIfNull(clientSecret);
        return new(clientId, Fixed(clientSecret), CheckScopes(scopes), store, null);
    }

    /// <summary>The app acts for a customer who has signed in. The secret is null for a public client.</summary>
    public static OAuthCredential AuthorizationCode(string clientId, string? clientSecret, TokenStore store, string customer)
    {
        ArgumentNullException.ThrowIfNull(store);
        ArgumentException.ThrowIfNullOrWhiteSpace(customer);
        return new(clientId, Fixed(clientSecret), [], store, customer);
    }

    /// <summary>The app acts as itself, with a secret that is fetched for each token. Clients that share this share its token.</summary>
    public static OAuthCredential ClientCredentialsFrom(
        string clientId, Func<CancellationToken, Task<string>> getSecret, IEnumerable<string> scopes) =>
        new(clientId, SecretSource.Token(getSecret, "client secret"), CheckScopes(scopes), new MemoryTokenStore(), null);

    /// <summary>The app acts for a customer, whose tokens are in <see cref="VendorOptions.TokenStore"/>.</summary>
    public static OAuthCredential AuthorizationCode(string clientId, string? clientSecret, string customer)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(customer);
        return new(clientId, Fixed(clientSecret), [], null, customer);
    }

    /// <summary>The app acts for a customer, with a secret that is fetched for each token. The options' store is the default.</summary>
    public static OAuthCredential AuthorizationCodeFrom(
        string clientId, Func<CancellationToken, Task<string>> getSecret, string customer, TokenStore? store)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(customer);
        return new(clientId, SecretSource.Token(getSecret, "client secret"), [], store, customer);
    }

    /// <summary>Names the grant and the app, without the secret.</summary>
    public override string ToString() => $"OAuth {(Customer is null ? "client credentials" : "authorization code")} for {ClientId}";

    internal static string[] CheckScopes(IEnumerable<string> scopes)
    {
        ArgumentNullException.ThrowIfNull(scopes);
        return [.. scopes.Select(scope => HeaderRules.CheckToken(scope, "scope", nameof(scopes))).Distinct()];
    }

    /// <summary>
    /// The vendor and client id are in every key, so that one store can serve all without a token going to the wrong one. Saved
    /// tokens are found by this, so its form must not change.
    /// </summary>
    internal string StoreKey(string vendor, OAuthServer server)
    {
        string app = $"{vendor}:{Uri.EscapeDataString(ClientId)}";
        if (Customer is not null)
        {
            return $"{app}:user:{Customer}";
        }

        // With the secret in it, a client that has the wrong one cannot borrow another's token.
        string grant = string.Join('\0', [server.Issuer.AbsoluteUri, ClientSecret?.Identity, .. Scopes.Order(StringComparer.Ordinal)]);
        return $"{app}:app:{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(grant)), 0, 16)}";
    }

    /// <summary>Where the token goes while another environment's is under <see cref="StoreKey"/>. Its form is fixed too.</summary>
    internal string SpareKey(string vendor, OAuthServer server) =>
        $"{vendor}:{Uri.EscapeDataString(ClientId)}:at:{Uri.EscapeDataString(server.Name)}:user:{Customer}";

    private static SecretSource? Fixed(string? clientSecret) =>
        clientSecret is null ? null : SecretSource.Fixed(HeaderRules.CheckToken(clientSecret, "client secret", nameof(clientSecret)));
}
