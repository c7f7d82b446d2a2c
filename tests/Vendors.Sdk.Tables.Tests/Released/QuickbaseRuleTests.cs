using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Tables.Tests;

/// <summary>Quickbase's own builders follow the model's rules for names and values.</summary>
public sealed class QuickbaseRuleTests
{
    private readonly QuickbaseRig _rig = new();
    private readonly QuickbaseClient _qb;

    public QuickbaseRuleTests() => _qb = _rig.Client();

    private string Id => _rig.Things.Id;

    [Fact]
    public async Task DigitsThatAreAnIdAndALabelAreRefusedNamingBoth()
    {
        int labelled = _rig.Things.AddField("8", "numeric").Id;

        ArgumentException error = await Assert.ThrowsAsync<ArgumentException>(() => _qb.Upsert(Id).Row(("8", 5)).RunAsync(Ct));
        Assert.Contains("'Amount' (8)", error.Message);
        Assert.Contains($"'8' ({labelled})", error.Message);
        await Assert.ThrowsAsync<ArgumentException>(() => _qb.Delete(Id).Where(QuickbaseFilter.Field("8").NotEq(1)).RunAsync(Ct));

        await _qb.Upsert(Id).Row((8, 5)).RunAsync(Ct);
        Assert.Equal(1, await _qb.Query(Id).Where("{8.EX.'5'}").CountAsync(Ct));
    }

    [Fact]
    public async Task ALabelOfDigitsThatIsNoIdFindsItsField()
    {
        int year = _rig.Things.AddField("2026", "numeric").Id;

        await _qb.Upsert(Id).Row(("2026", 5)).RunAsync(Ct);
        Assert.Equal(5m, _rig.Things.Records[0][year]);
        Assert.Equal(5m, (await _qb.Query(Id).Select("2026").FirstOrDefaultAsync(Ct)).Get<decimal>("2026"));
    }

    [Fact]
    public async Task TwoFieldsWithOneLabelAreRefusedUnlessOneIsSpeltExactly()
    {
        int[] cities = [_rig.Things.AddField("City").Id, _rig.Things.AddField("City").Id];
        int shouted = _rig.Things.AddField("NAME").Id;

        ArgumentException error = await Assert.ThrowsAsync<ArgumentException>(() => _qb.Upsert(Id).Row(("City", "Oslo")).RunAsync(Ct));
        Assert.All(cities, id => Assert.Contains($"({id})", error.Message));
        await Assert.ThrowsAsync<ArgumentException>(() => _qb.Upsert(Id).Row(("name", "x")).RunAsync(Ct));

        await _qb.Upsert(Id).Row(("NAME", "x")).RunAsync(Ct);
        Assert.Equal("x", _rig.Things.Records[0][shouted]);
        QuickbaseRecord record = await _qb.Query(Id).FirstOrDefaultAsync(Ct);
        Assert.Throws<ArgumentException>(() => record["City"]);
    }

    [Fact]
    public async Task LabelsWorkBesideAliasesAndAnExactLabelBeatsALooseAlias()
    {
        QuickbaseClient qb = _rig.Client(options =>
            options.Schema = new QuickbaseSchemaBuilder().Table("things", Id, table => table.Field("name", QuickbaseRig.Code)).Build());

        await qb.Upsert("things").Row(("name", "alias"), ("Name", "label"), ("Amount", 1)).RunAsync(Ct);
        QuickbaseRecord record = await qb.Query("things").Select("name", "Name").Where(QuickbaseFilter.Field("Amount").Eq(1)).FirstOrDefaultAsync(Ct);
        Assert.Equal(("alias", "label"), (record.Get<string>(QuickbaseRig.Code), record.Get<string>(QuickbaseRig.Name)));
        Assert.Equal(("alias", "label"), (record.Get<string>("name"), record.Get<string>("Name")));
    }

    [Fact]
    public async Task AListIsNoValueAndNotInSaysWhatWasMeant()
    {
        string[] kept = ["Open", "Held"];
        Array.ForEach(["Open", "Held", "Done"], name => _rig.Insert(name));

        await Assert.ThrowsAsync<ArgumentException>(() => _qb.Delete(Id).Where(QuickbaseFilter.Field("Name").NotEq(kept)).RunAsync(Ct));
        Assert.Equal(1, await _qb.Delete(Id).Where(QuickbaseFilter.Field("Name").NotIn(kept)).RunAsync(Ct));
        Assert.Equal(1, await _qb.Delete(Id).Where(QuickbaseFilter.Field("Name").NotIn("Open")).RunAsync(Ct));
        Assert.Equal("Open", Assert.Single(_rig.Things.Records)[QuickbaseRig.Name]);
    }

