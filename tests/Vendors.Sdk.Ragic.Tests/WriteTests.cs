namespace Vendors.Sdk.Ragic.Tests;

public class WriteTests : RagicTest
{
    [Fact]
    public async Task ADroppedValueNamesItsFieldAndTheRecordThatNowExists()
    {
        TableWrite<TableRow> write = Tables.Create(Orders).Row(("Number", "B-1")).Row(("Number", "B-2"), ("Owner", "nobody@example.com"));

        var error = await Assert.ThrowsAsync<PartialFailureException>(() => write.RunAsync(Ct));

        Assert.Equal(1, Assert.Single(error.Failures).Index);
        Assert.Contains("'Owner'", error.Message);
        Assert.DoesNotContain("nobody", error.Message);
        Assert.Equal([3, 4], error.GetResult<TableWriteResult>().Ids.ToArray<RecordId>());
    }

    [Fact]
    public async Task AUserWhoComesBackByNameIsNoDroppedValue()
    {
        await Tables.Update(Orders).Row(0, ("Owner", "owner@example.com")).RunAsync(Ct);

        Assert.Equal("Sandbox Owner", Sheet.GetRecord(0)["Owner"]);
    }

    [Theory]
    [InlineData("""{"status":"SUCCESS","msg":"Field id 1 not found","ragicId":7,"data":{"1000001":"B"}}""")]
    [InlineData("""{"status":"WARN","msg":"<b>Stock</b> is low","ragicId":7,"data":{"1000001":"B"}}""")]
    [InlineData("""{"status":"SUCCESS","msg":"&nbsp;","ragicId":7,"data":{"1000001":"C"}}""")]
    public async Task ASaveWithAComplaintIsSavedInPart(string reply)
    {
        var error = await Assert.ThrowsAsync<PartialFailureException>(
            () => Answered(reply).AsTables().Create(Orders).Row(("Number", "B")).RunAsync(Ct));

        Assert.Equal(7, error.GetResult<TableWriteResult>().Ids[0]);
    }

    [Theory]
    [InlineData("""{"status":"ERROR","code":203,"msg":"Not finished"}""")]
    [InlineData("""{"status":"ERROR","code":500,"msg":"Unexpected"}""")]
    [InlineData("<html>Sign in</html>")]
    public async Task AWriteThatMayHaveHappenedIsSentOnce(string reply)
    {
        int sent = 0;
        RagicClient client = Connect(script: request => request.Method == HttpMethod.Post && ++sent > 0 ? Reply(reply) : null);

        await Assert.ThrowsAnyAsync<OutcomeUnknownException>(() => client.AsTables().Create(Orders).Row(("Number", "B")).RunAsync(Ct));

        Assert.Equal(1, sent);
    }

    [Fact]
    public async Task Code204IsWaitedOut()
    {
        int sent = 0;
        RagicClient client = Connect(script: request =>
            request.Method == HttpMethod.Post && sent++ == 0 ? Reply("""{"status":"ERROR","code":204,"msg":"Slow down"}""") : null);

        await client.AsTables().Create(Orders).Row(("Number", "B")).RunAsync(Ct);

        Assert.Equal((2, 4), (sent, Sheet.Count));
    }

    [Fact]
    public async Task ALockIsRespectedUnlessTheCallerSaysOtherwise()
    {
        await Client.Records.LockAsync(Orders, 0, cancellationToken: Ct);
        TableWrite<TableRow> write = Tables.Update(Orders).Row(0, ("Total", 1m));

        Assert.Contains("locked", (await Assert.ThrowsAsync<PartialFailureException>(() => write.RunAsync(Ct))).Message);
        await Assert.ThrowsAsync<PartialFailureException>(() => Tables.Delete(Orders).Ids(0).RunAsync(Ct));
        Assert.Equal("120.5", Sheet.GetRecord(0)["Total"]);
        await write.IgnoreLock().RunAsync(Ct);
        await Client.Records.UnlockAsync(Orders, 0, cancellationToken: Ct);
        Assert.Equal(("1", false), (Sheet.GetRecord(0)["Total"], Sheet.GetRecord(0).IsLocked));
    }

    [Fact]
    public async Task FormulasDefaultsAndTheWorkflowAreOptions()
    {
        Sheet.Workflow = record => record["Number"] == "C" ? "No." : null;

        await Tables.Create(Orders).Row(("Number", "A"), ("Total", 10m)).RunAsync(Ct);
        await Tables.Create(Orders).Row(("Number", "B"), ("Total", 10m)).WithFormulas().WithDefaults().WithLinkedFields().RunAsync(Ct);
        await Assert.ThrowsAsync<PartialFailureException>(() => Tables.Create(Orders).Row(("Number", "C")).RunAsync(Ct));
        await Tables.Create(Orders).Row(("Number", "C")).WithoutWorkflow().WithoutNotifications().RunAsync(Ct);

        Assert.Equal([("", ""), ("2.0", "Open")], Sheet.Records.Skip(3).Take(2).Select(record => (record["Tax"], record["Status"])));
        Assert.Equal(("first", "false"), (Writes[1].Query("doLinkLoad"), Writes[3].Query("notification")));
    }

