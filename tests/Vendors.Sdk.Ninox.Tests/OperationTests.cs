using System.Net;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Ninox.Tests;

public class OperationTests
{
    private static readonly EveryOperation<NinoxClient> Three =
        new(new Spec("specs", "ninox", "v3"), (http, readOnly) => new NinoxClient(Quick(new NinoxOptions(), readOnly), http));

    private static readonly EveryOperation<Ninox4Client> Four = new(
        new Spec("specs", "ninox", "v4"),
        (http, readOnly) => new Ninox4Client(Quick(new Ninox4Options { WorkspaceId = "workspace001" }, readOnly), http))
    {
        Sample = (type, _) => type == typeof(Ninox4CsvImport) ? new Ninox4CsvImport() : null,
    };

    private static readonly Dictionary<string, string> Answers = new()
    {
        ["v3-database"] = "Databases.Get",
        ["v3-databases"] = "Databases.List",
        ["v3-files"] = "Files.List",
        ["v3-records"] = "Records.List",
        ["v3-tables"] = "Tables.List",
        ["v3-tables-relations"] = "Tables.List",
        ["v3-team"] = "Teams.Get",
        ["v3-teams"] = "Teams.List",
        ["v4-changes"] = "Records.ListChanges",
        ["v4-create"] = "Records.Create",
        ["v4-records"] = "Records.List",
        ["v4-upsert"] = "Records.Upsert",
    };

    public static TheoryData<string> Ninox3Ids => Three.Ids;

    public static TheoryData<string> Ninox4Ids => Four.Ids;

    [Theory]
    [MemberData(nameof(Ninox3Ids))]
    public Task EachNinox3OperationSendsWhatTheSpecSays(string id) => Three.CheckAsync(id);

    [Theory]
    [MemberData(nameof(Ninox4Ids))]
    public Task EachNinox4OperationSendsWhatTheSpecSays(string id) => Four.CheckAsync(id);

    [Fact]
    public async Task EveryPublishedBodyDecodes()
    {
        string[] names =
            [.. Directory.GetFiles(Reference.Published("ninox"), "*.response.json").Select(file => Path.GetFileName(file).Split('.')[0])];
        Assert.Equal(Answers.Keys.Append("v3-error").Append("v4-import").Order(), names.Order());
        foreach ((string name, string id) in Answers)
        {
            object result = await (name[1] == '3' ? Three.DecodeAsync(id, Published(name)) : Four.DecodeAsync(id, Published(name)));

            // The whole schema is the app's own state, mostly layout. What is not declared is kept, so that it can be sent back.
            Assert.NotNull(result);
            Assert.DoesNotContain(UnknownMembers.In(result), path => name != "v3-database" || !path.Contains("Schema"));
        }

        var missing = await Assert.ThrowsAsync<VendorNotFoundException>(
            () => Three.DecodeAsync("Teams.Get", Published("v3-error"), HttpStatusCode.NotFound));
        Assert.Contains("Team Not Found", missing.Message);
        var skipped =
            await Assert.ThrowsAsync<PartialFailureException>(() => Four.DecodeAsync("Records.ImportCsv", Published("v4-import")));
        Assert.Equal(new Ninox4ImportResult { RowsSkipped = 1, RowsUpdated = 1 }, skipped.Result);
    }

    [Fact]
    public async Task AWholeSchemaGoesBackAsItCame()
    {
        var rig = new NinoxRig(isNinox4: false);
        rig.Answer("/db", Published("v3-database"));
        NinoxClient ninox = rig.Client(options => options.DatabasePassword = "open-sesame");
        NinoxSchema schema = (await ninox.Databases.GetAsync("team", "db", cancellationToken: Ct)).Schema;

        await Assert.ThrowsAsync<VendorServerException>(() => ninox.Databases.UpdateSchemaAsync("team", "db", schema, null, Ct));

        SandboxRequest sent = Assert.Single(rig.Sandbox.Requests);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Published("v3-database"))["schema"], JsonNode.Parse(sent.BodyText)));
        Assert.Equal("open-sesame", sent.Header("nx-password"));
    }

    [Fact]
    public async Task ThePublishedValueOfEachTypeReadsAsItsKind()
    {
        var rig = new NinoxRig(isNinox4: false);
        rig.Sandbox.AddTable("Kinds").AddField("Number", "number").AddField("Date", "date").AddField("Datetime", "datetime")
            .AddField("Interval", "timeinterval").AddField("Time", "time").AddField("Boolean", "boolean").AddChoice("Choice", ["blue"]);
        string records = Published("v3-records");
        rig.Script = request => request.RequestUri.Query.Contains("sinceId=0") ? NinoxRig.Reply(records) : null;

        TableRecord record = await rig.Connect().Query("Kinds").StreamAsync(Ct).SingleAsync(Ct);

        object[] expected =
        [
            13.42m, new DateOnly(2021, 1, 23), new DateTime(2021, 1, 23, 12, 30, 0), new TimeSpan(5, 3, 25, 16, 123), new TimeOnly(12, 30),
            true, "blue",
        ];
        Assert.Equal(expected, record.Columns.Select(column => record[column]));
        Assert.Equal(DateTimeKind.Unspecified, record.Get<DateTime>("Datetime").Kind);
    }

    private static string Published(string name) => File.ReadAllText(Reference.Published("ninox", $"{name}.response.json"));

    private static T Quick<T>(T options, bool readOnly)
        where T : NinoxCommonOptions
    {
        options.ApiKey = "key";
        options.ReadOnly = readOnly;
        options.TimeProvider = new SkippingClock();
        options.Throttles = new MemoryThrottleProvider();
        return options;
    }
}
