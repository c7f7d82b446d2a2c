namespace Vendors.Sdk;

/// <summary>
/// One quota's exact count. A slot is in flight from when it is taken until its reply begins or its allowance ends; it has
/// surely arrived by then, and is logged for one window more. So no window at the server holds more than the limit.
/// </summary>
internal sealed class SlidingLog : IThrottleSlotOwner
{
    private const long Landed = long.MinValue;

    private readonly Lock _lock = new();
    private readonly long _window;
    private readonly long _allowance;

    // When each logged slot comes free, soonest first.
    private readonly Queue<long> _logged = new();
    private readonly LinkedList<Waiter> _waiters = new();

    // A ring, indexed by ticket, of the times at which the slots in flight run out of allowance.
    private long[] _deadlines = new long[4];
    private long _oldestTicket;
    private long _nextTicket;
    private int _inFlight;
    private long _pausedUntil = long.MinValue;
    private bool _retired;
    private ITimer? _timer;

    public SlidingLog(MemoryThrottleProvider provider, Quota quota, TimeProvider clock)
    {
        Provider = provider;
        Clock = clock;
        _window = ToStamps(quota.Limit.Window);
        _allowance = ToStamps(quota.Allowance);
    }

    public MemoryThrottleProvider Provider { get; }

    public TimeProvider Clock { get; }

    public int Waiters => _waiters.Count;

    public ValueTask<ThrottleSlot> AcquireAsync(int limit, out bool retired, CancellationToken cancellationToken)
    {
        LinkedListNode<Waiter> place;
        lock (_lock)
        {
            retired = _retired;
            if (retired)
            {
                return default;
            }

            long now = Settle();
            if (_waiters.Count == 0 && HasRoom(limit, now))
            {
                return new(Take(now));
            }

            place = _waiters.AddLast(new Waiter(limit));
            Admit(now);
        }

        return WaitAsync(place, cancellationToken);
    }

    public void Release(long ticket)
    {
        lock (_lock)
        {
            long now = Settle();
            if (ticket < _oldestTicket || Deadline(ticket) == Landed)
            {
                return;
            }

            Deadline(ticket) = Landed;
            _inFlight--;
            _logged.Enqueue(now + _window);
            if (_waiters.Count > 0)
            {
                Admit(now);
            }
        }
    }

    public bool TryPause(TimeSpan duration)
    {
        lock (_lock)
        {
            _pausedUntil = Math.Max(_pausedUntil, Clock.GetTimestamp() + ToStamps(duration));
            return !_retired;
        }
    }

    /// <summary>Takes an idle log out of use. Whoever still holds it finds that out, and asks for a new one.</summary>
    public bool TryRetire()
    {
        lock (_lock)
        {
            long now = Settle();
            _retired = _inFlight + _logged.Count + _waiters.Count == 0 && now >= _pausedUntil;
            if (_retired)
            {
                _timer?.Dispose();
            }

            return _retired;
        }
    }

    private ref long Deadline(long ticket) => ref _deadlines[ticket & (_deadlines.Length - 1)];

    private bool HasRoom(int limit, long now) => _inFlight + _logged.Count < limit && now >= _pausedUntil;

    private long ToStamps(TimeSpan span) => (long)Math.Ceiling(span.Ticks * ((double)Clock.TimestampFrequency / TimeSpan.TicksPerSecond));

    // The clock is read under the lock, and overdue slots are logged before newer ones, which keeps the log in order.
    private long Settle()
    {
        long now = Clock.GetTimestamp();
        for (; _oldestTicket < _nextTicket && Deadline(_oldestTicket) <= now; _oldestTicket++)
        {
            if (Deadline(_oldestTicket) != Landed)
            {
                _inFlight--;
                _logged.Enqueue(Deadline(_oldestTicket) + _window);
            }
        }

        while (_logged.TryPeek(out long free) && free <= now)
        {
            _logged.Dequeue();
        }

        return now;
    }

    private ThrottleSlot Take(long now)
    {
        if (_nextTicket - _oldestTicket == _deadlines.Length)
        {
            long[] larger = new long[_deadlines.Length * 2];
            for (long ticket = _oldestTicket; ticket < _nextTicket; ticket++)
            {
                larger[ticket & (larger.Length - 1)] = Deadline(ticket);
            }

            _deadlines = larger;
        }

        Deadline(_nextTicket) = now + _allowance;
        _inFlight++;
        return new ThrottleSlot(this, _nextTicket++);
    }

    // Serves the queue from its head, then sets the timer for the next moment at which there can be room.
    private void Admit(long now)
    {
        while (_waiters.First is { Value: var waiter })
        {
            if (!HasRoom(waiter.Limit, now))
            {
                long next = now < _pausedUntil ? _pausedUntil : _logged.TryPeek(out long free) ? free : Deadline(_oldestTicket) + _window;
                Wake(TimeSpan.FromMilliseconds(Math.Max(1, Math.Ceiling(Clock.GetElapsedTime(now, next).TotalMilliseconds))));
                return;
            }

            _waiters.RemoveFirst();
            waiter.SetResult(Take(now) with { Waited = true });
        }
    }

    private void Wake(TimeSpan after)
    {
        if (_timer is null)
        {
            // The timer outlives this caller, and must not keep its trace context.
            using (ExecutionContext.SuppressFlow())
            {
                _timer = Clock.CreateTimer(static log => ((SlidingLog)log!).OnTimer(), this, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
            }
        }

        _timer.Change(after, Timeout.InfiniteTimeSpan);
    }

    private void OnTimer()
    {
        lock (_lock)
        {
            Admit(Settle());
        }
    }

    private async ValueTask<ThrottleSlot> WaitAsync(LinkedListNode<Waiter> place, CancellationToken cancellationToken)
    {
        using (cancellationToken.UnsafeRegister((_, token) => Leave(place, token), null))
        {
            return await place.Value.Task.ConfigureAwait(false);
        }
    }

    // Admission and cancellation both take the waiter off the list under the lock, so exactly one of them wins.
    private void Leave(LinkedListNode<Waiter> place, CancellationToken token)
    {
        lock (_lock)
        {
            if (place.List is not null)
            {
                _waiters.Remove(place);
                place.Value.SetCanceled(token);
                Admit(Settle());
            }
        }
    }

    private sealed class Waiter(int limit) : TaskCompletionSource<ThrottleSlot>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public int Limit => limit;
    }
}
