using System.Globalization;
using System.Net;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A stateful stand-in for a vendor's API. It answers whatever host a request names, and never opens a connection.
/// It is thread-safe, and disposing it does nothing, so it can outlive the clients that use it.
/// </summary>
public abstract class VendorSandbox : HttpMessageHandler
{
    private readonly string _vendor;
    private readonly RouteTable _routes = new();
    private readonly StubTable _stubs = new();
    private readonly RequestLog _log = new();
    private readonly ArrivalWindows _arrivals = new();
    private readonly Random _jitter = new(1);
    private long _rateLimited;

    private protected VendorSandbox(string vendor, SandboxRateLimit? rateLimit, TimeProvider? timeProvider)
    {
        _vendor = vendor;
        RateLimit = rateLimit;
        TimeProvider = timeProvider ?? TimeProvider.System;
    }

    /// <summary>The clock behind rate limits, delays, expiry and timestamps. Give the client the same one.</summary>
    public TimeProvider TimeProvider { get; }

    /// <summary>The main quota, counted exactly as requests arrive. The default is the vendor's; null turns every quota off.</summary>
    public SandboxRateLimit? RateLimit { get; set; }

    /// <summary>The time that a request takes to arrive, and again that its reply takes to return. The default is none.</summary>
    public TimeSpan Latency { get; set; }

    /// <summary>The most that is added at random to <see cref="Latency"/>, each way. The default is none.</summary>
    public TimeSpan Jitter { get; set; }

    /// <summary>The faults to inject.</summary>
    public SandboxFaults Faults { get; } = new();

    /// <summary>Runs as each request arrives, before it is answered. Change the sandbox's data here to play another writer.</summary>
    public Action<SandboxRequest>? BeforeRequest { get; set; }

    /// <summary>A snapshot of the latest requests, oldest first: at most 1,000, and fewer once their bodies pass 16 MB.</summary>
    public IReadOnlyList<SandboxRequest> Requests => _log.Snapshot();

    /// <summary>How many requests have arrived, those that have left <see cref="Requests"/> included.</summary>
    public long RequestCount => _log.Total;

    /// <summary>How many requests were refused for passing a quota. Injected 429s are not counted.</summary>
    public long RateLimitedCount => Interlocked.Read(ref _rateLimited);

    /// <summary>Held while a route runs. Members that seed or inspect state take it too.</summary>
    internal Lock Gate { get; } = new();

    /// <summary>Creates a client that sends to this sandbox. It has no timeout of its own.</summary>
    public HttpClient CreateHttpClient() => new(this, disposeHandler: false) { Timeout = Timeout.InfiniteTimeSpan };

    /// <summary>Empties <see cref="Requests"/>. The counts go on.</summary>
    public void ClearRequests() => _log.Clear();

    /// <summary>
    /// Answers a route with a fixed reply, whether or not the sandbox covers it. Quotas, faults and the request log still apply.
    /// The credential is not checked.
    /// </summary>
    /// <param name="route">A method and a path, such as <c>GET /v1/apps/{id}</c>. A name in braces stands for any one segment.</param>
    /// <param name="statusCode">The reply's status.</param>
    /// <param name="body">The reply's JSON, XML or text.</param>
    /// <param name="once">Answers one request only. Such stubs are used in the order given, before any lasting one.</param>
    /// <param name="when">Narrows the stub to some requests, such as by a query parameter or a header.</param>
    public void Stub(string route, HttpStatusCode statusCode, string body = "", bool once = false, Func<SandboxRequest, bool>? when = null)
    {
        var response = new SandboxResponse(statusCode, body);
        Stub(route, _ => response, once, when);
    }

    /// <summary>Answers a route with what a function makes of each request. Of two lasting stubs, the later one wins.</summary>
    /// <param name="route">A method and a path. <see cref="SandboxRequest.RouteValue"/> reads the segments named in braces.</param>
    /// <param name="answer">Makes the reply. It runs for one request at a time, and may read or change the sandbox's data.</param>
    /// <param name="once">Answers one request only. Such stubs are used in the order given, before any lasting one.</param>
    /// <param name="when">Narrows the stub to some requests, such as by a query parameter or a header.</param>
    public void Stub(string route, Func<SandboxRequest, SandboxResponse> answer, bool once = false, Func<SandboxRequest, bool>? when = null)
    {
        ArgumentNullException.ThrowIfNull(answer);
        lock (Gate)
        {
            _stubs.Add(route, answer, once, when);
        }
    }

    /// <summary>Removes every stub, so that the sandbox answers for itself again.</summary>
    public void ClearStubs()
    {
        lock (Gate)
        {
            _stubs.Clear();
        }
    }

    /// <inheritdoc/>
    protected sealed override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(request);
        cancellationToken.ThrowIfCancellationRequested();
        SandboxRequest received = await SandboxRequest.OpenAsync(request, cancellationToken).ConfigureAwait(false);

        // A client knows that nothing was sent only if its body was never read, so reading waits while a refusal is possible.
        if (!Faults.CanRefuseConnections)
        {
            await received.ReadBodyAsync().ConfigureAwait(false);
        }

        await WaitAsync(TravelTime(), cancellationToken).ConfigureAwait(false);

