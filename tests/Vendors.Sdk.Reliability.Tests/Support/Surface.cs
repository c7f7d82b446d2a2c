using System.Collections.Concurrent;
using System.Reflection;
using Vendors.Sdk.Abc;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Ninox;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Calls any operation of a vendor's specs, or any XML action, with chosen text arguments and a chosen reply.</summary>
internal sealed class Surface(string vendor, Func<HttpRequestMessage, HttpResponseMessage> answer)
{
    // A name that no path can hold is looked up, and sent as its alias.
    private const string TeamDeskDatabase = """{"tables":[{"recordName":".","alias":"t_1"},{"recordName":"..","alias":"t_2"}]}""";
    private const string TeamDeskTable = """
        {"key":"Code","columns":[{"name":"Code","type":"Text","kind":"Key"},{"name":".","alias":"f_1"},{"name":"..","alias":"f_2"}]}
        """;

    private static readonly ConcurrentDictionary<string, Spec> Specs = new();
    private static readonly QuickbaseSchema Schema =
        QuickbaseSchema.Parse("""{"tables":{"projects":{"id":"bqw3ryzab","fields":{"name":{"id":6,"type":"text"},"brief":{"id":7,"type":"file"}}}}}""");

    public static string[] Vendors { get; } = ["abc", "airtable", "brex", "ninox/v3", "ninox/v4", "quickbase", "rillet", "teamdesk"];

    public static IEnumerable<MethodInfo> XmlActions =>
        typeof(XmlService).GetMethods().Where(method => method.Name.EndsWith("Async", StringComparison.Ordinal) && method.Name != "SendAsync");

    public Spec Spec => Specs.GetOrAdd(vendor, name => new Spec("specs", name));

    /// <summary>The text arguments that the calls took, by name.</summary>
    public Dictionary<string, string> Arguments { get; } = [];

    public Task<object> CallAsync(string id) => vendor switch
    {
        "abc" => CallAsync(id, http => new AbcClient(
            Quick(new AbcOptions { Credential = AbcCredential.ClientCredentials("id", "secret", AbcScopes.ForBusiness, new MemoryTokenStore()) }), http)),
        "airtable" => CallAsync(id, AirtableOperations.Connect, AirtableOperations.Calls(Text)),
        "brex" => CallAsync(id, http => new BrexClient(Quick(new BrexOptions { Credential = BrexCredential.UserToken("token") }), http)),
        "ninox/v3" => CallAsync(id, http => new NinoxClient(Quick(new NinoxOptions { ApiKey = "key" }), http)),
        "ninox/v4" => CallAsync(
            id, http => new Ninox4Client(Quick(new Ninox4Options { WorkspaceId = Text("workspaceId"), ApiKey = "key" }), http)),
        "rillet" => CallAsync(id, http => new RilletClient(Quick(new RilletOptions { ApiKey = "key" }), http)),
        "quickbase" => CallAsync(id, Quickbase, new()
        {
            ["Records.Query"] = qb => qb.Query(Text("table")).StreamAsync(Ct).AsPages(null, Ct).FirstAsync(Ct).AsTask(),
            ["Records.Upsert"] = qb => qb.Upsert(Text("table")).Row(("name", "a")).RunAsync(Ct),
            ["Records.Delete"] = qb => qb.Delete(Text("table")).All().RunAsync(Ct),
            ["Reports.Run"] = qb =>
                qb.Reports.RunAsync(Text("table"), Text("run"), cancellationToken: Ct).AsPages(null, Ct).FirstAsync(Ct).AsTask(),
        }),
        _ => CallAsync(id, http => new TeamDeskClient(Quick(new TeamDeskOptions { DatabaseId = Text("databaseId"), Token = "token" }), http), new()
        {
            ["Users.Setup"] = td => td.Users.SetupAsync(new() { Email = "a@example.com", Role = "R" }),
            ["Records.Select"] = td => td.Query(Text("table")).Select("Code").GetPageAsync(5),
            ["Records.SelectView"] = td => td.Query(Text("table")).View(Text("view")).GetPageAsync(5),
            ["Records.Retrieve"] = td => td.Query(Text("table")).Ids(1).GetPageAsync(),
            ["Records.Create"] = td => td.Create(Text("table")).Row(("Code", "A")).RunAsync(),
            ["Records.Update"] = td => td.Update(Text("table")).Row(("Code", "A")).RunAsync(),
            ["Records.Upsert"] = td => td.Upsert(Text("table")).Row(("Code", "A")).RunAsync(),
            ["Records.Delete"] = td => td.Delete(Text("table")).Ids(56).RunAsync(),
            ["Files.List"] = td => td.Files.ListAsync(Text("table"), Text("column"), TeamDeskRowRef.Id(1)).ToListAsync(Ct).AsTask(),
            ["Files.Download"] = td => td.Files.DownloadAsync(Text("table"), Text("column"), TeamDeskRowRef.Id(1)),
            ["Files.GetInfo"] = td => td.Files.GetInfoAsync(Text("table"), Text("column"), TeamDeskRowRef.Id(1)),
            ["Documents.Render"] = td => td.Documents.RenderAsync(Text("table"), Text("document"), [1]),
        }),
    };

