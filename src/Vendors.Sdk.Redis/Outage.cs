using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.Redis;

/// <summary>Remembers whether a Redis node is away, so that calls do not each wait for it, and says so once each way.</summary>
internal sealed partial class Outage(ILogger logger, RedisThrottleOptions options)
{
    private static readonly TimeSpan TryAgainAfter = TimeSpan.FromMilliseconds(500);

    private readonly Lock _lock = new();
    private DateTimeOffset? _lastFailure;
    private bool _down;

    public Exception? Cause { get; private set; }

    public bool IsWorthTrying(TimeProvider clock) => !FailedWithin(TryAgainAfter, clock);

    public bool WasWithin(TimeSpan span, TimeProvider clock) => Volatile.Read(ref _down) || FailedWithin(span + TryAgainAfter, clock);

    public void Failed(Exception? cause, TimeProvider clock)
    {
        lock (_lock)
        {
            if (!_down)
            {
                LogDown(logger, cause, options.OnOutage, options.Replicas);
            }

            (_down, _lastFailure, Cause) = (true, clock.GetUtcNow(), cause);
        }
    }

    public void Succeeded()
    {
        if (Interlocked.Exchange(ref _down, false))
        {
            LogBack(logger);
        }
    }

    private bool FailedWithin(TimeSpan span, TimeProvider clock)
    {
        lock (_lock)
        {
            return (clock.GetUtcNow() - _lastFailure)?.Duration() < span;
        }
    }

    [LoggerMessage(
        1,
        LogLevel.Warning,
        "Redis cannot be reached, so quotas are not shared. Until it returns the policy is {Policy}, for {Replicas} replicas")]
    private static partial void LogDown(ILogger logger, Exception? exception, RedisOutagePolicy policy, int replicas);

    [LoggerMessage(2, LogLevel.Information, "Redis is back, and quotas are shared again")]
    private static partial void LogBack(ILogger logger);
}
