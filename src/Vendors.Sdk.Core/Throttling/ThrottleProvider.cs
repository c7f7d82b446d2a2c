namespace Vendors.Sdk;

/// <summary>Counts quotas and makes requests wait their turn. Replace it to share quotas between processes.</summary>
public abstract class ThrottleProvider
{
    /// <summary>The default: one count for each quota, shared by every client in the process.</summary>
    public static ThrottleProvider Shared { get; } = new MemoryThrottleProvider();

    /// <summary>Lets every request through at once.</summary>
    public static ThrottleProvider None { get; } = new Unlimited();

    /// <summary>Waits, first come first served, until the quota has room. Dispose the slot when the reply begins.</summary>
    public abstract ValueTask<ThrottleSlot> AcquireAsync(
        Quota quota, TimeProvider timeProvider, CancellationToken cancellationToken = default);

    /// <summary>Holds back everyone on the quota, after the vendor refused a request for its rate.</summary>
    public abstract ValueTask PauseAsync(
        Quota quota, TimeSpan duration, TimeProvider timeProvider, CancellationToken cancellationToken = default);

    private sealed class Unlimited : ThrottleProvider
    {
        public override ValueTask<ThrottleSlot> AcquireAsync(Quota quota, TimeProvider timeProvider, CancellationToken cancellationToken) =>
            default;

        public override ValueTask PauseAsync(
            Quota quota, TimeSpan duration, TimeProvider timeProvider, CancellationToken cancellationToken) => default;
    }
}

/// <summary>The right to send one request. Disposing it says that the request has arrived, which starts its window.</summary>
/// <param name="owner">Who is told.</param>
/// <param name="ticket">The owner's number for this slot.</param>
public readonly struct ThrottleSlot(IThrottleSlotOwner owner, long ticket) : IDisposable
{
    /// <summary>Whether the request had to wait for room, as opposed to for the provider's own work.</summary>
    public bool Waited { get; init; }

    /// <inheritdoc/>
    public void Dispose() => owner?.Release(ticket);
}

/// <summary>What a <see cref="ThrottleProvider"/> implements to hear that a slot's request has arrived.</summary>
public interface IThrottleSlotOwner
{
    /// <summary>Starts the slot's window now. It must not block or throw, and a second call does nothing.</summary>
    void Release(long ticket);
}
