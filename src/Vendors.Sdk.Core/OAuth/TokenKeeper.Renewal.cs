namespace Vendors.Sdk;

// Getting a usable token. Only the running job is in here.
internal sealed partial class TokenKeeper
{
    private static readonly TimeSpan RenewalMargin = TimeSpan.FromMinutes(1);

    // How soon a sign-in or sign-out in another process is noticed.
    private static readonly TimeSpan StoreCheckInterval = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(10);

    // How long a call that has a live token waits to hear from the store whether the customer has signed out.
    private static readonly TimeSpan LongestWaitForStore = TimeSpan.FromSeconds(2);

    private readonly TokenHistory _history = new();
    private Unsaved? _unsaved;

    // After a renewal fails for good, callers wait for the next, so that they hear why.
    private bool _renewInForeground;

    private static DateTimeOffset Earlier(DateTimeOffset a, DateTimeOffset? b) => b < a ? b.Value : a;

    private static DateTimeOffset RenewAt(StoreAccess access, OAuthToken token)
    {
        if (token.ExpiresAt is not { } end)
        {
            return DateTimeOffset.MaxValue;
        }

        bool renewable = access.Protocol.Credential.Customer is null || token.RefreshToken is not null;
        if (!renewable || end <= access.Protocol.Now)
        {
            return end;
        }

        // A token that lives only briefly would otherwise be due as soon as it came.
        TimeSpan? halfLife = (end - token.IssuedAt) / 2;
        return end - (halfLife < RenewalMargin ? halfLife.Value : RenewalMargin);
    }

    private static TokenStoreException LockLost(StoreAccess access) =>
        new($"The lock on the {access.Protocol.Vendor} token lapsed, and another process has changed it. Try again.")
        {
            Vendor = access.Protocol.Vendor,
            IsTransient = true,
        };

    private static SignInRequiredException NoGrant(StoreAccess access, string reason) =>
        new($"{reason} Ask the user to sign in to {access.Protocol.Vendor}.") { Vendor = access.Protocol.Vendor };

    private bool IsUsable(StoreAccess access, OAuthToken token) =>
        token.AccessToken.Length > 0 && token.AccessToken != _refused && !(token.ExpiresAt <= access.Protocol.Now);

    private bool IsFresh(StoreAccess access, OAuthToken token) => IsUsable(access, token) && RenewAt(access, token) > access.Protocol.Now;

    /// <summary>Lets callers go on with a token that still works, while this job gets the next.</summary>
    private void OfferInterimToken(StoreAccess access, OAuthToken? token, TaskCompletionSource<OAuthToken> interim)
    {
        if (token is not null && IsUsable(access, token) && !_renewInForeground)
        {
            _cached = new Cached(token, DateTimeOffset.MinValue);
            interim.TrySetResult(token);
        }
    }

    private async Task<OAuthToken> RenewAsync(StoreAccess access, TaskCompletionSource<OAuthToken> interim)
    {
        OAuthProtocol protocol = access.Protocol;
        try
        {
            bool forUser = protocol.Credential.Customer is not null;
            Task<OAuthToken> getting = forUser
                ? KeepingUnsavedAsync(access, () => GetUserTokenAsync(access, interim))
                : GetAppTokenAsync(access, interim);
            OAuthToken token = await getting.ConfigureAwait(false);
            DateTimeOffset? nextStoreCheck = forUser ? protocol.Now + StoreCheckInterval : null;
            _cached = new Cached(token, Earlier(RenewAt(access, token), nextStoreCheck));
            _renewInForeground = false;
            return token;
        }
        catch (VendorException error) when (error.IsTransient && FindTokenThatStillWorks(protocol.Now) is { } old)
        {
            // Renewal starts early so that a short outage need not fail any call.
            OAuthLog.KeptOldToken(access.Logger, protocol.Vendor, error.Message);
            _cached = new Cached(old, Earlier(protocol.Now + PauseAfterFailure, old.ExpiresAt));
            return old;
        }
        catch (VendorException error)
        {
            if (interim.Task.IsCompleted)
            {
                OAuthLog.EarlyRenewalFailed(access.Logger, protocol.Vendor, error.Message);
            }

            _renewInForeground = !error.IsTransient;
            if (error is SignInRequiredException)
            {
                // Otherwise a later outage would bring the token of a customer who signed out back into use.
                _cached = null;
            }

            throw;
        }
    }

    private OAuthToken? FindTokenThatStillWorks(DateTimeOffset now)
    {
        if (_unsaved is not null || _cached?.Token is not { } old)
        {
            return null;
        }

        bool isDead = old.AccessToken == _refused || old.ExpiresAt <= now;
        return isDead ? null : old;
    }

    // An app token can be asked for again at any time, so here the store only saves requests and its failure stops nothing.
    private async Task<OAuthToken> GetAppTokenAsync(StoreAccess access, TaskCompletionSource<OAuthToken> interim)
    {
        OfferInterimToken(access, _cached?.Token, interim);
        OAuthToken? granted = null;
        try
        {
            return await access.LockedAsync(async held =>
            {
                OAuthToken? stored = await access.ReadAsync().ConfigureAwait(false);
                if (stored is not null && IsFresh(access, stored))
                {
                    return stored;
                }

                OfferInterimToken(access, stored, interim);
                granted = ClearRefusalOf(await access.Protocol.RequestAppTokenAsync().ConfigureAwait(false));
                await access.SaveAsync(held, granted).ConfigureAwait(false);
                return granted;
            }).ConfigureAwait(false);
        }
        catch (TokenStoreException error)
        {
            OAuthLog.StoreBypassed(access.Logger, error, access.Protocol.Vendor);
            return granted ?? ClearRefusalOf(await access.Protocol.RequestAppTokenAsync().ConfigureAwait(false));
        }
    }

