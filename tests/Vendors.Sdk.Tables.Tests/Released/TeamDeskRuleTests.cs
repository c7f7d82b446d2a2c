using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Tables.Tests;

[TeamDeskTable("Things")]
public partial record DeskThing([TeamDeskColumn("Name")] string Name, [TeamDeskColumn("Amount")] decimal? Amount);

/// <summary>TeamDesk's own builders follow the model's rules for names and values.</summary>
public sealed class TeamDeskRuleTests
{
    private readonly TeamDeskRig _rig = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AColumnsOwnNameIsNeverTakenForAnothersAlias(bool aliasIsStored)
    {
        TeamDeskSandboxColumn dollars = _rig.Things.AddColumn("Discount $", "Numeric");
        _rig.Things.AddColumn("Discount", "Numeric");
        TeamDeskSchema schema = await _rig.Client().ReadSchemaAsync(cancellationToken: Ct);
        Assert.NotEqual(dollars.Alias, schema.Tables["things"].Columns["discount"].Id);
        schema = aliasIsStored ? new TeamDeskSchemaBuilder().Table("things", "Things", table => table.Column("discount", dollars.Alias)).Build() : schema;
        TeamDeskClient td = _rig.Client(options => options.Schema = schema);

        await td.Create("things").Row(("Discount", 250m)).RunAsync(Ct);
        await td.AsTables().Create("things").Row(("Discount", 250m)).RunAsync(Ct);
        Assert.All(_rig.Things.Records, record => Assert.Equal((250m, null), ((decimal?)record["Discount"], record["Discount $"])));
    }

    [Fact]
    public async Task AValueOfTheWrongSortIsRefused()
    {
        foreach (object value in (object[])[TimeSpan.FromDays(3), true, new DateOnly(2026, 3, 4)])
        {
            await Assert.ThrowsAsync<ArgumentException>(() => _rig.Client().Create("Things").Row(("Amount", value)).RunAsync(Ct));
            await Assert.ThrowsAsync<ArgumentException>(() => _rig.Client().Delete("Things").Where(TeamDeskFilter.Column("Amount").Lt(value)).RunAsync(Ct));
        }

        Assert.DoesNotContain(_rig.Sandbox.Requests, _rig.IsWrite);
    }

    [Fact]
    public async Task ACreateLeavesNullMembersToTheColumnsDefaults()
    {
        await _rig.Client().Create<DeskThing>().Row(new DeskThing("a", null)).RunAsync(Ct);
        await _rig.Connect().Create<Conformance.Thing>().Row(new() { Name = "a" }).RunAsync(Ct);

        Assert.Equal(["""[{"Name":"a"}]""", """[{"Name":"a"}]"""], _rig.Sandbox.Requests.Where(_rig.IsWrite).Select(request => request.BodyText));
    }

    [Fact]
    public async Task AWideTableWithLongNamesIsRead()
    {
        string[] names = [.. Enumerable.Range(0, 170).Select(number => $"請求書の送付先担当者の電話番号{number}")];
        Array.ForEach(names, name => _rig.Things.AddFormulaColumn(name, "Text", _ => "x"));
        long id = _rig.Things.Insert(("Name", "a"));

        Assert.Equal("x", (await _rig.Client().Query("Things").FirstOrDefaultAsync(Ct))[names[^1]]);
        Assert.Equal("x", (await _rig.Client().Query("Things").Select(names).Ids(id).FirstOrDefaultAsync(Ct))[names[^1]]);
        Assert.Equal("x", (await _rig.Connect().Query("Things").FirstOrDefaultAsync(Ct))[names[^1]]);
    }

    [Fact]
    public async Task AViewsPageIsFullWhenItsTotalRowTakesAPlace()
    {
        var view = new Scripted(request =>
        {
            var query = System.Web.HttpUtility.ParseQueryString(request.RequestUri.Query);
            if (!int.TryParse(query["top"], out int top))
            {
                return null;
            }

            int skip = int.TryParse(query["skip"], out int given) ? given : 0;
            IEnumerable<string> rows = Enumerable.Range(skip + 1, top - 1).Select(id => $$"""{"@row.id":{{id}}}""");
            return $$"""[{{string.Join(',', rows)}},{"@row.type":"Grand"}]""";
        })
        { InnerHandler = _rig.Sandbox };

        Page<TeamDeskRecord> page = await _rig.Client(http: new HttpClient(view)).Query("Things").View("All").GetPageAsync(0, Ct);
        Assert.Equal(Enumerable.Range(1, 500), page.Items.Select(row => (int)row.RowId));
    }

    [Theory]
    [InlineData("America/Chicago", "2026-11-01T06:50:00Z", "2026-11-01T05:45:00Z")]
    [InlineData("America/Chicago", "2026-11-05T06:50:00Z", "2026-11-05T06:45:00Z")]
    [InlineData("Nowhere/Known", "2026-11-05T06:50:00Z", "2026-11-05T04:45:00Z")]
    public async Task ASyncReachesFurtherBackAcrossAChangeOfTheClocks(string zone, string checkpoint, string expected)
    {
        TeamDeskClient td = _rig.Client(http: Scripted.Over(_rig.Sandbox, "/user.json", $$"""{"id":1,"timezone":"{{zone}}"}"""));

        await td.Query("Things").SyncAsync(SyncCheckpoint.At(DateTimeOffset.Parse(checkpoint, null)), Ct).ToListAsync(Ct);
        Assert.Equal([expected, expected], _rig.Sandbox.Requests.Select(request => request.Query("from")).OfType<string>());
    }

    [Fact]
    public async Task TheModelCountsWithoutReadingTheRecords()
    {
        Array.ForEach([1, 5, 9], amount => _rig.Insert($"n{amount}", amount));

        Assert.Equal(2, await _rig.Connect().Query("Things").Where(TableFilter.Column("Amount").Gt(2)).CountAsync(Ct));
        Assert.EndsWith("//COUNT", Assert.Single(_rig.Sandbox.Requests, _rig.IsListing).Query("column"));
    }

    [Fact]
    public async Task ASyncThatHasTheIdsFindsAPurgedRecord()
    {
        RecordId[] ids = [_rig.Insert("kept"), _rig.Insert("purged")];
        TableSet tables = _rig.Connect();
        var checkpoint = SyncCheckpoint.At(_rig.Clock.GetUtcNow());
        await tables.Delete("Things").Ids(ids[1]).Purge().RunAsync(Ct);

        var changes = await tables.Query("Things").SyncAsync(checkpoint, ids.ToAsyncEnumerable(), Ct).ToListAsync(Ct);
        Assert.Equal(ids[1], Assert.Single(changes, change => change.IsDeleted).Id);
    }

    [Fact]
    public async Task TheModelReadsAViewAndPassesTheVendorsOptions()
    {
        Array.ForEach([1, 5, 9], amount => _rig.Insert($"n{amount}", amount));
        _rig.Things.AddView("Big", "[Amount]>2", ["Name", "Amount"], totals: true);
        TableSet tables = _rig.Connect();

        IAsyncEnumerable<object> names = tables.Query("Things").View("Big").SortByDescending("Amount").StreamAsync(Ct).Select(row => row["Name"]);
        Assert.Equal(["n9", "n5"], await names.ToListAsync(Ct));

        await tables.Delete("Things").All().WithoutWorkflow().Purge().RunAsync(Ct);
        Assert.Equal(("0", "1"), (_rig.Sandbox.Requests[^1].Query("workflow"), _rig.Sandbox.Requests[^1].Query("purge")));
    }
}
