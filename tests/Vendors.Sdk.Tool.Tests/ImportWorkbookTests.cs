using CsCheck;

namespace Vendors.Sdk.Tool.Tests;

public class ImportWorkbookTests : Bench
{
    [Fact]
    public async Task AWorkbookGivesItsCellsValues()
    {
        var book = new Workbook();
        book.Row("Things in March").Row("Name", "Amount", "Due", "Share", "At", "Effort", "Notes")
            .Row(
                book.Number("501", "00000"), book.Number("1.234", "0.0"), book.Number("46085", "d/m/yy"), book.Number("0.255", "0%"),
                book.Number("0.5625", "h:mm"), book.Number("1.25", "[h]:mm:ss"), book.Number("123456789012"))
            .Row("b", """<c t="e"><v>#DIV/0!</v></c>""")
            .Row(book.Number("12345678901234567890"))
            .Row("c", "<c><f>1+1</f><v></v></c>");

        Run run = await PreviewAsync(book);

        Assert.Equal(
            """{"Name":"00501","Amount":1.234,"Due":"2026-03-04","Share":0.255,"Effort":"30:00:00","At":"13:30:00","Notes":"123456789012"}""",
            Assert.Single(run.Lines));
        Assert.Matches(
            "line 4: Amount: .* spreadsheet error.\\s+line 5: Name: .* over 15 digits.*\\s+line 6: Amount: .#NOT COMPUTED", run.Error);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public async Task DatesCountFrom1904InEitherSpelling(string flag)
    {
        var book = new Workbook { Properties = $"""<workbookPr date1904="{flag}"/>""" };
        book.Row("Due", "At").Row(book.Number("44633", "yyyy-mm-dd"), book.Number("0.5", "h:mm"));

        Assert.Equal("""{"Due":"2026-03-14","At":"12:00:00"}""", Assert.Single((await PreviewAsync(book)).Lines));
    }

    [Theory]
    [InlineData(true, "xl/", "one.xml")]
    [InlineData(false, "xl/", "/xl/one.xml")]
    [InlineData(false, "xl/", "../xl/./one.xml")]
    [InlineData(false, "book/", "one.xml")]
    [InlineData(false, "", "one.xml")]
    public async Task AnyLayoutOfThePackageReads(bool isStrict, string folder, string target)
    {
        var book = new Workbook { IsStrict = isStrict, Folder = folder, SheetTarget = target };
        book.Row("Name", "Due").Row("a", book.Number("46085", "yyyy-mm-dd")).Row("b", """<c t="d"><v>2026-03-05</v></c>""")
            .Row("c", "<c><f>TODAY()</f></c>");

        Run run = await PreviewAsync(book);

        Assert.Equal((3, "2026-03-04|2026-03-05"), (run.Exit, Values(run, "Due")));
    }

    [Fact]
    public async Task AMergedCellGivesItsValueToEachRow()
    {
        var book = new Workbook { AfterRows = Workbook.Merges("A1:A2", "B1:C1", "B3:B5", "A5:A6", "A7:C7") };
        book.Row("Name", "Details").Row("", "Notes", "Amount")
            .Row("a", "shared", book.Number("1")).Row("b", "hidden").Row("tall").Row("").Row("A banner");

        Run run = await PreviewAsync(book);

        Assert.Equal(("a|b|tall", "shared|shared|shared"), (Values(run, "Name"), Values(run, "Notes")));
        Assert.Contains("line 7: Amount is covered by a merged cell", run.Error);
    }

    [Fact]
    public async Task TheLowerHalfOfAHeaderIsNoRecord()
    {
        Run run = await PreviewAsync(new Workbook { AfterRows = Workbook.Merges("A1:A2") }.Row("Name", "Notes").Row("", "(optional)").Row("a", "b"));

        Assert.Equal((3, "a"), (run.Exit, Values(run, "Name")));
    }

    [Theory]
    [InlineData("""<calcPr fullCalcOnLoad="1"/>""", "b")]
    [InlineData("<calcPr/>", "a|b")]
    public async Task AZeroThatAwaitsCalculationIsNoResult(string calculation, string kept)
    {
        Workbook book = new Workbook { Calculation = calculation }
            .Row("Name", "Amount").Row("a", "<c><f>1-1</f><v>0</v></c>").Row("b", "<c><f>1+1</f><v>2</v></c>");

        Assert.Equal(kept, Values(await PreviewAsync(book), "Name"));
    }

    [Theory]
    [InlineData("\"INV-\"@", "INV-42")]
    [InlineData("0.00;-0.00;\"-\";_(@_)", "42")]
    public async Task ATextIsTakenAsItsFormatShowsIt(string format, string shown)
    {
        var book = new Workbook();
        book.Row("Name").Row(book.Number("42", format).Replace("<c ", "<c t=\"str\" "));

        Assert.Equal(shown, Values(await PreviewAsync(book), "Name"));
    }

    [Fact]
    public async Task EachCellOfAnArrayFormulaMayBeAPlaceholder()
    {
        Workbook book = new Workbook { Calculation = """<calcPr fullCalcOnLoad="1"/>""" }.Row("Name", "Amount")
            .Row("a", """<c><f t="array" ref="B2:B3">C2:C3*2</f><v>0</v></c>""").Row("b", "<c><v>0</v></c>").Row("c", "<c><v>0</v></c>");

        Assert.Equal("c", Values(await PreviewAsync(book), "Name"));
    }

    [Theory]
    [InlineData("42", "\"INV-\"0000", "INV-0042")]
    [InlineData("1.1", "0.00", "1.10")]
    [InlineData("2134", "[<=99999]00000;00000\\-0000", "02134")]
    [InlineData("2125550100", "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", "(212) 555-0100")]
    [InlineData("46085", "mmm\\-yy", "Mar-26")]
    public async Task TextIsWhatTheSheetShows(string value, string format, string shown)
    {
        var book = new Workbook();

        Assert.Equal(shown, Values(await PreviewAsync(book.Row("Name").Row(book.Number(value, format))), "Name"));
    }

    [Theory]
    [InlineData("[$€-407]#,##0.00", "[$$-409]#,##0.00", 1)]
    [InlineData("0 \"kg\"", "0 \"lb\"", 1)]
    [InlineData("\"$\"#,##0", "_(\"$\"* #,##0.00_);_(\"$\"* \\(#,##0.00\\)", 0)]
    [InlineData("0,\"K\"", "0,,\"M\"", 0)]
    public async Task FormatsOfDifferentCurrenciesStopTheImport(string first, string second, int exit)
    {
        var book = new Workbook();

        Run run = await PreviewAsync(book.Row("Amount").Row(book.Number("100", first)).Row(book.Number("100", second)));

        Assert.Equal((exit, exit == 1), (run.Exit, run.Error.Contains("mixes currencies")));
    }

    [Fact]
    public async Task ALinkGivesItsAddressToAUrlColumnAndItsTextToOthers()
    {
        Things.AddField("Site", "url", 18);
        Workbook book = new Workbook { AfterRows = """<hyperlinks><hyperlink ref="A2:B2" r:id="link"/></hyperlinks>""" }
            .Row("Name", "Site").Row("Open", "Open")
            .Row("b", """<c t="str"><f>HYPERLINK("https://example.com/b","Go")</f><v>Go</v></c>""")
            .Row("c", """<c t="str"><f>HYPERLINK(A1,"Go")</f><v>Go</v></c>""");

        Run run = await PreviewAsync(book);

        Assert.Equal(("Open|b", "https://example.com/doc/17|https://example.com/b"), (Values(run, "Name"), Values(run, "Site")));
        Assert.Contains("In 'Name', line 2 has a link.", run.Error);
    }

    [Theory]
    [InlineData("""<c r="XFD1048576" s="0"/>""")]
    [InlineData("""<c r="XFD1048576" t="inlineStr"><is><t> </t></is></c>""")]
    public async Task ABlankCellFarAwayAddsNothing(string cell)
    {
        Workbook book = new Workbook().Row("Name").Row("a").Raw($"""<row r="1048576">{cell}</row>""");

        Assert.Equal("a", Values((await PreviewAsync(book)).Succeeded(), "Name"));
    }

    [Fact]
    public async Task ACellPastTheLimitIsRefused() => Assert.Contains(
        "Row 2 of sheet 'One' has a cell of over 4,000,000", (await PreviewAsync(new Workbook().Row("Name").Row(new string('x', 4_000_001)))).Error);

    [Fact]
    public async Task AnOldWorkbookReads()
    {
        byte[] book = OldWorkbook.Of(
            [["Name", "Amount", "Due"], ["Zoë", 1.5, new DateTime(2026, 3, 4)], ["b", 2.0], ["c", (byte)0x2A]], merged: (1, 2, 2));

        Run run = await ImportAsync(book, "--dry-run");

        Assert.Equal(["""{"Name":"Zoë","Amount":1.5,"Due":"2026-03-04"}""", """{"Name":"b","Amount":2,"Due":"2026-03-04"}"""], run.Lines);
        Assert.Contains("line 4: Amount: '#N/A' is a spreadsheet error", run.Error);
    }

    [Fact]
    public async Task AnOpenDocumentFileIsNamed() =>
        Assert.Contains("(.ods). Save it as .xlsx", (await ImportAsync(Workbook.Zip(("META-INF/manifest.xml", "<manifest/>")))).Error);

    [Fact]
    public async Task ItsRejectsAreRejectedAgainUntilTheyAreCorrected()
    {
        var book = new Workbook();
        book.Row("Name", "Amount", "Notes").Row("ok", book.Number("1"), "x")
            .Row(book.Number("42", "\"INV-\"0000"), book.Number("5"), """<c t="e"><v>#N/A</v></c>""")
            .Row("uncomputed", book.Number("5"), "<c><f>A2</f><v></v></c>")
            .Row("Total", book.Number("11"));
        await PreviewAsync(book);
        string rejects = File.ReadAllText(PathOf("in.rejected.csv"));

        Run again = await ImportAsync(rejects, "--dry-run");
        Run respelt = await ImportAsync(rejects.Replace(",5,", ",5.00,").Replace(",11,", ",11.00,"), "--dry-run");
        Run corrected = await ImportAsync(rejects.Replace(",#N/A", ",found"), "--dry-run");

        Assert.Equal((3, "", 3, ""), (again.Exit, again.Output, respelt.Exit, respelt.Output));
        Assert.Equal("INV-0042", Values(corrected, "Name"));
    }

    [Fact]
    public void EveryReferenceReadsBack() => Gen.Select(Gen.Int[0, 16_383], Gen.Long[1, 1_048_576]).Sample(
        (column, row) => Assert.Equal(new SheetRange(1, 0, row, column), SheetRange.Parse($"A1:{Letters(column)}{row}")),
        seed: "0000000000aa",
        iter: 300);

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    private Task<Run> PreviewAsync(Workbook book) => ImportAsync(book.ToBytes(), "--dry-run");
}
