using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>
/// Goes last in the handler chain of an <see cref="HttpClient"/> that you give to a client. It lets each of the client's attempts
/// out once, whatever the handlers before it retry, copy or follow. Requests that are not a client's pass through.
/// </summary>
/// <remarks>
/// It sets up the handler after it like the built-in one: no redirects, no cookies, and connections that expire. A client from
/// <c>Add...</c> has all this already.
/// </remarks>
public sealed class VendorGuardHandler : DelegatingHandler
{
    // Not in the request's options, which a handler that copies requests may leave behind.
    private static readonly AsyncLocal<Attempt?> Current = new();

    private readonly Lazy<HttpMessageHandler> _transport;

    /// <summary>Creates a guard for <c>AddHttpMessageHandler</c>. If it is given no inner handler, it opens its own connections.</summary>
    public VendorGuardHandler() => _transport = new(() => Transport.Configure(InnerHandler ??= new SocketsHttpHandler()));

    /// <summary>Creates a guard in front of your primary handler, which must not have been used yet.</summary>
    public VendorGuardHandler(HttpMessageHandler primaryHandler)
        : this() => InnerHandler = Transport.Configure(primaryHandler);

    /// <summary>Marks what the calling method sends from here on as this attempt's.</summary>
    internal static void Watch(Attempt attempt) => Current.Value = attempt;

    /// <inheritdoc/>
    protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        _ = _transport.Value;
        return base.Send(request, cancellationToken);
    }

    /// <inheritdoc/>
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(request);
        _ = _transport.Value;
        return Current.Value is { } attempt
            ? SendOnceAsync(attempt.Sends, request, cancellationToken)
            : base.SendAsync(request, cancellationToken);
    }

    private async Task<HttpResponseMessage> SendOnceAsync(SendLog sends, HttpRequestMessage request, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (sends.Admit(request) is { } earlierRefusal)
        {
            return earlierRefusal;
        }

        // What lies beyond is not the attempt's, even a server in this process.
        Current.Value = null;
        HttpResponseMessage response;
        try
        {
            response = await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
        }
        catch (HttpRequestException error)
            when (ConnectionFaults.IsFailureToConnect(error) && request.Content is not SendOnceContent { Started: true })
        {
            sends.Forget(request);
            throw;
        }

        await sends.RecordAsync(request, response, cancellationToken).ConfigureAwait(false);
        return response;
    }
}
