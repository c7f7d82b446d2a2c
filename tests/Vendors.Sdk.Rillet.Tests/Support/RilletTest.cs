using System.Net;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet.Tests;

/// <summary>A sandbox and clients for it, on a clock that skips waits.</summary>
public abstract class RilletTest : IDisposable
{
    protected static readonly DateOnly Day = new(2026, 3, 4);

    protected RilletTest()
    {
        Sandbox = new RilletSandbox(Clock);
        Rillet = Client();
    }

    private protected SkippingClock Clock { get; } = new();

    protected RilletSandbox Sandbox { get; }

    protected RilletClient Rillet { get; }

    /// <summary>What <see cref="Scripted"/> clients sent.</summary>
    protected List<(HttpRequestMessage Message, string Body)> Sent { get; } = [];

    protected JsonNode LastBody => JsonNode.Parse(Sent[^1].Body);

    public void Dispose()
    {
        Sandbox.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static RilletMoney Usd(decimal amount) => RilletMoney.Usd(amount);

    protected RilletClient Client(Action<RilletOptions> configure = null, HttpClient http = null)
    {
        var options = new RilletOptions { ApiKey = Sandbox.ApiKey, TimeProvider = Clock, Throttles = new MemoryThrottleProvider() };
        configure?.Invoke(options);
        return new RilletClient(options, http ?? Sandbox.CreateHttpClient());
    }

    /// <summary>A client whose every request gets this reply.</summary>
    protected RilletClient Scripted(string body, int status = 200, Action<RilletOptions> configure = null) =>
        Client(configure, new HttpClient(new Responder(Sent, body, status)));

    protected InvoiceBuilder NewInvoice(RilletClient client = null) => (client ?? Rillet).Invoices
        .Define(Sandbox.AddCustomer("Acme"), Day).Line(Sandbox.AddProduct("Seat", 10), "Seats", 3, Usd(10));

    private sealed class Responder(List<(HttpRequestMessage, string)> sent, string body, int status) : HttpMessageHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            sent.Add((request, request.Content is null ? null : await request.Content.ReadAsStringAsync(cancellationToken)));
            return new((HttpStatusCode)status) { Content = new StringContent(body) };
        }
    }
}
