using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>
/// Skips every wait, but stands still from the moment that the throttle lets a request go until its attempt ends. Otherwise one caller's
/// wait would move time under another's request, as no real clock does, and the sandbox would answer 429 for that.
/// </summary>
internal sealed class LockstepClock : TimeProvider
{
    private static readonly DateTimeOffset Start = new(2026, 3, 4, 12, 0, 0, TimeSpan.Zero);

    // A longer timer is a lifetime or a time limit, which nobody is waiting for.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(95);

    // Real time. It is spent only by a call that has its slot and then waits for something else, such as another's sign-in.
    private static readonly TimeSpan LongestWayToAttempt = TimeSpan.FromMilliseconds(250);

    private readonly AsyncLocal<object> _call = new();
    private readonly ConcurrentDictionary<object, object> _slotsNotYetUsed = new();
    private readonly Lock _moving = new();
    private readonly ConcurrentDictionary<Alarm, (long Due, bool IsWait)> _alarms = new();
    private readonly MemoryThrottleProvider _throttle = new();
    private readonly TimeProvider _clientsClock;
    private long _now;
    private int _attempts;
    private int _inThrottle;

    public LockstepClock(TimeProvider clientsClock)
    {
        _clientsClock = clientsClock;
        Throttles = new WatchedThrottle(this);
    }

    /// <summary>The real throttle, which the client must use for this clock to know who is in it.</summary>
    public ThrottleProvider Throttles { get; }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    /// <summary>Marks what follows in this flow as one call.</summary>
    public void BeginCall() => _call.Value = new object();

    /// <summary>Says that this flow's request is leaving. A sign-in does not count, since the call that needs it still holds its slot.</summary>
    public void UseSlot() => _slotsNotYetUsed.TryRemove(_call.Value ?? this, out _);

    public override long GetTimestamp() => Volatile.Read(ref _now);

    public override DateTimeOffset GetUtcNow() => Start.AddTicks(GetTimestamp());

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        var alarm = new Alarm(this, () => callback(state), null);
        alarm.Change(dueTime, period);
        return alarm;
    }

    /// <summary>An attempt's timer. It never fires, and time stands still until it is disposed.</summary>
    public ITimer HoldForAttempt()
    {
        Interlocked.Increment(ref _attempts);
        return new Alarm(this, null, () => Interlocked.Decrement(ref _attempts));
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "CountWaiters")]
    private static extern int CountWaiters(MemoryThrottleProvider provider, TimeProvider clock);

    private void MoveSoon() => ThreadPool.UnsafeQueueUserWorkItem(_ => Move(), null);

    // In this order, since a call joins each count before it leaves the one before.
    private bool IsEveryoneWaiting() =>
        Volatile.Read(ref _inThrottle) == CountWaiters(_throttle, _clientsClock) && _slotsNotYetUsed.IsEmpty && Volatile.Read(ref _attempts) == 0;

    private async ValueTask<ThrottleSlot> AcquireAsync(Quota quota, CancellationToken cancellationToken)
    {
        object call = _call.Value ?? this;
        ValueTask<ThrottleSlot> turn;
        lock (_moving)
        {
            Interlocked.Increment(ref _inThrottle);
            _slotsNotYetUsed.TryRemove(call, out _);
            turn = _throttle.AcquireAsync(quota, _clientsClock, cancellationToken);
        }

        try
        {
            MoveSoon();
            ThrottleSlot slot = await turn.ConfigureAwait(false);
            object mark = new();
            _slotsNotYetUsed[call] = mark;
            _ = ForgetLaterAsync(new(call, mark));
            return slot;
        }
        finally
        {
            Interlocked.Decrement(ref _inThrottle);
            MoveSoon();
        }
    }

    private async Task ForgetLaterAsync(KeyValuePair<object, object> slot)
    {
        await Task.Delay(LongestWayToAttempt).ConfigureAwait(false);
        if (_slotsNotYetUsed.TryRemove(slot))
        {
            MoveSoon();
        }
    }

    private void Move()
    {
        lock (_moving)
        {
            while (IsEveryoneWaiting())
            {
                KeyValuePair<Alarm, (long Due, bool IsWait)>[] alarms = _alarms.ToArray();
                if (!alarms.Any(alarm => alarm.Value.IsWait))
                {
                    return;
                }

                KeyValuePair<Alarm, (long Due, bool IsWait)> next = alarms.MinBy(alarm => alarm.Value.Due);
                if (_alarms.TryRemove(next))
                {
                    Volatile.Write(ref _now, Math.Max(_now, next.Value.Due));
                    next.Key.Ring();
                }
            }
        }
    }

    private sealed class Alarm(LockstepClock clock, Action ring, Action onDispose) : ITimer
    {
        private Action _onDispose = onDispose;

        public void Ring() => ring();

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            clock._alarms.TryRemove(this, out _);
            if (dueTime != Timeout.InfiniteTimeSpan)
            {
                clock._alarms[this] = (clock.GetTimestamp() + dueTime.Ticks, dueTime < LongestWait);
                clock.MoveSoon();
            }

            return true;
        }

        public void Dispose()
        {
            clock._alarms.TryRemove(this, out _);
            Interlocked.Exchange(ref _onDispose, null)?.Invoke();
            clock.MoveSoon();
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }
    }

    private sealed class WatchedThrottle(LockstepClock clock) : ThrottleProvider
    {
        public override ValueTask<ThrottleSlot> AcquireAsync(Quota quota, TimeProvider timeProvider, CancellationToken cancellationToken) =>
            clock.AcquireAsync(quota, cancellationToken);

        public override ValueTask PauseAsync(Quota quota, TimeSpan duration, TimeProvider timeProvider, CancellationToken cancellationToken)
        {
            lock (clock._moving)
            {
                return clock._throttle.PauseAsync(quota, duration, timeProvider, cancellationToken);
            }
        }
    }
}
