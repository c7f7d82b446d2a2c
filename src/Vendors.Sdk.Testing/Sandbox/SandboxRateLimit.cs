namespace Vendors.Sdk.Testing;

/// <summary>A quota: no span of <see cref="Window"/> may hold more than <see cref="Requests"/> arrivals.</summary>
public sealed record SandboxRateLimit
{
    /// <summary>Creates a quota. Both values must be positive.</summary>
    public SandboxRateLimit(int requests, TimeSpan window)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(requests);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(window, TimeSpan.Zero);
        Requests = requests;
        Window = window;
    }

    /// <summary>The most requests in one window.</summary>
    public int Requests { get; }

    /// <summary>The length of the sliding window.</summary>
    public TimeSpan Window { get; }
}
