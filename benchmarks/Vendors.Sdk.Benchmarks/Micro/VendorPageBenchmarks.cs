using System.Net;
using System.Text.Json;
using BenchmarkDotNet.Attributes;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Benchmarks;

/// <summary>One full page of each of the other table vendors, through the whole client to typed records.</summary>
public class VendorPageBenchmarks
{
    private static readonly Dictionary<string, (Func<TimeProvider, TableVendor> Create, int Rows)> Pages = new()
    {
        ["Airtable"] = (TableVendors.Airtable, 100),
        ["Ninox 3"] = (TableVendors.Ninox3, 1000),
        ["Ninox 4"] = (TableVendors.Ninox4, 100),
        ["Ragic"] = (TableVendors.Ragic, 1000),
        ["TeamDesk"] = (TableVendors.TeamDesk, 500),
    };

    private TableQuery<MappedOrder> _query = null!;
    private byte[] _body = [];

    public static IEnumerable<string> Names => Pages.Keys;

    [ParamsSource(nameof(Names))]
    public string Vendor { get; set; } = "";

    [GlobalSetup]
    public void Record()
    {
        (Func<TimeProvider, TableVendor> create, int rows) = Pages[Vendor];
        TableVendor vendor = create(TimeProvider.System);
        for (int number = 1; number <= rows * 2; number++)
        {
            vendor.Insert(TableVendors.CellsOf(Order.Sample(number)));
        }

        var replay = new Replay { InnerHandler = vendor.Sandbox };
        _query = vendor.Connect(replay).Query<MappedOrder>();
        ArgumentOutOfRangeException.ThrowIfNotEqual(Typed().GetAwaiter().GetResult().Items.Count, rows);
        _body = replay.Replies.Values.MaxBy(body => body.Length)!;
    }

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
    public Task<Page<MappedOrder>> Typed() => _query.StreamAsync().AsPages().FirstAsync().AsTask();

    /// <summary>Asks the sandbox once for each address, so that afterwards only the client's work is measured.</summary>
    private sealed class Replay : DelegatingHandler
    {
        public Dictionary<string, byte[]> Replies { get; } = [];

        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            string address = request.RequestUri!.OriginalString;
            if (!Replies.TryGetValue(address, out byte[]? body))
            {
                using HttpResponseMessage reply = await base.SendAsync(request, cancellationToken);
                body = await reply.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(cancellationToken);
                Replies[address] = body;
            }

            return new HttpResponseMessage(HttpStatusCode.OK) { Content = new ByteArrayContent(body) };
        }
    }
}

/// <summary>The row of <see cref="TableVendors"/>.</summary>
[MappedTable("Orders")]
public sealed partial record MappedOrder
{
    [MappedId] public RecordId Id { get; init; }
    [MappedColumn("Name")] public string? Name { get; init; }
    [MappedColumn("Status")] public string? Status { get; init; }
    [MappedColumn("Email")] public string? Email { get; init; }
    [MappedColumn("Total")] public decimal? Total { get; init; }
    [MappedColumn("Quantity")] public long? Quantity { get; init; }
    [MappedColumn("Discount")] public decimal? Discount { get; init; }
    [MappedColumn("Due")] public DateOnly? Due { get; init; }
    [MappedColumn("Placed")] public DateOnly? Placed { get; init; }
    [MappedColumn("Paid")] public bool Paid { get; init; }
}
