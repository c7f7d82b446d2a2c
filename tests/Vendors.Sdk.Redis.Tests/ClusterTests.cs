using StackExchange.Redis;

namespace Vendors.Sdk.Redis.Tests;

public class ClusterTests : OnRedis
{
    private const int HalfOfTheSlots = 8192;

    [Fact]
    public async Task ADeadNodeDegradesOnlyTheQuotasThatItHolds()
    {
        var healthy = await StartNodeAsync();
        var doomed = await StartNodeAsync();
        await CommandAsync(healthy.Port, "ADDSLOTSRANGE", 0, HalfOfTheSlots - 1);
        await CommandAsync(doomed.Port, "ADDSLOTSRANGE", HalfOfTheSlots, (HalfOfTheSlots * 2) - 1);
        await CommandAsync(healthy.Port, "MEET", "127.0.0.1", doomed.Port, doomed.BusPort);
        foreach (int port in (int[])[healthy.Port, doomed.Port])
        {
            await UntilAsync(async () =>
                await CommandAsync(port, "INFO") is var info && info.Contains("state:ok") && info.Contains("slots_ok:16384"));
        }

        await using var cluster = await ConnectionMultiplexer.ConnectAsync($"127.0.0.1:{healthy.Port},127.0.0.1:{doomed.Port}");
        var throttles = new RedisThrottleProvider(cluster, new() { OnOutage = RedisOutagePolicy.Fail });
        ILookup<bool, Quota> onHealthy = Enumerable.Range(0, 20)
            .Select(tenant => new Quota("test", new RateLimit(8, TimeSpan.FromHours(1)), $"{tenant}"))
            .ToLookup(quota => cluster.HashSlot($"vendors-sdk:quota:{quota.Key}") < HalfOfTheSlots);
        await KillAsync(doomed.Process);

        await Assert.ThrowsAsync<ThrottleUnavailableException>(
            async () => await throttles.AcquireAsync(onHealthy[false].First(), TimeProvider.System, Ct));
        using ThrottleSlot slot = await throttles.AcquireAsync(onHealthy[true].First(), TimeProvider.System, Ct);

        Assert.Equal(1, await cluster.GetDatabase().SortedSetLengthAsync($"vendors-sdk:quota:{onHealthy[true].First().Key}"));
    }

    private static async Task<string> CommandAsync(int port, params object[] arguments)
    {
        await using var node = await ConnectionMultiplexer.ConnectAsync($"127.0.0.1:{port},allowAdmin=true,abortConnect=false");
        return (await node.GetServer($"127.0.0.1:{port}").ExecuteAsync("CLUSTER", arguments)).ToString();
    }
}
