namespace Vendors.Sdk;

/// <summary>
/// The process's one view of a stored token, shared by every client that uses it. Work on it runs one job at a time, apart
/// from any caller, so that a caller who cancels neither fails the others nor abandons a rotation midway.
/// </summary>
internal sealed partial class TokenKeeper(TokenKeepers owner, TimeProvider clock)
{
    private static readonly TimeSpan KeptWhenIdle = TimeSpan.FromHours(1);

    private readonly Lock _gate = new();
    private Task _lastJob = Task.CompletedTask;
    private Renewal? _renewal;
    private volatile Cached? _cached;
    private volatile string? _refused;
    private long _keepUntilTicks;

    /// <summary>Whether it holds a token that was used lately, or one that exists nowhere else.</summary>
    public bool IsWorthKeeping => Volatile.Read(ref _keepUntilTicks) > clock.GetUtcNow().UtcTicks;

    public async ValueTask<OAuthToken> GetAsync(StoreAccess access, CancellationToken cancellationToken)
    {
        while (true)
        {
            Renewal renewal;
            lock (_gate)
            {
                if (_cached is { } cached && cached.Until > access.Protocol.Now && cached.Token.AccessToken != _refused)
                {
                    return cached.Token;
                }

                if (_renewal is not { Result.IsCompleted: false })
                {
                    var interim = new TaskCompletionSource<OAuthToken>(TaskCreationOptions.RunContinuationsAsynchronously);
                    _renewal = new Renewal(Enqueue(() => RenewAsync(access, interim)), interim.Task);
                }

                renewal = _renewal;
            }

            await Task.WhenAny(renewal.Result, renewal.InterimToken).WaitAsync(cancellationToken).ConfigureAwait(false);
            if (renewal.InterimToken.IsCompleted && !renewal.Result.IsCompletedSuccessfully)
            {
                OAuthToken old = await renewal.InterimToken.ConfigureAwait(false);
                if (IsUsable(access, old))
                {
                    BackgroundRenewals.Track(renewal.Result);
                    return old;
                }
            }

            // A job that was already running may have settled on a token that has been refused since.
            OAuthToken token = await renewal.Result.WaitAsync(cancellationToken).ConfigureAwait(false);
            if (token.AccessToken != _refused)
            {
                return token;
            }
        }
    }

    /// <summary>Marks a token as dead. A late refusal of one that was already replaced changes nothing.</summary>
    public void Refuse(OAuthToken token)
    {
        lock (_gate)
        {
            if (_cached?.Token.AccessToken == token.AccessToken)
            {
                _refused = token.AccessToken;
            }
        }
    }

    public Task ReplaceAsync(StoreAccess access, OAuthToken token) => Enqueue(async () =>
    {
        _cached = null;
        _refused = null;
        _renewInForeground = false;
        _unsaved = new Unsaved(await AsNewestAsync(access, token).ConfigureAwait(false), Replaces: null);
        return await KeepingUnsavedAsync(access, () => access.LockedAsync(held => ReadLockedAsync(access, held))).ConfigureAwait(false);
    });

    /// <summary>Refreshes the grant unless that was done within <paramref name="maxAge"/>, here or in another process.</summary>
    public Task<bool> KeepAliveAsync(StoreAccess access, TimeSpan maxAge) =>
        Enqueue(() => KeepingUnsavedAsync(access, () => access.LockedAsync(async held =>
        {
            OAuthToken current = await ReadLockedAsync(access, held).ConfigureAwait(false)
                ?? throw NoGrant(access, "No token is stored for this customer.");
            if (access.Protocol.Now - current.IssuedAt < maxAge)
            {
                return false;
            }

            OAuthToken next = await RefreshAsync(access, held, current).ConfigureAwait(false);
            _cached = new Cached(next, Earlier(RenewAt(access, next), access.Protocol.Now + StoreCheckInterval));
            return true;
        })));

    /// <summary>Revokes and then removes the token, in that order, so that a failed revocation can be tried again.</summary>
    public Task RemoveAsync(StoreAccess access, bool revoke) => Enqueue(() => access.LockedAsync(async held =>
    {
        if (revoke)
        {
            OAuthToken? token = _unsaved?.Token;
            token ??= await ReadNewestAsync(access).ConfigureAwait(false);
            token ??= _cached?.Token;
            if (token is not null)
            {
                await access.Protocol.RevokeAsync(token).ConfigureAwait(false);
            }
        }

        _cached = null;
        _unsaved = null;
        _history.Advance(null);
        bool removed = await access.SaveAsync(held, null).ConfigureAwait(false);
        return removed ? true : throw LockLost(access);
    }));

    // Importing a token older than the stored one is deliberate. With its date, other processes would take it for a lost save.
    private static async Task<OAuthToken> AsNewestAsync(StoreAccess access, OAuthToken token)
    {
        bool isOld = access.Protocol.Now - token.IssuedAt > TokenHistory.ClockSkew;
        if (!isOld)
        {
            return token;
        }

        try
        {
            OAuthToken? stored = await access.ReadAsync().ConfigureAwait(false);
            bool isOlderThanStored = stored?.IssuedAt - token.IssuedAt > TokenHistory.ClockSkew;
            return isOlderThanStored ? token with { IssuedAt = null } : token;
        }
        catch (TokenStoreException)
        {
            // Saving reports a store that is down, and replaces a token that is damaged.
            return token;
        }
    }

    private async Task<T> RunAsync<T>(Func<Task<T>> job)
    {
        try
        {
            return await job().ConfigureAwait(false);
        }
        finally
        {
            Volatile.Write(ref _keepUntilTicks, KeepUntil().UtcTicks);
            owner.Review(this);
        }
    }

    private DateTimeOffset KeepUntil()
    {
        if (_unsaved is not null)
        {
            return DateTimeOffset.MaxValue;
        }

        if ((_cached?.Token ?? _history.Newest) is not { } token)
        {
            return DateTimeOffset.MinValue;
        }

        DateTimeOffset idle = clock.GetUtcNow() + KeptWhenIdle;
        return token.ExpiresAt > idle ? token.ExpiresAt.Value : idle;
    }

    private Task<T> Enqueue<T>(Func<Task<T>> job)
    {
        lock (_gate)
        {
            Task<T> task = _lastJob.ContinueWith(_ => RunAsync(job), default, TaskContinuationOptions.None, TaskScheduler.Default).Unwrap();

            // Reading the exception marks it as seen, for when every caller has cancelled.
            _lastJob = task.ContinueWith(static done => done.Exception, default, TaskContinuationOptions.None, TaskScheduler.Default);
            return task;
        }
    }

    private sealed record Cached(OAuthToken Token, DateTimeOffset Until);

    /// <param name="Result">The job.</param>
    /// <param name="InterimToken">Completes only if the job finds a token that can serve until it ends.</param>
    private sealed record Renewal(Task<OAuthToken> Result, Task<OAuthToken> InterimToken);
}
