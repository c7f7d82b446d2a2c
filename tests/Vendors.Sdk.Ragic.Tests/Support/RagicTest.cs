using System.Net;
using CsCheck;

namespace Vendors.Sdk.Ragic.Tests;

/// <summary>The sample account with the real quota, on a clock that skips every wait.</summary>
public abstract class RagicTest : IDisposable
{
    protected const string Orders = "sales/1";
    protected const string Lines = "1000009";

    private readonly SkippingClock _clock = new();
    private readonly MemoryThrottleProvider _throttles = new();

    protected RagicTest()
    {
        Sandbox = new RagicSandbox(_clock).AddSampleData();
        Sheet = Sandbox.GetSheet(Orders);
        Client = Connect();
    }

    protected Microsoft.Extensions.Time.Testing.FakeTimeProvider Clock => _clock;

    protected RagicSandbox Sandbox { get; }

    protected RagicSandboxSheet Sheet { get; }

    protected RagicClient Client { get; }

    protected TableSet Tables => Client.AsTables();

    protected SandboxRequest[] Writes => [.. Sandbox.Requests.Where(request => request.Method != HttpMethod.Get)];

    public void Dispose()
    {
        Sandbox.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static Gen<string> Any(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(index => texts[index]);

    protected static TableColumnFilter Column(string name) => TableFilter.Column(name);

    protected static HttpResponseMessage Reply(string body, int status = 200, string type = "application/json") =>
        new((HttpStatusCode)status) { Content = new StringContent(body, null, type) };

    protected static FileUpload Upload(string name, string text) => new(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)), name);

    protected static async Task<string> TextOfAsync(Task<FileDownload> opening)
    {
        await using FileDownload download = await opening;
        return await new StreamReader(download.Content).ReadToEndAsync(Ct);
    }

    protected static async Task<string[]> NumbersAsync(TableQuery<TableRecord> query) =>
        await query.StreamAsync(Ct).Select(row => row.Get<string>("Number")).ToArrayAsync(Ct);

    protected RagicClient Connect(Action<RagicOptions> configure = null, Func<HttpRequestMessage, HttpResponseMessage> script = null)
    {
        var options = new RagicOptions
        {
            Host = Sandbox.Host,
            Account = Sandbox.Account,
            ApiKey = Sandbox.ApiKey,
            TimeProvider = Clock,
            Throttles = _throttles,
        };
        configure?.Invoke(options);
        return new RagicClient(options, new HttpClient(new Scripted(script) { InnerHandler = Sandbox }));
    }

    /// <summary>A client that reads the sandbox's schema, and gets this body for every other request.</summary>
    protected RagicClient Answered(string body, int status = 200) =>
        Connect(
            script: request => request.RequestUri.AbsolutePath.EndsWith("/schema", StringComparison.Ordinal) ? null : Reply(body, status));

    private sealed class Scripted(Func<HttpRequestMessage, HttpResponseMessage> script) : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            script?.Invoke(request) ?? await base.SendAsync(request, cancellationToken);
    }
}
