using System.Net;

namespace Vendors.Sdk.Reliability.Tests;

internal delegate Task<HttpResponseMessage> Send(HttpRequestMessage request, CancellationToken cancellationToken);

/// <summary>A handler made of a function, which is given the next handler.</summary>
internal sealed class Relay(Func<HttpRequestMessage, Send, CancellationToken, Task<HttpResponseMessage>> handle) : DelegatingHandler
{
    /// <summary>The address of clients whose requests never reach a socket.</summary>
    public static Uri InProcess { get; } = new("http://127.0.0.1/");

    public static HttpResponseMessage Reply(string body, int status = 200) => new((HttpStatusCode)status) { Content = new StringContent(body) };

    public static bool IsSignIn(HttpRequestMessage request) =>
        request.RequestUri.AbsolutePath is var path && (path.EndsWith("/token", StringComparison.Ordinal)
            || path.Contains("/.well-known/") || path == "/db/main");

    /// <summary>A request that can be sent afresh, whatever the original's content allows.</summary>
    public static HttpRequestMessage Copy(HttpRequestMessage request, byte[] body)
    {
        var copy = new HttpRequestMessage(request.Method, request.RequestUri) { Content = body is null ? null : new ByteArrayContent(body) };
        foreach (var header in request.Headers.Concat(request.Content?.Headers.AsEnumerable() ?? []))
        {
            _ = copy.Headers.TryAddWithoutValidation(header.Key, header.Value)
                || copy.Content.Headers.TryAddWithoutValidation(header.Key, header.Value);
        }

        return copy;
    }

    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
        handle(request, base.SendAsync, cancellationToken);
}
