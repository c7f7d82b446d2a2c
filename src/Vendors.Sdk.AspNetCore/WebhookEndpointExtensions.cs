using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Vendors.Sdk;
using Vendors.Sdk.AspNetCore;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Maps webhook endpoints.</summary>
public static class WebhookEndpointExtensions
{
    /// <summary>
    /// Maps a POST endpoint that verifies each webhook and runs <paramref name="handler"/> once for it. It answers 200 when
    /// handled or already handled, 401 for a bad signature or time, 413 for a large body, 400 for a body that is no event, and
    /// 409 while the same webhook is still being handled. If the handler throws, the next delivery is accepted again.
    /// </summary>
    public static IEndpointConventionBuilder MapWebhook<TEvent>(
        this IEndpointRouteBuilder endpoints,
        [StringSyntax("Route")] string pattern,
        WebhookReceiver<TEvent> receiver,
        Func<WebhookDelivery<TEvent>, HttpContext, Task> handler,
        WebhookEndpointOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(receiver);
        return endpoints.MapWebhook(pattern, _ => receiver, handler, options);
    }

    /// <summary>
    /// Maps a webhook endpoint whose receiver is chosen for each request: from services, by tenant, or with fresh secrets.
    /// </summary>
    public static IEndpointConventionBuilder MapWebhook<TEvent>(
        this IEndpointRouteBuilder endpoints,
        [StringSyntax("Route")] string pattern,
        Func<HttpContext, WebhookReceiver<TEvent>> receiver,
        Func<WebhookDelivery<TEvent>, HttpContext, Task> handler,
        WebhookEndpointOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentNullException.ThrowIfNull(receiver);
        ArgumentNullException.ThrowIfNull(handler);
        var endpoint = new WebhookEndpoint<TEvent>(pattern, receiver, handler, options ?? new(), endpoints.ServiceProvider);

        // The signature is the authentication: a vendor cannot pass the app's fallback policy.
        return endpoints.MapPost(pattern, new RequestDelegate(endpoint.HandleAsync)).AllowAnonymous();
    }

    /// <summary>
    /// Maps a webhook endpoint whose handler returns the answer, such as <c>Results.StatusCode(503)</c>. Only a 2xx marks the webhook
    /// as handled.
    /// </summary>
    public static IEndpointConventionBuilder MapWebhook<TEvent, TResult>(
        this IEndpointRouteBuilder endpoints,
        [StringSyntax("Route")] string pattern,
        WebhookReceiver<TEvent> receiver,
        Func<WebhookDelivery<TEvent>, HttpContext, Task<TResult>> handler,
        WebhookEndpointOptions? options = null)
        where TResult : IResult? => endpoints.MapWebhook<TEvent>(pattern, receiver, handler, options);

    /// <summary>Maps a webhook endpoint whose receiver is chosen for each request, and whose handler returns the answer.</summary>
    public static IEndpointConventionBuilder MapWebhook<TEvent, TResult>(
        this IEndpointRouteBuilder endpoints,
        [StringSyntax("Route")] string pattern,
        Func<HttpContext, WebhookReceiver<TEvent>> receiver,
        Func<WebhookDelivery<TEvent>, HttpContext, Task<TResult>> handler,
        WebhookEndpointOptions? options = null)
        where TResult : IResult? => endpoints.MapWebhook<TEvent>(pattern, receiver, handler, options);
}
