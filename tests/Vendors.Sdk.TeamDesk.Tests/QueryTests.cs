using CsCheck;

namespace Vendors.Sdk.TeamDesk.Tests;

public class QueryTests : Desk
{
    [Fact]
    public Task AStreamLosesAndRepeatsNoRowWhileOthersWrite() =>
        Gen.Select(Gen.Int, Pick(1, 2, 9, 40), Gen.Int[0, 2]).CheckAsync(60, async given =>
        {
            (int seed, int pageSize, int kind) = given;
            var random = new Random(seed);
            var sandbox = new TeamDeskSandbox();
            TeamDeskSandboxTable table = sandbox.AddTable("T");
            table.AddColumn("N", "Numeric");
            table.AddView("V", sortBy: ["N", "Id"], totals: true);
            List<long> stayed = [.. Enumerable.Range(0, 120).Select(_ => table.Insert(("N", random.Next(4))))];
            int changes = 0;
            sandbox.BeforeRequest = _ =>
            {
                for (int i = changes++ < 12 ? random.Next(8) : 0; i > 0; i--)
                {
                    long id = random.Next(2) == 0 ? table.Insert(("N", random.Next(4))) + 1000 : random.Next(1, 121);
                    table.Delete(id);
                    stayed.Remove(id);
                }
            };

            var query = Connect(http: sandbox.CreateHttpClient()).Query("T").PageSize(pageSize);
            List<long> ids = await IdsAsync(kind == 0 ? query : kind == 1 ? query.SortByDescending("N") : query.View("V"));
            Assert.Distinct(ids);
            Assert.Empty(stayed.Except(ids));
        });

    [Fact]
    public async Task AStreamPassesFiveHundredAndResumesElsewhere()
    {
        Fill(1200);
        Page<TeamDeskRecord> first = await Td.Query("Invoice").SortBy("Client").StreamAsync(Ct).AsPages(null, Ct).FirstAsync(Ct);
        Assert.Contains("sort=Client&sort=Id&top=500", Last.Uri.Query);
        var rest = await Connect().Query("Invoice").SortBy("Client").StreamAsync(Ct).AsPages(first.ResumeToken, Ct).ToListAsync(Ct);
        Assert.Equal(Enumerable.Range(1, 1206), rest.Prepend(first).SelectMany(page => page.Items).Select(row => (int)row.RowId).Order());
    }

    [Fact]
    public async Task WithoutSelectComputedColumnsComeToo()
    {
        TeamDeskRecord row = await Td.Query("Invoice").SortByDescending("Amount").FirstOrDefaultAsync(Ct);
        Assert.Equal((6, "54", 1503m, new DateOnly(2026, 6, 15)), (row.RowId, row.Key, row["Balance"], row["Due"]));
        Assert.Equal(new TeamDeskUser { Name = "Sandbox Owner", Email = "owner@example.com" }, row["Owner"]);
    }

    [Fact]
    public async Task AViewsTotalIsNeverARecord()
    {
        var view = Td.Query("Invoice").View("Unpaid");
        Assert.Equal([3, 4, 5, 6], await IdsAsync(view));
        Assert.Equal(1, await view.Where(Column("Client").Eq("Acme")).CountAsync(Ct));
        Assert.Null(await view.Where("false").FirstOrDefaultAsync(Ct));
        Assert.Throws<ArgumentException>(() => view.SortBy("Due"));
    }

    [Fact]
    public async Task IdsAndKeysAreSplitAndNeverConfused()
    {
        Fill(1200);
        Assert.Equal([49], await IdsAsync(Td.Query("Invoice").Ids(49, 49, 5000)));
        Assert.Equal([1], await IdsAsync(Td.Query("Invoice").Keys("49")));
        Assert.Empty(await IdsAsync(Td.Query("Invoice").Ids()));
        Assert.Equal(1206, await Td.Query("Invoice").Ids(Enumerable.Range(1, 1300).Select(id => (long)id)).CountAsync(Ct));
        Assert.Throws<ArgumentException>(() => Td.Query("Invoice").Ids(1).Keys("49"));

        string[] keys = [.. Enumerable.Range(0, 600).Select(i => $"é, & ünique key {i}")];
        await Td.Create("Client").Rows(keys.Select(key => new TeamDeskRow(("Name", key)))).RunAsync(Ct);
        Assert.Equal(600, await Td.Query("Client").Keys(keys).CountAsync(Ct));
        Assert.Equal(600, (await Td.Delete("Client").Keys(keys).RunAsync(Ct)).DeletedCount);
        Assert.InRange(Sent("delete.json")[0].Uri.Query.Length, 15_900, 16_000);
    }

