using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Vendors.Sdk.Benchmarks;

/// <summary>Runs each BenchmarkDotNet class and holds its medians against the targets.</summary>
internal static class MicroSuites
{
    public static Task PageAsync(Scoreboard scores) => RunAsync<PageBenchmarks>(of =>
    {
        (Result peer, Result scan, Result typed, Result records) = (of["Dictionaries"], of["Scan"], of["Typed"], of["Records"]);
        scores.Add(
            "A page of 5,000 by 10 to typed records",
            $"{peer.Time / typed.Time:0.0} times faster ({typed.Time / 1e6:0.0} ms against {peer.Time / 1e6:0.0}), 1/{peer.Bytes / typed.Bytes:0.0} of the allocation, {typed.Time / scan.Time:0.00} scans",
            "3.5 times, 1/6, 1.6 scans",
            peer.Time / typed.Time >= 3.5 && peer.Bytes / typed.Bytes >= 6 && typed.Time / scan.Time <= 1.6);
        scores.Add(
            "The same as `QuickbaseRecord`, every cell read",
            $"{peer.Time / records.Time:0.0} times faster, 1/{peer.Bytes / records.Bytes:0.0} of the allocation",
            "2 times, 1/3",
            peer.Time / records.Time >= 2 && peer.Bytes / records.Bytes >= 3);
    });

    public static Task TablesAsync(Scoreboard scores) => RunAsync<TableSetBenchmarks>(of =>
    {
        double time = of["Model"].Time / of["OwnBuilder"].Time;
        double bytes = of["Model"].Bytes / of["OwnBuilder"].Bytes;
        scores.Add(
            "The same through `TableSet`, against `qb.Query`",
            $"{time:0.00} times the time, {bytes:0.00} times the allocation",
            "1.15 times both",
            time <= 1.15 && bytes <= 1.15);
    });

    public static Task VendorPagesAsync(Scoreboard scores) => RunAsync<VendorPageBenchmarks>(of =>
    {
        foreach (string vendor in VendorPageBenchmarks.Names)
        {
            double scans = of[$"Typed{vendor}"].Time / of[$"Scan{vendor}"].Time;
            scores.Add($"A page of {vendor} to typed records", $"{scans:0.00} scans", "2 scans", scans <= 2);
        }
    });

    public static Task EncodeAsync(Scoreboard scores) => RunAsync<EncodeBenchmarks>(of => scores.Add(
        "Encoding those rows for an upsert",
        $"{of["Dictionaries"].Time / of["Typed"].Time:0.0} times faster ({of["ReadyDictionaries"].Time / of["Typed"].Time:0.0} if the dictionaries are already built)",
        "3 times",
        of["Dictionaries"].Time / of["Typed"].Time >= 3));

    public static Task CallAsync(Scoreboard scores) => RunAsync<CallBenchmarks>(of => scores.Add(
        "One small call through the pipeline",
        $"{of["Pipeline"].Time / of["StandardResilience"].Time:0.00} of the peer's time ({of["Pipeline"].Time / 1e3:0.0} µs against {of["StandardResilience"].Time / 1e3:0.0})",
        "0.6",
        of["Pipeline"].Time / of["StandardResilience"].Time <= 0.6));

    public static Task ThrottleAsync(Scoreboard scores) => RunAsync<ThrottleBenchmarks>(of =>
    {
        (double peer, Result small, Result large) = (of["RuntimeLimiter"].Time, of["Limit100"], of["Limit100000"]);
        scores.Add(
            "Throttle, take and give back",
            $"{Math.Max(small.Bytes, large.Bytes):0} bytes; {small.Time / peer:0.0} times the peer's {peer:0} ns at a limit of 100, {large.Time / peer:0.0} at 100,000",
            "0 bytes, 2.5 times at both",
            small.Bytes + large.Bytes == 0 && Math.Max(small.Time, large.Time) / peer <= 2.5);
        scores.Note(
            "The same on 2 and 16 threads",
            $"{of["On2Threads"].Time:0} and {of["On16Threads"].Time:0} ns, against {of["RuntimeLimiterOn2Threads"].Time:0} and {of["RuntimeLimiterOn16Threads"].Time:0}");
    });

    private static Task RunAsync<T>(Action<Dictionary<string, Result>> score) => Task.Run(() =>
    {
        // In process, because the default toolchain would build the whole solution again for each class.
        Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(250))
            .WithWarmupCount(8).WithIterationCount(20);
        var summary = BenchmarkRunner.Run<T>(DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).WithArtifactsPath("artifacts/benchmarks"));
        score(summary.Reports.ToDictionary(
            report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name + string.Concat(report.BenchmarkCase.Parameters.Items.Select(item => item.Value)),
            report => new Result(report.ResultStatistics!.Median, report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? double.NaN)));
    });

    /// <summary>Nanoseconds and bytes for one operation.</summary>
    private readonly record struct Result(double Time, double Bytes);
}
