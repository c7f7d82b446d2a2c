using Microsoft.AspNetCore.Http;

namespace Vendors.Sdk.AspNetCore;

/// <summary>How an endpoint drops repeats.</summary>
public sealed class WebhookEndpointOptions
{
    /// <summary>Where ids are kept. Default: the <see cref="WebhookIdStore"/> among the app's services, or else memory.</summary>
    public WebhookIdStore? Store { get; set; }

    /// <summary>
    /// Names the tenant of a verified request, so that one tenant's id is no repeat of another's. Set it where tenants share a path,
    /// and differ by host, query or header.
    /// </summary>
    public Func<HttpContext, string?>? Tenant { get; set; }

    /// <summary>How long a handled id is remembered. Default: three days.</summary>
    public TimeSpan Retention { get; set; } = TimeSpan.FromDays(3);

    /// <summary>
    /// How long a handler may run before a repeat is let through, on the view that its process died. Default: five minutes.
    /// </summary>
    public TimeSpan Lease { get; set; } = TimeSpan.FromMinutes(5);
}
