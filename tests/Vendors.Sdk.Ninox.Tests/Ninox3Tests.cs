using System.Net;
using CsCheck;

namespace Vendors.Sdk.Ninox.Tests;

public class Ninox3Tests
{
    private readonly NinoxRig _rig = new(isNinox4: false);

    private NinoxSandbox Sandbox => (NinoxSandbox)_rig.Sandbox;

    private int Scripts => Sandbox.Requests.Count(request => request.Path.EndsWith("/query", StringComparison.Ordinal));

    [Fact]
    public async Task ADeleteNeverTakesARemovedFieldForABlankOne()
    {
        Seed(3);
        TableSet tables = _rig.Connect();
        await tables.DescribeAsync("Things", Ct);
        _rig.Script = request => request.RequestUri.Segments[^1] == "tables"
            ? NinoxRig.Reply("""[{"id":"A","name":"Things","fields":[{"id":"A","name":"Name","type":"string"}]}]""")
            : null;

        await Assert.ThrowsAsync<ArgumentException>(() => tables.Delete("Things").Where(TableFilter.Column("Code").IsBlank()).RunAsync(Ct));

        Assert.Equal(3, _rig.Count);
    }

    [Theory]
    [InlineData(300, 0)]
    [InlineData(700, 3)]
    public async Task AnUpsertSendsCreatesAndUpdatesTogetherAndSearchesOnlyALargeTable(int tableSize, int searches)
    {
        long[] ids = Seed(tableSize);
        int last = tableSize - 1;
        TableRow[] rows = [.. Enumerable.Range(0, 300).Select(i => new TableRow(("Name", i % 2 == 0 ? $"n{last - i}" : $"new{i}")))];

        TableWriteResult result = await _rig.Connect().Upsert("Things").MergeOn("Name").Rows(rows).RunAsync(Ct);

        Assert.Equal(Enumerable.Range(0, 300).Select(i => new RecordId(i % 2 == 0 ? ids[last - i] : ids[last] + 1 + (i / 2))), result.Ids);
        Assert.Equal((150, 150, tableSize + 150), (result.CreatedIds.Count, result.UpdatedIds.Count, _rig.Count));
        Assert.Equal((1, searches), (Sandbox.Requests.Count(_rig.IsWrite), Scripts));
    }

    [Fact]
    public async Task APageThatTheServerCapsIsNotTheEnd()
    {
        long[] ids = Seed(25);
        Sandbox.MaxPageSize = 10;

        Assert.Equal(ids, await IdsAsync(_rig.Connect().Query("Things")));
        Assert.Equal(ids, await IdsAsync(_rig.Connect().Query("Things").Where(TableFilter.Column("Amount").Gte(0))));
        Assert.Equal(
            25, await _rig.Client().Records.ListAsync(Sandbox.TeamId, Sandbox.DatabaseId, "A", cancellationToken: Ct).CountAsync(Ct));
    }

