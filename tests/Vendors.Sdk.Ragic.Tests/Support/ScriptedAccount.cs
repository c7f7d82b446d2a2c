using System.Collections.Specialized;
using System.Text.Json;
using System.Web;

namespace Vendors.Sdk.Ragic.Tests;

/// <summary>An account with fixed names and scripted replies, for what the sandbox does not do.</summary>
internal sealed class ScriptedAccount : HttpMessageHandler
{
    public const string NoRight = """{"status":"ERROR","msg":"no right","code":403}""";

    private static readonly string[] Types = ["text", "number", "date", "checkbox", "multiselect", "user", "file"];

    public bool RefusesSchema { get; init; }

    public Func<NameValueCollection, string> List { get; set; } = _ => "{}";

    /// <summary>The cells of the record that every write is answered with.</summary>
    public string Saved { get; init; } = "{}";

    public List<NameValueCollection> Listings { get; } = [];

    public string Written { get; private set; }

    /// <summary>The page of these records that a request asks for.</summary>
    public static string Page(IEnumerable<int> ids, NameValueCollection query, int cap = int.MaxValue) => JsonSerializer.Serialize(
        ids.Skip(Number(query["offset"])).Take(Math.Min(cap, Number(query["limit"])))
            .ToDictionary(id => id, id => new Dictionary<string, string> { ["1"] = $"A-{id}" }));

    /// <summary>Sheet sales/1 has one field of each type, with ids from 1, and named after its type.</summary>
    public TableSet Connect(string schemaFile = null)
    {
        var options = new RagicOptions
        {
            Host = "ragic.example",
            Account = "acme",
            ApiKey = "key",
            Schema = schemaFile is null ? null : TableSchema.Parse(schemaFile),
            TimeProvider = new SkippingClock(),
            Throttles = new MemoryThrottleProvider(),
        };
        return new RagicClient(options, new HttpClient(this, disposeHandler: false)).AsTables();
    }

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        if (request.Method == HttpMethod.Get)
        {
            return Reply(Read(request.RequestUri));
        }

        Written = request.Content is null ? "" : await request.Content.ReadAsStringAsync(cancellationToken);
        return Reply($$"""{"status":"SUCCESS","msg":"&nbsp;","ragicId":0,"data":{{Saved}}}""");
    }

    private static int Number(string text) => int.Parse(text ?? "0", System.Globalization.CultureInfo.InvariantCulture);

    private static HttpResponseMessage Reply(string body) => new() { Content = new StringContent(body, null, "application/json") };

    private string Read(Uri address)
    {
        NameValueCollection query = HttpUtility.ParseQueryString(address.Query);
        if (query["limit"] is not null)
        {
            Listings.Add(query);
            return List(query);
        }

        return RefusesSchema
            ? NoRight
            : JsonSerializer.Serialize(new { fields = Types.Select((type, at) => new { fieldId = at + 1, fieldName = type, type }) });
    }
}