    [Fact]
    public async Task AValueOfTheWrongSortIsRefused()
    {
        (string, object)[] cells =
        [
            ("Amount", TimeSpan.FromDays(3)), ("Name", TimeSpan.FromDays(3)), ("Amount", true), ("Due", 20260304), ("Name", new List<string> { "a" }),
            ("Amount", new DateOnly(2026, 3, 4)), ("Took", new TimeOnly(1, 0)),
        ];
        foreach ((string field, object value) in cells)
        {
            await Assert.ThrowsAsync<ArgumentException>(() => _qb.Upsert(Id).Row((field, value)).RunAsync(Ct));
        }

        _rig.Insert("a", 3);
        QuickbaseRecord record = await _qb.Query(Id).FirstOrDefaultAsync(Ct);
        Assert.Throws<CellConversionException>(() => record.Get<TimeSpan>("Amount"));
    }

    [Fact]
    public async Task WhatCanBeWrittenCanBeFilteredBy()
    {
        var link = new Uri("https://example.com/a?b");
        await _qb.Upsert(Id).Row(("Name", DayOfWeek.Friday), ("Code", link)).RunAsync(Ct);

        QuickbaseFilter filter = QuickbaseFilter.Field("Name").Eq(DayOfWeek.Friday) & QuickbaseFilter.Field("Code").Eq(link);
        Assert.Equal(1, await _qb.Query(Id).Where(filter).CountAsync(Ct));
    }

