using BenchmarkDotNet.Attributes;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Benchmarks;

/// <summary>The same page of 5,000 rows by 10 fields through the shared model and through Quickbase's own builder, every cell read.</summary>
public class TableSetBenchmarks
{
    private readonly QuickbaseClient _client = new Canned(PageBenchmarks.Body).Client();

    [Benchmark(Baseline = true)]
    public async Task<decimal> OwnBuilder()
    {
        decimal sum = 0;
        await foreach (QuickbaseRecord row in _client.Query(Order.TableId).Select(6, 7, 8, 9, 10, 11, 12, 13, 14).StreamAsync())
        {
            long others = row.RecordId + row.Get<string>(6).Length + row.Get<string>(7).Length + row.Get<string>(8).Length + row.Get<long>(10)
                + row.Get<DateOnly>(12).DayNumber + row.Get<DateTimeOffset>(13).Second + (row.Get<bool>(14) ? 1 : 0);
            sum += row.Get<decimal>(9) + row.Get<decimal>(11) + others;
        }

        return sum;
    }

    [Benchmark]
    public async Task<decimal> Model()
    {
        decimal sum = 0;
        await foreach (TableRecord row in _client.AsTables().Query(Order.TableId).Select(6, 7, 8, 9, 10, 11, 12, 13, 14).StreamAsync())
        {
            row.Id.TryGetNumber(out long id);
            long others = id + row.Get<string>(6).Length + row.Get<string>(7).Length + row.Get<string>(8).Length + row.Get<long>(10)
                + row.Get<DateOnly>(12).DayNumber + row.Get<DateTimeOffset>(13).Second + (row.Get<bool>(14) ? 1 : 0);
            sum += row.Get<decimal>(9) + row.Get<decimal>(11) + others;
        }

        return sum;
    }
}
