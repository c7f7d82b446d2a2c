using Microsoft.Extensions.Diagnostics.HealthChecks;
using Vendors.Sdk;
using Vendors.Sdk.AspNetCore;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds health checks for registered clients.</summary>
public static class VendorHealthCheckExtensions
{
    /// <summary>Checks that a registered client reaches its vendor and is let in. A used-up quota is reported as degraded.</summary>
    public static IHealthChecksBuilder AddVendor<TClient>(this IHealthChecksBuilder builder, VendorHealthCheckOptions? options = null)
        where TClient : VendorClient
    {
        ArgumentNullException.ThrowIfNull(builder);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Timeout, TimeSpan.FromMilliseconds(1));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.Timeout, TimeSpan.FromDays(1));
        ArgumentOutOfRangeException.ThrowIfLessThan(options.CacheFor, TimeSpan.Zero);
        string vendor = typeof(TClient).Name.Replace("Client", "", StringComparison.Ordinal);
        string name = options.Name ?? (options.Key is null ? vendor : $"{vendor}:{options.Key}");

        // A singleton, since a registration's factory runs for every probe and the check keeps its last answer.
        builder.Services.AddKeyedSingleton(name, (provider, _) => new VendorHealthCheck(
            provider.GetRequiredKeyedService<TClient>(options.Key), options, provider.GetService<TimeProvider>() ?? TimeProvider.System));
        return builder.Add(new HealthCheckRegistration(
            name, provider => provider.GetRequiredKeyedService<VendorHealthCheck>(name), options.FailureStatus, options.Tags));
    }
}
