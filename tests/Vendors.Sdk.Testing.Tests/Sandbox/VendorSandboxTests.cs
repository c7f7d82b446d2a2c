using System.Net;
using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Testing.Tests;

public sealed class VendorSandboxTests : IDisposable
{
    private readonly FakeTimeProvider _clock = new();
    private readonly CounterSandbox _sandbox;
    private readonly HttpClient _http;

    public VendorSandboxTests()
    {
        _sandbox = new CounterSandbox(_clock);
        _http = _sandbox.CreateHttpClient();
        _http.BaseAddress = new Uri("https://vendor.example");
    }

    public void Dispose()
    {
        _http.Dispose();
        _sandbox.Dispose();
    }

    [Fact]
    public async Task RoutesPreferLiteralsAndKeepAnEscapedSlashInItsSegment()
    {
        Assert.Equal("mine", await _http.GetStringAsync("/items/mine", Ct));
        Assert.Equal("item a/b", await _http.GetStringAsync("/items/a%2Fb", Ct));
    }

    [Fact]
    public async Task AnUnknownRouteIs501AndSaysSo()
    {
        using HttpResponseMessage response = await _http.GetAsync("/other", Ct);
        Assert.Equal(HttpStatusCode.NotImplemented, response.StatusCode);
        Assert.Equal(
            "The Counter sandbox does not implement GET /other. Call Stub on the sandbox to answer this request yourself.",
            await response.Content.ReadAsStringAsync(Ct));
    }

    [Fact]
    public async Task TheRateLimitSlidesExactlyAndCanBeTurnedOff()
    {
        _sandbox.RateLimit = new SandboxRateLimit(2, TimeSpan.FromSeconds(10));
        await StatusesAsync(1);
        _clock.Advance(TimeSpan.FromSeconds(6));
        Assert.Equal([200, 429], await StatusesAsync(2));
        _clock.Advance(TimeSpan.FromSeconds(4) - TimeSpan.FromTicks(1));
        using HttpResponseMessage refused = await _http.PostAsync("/count", null, Ct);
        Assert.Equal(TimeSpan.FromSeconds(1), refused.Headers.RetryAfter.Delta);
        _clock.Advance(TimeSpan.FromTicks(1));
        Assert.Equal([200, 429], await StatusesAsync(2));
        Assert.Equal(3, _sandbox.RateLimitedCount);
        _sandbox.RateLimit = null;
        Assert.Equal([200], await StatusesAsync(1));
    }

    [Fact]
    public async Task ScriptedFaultsComeInOrder()
    {
        _sandbox.Faults
            .Always(SandboxFault.ServerError(599), request => request.Path == "/echo")
            .Next(SandboxFault.TooManyRequests(), 2)
            .Next(SandboxFault.ServerError())
            .Nth(5, SandboxFault.HtmlErrorPage());
        Assert.Equal([429, 429, 503, 200, 502, 200], await StatusesAsync(6));
        Assert.Equal((2, 4, 0), (_sandbox.Count, _sandbox.Faults.InjectedCount, _sandbox.RateLimitedCount));
    }

    [Fact]
    public async Task ASeedRepeatsItsFaults()
    {
        SandboxFault[] faults = [SandboxFault.ServerError(), SandboxFault.TooManyRequests()];
        _sandbox.Faults.Randomly(0.25, 7, faults);
        List<int> first = await StatusesAsync(400);
        _sandbox.Faults.Clear();
        _sandbox.Faults.Randomly(0.25, 7, faults);
        Assert.Equal(first, await StatusesAsync(400));
        Assert.InRange(first.Count(status => status != 200), 70, 130);
    }

    [Fact]
    public async Task ADelayHoldsTheReplyOfAnAppliedWrite()
    {
        _sandbox.Faults.Next(SandboxFault.Delay(TimeSpan.FromSeconds(5)));
        Task<List<int>> call = StatusesAsync(1);
        Assert.Equal((1, false), (_sandbox.Count, call.IsCompleted));
        _clock.Advance(TimeSpan.FromSeconds(5));
        Assert.Equal([200], await call);
    }

    [Fact]
    public async Task LatencyAndJitterPutOffTheArrival()
    {
        var clock = new SkippingClock();
        DateTimeOffset start = clock.GetUtcNow();
        using var sandbox = new CounterSandbox(clock) { Latency = TimeSpan.FromSeconds(1), Jitter = TimeSpan.FromSeconds(1) };
        using HttpClient http = sandbox.CreateHttpClient();
        await http.GetStringAsync("https://vendor.example/items/1", Ct);
        Assert.InRange((sandbox.Requests[0].ReceivedAt - start).TotalSeconds, 1.001, 2);
    }

    [Fact]
    public async Task TheLogIsBoundedAndTheHookSeesEveryRequestFirst()
    {
        List<int> seen = [];
        _sandbox.BeforeRequest = _ => seen.Add(_sandbox.Count);
        await StatusesAsync(1005);
        Assert.Equal(Enumerable.Range(0, 1005), seen);
        Assert.Equal((1000, 6, 1005), (_sandbox.Requests.Count, _sandbox.Requests[0].Number, _sandbox.RequestCount));
        (await _http.PostAsync("/echo?a=b%20c", new ByteArrayContent(new byte[17 << 20]), Ct)).Dispose();
        Assert.Equal("b c", Assert.Single(_sandbox.Requests).Query("a"));
    }

    private async Task<List<int>> StatusesAsync(int count)
    {
        List<int> statuses = [];
        for (int i = 0; i < count; i++)
        {
            using HttpResponseMessage response = await _http.PostAsync("/count", null, Ct);
            statuses.Add((int)response.StatusCode);
        }

        return statuses;
    }
}
