using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Vendors.Sdk.AspNetCore;

/// <summary>The settings of one client's health check.</summary>
public sealed record VendorHealthCheckOptions
{
    /// <summary>The check's name in reports. The default is the vendor's, such as <c>Brex</c>, or <c>Brex:key</c> with a key.</summary>
    public string? Name { get; init; }

    /// <summary>The key under which the client was registered, if any.</summary>
    public string? Key { get; init; }

    /// <summary>The longest that the check takes, signing in included. The default is three seconds.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(3);

    /// <summary>How long one answer serves, since each costs a request of the vendor's quota. The default, zero, asks each time.</summary>
    public TimeSpan CacheFor { get; init; }

    /// <summary>What a failure is reported as. Use <see cref="HealthStatus.Degraded"/> if the app is of use without the vendor.</summary>
    public HealthStatus FailureStatus { get; init; } = HealthStatus.Unhealthy;

    /// <summary>Tags by which an endpoint can choose its checks.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];
}
