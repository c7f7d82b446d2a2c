using System.Collections.Concurrent;

namespace Vendors.Sdk.Authoring;

/// <summary>Keeps what was read about a schema for a time. Concurrent callers share one read, and a failure is not kept.</summary>
/// <param name="lifetime">How long a value serves; zero keeps nothing, and an infinite span keeps it for good.</param>
/// <param name="clock">The client's clock.</param>
/// <param name="keys">How keys compare.</param>
public sealed class MetadataCache<T>(TimeSpan lifetime, TimeProvider clock, StringComparer keys)
{
    private readonly ConcurrentDictionary<string, Entry> _entries = new(keys);

    /// <summary>Creates a cache whose keys ignore case.</summary>
    public MetadataCache(TimeSpan lifetime, TimeProvider clock)
        : this(lifetime, clock, StringComparer.OrdinalIgnoreCase)
    {
    }

    /// <summary>The kept value, or else a new one. One caller's cancellation does not stop the read that others wait for.</summary>
    public Task<T> GetAsync(string key, Func<Task<T>> read, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Entry entry = _entries.TryGetValue(key, out Entry? kept) && Serves(kept) ? kept
            : _entries.AddOrUpdate(key, _ => Begin(read), (_, old) => Serves(old) ? old : Begin(read));
        return entry.Read.Value.WaitAsync(cancellationToken);
    }

    /// <summary>Forgets one value, including one that is still being read.</summary>
    public void Remove(string key) => _entries.TryRemove(key, out _);

    /// <summary>Forgets everything.</summary>
    public void Clear() => _entries.Clear();

    private Entry Begin(Func<Task<T>> read) => new(new(async () => await read().ConfigureAwait(false)), clock.GetTimestamp());

    private bool Serves(Entry entry) => !entry.Read.IsValueCreated || !entry.Read.Value.IsCompleted
        || (entry.Read.Value.IsCompletedSuccessfully
            && (lifetime == Timeout.InfiniteTimeSpan || clock.GetElapsedTime(entry.Began) < lifetime));

    private sealed record Entry(Lazy<Task<T>> Read, long Began);
}
