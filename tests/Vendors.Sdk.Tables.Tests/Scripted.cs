using System.Net;

namespace Vendors.Sdk.Tables.Tests;

/// <summary>Gives a made-up answer to some requests, and passes the rest to a sandbox.</summary>
internal sealed class Scripted(Func<HttpRequestMessage, string> answer) : DelegatingHandler
{
    public HttpStatusCode Status { get; init; } = HttpStatusCode.OK;

    public static HttpClient Over(VendorSandbox sandbox, string pathEnd, string body, HttpStatusCode status = HttpStatusCode.OK) =>
        new(new Scripted(request => request.RequestUri.AbsolutePath.EndsWith(pathEnd, StringComparison.Ordinal) ? body : null)
        {
            InnerHandler = sandbox,
            Status = status,
        });

    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
        answer(request) is { } body
            ? Task.FromResult(new HttpResponseMessage(Status) { Content = new StringContent(body, null, "application/json") })
            : base.SendAsync(request, cancellationToken);
}
