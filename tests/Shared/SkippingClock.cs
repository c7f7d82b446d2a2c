using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.TestSupport;

/// <summary>
/// A fake clock that jumps over every wait shorter than <see cref="Horizon"/>, so that back-off and throttling take no
/// real time. Longer timers, such as the default timeout of 100 seconds, fire only when the clock passes them.
/// </summary>
internal sealed class SkippingClock() : FakeTimeProvider(new DateTimeOffset(2026, 3, 4, 12, 0, 0, TimeSpan.Zero))
{
    private readonly Lock _jump = new();

    public TimeSpan Horizon { get; init; } = TimeSpan.FromSeconds(95);

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = new SkippingTimer(this, base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan));
        timer.Change(dueTime, period);
        return timer;
    }

    private void JumpTo(DateTimeOffset due)
    {
        lock (_jump)
        {
            TimeSpan left = due - GetUtcNow();
            Advance(left > TimeSpan.Zero ? left : TimeSpan.Zero);
        }
    }

    private sealed class SkippingTimer(SkippingClock clock, ITimer inner) : ITimer
    {
        private int _version;

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            int version = Interlocked.Increment(ref _version);
            bool changed = inner.Change(dueTime, period);
            if (dueTime > TimeSpan.Zero && dueTime < clock.Horizon)
            {
                DateTimeOffset due = clock.GetUtcNow() + dueTime;
                ThreadPool.QueueUserWorkItem(_ =>
                {
                    if (Volatile.Read(ref _version) == version)
                    {
                        clock.JumpTo(due);
                    }
                });
            }

            return changed;
        }

        public void Dispose()
        {
            Interlocked.Increment(ref _version);
            inner.Dispose();
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }
    }
}
