using System.Text.Json;
using BenchmarkDotNet.Attributes;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Benchmarks;

/// <summary>A page of 5,000 rows by 10 fields. Ours goes through the whole client; the peers start from the bytes.</summary>
public class PageBenchmarks
{
    private const int Rows = 5000;

    internal static readonly byte[] Body = JsonSerializer.SerializeToUtf8Bytes(new
    {
        data = StockRows.From(Enumerable.Range(1, Rows).Select(Order.Sample)).Data,
        fields = Order.Columns.Select(column => new { id = column.Id, label = $"Field {column.Id}", type = column.Type }),
        metadata = new { totalRecords = Rows, numRecords = Rows, numFields = 10, skip = 0 },
    });

    private readonly byte[] _body = Body;
    private readonly QuickbaseClient _client = new Canned(Body).Client();

    [Benchmark(Baseline = true)]
    public StockRows? Dictionaries() => JsonSerializer.Deserialize<StockRows>(_body);

    [Benchmark]
    public int Scan()
    {
        var reader = new Utf8JsonReader(_body);
        int tokens = 0;
        while (reader.Read())
        {
            tokens++;
        }

        return tokens;
    }

    [Benchmark]
    public Task<Page<Order>> Typed() => _client.Query<Order>().GetPageAsync();

    [Benchmark]
    public async Task<decimal> Records()
    {
        decimal sum = 0;
        foreach (QuickbaseRecord row in (await _client.Query(Order.TableId).Select(6, 7, 8, 9, 10, 11, 12, 13, 14).GetPageAsync()).Items)
        {
            long others = row.RecordId + row.Get<string>(6).Length + row.Get<string>(7).Length + row.Get<string>(8).Length + row.Get<long>(10)
                + row.Get<DateOnly>(12).DayNumber + row.Get<DateTimeOffset>(13).Second + (row.Get<bool>(14) ? 1 : 0);
            sum += row.Get<decimal>(9) + row.Get<decimal>(11) + others;
        }

        return sum;
    }
}