    [Fact]
    public async Task AServerWithAnotherOrderLosesNoRecord()
    {
        long[] ids = Seed(25);
        Sandbox.ListsNewestFirst = true;

        Assert.Equal(ids, await IdsAsync(_rig.Connect().Query("Things").PageSize(10)));
        Paged<NinoxRecord> plain = _rig.Client().Records.ListAsync(Sandbox.TeamId, Sandbox.DatabaseId, "A", cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorProtocolException>(async () => await plain.ToListAsync(Ct));
    }

    [Fact]
    public async Task AFirstPageThatAscendsByChanceIsMadeUpFor()
    {
        Seed(6);
        Queue<string> pages = new(["""[{"id":2,"fields":{}},{"id":4,"fields":{}}]""", """[{"id":6,"fields":{}},{"id":5,"fields":{}}]"""]);
        _rig.Script = request => request.RequestUri.Query.Contains("sinceId") && pages.TryDequeue(out string page)
            ? NinoxRig.Reply(page)
            : null;

        Assert.Equal([2, 4, 1, 3, 5, 6], await IdsAsync(_rig.Connect().Query("Things").PageSize(2)));
    }

    [Fact]
    public async Task ARenamedFieldKeepsItsValues()
    {
        NinoxTableSet tables = _rig.Connect();
        await tables.DescribeAsync("Things", Ct);
        _rig.Things.RenameField("Amount", "Price");

        await tables.Create("Things").Row(("Amount", 7)).RunAsync(Ct);

        TableRecord record = await tables.Query("Things").Where(TableFilter.Column("Amount").Gt(1)).FirstOrDefaultAsync(Ct);
        Assert.Equal(7m, record["Amount"]);
    }

    [Fact]
    public async Task NamesakesAreNeverTakenForEachOther()
    {
        Seed(1);
        _rig.Things.AddField("Code");
        Sandbox.AddTable("Things").AddField("Name").Insert(("Name", "second"));
        NinoxTableSet tables = _rig.Connect();

        await Assert.ThrowsAsync<ArgumentException>(() => tables.Query("A").FirstOrDefaultAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => tables.RunScriptAsync(NinoxScript.Select("B").All().Delete(), null, Ct));
        Assert.Equal([1], await IdsAsync(tables.Query("A").Select("Name")));
        Assert.Equal([1], await IdsAsync(tables.Query("B").Where(TableFilter.Column("Name").Eq("second"))));
    }

    [Fact]
    public async Task AFormulaCostsAScriptOnlyWhenItIsSelected()
    {
        Seed(3);
        TableQuery<TableRecord> things = _rig.Connect(isReadOnly: true).Query("Things");

        Assert.False((await things.FirstOrDefaultAsync(Ct)).Has("Doubled"));
        Assert.Equal(0, Scripts);
        Assert.Equal(
            [0m, 2m, 4m], await things.Select("Doubled").StreamAsync(Ct).Select(row => row.Get<decimal>("Doubled")).ToListAsync(Ct));
        Assert.Equal(1, Scripts);
    }

    [Fact]
    public async Task AFilterGoesToTheListRouteOrElseToAScriptOrElseIsTestedOnArrival()
    {
        Seed(30);
        TableQuery<TableRecord> things = _rig.Connect().Query("Things");

        Assert.Equal([8], await IdsAsync(things.Where(TableFilter.Column("Amount").Eq(7))));
        Assert.Equal(("""{"fields":{"C":7}}""", 0), (Sandbox.Requests[^1].Query("filters"), Scripts));
        Assert.Equal([8], await IdsAsync(things.Where(TableFilter.Column("Name").Eq("N7"))));
        Assert.Equal(("1", 1), (Sandbox.Requests[^1].Query("perPage"), Scripts));
        Sandbox.AllowsScripts = false;
        Assert.Equal([8], await IdsAsync(things.Where(TableFilter.Column("Name").Eq("N7"))));
    }

    [Theory]
    [InlineData(401)]
    [InlineData(404)]
    [InlineData(500)]
    public async Task AFilterWhoseScriptFailsIsTestedOnArrival(int status)
    {
        Seed(3);
        _rig.Answer("/query", """{"message":"No"}""", status);
        NinoxDatabase tables = _rig.Client(options => options.Retry.MaxRetries = 0).Database(Sandbox.TeamId, Sandbox.DatabaseId);

        Assert.Equal([2], await IdsAsync(tables.Query("Things").Where(TableFilter.Column("Name").Eq("n1"))));
    }

    [Fact]
    public async Task AnUnknownRouteIsNotAMissingRecord()
    {
        Seed(3);
        _rig.Things.Delete(2);
        TableQuery<TableRecord> all = _rig.Connect().Query("Things").Ids(1, 2, 3);

        Assert.Equal([1, 3], await IdsAsync(all));
        _rig.Answer("/records/2", """{"message":"End-point not found"}""", 404);
        await Assert.ThrowsAsync<VendorNotFoundException>(() => IdsAsync(all));
    }

    [Fact]
    public async Task AKeyThatMayNotReadTheWholeSchemaStillReadsRecords()
    {
        Seed(1);
        _rig.Answer(Sandbox.DatabaseId, "Forbidden", 403);

        Assert.Equal([1], await IdsAsync(_rig.Connect().Query("Things")));
    }

    [Theory]
    [InlineData("Nmae", "a")]
    [InlineData("Doubled", 1)]
    [InlineData("Status", "Lost")]
    [InlineData("Amount", "0.12345678901234567891")]
    public async Task WhatNinoxWouldRefuseOrAlterIsNotSent(string column, object value)
    {
        await Assert.ThrowsAsync<ArgumentException>(() => _rig.Connect().Create("Things").Row((column, value)).RunAsync(Ct));

        Assert.DoesNotContain(Sandbox.Requests, _rig.IsWrite);
    }

    [Fact]
    public async Task AReplyThatNamesTooFewRecordsIsNoSuccessAndTheStoredFormIsRead()
    {
        TableWrite<TableRow> write = _rig.Connect().Create("Things").Row(("Name", "a"));
        _rig.Answer("/records", """[{"_id":9,"_cd":1631557466000}]""");

        Assert.Equal([9], (await write.RunAsync(Ct)).Ids);
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => write.Row(("Name", "b")).RunAsync(Ct));
    }

