using CsCheck;

namespace Vendors.Sdk.Tool.Tests;

public class ExportTests : Bench
{
    private static readonly string[] Texts =
        ["=1+1", "'=1+1", "''@x", "'tis", "'", "-5", "'-5", "+44 20", " =padded ", "\ttab", "a,b;c",
            "\"q\"", "two\r\nlines", "007", "=\"007\"", "Größe 😀", " "];

    public static TheoryData<string, string> Listings =>
    [
        .. AbcListings.All.Select(listing => ("abc", listing.Name)),
        .. BrexListings.All.Select(listing => ("brex", listing.Name)),
        .. RilletListings.All.Select(listing => ("rillet", listing.Name)),
    ];

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.tsv")]
    [InlineData("out.jsonl")]
    public async Task ExportThenImportGivesTheSameValues(string name)
    {
        (DateOnly due, DateTimeOffset seen) = (new(2026, 3, 4), new(2026, 3, 4, 23, 30, 0, TimeSpan.FromHours(-6)));
        foreach ((int index, string text) in Texts.Index())
        {
            (decimal amount, TimeSpan effort) = (index % 2 == 0 ? 1.234m : -987.654m, TimeSpan.FromMinutes(index * 200 - 90));
            Things.Insert(
                (6, $"n{index}"), (7, amount), (8, due), (9, 0.01234m), (10, seen), (11, effort),
                (12, new TimeOnly(13, 30)), (13, index % 2 == 0),
                (14, Quickbase.Owner), (15, (string[])["Red", "Salt, fine"]), (16, text));
            Thing.Insert(
                ("Name", $"n{index}"), ("Amount", amount), ("Due", due), ("Seen", seen), ("Effort", effort), ("At", new TimeOnly(13, 30)),
                ("Paid", index % 2 == 0), ("Owner", "ann@example.com"), ("Notes", text));
        }

        Things.Insert((6, "blank"));
        Thing.Insert(("Name", "blank"), ("Paid", false));

        foreach ((string vendor, string from, string to) in new[] { ("quickbase", "Things", "Copies"), ("teamdesk", "Thing", "Copy") })
        {
            (await RunAsync(vendor, "export", from, "-o", PathOf(name))).Succeeded();
            (await RunAsync(vendor, "import", to, PathOf(name))).Succeeded();
        }

        Assert.Equal(Things.Records.SelectMany(Cells), Copies.Records.SelectMany(Cells));
        Assert.Equal(
            Thing.Records.SelectMany(record => Thing.Columns.Skip(3).Select(column => record[column.Name])),
            Copy.Records.SelectMany(record => Copy.Columns.Skip(3).Select(column => record[column.Name])));

        static IEnumerable<object> Cells(Testing.QuickbaseSandboxRecord record) => Enumerable.Range(6, 12).Select(id => record[id]);
    }

    [Fact]
    public void RemovingTheGuardIsExact() => Gen.String[Gen.Char["'=+-@ \t\n1.a"], 0, 6].Check(2000, text =>
        Assert.Equal(text, FormulaGuard.Remove(FormulaGuard.Add(text))));

    [Fact]
    public async Task FormulasAreGuardedAndNegativeNumbersAreNot()
    {
        Things.Insert((6, "=1+1"), (7, -5.5m), (9, -0.25m), (16, "-x"));

        Run run = await RunAsync("quickbase", "export", Things.Id, "--select", "name, 7,Share", "--select", "Notes");

        Assert.Equal("Name,Amount,Share,Notes\n'=1+1,-5.5,-25%,'-x\n", run.Output);
    }

    [Fact]
    public async Task FieldsWithOneLabelAreToldApart()
    {
        Things.AddField("notes ", id: 20);
        Things.Insert((6, "a"), (16, "first"), (20, "second"));
        string exported = (await RunAsync("quickbase", "export", Things.Id, "--select", "16,20")).Succeeded().Output;

        (await ImportAsync(exported)).Succeeded();

        Assert.StartsWith("Notes [16],", exported);
        Assert.Equal(("first", "second"), (Things.Find(2).Get<string>(16), Things.Find(2).Get<string>(20)));
    }

    [Theory]
    [InlineData("quickbase Projects", "Name", "Name=O'Brien annex", "O'Brien annex")]
    [InlineData("quickbase Projects", "Name", "Name==O'Brien annex", "O'Brien annex")]
    [InlineData("quickbase Projects", "Name", "Name = \"O'Brien annex\"", "O'Brien annex")]
    [InlineData("quickbase Projects", "Name", "Name='Salem OR Bend'", "Salem OR Bend")]
    [InlineData("quickbase Projects", "Name", "% Done>=100%", "O'Brien annex|Salem OR Bend")]
    [InlineData("quickbase bqw3ryzab", "Name", "{7.LT.'2000'}", "Alpha")]
    [InlineData("teamdesk Invoice", "Number", "due<2026-02-01", "INV-1001")]
    [InlineData("teamdesk Invoice", "Number", "[Amount] > 1500", "INV-1006")]
    [InlineData("brex expenses", "billing_amount.amount", "merchant.raw_descriptor~corner", "12.50")]
    public async Task WhereChoosesTheRows(string source, string column, string where, string expected)
    {
        string[] words = source.Split(' ');

        Run run = await Run.SandboxAsync(words[0], "export", words[1], "--where", where, "--select", column, "--format", "jsonl");

        Assert.Equal(expected, Values(run.Succeeded(), column));
    }

    [Theory]
    [MemberData(nameof(Listings))]
    public async Task EachListingExports(string vendor, string listing)
    {
        string[] scope = listing == "branches" ? ["--state", "IL"] : [];

        Run run = await Run.SandboxAsync([vendor, "export", listing, .. scope]);

        Assert.EndsWith(",additional_properties", run.Succeeded().Lines[0]);
    }

    [Theory]
    [InlineData(true, 130)]
    [InlineData(false, 1)]
    public async Task AStoppedExportLeavesTheOldFileAlone(bool interrupted, int exit)
    {
        using var stop = new CancellationTokenSource();
        File.WriteAllText(PathOf("out.csv"), "old");
        Quickbase.MaxPageRecords = 1;
        Array.ForEach(["a", "b", "c"], name => Things.Insert((6, name)));
        Quickbase.BeforeRequest = request =>
        {
            if (request.Number == 3 && interrupted)
            {
                stop.Cancel();
            }
            else if (request.Number == 3)
            {
                Quickbase.Revoke(Variables["QUICKBASE_USER_TOKEN"]);
            }
        };

        Run run = await Run.OfAsync(["quickbase", "export", Things.Id, "-o", PathOf("out.csv")], Variables, cancellationToken: stop.Token);

        Assert.Equal((exit, "old"), (run.Exit, File.ReadAllText(Assert.Single(Directory.GetFiles(Folder)))));
    }

    [Theory]
    [InlineData("Seen=2026-03-04", "start|end")]
    [InlineData("Seen!=2026-03-04", "next|never")]
    [InlineData("Seen=2026-03-04T00:00:00Z", "start")]
    public async Task ADateEqualsEveryTimeOfItsDay(string where, string found)
    {
        (await ImportAsync("Name,Seen\nstart,2026-03-04T00:00Z\nend,2026-03-04T23:59Z\nnext,2026-03-05T00:00Z\nnever,\n")).Succeeded();

        Run run = await RunAsync("quickbase", "export", Things.Id, "--select", "Name", "--where", where);

        Assert.Equal(found, string.Join('|', run.Succeeded().Lines.Skip(1)));
    }
}
