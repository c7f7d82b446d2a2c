namespace Vendors.Sdk;

/// <summary>How a receiver verifies webhooks. The receiver validates and copies these.</summary>
public class WebhookOptions
{
    /// <summary>The vendor's secrets for this endpoint. Any one may match, so list the old and the new during a rotation.</summary>
    public IList<string> Secrets { get; set; } = [];

    /// <summary>
    /// How far a signed time may lie from now, either way. Default: five minutes. <see cref="Timeout.InfiniteTimeSpan"/> turns
    /// the check off.
    /// </summary>
    public TimeSpan Tolerance { get; set; } = TimeSpan.FromMinutes(5);

    /// <summary>The largest body accepted. Default: 1 MiB.</summary>
    public int MaxBodyBytes { get; set; } = 1024 * 1024;

    /// <summary>The clock. Default: the system's.</summary>
    public TimeProvider TimeProvider { get; set; } = TimeProvider.System;
}
