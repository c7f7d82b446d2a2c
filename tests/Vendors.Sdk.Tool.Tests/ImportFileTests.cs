using System.Text;
using CsCheck;

namespace Vendors.Sdk.Tool.Tests;

public class ImportFileTests : Bench
{
    private const string Clean = "Name,Amount,Due\nCafé Zoë,1234.5,2026-03-14\nO’Brien,-3,2026-04-03\n";
    private static readonly string[] Expected =
        ["""{"Name":"Café Zoë","Amount":1234.5,"Due":"2026-03-14"}""", """{"Name":"O’Brien","Amount":-3,"Due":"2026-04-03"}"""];

    static ImportFileTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public async Task AnyEncodingGivesTheSameRows(string name, bool marked) =>
        Assert.Equal(Expected, (await ImportAsync(Encoding.GetEncoding(name).GetBytes((marked ? "\uFEFF" : "") + Clean), "--dry-run"))
            .Succeeded().Lines);

    [Theory]
    [InlineData("windows-1251", "Москва")]
    [InlineData("windows-1250", "Wrocław")]
    [InlineData("macintosh", "Café")]
    [InlineData("ibm850", "Müller")]
    [InlineData("shift_jis", "東京都")]
    public async Task AnotherCodePageMustBeNamed(string name, string text)
    {
        byte[] file = Encoding.GetEncoding(name).GetBytes($"Name\n{text}\n");

        Assert.Contains("--encoding", (await ImportAsync(file)).Error);
        Assert.Equal(0, Things.Count);
        Assert.Equal(text, Values(await ImportAsync(file, "--dry-run", "--encoding", name), "Name"));
    }

    [Theory]
    [InlineData("Name;Amount;Due\r\nCafé Zoë;1.234,5 €;14.03.2026\r\n;;\r\n\r\nO’Brien;-3;03.04.2026")]
    [InlineData("sep=|\nName|Amount|Due\nCafé Zoë|1,234.5|3/14/2026\nO’Brien|(3)|4/3/2026\n\u001A")]
    [InlineData("Things, March\n\n NAME , amount\u00A0,8,,\n Café Zoë , \"1234.5\" ,2026-03-14,,\nO’Brien,-3,2026-04-03\n")]
    [InlineData("6\t7\t8\rCafé Zoë\t1234.5\t2026-03-14\r6\t7\t8\rO’Brien\t-3\t2026-04-03\r")]
    [InlineData("""
        {"Name":"Café Zoë","Amount":1234.5,"Due":"2026-03-14"}

        {"name":"O\u2019Brien","Amount":"-3","Due":"3 Apr 2026"}
        """)]
    public async Task AFileAsPeopleSaveItGivesTheSameRows(string text) =>
        Assert.Equal(Expected, (await ImportAsync(text, "--dry-run")).Succeeded().Lines);

    [Theory]
    [InlineData("Name,Amuont\na,1\n", "did you mean 'Amount'")]
    [InlineData("Name,Amount,amount\na,1,2\n", "--ignore \"#3\"")]
    [InlineData("Name,,Amount\na,,1\nb,x,2\n", "line 3 has 'x'")]
    [InlineData("Name,Notes\na,ok\nb,\"never closed\nc,lost\n", "Line 3 has a quote")]
    [InlineData("a,b\n1,2\n", "no header that names a column")]
    [InlineData("[{\"Name\":\"a\"}]", "JSON array")]
    [InlineData("PK\u0003\u0004 cut short", "not a workbook")]
    [InlineData("<html><table><tr><td>Name</td></tr></table>", "HTML or XML")]
    [InlineData("", "empty")]
    public async Task AFileThatCouldBeMisreadWritesNothing(string text, string message)
    {
        Run run = await ImportAsync(text);

        Assert.Equal((1, 0), (run.Exit, Things.Count));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("Name\nCafé\u00A0Zoë\n", "Café\u00A0Zoë", "line 2 has a no-break space")]
    [InlineData("Name,Amount\na,\"15,000\"\nb,\"12,50\"\n", "a|b", "line 3 has '12,50', so '15,000' on line 2 is read as 15.")]
    [InlineData("Name,Due\na,03/04/2026\nb,13/04/2026\n", "a|b", "line 3 has '13/04/2026', so '03/04/2026' on line 2 is read as 2026-04-03")]
    [InlineData("Name\n1.23457E+15\n", "1.23457E+15", "a spreadsheet cut short")]
    [InlineData("# March\n{\"Name\":\"a\"}\n", "a", "line 1: The line is not one valid JSON object")]
    public async Task WhatIsDoubtfulIsSaid(string text, string name, string message)
    {
        Run run = await ImportAsync(text, "--dry-run");

        Assert.Equal(name, Values(run, "Name"));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public async Task HeadersMatchByAliasOrMapAndOthersCanBeIgnored()
    {
        File.WriteAllText(PathOf("aliases.json"), $$"""{ "tables": { "things": { "id": "{{Things.Id}}", "fields": { "price": 7 } } } }""");
        Variables["QUICKBASE_SCHEMA_FILE"] = PathOf("aliases.json");

        Run run = (await ImportAsync("Title,Price,Extra,Double\na,2,x,9\n", "--map", "title=Name", "--ignore", "Extra")).Succeeded();

        Assert.Equal(("a", 2m), (Things.Records[0].Get<string>(6), Things.Records[0].Get<decimal>(7)));
        Assert.Contains("Skipping what cannot be written: Double.", run.Error);
    }

    [Theory]
    [InlineData("{\"Name\":\"a\"}\n{\"Name\":\"", "x", 9_000_000, "Line 2 has over 8,000,000 characters")]
    [InlineData("Name,Notes\na,b\nc,", "x", 4_100_000, "Line 3 has a cell of over 4,000,000 characters")]
    [InlineData("Name,Notes\na,b\nc", ",", 100_000, "Line 3 has over 16,384 cells")]
    [InlineData("", "x", 4_100_000, "Line 1 has a cell of over 4,000,000 characters")]
    public async Task WhatPassesALimitIsRefusedByName(string start, string filler, int count, string message)
    {
        Run run = await ImportAsync(start + new string(filler[0], count));

        Assert.Equal((1, 0), (run.Exit, Things.Count));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void LinesAreSplitAsTheFrameworkSplitsThem() => Gen.String[Gen.Char["a\r\n "], 0, 12].Sample(
        text =>
        {
            using var reader = new StringReader(text);
            string[] expected = [.. Enumerable.Repeat(reader, 13).Select(lines => lines.ReadLine()).TakeWhile(line => line is not null)];
            Assert.Equal(expected, TextFile.ReadLines(new StringReader(text)));
        },
        seed: "0000000000aa",
        iter: 300);

    [Fact]
    public async Task AnInterruptStopsAnyPassOverTheFile()
    {
        using var stop = new CancellationTokenSource();
        File.WriteAllLines(PathOf("long.csv"), ["Name", .. Enumerable.Repeat("a", 100_000)]);
        await using Stream file = await InputFile.OpenAsync(PathOf("long.csv"), null, stop.Token);
        using var progress = new Progress(new Terminal(Stream.Null, Stream.Null, TextWriter.Null, Variables), "Reading");
        RowSource source = RowSource.Open(file, new(null, null, null), new(name => name == "Name", null), progress);

        await stop.CancelAsync();

        Assert.Throws<OperationCanceledException>(() => source.Rows.Count());
    }
}
