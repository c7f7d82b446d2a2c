using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Benchmarks;

/// <summary>Reads each request to its end and answers with fixed bytes, so that only the client's work is measured.</summary>
internal sealed class Canned(byte[] reply) : HttpMessageHandler
{
    private static readonly byte[] FieldList = JsonSerializer.SerializeToUtf8Bytes(Order.Columns.Select(column => new { id = column.Id, fieldType = column.Type }));

    /// <summary>A client with every default, but for a quota that the benchmark cannot fill.</summary>
    public QuickbaseClient Client() => new(
        new QuickbaseOptions
        {
            Realm = "acme",
            Credential = QuickbaseCredential.UserToken("benchmark"),
            BaseAddress = new Uri("http://127.0.0.1:1"),
            RateLimit = new RateLimit(100_000, TimeSpan.FromMilliseconds(10)),
        },
        new HttpClient(this) { Timeout = Timeout.InfiniteTimeSpan });

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        await (request.Content?.CopyToAsync(Stream.Null, cancellationToken) ?? Task.CompletedTask);
        return new HttpResponseMessage(HttpStatusCode.OK) { Content = new ByteArrayContent(request.RequestUri!.AbsolutePath == "/v1/fields" ? FieldList : reply) };
    }
}

/// <summary>Rows as a stock generated client has them.</summary>
public sealed class StockRows
{
    [JsonPropertyName("data")]
    public List<Dictionary<string, StockCell>> Data { get; set; } = [];

    private static readonly string[] Keys = [.. Order.Columns.Select(column => $"{column.Id}")];

    internal static StockRows From(IEnumerable<Order> orders) => new() { Data = [.. orders.Select(ToCells)] };

    private static Dictionary<string, StockCell> ToCells(Order order)
    {
        object?[] values = order.Values();
        var cells = new Dictionary<string, StockCell>(values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            cells[Keys[i]] = new StockCell { Value = values[i] };
        }

        return cells;
    }
}

public sealed class StockCell
{
    [JsonPropertyName("value")]
    public object? Value { get; set; }
}
