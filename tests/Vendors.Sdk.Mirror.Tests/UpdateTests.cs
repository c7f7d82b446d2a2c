using System.Data.Common;
using System.Net;

namespace Vendors.Sdk.Mirror.Tests;

public sealed class SqliteUpdates() : UpdateTests(null);

public sealed class PostgresUpdates(PostgresServer server) : UpdateTests(server);

public abstract class UpdateTests(PostgresServer server) : CopySuite(server)
{
    private const string Names = """SELECT "Name" FROM "Orders" """;

    [Theory]
    [InlineData("Quickbase")]
    [InlineData("Ninox")]
    [InlineData("Ninox 4")]
    public async Task ARunWithNoChangesCostsAtMostThreeRequestsATable(string vendor)
    {
        Shop shop = Shop.Of(vendor);
        await shop.AddAsync("Orders", ("Name", "a"), ("Customer", await shop.AddAsync("Customers", ("Name", "c"))));
        await UpdateAsync(shop);
        long before = shop.Sandbox.RequestCount;

        MirrorResult result = await UpdateAsync(shop);

        Assert.InRange(shop.Sandbox.RequestCount - before, 2, 3 * 2);
        Assert.All(result.Tables, table => Assert.Equal((false, 0), (table.WasReadInFull, table.SavedCount)));
    }

    [Theory]
    [MemberData(nameof(AllVendors))]
    public async Task ALaterRunFetchesOnlyChangesAndAppliesDeletes(string vendor)
    {
        Shop shop = Shop.Of(vendor);
        await shop.AddAsync("Orders", ("Name", "same"));
        RecordId changed = await shop.AddAsync("Orders", ("Name", "old"));
        RecordId deleted = await shop.AddAsync("Orders", ("Name", "deleted"));
        shop.Clock.Advance(TimeSpan.FromDays(3));
        await UpdateAsync(shop);
        await shop.SetAsync("Orders", changed, ("Name", "new"));
        await shop.Tables.Delete("Orders").Ids(deleted).RunAsync(Ct);

        MirrorTableResult orders = (await UpdateAsync(shop)).Tables.Single(table => table.Name == "Orders");

        Assert.Equal((false, 1, 1), (orders.WasReadInFull, orders.SavedCount, orders.DeletedCount));
        Assert.Equal(["new", "same"], Copy.Lines(Names));
    }

    [Theory]
    [MemberData(nameof(VendorsWithFiles))]
    public async Task AnUnchangedFileIsNotFetchedAgainAndAReplacedOneIs(string vendor)
    {
        Shop shop = Shop.Of(vendor);
        RecordId order = await shop.AddAsync("Orders", ("Name", "a"));
        await shop.AttachAsync(order, "scan.txt", "one");
        Assert.Equal(0, (await UpdateAsync(shop, new() { WithoutFiles = true })).Tables.Sum(table => table.FileCount));
        Assert.Equal(1, (await UpdateAsync(shop)).Tables.Sum(table => table.FileCount));

        await shop.SetAsync("Orders", order, ("Name", "b"));
        Assert.Equal(0, (await UpdateAsync(shop, new() { Full = true })).Tables.Sum(table => table.FileCount));

        await shop.AttachAsync(order, "scan.txt", "two");
        Assert.Equal(1, (await UpdateAsync(shop)).Tables.Sum(table => table.FileCount));
        Assert.Contains("two", Copy.Lines("SELECT bytes FROM _vendors_file_parts"));
    }

    [Fact]
    public async Task ARefusedFileLeavesItsRowInTheCopyAndIsTriedAgain()
    {
        var shop = new QuickbaseShop();
        await shop.AttachAsync(await shop.AddAsync("Orders", ("Name", "a")), "scan.txt", "one");
        shop.Sandbox.Stub("GET /v1/files/{table}/{record}/{field}/{version}", HttpStatusCode.Forbidden, """{"message":"No"}""");

        var error = await Assert.ThrowsAsync<PartialFailureException>(() => UpdateAsync(shop));
        Assert.Contains("scan.txt", Assert.Single(error.GetResult<MirrorResult>().Problems).Message);
        Assert.Equal(["a"], Copy.Lines(Names));

        shop.Sandbox.ClearStubs();
        await UpdateAsync(shop);
        Assert.Equal(["one"], Copy.Lines("SELECT bytes FROM _vendors_file_parts"));
    }

