using System.Net;
using RichardSzalay.MockHttp;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.Script;

namespace Vendors.Sdk.Core.Tests;

public class ErrorTests
{
    [Theory]
    [InlineData(400, typeof(VendorValidationException))]
    [InlineData(401, typeof(VendorAuthenticationException))]
    [InlineData(403, typeof(VendorAuthorizationException))]
    [InlineData(404, typeof(VendorNotFoundException))]
    [InlineData(408, typeof(VendorTimeoutException))]
    [InlineData(409, typeof(VendorConflictException))]
    [InlineData(422, typeof(VendorValidationException))]
    [InlineData(429, typeof(VendorRateLimitException))]
    [InlineData(502, typeof(VendorServerException))]
    public async Task EachStatusHasItsTypeWhateverTheBody(int status, Type type)
    {
        foreach (string body in (string[])["", "null", "<html>Oops</html>", "[1]", "{\"message\":{}}", "{\"message\":\"\\ud800\"}"])
        {
            Type expected = status == 404 && body.StartsWith('<') ? typeof(VendorProtocolException) : type;
            var error = (VendorException)await Assert.ThrowsAsync(
                expected, () => new Script(Reply(status, body)).Client().CallAsync(OperationEffect.Read));
            Assert.Equal(((HttpStatusCode)status, body), (error.StatusCode, error.RawBody));
        }
    }

    [Fact]
    public async Task AnErrorCarriesItsContextAndNoSecret()
    {
        string body = $"{{\"code\":\"E1\",\"message\":\"Bad token {Token} or {Uri.EscapeDataString(Token)}\",\"pad\":\"{new string('x', 20_000)}\"}}";
        var error = await Assert.ThrowsAsync<VendorValidationException>(
            () => new Script(Reply(400, body, ("X-Request-Id", "ray-1"))).Client().CallAsync(OperationEffect.Read));

        Assert.Equal(("Acme", "Send", "E1", "ray-1", 1, 8192), (error.Vendor, error.Operation, error.ErrorCode, error.RequestId, error.Attempts, error.RawBody.Length));
        Assert.Equal(
            "Acme Send failed with HTTP 400 (E1): Bad token [redacted] or [redacted]. Correct the request before sending it again. Request id: ray-1.",
            error.Message);
        Assert.DoesNotContain("s3cret", error.RawBody + error);
        Assert.DoesNotContain("token", error.SafeMessage);
    }

    [Fact]
    public async Task ARedirectIsNotFollowed()
    {
        var script = new Script(Reply(307, "", ("Location", "http://127.0.0.2:1/x?sig=hidden")));
        var error = await Assert.ThrowsAsync<VendorProtocolException>(() => script.Client().CallAsync(OperationEffect.Write));

        Assert.Contains("127.0.0.2", error.Message);
        Assert.DoesNotContain("hidden", error.ToString());
        Assert.Single(script.Seen);
    }

    [Fact]
    public async Task AReplyPastTheLimitIsRefusedAndOneAtItIsNot()
    {
        AcmeClient Limited(int size) => new Script(Reply(200, new string('1', size))).Client(o => o.MaxResponseBytes = 5000);

        Assert.Equal(5000, (await Limited(5000).CallAsync(OperationEffect.Read)).Body.Length);
        Assert.Contains("MaxResponseBytes", (await Assert.ThrowsAsync<VendorProtocolException>(() => Limited(5001).CallAsync(OperationEffect.Read))).Message);
    }

    [Fact]
    public async Task ARawMultiStatusThrowsUnlessAllowed()
    {
        AcmeClient client = new Script(Reply(207, "{\"a\":1}")).Client();
        var error = await Assert.ThrowsAsync<PartialFailureException>(() => client.CallAsync(OperationEffect.Write));

        Assert.Equal(1, error.GetResult<RawResponse>().ReadJson().GetProperty("a").GetInt32());
        Assert.Equal(HttpStatusCode.MultiStatus, (await client.CallAsync(OperationEffect.Write, new() { AllowPartial = true })).StatusCode);
    }

    [Fact]
    public async Task ARawRequestKeepsTheBaseAddressPathAndCarriesTheCredential()
    {
        using var mock = new MockHttpMessageHandler();
        mock.Expect(HttpMethod.Put, "http://localhost:1/gateway/v1/a?b=c").WithHeaders("Authorization", $"Bearer {Token}").WithHeaders("X-Mine", "1")
            .WithContent("{}").Respond("text/plain", "done");
        var client = new AcmeClient(new() { Token = Token, BaseAddress = new("http://localhost:1/gateway/") }, mock.ToHttpClient());

        RawResponse reply = await client.SendAsync(
            new(HttpMethod.Put, "/v1/a?b=c", OperationEffect.Write) { Body = "{}" }, new() { Headers = new Dictionary<string, string> { ["X-Mine"] = "1" } }, Ct);

        Assert.Equal(("done", "text/plain; charset=utf-8"), (reply.ReadText(), reply.Headers["content-type"]));
    }

    [Theory]
    [InlineData("v1/a")]
    [InlineData("//localhost/a")]
    [InlineData("http://localhost/a")]
    [InlineData("/v1/../a")]
    [InlineData("/v1/%2e%2e/a")]
    [InlineData("/v1/a\r\nX: 1")]
    public void ARawPathStaysOnItsHostAndRoute(string path) => Assert.Throws<ArgumentException>(() => new RawRequest(HttpMethod.Get, path, OperationEffect.Read));

    [Theory]
    [InlineData("", null)]
    [InlineData("..", null)]
    [InlineData("a/../b", null)]
    [InlineData("a/b", "/things/a%2Fb/parts")]
    [InlineData("a?b#c", "/things/a%3Fb%23c/parts")]
    [InlineData("%2e%2e", "/things/%252e%252e/parts")]
    public void AnIdStaysOneSegmentOrIsRefused(string id, string? path)
    {
        var operation = new Operation("Parts.List", HttpMethod.Get, "/things/{thingId}/parts", OperationEffect.Read);
        if (path is null)
        {
            Assert.Equal("thingId", Assert.Throws<ArgumentException>(() => new ApiRequest(operation, id)).ParamName);
            return;
        }

        Assert.Equal(path, new Uri("http://localhost" + new ApiRequest(operation, id).PathAndQuery).PathAndQuery);
    }

    [Fact]
    public async Task ALineBreakCannotEnterAHeader()
    {
        var script = new Script(Reply(200));
        await Assert.ThrowsAsync<ArgumentException>(() => script.Client().CallAsync(OperationEffect.Write, new() { IdempotencyKey = "a\r\nX: 1" }));
        Assert.Empty(script.Seen);
    }
}
