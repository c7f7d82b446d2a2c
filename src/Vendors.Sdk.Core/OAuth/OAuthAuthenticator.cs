using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Authoring;

/// <summary>Puts OAuth tokens on a vendor's requests. A profile calls its two methods, and the client offers its session.</summary>
public sealed class OAuthAuthenticator
{
    // One for each clock, since a token's expiry means nothing on another.
    private static readonly ConditionalWeakTable<TimeProvider, MemoryTokenStore> ProcessStores = [];

    private readonly TokenKeeper _keeper;
    private readonly StoreAccess _access;

    /// <summary>Creates one for a client. It sends nothing until a token is needed.</summary>
    /// <param name="vendor">The vendor's name, which is part of each stored token's key.</param>
    /// <param name="server">The vendor's authorization server.</param>
    /// <param name="credential">The app and its grant.</param>
    /// <param name="options">The client's frozen options.</param>
    /// <param name="httpClient">The client's <see cref="HttpClient"/>, if it was given one.</param>
    public OAuthAuthenticator(string vendor, OAuthServer server, OAuthCredential credential, VendorOptions options, HttpClient? httpClient)
    {
        ArgumentNullException.ThrowIfNull(server);
        ArgumentNullException.ThrowIfNull(credential);
        ArgumentNullException.ThrowIfNull(options);
        if (Addresses.FindProblem(server.Issuer) is { } problem)
        {
            throw new ArgumentException($"The OAuth issuer {problem}", nameof(server));
        }

        TokenStore? named = credential.Store ?? options.TokenStore;
        if (named is null && credential.Customer is not null)
        {
            throw new ArgumentException(
                "A customer's tokens need a store. Give the credential one, set TokenStore, or register one for the factory.",
                nameof(options));
        }

        TokenStore store = named ?? ProcessStores.GetValue(options.TimeProvider, static clock => new(clock));
        _access = new StoreAccess(
            new OAuthProtocol(vendor, server, credential, options, httpClient), store, credential.StoreKey(vendor, server));
        _keeper = TokenKeepers.For(store, $"{server.Name} {_access.Key}", options.TimeProvider);
        Grant = (store.Identity, server.Name, _access.Key);
        Session = new OAuthSession(_keeper, _access);
    }

    /// <summary>Signing in and out, for the client to offer as <c>OAuth</c>.</summary>
    public OAuthSession Session { get; }

    /// <summary>The same for all clients on one grant, for <see cref="VendorProfile.SharingKey"/>.</summary>
    public object Grant { get; }

    /// <summary>Gives an attempt a current bearer token. Call it from <see cref="VendorProfile.PrepareAsync"/>.</summary>
    public async ValueTask AuthorizeAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(attempt);
        OAuthToken token = await _keeper.GetAsync(_access, cancellationToken).ConfigureAwait(false);
        attempt.Credential = token;
        attempt.Authorize("Bearer", token.AccessToken);
    }

    /// <summary>
    /// Drops the token that an attempt used, so that the next gets a new one. Call it from
    /// <see cref="VendorProfile.RenewCredentialAsync"/>, and return its result.
    /// </summary>
    public bool Refuse(Attempt refused)
    {
        ArgumentNullException.ThrowIfNull(refused);
        if (refused.Credential is not OAuthToken token)
        {
            return false;
        }

        _keeper.Refuse(token);
        return true;
    }
}
