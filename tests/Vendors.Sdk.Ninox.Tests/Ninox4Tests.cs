using System.Text.Json;

namespace Vendors.Sdk.Ninox.Tests;

public class Ninox4Tests
{
    private readonly NinoxRig _rig = new(isNinox4: true);

    private Ninox4Sandbox Sandbox => (Ninox4Sandbox)_rig.Sandbox;

    private Ninox4Module Module => (Ninox4Module)_rig.Connect();

    [Theory]
    [InlineData("\"2\"", "Paid")]
    [InlineData("2", "Paid")]
    [InlineData("\"Paid\"", "Paid")]
    [InlineData("\"9\"", null)]
    public async Task AChoiceIsReadByItsIdOrItsText(string json, string? expected)
    {
        _rig.Answer("/records", $$$"""{"data":[{"id":"1","values":{"status":{{{json}}} }}],"page_info":{"has_more":false}}""");

        TableRecord record = await Module.Query("Things").FirstOrDefaultAsync(Ct);

        Assert.Equal(expected, record.TryGet("Status", out string text) ? text : null);
    }

    [Fact]
    public async Task AnOptionThatIsAnothersIdIsNeverGuessed()
    {
        _rig.Things.AddChoice("Stars", ["2", "1"]).Insert(("Stars", "2"));

        await Assert.ThrowsAsync<ArgumentException>(() => Module.Create("Things").Row(("Stars", "2")).RunAsync(Ct));
        Assert.IsType<JsonElement>((await Module.Query("Things").FirstOrDefaultAsync(Ct))["Stars"]);
    }

    [Theory]
    [InlineData("\"2026-03-04\"", true)]
    [InlineData("\"2026-03-04T00:00:00.000Z\"", true)]
    [InlineData("1772582400000", true)]
    [InlineData("\"2026-03-03T23:00:00.000Z\"", false)]
    public async Task ADateNeverSlipsADay(string json, bool isCertain)
    {
        _rig.Answer("/records", $$$"""{"data":[{"id":"1","values":{"due":{{{json}}} }}],"page_info":{"has_more":false}}""");

        TableRecord record = await Module.Query("Things").FirstOrDefaultAsync(Ct);

        Assert.Equal(isCertain ? new DateOnly(2026, 3, 4) : null, record["Due"] as DateOnly?);
    }

    [Fact]
    public async Task ARenamedFieldIsNotTakenForABlankOne()
    {
        Ninox4Module module = Module;
        await module.DescribeAsync("Things", Ct);
        const string Renamed = """{"id":"1","values":{"title":"kept"}}""";
        _rig.Script = request => request.RequestUri.Segments[^1] switch
        {
            "records" => NinoxRig.Reply($$$"""{"data":[{{{Renamed}}}],"page_info":{"has_more":false}}"""),
            "1" => NinoxRig.Reply($$"""{"data":{{Renamed}} }"""),
            "things" => NinoxRig.Reply("""{"data":{"name":"things","fields":[{"name":"title","type":"string"}]}}"""),
            _ => null,
        };

        VendorProtocolException error = await Assert.ThrowsAsync<VendorProtocolException>(
            () => module.Query("Things").Where(TableFilter.Column("Name").IsBlank()).CountAsync(Ct));

        Assert.Contains("renamed", error.Message, StringComparison.Ordinal);
        await Assert.ThrowsAsync<VendorProtocolException>(() => module.Query("Things").Ids(1).FirstOrDefaultAsync(Ct));
    }

    [Fact]
    public async Task AFieldNamedIdIsNeverTakenForTheRecordsId()
    {
        _rig.Things.AddField("Id", "number").Insert(("Id", 7));

        TableRecord read = await Module.Query("Things").Where(TableFilter.Column("Id").Eq(7)).FirstOrDefaultAsync(Ct);

        Assert.All(Sandbox.Requests, request => Assert.Null(request.Query("filter")));
        await Assert.ThrowsAsync<ArgumentException>(() => Module.UpdateIfUnchangedAsync("Things", read, new(("Id", 9)), null, Ct));
    }

    [Fact]
    public async Task AnotherRecordOrEmptyDataIsNoAnswer()
    {
        _rig.Answer("/record/1", """{"data":{"id":"8","values":{}}}""");
        await Assert.ThrowsAsync<VendorProtocolException>(() => Module.Query("Things").Ids(1).FirstOrDefaultAsync(Ct));

        _rig.Answer("/things", """{"data":{}}""");
        await Assert.ThrowsAsync<VendorProtocolException>(() => _rig.Client4().Tables.GetAsync(Sandbox.ModuleName, "things", null, Ct));
    }