    [Fact]
    public async Task ANewFieldAddsAColumnARenamedOneIsFollowedAndARemovedOneKeepsItsData()
    {
        var shop = new QuickbaseShop();
        int first = shop.Orders.AddField("First").Id;
        int second = shop.Orders.AddField("Second").Id;
        int old = shop.Orders.AddField("Note").Id;
        RecordId id = await shop.AddAsync("Orders", ("First", "1"), ("Second", "2"), ("Note", "kept"));
        await UpdateAsync(shop);
        foreach ((int field, string label) in new[] { (first, "Other"), (second, "First"), (first, "Second") })
        {
            await shop.Client().Fields.UpdateAsync(shop.Orders.Id, field, new() { Label = label }, cancellationToken: Ct);
        }

        await shop.Client().Fields.DeleteAsync(shop.Orders.Id, [old], cancellationToken: Ct);
        await shop.Client().Tables.UpdateAsync(shop.App.Id, shop.Orders.Id, new() { Name = "ORDERS" }, cancellationToken: Ct);
        shop.Orders.AddFormulaField("Note", "numeric", _ => 7);
        await UpdateAsync(shop);
        await shop.SetAsync("Orders", id, ("Name", "touched"));
        await UpdateAsync(shop);

        Assert.Equal(["touched|2|1|7|kept"], Copy.Lines("""SELECT "Name", "First", "Second", "Note", "Note (removed)" FROM "ORDERS" """));
    }

    [Fact]
    public async Task OnlyAFullRunSeesAComputedFieldChangeUnderItsRecord()
    {
        var shop = new QuickbaseShop();
        int rate = 1;
        shop.Orders.AddFormulaField("Rate", "numeric", _ => rate);
        await shop.AddAsync("Orders", ("Name", "a"));
        await UpdateAsync(shop);
        rate = 2;

        await UpdateAsync(shop);
        Assert.Equal(["1"], Copy.Lines("""SELECT "Rate" FROM "Orders" """));
        await UpdateAsync(shop, new() { Full = true });
        Assert.Equal(["2"], Copy.Lines("""SELECT "Rate" FROM "Orders" """));
    }

    [Theory]
    [MemberData(nameof(AllVendors))]
    public async Task ATableThatReadsAsEmptyIsWipedOnlyWithTheFlag(string vendor)
    {
        Shop shop = Shop.Of(vendor);
        RecordId id = await shop.AddAsync("Orders", ("Name", "a"));
        await UpdateAsync(shop);
        await shop.Tables.Delete("Orders").Ids(id).RunAsync(Ct);

        foreach (bool full in (bool[])[false, true])
        {
            var error = await Assert.ThrowsAsync<PartialFailureException>(() => UpdateAsync(shop, new() { Full = full }));
            Assert.Contains("Orders: It now reads as empty", error.Message);
            Assert.Equal(["a"], Copy.Lines(Names));
        }

        await UpdateAsync(shop, new() { AllowEmpty = true });
        Assert.Empty(Copy.Lines(Names));
    }

    [Fact]
    public async Task AForbiddenTableIsKeptAndTheOthersGoOn()
    {
        var shop = new QuickbaseShop();
        await shop.AddAsync("Orders", ("Name", "a"));
        await UpdateAsync(shop);
        await shop.AddAsync("Customers", ("Name", "c"));
        shop.Sandbox.Stub("GET /v1/fields", HttpStatusCode.Forbidden, """{"message":"No"}""", when: request => request.Query("tableId") == shop.Orders.Id);

        MirrorResult result = await UpdateAsync(shop, new() { AllowEmpty = true, AllowPartial = true });

        Assert.IsType<VendorAuthorizationException>(Assert.Single(result.Problems).Error);
        Assert.Equal(["a|c"], Copy.Lines("""SELECT o."Name", c."Name" FROM "Orders" o, "Customers" c"""));
    }

