using Microsoft.CodeAnalysis;
using Vendors.Sdk.Tables;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Tests;

/// <summary>The commands on a vendor that has only its registration: a scope, ids that are text, links and lists of files.</summary>
public sealed class AirtableTests : IAsyncDisposable
{
    private readonly AirtableSandbox _sandbox = new AirtableSandbox { RateLimit = null }.AddSampleData();
    private readonly string _folder = Directory.CreateTempSubdirectory("vendors-").FullName;
    private readonly LoopbackServer _server;
    private readonly Dictionary<string, string> _variables;

    public AirtableTests()
    {
        _server = LoopbackServer.Start(_sandbox);
        _variables = new()
        {
            ["AIRTABLE_USER_TOKEN"] = _sandbox.UserToken,
            ["AIRTABLE_BASE_ID"] = _sandbox.BaseId,
            ["AIRTABLE_BASE_ADDRESS"] = _server.BaseAddress.AbsoluteUri,
            ["AIRTABLE_RATE_LIMIT_PERMITS"] = "10000",
            ["AIRTABLE_RATE_LIMIT_WINDOW"] = "00:00:01",
        };
    }

    private AirtableSandboxTable Orders => _sandbox.GetTable("Orders");

    public async ValueTask DisposeAsync()
    {
        await _server.DisposeAsync();
        Directory.Delete(_folder, recursive: true);
    }

    [Fact]
    public async Task CheckNamesTheBases() =>
        Assert.Matches($@"Airtable +ok .*bases: Sandbox \({_sandbox.BaseId}\)", (await RunAsync("check")).Succeeded().Output);

    [Fact]
    public async Task AnotherProgramsVariableIsNoHalfMadeSetting()
    {
        Run run = await Run.OfAsync(["check"], new() { ["AIRTABLE_API_KEY"] = "pat1" }, cancellationToken: Ct);

        Assert.Matches("Airtable +not set", run.Output);
    }

    [Fact]
    public async Task AnExportThatCannotListTheFieldsFailsRatherThanWriteIdsAlone()
    {
        _variables["AIRTABLE_USER_TOKEN"] = _sandbox.AddToken(["data.records:read"]);

        Run run = await RunAsync("airtable", "export", "Orders");

        Assert.NotEqual(0, run.Exit);
        Assert.Contains("read the schema", run.Error);
        Assert.Empty(run.Output);
    }

    [Fact]
    public async Task TheBaseIsAFlagOrAVariable()
    {
        string other = _sandbox.AddBase("Other");
        _sandbox.AddTable("Orders", baseId: other).Insert(("Name", "Elsewhere"));
        Assert.Contains("Elsewhere", (await RunAsync("airtable", "export", "Orders", "--base", other)).Succeeded().Output);

        _variables.Remove("AIRTABLE_BASE_ID");
        Assert.Contains("set AIRTABLE_BASE_ID", (await RunAsync("airtable", "export", "Orders")).Error);
    }

    [Fact]
    public async Task TheSchemaIsAnAliasFileThatExportUses()
    {
        string path = Path.Combine(_folder, "airtable.json");
        (await RunAsync("airtable", "schema", "-o", path)).Succeeded();
        File.WriteAllText(path, File.ReadAllText(path).Replace("\"total\"", "\"money\""));
        (await RunAsync("airtable", "schema", "-o", path, "--merge")).Succeeded();
        _variables["AIRTABLE_SCHEMA_FILE"] = path;

        Run run = await RunAsync("airtable", "export", "orders", "--select", "money", "--where", "money<300");

        Assert.Equal(Orders.GetField("Total").Id, TableSchema.Load(path).Tables["orders"].Columns["money"].Id);
        Assert.Equal("250.5", run.Succeeded().Lines[1]);
    }

    [Fact]
    public async Task TheSchemaIsMappedRecordsThatCompile()
    {
        AddEveryType("Record Id").AddField("Id");

        Compilation code = GeneratedCode.Compile((await RunAsync("airtable", "schema", "--format", "csharp")).Succeeded().Output);

        var account = (IPropertySymbol)Assert.Single(code.GetTypeByMetadataName("Records.Orders").GetMembers("Account"));
        Assert.Equal("System.Collections.Generic.IReadOnlyList<Vendors.Sdk.Tables.RecordId>?", account.Type.ToString());
    }

