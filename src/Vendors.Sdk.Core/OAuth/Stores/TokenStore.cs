namespace Vendors.Sdk;

/// <summary>
/// Keeps OAuth tokens, one for each key. Every write goes through a lock, because two refreshes of one rotating token can
/// lock a customer out. Create one store and share it.
/// </summary>
public abstract class TokenStore
{
    /// <summary>Reads the latest saved token, without the lock and without a cache. Null when there is none.</summary>
    public abstract ValueTask<OAuthToken?> GetAsync(string key, CancellationToken cancellationToken = default);

    /// <summary>Waits for the key's lock, which excludes every process that shares the store.</summary>
    public abstract ValueTask<TokenLock> LockAsync(string key, CancellationToken cancellationToken = default);

    /// <summary>The same object for all stores in this process that hold the same tokens.</summary>
    internal virtual object Identity => this;
}

/// <summary>The lock on one key of a <see cref="TokenStore"/>, and the only way to write it. Dispose it to let go.</summary>
public abstract class TokenLock : IAsyncDisposable
{
    /// <summary>Durably replaces the key's token. Null removes it.</summary>
    /// <returns>
    /// False, with nothing written, if this lock lapsed and a later holder has saved since. A store whose locks never lapse
    /// always returns true. Any other failure is an exception.
    /// </returns>
    public abstract ValueTask<bool> TrySaveAsync(OAuthToken? token, CancellationToken cancellationToken = default);

    /// <summary>Lets go of the lock.</summary>
    public async ValueTask DisposeAsync()
    {
        await ReleaseAsync().ConfigureAwait(false);
        GC.SuppressFinalize(this);
    }

    /// <summary>Lets go of the lock, if it is still held. It may be called twice.</summary>
    protected abstract ValueTask ReleaseAsync();
}