    [Fact]
    public async Task ATableThatIsGoneIsKeptUntilTheFlagIsGiven()
    {
        var shop = new QuickbaseShop();
        QuickbaseSandboxTable notes = shop.App.AddTable("Notes");
        notes.Insert((notes.AddField("Text").Id, "a"));
        await UpdateAsync(shop);
        await shop.Client().Tables.DeleteAsync(shop.App.Id, notes.Id, cancellationToken: Ct);

        Assert.Contains("Notes: It is gone", (await Assert.ThrowsAsync<PartialFailureException>(() => UpdateAsync(shop))).Message);
        Assert.Single(Copy.Lines("""SELECT * FROM "Notes" """));
        await UpdateAsync(shop, new() { AllowEmpty = true });
        await UpdateAsync(shop);
        Assert.Empty(Copy.Lines("""SELECT * FROM "Notes" """));
    }

    [Fact]
    public async Task ATableWithNoHistoryIsReadInFull()
    {
        var shop = new NinoxShop(isNinox4: true);
        shop.Orders.KeepsHistory = false;
        await shop.AddAsync("Orders", ("Name", "a"));
        await UpdateAsync(shop);
        await shop.AddAsync("Orders", ("Name", "b"));

        Assert.True((await UpdateAsync(shop)).Tables.Single(table => table.Name == "Orders").WasReadInFull);
        Assert.Equal(["a", "b"], Copy.Lines(Names));
    }

    [Fact]
    public async Task FormulasThatMayNotBeReadAreLeftOutWithANote()
    {
        var shop = new NinoxShop(isNinox4: false);
        shop.Orders.AddFormula("Twice", _ => 2).Insert(("Name", "a"));
        shop.Sandbox.AllowsScripts = false;

        Assert.Contains("Twice", Assert.Single((await UpdateAsync(shop)).Notes));
        Assert.Equal(["a"], Copy.Lines(Names));
    }

    [Fact]
    public async Task TwoRunsOnOneCopyCannotCollide()
    {
        var shop = new AirtableShop();
        using DbConnection other = Copy.Open();
        List<Exception> refusals = [];
        var second = MirrorListing.FromRows("probe", _ => ProbeAsync());

        await Copy.Mirror.UpdateAsync("test", [second], null, Ct);

        Assert.Equal(2, refusals.Count);
        Assert.All(refusals, error => Assert.Contains("Another run", Assert.IsType<MirrorException>(error).Message));
        await Copy.On(other).UpdateAsync("test", [], null, Ct);

        async IAsyncEnumerable<int> ProbeAsync()
        {
            refusals.Add(await Record.ExceptionAsync(() => Copy.On(other).UpdateAsync(shop.Tables, null, Ct)));
            refusals.Add(await Record.ExceptionAsync(() => Copy.Mirror.UpdateAsync(shop.Tables, null, Ct)));
            yield break;
        }
    }

    [Fact]
    public async Task ACopyRefusesAnotherSourceAndALaterFormat()
    {
        var shop = new AirtableShop();
        await UpdateAsync(shop);

        Assert.Contains("is a copy of Airtable", (await Assert.ThrowsAsync<MirrorException>(() => UpdateAsync(new QuickbaseShop()))).Message);
        Copy.Execute("UPDATE _vendors_mirror SET value = '2' WHERE name = 'format'");
        Assert.Contains("format 2", (await Assert.ThrowsAsync<MirrorException>(() => UpdateAsync(shop))).Message);
    }

    [Fact]
    public async Task WhatAUserAddsToTheDatabaseStaysAndWhatTheyDropComesBack()
    {
        var shop = new AirtableShop();
        await shop.AddAsync("Orders", ("Name", "a"), ("Amount", 5));
        Copy.Execute("""CREATE TABLE "Customers" (mine text); INSERT INTO "Customers" VALUES ('x')""");
        await UpdateAsync(shop, new() { Tables = ["orders"] });
        Copy.Execute("""ALTER TABLE "Orders" ADD COLUMN "Note" text; UPDATE "Orders" SET "Note" = 'y'; ALTER TABLE "Orders" DROP COLUMN "Amount" """);
        shop.AddField("Note");

        await UpdateAsync(shop);

        Assert.Equal(["x"], Copy.Lines("""SELECT * FROM "Customers" """));
        Assert.Empty(Copy.Lines("""SELECT * FROM "Customers_2" """));
        Assert.Equal(["y||5"], Copy.Lines("""SELECT "Note", "Note_2", "Amount" FROM "Orders" """));
    }
}
