using System.Collections.Concurrent;

namespace Vendors.Sdk;

/// <summary>Keeps tokens in this process. They are lost on restart, after which each user must sign in again.</summary>
public sealed class MemoryTokenStore : TokenStore
{
    private static readonly TimeSpan SweepInterval = TimeSpan.FromMinutes(10);

    private readonly ConcurrentDictionary<string, OAuthToken> _tokens = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, Held> _locks = new(StringComparer.Ordinal);
    private readonly TimeProvider? _sweepClock;
    private long _sweptAtTicks;

    /// <summary>Creates an empty store, which keeps each token until it is replaced or removed.</summary>
    public MemoryTokenStore()
    {
    }

    /// <summary>Creates a store for apps' tokens, which can always be got again. It forgets expired ones, or it would grow.</summary>
    internal MemoryTokenStore(TimeProvider sweepClock) => _sweepClock = sweepClock;

    /// <inheritdoc />
    public override ValueTask<OAuthToken?> GetAsync(string key, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return new(_tokens.GetValueOrDefault(key));
    }

    /// <inheritdoc />
    public override async ValueTask<TokenLock> LockAsync(string key, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        var mine = new Held(this, key);
        while (_locks.GetOrAdd(key, mine) is var holder && holder != mine)
        {
            await holder.Released.Task.WaitAsync(cancellationToken).ConfigureAwait(false);
        }

        return mine;
    }

    // Only saving makes the store grow, so sweeping then is enough, and needs no timer.
    private void DropExpired()
    {
        if (_sweepClock?.GetUtcNow() is not { } now || now.UtcTicks - Volatile.Read(ref _sweptAtTicks) < SweepInterval.Ticks)
        {
            return;
        }

        Volatile.Write(ref _sweptAtTicks, now.UtcTicks);
        foreach (KeyValuePair<string, OAuthToken> entry in _tokens)
        {
            if (entry.Value.ExpiresAt <= now)
            {
                // By key and value, so that a token saved meanwhile stays.
                _tokens.TryRemove(entry);
            }
        }
    }

    private sealed class Held(MemoryTokenStore store, string key) : TokenLock
    {
        public TaskCompletionSource Released { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override ValueTask<bool> TrySaveAsync(OAuthToken? token, CancellationToken cancellationToken = default)
        {
            ObjectDisposedException.ThrowIf(Released.Task.IsCompleted, this);
            if (token is null)
            {
                store._tokens.TryRemove(key, out _);
            }
            else
            {
                store.DropExpired();
                store._tokens[key] = token;
            }

            return new(true);
        }

        protected override ValueTask ReleaseAsync()
        {
            store._locks.TryRemove(KeyValuePair.Create(key, this));
            Released.TrySetResult();
            return default;
        }
    }
}
