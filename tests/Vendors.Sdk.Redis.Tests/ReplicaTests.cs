using System.Diagnostics;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Redis.Tests;

public class ReplicaTests(ITestOutputHelper output) : OnRedis
{
    private static BrexSandbox Strict(RateLimit limit) =>
        new() { RateLimit = new SandboxRateLimit(limit.Permits, limit.Window), Jitter = TimeSpan.FromMilliseconds(20) };

    [Fact]
    public async Task FourProcessesShareOneQuota()
    {
        bool soak = Environment.GetEnvironmentVariable("VENDORS_SDK_SOAK") == "1";
        (RateLimit limit, int windows) = soak ? (new RateLimit(100, TimeSpan.FromSeconds(10)), 9) : (new RateLimit(40, TimeSpan.FromSeconds(1)), 4);
        BrexSandbox sandbox = Strict(limit);
        await using var server = LoopbackServer.Start(sandbox);

        Process[] replicas = await StartReplicasAsync(4, server.BaseAddress, limit, "token");
        sandbox.ClearRequests();
        await RunAsync(replicas, limit.Permits * windows / 4);

        Assert.Equal((0, limit.Permits * windows), (sandbox.RateLimitedCount, sandbox.Vendors.Count));

        // From the first request of the first window to the first of the last. It is reported, not asserted: it depends on the machine.
        TimeSpan taken = sandbox.Requests[^limit.Permits].ReceivedAt - sandbox.Requests[0].ReceivedAt;
        output.WriteLine($"{sandbox.Requests.Count} requests, {sandbox.RateLimitedCount} refused, {limit.Window * (windows - 1) / taken:P1} of the quota");
    }

    [Fact]
    public async Task NoCallIsLostWhenRedisIsKilledAndRestarted()
    {
        var limit = new RateLimit(40, TimeSpan.FromSeconds(1));
        BrexSandbox sandbox = Strict(limit);
        await using var server = LoopbackServer.Start(sandbox);
        Task calls = RunAsync(await StartReplicasAsync(4, server.BaseAddress, limit, "token"), 70);

        await UntilAsync(() => sandbox.Vendors.Count >= 60);
        await KillRedisAsync();
        await UntilAsync(() => sandbox.Vendors.Count >= 140);
        await StartRedisAsync();
        await calls;

        Assert.Equal((280, 280), (sandbox.Vendors.Count, sandbox.Requests.Where(request => (int)request.StatusCode == 200).DistinctBy(request => request.BodyText).Count()));
        output.WriteLine($"280 calls, {sandbox.RateLimitedCount} refused for their rate and retried");
    }

    [Fact]
    public async Task FourProcessesAtATokensExpiryCauseOneRefresh()
    {
        var sandbox = new BrexSandbox { Latency = TimeSpan.FromMilliseconds(50) };
        await using var server = LoopbackServer.Start(sandbox);
        OAuthSession session = new BrexClient(new BrexOptions
        {
            Authority = new Uri(server.BaseAddress, "/oauth2/default"),
            Credential = BrexCredential.AuthorizationCode(sandbox.OAuth.ClientId, sandbox.OAuth.ClientSecret, new RedisTokenStore(Redis), "customer"),
        }).OAuth;
        PendingSignIn pending = await session.BeginSignInAsync(
            new() { RedirectUri = new Uri("http://127.0.0.1/callback"), Scopes = [BrexScopes.OfflineAccess, BrexScopes.Vendors] }, Ct);
        OAuthToken token = await session.CompleteSignInAsync(pending, sandbox.OAuth.Approve(pending.Url), Ct);
        await session.ImportAsync(token with { IssuedAt = token.IssuedAt - TimeSpan.FromHours(2), ExpiresAt = token.ExpiresAt - TimeSpan.FromHours(2) }, Ct);
        sandbox.OAuth.ExpireAccessTokens();

        await RunAsync(await StartReplicasAsync(4, server.BaseAddress, new RateLimit(1000, TimeSpan.FromMinutes(1)), "oauth", sandbox.OAuth.ClientSecret), 10);

        Assert.Equal((2, 40), (sandbox.OAuth.TokenRequestCount, sandbox.Vendors.Count));
    }

    [Fact]
    public async Task AKilledProcessFreesItsSlotsWithinTheAllowanceAndAWindow()
    {
        var quota = new Quota("held", new RateLimit(3, TimeSpan.FromSeconds(4)));
        Process[] holder = await StartReplicasAsync(1, new Uri("http://127.0.0.1:1"), quota.Limit, "hold");
        await KillAsync(holder[0]);

        Assert.InRange((await Redis.GetDatabase().KeyTimeToLiveAsync(Keys.Single())).Value, TimeSpan.Zero, TimeSpan.FromMilliseconds(6002));
        Assert.True((await new RedisThrottleProvider(Redis).AcquireAsync(quota, TimeProvider.System, Ct)).Waited);
    }
}
