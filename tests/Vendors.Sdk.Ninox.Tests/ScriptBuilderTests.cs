using System.Text.Json;

namespace Vendors.Sdk.Ninox.Tests;

public class ScriptBuilderTests
{
    private static readonly NinoxSelection Things = NinoxScript.Select("Things");

    public static TheoryData<bool> BothApis => [false, true];

    [Theory]
    [MemberData(nameof(BothApis))]
    public async Task ASelectionIsFilteredSortedProjectedCountedAndSummed(bool isNinox4)
    {
        var rig = new NinoxRig(isNinox4);
        rig.Things.Insert(("Name", "b"), ("Amount", 2), ("Status", "Paid"));
        rig.Things.Insert(("Name", "C"), ("Amount", 5), ("Due", "2026-03-04"));
        rig.Things.Insert(("Name", "a"));
        NinoxTableSet tables = rig.Connect(isReadOnly: true);

        Assert.Equal([3, 1, 2], await IdsAsync(Things.OrderBy("Name")));
        Assert.Equal([2, 1], await IdsAsync(Things.Where(Column("Amount").Lt(9)).OrderByDescending("Amount")));
        Assert.Equal([2, 3], await IdsAsync(Things.Where(Column("Amount").NotEq(2))));
        Assert.Equal([1, 2], await IdsAsync(Things.Where(Column("Status").Eq("paid") | Column("Due").Eq(new DateOnly(2026, 3, 4)))));
        Assert.Equal([2, 3], await IdsAsync(Things.Where(Column("Name").In("c", "A"))));
        Assert.Empty(await IdsAsync(Things.Where(Column("Name").In())));
        Assert.Equal(3, await tables.RunScriptAsync<int>(Things.Count(), null, Ct));
        Assert.Equal(14m, await tables.RunScriptAsync<decimal>(Things.Sum("Doubled"), null, Ct));
        JsonElement rows = await tables.RunScriptAsync(Things.Where(Column("Amount").Gt(2)).Project("Name", "Doubled"), null, Ct);
        Assert.Equal("""[{"Name":"C","Doubled":10}]""", rows.GetRawText());

        Task<List<long>> IdsAsync(NinoxSelection selection) => tables.RunScriptAsync<List<long>>(selection.Ids(), null, Ct);
    }

    [Theory]
    [MemberData(nameof(BothApis))]
    public async Task RecordsAreCreatedAssignedAndDeleted(bool isNinox4)
    {
        var rig = new NinoxRig(isNinox4);
        rig.Sandbox.AddFunction("twice", arguments => (double)arguments[0] * 2);
        NinoxTableSet tables = rig.Connect();
        NinoxSelection mine = Things.Where(Column("Name").Eq("a\\\"b"));
        rig.Insert("other");

        RecordId id = await tables.RunScriptAsync<RecordId>(NinoxScript.Create("Things", ("Name", "a\\\"b"), ("Amount", 1)), null, Ct);
        Assert.Equal(1, await tables.RunScriptAsync<int>(mine.Assign(("Status", "Paid"), ("Amount", null)), null, Ct));

        TableRecord record = await tables.Query("Things").Ids(id).FirstOrDefaultAsync(Ct);
        Assert.Equal(("Paid", null), (record.Get<string>("Status"), record.Get<decimal?>("Amount")));
        Assert.Equal(1, await tables.RunScriptAsync<int>(mine.Delete(), null, Ct));
        Assert.Equal("other", Assert.Single(rig.Things.Records)["Name"]);
        Assert.Equal(42, await tables.RunScriptAsync<int>(NinoxScript.Call("twice", 21), null, Ct));
    }

    [Theory]
    [MemberData(nameof(BothApis))]
    public async Task AFailedTransactionSavesNothingAndIsNoSuccess(bool isNinox4)
    {
        var rig = new NinoxRig(isNinox4);
        NinoxScript both =
            NinoxScript.Transaction(NinoxScript.Create("Things", ("Name", "a")), NinoxScript.Create("Things", ("Name", "refused")));

        await Assert.ThrowsAsync<OutcomeUnknownException>(() => rig.Connect().RunScriptAsync(both, null, Ct));

        Assert.Equal(0, rig.Count);
    }

