using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Tool.Tests;

public class ImportReportTests : Bench
{
    [Theory]
    [InlineData("A,100|B,200|Subtotal,300|C,400|D,500|Subtotal,900|Grand Total,1200", "A|B|C|D")]
    [InlineData("A,1|North Total,1|B,2|C,3|Total for South,5|Totals (2 groups),6", "A|B|C")]
    [InlineData("A,1|B,2|Zwischensumme,3|C,4|Total général,7", "A|B|C")]
    [InlineData("A,1.4|B,1.4|TOTAL:,3", "A|B")]
    [InlineData("Grand Total,3|A,1|B,2", "A|B")]
    [InlineData("A,1.4|B,1.4|Total amount,3", "A|B")]
    [InlineData("A,1|Count,3|Total,4|Average,2|Count,2|B,5", "A|Count|B")]
    [InlineData("A,1|B,2|,3", "A|B")]
    [InlineData("A,1|Page 1 of 2,|B,2|2 records,|Generated on 4 March 2026,|End of report,", "A|B")]
    [InlineData("A,1|B,2|C,3|Total Wine,9|Printed circuits,|Summer,15", "A|B|C|Total Wine|Printed circuits|Summer")]
    public async Task TotalsAndFootersAreNoRecords(string rows, string kept) =>
        Assert.Equal(kept, Values(await ImportAsync($"Name,Amount\n{rows.Replace('|', '\n')}", "--dry-run"), "Name"));

    [Theory]
    [InlineData("Name,Amount\na,1\na,2\n", "csv")]
    [InlineData("Name,Amount,Notes\na,1,x\nb,1,5,\nc,2,5,\n", "csv")]
    [InlineData("Name,Amount\na,1\nPage 1 of 1,\n", "csv")]
    [InlineData("{\"Amount\":1,\"Name\":\"a\"}\n{\"Name\":\"a\",\"Amount\":2}", "jsonl")]
    public async Task AnUncorrectedRejectStaysRejected(string text, string extension)
    {
        await ImportAsync(text, "--merge-on", "Name");

        Run again = await ImportAsync(File.ReadAllBytes(PathOf($"in.rejected.{extension}")), "--merge-on", "Name");
        Run third = await ImportAsync(File.ReadAllBytes(PathOf($"in.rejected-2.{extension}")), "--merge-on", "Name");

        Assert.Equal((3, 3), (again.Exit, third.Exit));
        Assert.Equal(1m, Assert.Single(Things.Records).Get<decimal>(7));
    }

    [Fact]
    public async Task EveryRowWhoseReasonIsClearedIsARecord()
    {
        string rejects = $"Name,Amount,{RejectsFile.ReasonHeader}\nTotal,5,\nRun on Empty,,\nTotal Gym,5,\n";

        Assert.Equal("Total|Run on Empty|Total Gym", Values(await ImportAsync(rejects, "--dry-run"), "Name"));
    }

    [Theory]
    [InlineData("Name\na\nb\nc\n", "Reading: 2 of 4 rows")]
    [InlineData("Name\ra\rb\rc", "Reading: 2 of 4 rows")]
    [InlineData("{\"Name\":\"a\"}\n{\"Name\":\"b\"}", "Reading, pass 2: 1 of 2 rows")]
    [InlineData(null, "Reading, pass 2: 2 of 4 rows")]
    public void ReadingHasATotalAndTheTimeLeftFromItsFirstRow(string? text, string shown)
    {
        var clock = new FakeTimeProvider();
        using var error = new StringWriter();
        using var file = new MemoryStream(
            text is null ? new Workbook().Row("Name").Row("a").Row("b").Row("c").ToBytes() : Terminal.Utf8.GetBytes(text));
        using var progress = new Progress(new Terminal(Stream.Null, Stream.Null, error, Variables) { Clock = clock }, "Reading");

        _ = RowSource.Open(file, new(null, null, null, Ct), new HeaderFinder(name => name == "Name", null), progress).Rows.First();
        clock.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal($"{shown}, about 1 s left", error.ToString().Trim());
    }

    [Fact]
    public async Task ProgressHasATotalAndTheTimeLeftAfterOneSecond()
    {
        var clock = new FakeTimeProvider();
        using var error = new StringWriter();
        File.WriteAllLines(PathOf("many.csv"), ["Name", .. Enumerable.Range(1, 1500).Select(line => $"line {line}")]);
        TeamDesk.BeforeRequest = _ => clock.Advance(TimeSpan.FromSeconds(Thing.Count == 500 ? 1 : 0));

        var terminal = new Terminal(Stream.Null, Stream.Null, error, Variables) { Clock = clock };
        await Cli.RunAsync(["teamdesk", "import", "Thing", PathOf("many.csv")], terminal, Ct);

        Assert.StartsWith("Importing: 500 of 1,500 rows, about 2 s left", error.ToString());
    }
}