    [Fact]
    public async Task ARetrieveThatFailsForOneMissingRecordStillFindsTheRest()
    {
        TeamDeskClient td = Answering(request => request.RequestUri.Query.Contains("id=99", StringComparison.Ordinal) ? Reply("""{"code":4000}""", 403) : null);
        Assert.Equal([1, 2, 3], (await IdsAsync(td.Query("Invoice").Ids(1, 99, 2, 3))).Order());
    }

    [Theory]
    [InlineData("+14:00")]
    [InlineData("-12:00")]
    public async Task AnOffsetMovesNoDateOrTime(string offset)
    {
        string alias = Invoices.AddColumn("At", "Time").Alias;
        TeamDeskRecord row = await Answering("select.json", $$"""
            [{"@row.id":1,"Due":"2014-11-18T00:00:00{{offset}}","{{alias}}":"0001-01-01T00:34:56{{offset}}","Took":90.5,"Amount":null,
              "Date Created":"2014-12-03T18:02:31.79{{offset}}","Scan":"a;b.txt;2;id"}]
            """).Query("Invoice").FirstOrDefaultAsync(Ct);

        Assert.Equal((new DateOnly(2014, 11, 18), new TimeOnly(0, 34, 56)), (row.Get<DateOnly>("Due"), row.Get<TimeOnly>("At")));
        Assert.Equal((new DateTime(2014, 11, 18), 18), (row.Get<DateTime>("Due"), row.Get<DateTimeOffset>("Due").UtcDateTime.Day));
        Assert.Equal($"2014-12-03T18:02:31.7900000{offset}", row.Get<DateTimeOffset>("Date Created").ToString("O"));
        Assert.Equal((TimeSpan.FromSeconds(90.5), new TeamDeskFile("a;b.txt", 2, "id")), (row.Get<TimeSpan>("Took"), row["Scan"]));
        Assert.False(row.TryGet("Date Created", out DateOnly _));
        Assert.False(row.Has("Paid"));
        var error = Assert.Throws<CellConversionException>(() => row.Get<decimal>("Amount"));
        Assert.Equal((1, "Amount"), (error.RecordId, error.Field));
    }

    [Fact]
    public async Task AnAggregateGivesEveryGroupAndTheTotalApart()
    {
        var result = await Td.Aggregate("Invoice").GroupByDescending("Due", TeamDeskGrouping.Quarter).Sum("Amount").Max("Due").Count()
            .RunAsync(Ct);
        Assert.Equal(
            [(new DateOnly(2026, 4, 1), 3757.5m, 3), (new DateOnly(2026, 1, 1), 1503m, 3)],
            result.Groups.Select(group => (group.Get<DateOnly>("Due"), group.Get<decimal>("Amount", TeamDeskFunction.Sum), group.Count)));
        Assert.Equal((6, new DateOnly(2026, 6, 15)), (result.Total.Count, result.Total.Get<DateOnly>("Due", TeamDeskFunction.Max)));

        Fill(1200);
        Assert.Equal(1206, (await Td.Aggregate("Invoice").GroupBy("Number").RunAsync(Ct)).Groups.Count);
        Assert.Equal(2, await Td.Query("Invoice").Where(Column("Paid").Eq(true)).CountAsync(Ct));
        Assert.Equal(0, await Td.Query("Invoice").Where("false").CountAsync(Ct));
    }

    [Fact]
    public async Task AnAggregateIsReadInEitherOfItsForms()
    {
        TeamDeskClient td = Answering("select.json", """[{"Date Created//MM":"2026-03-01T00:00:00+09:00","Id//COUNT":2},{"@row.type":"Grand","Id//COUNT":2}]""");
        var result = await td.Aggregate("Invoice").GroupBy("Date Created", TeamDeskGrouping.Month).RunAsync(Ct);
        Assert.Equal((new DateOnly(2026, 3, 1), 2), (Assert.Single(result.Groups).Get<DateOnly>("Date Created"), result.Total.Count));
        Assert.Equal(7, await Answering("select.json", """[{"Id//COUNT":7}]""").Query("Invoice").CountAsync(Ct));
    }

    [Fact]
    public void RowsCanBeBuiltInAUsersTest()
    {
        var row = TeamDeskRecord.Create(
            7, ("Due", new DateOnly(2026, 1, 2)), ("Owner", new TeamDeskUser { Name = "A", Email = "a@b.c" }), ("N", null));
        Assert.Equal(
            (7, new DateOnly(2026, 1, 2), "A", null), (row.RowId, row["due"], row.Get<TeamDeskUser>("Owner").Name, row.Get<int?>("N")));
        var group = TeamDeskAggregateRow.Create(3, ("Client", null, "Acme"), ("Amount", TeamDeskFunction.Sum, 5m));
        Assert.Equal((3, "Acme", 5m), (group.Count, group.Get<string>("Client"), group.Get<decimal>("Amount", TeamDeskFunction.Sum)));
    }
}
