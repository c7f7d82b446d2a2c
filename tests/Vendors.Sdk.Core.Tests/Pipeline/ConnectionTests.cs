using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

/// <summary>These use .NET's real HTTP stack, since what is held here is how it behaves.</summary>
public sealed class ConnectionTests : IDisposable
{
    private readonly SkippingClock _clock = new();
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public ConnectionTests() => _listener.Start();

    private int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    public void Dispose() => _listener.Dispose();

    [Theory]
    [InlineData("{}")]
    [InlineData(null)]
    public async Task AWriteThatTimesOutWhileConnectingIsRetriedAndCertainlyUnsent(string? body)
    {
        using var connecting = new SemaphoreSlim(0);
        using var http = new HttpClient(NeverConnects(connecting));
        AcmeClient client = Client(http, "http", retries: 0);

        Task write = client.SendAsync(new(HttpMethod.Post, "/things", OperationEffect.Write) { Body = body }, null, Ct);
        await connecting.WaitAsync(Ct);
        _clock.Advance(TimeSpan.FromSeconds(100));
        Assert.True((await Assert.ThrowsAsync<VendorTimeoutException>(() => write)).IsTransient);

        SocketsHttpHandler impatient = NeverConnects(connecting);
        impatient.ConnectTimeout = TimeSpan.FromMilliseconds(1);
        using var other = new HttpClient(impatient);
        var error = await Assert.ThrowsAsync<VendorTimeoutException>(
            () => Client(other, "http").SendAsync(new(HttpMethod.Post, "/things", OperationEffect.Write) { Body = body }, null, Ct));
        Assert.Equal(6, error.Attempts);
    }

    [Fact]
    public async Task AWriteCancelledWhileConnectingIsPlainlyCancelled()
    {
        using var connecting = new SemaphoreSlim(0);
        using var http = new HttpClient(NeverConnects(connecting));
        using var stop = new CancellationTokenSource();
        Task write = Client(http, "http").CallAsync(OperationEffect.Write, null, stop.Token);
        await connecting.WaitAsync(Ct);
        await stop.CancelAsync();

        Assert.IsNotType<WriteCanceledException>(await Assert.ThrowsAnyAsync<OperationCanceledException>(() => write));
    }

    [Theory]
    [InlineData(407, 1)]
    [InlineData(502, 6)]
    public async Task AProxysRefusalHidesItsPasswordAndIsRetriedOnlyIfItMayPass(int status, int attempts)
    {
        _ = ServeAsync(async stream =>
        {
            _ = await stream.ReadAsync(new byte[4096], Ct);
            await stream.WriteAsync(Encoding.ASCII.GetBytes($"HTTP/1.1 {status} No\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"), Ct);
        });
        using var http = new HttpClient(new SocketsHttpHandler { Proxy = new WebProxy($"http://ann:hunter2@127.0.0.1:{Port}") });

        var error = await Assert.ThrowsAsync<VendorConnectionException>(() => Client(http, "https").CallAsync(OperationEffect.Write));

        Assert.Equal(attempts, error.Attempts);
        Assert.Contains($"{status}", error.Message);
        Assert.DoesNotContain("hunter2", error.ToString());
    }

    [Fact]
    public async Task ARefusedCertificateIsNotRetried()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using X509Certificate2 certificate = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddYears(100));
        _ = ServeAsync(async stream =>
        {
            await using var tls = new SslStream(stream);
            await tls.AuthenticateAsServerAsync(certificate);
        });

        var error = await Assert.ThrowsAsync<VendorConnectionException>(() => Client(null, "https").CallAsync(OperationEffect.Write));

        Assert.Equal((1, false), (error.Attempts, error.IsTransient));
        Assert.Contains("certificate", error.Message);
    }

    [Fact]
    public void LoopbackGoesPastTheMachinesProxyButAChosenProxyStands()
    {
        var chosen = new WebProxy("http://127.0.0.1:1");
        var proxy = new ExceptLoopbackProxy(() => chosen);

        Assert.All(["127.0.0.1", "localhost", "[::1]"], host => Assert.True(proxy.IsBypassed(new Uri($"http://{host}:5080"))));
        Assert.Equal(chosen.Address, proxy.GetProxy(new Uri("https://api.acme.test")));
        Assert.IsType<ExceptLoopbackProxy>(Hosted(new SocketsHttpHandler()).Proxy);
        Assert.Same(chosen, Hosted(new SocketsHttpHandler { Proxy = chosen }).Proxy);
    }

    [Fact]
    public void ConnectionsOfTheHostsOwnPrimaryHandlerExpire()
    {
        SocketsHttpHandler[] handlers =
        [
            Hosted(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false }),
            Transport.FindSockets(Hosted(new HttpClientHandler())),
        ];

        Assert.All(handlers, handler => Assert.Equal(TimeSpan.FromMinutes(2), handler.PooledConnectionLifetime));
    }

    private static T Hosted<T>(T handler)
        where T : HttpMessageHandler
    {
        var services = new ServiceCollection();
        ClientRegistration.Add(services, null, (AcmeOptions o) => o.Token = "t", (options, http) => new AcmeClient(options, http))
            .ConfigurePrimaryHttpMessageHandler(() => handler);
        using ServiceProvider provider = services.BuildServiceProvider();
        provider.GetRequiredService<AcmeClient>();
        return handler;
    }

    private static SocketsHttpHandler NeverConnects(SemaphoreSlim connecting) => new()
    {
        UseProxy = false,
        ConnectCallback = (_, token) =>
        {
            connecting.Release();
            return new(new TaskCompletionSource<Stream>().Task.WaitAsync(token));
        },
    };

    private AcmeClient Client(HttpClient http, string scheme, int retries = 5) => new(
        new() { Token = "t", TimeProvider = _clock, BaseAddress = new($"{scheme}://127.0.0.1:{Port}"), Retry = { MaxRetries = retries } },
        http);

    private async Task ServeAsync(Func<Stream, Task> answer)
    {
        while (true)
        {
            using TcpClient peer = await _listener.AcceptTcpClientAsync(Ct);
            await Record.ExceptionAsync(() => answer(peer.GetStream()));
        }
    }
}
