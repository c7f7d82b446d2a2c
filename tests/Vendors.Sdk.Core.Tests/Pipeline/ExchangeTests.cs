using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

/// <summary>One attempt: what it sends, how it reads the reply, and what it concludes when that goes wrong.</summary>
public sealed class ExchangeTests : IDisposable
{
    private readonly Bare _bare = new();

    public void Dispose() => _bare.Dispose();

    [Fact]
    public async Task AReadCarriesNoIdempotencyKeyAndTwoKeysThatDifferAreRefused()
    {
        await _bare.CallAsync(Bare.Read, new() { IdempotencyKey = "a" });
        Assert.False(_bare.Seen.Single().Headers.Contains("Idempotency-Key"));

        var two = new RequestOptions { IdempotencyKey = "a", Headers = new Dictionary<string, string> { ["Idempotency-Key"] = "b" } };
        Assert.Contains("differ", (await Assert.ThrowsAsync<ArgumentException>(() => _bare.CallAsync(Bare.Write, two))).Message);
    }

    [Fact]
    public async Task AContentTypeCannotSmuggleAHeader()
    {
        var request = new ApiRequest(Bare.Write) { Body = RequestBody.FromText("x", "text/plain\r\nX-Other: 1") };

        await Assert.ThrowsAsync<ArgumentException>(() => _bare.Connect().SendAsync(request, null, Ct));
    }

    [Theory]
    [InlineData(200)]
    [InlineData(404)]
    public async Task AReplyIsDisposedSoThatItsConnectionComesFree(int status)
    {
        var body = new MemoryStream("{}"u8.ToArray());
        _bare.Answer = _ => Bare.Reply(status, new StreamContent(body));

        await Record.ExceptionAsync(() => _bare.CallAsync(Bare.Read));

        Assert.False(body.CanRead);
    }

    [Fact]
    public async Task AReplyThatTurnsOutTooLargeIsRefusedAndOneDeclaredSoIsNotEvenRead()
    {
        _bare.Options.MaxResponseBytes = 1024;
        _bare.Answer = _ => Bare.Reply(200, new StreamContent(new MemoryStream(new byte[2000])) { Headers = { ContentLength = null } });
        Assert.Contains("larger than 1024", (await Assert.ThrowsAsync<VendorProtocolException>(() => _bare.CallAsync(Bare.Read))).Message);

        _bare.Answer = _ => Bare.Reply(200, new StreamContent(new BrokenStream()) { Headers = { ContentLength = 2000 } });
        Assert.Contains("larger than 1024", (await Assert.ThrowsAsync<VendorProtocolException>(() => _bare.CallAsync(Bare.Read))).Message);
    }

