namespace Vendors.Sdk;

/// <summary>Keeps webhook ids in this process. They are lost on restart and unknown to other machines.</summary>
public sealed class MemoryWebhookIdStore : WebhookIdStore
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, (string? Holder, DateTimeOffset Until)> _entries = new(StringComparer.Ordinal);
    private readonly PriorityQueue<string, DateTimeOffset> _completed = new();
    private readonly TimeProvider _time;
    private readonly int _capacity;

    /// <summary>Creates a store of at most <paramref name="capacity"/> handled ids. Past that, the next to expire is forgotten.</summary>
    public MemoryWebhookIdStore(TimeProvider? timeProvider = null, int capacity = 100_000)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(capacity);
        _time = timeProvider ?? TimeProvider.System;
        _capacity = capacity;
    }

    /// <inheritdoc />
    public override ValueTask<WebhookClaim> ClaimAsync(
        string key, string holder, TimeSpan lease, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(holder);
        lock (_gate)
        {
            DateTimeOffset now = _time.GetUtcNow();
            if (_entries.TryGetValue(key, out var entry) && entry.Until > now)
            {
                return new(entry.Holder is null ? WebhookClaim.Completed : WebhookClaim.InProgress);
            }

            _entries[key] = (holder, now + lease);
            return new(WebhookClaim.Acquired);
        }
    }

    /// <inheritdoc />
    public override ValueTask CompleteAsync(string key, TimeSpan retention, CancellationToken cancellationToken = default)
    {
        lock (_gate)
        {
            DateTimeOffset now = _time.GetUtcNow();
            _entries[key] = (null, now + retention);
            _completed.Enqueue(key, now + retention);
            while (_completed.TryPeek(out string? oldest, out DateTimeOffset until) && (until <= now || _completed.Count > _capacity))
            {
                _completed.Dequeue();

                // The id may have been claimed or completed again since this was queued.
                if (_entries.TryGetValue(oldest, out var entry) && entry.Holder is null && entry.Until == until)
                {
                    _entries.Remove(oldest);
                }
            }
        }

        return default;
    }

    /// <inheritdoc />
    public override ValueTask ReleaseAsync(string key, string holder, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(holder);
        lock (_gate)
        {
            if (_entries.TryGetValue(key, out var entry) && entry.Holder == holder)
            {
                _entries.Remove(key);
            }
        }

        return default;
    }
}
