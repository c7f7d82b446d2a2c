namespace Vendors.Sdk;

// Getting a usable token. Only the running job is in here.
internal sealed partial class TokenKeeper
{
    private static readonly TimeSpan RenewalMargin = TimeSpan.FromMinutes(1);

    // How soon a sign-in or sign-out in another process is noticed.
    private static readonly TimeSpan StoreCheckInterval = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(10);

    private Unsaved? _unsaved;

    private static DateTimeOffset Earlier(DateTimeOffset a, DateTimeOffset? b) => b < a ? b.Value : a;

    private static DateTimeOffset RenewAt(StoreAccess access, OAuthToken token)
    {
        if (token.ExpiresAt is not { } end)
        {
            return DateTimeOffset.MaxValue;
        }

        bool renewable = access.Protocol.Credential.Customer is null || token.RefreshToken is not null;
        TimeSpan margin = (end - token.IssuedAt) / 2 is { } half && half < RenewalMargin ? half : RenewalMargin;
        return renewable && end > access.Protocol.Now ? end - margin : end;
    }

    private static TokenStoreException LockLost(StoreAccess access) =>
        new($"The lock on the {access.Protocol.Vendor} token lapsed, and another process has changed it. Try again.")
        {
            Vendor = access.Protocol.Vendor,
            IsTransient = true,
        };

    private static SignInRequiredException NoGrant(StoreAccess access, string reason) =>
        new($"{reason} Ask the user to sign in to {access.Protocol.Vendor}.") { Vendor = access.Protocol.Vendor };

    private bool IsFresh(StoreAccess access, OAuthToken token) =>
        token.AccessToken.Length > 0 && token.AccessToken != _refused && RenewAt(access, token) > access.Protocol.Now;

    private async Task<OAuthToken> RenewAsync(StoreAccess access)
    {
        OAuthProtocol protocol = access.Protocol;
        try
        {
            bool forUser = protocol.Credential.Customer is not null;
            Task<OAuthToken> getting = forUser ? KeepingUnsavedAsync(access, () => GetUserTokenAsync(access)) : GetAppTokenAsync(access);
            OAuthToken token = await getting.ConfigureAwait(false);
            _cached = new Cached(token, Earlier(RenewAt(access, token), forUser ? protocol.Now + StoreCheckInterval : null));
            return token;
        }
        catch (SignInRequiredException)
        {
            // Otherwise a later outage would bring the token of a customer who signed out back into use.
            _cached = null;
            throw;
        }
        catch (VendorException error) when (error.IsTransient && _unsaved is null
            && _cached?.Token is { } old && old.AccessToken != _refused && !(old.ExpiresAt <= protocol.Now))
        {
            // Renewal starts early so that a short outage need not fail any call.
            OAuthLog.KeptOldToken(access.Logger, protocol.Vendor, error.Message);
            _cached = new Cached(old, Earlier(protocol.Now + PauseAfterFailure, old.ExpiresAt));
            return old;
        }
    }

    // An app token can be asked for again at any time, so here the store only saves requests and its failure stops nothing.
    private async Task<OAuthToken> GetAppTokenAsync(StoreAccess access)
    {
        OAuthToken? granted = null;
        try
        {
            return await access.LockedAsync(async held =>
            {
                if (await access.ReadAsync().ConfigureAwait(false) is { } stored && IsFresh(access, stored))
                {
                    return stored;
                }

                granted = Granted(await access.Protocol.RequestAppTokenAsync().ConfigureAwait(false));
                await access.SaveAsync(held, granted).ConfigureAwait(false);
                return granted;
            }).ConfigureAwait(false);
        }
        catch (TokenStoreException error)
        {
            OAuthLog.StoreBypassed(access.Logger, error, access.Protocol.Vendor);
            return granted ?? Granted(await access.Protocol.RequestAppTokenAsync().ConfigureAwait(false));
        }
    }

