using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.Redis.Tests;

public class ThrottleTests : OnRedis
{
    private static readonly Quota Hourly = new("test", new RateLimit(8, TimeSpan.FromHours(1)), "planted-secret");

    /// <summary>Takes slots until one has to wait, which is then cancelled.</summary>
    private static async Task<int> DrainAsync(ThrottleProvider throttles)
    {
        using var clock = new CancelsLongWaits();
        for (int taken = 0; ; taken++)
        {
            try
            {
                (await throttles.AcquireAsync(Hourly, clock, clock.Token)).Dispose();
            }
            catch (OperationCanceledException)
            {
                return taken;
            }
        }
    }

    [Fact]
    public async Task AQuotaIsOneExpiringKeyWithNoSecretAndACancelledWaiterLeavesNothing()
    {
        Assert.Equal((8, 0), (await DrainAsync(new RedisThrottleProvider(Redis)), await DrainAsync(new RedisThrottleProvider(Redis))));

        Assert.Matches("^vendors-sdk:quota:test:3600000:[0-9a-f]{32}$", Assert.Single(Keys).ToString());
        Assert.InRange((await Redis.GetDatabase().KeyTimeToLiveAsync(Keys[0])).Value, TimeSpan.FromMinutes(59), TimeSpan.FromSeconds(3606));
        Assert.Equal(8, await Redis.GetDatabase().SortedSetLengthAsync(Keys[0]));
    }

    [Fact]
    public async Task APauseHoldsEveryReplica()
    {
        await new RedisThrottleProvider(Redis).PauseAsync(Hourly, TimeSpan.FromMinutes(5), TimeProvider.System, Ct);
        Assert.Equal(0, await DrainAsync(new RedisThrottleProvider(Redis)));
    }

    [Fact]
    public async Task WaitersInOneProcessAreServedInOrder()
    {
        var throttles = new RedisThrottleProvider(Redis);
        var quota = new Quota("order", new RateLimit(1, TimeSpan.FromMilliseconds(20)));
        List<int> order = [];
        await Task.WhenAll(Enumerable.Range(0, 10).Select(async index =>
        {
            using ThrottleSlot slot = await throttles.AcquireAsync(quota, TimeProvider.System, Ct);
            order.Add(index);
        }));

        Assert.Equal(Enumerable.Range(0, 10), order);
    }

    [Fact]
    public async Task InAnOutageCallsKeepToALocalShareWithOneWarningAndThenReturnToRedis()
    {
        var levels = new Levels();
        var throttles = new RedisThrottleProvider(Redis, new() { Replicas = 4, LoggerFactory = levels });
        await KillRedisAsync();

        Assert.Equal(2, await DrainAsync(throttles));
        Assert.Equal([LogLevel.Warning], levels);

        await StartRedisAsync();
        await UntilAsync(async () =>
        {
            (await throttles.AcquireAsync(new Quota("other", new RateLimit(100_000, TimeSpan.FromMinutes(1))), TimeProvider.System, Ct)).Dispose();
            return levels.Count > 1;
        });
        Assert.Equal([LogLevel.Warning, LogLevel.Information], levels);
        Assert.Single(Keys);
    }

    [Fact]
    public async Task InAnOutageCallsFailIfThatWasChosen()
    {
        await KillRedisAsync();
        var throttles = new RedisThrottleProvider(Redis, new() { OnOutage = RedisOutagePolicy.Fail });
        Assert.True((await Assert.ThrowsAsync<ThrottleUnavailableException>(() => DrainAsync(throttles))).IsTransient);
    }

    private sealed class CancelsLongWaits : TimeProvider, IDisposable
    {
        private readonly CancellationTokenSource _source = new();

        public CancellationToken Token => _source.Token;

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            // A wait for room is long, or is set later on an idle timer. The wait for Redis's answer is a second.
            if (dueTime > TimeSpan.FromSeconds(10) || dueTime == Timeout.InfiniteTimeSpan)
            {
                _ = _source.CancelAsync();
            }

            return base.CreateTimer(callback, state, dueTime, period);
        }

        public void Dispose() => _source.Dispose();
    }

    private sealed class Levels : List<LogLevel>, ILoggerFactory, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable BeginScope<TState>(TState state) => this;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) => Add(logLevel);

        public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

        public void Dispose()
        {
        }
    }
}
