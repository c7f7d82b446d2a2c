using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Hosting.Tests;

public class AddressTests
{
    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public Task EveryCallGoesThroughTheProxy(string vendor) => CallThroughProxyAsync(vendor, wantsPassword: false);

    [Fact]
    public Task AProxyIsGivenItsPassword() => CallThroughProxyAsync("Brex", wantsPassword: true);

    [Fact]
    public void AProxyIsNeverIgnoredInSilence()
    {
        using var host = new TestHost("Brex");
        using HttpClient http = host.Sandbox.CreateHttpClient();

        var error = Assert.Throws<ArgumentException>(
            () => host.Account.Construct(host.Provider, TestHost.First, options => options.Proxy = new WebProxy("http://proxy.example"), http));

        Assert.Contains("Set it on that client's handler", error.Message);
    }

    [Fact]
    public async Task EachOfQuickbasesApisHasItsOwnAddress()
    {
        using var host = new TestHost("Quickbase", usesSockets: true);
        await using LoopbackServer json = LoopbackServer.Start(host.Sandbox);
        await using LoopbackServer xml = LoopbackServer.Start(host.Sandbox);
        var client = (QuickbaseClient)host.Set(("JsonBaseAddress", json.BaseAddress.AbsoluteUri), ("XmlBaseAddress", xml.BaseAddress.AbsoluteUri)).Client;

        await host.Account.DescribeAsync(client);
        await client.Xml.GrantedDBsAsync(cancellationToken: Ct);

        Assert.Equal(
            [("v1/", json.BaseAddress.Port), ("db/", xml.BaseAddress.Port)],
            host.Sandbox.Requests.Select(request => (request.Path[1..4], request.Uri.Port)).Distinct());
    }

    private static async Task CallThroughProxyAsync(string vendor, bool wantsPassword)
    {
        using var host = new TestHost(vendor, usesSockets: true);
        await using LoopbackServer direct = LoopbackServer.Start(host.Sandbox);
        await using WebApplication proxy = Web.CreateBuilder().Build();
        proxy.Run(context => ForwardAsync(context, host.Account, wantsPassword));
        await proxy.StartAsync(Ct);
        host.Set(("BaseAddress", direct.BaseAddress.AbsoluteUri), ("Proxy:Address", proxy.Urls.Single()));
        host.Set(("Proxy:UserName", "ada"), ("Proxy:Password", "open sesame"));
        if (host.Sandbox is AbcSandbox abc)
        {
            host.Set(("Authority", new Uri(direct.BaseAddress, abc.AuthorityPath).AbsoluteUri));
        }

        var own = new WebProxy(proxy.Urls.Single()) { Credentials = new NetworkCredential("ada", "open sesame") };
        await host.Client.CheckConnectionAsync(null, Ct);
        await host.Tenant(TestHost.First).CheckConnectionAsync(null, Ct);
        await host.Account.Construct(host.Provider, TestHost.First, options => options.Proxy = own).CheckConnectionAsync(null, Ct);

        Assert.Equal(0, direct.ConnectionCount);
        Assert.True(host.Sandbox.RequestCount >= 3);
    }

    // A proxy that hands each request to the sandbox in this process.
    private static async Task ForwardAsync(HttpContext context, Account account, bool wantsPassword)
    {
        string expected = $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes("ada:open sesame"))}";
        if (wantsPassword && context.Request.Headers.ProxyAuthorization != expected)
        {
            context.Response.StatusCode = StatusCodes.Status407ProxyAuthenticationRequired;
            context.Response.Headers.ProxyAuthenticate = "Basic";
            return;
        }

        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body);
        string target = context.Features.Get<IHttpRequestFeature>().RawTarget;
        using var request = new HttpRequestMessage(new(context.Request.Method), target) { Content = new ByteArrayContent(body.ToArray()) };
        foreach (var header in context.Request.Headers)
        {
            _ = request.Headers.TryAddWithoutValidation(header.Key, header.Value.ToString())
                || request.Content.Headers.TryAddWithoutValidation(header.Key, header.Value.ToString());
        }

        using var sandbox = new HttpMessageInvoker(account.CreateHandler(), disposeHandler: false);
        using HttpResponseMessage reply = await sandbox.SendAsync(request, context.RequestAborted);
        context.Response.StatusCode = (int)reply.StatusCode;
        context.Response.ContentType = reply.Content.Headers.ContentType?.ToString();
        await context.Response.Body.WriteAsync(await reply.Content.ReadAsByteArrayAsync());
    }
}
