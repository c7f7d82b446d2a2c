using System.Net;

namespace Vendors.Sdk.Abc.Tests;

/// <summary>A sandbox with sample data and clients for it, on a clock that skips waits.</summary>
public abstract class AbcTest : IDisposable
{
    protected const string Shingles = "0170030024";
    protected const string Panel = "0660000010";
    protected const string NoPriceEntered = "0770000010";
    protected const string SpecialOrder = "0880000010";

    protected AbcTest()
    {
        Sandbox = new AbcSandbox(Clock).AddSampleData();
        Abc = Client();
    }

    private protected SkippingClock Clock { get; } = new();

    protected AbcSandbox Sandbox { get; }

    protected AbcClient Abc { get; }

    /// <summary>The API addresses that <see cref="Scripted(string, int)"/> clients called.</summary>
    protected List<Uri> Called { get; } = [];

    protected QuoteBuilder Quote => Abc.Pricing.Quote(Sandbox.ShipToNumber, Sandbox.BranchNumber);

    public void Dispose()
    {
        Sandbox.Dispose();
        GC.SuppressFinalize(this);
    }

    internal static HttpResponseMessage Token(HttpRequestMessage request) =>
        request.RequestUri.AbsolutePath.EndsWith("/v1/token", StringComparison.Ordinal) ? Reply("""{"access_token":"token-1","expires_in":1800}""") : null;

    protected static HttpResponseMessage Reply(string body, int status = 200) =>
        new((HttpStatusCode)status) { Content = new StringContent(body) };

    protected AbcCredential Business(params IEnumerable<string> scopes) =>
        AbcCredential.ClientCredentials(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, scopes);

    protected AbcClient Client(AbcCredential credential = null, Action<AbcOptions> configure = null, HttpClient http = null)
    {
        var options = new AbcOptions { Credential = credential ?? Business(AbcScopes.ForBusiness), TimeProvider = Clock, Throttles = new MemoryThrottleProvider() };
        configure?.Invoke(options);
        return new AbcClient(options, http ?? Sandbox.CreateHttpClient());
    }

    protected OrderBuilder Pickup(AbcClient client = null) => (client ?? Abc).Orders.Define(Sandbox.ShipToNumber, Sandbox.BranchNumber)
        .Delivery(DeliveryService.CustomerPickup).Line(Shingles, 3, "BD");

    protected SandboxRequest[] Sent(string pathEnd) =>
        [.. Sandbox.Requests.Where(request => request.Path.EndsWith(pathEnd, StringComparison.Ordinal))];

    protected AbcClient Scripted(string body, int status = 200) => Scripted(_ => Reply(body, status));

    protected AbcClient Scripted(Func<HttpRequestMessage, HttpResponseMessage> answer, AbcCredential credential = null) =>
        Client(credential, http: new HttpClient(new Responder(request =>
        {
            Called.Add(request.RequestUri);
            return answer(request);
        })));

    private sealed class Responder(Func<HttpRequestMessage, HttpResponseMessage> answer) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(Token(request) ?? answer(request));
    }
}
