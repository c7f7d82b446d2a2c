namespace Vendors.Sdk;

/// <summary>
/// One quota's exact count, with its queue. All counting happens under a spin lock that is held for a few instructions. The clock and
/// the timer are touched only outside it, since a fake clock may run timers from any call.
/// </summary>
internal sealed class SlidingLog(MemoryThrottleProvider provider, Quota quota, TimeProvider clock) : IThrottleSlotOwner
{
    private readonly SlotLedger _ledger = new(ToStamps(quota.Limit.Window, clock), ToStamps(quota.Allowance, clock));
    private readonly LinkedList<Waiter> _waiters = new();

    // Makes serving the queue and setting the timer one step, so that an older wake-up time cannot replace a newer one.
    private readonly Lock _serving = new();
    private SpinLock _counting = new(enableThreadOwnerTracking: false);
    private bool _retired;
    private ITimer? _timer;

    public MemoryThrottleProvider Provider => provider;

    public TimeProvider Clock => clock;

    public int Waiters => _waiters.Count;

    /// <summary>Takes a slot if nobody is queued and there is room.</summary>
    public bool TryTake(int limit, out ThrottleSlot slot)
    {
        long? now = _ledger.CanTakeWithoutClock(limit) ? null : clock.GetTimestamp();
        using (LockCounts())
        {
            if (now is not null)
            {
                _ledger.AdvanceTo(now.Value);
            }

            if (_retired || _waiters.Count > 0)
            {
                slot = default;
                return false;
            }

            bool room = now is null ? _ledger.CanTakeWithoutClock(limit) : _ledger.HasRoom(limit);
            slot = room ? new ThrottleSlot(this, _ledger.Take(clockWasRead: now is not null)) : default;
            return room;
        }
    }

    /// <summary>Joins the queue. Null means that this log is retired.</summary>
    public Task<ThrottleSlot>? Enqueue(int limit, CancellationToken cancellationToken)
    {
        var place = new LinkedListNode<Waiter>(new Waiter(limit));
        using (LockCounts())
        {
            if (_retired)
            {
                return null;
            }

            _waiters.AddLast(place);
        }

        Serve();
        Task<ThrottleSlot> turn = place.Value.Task;
        return turn.IsCompleted ? Task.FromResult(turn.Result with { Waited = false }) : WaitAsync(place, cancellationToken);
    }

    public void Release(long ticket)
    {
        long now = clock.GetTimestamp();
        bool queued;
        using (LockCounts())
        {
            _ledger.AdvanceTo(now);
            _ledger.MarkArrived(ticket);
            queued = _waiters.Count > 0;
        }

        if (queued)
        {
            Serve();
        }
    }

    public bool TryPause(TimeSpan duration)
    {
        long until = clock.GetTimestamp() + ToStamps(duration, clock);
        using (LockCounts())
        {
            _ledger.PauseUntil(until);
            return !_retired;
        }
    }

    /// <summary>Takes an idle log out of use. Whoever still holds it finds that out, and asks for a new one.</summary>
    public bool TryRetire()
    {
        long now = clock.GetTimestamp();
        using (LockCounts())
        {
            _ledger.AdvanceTo(now);
            _retired = _waiters.Count == 0 && _ledger.HasRoom(1);
            return _retired;
        }
    }

    private static long ToStamps(TimeSpan span, TimeProvider clock) =>
        (long)Math.Ceiling(span.Ticks * ((double)clock.TimestampFrequency / TimeSpan.TicksPerSecond));

    private HeldLock LockCounts() => new(ref _counting);

    // Serves the queue from its head, then sets the timer for the next moment at which there can be room.
    private void Serve()
    {
        lock (_serving)
        {
            long now = clock.GetTimestamp();
            long next;
            using (LockCounts())
            {
                _ledger.AdvanceTo(now);
                while (_waiters.First is { Value: var waiter } && _ledger.HasRoom(waiter.Limit))
                {
                    _waiters.RemoveFirst();
                    waiter.SetResult(new ThrottleSlot(this, _ledger.Take(clockWasRead: true)) { Waited = true });
                }

                if (_waiters.Count == 0)
                {
                    return;
                }

                next = _ledger.NextChange;
            }

            _timer ??= CreateTimer();
            double milliseconds = Math.Max(1, Math.Ceiling(clock.GetElapsedTime(now, next).TotalMilliseconds));
            _timer.Change(TimeSpan.FromMilliseconds(milliseconds), Timeout.InfiniteTimeSpan);
        }
    }

    private ITimer CreateTimer()
    {
        // The timer outlives this caller, and must not keep its trace context.
        using (ExecutionContext.SuppressFlow())
        {
            return clock.CreateTimer(static log => ((SlidingLog)log!).Serve(), this, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }
    }

    private async Task<ThrottleSlot> WaitAsync(LinkedListNode<Waiter> place, CancellationToken cancellationToken)
    {
        using (cancellationToken.UnsafeRegister((_, token) => Leave(place, token), null))
        {
            return await place.Value.Task.ConfigureAwait(false);
        }
    }

    // Serving and cancelling both take the waiter off the list under the lock, so exactly one of them wins.
    private void Leave(LinkedListNode<Waiter> place, CancellationToken token)
    {
        using (LockCounts())
        {
            if (place.List is null)
            {
                return;
            }

            _waiters.Remove(place);
        }

        place.Value.SetCanceled(token);
        Serve();
    }

    private readonly ref struct HeldLock
    {
        private readonly ref SpinLock _held;

        public HeldLock(ref SpinLock spin)
        {
            bool taken = false;
            spin.Enter(ref taken);
            _held = ref spin;
        }

        public void Dispose() => _held.Exit(useMemoryBarrier: false);
    }

    private sealed class Waiter(int limit) : TaskCompletionSource<ThrottleSlot>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public int Limit => limit;
    }
}
