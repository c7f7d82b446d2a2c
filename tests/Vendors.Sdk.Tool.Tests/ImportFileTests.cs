using System.IO.Compression;
using System.Text;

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
    [InlineData("", "empty")]
    public async Task AFileThatCouldBeMisreadWritesNothing(string text, string message)
    {
        Run run = await ImportAsync(text);

        Assert.Equal((1, 0), (run.Exit, Things.Count));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("Name\nCafé\u00A0Zoë\n", "Café\u00A0Zoë", "line 2 has a no-break space")]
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

    [Fact]
    public async Task AWorkbookGivesItsCellsValues()
    {
        byte[] book = Workbook(
            Text("Things in March"),
            string.Concat("Name Amount Due Share At Effort Notes".Split(' ').Select(Text)),
            Number("501", 4) + Number("1.234", 0) + Number("46085", 1) + Number("0.255", 2) + Number(
                "0.5625", 3) + Number("1.25", 5) + Number("123456789012", 0),
            Text("b") + """<c t="e"><v>#DIV/0!</v></c>""",
            Number("12345678901234567890", 0),
            Text("c") + "<c><f>1+1</f><v></v></c>");

        Run run = await ImportAsync(book, "--dry-run");

        Assert.Equal(
            """{"Name":"00501","Amount":1.234,"Due":"2026-03-04","Share":0.255,"Effort":"30:00:00","At":"13:30:00","Notes":"123456789012"}""",
            Assert.Single(run.Lines));
        Assert.Matches(
            "line 4: Amount: .* spreadsheet error.\\s+line 5: Name: .* over 15 digits.*\\s+line 6: Amount: .#NOT COMPUTED", run.Error);

        static string Text(string text) => $"""<c t="inlineStr"><is><t>{text}</t></is></c>""";
        static string Number(string value, int style) => $"""<c s="{style}"><v>{value}</v></c>""";
    }

    private static byte[] Workbook(params string[] rows)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml",
                $"""<workbook xmlns="{Main}" xmlns:r="{Links}"><sheets><sheet name="One" sheetId="1" r:id="a"/></sheets></workbook>""");
            Add("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
                <Relationship Id="a" Type="{Links}/worksheet" Target="one.xml"/><Relationship Id="b" Type="{Links}/styles" Target="styles.xml"/>
                </Relationships>
                """);
            Add("xl/styles.xml", $"""
                <styleSheet xmlns="{Main}"><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs>
                {string.Concat("0 14 10 21 164 46".Split(' ').Select(id => $"""<xf numFmtId="{id}" applyNumberFormat="1"/>"""))}</cellXfs></styleSheet>
                """);
            Add("xl/one.xml",
                $"""<worksheet xmlns="{Main}"><sheetData>{string.Concat(rows.Select(row => $"<row>{row}</row>"))}</sheetData></worksheet>""");

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }
}
