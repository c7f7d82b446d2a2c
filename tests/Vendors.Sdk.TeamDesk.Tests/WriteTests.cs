namespace Vendors.Sdk.TeamDesk.Tests;

public class WriteTests : Desk
{
    [Fact]
    public async Task FailuresMapToTheCallersRowsAcrossBatches()
    {
        var progress = new Reports();
        IEnumerable<TeamDeskRow> rows = Enumerable.Range(0, 1100)
            .Select(i => new TeamDeskRow(("Number", i is 3 or 777 ? "INV-1001" : $"N{i}")));

        var error = await Assert.ThrowsAsync<PartialFailureException>(
            () => Td.Create("Invoice").Rows(rows).BatchSize(9999).WithProgress(progress).RunAsync(Ct));

        Assert.Equal([3, 777], error.Failures.Select(failure => failure.Index));
        Assert.StartsWith("Number: ", error.Failures[0].Messages[0]);
        Assert.Equal([499, 998, 1098], progress.Select(report => report.SavedCount));
        Assert.Equal(1098, error.GetResult<TeamDeskWriteResult>().CreatedRowIds.Count);
    }

    [Fact]
    public async Task AnUnchangedRowIsASuccess()
    {
        TeamDeskWriteResult result = await Td.Upsert("Invoice").MergeOn("Number").WithoutWorkflow()
            .Row(("Number", "INV-1001"), ("Paid", true)).Row(("Number", "INV-1002"), ("Due", null)).Row(("Number", "new")).RunAsync(Ct);

        Assert.Equal(
            (3, 1, 2, 7), (result.SavedCount, result.UnchangedRowIds.Single(), result.UpdatedRowIds.Single(), result.CreatedRowIds.Single()));
        Assert.Equal(("?match=Number&workflow=0", "application/json;charset=utf-8"), (Last.Uri.Query, Last.Header("Content-Type")));
        Assert.Null(Invoices.Find(2)["Due"]);
    }

    [Fact]
    public async Task ARowIdAndAKeyEachFindTheirOwnRecord()
    {
        Fill(60);
        await Td.Update("Invoice").Only("Client").Row(TeamDeskRowRef.Id(49), ("Client", "by id"), ("Paid", true))
            .Row(TeamDeskRowRef.Key("49"), ("Client", "by key")).RunAsync(Ct);
        Assert.Equal("""[{"@row.id":49,"Client":"by id"},{"Id":"49","Client":"by key"}]""", Last.BodyText);
        Assert.Equal(("by id", "by key"), (Invoices.Find(49)["Client"], Invoices.Find(1)["Client"]));
    }

    [Fact]
    public async Task ValuesAreWrittenPlainly()
    {
        Invoices.AddColumn("Took", "Duration");
        await Td.Create("Invoice").Row(("Amount", 2e-05), ("Took", TimeSpan.FromHours(25)), ("Due", new DateTime(2026, 1, 2)),
            ("Owner", TeamDeskUser.Parse("A <a@b.c>"))).RunAsync(Ct);
        Assert.Equal("""[{"Amount":0.00002,"Took":90000,"Due":"2026-01-02","Owner":"a@b.c"}]""", Last.BodyText);
    }

    [Fact]
    public async Task ARowThatCannotBeSentStopsTheWriteBeforeItsFirstRequest()
    {
        TeamDeskRow[] bad =
        [
            new(("Client", "no key")), new(("Id", "49"), ("Due", 5)), new(("Id", "49"), ("Amount", 1e300)), new(
                ("Id", "49"), ("Scan", "a.txt")),
            new(("Id", "49"), ("Client", new int[1])), new(("Id", "49"), ("id", "50")), new(("@row.id", "49")), new(
                ("Id", "49"), ("Clinet", "x")), null,
        ];
        foreach (TeamDeskRow row in bad)
        {
            var write = Td.Update("Invoice").BatchSize(1).Row(("Id", "49")).Row(("Id", "50")).Row(row);
            Assert.StartsWith("Row 2 ", (await Assert.ThrowsAsync<ArgumentException>(() => write.RunAsync(Ct))).Message);
        }

        Assert.DoesNotContain(Sandbox.Requests, IsPost);
    }

