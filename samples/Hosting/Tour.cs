using System.Net;

namespace Vendors.Sdk.Samples.Hosting;

/// <summary>Plays the service's callers and its operator, and prints what they see.</summary>
internal sealed class Tour(WebApplication app, Sandboxes sandboxes)
{
    private readonly Uri _service = new(app.Urls.First());
    private bool _passed = true;

    /// <summary>Whether every answer had the expected status.</summary>
    public async Task<bool> RunAsync()
    {
        Console.WriteLine("Two tenants. Only the first request of each describes the table.");
        await GetAsync("/tenants/acme/projects?name=Roof", HttpStatusCode.OK);
        await GetAsync("/tenants/acme/projects?name=mill", HttpStatusCode.OK);
        await GetAsync("/tenants/globex/projects?name=Roof", HttpStatusCode.OK);

        Console.WriteLine("A search that Quickbase cannot be sent is the caller's to correct.");
        await GetAsync("/tenants/acme/projects?name=a}b", HttpStatusCode.BadRequest);

        Console.WriteLine("Brex's token is revoked. That is not the caller's fault.");
        sandboxes.Brex.UserToken = "bxt_rotated";
        await GetAsync("/expenses", HttpStatusCode.BadGateway);
        await GetAsync("/health", HttpStatusCode.ServiceUnavailable);

        Console.WriteLine("The new token reaches the configuration, with no restart.");
        app.Configuration["Brex:UserToken"] = sandboxes.Brex.UserToken;
        ((IConfigurationRoot)app.Configuration).Reload();
        await GetAsync("/expenses", HttpStatusCode.OK);
        await GetAsync("/health", HttpStatusCode.OK);

        Console.WriteLine("Brex reports a payment.");
        const string Event = """{"event_type":"TRANSFER_PROCESSED","transfer_id":"dptx_1","payment_type":"ACH"}""";
        await SendAsync(sandboxes.Brex.SignWebhook(Event).ToHttpRequest(new Uri(_service, "/hooks/brex")), HttpStatusCode.OK);
        await GetAsync("/payments", HttpStatusCode.OK);
        return _passed;
    }

    private Task GetAsync(string path, HttpStatusCode expected) => SendAsync(new(HttpMethod.Get, new Uri(_service, path)), expected);

    private async Task SendAsync(HttpRequestMessage request, HttpStatusCode expected)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        Console.WriteLine($"  {request.Method} {request.RequestUri?.PathAndQuery}");
        using HttpResponseMessage reply = await http.SendAsync(request);
        Console.WriteLine($"    {(int)reply.StatusCode} {await reply.Content.ReadAsStringAsync()}");
        _passed &= reply.StatusCode == expected;
    }
}