    [Fact]
    public async Task ASelectedReferenceIsNotLost()
    {
        _rig.Things.AddReference("Parent", _rig.Things);
        RecordId parent = _rig.Insert("a");
        await Module.Update("Things").Row(parent, ("Parent", parent)).RunAsync(Ct);

        Assert.Equal(parent, (await Module.Query("Things").Select("Parent").FirstOrDefaultAsync(Ct))["Parent"]);
    }

    [Fact]
    public async Task AnUpdateIfUnchangedKeepsAnothersChange()
    {
        long id = _rig.Things.Insert(("Name", "a"), ("Status", "Open"));
        TableRecord read = await Module.Query("Things").FirstOrDefaultAsync(Ct);
        _rig.Things.Update(id, ("Name", "theirs"));

        await Module.UpdateIfUnchangedAsync("Things", read, new TableRow(("Status", "Paid"), ("Amount", 5)), null, Ct);
        await Assert.ThrowsAsync<VendorConflictException>(
            () => Module.UpdateIfUnchangedAsync("Things", read, new(("Name", "mine")), null, Ct));

        NinoxSandboxRecord stored = _rig.Things.Records[0];
        Assert.Equal(["theirs", "Paid", 5m], [stored["Name"], stored["Status"], stored["Amount"]]);
    }

