namespace Vendors.Sdk;

/// <summary>
/// The arithmetic of an exact window, in clock stamps; it is not thread-safe. A slot is in flight from when it is taken until its reply
/// begins or its allowance ends. It has surely arrived by then, and is logged for one window more. So no window at the server holds
/// more than the limit.
/// </summary>
internal sealed class SlotLedger(long window, long allowance)
{
    private const long Arrived = long.MinValue;
    private const int LargeLimit = 50;

    // When each logged slot comes free, soonest first.
    private readonly Queue<long> _logged = new();

    // A ring, indexed by ticket, of the times at which the slots in flight run out of allowance.
    private long[] _deadlines = new long[4];
    private long _oldestTicket;
    private long _nextTicket;
    private int _inFlight;
    private bool _newestLacksDeadline;
    private long _now = long.MinValue;
    private long _pausedUntil = long.MinValue;

    /// <summary>The soonest that a full or paused quota can have room.</summary>
    public long NextChange
    {
        get
        {
            if (_now < _pausedUntil)
            {
                return _pausedUntil;
            }

            return _logged.TryPeek(out long free) ? free : Deadline(_oldestTicket) + window;
        }
    }

    public bool HasRoom(int limit)
    {
        if (!Fits(limit))
        {
            DropExpired();
        }

        return Fits(limit);
    }

    /// <summary>
    /// Reading the clock is most of a slot's cost, and a lone request need not: its allowance starts at the next reading instead. That
    /// can only hold its slot longer, so it is kept to large limits, where one slot is a small share.
    /// </summary>
    public bool CanTakeWithoutClock(int limit) => _inFlight == 0 && limit >= LargeLimit && Fits(limit);

    public void PauseUntil(long time) => _pausedUntil = Math.Max(_pausedUntil, time);

    /// <summary>Overdue slots are logged before newer ones, and time never goes back, which keeps the log in order.</summary>
    public void AdvanceTo(long now)
    {
        _now = Math.Max(_now, now);
        if (_newestLacksDeadline)
        {
            Deadline(_nextTicket - 1) = _now + allowance;
            _newestLacksDeadline = false;
        }

        while (_oldestTicket < _nextTicket && Deadline(_oldestTicket) <= _now)
        {
            if (Deadline(_oldestTicket) != Arrived)
            {
                _inFlight--;
                Log(Deadline(_oldestTicket));
            }

            _oldestTicket++;
        }
    }

    public long Take(bool clockWasRead)
    {
        if (_nextTicket - _oldestTicket == _deadlines.Length)
        {
            Grow();
        }

        long ticket = _nextTicket;
        Deadline(ticket) = _now + allowance;
        _newestLacksDeadline = !clockWasRead;
        _inFlight++;
        _nextTicket++;
        return ticket;
    }

    /// <summary>Starts a slot's window at the current time, unless it has started already.</summary>
    public void MarkArrived(long ticket)
    {
        if (ticket >= _oldestTicket && Deadline(ticket) != Arrived)
        {
            Deadline(ticket) = Arrived;
            _inFlight--;
            Log(_now);
        }
    }

    private ref long Deadline(long ticket) => ref _deadlines[ticket & (_deadlines.Length - 1)];

    private bool Fits(int limit) => _inFlight + _logged.Count < limit && _now >= _pausedUntil;

    private void Log(long arrived)
    {
        if (_logged.Count == _logged.Capacity)
        {
            DropExpired();
        }

        _logged.Enqueue(arrived + window);
    }

    // Done in bulk, when the room is needed.
    private void DropExpired()
    {
        while (_logged.TryPeek(out long free) && free <= _now)
        {
            _logged.Dequeue();
        }
    }

    private void Grow()
    {
        long[] larger = new long[_deadlines.Length * 2];
        for (long ticket = _oldestTicket; ticket < _nextTicket; ticket++)
        {
            larger[ticket & (larger.Length - 1)] = Deadline(ticket);
        }

        _deadlines = larger;
    }
}