    [Fact]
    public async Task OnlyAWriteThatWouldFindItsRecordsAgainIsRetried()
    {
        (TeamDeskWrite<TeamDeskRow> Write, bool Retried)[] cases =
        [
            (Td.Create("Client").Row(("Name", "New")), false),
            (Td.Upsert("Client").Row(("Name", "Newer")), true),
            (Td.Upsert("Invoice").MergeOn("Number").Row(("Number", "X")), true),
            (Td.Upsert("Invoice").MergeOn("Number").Row(("Number", "Y")).Row(("Number", "")), false),
            (Td.Upsert("Invoice").Row(("Id", "9999")), false),
            (Td.Upsert("Invoice").Row(TeamDeskRowRef.Id(9999), ("Client", "A")), false),
            (Td.Update("Invoice").Row(TeamDeskRowRef.Id(1), ("Client", "A")), true),
            (Td.Update("Invoice").Row(TeamDeskRowRef.Id(1), ("Scan", new FileUpload(new MemoryStream([1]), "a"))), false),
        ];
        foreach ((TeamDeskWrite<TeamDeskRow> write, bool retried) in cases)
        {
            Sandbox.ClearRequests();
            Sandbox.Faults.Next(SandboxFault.DroppedReply(), when: IsPost);
            Exception error = await Record.ExceptionAsync(() => write.RunAsync(Ct));
            Assert.Equal(retried ? (null, 2) : (typeof(OutcomeUnknownException), 1), (error?.GetType(), Sandbox.Requests.Count(IsPost)));
        }
    }

    [Theory]
    [InlineData("""[{"status":201,"id":1}]""", 200)]
    [InlineData("""[{"status":201},{"id":2}]""", 200)]
    [InlineData("""{"error":409,"message":"Constraint"}""", 409)]
    public async Task AReplyThatDoesNotAccountForEachRowLeavesThemUnknown(string body, int status)
    {
        var write = Answering("create.json", body, status).Create("Invoice").Row(("Client", "a")).Row(("Client", "b"));
        Assert.Equal(2, (await Assert.ThrowsAsync<OutcomeUnknownException>(() => write.RunAsync(Ct))).Bulk.UnknownCount);
    }

    [Fact]
    public async Task LargeRowsAreSplitBySize()
    {
        string text = new('x', 3_000_000);
        await Td.Create("Invoice").BatchBytes(int.MaxValue).Rows(Enumerable.Repeat(new TeamDeskRow(("Client", text)), 8)).RunAsync(Ct);
        Assert.Equal((14, 3), (Invoices.Count, Sandbox.RequestCount));
    }

    [Fact]
    public async Task AColumnAddedSinceTheLastWriteIsFound()
    {
        await Td.Create("Invoice").Row(("Amount", 1)).RunAsync(Ct);
        Invoices.AddColumn("Amount2", "Numeric");
        await Td.Create("Invoice").Row(("Amount2", 2)).RunAsync(Ct);
        Assert.Equal(2m, Invoices.Records[^1]["Amount2"]);
    }

    [Fact]
    public async Task ADeleteReportsEachMissAndPurgesOnlyWhenAsked()
    {
        Fill(1200);
        TeamDeskDeleteResult result = await Td.Delete("Invoice").Ids(1, 1, 5000).Ids(Enumerable.Range(7, 600).Select(id => (long)id))
            .AllowPartial().RunAsync(Ct);
        Assert.Equal((601, 2), (result.DeletedCount, Assert.Single(result.Failures).Index));
        Assert.Equal((null, "no-cache, no-store"), (Last.Query("purge"), Last.Header("Cache-Control")));

        Assert.Equal(600, (await Td.Delete("Invoice").Where(Column("Number").StartsWith("N")).Purge().RunAsync(Ct)).DeletedCount);
        Assert.Equal(601, (await Td.Changes.ListDeletedAsync("Invoice", null, null, Ct).ToListAsync(Ct)).Count);
        await Assert.ThrowsAsync<ArgumentException>(() => Td.Delete("Invoice").RunAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => Td.Delete("Invoice").Ids(2).Keys("51").RunAsync(Ct));
        Assert.Equal(5, (await Td.Delete("Invoice").All().RunAsync(Ct)).DeletedCount);
    }

    [Fact]
    public async Task ADeleteSparesARecordJustOutsideABoundWithAFraction()
    {
        var noon = new DateTimeOffset(2026, 3, 4, 12, 0, 0, TimeSpan.Zero);
        var visits = Sandbox.AddTable("Visit");
        visits.AddColumn("At", "Timestamp");
        visits.Insert(("At", noon.AddSeconds(-5)));
        long spared = visits.Insert(("At", noon.AddSeconds(1)));

        await Td.Delete("Visit").Where(Column("At").OnOrBefore(noon.AddMilliseconds(500))).RunAsync(Ct);
        await Td.Delete("Visit").Where(!Column("At").Before(noon.AddMilliseconds(1500))).RunAsync(Ct);
        Assert.Equal(spared, Assert.Single(visits.Records).RowId);
    }

    [Fact]
    public async Task ADeletesStatusesArePairedByWhatTheyEcho()
    {
        TeamDeskClient td = Answering("delete.json", """[{"status":403,"id":57},{"status":200,"id":56}]""");
        Assert.Equal(1, Assert.Single((await td.Delete("Invoice").Ids(56, 57).AllowPartial().RunAsync(Ct)).Failures).Index);
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => td.Delete("Invoice").Ids(1, 2).RunAsync(Ct));
    }

    private sealed class Reports : List<BulkProgress>, IProgress<BulkProgress>
    {
        public void Report(BulkProgress value) => Add(value);
    }
}
