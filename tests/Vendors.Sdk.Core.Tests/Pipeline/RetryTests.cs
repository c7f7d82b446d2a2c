using System.Net;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.Script;

namespace Vendors.Sdk.Core.Tests;

public class RetryTests
{
    [Fact]
    public async Task ARepeatableWriteKeepsOneKeyAndReportsItWhenRetriesRunOut()
    {
        var script = new Script(Reply(503));
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(() => script.Client().CallAsync(OperationEffect.RepeatableWrite));

        Assert.Equal(6, error.Attempts);
        Assert.Equal(error.IdempotencyKey, Assert.Single(script.Seen.Select(seen => seen.Message.Headers.GetValues("Idempotency-Key").Single()).Distinct()));
        Assert.IsType<VendorServerException>(error.InnerException);
        Assert.False(error.IsTransient);
    }

    [Theory]
    [InlineData(400)]
    [InlineData(404)]
    [InlineData(429)]
    public async Task ALaterRefusalDoesNotTakeBackAnUncertainAttempt(int status)
    {
        var script = new Script(Fail(HttpRequestError.ResponseEnded), Reply(status));
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(
            () => script.Client().CallAsync(OperationEffect.RepeatableWrite, new() { IdempotencyKey = "mine" }));

        Assert.Equal("mine", error.IdempotencyKey);
    }

