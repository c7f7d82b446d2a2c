using System.Buffers;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.AspNetCore;

internal sealed partial class WebhookEndpoint<TEvent>
{
    private readonly string _pattern;
    private readonly Func<HttpContext, WebhookReceiver<TEvent>> _receiver;
    private readonly Func<WebhookDelivery<TEvent>, HttpContext, Task> _handler;
    private readonly Func<HttpContext, string?>? _tenant;
    private readonly WebhookIdStore? _store;
    private readonly MemoryWebhookIdStore _memory;
    private readonly TimeSpan _lease;
    private readonly TimeSpan _retention;
    private readonly ILogger _logger;

    public WebhookEndpoint(
        string pattern,
        Func<HttpContext, WebhookReceiver<TEvent>> receiver,
        Func<WebhookDelivery<TEvent>, HttpContext, Task> handler,
        WebhookEndpointOptions options,
        IServiceProvider services)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(options.Lease, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(options.Retention, TimeSpan.Zero);
        _pattern = pattern;
        _receiver = receiver;
        _handler = handler;
        _tenant = options.Tenant;
        _store = options.Store;
        _lease = options.Lease;
        _retention = options.Retention;
        _memory = new MemoryWebhookIdStore(services.GetService<TimeProvider>());
        _logger = services.GetRequiredService<ILoggerFactory>().CreateLogger("Vendors.Sdk.Webhooks");
    }

    public async Task HandleAsync(HttpContext context)
    {
        WebhookReceiver<TEvent> receiver = _receiver(context);
        WebhookDelivery<TEvent> delivery;
        try
        {
            ReadOnlyMemory<byte> body = await ReadBodyAsync(context, receiver.MaxBodyBytes).ConfigureAwait(false);
            var headers = context.Request.Headers.Select(header => KeyValuePair.Create(header.Key, header.Value.ToString()));
            var query = context.Request.Query.ToDictionary(parameter => parameter.Key, parameter => parameter.Value.ToString());
            delivery = receiver.Receive(new WebhookRequest(headers, body) { Query = query });
        }
        catch (WebhookException error)
        {
            LogRefused(_logger, receiver.Vendor, error.Message);
            context.Response.StatusCode = error.Reason switch
            {
                WebhookRejection.TooLarge => StatusCodes.Status413PayloadTooLarge,
                WebhookRejection.Malformed => StatusCodes.Status400BadRequest,
                _ => StatusCodes.Status401Unauthorized,
            };
            return;
        }

        if (delivery.Id is null)
        {
            await HandlerResults.RunAsync(_handler(delivery, context), context).ConfigureAwait(false);
        }
        else
        {
            await HandleOnceAsync(receiver.Vendor, delivery, context).ConfigureAwait(false);
        }
    }

    private async Task HandleOnceAsync(string vendor, WebhookDelivery<TEvent> delivery, HttpContext context)
    {
        WebhookIdStore store = _store ?? context.RequestServices.GetService<WebhookIdStore>() ?? _memory;

        // A vendor may send one message, under one id, to several endpoints or tenants, and each should get it. The route
        // ignores case and a trailing slash, so the key does too.
        string route = (context.Request.Path.Value ?? _pattern).TrimEnd('/').ToLowerInvariant();
        string owner = _tenant?.Invoke(context) is { Length: > 0 } tenant ? $"{vendor}@{Uri.EscapeDataString(tenant)}" : vendor;
        string key = $"{owner}:{route}:{delivery.Id}";
        string holder = Guid.NewGuid().ToString("N");
        WebhookClaim claim = await store.ClaimAsync(key, holder, _lease, context.RequestAborted).ConfigureAwait(false);
        if (claim != WebhookClaim.Acquired)
        {
            // A 200 while the first attempt is running would end the vendor's retries, and that attempt may yet fail.
            context.Response.StatusCode = claim == WebhookClaim.Completed ? StatusCodes.Status200OK : StatusCodes.Status409Conflict;
            LogRepeat(_logger, vendor, delivery.Id, claim);
            return;
        }

        bool handled = false;
        try
        {
            await HandlerResults.RunAsync(_handler(delivery, context), context).ConfigureAwait(false);
            handled = context.Response.StatusCode is >= 200 and < 300;
        }
        finally
        {
            try
            {
                // Not cancellable: the record matters most when the vendor has hung up and will send again.
                ValueTask record = handled
                    ? store.CompleteAsync(key, _retention, CancellationToken.None)
                    : store.ReleaseAsync(key, holder, CancellationToken.None);
                await record.ConfigureAwait(false);
            }
            catch (Exception error)
            {
                // The answer stays the handler's: a 500 for finished work would ask for it to be done twice.
                LogStoreFailed(_logger, error, vendor, delivery.Id);
            }
        }
    }

    private static async Task<ReadOnlyMemory<byte>> ReadBodyAsync(HttpContext context, int limit)
    {
        var body = new ArrayBufferWriter<byte>();
        while (Math.Max(context.Request.ContentLength ?? 0, body.WrittenCount) <= limit)
        {
            int read = await context.Request.Body.ReadAsync(body.GetMemory(4096), context.RequestAborted).ConfigureAwait(false);
            if (read == 0)
            {
                return body.WrittenMemory;
            }

            body.Advance(read);
        }

        throw new WebhookException(WebhookRejection.TooLarge, $"The body is over MaxBodyBytes ({limit}).");
    }

    [LoggerMessage(1, LogLevel.Warning, "Refused a {Vendor} webhook. {Reason}")]
    private static partial void LogRefused(ILogger logger, string vendor, string reason);

    [LoggerMessage(2, LogLevel.Debug, "Dropped a repeat of {Vendor} webhook {Id}, which is {State}.")]
    private static partial void LogRepeat(ILogger logger, string vendor, string? id, WebhookClaim state);

    [LoggerMessage(3, LogLevel.Error, "Could not record the outcome of {Vendor} webhook {Id}. It is accepted again once its lease ends.")]
    private static partial void LogStoreFailed(ILogger logger, Exception error, string vendor, string? id);
}
