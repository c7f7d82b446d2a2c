using System.Runtime.CompilerServices;

namespace Vendors.Sdk;

/// <summary>Counts quotas in this process with an exact sliding log. Each instance has counts of its own.</summary>
public sealed class MemoryThrottleProvider : ThrottleProvider
{
    // Times from two clocks cannot be compared, so each clock has its own logs.
    private readonly ConditionalWeakTable<TimeProvider, Logs> _byClock = [];

    /// <inheritdoc/>
    public override ValueTask<ThrottleSlot> AcquireAsync(
        Quota quota, TimeProvider timeProvider, CancellationToken cancellationToken = default)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            return ValueTask.FromCanceled<ThrottleSlot>(cancellationToken);
        }

        bool hasRoom = Find(quota, timeProvider).TryTake(quota.Limit.Permits, out ThrottleSlot slot);
        return hasRoom ? new(slot) : new(WaitAsync(quota, timeProvider, cancellationToken));
    }

    /// <inheritdoc/>
    public override ValueTask PauseAsync(
        Quota quota, TimeSpan duration, TimeProvider timeProvider, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(duration, TimeSpan.FromDays(1));
        while (!Find(quota, timeProvider).TryPause(duration))
        {
            quota.LastLog = null;
        }

        return default;
    }

    internal int CountKeys(TimeProvider clock) => _byClock.GetOrCreateValue(clock).Count;

    internal int CountWaiters(TimeProvider clock) => _byClock.GetOrCreateValue(clock).Waiters;

    private Task<ThrottleSlot> WaitAsync(Quota quota, TimeProvider timeProvider, CancellationToken cancellationToken)
    {
        while (true)
        {
            Task<ThrottleSlot>? turn = Find(quota, timeProvider).Enqueue(quota.Limit.Permits, cancellationToken);
            if (turn is not null)
            {
                return turn;
            }

            // That log was retired meanwhile.
            quota.LastLog = null;
        }
    }

    private SlidingLog Find(Quota quota, TimeProvider timeProvider)
    {
        ArgumentNullException.ThrowIfNull(quota);
        if (quota.LastLog is { } last && last.Provider == this && last.Clock == timeProvider)
        {
            return last;
        }

        SlidingLog log = _byClock.GetOrCreateValue(timeProvider).Find(this, quota, timeProvider);
        quota.LastLog = log;
        return log;
    }

    private sealed class Logs
    {
        private static readonly TimeSpan SweepEvery = TimeSpan.FromMinutes(1);
        private readonly Dictionary<string, SlidingLog> _byKey = [];
        private long _swept;

        public int Count => _byKey.Count;

        public int Waiters => _byKey.Values.Sum(log => log.Waiters);

        public SlidingLog Find(MemoryThrottleProvider provider, Quota quota, TimeProvider clock)
        {
            lock (_byKey)
            {
                if (!_byKey.TryGetValue(quota.Key, out SlidingLog? log))
                {
                    DropIdle(clock);
                    log = new SlidingLog(provider, quota, clock);
                    _byKey[quota.Key] = log;
                }

                return log;
            }
        }

        // Only new keys make the table grow, so sweeping then is enough, and needs no timer.
        private void DropIdle(TimeProvider clock)
        {
            if (clock.GetElapsedTime(_swept) < SweepEvery)
            {
                return;
            }

            _swept = clock.GetTimestamp();
            foreach ((string key, SlidingLog log) in _byKey)
            {
                bool wasIdle = log.TryRetire();
                if (wasIdle)
                {
                    _byKey.Remove(key);
                }
            }
        }
    }
}
