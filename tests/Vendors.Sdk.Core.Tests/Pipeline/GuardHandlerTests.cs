using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.Script;

namespace Vendors.Sdk.Core.Tests;

public class GuardHandlerTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AHandlerThatBuffersAndRetriesCannotDoubleAWrite(bool hosted)
    {
        var script = new Script(Reply(504), Reply(200));
        var services = new ServiceCollection();
        ClientRegistration.Add(services, null, (AcmeOptions o) => o.Token = Token, (options, http) => new AcmeClient(options, http))
            .AddHttpMessageHandler(() => new Resender())
            .ConfigurePrimaryHttpMessageHandler(() => script);
        await using ServiceProvider provider = services.BuildServiceProvider();
        AcmeClient client = hosted ? provider.GetRequiredService<AcmeClient>() : Guarded(script);

        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(() => client.CallAsync(OperationEffect.Write));

        Assert.IsType<VendorServerException>(error.InnerException);
        Assert.Single(script.Seen);
    }

    [Fact]
    public async Task ThePipelineStillHearsTheRealRefusalAndRetriesInItsOwnTime()
    {
        var script = new Script(Reply(429, "", ("Retry-After", "7")), Reply(200));
        await Guarded(script).CallAsync(OperationEffect.Write);
        Assert.Equal(TimeSpan.FromSeconds(7), script.Seen[1].At - script.Seen[0].At);
    }

    [Fact]
    public async Task AHandlerThatFollowsARedirectCarriesNoBodyAway()
    {
        var script = new Script(Reply(307, "", ("Location", "http://127.0.0.1:2/elsewhere")), Reply(200));
        await Assert.ThrowsAnyAsync<VendorException>(() => Guarded(script).CallAsync(OperationEffect.Write));
        Assert.Single(script.Seen);
    }

    [Fact]
    public void ThePrimaryHandlerFollowsNoRedirect()
    {
        var primary = new HttpClientHandler();
        using var guard = new VendorGuardHandler(primary);
        Assert.False(primary.AllowAutoRedirect);
    }

    [Fact]
    public async Task OtherRequestsOfTheSameHttpClientAreLeftAlone()
    {
        var script = new Script(Reply(200), Reply(504), Reply(200));
        using var http = new HttpClient(new Resender { InnerHandler = new VendorGuardHandler(script) });
        await new AcmeClient(new() { Token = Token }, http).CallAsync(OperationEffect.Write);

        using HttpResponseMessage reply = await http.PostAsync(new Uri("http://127.0.0.1:1/things"), new StringContent("{}"), Ct);
        Assert.True(reply.IsSuccessStatusCode);
    }

    private static AcmeClient Guarded(Script script) => new(
        new() { Token = Token, TimeProvider = script.Clock },
        new HttpClient(new Resender { InnerHandler = new VendorGuardHandler(script) }));

    /// <summary>Reads the body, as a logger does, and sends a copy after any failure or redirect.</summary>
    private sealed class Resender : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            byte[] body = await request.Content.ReadAsByteArrayAsync(cancellationToken);
            HttpResponseMessage first = await base.SendAsync(request, cancellationToken);
            if (first.IsSuccessStatusCode)
            {
                return first;
            }

            Uri target = first.Headers.Location ?? request.RequestUri;
            var copy = new HttpRequestMessage(request.Method, target) { Content = new ByteArrayContent(body) };
            first.Dispose();
            return await base.SendAsync(copy, cancellationToken);
        }
    }
}
