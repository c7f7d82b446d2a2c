namespace Vendors.Sdk;

/// <summary>Ends one attempt's wait when it lasts too long or its queue is full. It cancels the wait, so it suits any provider.</summary>
internal sealed class WaitLimit(ThrottleProvider provider, TimeSpan? maxWait, int? maxQueue, TimeProvider clock, CancellationToken caller)
    : IDisposable
{
    // A queue is here only while someone is in it.
    private static readonly Dictionary<(ThrottleProvider, string), int> QueueLengths = [];

    private readonly Deadline _deadline = new(maxWait ?? Timeout.InfiniteTimeSpan, clock, caller);
    private string? _queue;
    private bool _queueWasFull;

    public CancellationToken Token => _deadline.Token;

    /// <summary>Which limit ended the wait; null if none did.</summary>
    public string? Breach => (_deadline.Expired, _queueWasFull) switch
    {
        (false, _) => null,
        (true, true) => $"the throttle's queue is full (MaxThrottleQueue is {maxQueue})",
        (true, false) => $"the throttle had no room within MaxThrottleWait ({maxWait:c})",
    };

    public void JoinQueue(string key)
    {
        if (maxQueue is null)
        {
            return;
        }

        lock (QueueLengths)
        {
            int length = QueueLengths.GetValueOrDefault((provider, key));
            if (length < maxQueue)
            {
                QueueLengths[(provider, key)] = length + 1;
                _queue = key;
                return;
            }
        }

        _queueWasFull = true;
        _deadline.Cancel();
    }

    public void LeaveQueue()
    {
        if (_queue is not { } key)
        {
            return;
        }

        _queue = null;
        lock (QueueLengths)
        {
            QueueLengths.Remove((provider, key), out int length);
            if (length > 1)
            {
                QueueLengths[(provider, key)] = length - 1;
            }
        }
    }

    public void Dispose()
    {
        LeaveQueue();
        _deadline.Dispose();
    }
}
