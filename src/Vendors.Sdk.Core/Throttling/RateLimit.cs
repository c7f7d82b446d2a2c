namespace Vendors.Sdk;

/// <summary>At most <see cref="Permits"/> requests in any stretch of time as long as <see cref="Window"/>.</summary>
public sealed record RateLimit
{
    /// <summary>Creates a limit.</summary>
    /// <param name="permits">Above zero.</param>
    /// <param name="window">Above zero and at most one day.</param>
    public RateLimit(int permits, TimeSpan window)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(permits);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(window, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(window, TimeSpan.FromDays(1));
        Permits = permits;
        Window = window;
    }

    /// <summary>How many requests a window holds.</summary>
    public int Permits { get; }

    /// <summary>The window's length.</summary>
    public TimeSpan Window { get; }
}