    [Fact]
    public async Task ARefusalWhoseBodyBreaksOffIsStillARefusal()
    {
        _bare.Answer = _ => Bare.Reply(409, new StreamContent(new BrokenStream()));

        await Assert.ThrowsAsync<VendorConflictException>(() => _bare.CallAsync(Bare.Write));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2000)]
    public async Task AWebPageNeverConfirmsAWrite(int padding)
    {
        _bare.Options.MaxResponseBytes = 1024;
        var page = new StringContent($"<!DOCTYPE html><html>{new string(' ', padding)}</html>", null, "text/html");
        page.Headers.ContentLength = null;
        _bare.Answer = _ => Bare.Reply(200, page);

        await Assert.ThrowsAsync<OutcomeUnknownException>(() => _bare.CallAsync(Bare.Write));
    }

    [Fact]
    public async Task AParsersErrorDoesNotQuoteTheReply()
    {
        _bare.Answer = _ => Bare.Reply(200, """{"ok":tru,"card":"4111111111111111"}""");

        Exception error = await Assert.ThrowsAsync<VendorProtocolException>(() =>
            _bare.Connect().SendAsync(new ApiRequest(Bare.Read), reply => JsonElement.Parse(reply.Body.Span), null, Ct));

        Assert.DoesNotContain("4111", error.ToString());
    }

    [Fact]
    public async Task AViolationDoesNotEchoASecret()
    {
        _bare.Prepare = attempt => Task.Run(() => attempt.Authorize("Bearer", "planted-secret"));
        _bare.Report = report => report with { Violations = [new FieldViolation("token", "planted-secret is wrong")] };
        _bare.Answer = _ => Bare.Reply(400);

        var error = await Assert.ThrowsAsync<VendorValidationException>(() => _bare.CallAsync(Bare.Read));

        Assert.Equal("[redacted] is wrong", error.Violations.Single().Message);
    }

    [Fact]
    public async Task AnEarlierAttemptsStatusDoesNotPutAnUnsentWriteInDoubt()
    {
        _bare.Answer = _ => _bare.Seen.Count switch
        {
            1 => Bare.Reply(429),
            2 => throw new HttpRequestException(HttpRequestError.ConnectionError),
            _ => Bare.Reply(200),
        };

        await _bare.CallAsync(Bare.Write);

        Assert.Equal(3, _bare.Seen.Count);
    }

    [Theory]
    [InlineData("{}", true)]
    [InlineData("", false)]
    public async Task AnUnreadBodyProvesNothingIfTheHeadersWentAheadOrItIsEmpty(string body, bool expectsContinue)
    {
        var request = new ApiRequest(Bare.Write) { Body = body.Length == 0 ? null : RequestBody.FromText(body, "application/json") };
        _bare.Answer = sent =>
        {
            sent.Headers.ExpectContinue = expectsContinue;
            throw new OperationCanceledException();
        };

        await Assert.ThrowsAsync<OutcomeUnknownException>(() => _bare.Connect().SendAsync(request, null, Ct));

        Assert.Single(_bare.Seen);
    }

    [Theory]
    [InlineData(303, typeof(OutcomeUnknownException))]
    [InlineData(307, typeof(VendorProtocolException))]
    public async Task OnlyARedirectThatCanFollowAnAppliedWritePutsItInDoubt(int status, Type expected)
    {
        _bare.Answer = _ => Bare.Reply(status);

        await Assert.ThrowsAsync(expected, () => _bare.CallAsync(Bare.Write));
    }

    [Fact]
    public async Task AReplyThatCameByWayOfARedirectIsNotTakenForTheApis()
    {
        _bare.Answer = sent =>
        {
            sent.Method = HttpMethod.Get;
            sent.RequestUri = new Uri("http://127.0.0.1:2/login");
            return Bare.Reply(200);
        };

        Assert.Contains("follows redirects", (await Assert.ThrowsAsync<OutcomeUnknownException>(() => _bare.CallAsync(Bare.Write))).Message);
    }

    [Fact]
    public async Task AConnectionThatClosesInPlaceOfAReplyIsAnError()
    {
        using var connection = new NoResendStream(new MemoryStream());
        Assert.Equal(0, await connection.ReadAsync(new byte[1], Ct));

        await connection.WriteAsync("GET"u8.ToArray(), Ct);

        await Assert.ThrowsAsync<HttpIOException>(() => connection.ReadAsync(new byte[1], Ct).AsTask());
    }

    [Fact]
    public void OurConnectionsFollowNoRedirectKeepNoCookieAndExpire()
    {
        using var sockets = new SocketsHttpHandler();
        using var classic = new HttpClientHandler();

        Transport.Configure(sockets);
        Transport.Configure(classic);

        Assert.Equal([false, false, false, false], [sockets.AllowAutoRedirect, sockets.UseCookies, classic.AllowAutoRedirect, classic.UseCookies]);
        Assert.Equal(TimeSpan.FromMinutes(2), sockets.PooledConnectionLifetime);
        Assert.True(sockets.Proxy.IsBypassed(new Uri("http://127.0.0.1:1")));
    }

    private sealed class BrokenStream : MemoryStream
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            throw new IOException("The connection was reset.");
    }
}
