using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk;

/// <summary>
/// The process's one view of a stored token, shared by every client that uses it. Work on it runs one job at a time, apart
/// from any caller, so that a caller who cancels neither fails the others nor abandons a rotation midway.
/// </summary>
internal sealed partial class TokenKeeper
{
    private static readonly ConditionalWeakTable<object, ConcurrentDictionary<string, TokenKeeper>> Keepers = [];

    private readonly Lock _gate = new();
    private Task _lastJob = Task.CompletedTask;
    private Task<OAuthToken>? _renewal;
    private volatile Cached? _cached;
    private volatile string? _refused;

    public static TokenKeeper For(TokenStore store, string key) => Keepers.GetOrCreateValue(store.Identity).GetOrAdd(key, static _ => new());

    public async ValueTask<OAuthToken> GetAsync(StoreAccess access, CancellationToken cancellationToken)
    {
        while (true)
        {
            Task<OAuthToken> renewal;
            lock (_gate)
            {
                if (_cached is { } cached && cached.Until > access.Protocol.Now && cached.Token.AccessToken != _refused)
                {
                    return cached.Token;
                }

                renewal = _renewal is { IsCompleted: false } running ? running : _renewal = Enqueue(() => RenewAsync(access));
            }

            // A job that was already running may have settled on a token that has been refused since.
            OAuthToken token = await renewal.WaitAsync(cancellationToken).ConfigureAwait(false);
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
        (_cached, _refused) = (null, null);
        _unsaved = new Unsaved(token, Replaces: null);
        return await KeepingUnsavedAsync(access, () => access.LockedAsync(held => ReadLockedAsync(access, held))).ConfigureAwait(false);
    });

    /// <summary>Revokes and then removes the token, in that order, so that a failed revocation can be tried again.</summary>
    public Task RemoveAsync(StoreAccess access, bool revoke) => Enqueue(() => access.LockedAsync(async held =>
    {
        if (revoke && (_unsaved?.Token ?? await access.ReadAsync().ConfigureAwait(false) ?? _cached?.Token) is { } token)
        {
            await access.Protocol.RevokeAsync(token).ConfigureAwait(false);
        }

        (_cached, _unsaved) = (null, null);
        return await access.SaveAsync(held, null).ConfigureAwait(false) ? true : throw LockLost(access);
    }));

    private Task<T> Enqueue<T>(Func<Task<T>> job)
    {
        lock (_gate)
        {
            Task<T> task = _lastJob.ContinueWith(_ => job(), default, TaskContinuationOptions.None, TaskScheduler.Default).Unwrap();

            // Reading the exception marks it as seen, for when every caller has cancelled.
            _lastJob = task.ContinueWith(static done => done.Exception, default, TaskContinuationOptions.None, TaskScheduler.Default);
            return task;
        }
    }

    private sealed record Cached(OAuthToken Token, DateTimeOffset Until);
}
