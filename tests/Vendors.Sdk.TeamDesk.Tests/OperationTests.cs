using System.Text.Json.Nodes;

namespace Vendors.Sdk.TeamDesk.Tests;

public class OperationTests : Desk
{
    private const string FileId = "5c98ad47-0000-437d-8c2f-cb2f929c54b8";
    private const string Table = """{"key":"Code","columns":[{"name":"Code","type":"Text","kind":"Key"}]}""";

    public static TheoryData<string> Ids => Operations("").Ids;

    private static EveryOperation<TeamDeskClient> Operations(string id) => new(
        new Spec("specs", "teamdesk"),
        (http, readOnly) => new(new()
        {
            DatabaseId = "1",
            Token = "token",
            ReadOnly = readOnly,
            TimeProvider = new SkippingClock(),
            Throttles = ThrottleProvider.None
        }, http))
    {
        Aside = request =>
            id.StartsWith("Records.", StringComparison.Ordinal) && request.RequestUri.Segments[^1] == "describe.json" ? Reply(Table) : null,
        Sample = (type, name) => type == typeof(TeamDeskColumnRef) ? (object)new TeamDeskColumnRef("File") : name == "fileId" ? FileId : null,
        Calls =
        {
            ["Users.Setup"] = td =>
                td.Users.SetupAsync(new() { Email = "a@b.c", Role = "R", DefaultSet = true, External = false, Invite = true }),
            ["Records.Select"] = td => td.Query("T").Select("Code").Where("true").SortBy("Code").GetPageAsync(5),
            ["Records.SelectView"] = td => td.Query("T").View("V").Where("true").GetPageAsync(5),
            ["Records.Retrieve"] = td => td.Query("T").Ids(1).GetPageAsync(),
            ["Records.Create"] = td => td.Create("T").WithoutWorkflow().Row(("Code", "A")).RunAsync(),
            ["Records.Update"] = td => td.Update("T").MergeOn("Other").Row(("Other", "A")).RunAsync(),
            ["Records.Upsert"] = td => td.Upsert("T").Row(("Code", "A")).RunAsync(),
            ["Records.Delete"] = td => td.Delete("T").Ids(56, 57).Purge().WithoutWorkflow().AllowPartial().RunAsync(),
            ["Files.List"] = td => td.Files.ListAsync("T", "F", TeamDeskRowRef.Id(1), 2).ToListAsync().AsTask(),
            ["Files.Download"] = td => td.Files.DownloadAsync("T", "F", TeamDeskRowRef.Key("A"), 2),
            ["Files.GetInfo"] = td => td.Files.GetInfoAsync("T", "F", TeamDeskRowRef.Id(1)),
            ["Documents.Render"] = td => td.Documents.RenderAsync("T", "D", [2, 1]),
        },
    };

    private static string Published(string name) => File.ReadAllText(Reference.Published("teamdesk", $"{name}.json"));

    [Theory]
    [MemberData(nameof(Ids))]
    public Task EachOperationMatchesItsSpec(string id) => Operations(id).CheckAsync(id);

    [Theory]
    [InlineData("Users.GetCurrent", "user", null)]
    [InlineData("Users.Setup", "setup-user", null)]
    [InlineData("Database.Describe", "describe-database", null)]
    [InlineData("Tables.Describe", "describe-table", null)]
    [InlineData("Changes.ListUpdated", "updated", null)]
    [InlineData("Files.List", "attachments", null)]
    [InlineData("Changes.ListDeleted", "deleted", "[].Text")] // A record-picker column, which each table chooses for itself.
    public async Task APublishedModelDecodesWhole(string id, string file, string? unknown)
    {
        object result = await Operations(id).DecodeAsync(id, Published($"{file}.response"));
        Assert.NotNull(result);
        Assert.Equal(unknown, UnknownMembers.In(result).SingleOrDefault());
    }

    [Fact]
    public async Task PublishedRowsDecode()
    {
        // Read here, so that without the published bodies the test skips instead of failing inside the handler.
        (string table, string view, string rows) =
            (Published("describe-table.response"), Published("select-view.response"), Published("select-table.response"));
        TeamDeskClient td = Answering(request =>
            Reply(request.RequestUri.Segments[^1] == "describe.json" ? table : request.RequestUri.Segments[^2] == "V/" ? view : rows));

        TeamDeskRecord row = Assert.Single(await td.Query("Test").Select("Id", "Date", "Number").StreamAsync(Ct).ToListAsync(Ct));
        Assert.Equal((12, "60", true), (row.RowId, row.Key, row.CanDelete));
        Assert.Equal(
            (new DateOnly(2014, 11, 18), 1234567m, true), (row.Get<DateOnly>("Date"), row.Get<decimal>("Number"), row.Get<bool>("Checkbox")));

        List<TeamDeskRecord> days = await td.Query("Test").View("V").StreamAsync(Ct).ToListAsync(Ct);
        Assert.Equal([527, 519], days.Select(day => day.RowId));
        Assert.Equal(("文化の日", null), (days[0].Get<string>("Name Jp"), days[0].CanEdit));
    }

    [Fact]
    public async Task PublishedWritesAreWhatWeSendAndRead()
    {
        TeamDeskSandboxTable test = Sandbox.AddTable("Test");
        foreach (string type in (string[])["Text", "Checkbox", "Date", "Time", "Timestamp"])
        {
            test.AddColumn(type, type);
        }

        test.AddColumn("Number", "Numeric");
        JsonNode create = JsonNode.Parse(Published("create.request"));
        JsonNode update = JsonNode.Parse(Published("update.request"));
        await Td.Create("Test").Row(
            ("Text", (string)create[0]["Text"]), ("Number", 2), ("Checkbox", false), ("Date", new DateOnly(2017, 6, 1)),
            ("Time", new TimeOnly(12, 34, 56)),
            ("Timestamp", new DateTimeOffset(2017, 6, 1, 12, 34, 56, TimeSpan.FromHours(2)))).RunAsync(Ct);
        Assert.True(JsonNode.DeepEquals(create, JsonNode.Parse(Last.BodyText)), Last.BodyText);
        await Td.Update("Test").Row(TeamDeskRowRef.Id(123), ("Text", (string)update[0]["Text"]), ("Number", 2), ("Checkbox", false))
            .AllowPartial().RunAsync(Ct);
        Assert.True(JsonNode.DeepEquals(update, JsonNode.Parse(Last.BodyText)), Last.BodyText);

        var created = await Answering("create.json", Published("create.response")).Create("Test").Row(("Text", "a")).ReturningKeys()
            .RunAsync(Ct);
        Assert.Equal(new TeamDeskSavedRow(0, 123, "K001"), Assert.Single(created.SavedRows));
        var partial = await Assert.ThrowsAsync<PartialFailureException>(
            () => Answering("delete.json", Published("delete.response")).Delete("Test").Ids(56, 57).RunAsync(Ct));
        Assert.Equal((1, 1), (Assert.Single(partial.Failures).Index, partial.GetResult<TeamDeskDeleteResult>().DeletedCount));
        var missing = await Assert.ThrowsAsync<TeamDeskViewNotFoundException>(
            () => IdsAsync(Answering("select.json", Published("error.response"), 403).Query("Test").View("V")));
        Assert.Equal("3200", missing.ErrorCode);
    }
}