    [Fact]
    public async Task AnyIntervalComesBackAsWritten()
    {
        NinoxTableSet tables = _rig.Connect();
        RecordId id = _rig.Insert("a");

        await Gen.Long[-10_000_000_000, 10_000_000_000].Select(count => TimeSpan.FromMilliseconds(count)).CheckAsync(100, async span =>
        {
            await tables.Update("Things").Row(id, ("Took", span)).RunAsync(Ct);
            Assert.Equal(span, (await tables.Query("Things").FirstOrDefaultAsync(Ct))["Took"]);
        });
    }

    [Theory]
    [InlineData("""{"seq":9,"updates":{},"removes":["A1"]}""", true)]
    [InlineData("""{"seq":9,"removes":{"A1":true}}""", true)]
    [InlineData("""{"seq":9,"removes":[{"row":1}]}""", false)]
    [InlineData("""{"seq":0,"removes":[]}""", false)]
    [InlineData("{}", false)]
    public async Task ADeletionIsReportedOrTheSyncThrows(string changes, bool isReadable)
    {
        Seed(1);
        TableQuery<TableRecord> things = _rig.Connect().Query("Things");
        ChangeFeed<TableChange<TableRecord>> load = things.SyncAsync(null, Ct);
        await load.ToListAsync(Ct);
        _rig.Answer("/changes", changes);

        Task<TableChange<TableRecord>> change = things.SyncAsync(load.Checkpoint, Ct).SingleAsync(Ct).AsTask();

        if (isReadable)
        {
            Assert.Equal(new() { Id = 1, IsDeleted = true }, await change);
            return;
        }

        await Assert.ThrowsAsync<VendorProtocolException>(() => change);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(8, true)]
    public async Task ClientsOnOneKeyTakeTurnsByDefault(int limit, bool meetsRefusals)
    {
        var clock = new Microsoft.Extensions.Time.Testing.FakeTimeProvider();
        using var slow = new NinoxSandbox(clock) { Latency = TimeSpan.FromMilliseconds(10) };
        var options = new NinoxOptions { ApiKey = slow.ApiKey, TimeProvider = clock, Timeout = Timeout.InfiniteTimeSpan };
        options.Retry.MaxRetries = 20;
        options.MaxConcurrentCalls *= limit;

        Task all =
            Task.WhenAll(Enumerable.Range(0, 8).Select(_ => new NinoxClient(options, slow.CreateHttpClient()).Teams.GetAsync(slow.TeamId)));
        while (!all.IsCompleted)
        {
            clock.Advance(slow.Latency);
            await Task.Yield();
        }

        await all;
        Assert.Equal(meetsRefusals, slow.Requests.Any(request => request.StatusCode == HttpStatusCode.TooManyRequests));
    }

    private static async Task<List<long>> IdsAsync(TableQuery<TableRecord> query) =>
        await query.StreamAsync(Ct).Select(record => record.RawJson.GetProperty("id").GetInt64()).ToListAsync(Ct);

    private long[] Seed(int count) => [.. Enumerable.Range(0, count).Select(i => _rig.Things.Insert(("Name", $"n{i}"), ("Amount", i)))];
}
