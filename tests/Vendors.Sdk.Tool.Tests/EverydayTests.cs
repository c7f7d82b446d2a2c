using System.IO.Compression;
using System.Text;

namespace Vendors.Sdk.Tool.Tests;

public class EverydayTests : Bench
{
    [Theory]
    [InlineData("airtable", "Sandbox", "Orders", "Number=A-1003")]
    [InlineData("ninox", "Team id", "Orders", "Number=A-3")]
    [InlineData("ninox4", "Name", "Orders", "Number=A-3")]
    [InlineData("quickbase", "bqw3ryzaa,Project Tracker", "Projects", "Name=Bridge survey")]
    [InlineData("ragic", "sales,", "Orders", "Number=A-2")]
    [InlineData("teamdesk", "Id,Name", "Invoice", "Number=INV-1003")]
    public async Task EveryVendorListsDescribesAndDeletes(string vendor, string app, string table, string where)
    {
        Run apps = (await Run.SandboxAsync(vendor, "apps")).Succeeded();

        Assert.True(apps.Lines.Length > 1 && apps.Output.Contains(app), apps.Output);
        Assert.Contains(table, (await Run.SandboxAsync(vendor, "tables")).Succeeded().Output);
        Assert.Contains($",{where.Split('=')[0]},", (await Run.SandboxAsync(vendor, "describe", table)).Succeeded().Output);
        Assert.Matches(
            @"Found 1 row to delete.*\s+Deleted 1 row", (await Run.SandboxAsync(vendor, "delete", table, "--where", where, "-y")).Succeeded().Error);
    }

    [Theory]
    [InlineData("airtable", "Orders", "Open", "Number", "A-1003")]
    [InlineData("quickbase", "Projects", "active projects", "Name", "Bridge survey")]
    [InlineData("teamdesk", "Invoice", "Unpaid", "Number", "INV-1003")]
    public async Task AReportOrViewIsListedAndRunsByName(string vendor, string table, string name, string column, string first)
    {
        Run listed = (await Run.SandboxAsync(vendor, "view", table)).Succeeded();
        Run rows = (await Run.SandboxAsync(vendor, "report", table, name, "--select", column)).Succeeded();

        Assert.Contains(name, listed.Output, StringComparison.OrdinalIgnoreCase);
        Assert.Equal([column, first], rows.Lines[..2]);
    }

    [Fact]
    public async Task AVendorThatRunsNoViewSaysSo() =>
        Assert.Contains("cannot run a saved view", (await Run.SandboxAsync("ninox", "report", "Orders", "All")).Error);

    [Theory]
    [InlineData("y\n", 0, "c", "--where", "Amount<3")]
    [InlineData("", 1, "a|b|c", "--where", "Amount<3")]
    [InlineData("y\n", 0, "a|b|c", "--where", "Amount<3", "--dry-run")]
    [InlineData("y\n", 1, "a|b|c")]
    [InlineData("y\n", 1, "a|b|c", "--all", "--where", "Amount<3")]
    [InlineData("", 0, "", "--all", "--yes")]
    public async Task ADeleteNeedsAFilterAndAYes(string answer, int exit, string left, params string[] flags)
    {
        await ImportAsync("Name,Amount\na,1\nb,2\nc,3\n");

        Run run = await Run.OfAsync(["quickbase", "delete", "Things", .. flags], Variables, Encoding.UTF8.GetBytes(answer), Ct);

        Assert.Equal((exit, left), (run.Exit, string.Join('|', Things.Records.Select(record => record.Get<string>(6)))));
    }

    [Fact]
    public async Task AWorkbookKeepsTextAsTextAndImportsAgain()
    {
        const string Columns = "Name,Amount,Due,Share,Seen,Effort,At,Paid,Tags,Notes";
        (await ImportAsync("""
            {"Name":"007","Amount":1.234,"Due":"2026-03-04","Share":0.12345,"Seen":"2026-03-04T10:00:00Z","Effort":"26:30:01","At":"13:30:07","Paid":true,"Tags":["Red"],"Notes":"=1+1"}
            {"Name":"1E5","Amount":1234567890123456,"Due":"1850-01-01","Effort":"-1:00:00","At":"00:00:00","Notes":"a\u001Bb\r\n_x0041_"}
            """)).Succeeded();

        (await RunAsync("quickbase", "export", "Things", "--select", Columns, "-o", PathOf("out.xlsx"))).Succeeded();
        (await RunAsync("quickbase", "import", "Copies", PathOf("out.xlsx"))).Succeeded();

        Assert.Equal(
            (await RunAsync("quickbase", "export", "Things", "--select", Columns)).Output,
            (await RunAsync("quickbase", "export", "Copies", "--select", Columns)).Output);
        using ZipArchive book = ZipFile.OpenRead(PathOf("out.xlsx"));
        using var sheet = new StreamReader(book.Entries.Single(entry => entry.FullName.Contains("worksheets/")).Open());
        Assert.Matches(">007</t>.*<v>46085</v>.*>=1\\+1</t>", await sheet.ReadToEndAsync(Ct));
    }

    [Fact]
    public async Task OnAScreenAListingIsATable()
    {
        Things.Insert((6, "[red]a\u001B[2J"));
        using var output = new MemoryStream();
        var terminal = new Terminal(Stream.Null, output, TextWriter.Null, Variables) { OutputIsScreen = true };

        await Cli.RunAsync(["quickbase", "export", "Things", "--select", "Name,Paid"], terminal, Ct);

        Assert.Matches(@"[│|] \[red\]a \[2J [│|] false [│|]", Encoding.UTF8.GetString(output.ToArray()));
    }

    [Theory]
    [InlineData("quikbase export Projects", "quickbase")]
    [InlineData("quickbase exprot Projects", "export")]
    [InlineData("quickbase export Projects --selct Name", "--select")]
    [InlineData("quickbase export --sandbx", "--sandbox")]
    [InlineData("quickbase import --dryrun Projects a.csv", "--dry-run")]
    [InlineData("brex export expences", "expenses")]
    public async Task AMistypedWordGetsASuggestion(string line, string meant)
    {
        Run run = await RunAsync(line.Split(' '));

        Assert.Equal(2, run.Exit);
        Assert.Contains($"Did you mean '{meant}'?", run.Error);
    }

    [Theory]
    [InlineData("help", "--help")]
    [InlineData("quickbase help", "quickbase --help")]
    [InlineData("help teamdesk import", "teamdesk import --help")]
    public async Task HelpIsACommand(string line, string same) =>
        Assert.Equal((await RunAsync(same.Split(' '))).Output, (await RunAsync(line.Split(' '))).Succeeded().Output);
}