    private async Task<OAuthToken> GetUserTokenAsync(StoreAccess access)
    {
        if (_unsaved is null && await access.ReadAsync().ConfigureAwait(false) is { } stored && IsFresh(access, stored))
        {
            return stored;
        }

        return await access.LockedAsync(async held =>
        {
            // Read again: whoever held the lock before may have refreshed.
            OAuthToken current = await ReadLockedAsync(access, held).ConfigureAwait(false)
                ?? throw NoGrant(access, "No token is stored for this customer.");
            return IsFresh(access, current) ? current : await RefreshAsync(access, held, current).ConfigureAwait(false);
        }).ConfigureAwait(false);
    }

    private async Task<OAuthToken> RefreshAsync(StoreAccess access, TokenLock held, OAuthToken current)
    {
        if (current.RefreshToken is null)
        {
            throw NoGrant(access, "The access token has ended, and there is no refresh token, which usually takes the offline_access scope.");
        }

        OAuthToken next;
        try
        {
            next = Granted(await access.Protocol.RefreshAsync(current).ConfigureAwait(false));
        }
        catch (VendorException error) when (error is SignInRequiredException || error.StatusCode == System.Net.HttpStatusCode.Conflict)
        {
            // If the lock lapsed, another process may have used this refresh token first. Some servers answer that with 409.
            if (await access.ReadAsync().ConfigureAwait(false) is { } other && IsFresh(access, other))
            {
                return other;
            }

            throw;
        }

        _unsaved = new Unsaved(next, Replaces: current);
        bool saved = await access.SaveAsync(held, next).ConfigureAwait(false);
        _unsaved = null;
        return saved ? next : await access.ReadAsync().ConfigureAwait(false) ?? throw NoGrant(access, "The customer signed out.");
    }

    /// <summary>The current token, after saving one that an earlier job could not.</summary>
    private async Task<OAuthToken?> ReadLockedAsync(StoreAccess access, TokenLock held)
    {
        // Anything in the store other than what the unsaved token replaces is newer than it: a sign-in or sign-out elsewhere.
        if (_unsaved is { } unsaved && (unsaved.Replaces is null || IsSame(unsaved.Replaces, await access.ReadAsync().ConfigureAwait(false))))
        {
            _unsaved = await access.SaveAsync(held, unsaved.Token).ConfigureAwait(false) ? null : throw LockLost(access);
            return unsaved.Token;
        }

        _unsaved = null;
        return await access.ReadAsync().ConfigureAwait(false);

        // By the secrets alone, since a store may round times.
        static bool IsSame(OAuthToken a, OAuthToken? b) => a.AccessToken == b?.AccessToken && a.RefreshToken == b.RefreshToken;
    }

    private async Task<T> KeepingUnsavedAsync<T>(StoreAccess access, Func<Task<T>> work)
    {
        try
        {
            return await work().ConfigureAwait(false);
        }
        catch (TokenStoreException error) when (_unsaved is { } unsaved)
        {
            OAuthLog.TokenUnsaved(access.Logger, error, access.Protocol.Vendor, access.Key);
            const string Consequence = "A new token is held in memory only, and the next call tries to save it again. "
                + "Repair the store before this process ends, or the user must sign in again.";
            throw new TokenStoreException($"{error.Message} {Consequence}", error.InnerException)
            {
                Vendor = error.Vendor,
                IsTransient = error.IsTransient,
                UnsavedToken = unsaved.Token,
            };
        }
    }

    // A server may grant the very token that was refused. It then gets another chance, or callers would ask for ever.
    private OAuthToken Granted(OAuthToken token)
    {
        if (_refused == token.AccessToken)
        {
            _refused = null;
        }

        return token;
    }

    /// <param name="Token">What the store lacks.</param>
    /// <param name="Replaces">What the store held then. Null after a sign-in, which replaces anything.</param>
    private sealed record Unsaved(OAuthToken Token, OAuthToken? Replaces);
}
