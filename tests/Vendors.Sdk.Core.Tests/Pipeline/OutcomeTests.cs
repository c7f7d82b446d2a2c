using System.Net;
using System.Text;
using System.Text.Json;
using CsCheck;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.Script;

namespace Vendors.Sdk.Core.Tests;

public class OutcomeTests
{
    [Theory]
    [InlineData(OperationEffect.Write, "{\"id\":\"tr_1\",")]
    [InlineData(OperationEffect.RepeatableWrite, "{\"id\":\"tr_1\",")]
    [InlineData(OperationEffect.Write, "")]
    public async Task AWriteAnswered200WasAppliedAndKeepsItsBody(OperationEffect effect, string body)
    {
        var script = new Script(Reply(200, body));
        var error = await Assert.ThrowsAsync<WriteAppliedException>(() => SendAsync(script, effect));

        Assert.Equal((body, body, false), (error.RawBody, Encoding.UTF8.GetString(error.ReplyBody.Span), error.IsTransient));
        Assert.Contains("was applied", error.Message);
        Assert.DoesNotContain("again", error.Message);
        Assert.Single(script.Seen);
    }

    [Fact]
    public Task AWriteWhoseReplyIsTooLargeWasApplied() => Assert.ThrowsAsync<WriteAppliedException>(
        () => new Script(Reply(201, "[1,2,3]")).Client(o => o.MaxResponseBytes = 5).CallAsync(OperationEffect.Write));

    [Theory]
    [InlineData(202, "{\"id\":")]
    [InlineData(207, "{\"id\":")]
    [InlineData(200, "<!-- gateway --><html>Sign in</html>")]
    public async Task AReplyThatConfirmsNothingLeavesTheOutcomeUnknownButIsKept(int status, string body)
    {
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(
            () => SendAsync(new Script(Reply(status, body)), OperationEffect.Write));
        Assert.Equal(body, error.RawBody);
    }

    [Theory]
    [InlineData("{\"id\":\"w1\",\"secret\":\"hun\\\"ter2\",")]
    [InlineData("{\"id\":\"w1\",\"signup_url\": \"https://a.test/?hunter2")]
    [InlineData("<r><id>w1</id><apptoken>hunter2</apptoken>")]
    public async Task ASecretThatTheWriteMadeIsOnlyInTheReplyBody(string body)
    {
        var error = await Assert.ThrowsAsync<WriteAppliedException>(() => SendAsync(new Script(Reply(200, body)), OperationEffect.Write));

        Assert.Contains("w1", error.RawBody);
        Assert.DoesNotContain("ter2", error.RawBody + error);
        Assert.Equal(body, Encoding.UTF8.GetString(error.ReplyBody.Span));
    }

    [Theory]
    [InlineData("<html><h1>404 Not Found</h1></html>", "text/plain")]
    [InlineData("\n<!DOCTYPE HTML PUBLIC>", "application/json")]
    [InlineData("<?xml version=\"1.0\"?>\n<!DOCTYPE html>", "application/xhtml+xml")]
    [InlineData("<h1>Not Found</h1>", "text/plain")]
    [InlineData("No such site", "text/html")]
    public async Task AWebPageIsNeverTheVendors404(string body, string type)
    {
        var script = new Script(() => new(HttpStatusCode.NotFound) { Content = new StringContent(body, null, type) });

        await Assert.ThrowsAsync<VendorProtocolException>(() => SendAsync(script, OperationEffect.Read, HttpStatusCode.NotFound));
        await Assert.ThrowsAsync<VendorProtocolException>(() => SendAsync(script, OperationEffect.Read));
        await Assert.ThrowsAsync<VendorProtocolException>(() => SendAsync(script, OperationEffect.Write));
    }

    [Fact]
    public void JsonOrXmlThatQuotesAPageIsNoPage() => Gen.String.Check(
        200,
        text =>
        {
            Assert.False(WebPages.StartsLikeOne(Encoding.UTF8.GetBytes($"<?xml version=\"1.0\"?><reply>{text}<!-- --><html>")));
            Assert.False(WebPages.IsLabelledAsOne("text/html", Encoding.UTF8.GetBytes($"{{\"message\":\"<html>{text}")));
        });

    [Fact]
    public async Task ARetryAfterDateIsOnTheServersClock()
    {
        var script = new Script(
            Reply(429, "", ("Date", "Wed, 04 Mar 2026 11:00:00 GMT"), ("Retry-After", "Wed, 04 Mar 2026 11:00:20 GMT")), Reply(200));
        await script.Client().CallAsync(OperationEffect.Write);
        Assert.Equal(TimeSpan.FromSeconds(20), script.Seen[1].At - script.Seen[0].At);
    }

    private static Task<JsonElement> SendAsync(Script script, OperationEffect effect, HttpStatusCode? alsoSuccess = null) =>
        script.Client().Wire.SendAsync(
            new ApiRequest(new Operation("Things.Create", HttpMethod.Post, "/things", effect)) { AlsoSuccess = alsoSuccess },
            reply => reply.IsSuccess ? JsonElement.Parse(reply.Body.Span) : default,
            null,
            Ct);
}
