namespace Vendors.Sdk.Reliability.Tests;

/// <summary>
/// Skips every wait, but never lets an attempt time out by itself: whoever stalls an attempt ends it, through <see cref="Current"/>.
/// So no result depends on how fast the machine is, or on another caller's waits.
/// </summary>
internal sealed class AttemptClock : TimeProvider
{
    /// <summary>The clients' timeout. No other wait has this length, which is how an attempt's timer is known.</summary>
    public static readonly TimeSpan AttemptTimeout = TimeSpan.FromSeconds(4321);

    private readonly TimeProvider _inner;
    private readonly AsyncLocal<Action> _current = new();

    /// <param name="inLockstep">Whether time must stand still while a request is on its way.</param>
    public AttemptClock(bool inLockstep = false) => _inner = inLockstep ? new LockstepClock(this) : new SkippingClock();

    public LockstepClock Lockstep => (LockstepClock)_inner;

    /// <summary>Times out the attempt that this flow is making.</summary>
    public Action Current => _current.Value;

    public override long TimestampFrequency => _inner.TimestampFrequency;

    public override DateTimeOffset GetUtcNow() => _inner.GetUtcNow();

    public override long GetTimestamp() => _inner.GetTimestamp();

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        if (dueTime == AttemptTimeout)
        {
            _current.Value = () => callback(state);
            return _inner is LockstepClock lockstep
                ? lockstep.HoldForAttempt()
                : _inner.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, period);
        }

        return _inner.CreateTimer(callback, state, dueTime, period);
    }
}