    public async Task CallAsync(MethodInfo xmlAction)
    {
        using var http = new HttpClient(new Relay((request, _, _) => Task.FromResult(answer(request))));
        var samples = new SampleValues(Sample);
        object[] arguments =
        [
            .. xmlAction.GetParameters().Select(each => each.HasDefaultValue ? each.DefaultValue : samples.Make(each.ParameterType, each.Name)),
        ];
        object result = xmlAction.Invoke(Quickbase(http).Xml, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        await (result as Task ?? ((Paged<QuickbaseRecord>)result).AsPages(null, Ct).FirstAsync(Ct).AsTask());
    }

    public static T Quick<T>(T options)
        where T : VendorOptions
    {
        (options.BaseAddress, options.Throttles, options.Retry.MaxRetries) = (Relay.InProcess, ThrottleProvider.None, 0);
        options.TimeProvider = new SkippingClock();
        return options;
    }

    private static QuickbaseClient Quickbase(HttpClient http) =>
        new(Quick(new QuickbaseOptions { Realm = "acme", Credential = QuickbaseCredential.UserToken("token"), Schema = Schema }), http);

    private static JournalLineRequest Line(EntrySide side) => new() { AccountCode = "1", Side = side, Amount = RilletMoney.Usd(7) };

    private Task<object> CallAsync<T>(string id, Func<HttpClient, T> create, Dictionary<string, Func<T, Task>> calls = null)
    {
        var every = new EveryOperation<T>(Spec, (http, _) => create(http)) { Sample = Sample, Aside = request => Aside(id, request) ?? answer(request) };
        foreach ((string name, Func<T, Task> call) in calls ?? [])
        {
            every.Calls[name] = call;
        }

        return every.DecodeAsync(id, "");
    }

    // What an operation must ask before it can send its own request.
    private HttpResponseMessage Aside(string id, HttpRequestMessage request) => (vendor, request.RequestUri.Segments[^1]) switch
    {
        ("abc", "token") => Relay.Reply("""{"access_token":"token-1","expires_in":1800}"""),
        ("abc", "openid-configuration") => Relay.Reply("", 404),
        ("teamdesk", "describe.json") when request.RequestUri.Segments.Length == 6 => id == "Database.Describe" ? null : Relay.Reply(TeamDeskDatabase),
        ("teamdesk", "describe.json") when id != "Tables.Describe" => Relay.Reply(TeamDeskTable),
        ("quickbase", "fields") when id == "Records.Upsert" => Relay.Reply("[]"),
        ("quickbase", _) when id == "Reports.Run" && request.Method == HttpMethod.Get => Relay.Reply("""{"type":"table"}"""),
        _ => null,
    };

    private string Text(string name) => Arguments.TryGetValue(name, out string text) ? text : Arguments[name] = name switch
    {
        "table" or "ParentTableId" or "dbid" or "appId" when vendor == "quickbase" => name == "appId" ? "bqw3ryzaa" : "bqw3ryzab",
        "fileId" when vendor == "teamdesk" => "5c98ad47-0000-437d-8c2f-cb2f929c54b8",
        "databaseId" => "21995",
        "Currency" => "USD",
        "EmployerIdentificationNumber" => "123456789",
        _ => name + "1",
    };

    private object Sample(Type type, string name) => type.Name switch
    {
        nameof(String) => Text(name),
        nameof(BrexMoney) => BrexMoney.Usd(7),
        nameof(RilletMoney) => RilletMoney.Usd(7),
        nameof(QuickbaseFormula) => QuickbaseFormula.Raw("1"),
        nameof(QuickbaseFieldRef) => new QuickbaseFieldRef("brief"),
        nameof(QuickbaseRow) => new QuickbaseRow(("name", "a")),
        nameof(XmlSelection) => XmlSelection.All(),
        nameof(XmlRecordRef) => (XmlRecordRef)1L,
        nameof(Ninox4CsvImport) => new Ninox4CsvImport(),
        nameof(Uri) => Relay.InProcess,
        nameof(TeamDeskColumnRef) => new TeamDeskColumnRef(Text(name)),
        _ => type == typeof(IReadOnlyList<JournalLineRequest>) ? new[] { Line(EntrySide.Debit), Line(EntrySide.Credit) } : null,
    };
}
