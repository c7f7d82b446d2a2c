using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

/// <summary>How a client proves who it is to Airtable.</summary>
public sealed class AirtableCredential
{
    // "pat", 14 characters, a dot and a long secret.
    private const int TokenIdLength = 17;
    private const int ShortestLikelySecret = 32;

    private AirtableCredential()
    {
    }

    internal SecretSource? Token { get; private init; }

    /// <summary>Why the text is surely no token. It is sent all the same, but does not replace a token that works.</summary>
    internal string? Flaw { get; private init; }

    /// <summary>What looks wrong about the token, to be said only once Airtable has refused it.</summary>
    internal string? Doubt { get; private init; }

    internal OAuthCredential? OAuth { get; private init; }

    /// <summary>A personal access token, of a user or a service account. Its form is not checked, since Airtable may change it.</summary>
    public static AirtableCredential UserToken(string token)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(token);

        // A header cannot carry the line break that ends a file.
        string trimmed = token.Trim('\r', '\n', '\t');
        return new() { Token = SecretSource.Fixed(trimmed), Doubt = FindDoubt(token), Flaw = HeaderRules.FindTokenProblem(trimmed) };
    }

    /// <summary>A personal access token from a vault. It is fetched again every five minutes, and when it is refused.</summary>
    public static AirtableCredential UserTokenFrom(Func<CancellationToken, Task<string>> getToken) =>
        new() { Token = SecretSource.Token(getToken, "token") };

    /// <summary>An integration acting for a user, who signs in through <see cref="AirtableClient.OAuth"/>.</summary>
    /// <param name="clientId">The integration's client id.</param>
    /// <param name="clientSecret">Its secret, or null if it has none.</param>
    /// <param name="store">Where the rotating tokens are kept. Every process must use the same one.</param>
    /// <param name="customer">Your own id for the user.</param>
    public static AirtableCredential AuthorizationCode(string clientId, string? clientSecret, TokenStore store, string customer) =>
        new() { OAuth = OAuthCredential.AuthorizationCode(clientId, clientSecret, store, customer) };

    /// <summary>Acts for a customer whose tokens are in <see cref="VendorOptions.TokenStore"/>, which a factory fills in.</summary>
    public static AirtableCredential AuthorizationCode(string clientId, string? clientSecret, string customer) =>
        new() { OAuth = OAuthCredential.AuthorizationCode(clientId, clientSecret, customer) };

    /// <summary>Acts for a customer, with a secret that is fetched for each new token. The options' store is the default.</summary>
    public static AirtableCredential AuthorizationCodeFrom(
        string clientId, Func<CancellationToken, Task<string>> getSecret, string customer, TokenStore? store = null) =>
        new() { OAuth = OAuthCredential.AuthorizationCodeFrom(clientId, getSecret, customer, store) };

    /// <summary>Names the kind of credential, without its secret.</summary>
    public override string ToString() => OAuth?.ToString() ?? "Airtable personal token";

    private static string? FindDoubt(string token)
    {
        if (token.Any(char.IsWhiteSpace))
        {
            return "The token holds white space, such as a space or a line break copied along with it. Remove that.";
        }

        if (token.StartsWith("key", StringComparison.Ordinal))
        {
            return "The token looks like an API key (key...), and Airtable retired those in February 2024. Create a personal access token.";
        }

        return token.StartsWith("pat", StringComparison.Ordinal) && token.Length <= TokenIdLength + ShortestLikelySecret
            ? "The token looks cut short: a whole one has a dot and a long secret after its id, and is shown only when it is created."
            : null;
    }
}
