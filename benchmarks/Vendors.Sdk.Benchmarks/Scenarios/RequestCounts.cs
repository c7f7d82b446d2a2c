using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Benchmarks;

/// <summary>Counts the requests of three common jobs for each table vendor, by a client that has described the table already.</summary>
internal static class RequestCounts
{
    private const int ReadRows = 100_000;
    private const int UpsertRows = 10_000;

    // docs/performance.md says where each number comes from.
    private static readonly Dictionary<string, Limits> Apis = new()
    {
        ["Airtable"] = new(Read: ReadRows / 100, Upsert: UpsertRows / 10, Sync: 1, Quota: (5, 1)),
        ["Ninox 3"] = new(Read: (ReadRows / 1000) + 1, Upsert: (UpsertRows / 2 / 1000) + 1 + 1, Sync: 1, Quota: null),
        ["Ninox 4"] = new(Read: ReadRows / 100, Upsert: 1, Sync: 1, Quota: null),
        ["Quickbase"] = new(Read: ReadRows / 5000, Upsert: 1, Sync: 1, Quota: (100, 10)),
        ["Ragic"] = new(Read: (ReadRows / 1000) + 1, Upsert: (UpsertRows / 2 / 1000) + 1 + UpsertRows, Sync: 1, Quota: (5, 1)),
        ["TeamDesk"] = new(Read: ReadRows / 500, Upsert: UpsertRows / 500, Sync: 2, Quota: (100, 10)),
    };

    public static async Task RunAsync(Scoreboard scores)
    {
        foreach (Func<TimeProvider, TableVendor> create in TableVendors.All)
        {
            var clock = new ShiftedClock();
            TableVendor large = Fill(create(clock), ReadRows);
            Limits api = Apis[large.Name];
            long read = await CountAsync(large, async tables => Expect(ReadRows, await tables.Query("Orders").StreamAsync().CountAsync()));
            Score(scores, $"{large.Name}: read 100,000 rows", read, api.Read, api);

            // Half of the rows exist, and half are new.
            TableVendor small = Fill(create(clock), UpsertRows / 2);
            long upsert = await CountAsync(small, async tables => Expect(UpsertRows, (await UpsertAsync(tables)).SavedCount));
            Score(scores, $"{small.Name}: upsert 10,000", upsert, api.Upsert, api);

            clock.Shift += TimeSpan.FromDays(1);
            ChangeFeed<TableChange<TableRecord>> first = small.Connect(small.Sandbox).Query("Orders").SyncAsync(null);
            Expect(UpsertRows, await first.CountAsync());
            long sync = await CountAsync(small, async tables => Expect(0, await tables.Query("Orders").SyncAsync(first.Checkpoint).CountAsync()));
            Score(scores, $"{small.Name}: a sync with no changes", sync, api.Sync, api);
        }
    }

    private static TableVendor Fill(TableVendor vendor, int rows)
    {
        for (int number = 1; number <= rows; number++)
        {
            vendor.Insert(TableVendors.CellsOf(Order.Sample(number)));
        }

        return vendor;
    }

    private static Task<TableWriteResult> UpsertAsync(TableSet tables) => tables.Upsert("Orders").MergeOn("Name")
        .Rows(Enumerable.Range(1, UpsertRows).Select(number => new TableRow(("Name", Order.Sample(number).Name), ("Total", number))).ToList())
        .RunAsync();

    private static async Task<long> CountAsync(TableVendor vendor, Func<TableSet, Task> job)
    {
        TableSet tables = vendor.Connect(vendor.Sandbox);
        await tables.DescribeAsync("Orders");
        long before = vendor.Sandbox.RequestCount;
        await job(tables);
        return vendor.Sandbox.RequestCount - before;
    }

    private static void Expect(int expected, int actual) => ArgumentOutOfRangeException.ThrowIfNotEqual(actual, expected);

    private static void Score(Scoreboard scores, string job, long requests, int fewest, Limits api)
    {
        // The first window's requests wait for nothing.
        string wait = api.Quota is var (permits, seconds) ? $"{(requests - 1) / permits * seconds:N0} s under the quota" : "no quota";
        scores.Add(job, $"{requests:N0}; {wait}", $"{fewest:N0}, plus 5% and one", requests <= (fewest * 1.05) + 1);
    }

    private sealed record Limits(int Read, int Upsert, int Sync, (int Permits, int Seconds)? Quota);

    private sealed class ShiftedClock : TimeProvider
    {
        public TimeSpan Shift { get; set; }

        public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + Shift;
    }
}