    [Theory]
    [InlineData("A-1005 A-1006", "--where", "{Total}>1100")]
    [InlineData("A-1001 A-1004", "--where", "Client=acme")]
    [InlineData("A-1003 A-1004 A-1005 A-1006", "--view", "Open")]
    public async Task AnExportIsNarrowed(string numbers, string flag, string value)
    {
        Run run = await RunAsync("airtable", "export", "Orders", "--select", "Number", flag, value);

        Assert.Equal(numbers.Split(' '), run.Succeeded().Lines.Skip(1).Order());
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("jsonl")]
    public async Task AnExportImportsAsTheSameValues(string format)
    {
        string[] users = [_sandbox.AddUser("ann@example.com", "Ann"), _sandbox.AddUser("bo@example.com", "Bo")];
        string[] links = [.. Orders.Records.Take(2).Select(order => order.Id)];
        string[] tags = ["Red", "Salt, fine"];
        AddEveryType("Things").Insert(
            ("Name", "=1+1"), ("Share", 0.125m), ("Paid", true), ("Seen", new DateTimeOffset(2026, 3, 4, 9, 30, 0, TimeSpan.Zero)),
            ("Effort", TimeSpan.FromMinutes(90)), ("Tags", tags), ("Owner", users[0]), ("Team", users), ("Orders", links));
        AddEveryType("Copies");
        Run things = (await RunAsync("airtable", "export", "Things", "--format", format)).Succeeded();

        (await ImportAsync("Copies", things.Output)).Succeeded();

        Run copies = await RunAsync("airtable", "export", "Copies", "--format", format);
        Assert.Contains(links[1], things.Output);
        string copyId = _sandbox.GetTable("Copies").Records[0].Id;
        Assert.Equal(things.Output, copies.Output.Replace(copyId, _sandbox.GetTable("Things").Records[0].Id));
    }

    [Fact]
    public async Task RecordIdsNeedAChoiceAndThenUpdate()
    {
        string id = Orders.Records[0].Id;
        string file = $"record_id,Number\n{id},Changed\n,Added\n";

        Assert.Contains("--merge-on \"record_id\"", (await ImportAsync("Orders", file)).Error);
        Run run = (await ImportAsync("Orders", file, "--merge-on", "record_id")).Succeeded();

        Assert.Contains("Added 1, updated 1", run.Error);
        Assert.Equal("Changed", Orders.Find(id)["Number"]);
    }

    [Fact]
    public async Task ANewChoiceNeedsTypecast()
    {
        const string Held = "Number,Status\nA-1001,Held\n";

        Assert.Equal(3, (await ImportAsync("Orders", Held, "--merge-on", "Number")).Exit);
        (await ImportAsync("Orders", Held, "--merge-on", "Number", "--typecast")).Succeeded();

        Assert.Equal((6, "Held"), (Orders.Count, Orders.Records[0]["Status"]));
    }

    [Fact]
    public async Task ALinkByNameNeedsTypecast()
    {
        const string Linked = "Number,Account\nB-1,O'Brien & Sons\n";

        Assert.Equal(3, (await ImportAsync("Orders", Linked, "--dry-run")).Exit);
        Assert.Contains("""["O'Brien & Sons"]""", (await ImportAsync("Orders", Linked, "--dry-run", "--typecast")).Succeeded().Output);
    }

    private AirtableSandboxTable AddEveryType(string name)
    {
        AirtableSandboxTable table = _sandbox.AddTable(name);
        const string Fields = "Share:percent Paid:checkbox Seen:dateTime Effort:duration Owner:singleCollaborator "
            + "Team:multipleCollaborators Scans:multipleAttachments";
        foreach (string[] field in Fields.Split(' ').Select(field => field.Split(':')))
        {
            table.AddField(field[0], field[1]);
        }

        table.AddField("Tags", "multipleSelects", ["Red", "Salt, fine"]);
        table.AddField("Orders", "multipleRecordLinks", linkTo: Orders);
        return table;
    }

    private Task<Run> RunAsync(params string[] args) => Run.OfAsync(args, _variables, cancellationToken: Ct);

    private Task<Run> ImportAsync(string table, string text, params string[] flags)
    {
        string path = Path.Combine(_folder, "in.csv");
        File.WriteAllText(path, text);
        return RunAsync(["airtable", "import", table, path, .. flags]);
    }
}