    [Theory]
    [MemberData(nameof(BothApis))]
    public async Task OnlyTheBuildersReadsAreRetriedOrRunByAReadOnlyClient(bool isNinox4)
    {
        var rig = new NinoxRig(isNinox4);
        NinoxScript[] writes =
        [
            NinoxScript.Raw("1"), NinoxScript.Format($"cnt({Things})"), NinoxScript.Call("f"),
            NinoxScript.Transaction(Things, Things.All().Delete()),
        ];
        foreach (NinoxScript write in writes)
        {
            await Assert.ThrowsAsync<ReadOnlyModeException>(() => rig.Connect(isReadOnly: true).RunScriptAsync(write, null, Ct));
        }

        Assert.Empty(rig.Sandbox.Requests);
        rig.Sandbox.Faults.Next(SandboxFault.DroppedReply(), 2, request => request.Method == HttpMethod.Post);
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => rig.Connect().RunScriptAsync(writes[1], null, Ct));
        Assert.Equal(0, await rig.Connect().RunScriptAsync<int>(NinoxScript.Transaction(Things.Count()), null, Ct));
    }

    [Fact]
    public async Task WhatDoesNotFitIsRefusedBeforeItIsSent()
    {
        var rig = new NinoxRig(isNinox4: false);
        rig.Things.AddField("Slot", "appointment").AddField("Children", "rev");
        NinoxScript[] unfit =
        [
            Things.Where(TableFilter.Column(TableColumnRef.RecordId).NotEq(2)).Delete(),
            Things.OrderBy(TableColumnRef.RecordId),
            Things.Where(Column("Slot").NotEq("2026-03-04T12:00:00 - 2026-03-04T13:00:00")).Delete(),
            Things.Where(!Column("Children").IsBlank()).Delete(),
            Things.Where(Column("Name").StartsWith("a")).Delete(),
            Things.Where(Column("Status").NotEq("Payed")).Delete(),
            Things.Where(TableFilter.Raw("true")),
            Things.OrderByDescending("Name"),
            Things.All().Assign(("Doubled", 1)),
            NinoxScript.Create("Things", ("Amount", "many")),
        ];
        foreach (NinoxScript script in unfit)
        {
            await Assert.ThrowsAsync<ArgumentException>(() => rig.Connect().RunScriptAsync(script, null, Ct));
        }

        Assert.Throws<ArgumentException>(Things.Delete);
        await Assert.ThrowsAsync<ArgumentException>(() => rig.Connect().RunScriptAsync<Uri>(NinoxScript.Raw("1"), null, Ct));
        Assert.DoesNotContain(rig.Sandbox.Requests, request => request.Method == HttpMethod.Post);
    }

    [Theory]
    [InlineData("")]
    [InlineData("7")]
    [InlineData("""{"message":"Unexpected token"}""")]
    public async Task AReplyWithoutTheMarkIsAFailure(string body)
    {
        var rig = new NinoxRig(isNinox4: false);
        rig.Script = request => request.Method == HttpMethod.Post ? NinoxRig.Reply(body) : null;

        await Assert.ThrowsAsync<VendorProtocolException>(() => rig.Connect().RunScriptAsync(Things.Count(), null, Ct));
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => rig.Connect().RunScriptAsync(NinoxScript.Raw("1"), null, Ct));
    }

    [Fact]
    public async Task AWrappedListIsUnwrappedAndAWriteWithAnotherSortOfValueWasApplied()
    {
        var rig = new NinoxRig(isNinox4: false);
        rig.Answer("/exec", """[{"sdkMark":"finished","sdkValue":[[1,2]]}]""");

        Assert.Equal([1, 2], await rig.Connect().RunScriptAsync<List<int>>(NinoxScript.Raw("x"), null, Ct));
        await Assert.ThrowsAsync<WriteAppliedException>(() => rig.Connect().RunScriptAsync<bool>(NinoxScript.Raw("x"), null, Ct));
    }

    private static TableColumnFilter Column(string name) => TableFilter.Column(name);
}
