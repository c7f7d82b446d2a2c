using System.Diagnostics;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Benchmarks;

/// <summary>100,000 rows in pages of 2,000 with 100 ms of latency, under the real quota.</summary>
internal static class ReadAhead
{
    private const int Rows = 100_000;
    private const int Depth = 8;

    public static async Task RunAsync(Scoreboard scores)
    {
        await using var stage = new Stage();
        await new QuickbaseClient(stage.Options).Upsert<Order>().Rows(Stage.NewOrders(Rows)).RunAsync();

        // The sandbox's latency is paid each way.
        (stage.Sandbox.Latency, stage.Sandbox.MaxPageRecords) = (TimeSpan.FromMilliseconds(50), 2000);
        (double plain, bool plainWhole) = await ReadAsync(stage, rows => rows);
        (double ahead, bool aheadWhole) = await ReadAsync(stage, rows => rows.WithReadAhead(Depth));
        bool sound = plainWhole && aheadWhole && stage.Sandbox.RateLimitedCount == 0;
        scores.Add(
            $"100,000 rows at 100 ms latency, {Depth} ranges ahead",
            $"{plain / ahead:0.0} times faster ({ahead:0.0} s against {plain:0.0}), {stage.Sandbox.RateLimitedCount} 429s, {(sound ? "each row once" : "rows lost or repeated")}",
            "3 times",
            sound && plain / ahead >= 3);
    }

    // Each run has a token of its own, and so a fresh quota.
    private static async Task<(double Seconds, bool Whole)> ReadAsync(Stage stage, Func<Paged<Order>, Paged<Order>> how)
    {
        var client = new QuickbaseClient(Stage.OptionsFor(stage.Server.BaseAddress, stage.Sandbox.IssueUserToken()));
        long started = Stopwatch.GetTimestamp();
        List<long> ids = await how(client.Query<Order>().StreamAsync()).Select(order => order.Id).ToListAsync();
        return (Stopwatch.GetElapsedTime(started).TotalSeconds, ids.SequenceEqual(Enumerable.Range(1, Rows).Select(id => (long)id)));
    }
}
