using System.Net;
using System.Net.Sockets;

namespace Vendors.Sdk.Testing.Tests;

public sealed class LoopbackServerTests : IAsyncDisposable
{
    private readonly CounterSandbox _sandbox = new();
    private readonly LoopbackServer _server;
    private readonly HttpClient _http;

    public LoopbackServerTests()
    {
        _server = LoopbackServer.Start(_sandbox);
        _http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = _server.BaseAddress };
    }

    public async ValueTask DisposeAsync()
    {
        _http.Dispose();
        await _server.DisposeAsync();
        _sandbox.Dispose();
    }

    [Fact]
    public async Task ChunkedAndPlainRequestsShareOneConnection()
    {
        byte[] body = new byte[300_000];
        new Random(1).NextBytes(body);
        foreach (bool chunked in new[] { true, false, true })
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "/echo") { Content = new ByteArrayContent(body) };
            request.Headers.TransferEncodingChunked = chunked;
            request.Headers.ExpectContinue = !chunked;
            using HttpResponseMessage response = await _http.SendAsync(request, Ct);
            Assert.Equal(body, await response.Content.ReadAsByteArrayAsync(Ct));
        }

        Assert.Equal(1, _server.ConnectionCount);
    }

    [Theory]
    [InlineData("reset", 0)]
    [InlineData("dropped", 1)]
    [InlineData("cut", 1)]
    public async Task AFaultLooksTheSameInProcessAndOnASocket(string name, int applied)
    {
        SandboxFault fault = name switch
        {
            "reset" => SandboxFault.ConnectionReset(),
            "dropped" => SandboxFault.DroppedReply(),
            _ => SandboxFault.CutBody(),
        };
        _sandbox.Faults.Always(fault);
        using HttpClient direct = _sandbox.CreateHttpClient();
        var address = new Uri(_server.BaseAddress, "/count");

        var real = await Assert.ThrowsAsync<HttpRequestException>(() => _http.PostAsync(address, new StringContent("x"), Ct));
        Assert.Equal(applied, _sandbox.Count);
        var faked = await Assert.ThrowsAsync<HttpRequestException>(() => direct.PostAsync(address, new StringContent("x"), Ct));
        Assert.Equal(applied * 2, _sandbox.Count);
        Assert.Equal((real.HttpRequestError, real.GetBaseException().GetType()), (faked.HttpRequestError, faked.GetBaseException().GetType()));
    }

    [Fact]
    public async Task AStalledBodyGivesHalfAndThenWaits()
    {
        _sandbox.Faults.Next(SandboxFault.StalledBody());
        using HttpResponseMessage response = await _http.GetAsync("/items/123", HttpCompletionOption.ResponseHeadersRead, Ct);
        Stream body = await response.Content.ReadAsStreamAsync(Ct);
        await body.ReadExactlyAsync(new byte[4], Ct);
        using var giveUp = new CancellationTokenSource();
        Task<int> rest = body.ReadAsync(new byte[4], giveUp.Token).AsTask();
        Assert.Equal("mine", await _http.GetStringAsync("/items/mine", Ct));
        Assert.False(rest.IsCompleted);
        await giveUp.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => rest);
    }

    [Fact]
    public async Task ConnectionsCanBeRefusedAndAcceptedAgain()
    {
        await _http.GetStringAsync("/items/1", Ct);
        _server.RefuseConnections();
        var error = await Assert.ThrowsAsync<HttpRequestException>(() => _http.GetStringAsync("/items/1", Ct));
        Assert.Equal(HttpRequestError.ConnectionError, error.HttpRequestError);
        _server.AcceptConnections();
        Assert.Equal("item 1", await _http.GetStringAsync("/items/1", Ct));
    }

    [Theory]
    [InlineData("nonsense\r\n\r\n")]
    [InlineData("POST /echo HTTP/1.1\r\nContent-Length: 999999999999\r\n\r\n")]
    [InlineData("POST /echo HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n")]
    public async Task AMalformedRequestIs400(string text)
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, _server.BaseAddress.Port, Ct);
        await client.GetStream().WriteAsync(System.Text.Encoding.ASCII.GetBytes(text), Ct);
        using var reader = new StreamReader(client.GetStream());
        Assert.Equal("HTTP/1.1 400 Bad Request", await reader.ReadLineAsync(Ct));
    }
}
