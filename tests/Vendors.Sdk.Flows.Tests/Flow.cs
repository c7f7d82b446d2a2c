using System.Reflection;

namespace Vendors.Sdk.Flows.Tests;

/// <summary>What a request was, and how the sandbox answered it.</summary>
/// <param name="Verb">Its method.</param>
/// <param name="Path">Its path, or for Quickbase's XML API its action.</param>
/// <param name="Status">The reply's status. An XML refusal counts as 400, although it comes under 200.</param>
public sealed record Exchange(string Verb, string Path, int Status);

/// <summary>A test of a real client on a sandbox. It notes each exchange, from which <see cref="CoverageTests"/> counts.</summary>
public abstract class Flow
{
    protected static readonly DateOnly Day = new(2026, 3, 4);

    public List<Exchange> Exchanges { get; } = [];

    /// <summary>Runs before each request, on its way to the sandbox.</summary>
    public Func<HttpRequestMessage, VendorSandbox, Task> Meddle { get; set; }

    /// <summary>The flows of a class and of those that derive from it.</summary>
    public static IEnumerable<MethodInfo> In(Type family) => family.Assembly.GetTypes().Where(type => type.IsAssignableTo(family))
        .SelectMany(type => type.GetMethods()).Where(method => method.IsDefined(typeof(FactAttribute)));

    private protected SkippingClock Clock { get; } = new();

    protected static FileUpload Pdf() => new(new MemoryStream("%PDF-1.4"u8.ToArray()), "signed.pdf", "application/pdf");

    protected static async Task<string> TextOf(FileDownload download)
    {
        await using (download)
        {
            using var reader = new StreamReader(download.Content);
            return await reader.ReadToEndAsync(Ct);
        }
    }

    protected HttpClient HttpTo(VendorSandbox sandbox) => new(new Recorder(this) { InnerHandler = sandbox });

    private sealed class Recorder(Flow flow) : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            await (flow.Meddle?.Invoke(request, (VendorSandbox)InnerHandler) ?? Task.CompletedTask);
            HttpResponseMessage reply = await base.SendAsync(request, cancellationToken);
            string action = request.Headers.TryGetValues("QUICKBASE-ACTION", out IEnumerable<string> names) ? names.Single() : null;
            bool isRefused = action is not null && reply.IsSuccessStatusCode
                && !(await reply.Content.ReadAsStringAsync(cancellationToken)).Contains("<errcode>0<", StringComparison.Ordinal);
            lock (flow.Exchanges)
            {
                flow.Exchanges.Add(
                    new(request.Method.Method, action ?? request.RequestUri.AbsolutePath, isRefused ? 400 : (int)reply.StatusCode));
            }

            return reply;
        }
    }
}
