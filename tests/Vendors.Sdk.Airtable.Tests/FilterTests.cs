using CsCheck;
using static Vendors.Sdk.Tables.TableFilter;

namespace Vendors.Sdk.Airtable.Tests;

public class FilterTests : AirtableTest
{
    [Fact]
    public Task AnyTextFindsJustTheRecordsThatHoldIt()
    {
        Gen<string> texts =
            Joined(4, "\"", "'", "\\", "{", "}", ")", ",", "\n", "\0", "a", "A", "é", "É", "Σ", "ς", "İ", "😀", " ", "&", "TRUE()");
        return texts.Array[4].CheckAsync(60, async names =>
        {
            Table.Records.ToList().ForEach(record => Table.Delete(record.Id));
            Array.ForEach(names, name => Table.Insert(("Name", name)));
            string[] all = [.. names.Order(StringComparer.Ordinal)];

            Assert.Equal(
                all.Where(name => name.Equals(names[0], StringComparison.OrdinalIgnoreCase)), await FindAsync(Column("Name").Eq(names[0])));
            Assert.Equal(
                all.Where(name => !name.Contains(
                    names[1], StringComparison.OrdinalIgnoreCase)), await FindAsync(Column("Name").NotContains(names[1])));
        });
    }

    [Fact]
    public async Task BlankIsNotZero()
    {
        Table.AddField("Total", "number");
        Table.Insert(("Name", "blank"));
        Table.Insert(("Name", "zero"), ("Total", 0));

        Assert.Equal(["zero"], await FindAsync(Column("Total").Eq(0)));
        Assert.Equal(["zero"], await FindAsync(Column("Total").Lt(5)));
        Assert.Equal(["blank"], await FindAsync(Column("Total").IsBlank()));
        Assert.Equal(["blank"], await FindAsync(Column("Total").NotEq(0)));
        Assert.Equal(["blank", "zero"], await FindAsync(Raw("{Total}=0")));
        Assert.All(Sent, request => Assert.NotNull(request.Query("filterByFormula")));
    }

    [Fact]
    public async Task DatesMatchAndABlankOneDropsNothing()
    {
        var day = new DateOnly(2026, 5, 22);
        var instant = new DateTimeOffset(2026, 5, 22, 23, 30, 0, TimeSpan.FromHours(-5));
        Table.AddField("Due", "date");
        Table.AddField("At", "dateTime");
        Table.Insert(("Name", "blank"));
        Table.Insert(("Name", "due"), ("Due", day), ("At", instant));
        Table.Insert(("Name", "later"), ("Due", day.AddDays(1)), ("At", instant.AddMilliseconds(1)));

        Assert.Equal(["due"], await FindAsync(Column("Due").Eq(day)));
        Assert.Equal(["due"], await FindAsync(Column("At").Lte(instant)));
        Assert.Equal(["blank", "later"], await FindAsync(Column("At").NotEq(instant)));
        Assert.Equal(["blank", "later"], await FindAsync(Column("Due").Gt(day) | Column("Name").Eq("blank")));
        Assert.Empty(await FindAsync(Raw("{Due}='2026-05-22'")));
        Assert.All(Sent, request => Assert.NotNull(request.Query("filterByFormula")));
    }

    [Fact]
    public async Task AChoiceIsNotFoundInsideAnotherAndLinksGoById()
    {
        Table.AddField("Tags", "multipleSelects", ["Red", "Dark Red"]);
        Table.AddField("Parent", "multipleRecordLinks");
        string red = Table.Insert(("Name", "red"), ("Tags", (string[])["Red"]));
        Table.Insert(("Name", "dark"), ("Tags", (string[])["Dark Red"]), ("Parent", (string[])[red]));

        Assert.Equal(["dark"], await FindAsync(Column("Parent").Has(red)));
        Assert.Equal(1, await Tables.Delete("Orders").Where(Column("Tags").Has("red")).RunAsync(Ct));
        Assert.Equal("dark", Assert.Single(Table.Records)["Name"]);
    }

    [Fact]
    public async Task ALongFilterGoesByPostWithItsOffsetInTheBodyAndIsStillARead()
    {
        Seed(320);
        string[] wanted = [.. Enumerable.Range(0, 300).Select(i => $"n{i:000}")];
        AirtableBase readOnly = Connect(options => options.ReadOnly = true).Base(Sandbox.BaseId);

        Assert.Equal(wanted, await NamesAsync(readOnly.Query("Orders").Where(Column("Name").In(wanted))));

        Assert.All(Sent, request => Assert.EndsWith("/listRecords", request.Uri.PathAndQuery));
        Assert.Equal([false, true, true], Sent.Select(request => BodyOf(request)["offset"] is not null));
    }

    [Fact]
    public async Task AViewASortAndALimitAreSent()
    {
        Seed(9);
        string view = Table.AddView("Late", "{Name}>'n004'");

        Assert.Equal(["n007", "n008"], await NamesAsync(Tables.Query("Orders").View("late").SortByDescending("Name").Take(2)));
        Assert.Equal((view, "2"), (Sent[0].Query("view"), Sent[0].Query("maxRecords")));
    }

    [Fact]
    public void TheSandboxRefusesOrRunsAnyFormula()
    {
        Seed(1);
        Joined(9, "(", ")", ",", "\"", "'", "\\", "{Name}", "{", "1", "-", "=", "&", "IF(", "AND(", "LEFT(", "NOT(", "/", "0", " ")
            .Check(2000, formula => Assert.True(
                Record.Exception(() => (object)Table.Query(formula)) is null or ArgumentException { InnerException: not null }, formula));
    }

    private static Gen<string> Joined(int most, params string[] pieces) =>
        Gen.Int[0, pieces.Length - 1].Array[1, most].Select(picks => string.Concat(picks.Select(pick => pieces[pick])));

    private Task<string[]> FindAsync(TableFilter filter) => NamesAsync(Tables.Query("Orders").Where(filter));
}