    [Fact]
    public async Task AnInstantIsConvertedOnlyWithAZone()
    {
        Sheet.AddField("At", "datetime");
        var noon = new DateTimeOffset(2026, 5, 30, 4, 0, 0, TimeSpan.Zero);
        TimeZoneInfo east = TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(8), "East", "East");
        TableSet zoned = Connect(options => options.TimeZone = east).AsTables();

        await Assert.ThrowsAnyAsync<Exception>(() => Tables.Update(Orders).Row(0, ("At", noon)).RunAsync(Ct));
        Assert.Empty(Writes);
        await zoned.Update(Orders).Row(0, ("At", noon)).RunAsync(Ct);

        Assert.Equal("2026/05/30 12:00:00", Sheet.GetRecord(0)["At"]);
        Assert.Equal(noon, (await zoned.Query(Orders).Where(Column("At").Eq(noon)).FirstOrDefaultAsync(Ct)).Get<DateTimeOffset>("At"));
    }

    [Fact]
    public async Task SubTableRowsAreAddedInOrderChangedRemovedAndReplaced()
    {
        TableRow[] rows = [.. Enumerable.Range(1, 11).Select(count => new TableRow(("Item", $"i{count}"), ("Quantity", count)))];
        RecordId id = (await Tables.Create(Orders).Row(("Number", "B"), (Lines, rows)).RunAsync(Ct)).Ids[0];
        Line[] lines = await LinesAsync(id);
        Assert.Equal(Enumerable.Range(1, 11), lines.Select(line => line.Quantity));

        var edit = new RagicSubTableEdit().Change(lines[0].Id, ("Quantity", 50)).Remove([.. lines[2..].Select(line => line.Id)])
            .Add(("Item", "y"), ("Quantity", 7)).Add(("Item", "z"), ("Quantity", 8));
        await Tables.Update(Orders).Row(id, (Lines, edit)).RunAsync(Ct);
        Assert.Equal([("i1", 50), ("i2", 2), ("y", 7), ("z", 8)], (await LinesAsync(id)).Select(line => (line.Item, line.Quantity)));

        await Tables.Update(Orders).Row(id, (Lines, rows[..1])).RunAsync(Ct);
        Assert.Equal("i1", Assert.Single(await LinesAsync(id)).Item);

        await Tables.Update(Orders).Row(id, (Lines, null)).RunAsync(Ct);
        Assert.Empty(await LinesAsync(id));
    }

    [Fact]
    public async Task AChangeToARowThatIsGoneIsReported()
    {
        TableWrite<TableRow> write = Tables.Update(Orders).Row(0, (Lines, new RagicSubTableEdit().Change(9, ("Quantity", 1))));

        Assert.Contains("row 9", (await Assert.ThrowsAsync<PartialFailureException>(() => write.RunAsync(Ct))).Message);
    }

    [Fact]
    public async Task FilesGoUpBesideOtherCellsAndComeDownWhereASignInIsNeeded()
    {
        Sandbox.RequiresSignInForFiles = true;
        FileUpload[] files = [Upload("a@b é.txt", "one"), Upload("two.txt", "two")];
        await Tables.Update(Orders).Row(0, ("Client", "Zoë"), ("Scans", files), (Lines, new TableRow(("Item", "x"), ("Quantity", 1))))
            .RunAsync(Ct);

        TableFile[] stored = (await Tables.Query(Orders).Ids(0).FirstOrDefaultAsync(Ct)).Get<TableFile[]>("Scans");

        Assert.Equal(["a@b é.txt", "two.txt"], stored.Select(file => file.FileName));
        Assert.Equal("one", await TextOfAsync(Client.Files.DownloadAsync(Orders, 0, stored[0], cancellationToken: Ct)));
        Assert.Equal(("Zoë", "x"), (Sheet.GetRecord(0)["Client"], Assert.Single(await LinesAsync(0)).Item));
    }

    private async Task<Line[]> LinesAsync(RecordId id) =>
        [.. (await Tables.Query(Orders).Ids(id).FirstOrDefaultAsync(Ct)).Get<TableRecord[]>(Lines).Select(row => row.As<Line>())];
}

[MappedTable("1000009")]
internal sealed partial record Line([MappedId] RecordId Id, [MappedColumn("Item")] string Item, [MappedColumn("Quantity")] int Quantity);