    private async Task<OAuthToken> GetUserTokenAsync(StoreAccess access, TaskCompletionSource<OAuthToken> interim)
    {
        if (_unsaved is null)
        {
            OAuthToken? stored = await CheckStoreAsync(access, interim).ConfigureAwait(false);
            if (!_history.IsOutdated(stored))
            {
                _history.Advance(stored);
                if (stored is not null && IsFresh(access, stored))
                {
                    return stored;
                }
            }

            // A store that went back is repaired before the call goes on, unless the issuer must be asked as well.
            if (_history.Newest is { } newest && !IsFresh(access, newest))
            {
                OfferInterimToken(access, newest, interim);
            }
        }

        return await access.LockedAsync(async held =>
        {
            // Read again: whoever held the lock before may have refreshed.
            OAuthToken current = await ReadLockedAsync(access, held).ConfigureAwait(false)
                ?? throw NoGrant(access, "No token is stored for this customer.");
            return IsFresh(access, current) ? current : await RefreshAsync(access, held, current).ConfigureAwait(false);
        }).ConfigureAwait(false);
    }

    private async Task<OAuthToken?> CheckStoreAsync(StoreAccess access, TaskCompletionSource<OAuthToken> interim)
    {
        Task<OAuthToken?> read = access.ReadAsync();
        if (_cached?.Token is { } live && IsUsable(access, live))
        {
            try
            {
                return await read.WaitAsync(LongestWaitForStore, access.Protocol.Pipeline.Options.TimeProvider).ConfigureAwait(false);
            }
            catch (TimeoutException)
            {
                OfferInterimToken(access, live, interim);
            }
        }

        return await read.ConfigureAwait(false);
    }

    private async Task<OAuthToken?> ReadNewestAsync(StoreAccess access)
    {
        OAuthToken? stored = await access.ReadAsync().ConfigureAwait(false);
        if (!_history.IsOutdated(stored))
        {
            _history.Advance(stored);
        }

        return _history.Newest;
    }

    private async Task<OAuthToken> RefreshAsync(StoreAccess access, TokenLock held, OAuthToken current)
    {
        if (current.RefreshToken is null)
        {
            throw NoGrant(
                access, "The access token has ended, and there is no refresh token, which usually takes the offline_access scope.");
        }

        OAuthToken next;
        try
        {
            next = ClearRefusalOf(await access.Protocol.RefreshAsync(current).ConfigureAwait(false));
        }
        catch (VendorException error) when (error is SignInRequiredException || error.StatusCode == System.Net.HttpStatusCode.Conflict)
        {
            // If the lock lapsed, another process may have used this refresh token first. Some servers answer that with 409.
            OAuthToken? other = await ReadNewestAsync(access).ConfigureAwait(false);
            if (other is not null && IsFresh(access, other))
            {
                return other;
            }

            throw;
        }

        _unsaved = new Unsaved(next, Replaces: current);
        bool saved = await access.SaveAsync(held, next).ConfigureAwait(false);
        _unsaved = null;
        if (!saved)
        {
            return await ReadNewestAsync(access).ConfigureAwait(false) ?? throw NoGrant(access, "The customer signed out.");
        }

        _history.Advance(next);
        return next;
    }

    /// <summary>The current token, after saving one that an earlier job could not, or that the store has lost.</summary>
    private async Task<OAuthToken?> ReadLockedAsync(StoreAccess access, TokenLock held)
    {
        if (_unsaved is { Replaces: null } signIn)
        {
            return await SaveNewestAsync(access, held, signIn.Token).ConfigureAwait(false);
        }

        OAuthToken? stored = await access.ReadAsync().ConfigureAwait(false);
        if (_history.IsOutdated(stored) && (_unsaved?.Token ?? _history.Newest) is { } newer)
        {
            OAuthLog.StoreWentBack(access.Logger, access.Protocol.Vendor, access.Key);
            return await SaveNewestAsync(access, held, newer).ConfigureAwait(false);
        }

        if (_unsaved is { Replaces: { } replaced } unsaved && TokenHistory.IsSame(replaced, stored))
        {
            return await SaveNewestAsync(access, held, unsaved.Token).ConfigureAwait(false);
        }

        // Anything else is newer than what we hold: a refresh, sign-in or sign-out elsewhere.
        _unsaved = null;
        _history.Advance(stored);
        return stored;
    }

    private async Task<OAuthToken> SaveNewestAsync(StoreAccess access, TokenLock held, OAuthToken token)
    {
        bool saved = await access.SaveAsync(held, token).ConfigureAwait(false);
        if (!saved)
        {
            throw LockLost(access);
        }

        _unsaved = null;
        _history.Advance(token);
        return token;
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
    private OAuthToken ClearRefusalOf(OAuthToken token)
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