        received.ReceivedAt = TimeProvider.GetUtcNow();
        _log.Add(received);
        BeforeRequest?.Invoke(received);
        SandboxFault? fault = received.Fault = Faults.Choose(received);
        if (fault?.Kind == FaultKind.ConnectionRefused)
        {
            received.DeclineBody();
            throw TransportFailures.For(fault.Kind);
        }

        await received.ReadBodyAsync().ConfigureAwait(false);
        if (fault?.Kind == FaultKind.ConnectionReset)
        {
            throw TransportFailures.For(fault.Kind);
        }

        SandboxReply reply = Answer(received, fault);
        await WaitAsync(TravelTime() + (fault?.Kind == FaultKind.Delay ? fault.Time!.Value : default), cancellationToken)
            .ConfigureAwait(false);
        if (fault?.Kind == FaultKind.DroppedReply)
        {
            throw TransportFailures.For(fault.Kind);
        }

        received.StatusCode = (HttpStatusCode)reply.Status;
        return reply.ToResponse(request, fault?.Kind);
    }

    /// <summary>Adds a route such as <c>/v1/apps/{appId}</c>. A literal segment wins over a parameter.</summary>
    private protected void Map(string method, string template, Func<SandboxRequest, SandboxReply> handler) =>
        _routes.Add(method, template, handler);

    /// <summary>An error in the vendor's own shape.</summary>
    private protected abstract SandboxReply ErrorReply(SandboxRequest request, int status, string message);

    /// <summary>The vendor's refusal for passing a quota. <paramref name="retryAfter"/> is null when no hint is to be sent.</summary>
    private protected virtual SandboxReply RateLimitReply(SandboxRequest request, TimeSpan? retryAfter) =>
        ErrorReply(request, 429, "Too many requests.").WithRetryAfter(retryAfter);

    /// <summary>
    /// The quotas that a request counts against; it needs room in all. <paramref name="main"/> is <see cref="RateLimit"/>.
    /// </summary>
    private protected virtual IEnumerable<(string Key, SandboxRateLimit Limit)> QuotasOf(SandboxRequest request, SandboxRateLimit main) =>
        [(request.Header("Authorization") ?? "", main)];

    /// <summary>Counts a request and returns null, or returns how long it should have waited.</summary>
    private protected virtual TimeSpan? Admit(SandboxRequest request, SandboxRateLimit main) =>
        _arrivals.Admit(QuotasOf(request, main), TimeProvider);

    /// <summary>Runs around every route, under <see cref="Gate"/>: the place for credentials and idempotency keys.</summary>
    private protected virtual SandboxReply Invoke(SandboxRequest request, Func<SandboxRequest, SandboxReply> route) => route(request);

    /// <summary>Adds what every reply carries, such as a request id.</summary>
    private protected virtual SandboxReply Decorate(SandboxRequest request, SandboxReply reply) => reply;

    /// <summary>The answer to something that the vendor may offer but the sandbox does not.</summary>
    private protected SandboxReply NotImplemented(SandboxRequest request, string what) =>
        ErrorReply(request, 501, $"The {_vendor} sandbox does not implement {what}. {StubTable.Advice}");

    private SandboxReply Answer(SandboxRequest request, SandboxFault? fault)
    {
        lock (Gate)
        {
            if (RateLimit is { } main && Admit(request, main) is { } wait)
            {
                Interlocked.Increment(ref _rateLimited);
                return Decorate(request, RateLimitReply(request, wait));
            }

            SandboxReply? reply = fault?.Kind is FaultKind.TooManyRequests or FaultKind.ServerError or FaultKind.HtmlErrorPage
                ? null
                : _stubs.Answer(request) ?? Route(request);
            return fault?.Kind switch
            {
                FaultKind.TooManyRequests => Decorate(request, RateLimitReply(request, fault.Time)),
                FaultKind.ServerError or FaultKind.ServerErrorAfterApplying =>
                    Decorate(request, ErrorReply(request, fault.Status, "The sandbox injected this failure.")),
                FaultKind.HtmlErrorPage => HtmlPage(fault.Status),
                _ => Decorate(request, reply!),
            };
        }
    }

    private SandboxReply Route(SandboxRequest request)
    {
        if (_routes.Match(request) is not { } route)
        {
            return NotImplemented(request, $"{request.Method} {request.Path}");
        }

        request.WasProcessed = true;
        try
        {
            return Invoke(request, route);
        }
        catch (SandboxRejection rejection)
        {
            return rejection.Reply ?? ErrorReply(request, rejection.Status, rejection.Message);
        }
    }

    private static SandboxReply HtmlPage(int status) => SandboxReply.Text(
        string.Create(
            CultureInfo.InvariantCulture, $"<!DOCTYPE html>\n<html><body><h1>Error {status}</h1><hr>sandbox gateway</body></html>"),
        "text/html",
        status);

    private TimeSpan TravelTime()
    {
        lock (_jitter)
        {
            return Latency + (Jitter * _jitter.NextDouble());
        }
    }

    private Task WaitAsync(TimeSpan time, CancellationToken cancellationToken) =>
        time > TimeSpan.Zero ? Task.Delay(time, TimeProvider, cancellationToken) : Task.CompletedTask;
}
