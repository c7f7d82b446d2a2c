using System.Net;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Airtable.Tests;

/// <summary>A sandbox with one table and the real quotas, on a clock that skips every wait.</summary>
public abstract class AirtableTest : IDisposable
{
    private readonly SkippingClock _clock = new();
    private readonly MemoryThrottleProvider _throttles = new();

    protected AirtableTest()
    {
        Sandbox = new AirtableSandbox(_clock);
        Table = Sandbox.AddTable("Orders");
        Client = Connect();
    }

    protected Microsoft.Extensions.Time.Testing.FakeTimeProvider Clock => _clock;

    protected AirtableSandbox Sandbox { get; }

    protected AirtableSandboxTable Table { get; }

    protected AirtableClient Client { get; }

    protected AirtableBase Tables => Client.Base(Sandbox.BaseId);

    /// <summary>The requests about records, without those for the schema.</summary>
    protected SandboxRequest[] Sent => [.. Sandbox.Requests.Where(request => request.Path.StartsWith("/v0/app", StringComparison.Ordinal))];

    public void Dispose()
    {
        Sandbox.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static HttpResponseMessage Reply(string body, int status = 200) =>
        new((HttpStatusCode)status) { Content = new StringContent(body, null, "application/json") };

    protected static JsonNode BodyOf(SandboxRequest request) => JsonNode.Parse(request.BodyText);

    protected static async Task<string[]> NamesAsync(TableQuery<TableRecord> query) =>
        [.. (await query.StreamAsync(Ct).ToListAsync(Ct)).Select(row => row.Get<string>("Name")).Order(StringComparer.Ordinal)];

    protected AirtableClient Connect(Action<AirtableOptions> configure = null, Func<HttpRequestMessage, HttpResponseMessage> script = null)
    {
        var options = new AirtableOptions
        {
            Credential = AirtableCredential.UserToken(Sandbox.UserToken),
            TimeProvider = Clock,
            Throttles = _throttles,
        };
        configure?.Invoke(options);
        return new AirtableClient(options, new HttpClient(new Scripted(script) { InnerHandler = Sandbox }));
    }

    /// <summary>A client whose requests are answered by a script, and by the sandbox where that gives null.</summary>
    protected AirtableClient Script(Func<HttpRequestMessage, HttpResponseMessage> script) => Connect(script: script);

    protected AirtableClient ConnectWith(string token) => Connect(options => options.Credential = AirtableCredential.UserToken(token));

    protected string[] Seed(int count) => [.. Enumerable.Range(0, count).Select(i => Table.Insert(("Name", $"n{i:000}")))];

    private sealed class Scripted(Func<HttpRequestMessage, HttpResponseMessage> script) : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            script?.Invoke(request) ?? await base.SendAsync(request, cancellationToken);
    }
}
