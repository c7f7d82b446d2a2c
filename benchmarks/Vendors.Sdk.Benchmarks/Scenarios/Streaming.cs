using System.Diagnostics;
using System.Globalization;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Benchmarks;

/// <summary>Rows in and out at two sizes. The client runs in a process of its own each time, so that its peak memory is its alone.</summary>
internal static class Streaming
{
    public const string ChildCommand = "stream-client";

    public static async Task RunAsync(Scoreboard scores)
    {
        Run[] small = await InAndOutAsync(100_000);
        Run[] large = await InAndOutAsync(1_000_000);
        foreach ((string way, Run few, Run many) in ((string[])["in", "out"]).Zip(small, large))
        {
            scores.Add(
                $"Streaming 1,000,000 rows {way}, against 100,000",
                $"{many.Megabytes / few.Megabytes:0.00} times the peak memory ({many.Megabytes:0} MB), {many.Seconds / few.Seconds:0.0} times the time ({many.Seconds:0.0} s)",
                "1.1 times, 11 times",
                many.Megabytes / few.Megabytes <= 1.1 && many.Seconds / few.Seconds <= 11);
        }
    }

    public static async Task RunChildAsync(string[] job)
    {
        QuickbaseOptions options = Stage.OptionsFor(new Uri(job[0]), job[1]);
        options.Throttles = ThrottleProvider.None;
        var client = new QuickbaseClient(options);
        int rows = int.Parse(job[3], CultureInfo.InvariantCulture);
        long started = Stopwatch.GetTimestamp();
        int moved = job[2] == "in"
            ? (await client.Upsert<Order>().Rows(Stage.NewOrders(rows)).RunAsync()).CreatedRecordIds.Count
            : await client.Query<Order>().StreamAsync().CountAsync();
        Console.WriteLine(moved == rows
            ? $"{Stopwatch.GetElapsedTime(started).TotalSeconds} {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6}"
            : throw new InvalidOperationException($"{moved} rows moved, not {rows}."));
    }

    private static async Task<Run[]> InAndOutAsync(int rows)
    {
        await using var stage = new Stage();
        stage.Sandbox.RateLimit = null;
        return [await SpawnAsync(stage, "in", rows), await SpawnAsync(stage, "out", rows)];
    }

    private static async Task<Run> SpawnAsync(Stage stage, string way, int rows)
    {
        string[] job = [ChildCommand, stage.Server.BaseAddress.AbsoluteUri, stage.Sandbox.UserToken, way, $"{rows}"];
        using Process child = Process.Start(new ProcessStartInfo(Environment.ProcessPath!, job) { RedirectStandardOutput = true })!;
        double[] figures = [.. (await child.StandardOutput.ReadToEndAsync()).Split(' ').Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))];
        await child.WaitForExitAsync();
        return new Run(figures[0], figures[1]);
    }

    private sealed record Run(double Seconds, double Megabytes);
}