    [Fact]
    public async Task AConnectionErrorAfterTheBodyWentOutIsNotTakenAsUnsent()
    {
        var script = new Script(Fail(HttpRequestError.ConnectionError));
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => script.Client().CallAsync(OperationEffect.Write));
        Assert.Single(script.Seen);
    }

    [Theory]
    [InlineData("7", 7)]
    [InlineData("0", 1)]
    [InlineData("Wed, 04 Mar 2026 12:00:20 GMT", 20)]
    [InlineData("Wed, 04 Mar 2026 11:00:00 GMT", 1)]
    public async Task RetryAfterWinsWithAFloor(string header, int seconds)
    {
        var script = new Script(Reply(429, "", ("Retry-After", header)), Reply(200));
        await script.Client().CallAsync(OperationEffect.Write);
        Assert.Equal(TimeSpan.FromSeconds(seconds), script.Seen[1].At - script.Seen[0].At);
    }

    [Fact]
    public async Task ARetryAfterBeyondTheMaximumThrowsAtOnce()
    {
        var script = new Script(Reply(429, "", ("Retry-After", "3600")));
        var error = await Assert.ThrowsAsync<VendorRateLimitException>(() => script.Client().CallAsync(OperationEffect.Read));

        Assert.Equal((TimeSpan.FromHours(1), 1, true), (error.RetryAfter, error.Attempts, error.IsTransient));
    }

    [Fact]
    public async Task WithoutRetryAfterTheWaitsOutlastTheWindow()
    {
        var script = new Script(Reply(429));
        await Assert.ThrowsAsync<VendorRateLimitException>(() => script.Client().CallAsync(OperationEffect.Write));
        Assert.InRange((script.Seen[^1].At - script.Seen[0].At).TotalSeconds, 61, 160);
    }

    [Fact]
    public async Task ARefusalForRatePausesOtherClientsOfTheQuota()
    {
        var script = new Script(Reply(429, "", ("Retry-After", "9")), Reply(200));
        await Assert.ThrowsAsync<VendorRateLimitException>(() => script.Client(o => o.Retry.MaxRetries = 0).CallAsync(OperationEffect.Read));
        await script.Client().CallAsync(OperationEffect.Read);
        Assert.Equal(TimeSpan.FromSeconds(9), script.Seen[1].At - script.Seen[0].At);
    }

    [Fact]
    public async Task BackOffGrowsWithJitterUpToItsCap()
    {
        List<TimeSpan> delays = [];
        AcmeClient client = new Script(Reply(500)).Client(o => (o.Retry.MaxRetries, o.OnRetry) = (12, retry => delays.Add(retry.Delay)));
        await Assert.ThrowsAsync<VendorServerException>(() => client.CallAsync(OperationEffect.Read));

        Assert.InRange(delays[0], TimeSpan.Zero, TimeSpan.FromSeconds(1));
        Assert.Equal(TimeSpan.FromSeconds(30), delays.Max());
        Assert.NotEqual(delays[0] * 2, delays[1]);
    }

    [Fact]
    public async Task ACredentialIsRenewedOnceACall()
    {
        var script = new Script(Reply(401));
        await Assert.ThrowsAsync<VendorAuthenticationException>(() => script.Client().CallAsync(OperationEffect.Write));
        Assert.Equal(2, script.Seen.Count);
    }

    [Fact]
    public async Task WaitingInTheThrottleDoesNotCountAgainstTheTimeout()
    {
        var script = new Script(Reply(200));
        List<RateLimitEvent> waits = [];
        AcmeClient client = script.Client(o => (o.RateLimit, o.OnRateLimit) = (new RateLimit(1, TimeSpan.FromSeconds(200)), waits.Add));
        await client.CallAsync(OperationEffect.Write);
        Task<RawResponse> second = client.CallAsync(OperationEffect.Write);
        script.Clock.Advance(TimeSpan.FromSeconds(200));

        Assert.Equal(HttpStatusCode.OK, (await second).StatusCode);
        Assert.Equal((TimeSpan.FromSeconds(200), false), (Assert.Single(waits).Wait, waits[0].RefusedByVendor));
    }

    [Fact]
    public async Task CancellingASentWriteSaysThatItMayBeApplied()
    {
        using var stop = new CancellationTokenSource();
        var script = new Script(() =>
        {
            stop.Cancel();
            throw new OperationCanceledException(stop.Token);
        });

        await Assert.ThrowsAsync<WriteCanceledException>(() => script.Client().CallAsync(OperationEffect.Write, null, stop.Token));
        var before = await Assert.ThrowsAnyAsync<OperationCanceledException>(() => script.Client().CallAsync(OperationEffect.Write, null, stop.Token));
        Assert.IsNotType<WriteCanceledException>(before);
        Assert.Single(script.Seen);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public async Task CancellingBetweenAttemptsNeverLooksLikeSuccess(int after)
    {
        using var stop = new CancellationTokenSource();
        var script = new Script(Reply(503));
        AcmeClient client = script.Client(o => o.OnRequest = request =>
        {
            if (request.Attempt == after)
            {
                stop.Cancel();
            }
        });

        await Assert.ThrowsAsync<WriteCanceledException>(() => client.CallAsync(OperationEffect.RepeatableWrite, null, stop.Token));
        Assert.Equal(after, script.Seen.Count);
    }

    [Fact]
    public async Task AWriteWhoseReplyCannotBeReadIsUnknown()
    {
        var script = new Script(Reply(200, "<html>"));
        var request = new ApiRequest(new Operation("Things.Create", HttpMethod.Post, "/things", OperationEffect.Write));
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(
            () => script.Client().Wire.SendAsync(request, reply => System.Text.Json.JsonElement.Parse(reply.Body.Span), null, Ct));

        Assert.Contains("web page", Assert.IsType<VendorProtocolException>(error.InnerException).Message);
    }

    [Theory]
    [InlineData(OperationEffect.Write)]
    [InlineData(OperationEffect.RepeatableWrite)]
    public async Task AReadOnlyClientSendsReadsAndNoWrite(OperationEffect effect)
    {
        var script = new Script(Reply(200));
        AcmeClient client = script.Client(o => o.ReadOnly = true);
        await Assert.ThrowsAsync<ReadOnlyModeException>(() => client.CallAsync(effect));
        await client.CallAsync(OperationEffect.Read);
        Assert.Single(script.Seen);
    }

    [Fact]
    public async Task ARetryHandlerInTheCallersClientCannotSendAWriteTwice()
    {
        var script = new Script(Reply(500), Reply(200));
        var client = new AcmeClient(new() { Token = Token, TimeProvider = script.Clock }, new HttpClient(new SendsTwice { InnerHandler = script }));

        await Assert.ThrowsAsync<OutcomeUnknownException>(() => client.SendAsync(new(HttpMethod.Get, "/delete", OperationEffect.Write), null, Ct));
        Assert.Single(script.Seen);
    }

    private sealed class SendsTwice : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            (await base.SendAsync(request, cancellationToken)).Dispose();
            return await base.SendAsync(request, cancellationToken);
        }
    }
}
