using System.Net;
using CsCheck;

namespace Vendors.Sdk.TeamDesk.Tests;

/// <summary>A sandbox with the sample tables, and a client on it.</summary>
public abstract class Desk
{
    private protected Desk()
    {
        Sandbox = new TeamDeskSandbox(Clock);
        Invoices = Sandbox.AddSampleData().GetTable("Invoice");
        Td = Connect();
    }

    private protected SkippingClock Clock { get; } = new();

    private protected TeamDeskSandbox Sandbox { get; }

    private protected TeamDeskSandboxTable Invoices { get; }

    private protected TeamDeskClient Td { get; }

    private protected SandboxRequest Last => Sandbox.Requests[^1];

    private protected static TeamDeskColumnFilter Column(string name) => TeamDeskFilter.Column(name);

    private protected static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private protected static bool IsPost(SandboxRequest request) => request.Method == HttpMethod.Post;

    private protected static async Task<List<long>> IdsAsync(TeamDeskQuery<TeamDeskRecord> query) =>
        await query.StreamAsync(Ct).Select(row => row.RowId).ToListAsync(Ct);

    private protected static HttpResponseMessage Reply(string body, int status = 200) =>
        new((HttpStatusCode)status) { Content = new StringContent(body) };

    private protected SandboxRequest[] Sent(string method) =>
        [.. Sandbox.Requests.Where(request => request.Path.EndsWith(method, StringComparison.Ordinal))];

    private protected TeamDeskClient Connect(Action<TeamDeskOptions> configure = null, HttpClient http = null)
    {
        var options =
            new TeamDeskOptions { DatabaseId = "21995", Token = Sandbox.Token, TimeProvider = Clock, Throttles = ThrottleProvider.None };
        configure?.Invoke(options);
        return new TeamDeskClient(options, http ?? Sandbox.CreateHttpClient());
    }

    /// <summary>A client whose requests get a made-up answer, or the sandbox's where that is null.</summary>
    private protected TeamDeskClient Answering(Func<HttpRequestMessage, HttpResponseMessage> answer) =>
        Connect(http: new HttpClient(new Interceptor(answer) { InnerHandler = Sandbox }));

    private protected TeamDeskClient Answering(string method, string body, int status = 200) =>
        Answering(request => request.RequestUri.AbsolutePath.EndsWith(method, StringComparison.Ordinal) ? Reply(body, status) : null);

    private protected void Fill(int count)
    {
        for (int i = 0; i < count; i++)
        {
            Invoices.Insert(("Number", $"N{i}"), ("Client", $"C{i % 7}"), ("Amount", i));
        }
    }

    private sealed class Interceptor(Func<HttpRequestMessage, HttpResponseMessage> answer) : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            answer(request) ?? await base.SendAsync(request, cancellationToken);
    }
}
