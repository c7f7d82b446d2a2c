using System.Buffers.Text;
using System.Collections.Specialized;
using System.Security.Cryptography;
using System.Text;
using System.Web;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>A client's OAuth grant: signing its customer in and out, and its current token. A read-only client may use all of it.</summary>
public class OAuthSession
{
    private readonly (TokenKeeper Keeper, StoreAccess Access)? _parts;

    /// <summary>Creates a session for mocking.</summary>
    protected OAuthSession()
    {
    }

    internal OAuthSession(TokenKeeper keeper, StoreAccess access) => _parts = (keeper, access);

    /// <summary>
    /// The key of this grant's token in the <see cref="TokenStore"/>, unless another environment's token for the same client id and
    /// customer was there first.
    /// </summary>
    public virtual string StoreKey => Access.Key;

    private TokenKeeper Keeper => Parts.Keeper;

    private StoreAccess Access => Parts.Access;

    private (TokenKeeper Keeper, StoreAccess Access) Parts =>
        _parts ?? throw new InvalidOperationException("This session was created for mocking; override the member that was called.");

    /// <summary>Starts the authorization code flow, with PKCE and a random state. Send the user to the result's address.</summary>
    public virtual async Task<PendingSignIn> BeginSignInAsync(SignInOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        EnsureUserGrant();
        if (options.RedirectUri is not { IsAbsoluteUri: true, IsFile: false, Fragment: "" })
        {
            throw new ArgumentException("RedirectUri must be an absolute address without a fragment.", nameof(options));
        }

        string[] scopes = OAuthCredential.CheckScopes(options.Scopes is [] ? Access.Protocol.Server.DefaultScopes : options.Scopes);
        if (Access.Protocol.Server.RequiresPkceAndScope && (!options.UsePkce || scopes.Length == 0))
        {
            throw new ArgumentException($"{Access.Protocol.Vendor} needs at least one scope, and UsePkce left on.", nameof(options));
        }

        string state = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        string verifier = options.UsePkce ? Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32)) : "";
        var query = new OrderedDictionary<string, string>
        {
            ["client_id"] = Access.Protocol.Credential.ClientId,
            ["response_type"] = "code",
            ["redirect_uri"] = options.RedirectUri.OriginalString,
            ["scope"] = string.Join(' ', scopes),
            ["state"] = state,
            ["code_challenge"] = options.UsePkce ? Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(verifier))) : "",
            ["code_challenge_method"] = options.UsePkce ? "S256" : "",
        };
        if (options.ForceLogin)
        {
            query["prompt"] = "login";
        }

        foreach ((string name, string value) in options.Parameters ?? new Dictionary<string, string>())
        {
            bool isNew = query.TryAdd(name, value);
            if (!isNew)
            {
                throw new ArgumentException($"Parameters cannot replace '{name}'.", nameof(options));
            }
        }

        Uri endpoint = (await Access.Protocol.GetEndpointsAsync(cancellationToken).ConfigureAwait(false)).Authorize;
        string encoded = ApiRequest.Encode(query.Where(pair => !string.IsNullOrEmpty(pair.Value)));
        return new PendingSignIn
        {
            Url = new Uri($"{endpoint.AbsoluteUri}{(endpoint.Query.Length > 0 ? '&' : '?')}{encoded}"),
            State = state,
            CodeVerifier = verifier,
            RedirectUri = options.RedirectUri.OriginalString,
            Scopes = scopes,
        };
    }

    /// <summary>
    /// Checks the callback, exchanges its code and saves the token. Look at the token's scopes: a user may grant only some.
    /// </summary>
    /// <param name="pending">What <see cref="BeginSignInAsync"/> returned for this same browser.</param>
    /// <param name="callback">The address to which the browser came back, whole or from its path on.</param>
    /// <param name="cancellationToken">Cancels the exchange. A token that was granted is still saved.</param>
    /// <exception cref="VendorAuthenticationException">
    /// The state differs (<c>state_mismatch</c>), or the user or the vendor refused.
    /// </exception>
    /// <exception cref="TokenStoreException">The token could not be saved.</exception>
    public virtual async Task<OAuthToken> CompleteSignInAsync(
        PendingSignIn pending, Uri callback, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(pending);
        ArgumentNullException.ThrowIfNull(callback);
        ArgumentException.ThrowIfNullOrEmpty(pending.State);
        EnsureUserGrant();
        string withoutFragment = callback.OriginalString.Split('#')[0];
        NameValueCollection query = HttpUtility.ParseQueryString(withoutFragment.Split('?', 2).ElementAtOrDefault(1) ?? "");
        if (!CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(query["state"] ?? ""), Encoding.UTF8.GetBytes(pending.State)))
        {
            throw Refused("state_mismatch", "The callback's state is not that of this sign-in, so it may be forged.");
        }

        if (query["error"] is not null || query["code"] is not { Length: > 0 } code)
        {
            throw Refused(
                query["error"] ?? "missing_code",
                $"The sign-in was refused: {query["error_description"] ?? query["error"] ?? "no code came"}.");
        }

        // The user may have refused some scopes, and some vendors say so only here.
        IReadOnlyList<string> granted = query["scope"]?.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) ?? pending.Scopes;
        OAuthToken token = await Access.Protocol.RedeemAsync(pending, code, granted, cancellationToken).ConfigureAwait(false);
        await Keeper.ReplaceAsync(Access, token).ConfigureAwait(false);
        return token;
    }

    /// <summary>The current token. One that is about to expire is still returned, while it is renewed in the background.</summary>
    /// <exception cref="SignInRequiredException">The customer has no live grant.</exception>
    public virtual Task<OAuthToken> GetTokenAsync(CancellationToken cancellationToken = default) =>
        Keeper.GetAsync(Access, cancellationToken).AsTask();

    /// <summary>Refreshes an idle grant, so that its refresh token does not lapse. Call it on a schedule, in any process.</summary>
    /// <param name="maxAge">A token younger than this is left alone. Keep it well below the life of the vendor's refresh tokens.</param>
    /// <param name="cancellationToken">Ends the wait. A token that was granted is still saved.</param>
    /// <returns>Whether the grant was refreshed.</returns>
    /// <exception cref="SignInRequiredException">The customer has no live grant.</exception>
    public virtual Task<bool> KeepAliveAsync(TimeSpan maxAge, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxAge, TimeSpan.Zero);
        EnsureUserGrant();
        cancellationToken.ThrowIfCancellationRequested();
        Task<bool> job = Keeper.KeepAliveAsync(Access, maxAge);
        BackgroundRenewals.Track(job);
        return job.WaitAsync(cancellationToken);
    }

    /// <summary>Saves a token obtained elsewhere as this customer's. Whatever held it before must stop using it.</summary>
    public virtual Task ImportAsync(OAuthToken token, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(token);
        EnsureUserGrant();
        cancellationToken.ThrowIfCancellationRequested();
        return Keeper.ReplaceAsync(Access, token).WaitAsync(cancellationToken);
    }

    /// <summary>Revokes the token at the vendor and then removes it from the store. If revoking fails, it stays.</summary>
    /// <exception cref="NotSupportedException">The vendor has no call for it.</exception>
    public virtual Task RevokeAsync(CancellationToken cancellationToken = default)
    {
        if (!Access.Protocol.Server.CanRevoke)
        {
            throw new NotSupportedException(
                $"{Access.Protocol.Vendor} has no call that revokes a token. Use ForgetAsync, and ask the user to disconnect the app.");
        }

        cancellationToken.ThrowIfCancellationRequested();
        return Keeper.RemoveAsync(Access, revoke: true).WaitAsync(cancellationToken);
    }

    /// <summary>Removes the token from the store without telling the vendor, as after importing it under another customer.</summary>
    public virtual Task ForgetAsync(CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Keeper.RemoveAsync(Access, revoke: false).WaitAsync(cancellationToken);
    }

    private void EnsureUserGrant()
    {
        if (Access.Protocol.Credential.Customer is null)
        {
            throw new InvalidOperationException(
                "This client uses client credentials. Signing a user in takes an AuthorizationCode credential.");
        }
    }

    private VendorAuthenticationException Refused(string code, string reason) =>
        new($"{reason.ReplaceLineEndings(" ")} Start the sign-in again.")
        {
            Vendor = Access.Protocol.Vendor,
            Operation = "OAuth.SignIn",
            ErrorCode = code,
        };
}
