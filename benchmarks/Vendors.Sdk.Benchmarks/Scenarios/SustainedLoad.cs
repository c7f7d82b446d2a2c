using System.Threading.RateLimiting;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Benchmarks;

/// <summary>Callers that want more than the quota, against a server that counts arrivals exactly. The three runs share the minute.</summary>
internal static class SustainedLoad
{
    private const int Limit = 100;
    private const int Windows = 7;
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(10);

    public static async Task RunAsync(Scoreboard scores)
    {
        using var limiter = new SlidingWindowRateLimiter(new() { PermitLimit = Limit, Window = Window, SegmentsPerWindow = 10, QueueLimit = int.MaxValue });
        Task<(long Refused, double Share)>[] runs =
        [
            MeasureAsync(ThrottleProvider.Shared), MeasureAsync(new RuntimeLimiter(limiter)), MeasureAsync(ThrottleProvider.None),
        ];
        (long Refused, double Share)[] results = await Task.WhenAll(runs);
        scores.Add("Sustained load at 100 in 10 s", Describe(results[0]), "no 429, 98%", results[0] is (0, >= 0.98));
        scores.Note("The same with `SlidingWindowRateLimiter` and retries", Describe(results[1]));
        scores.Note("The same with retries alone", Describe(results[2]));
    }

    private static string Describe((long Refused, double Share) result) => $"{result.Refused} 429s, {result.Share * 100:0.0}% of the quota";

    private static async Task<(long, double)> MeasureAsync(ThrottleProvider throttles)
    {
        await using var stage = new Stage();
        stage.Sandbox.Jitter = TimeSpan.FromMilliseconds(40);
        QuickbaseOptions options = stage.Options;
        (options.Throttles, options.Retry.MaxRetries) = (throttles, 50);
        var client = new QuickbaseClient(options);
        await Parallel.ForAsync(0, Limit * Windows, new ParallelOptions { MaxDegreeOfParallelism = 32 }, async (_, token) =>
            await client.Query(Order.TableId).CountAsync(token));

        // The first window is free, so the share is taken over the rest: from a window's first accepted request to the last window's.
        DateTimeOffset[] accepted = [.. stage.Sandbox.Requests.Where(request => request.WasProcessed).Select(request => request.ReceivedAt).Order()];
        int windows = accepted.Length / Limit;
        return (stage.Sandbox.RateLimitedCount, Window * (windows - 1) / (accepted[^Limit] - accepted[^(Limit * windows)]));
    }

    private sealed class RuntimeLimiter(RateLimiter limiter) : ThrottleProvider
    {
        public override async ValueTask<ThrottleSlot> AcquireAsync(Quota quota, TimeProvider timeProvider, CancellationToken cancellationToken)
        {
            using RateLimitLease lease = await limiter.AcquireAsync(1, cancellationToken);
            return default;
        }

        public override ValueTask PauseAsync(Quota quota, TimeSpan duration, TimeProvider timeProvider, CancellationToken cancellationToken) => default;
    }
}