    [Theory]
    [InlineData("Amount", "Share", true)]
    [InlineData("Due", "Stamp", true)]
    [InlineData("Took", "Took", false)]
    [InlineData("Amount", "Name", false)]
    public async Task FieldsOfOneFamilyCanBeCompared(string left, string right, bool isSent)
    {
        await Record.ExceptionAsync(() => _qb.Query(Id).Where(QuickbaseFilter.Field(left).Gt(QuickbaseFilter.Field(right))).CountAsync(Ct));

        Assert.Equal(isSent, _rig.Sandbox.Requests.Any(request => request.BodyText.Contains("_FID_", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("Owner", ".TV.'\" & UserToID([X]) & \"'}")]
    [InlineData("Share", ".EX.'\" & (([X]) * 100) & \"'}")]
    [InlineData("Took", ".EX.'\" & (ToSeconds([X]) * 1000) & \" milliseconds'}")]
    [InlineData("Tags", ".HAS.'\" & ([X]) & \"'}")]
    public async Task AMatchInAFormulaFollowsTheFiltersRules(string field, string expected)
    {
        await Record.ExceptionAsync(() => _qb.Formulas.RunAsync(Id, QuickbaseFormula.GetMatchingRecords(field, "[X]").Size(), cancellationToken: Ct));

        Assert.Contains(expected, System.Text.Json.JsonElement.Parse(_rig.Sandbox.Requests[^1].BodyText).GetProperty("formula").GetString());
    }

    [Fact]
    public async Task AFormulasResidueIsRounded()
    {
        const string Page = """{"data":[{"3":{"value":1},"19":{"value":1.1368683772161603E-13}}],"fields":[],"metadata":{"totalRecords":1}}""";
        QuickbaseClient qb = _rig.Client(http: Scripted.Over(_rig.Sandbox, "/query", Page));
        string doubled = (await qb.AsTables().DescribeAsync(Id, Ct)).Column("Doubled").Id;
        qb = _rig.Client(http: Scripted.Over(_rig.Sandbox, "/query", Page.Replace("\"19\"", $"\"{doubled}\"", StringComparison.Ordinal)));

        Assert.Equal(0.0000000000001136868377216160m, (await qb.Query(Id).FirstOrDefaultAsync(Ct)).Get<decimal?>("Doubled"));
        Assert.Equal(0.0000000000001136868377216160m, (await qb.AsTables().Query(Id).FirstOrDefaultAsync(Ct)).Get<decimal?>("Doubled"));
    }

    [Theory]
    [InlineData(0.00005, ">0.00005<")]
    [InlineData(-1.5e-7, ">-0.00000015<")]
    [InlineData(1.25e15, ">1250000000000000<")]
    public async Task XmlGetsPlainDigits(double number, string expected)
    {
        await _qb.Xml.AddRecordAsync(Id, new QuickbaseRow(("Amount", number), ("Name", number)), cancellationToken: Ct);

        Assert.Equal(2, _rig.Sandbox.Requests[^1].BodyText.Split(expected).Length - 1);
    }

    [Fact]
    public async Task ACustomKeyIsKeptByOnlyAndNeverSentWithARecordIdAndAMergeField()
    {
        long id = _rig.Things.Insert((QuickbaseRig.Code, "k"), (QuickbaseRig.Name, "kept"));
        _rig.Things.SetKeyField(QuickbaseRig.Code);

        await _qb.Upsert(Id).Only("Amount").Row(("Code", "k"), ("Name", "ignored"), ("Amount", 2)).RunAsync(Ct);
        Assert.Equal(("kept", 2m), (_rig.Things.Find(id).Get<string>(QuickbaseRig.Name), _rig.Things.Find(id).Get<decimal>(QuickbaseRig.Amount)));

        _rig.Sandbox.ClearRequests();
        await Assert.ThrowsAsync<ArgumentException>(() => _qb.Upsert(Id).MergeOn("Code").Row((3, id), ("Code", "k")).RunAsync(Ct));
        Assert.DoesNotContain(_rig.Sandbox.Requests, _rig.IsWrite);
    }

    [Fact]
    public async Task TheModelsCreateDoesNotOverwriteByACustomKey()
    {
        _rig.Things.Insert((QuickbaseRig.Code, "k"), (QuickbaseRig.Name, "kept"));
        _rig.Things.SetKeyField(QuickbaseRig.Code);

        TableWriteResult result = await _qb.AsTables().Create("Things").Row(("Code", "k"), ("Name", "lost")).Row(("Code", "new")).AllowPartial().RunAsync(Ct);
        Assert.Equal((0, 1), (Assert.Single(result.Failures).Index, result.SavedCount));
        Assert.Equal("kept", _rig.Things.Records[0][QuickbaseRig.Name]);
    }

    [Fact]
    public async Task AReportsOwnFormulaColumnIsReadByItsLabel()
    {
        const string Page = """
            {"data":[{"3":{"value":1},"-100":{"value":7}}],"metadata":{"totalRecords":1},
             "fields":[{"id":3,"label":"Record ID#","type":"recordid"},{"id":-100,"label":"Margin","type":"numeric"}]}
            """;
        QuickbaseClient qb = _rig.Client(http: Scripted.Over(_rig.Sandbox, "/run", Page));

        QuickbaseRecord row = await qb.Reports.RunAsync(Id, _rig.Things.AddReport("All"), cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal((1, 7m), (row.RecordId, row["Margin"]));
    }

    [Fact]
    public async Task ASummaryRowHasNoRecordId()
    {
        const string Page = """
            {"data":[{"2":{"value":"Open"},"3":{"value":42}}],"metadata":{"totalRecords":1},
             "fields":[{"id":2,"label":"Status","type":"text"},{"id":3,"label":"Total","type":"numeric"}]}
            """;
        var handler = new Scripted(request => request.Method == HttpMethod.Post ? Page : """{"id":"5","name":"Totals","type":"summary"}""");

        QuickbaseRecord row = await _rig.Client(http: new HttpClient(handler)).Reports.RunAsync(Id, "5", cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal(42m, row["Total"]);
        Assert.Throws<CellConversionException>(() => row.RecordId);
    }

    [Fact]
    public async Task TheFirstRowsOfAReportCostASmallPage()
    {
        Array.ForEach(["a", "b", "c", "d", "e"], name => _rig.Insert(name));
        Paged<QuickbaseRecord> rows = _qb.Reports.RunAsync(Id, _rig.Things.AddReport("All"), new ReportRunOptions { PageSize = 2 }, cancellationToken: Ct);

        Assert.Equal(2, await rows.Take(2).CountAsync(Ct));
        Assert.Equal("2", _rig.Sandbox.Requests.Single(request => request.Method == HttpMethod.Post).Query("top"));
        Assert.Equal(5, await rows.CountAsync(Ct));
    }

    [Fact]
    public async Task ASyncThatMayNotAskForDeletionsSaysSoUnlessItHasTheIds()
    {
        RecordId gone = _rig.Insert("gone");
        _rig.Delete(gone);
        TableQuery<TableRecord> things = _rig.Client(http: Scripted.Over(_rig.Sandbox, "/modifiedSince", "{}", System.Net.HttpStatusCode.Forbidden))
            .AsTables().Query(Id);
        var checkpoint = SyncCheckpoint.At(_rig.Clock.GetUtcNow());

        await Assert.ThrowsAsync<VendorProtocolException>(async () => await things.SyncAsync(checkpoint, Ct).ToListAsync(Ct));
        Assert.True((await things.SyncAsync(checkpoint, new[] { gone }.ToAsyncEnumerable(), Ct).SingleAsync(Ct)).IsDeleted);
    }

    [Theory]
    [InlineData("bckxgpwqz")]
    [InlineData("9kaw8phg")]
    public async Task AnIdOfAnyFormNeedsNoXmlCall(string id)
    {
        _rig.Things.App.AddTable("Others", id);

        Assert.Equal(0, await _qb.AsTables().Query(id).CountAsync(Ct));
        Assert.All(_rig.Sandbox.Requests, request => Assert.StartsWith("/v1/", request.Path));
    }

    [Theory]
    [InlineData("buildings")]
    [InlineData("orders2026")]
    public async Task ANameThatLooksLikeAnIdIsStillFound(string name)
    {
        await Assert.ThrowsAnyAsync<VendorException>(() => _qb.AsTables().DescribeAsync(name, Ct));
        string id = _rig.Things.App.AddTable(name).Id;

        Assert.Equal(id, (await _qb.AsTables().DescribeAsync(name, Ct)).Id);
    }

    [Fact]
    public async Task ACreateWhoseKeyIsTakenAfterTheLookUpFails()
    {
        _rig.Things.SetKeyField(QuickbaseRig.Code);
        var rival = new Scripted(request =>
        {
            if (request.RequestUri.AbsolutePath == "/v1/records")
            {
                _rig.Things.Insert((QuickbaseRig.Code, "k"));
            }

            return null;
        })
        { InnerHandler = _rig.Sandbox };
        TableWrite<TableRow> create = _rig.Client(http: new HttpClient(rival)).AsTables().Create(Id)
            .Row(("Code", "new"), ("Name", "a")).Row(("Code", "k"), ("Name", "b"));

        RowFailure failure = Assert.Single((await Assert.ThrowsAsync<PartialFailureException>(() => create.RunAsync(Ct))).Failures);
        Assert.Equal(1, failure.Index);
        Assert.Contains("overwrote", failure.Messages[0]);
    }

    [Fact]
    public async Task RowsDoNotMergeOnAPhoneThatALookUpWouldMiss()
    {
        _rig.Things.AddField("Phone", "phone");

        TableWrite<TableRow> upsert = _qb.AsTables().Upsert(Id).MergeOn("Phone").Row(("Phone", "5551234567"));
        Assert.Contains("unique", (await Assert.ThrowsAsync<ArgumentException>(() => upsert.RunAsync(Ct))).Message);
    }

    [Fact]
    public async Task AReplyThatAccountsForNoRowIsNoSuccess()
    {
        QuickbaseClient qb = _rig.Client(http: Scripted.Over(_rig.Sandbox, "/records", """{"metadata":{}}"""));

        await Assert.ThrowsAnyAsync<VendorException>(() => qb.Upsert(Id).Row(("Name", "a")).RunAsync(Ct));
        await Assert.ThrowsAnyAsync<VendorException>(() => qb.AsTables().Create(Id).Row(("Name", "a")).RunAsync(Ct));
    }

    [Fact]
    public async Task ATableIsCreatedWithItsColumns()
    {
        TableSet tables = _rig.Connect();
        await tables.CreateTableAsync("Fresh", [new("", "Title", ColumnKind.Text) { IsUnique = true }], cancellationToken: Ct);
        await tables.AddColumnAsync("Fresh", new("", "When", ColumnKind.Timestamp), cancellationToken: Ct);

        TableDescription table = await tables.DescribeAsync("Fresh", Ct);
        Assert.Equal((true, ColumnKind.Timestamp), (table.Column("Title").IsUnique, table.Column("When").Kind));
    }
}
