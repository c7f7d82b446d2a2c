using System.Net;

namespace Vendors.Sdk.Brex.Tests;

/// <summary>A sandbox and clients for it, on a clock that skips waits.</summary>
public abstract class BrexTest : IDisposable
{
    protected BrexTest()
    {
        Sandbox = new BrexSandbox(Clock);
        Brex = Client(BrexCredential.UserToken(Sandbox.UserToken));
    }

    private protected SkippingClock Clock { get; } = new();

    protected BrexSandbox Sandbox { get; }

    protected BrexClient Brex { get; }

    protected BrexClient Partner =>
        Client(BrexCredential.ClientCredentials(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, [BrexScopes.Referrals]));

    /// <summary>The addresses that <see cref="Scripted"/> clients called.</summary>
    protected List<Uri> Called { get; } = [];

    public void Dispose()
    {
        Sandbox.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static HttpResponseMessage Reply(string body, int status = 200) =>
        new((HttpStatusCode)status) { Content = new StringContent(body) };

    protected BrexClient Client(BrexCredential credential, Action<BrexOptions> configure = null, HttpClient http = null)
    {
        var options = new BrexOptions { Credential = credential, TimeProvider = Clock, Throttles = new MemoryThrottleProvider() };
        configure?.Invoke(options);
        return new BrexClient(options, http ?? Sandbox.CreateHttpClient());
    }

    /// <summary>A client that is answered with these bodies, in turn.</summary>
    protected BrexClient Scripted(params string[] bodies) => Scripted(_ => Reply(bodies[Called.Count - 1]));

    protected BrexClient Scripted(Func<HttpRequestMessage, HttpResponseMessage> answer, Action<BrexOptions> configure = null) =>
        Client(BrexCredential.UserToken("bxt_scripted"), configure, new HttpClient(new Responder(request =>
        {
            Called.Add(request.RequestUri);
            return answer(request);
        })));

    private sealed class Responder(Func<HttpRequestMessage, HttpResponseMessage> answer) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(answer(request));
    }
}
