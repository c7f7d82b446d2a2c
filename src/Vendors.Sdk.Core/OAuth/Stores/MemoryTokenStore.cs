using System.Collections.Concurrent;

namespace Vendors.Sdk;

/// <summary>Keeps tokens in this process. They are lost on restart, after which each user must sign in again.</summary>
public sealed class MemoryTokenStore : TokenStore
{
    private readonly ConcurrentDictionary<string, OAuthToken> _tokens = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, Held> _locks = new(StringComparer.Ordinal);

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
