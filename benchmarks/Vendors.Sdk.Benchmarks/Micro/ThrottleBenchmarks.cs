using System.Threading.RateLimiting;
using BenchmarkDotNet.Attributes;

namespace Vendors.Sdk.Benchmarks;

/// <summary>Taking a slot and giving it back, when there is room.</summary>
public class ThrottleBenchmarks : IDisposable
{
    private const int Batch = 160_000;

    // The peer's cost does not depend on its limit, so it gets one that it cannot reach.
    private readonly SlidingWindowRateLimiter _peer = new(new() { PermitLimit = int.MaxValue, Window = TimeSpan.FromSeconds(1), SegmentsPerWindow = 10 });
    private readonly MemoryThrottleProvider _throttles = new();
    private readonly Quota _small = Roomy(100);
    private readonly Quota _large = Roomy(100_000);

    [Benchmark(Baseline = true)]
    public void RuntimeLimiter() => Finish(_peer.AcquireAsync()).Dispose();

    [Benchmark]
    public void Limit100() => Finish(_throttles.AcquireAsync(_small, TimeProvider.System)).Dispose();

    [Benchmark]
    public void Limit100000() => Finish(_throttles.AcquireAsync(_large, TimeProvider.System)).Dispose();

    [Benchmark(OperationsPerInvoke = Batch)]
    public void RuntimeLimiterOn2Threads() => OnThreads(2, RuntimeLimiter);

    [Benchmark(OperationsPerInvoke = Batch)]
    public void On2Threads() => OnThreads(2, Limit100000);

    [Benchmark(OperationsPerInvoke = Batch)]
    public void RuntimeLimiterOn16Threads() => OnThreads(16, RuntimeLimiter);

    [Benchmark(OperationsPerInvoke = Batch)]
    public void On16Threads() => OnThreads(16, Limit100000);

    public void Dispose()
    {
        _peer.Dispose();
        GC.SuppressFinalize(this);
    }

    // Ten nanoseconds a permit: the log holds a share of the limit at all times, and never fills.
    private static Quota Roomy(int permits) => new("benchmark", new RateLimit(permits, TimeSpan.FromTicks(permits / 10)), $"{permits}");

    private static T Finish<T>(ValueTask<T> pending) => pending.IsCompleted ? pending.Result : throw new InvalidOperationException("It had to wait.");

    private static void OnThreads(int count, Action work)
    {
        Thread[] threads = [.. Enumerable.Range(0, count).Select(_ => new Thread(() =>
        {
            for (int i = 0; i < Batch / count; i++)
            {
                work();
            }
        }))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
    }
}
