using Microsoft.Extensions.Diagnostics.HealthChecks;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.AspNetCore;

/// <summary>Makes one read with no retry. Probes that overlap share it, and its description holds nothing that a vendor said.</summary>
internal sealed class VendorHealthCheck(VendorClient client, VendorHealthCheckOptions options, TimeProvider clock) : IHealthCheck
{
    private readonly MetadataCache<HealthCheckResult> _answer = new(options.CacheFor, clock);

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        _answer.GetAsync("", AskAsync, cancellationToken);

    private async Task<HealthCheckResult> AskAsync()
    {
        // Half the time, so that a busy quota is told from a vendor that does not answer.
        var once = new RequestOptions { MaxRetries = 0, MaxThrottleWait = options.Timeout / 2 };
        using var deadline = new CancellationTokenSource(options.Timeout, clock);
        try
        {
            await client.CheckConnectionAsync(once, deadline.Token).ConfigureAwait(false);
            return HealthCheckResult.Healthy();
        }
        catch (OperationCanceledException) when (deadline.IsCancellationRequested)
        {
            return new HealthCheckResult(options.FailureStatus, $"The service gave no answer within {options.Timeout:c}.");
        }
        catch (VendorRateLimitException error)
        {
            // Restarting or unlisting the app would not help.
            return HealthCheckResult.Degraded(error.SafeMessage, error);
        }
        catch (VendorException error)
        {
            return new HealthCheckResult(options.FailureStatus, error.SafeMessage, error);
        }
    }
}
