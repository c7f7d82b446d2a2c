using System.Text.Json;
using BenchmarkDotNet.Attributes;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Benchmarks;

/// <summary>The same 5,000 rows, from objects to a request's bytes. Ours goes through the whole client.</summary>
public class EncodeBenchmarks
{
    private readonly Order[] _orders = [.. Enumerable.Range(1, 5000).Select(Order.Sample)];
    private readonly QuickbaseClient _client = new Canned("""{"data":[],"metadata":{"totalNumberOfRecordsProcessed":5000}}"""u8.ToArray()).Client();
    private readonly StockRows _ready;

    public EncodeBenchmarks() => _ready = StockRows.From(_orders);

    [Benchmark(Baseline = true)]
    public void Dictionaries() => JsonSerializer.Serialize(Stream.Null, StockRows.From(_orders));

    [Benchmark]
    public void ReadyDictionaries() => JsonSerializer.Serialize(Stream.Null, _ready);

    [Benchmark]
    public Task<QuickbaseUpsertResult> Typed() => _client.Upsert<Order>().Rows(_orders).RunAsync();
}