    [Theory]
    [InlineData("<!DOCTYPE html><html></html>")]
    [InlineData("{}")]
    [InlineData("")]
    public async Task ASuccessWithoutDataIsNone(string body)
    {
        Ninox4Client ninox = _rig.Client4();
        Ninox4Module module = ninox.Module("main");
        await module.DescribeAsync("Things", Ct);
        _rig.Script = _ => NinoxRig.Reply(body);

        await Assert.ThrowsAsync<VendorProtocolException>(() => module.Query("Things").CountAsync(Ct));
        await Assert.ThrowsAsync<VendorProtocolException>(() => ninox.Workspace.GetAsync(null, Ct));
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => module.Update("Things").Row(1, ("Name", "a")).RunAsync(Ct));
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => ninox.Tables.DeleteAsync("main", "things", null, Ct));
        await Assert.ThrowsAsync<OutcomeUnknownException>(
            () => ninox.Scripts.ExecuteAsync(new() { ModuleName = "m", Script = "1" }, null, Ct));
        _rig.Script = _ => NinoxRig.Reply("", 204);
        await ninox.Tables.DeleteAsync("main", "things", null, Ct);
    }

    [Fact]
    public async Task AFormulaThatDoesNotCompileIsNoSuccess()
    {
        _rig.Answer("/fields", """{"data":{"name":"vat","expressionErrors":[{"line":1,"column":4,"message":"Unknown field"}]}}""", 201);
        var field =
            new Ninox4FieldCreateRequest { Name = "vat", Type = "function", Labels = new Dictionary<string, string> { [""] = "VAT" } };
        Ninox4FieldService fields = _rig.Client4().Fields;

        var error = await Assert.ThrowsAsync<PartialFailureException>(() => fields.CreateAsync("main", "things", field, null, Ct));

        Assert.Contains("line 1, column 4: Unknown field", error.Message);
        Assert.Single((await fields.CreateAsync("main", "things", field, new() { AllowPartial = true }, Ct)).ExpressionErrors);
    }

    [Fact]
    public async Task AScriptThatIsStillRunningIsNoSuccess()
    {
        Sandbox.RunsScriptsInBackground = true;

        var error = await Assert.ThrowsAsync<NinoxScriptRunningException>(() => Module.RunScriptAsync(NinoxScript.Raw("1"), null, Ct));

        Assert.Equal(("run1", 1), (error.RunId, Sandbox.RequestCount));
    }

    [Fact]
    public async Task AFilterNeedsNoRightToRunScripts()
    {
        Sandbox.AllowsScripts = false;
        _rig.Insert("a", 1);
        _rig.Insert("b", 1);

        Assert.Equal(
            1, await Module.Query("Things").Where(TableFilter.Column("Name").Eq("A") & TableFilter.Column("Amount").Eq(1)).CountAsync(Ct));
        Assert.Equal("""{"amount":1}""", Sandbox.Requests[^1].Query("filter"));
    }

    [Fact]
    public async Task SkippedRowsOfAnImportAreNoSuccess()
    {
        _rig.Things.Insert(("Code", "a"));
        var import = new Ninox4CsvImport
        {
            Mode = Ninox4ImportMode.Upsert,
            Columns = new Dictionary<string, string> { ["Key"] = "code", ["Sum"] = "amount" },
            KeyColumn = "Key",
        };

        var error = await Assert.ThrowsAsync<PartialFailureException>(() => ImportAsync(import));

        Assert.Equal(new Ninox4ImportResult { RowsImported = 1, RowsUpdated = 1, RowsSkipped = 1 }, error.Result);
        await Assert.ThrowsAsync<ArgumentException>(() => ImportAsync(import with { KeyColumn = null }));
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => ImportAsync(new()));

        Task ImportAsync(Ninox4CsvImport how) => _rig.Client4().Records.ImportCsvAsync(
            "main", "things", new FileUpload(new MemoryStream("Key,Sum\na,1\nb,2\nc,many\n"u8.ToArray()), "a.csv"), how, null, Ct);
    }

    [Fact]
    public async Task ATableIsCreatedWithNamesThatNinoxTakes()
    {
        Ninox4Module module = Module;
        await module.CreateTableAsync("Open Bills", [new("", "Due Date", ColumnKind.Date)], null, Ct);
        await module.AddColumnAsync("Open Bills", new("", "State", ColumnKind.Text) { Choices = ["New"] }, null, Ct);

        await module.Create("open_bills").Row(("due_date", new DateOnly(2026, 1, 2)), ("State", "new")).RunAsync(Ct);

        Assert.Equal("New", Sandbox.GetTable("open_bills").Records[0]["state"]);
    }

    [Fact]
    public async Task APrintedReportIsFetchedWithoutTheKey()
    {
        HttpRequestMessage fetch = null;
        _rig.Script = request =>
        {
            fetch = request;
            return NinoxRig.Reply(request.Method == HttpMethod.Post ? """{"data":{"url":"https://files.example/a?sig=secret"}}""" : "%PDF");
        };
        Ninox4ReportService reports = _rig.Client4().Reports;

        Ninox4PrintedReport printed = await reports.PrintAsync("r1", new() { RowId = 1 }, null, Ct);
        await using FileDownload pdf = await reports.DownloadAsync(printed, null, Ct);

        Assert.Equal(("files.example", null, 4), (fetch.RequestUri.Host, fetch.Headers.Authorization, pdf.Length));
        Assert.DoesNotContain("secret", printed.ToString());
    }

    [Fact]
    public async Task ChangesOfManyPagesKeepTheFirstPagesAsOf()
    {
        TableQuery<TableRecord> things = Module.Query("Things");
        ChangeFeed<TableChange<TableRecord>> load = things.SyncAsync(null, Ct);
        await load.ToListAsync(Ct);
        RecordId[] ids = [.. Enumerable.Range(0, 150).Select(i => _rig.Insert($"n{i}"))];
        _rig.Delete(ids[0]);

        List<TableChange<TableRecord>> changes = await things.SyncAsync(load.Checkpoint, Ct).ToListAsync(Ct);

        Assert.Equal(ids, changes.Select(change => change.Id));
        Assert.Equal(ids[0], Assert.Single(changes, change => change.IsDeleted).Id);
        Assert.NotNull(Assert.Single(Sandbox.Requests, request => request.Query("offset") == "100").Query("asOf"));
    }

    [Fact]
    public async Task AMissingTableIsNotTakenForMissingRecordsAndNoHistoryFailsTheFirstSync()
    {
        Ninox4Module module = Module;
        _rig.Things.KeepsHistory = false;
        await Assert.ThrowsAsync<VendorValidationException>(async () => await module.Query("Things").SyncAsync(null, Ct).ToListAsync(Ct));
        _rig.Script = _ => NinoxRig.Reply("""{"error":{"message":"No table"}}""", 404);

        await Assert.ThrowsAsync<VendorNotFoundException>(() => module.Query("Things").Ids(1).CountAsync(Ct));
        await Assert.ThrowsAsync<VendorNotFoundException>(() => module.Delete("Things").Ids(1, 2).RunAsync(Ct));
    }

    [Fact]
    public async Task SchemaChangesOlderThanNinoxKeepsAreAGap()
    {
        _rig.Answer("/changes", """
            {"data":[],"meta":{"asOf":"2026-03-04T00:00:00Z","retentionCutoff":"2026-02-01T00:00:00Z"},"page_info":{"has_more":false}}
            """);
        Ninox4WorkspaceService workspace = _rig.Client4().Workspace;

        Assert.Empty(await workspace.ListSchemaChangesAsync(_rig.Clock.GetUtcNow(), null, Ct).ToListAsync(Ct));
        await Assert.ThrowsAsync<VendorProtocolException>(
            async () => await workspace.ListSchemaChangesAsync(default, null, Ct).ToListAsync(Ct));
    }
}
