using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Airtable.Tests;

public class CellTests : AirtableTest
{
    [Fact]
    public async Task EveryWritableTypeComesBackAsItWentAndCanBeCleared()
    {
        string ada = Sandbox.AddUser("ada@example.com", "Ada");
        var user = new TableUser { Id = ada, Email = "ada@example.com", Name = "Ada" };
        RecordId linked = Table.Insert(("Name", "other"));
        (string Type, object Value)[] cells =
        [
            ("singleLineText", "a \"b\" \\ 😀"), ("email", "a@example.com"), ("url", "https://example.com/?a=b"), ("phoneNumber", "+1 555"),
            ("multilineText", "a\nb"), ("richText", "**a**"), ("number", -0.000001234m), ("percent", 0.123m),
            ("currency", 1234567890123.45m),
            ("duration", new TimeSpan(1, 2, 3, 4, 567)), ("rating", 4m), ("checkbox", true), ("date", new DateOnly(2026, 11, 10)),
            ("dateTime", new DateTimeOffset(2026, 3, 4, 23, 30, 1, 250, TimeSpan.FromHours(-5))), ("singleSelect", "B"),
            ("multipleSelects", (string[])["B", "A"]), ("singleCollaborator", user), ("multipleCollaborators", (TableUser[])[user]),
            ("multipleRecordLinks", (RecordId[])[linked]), ("barcode", "0123"),
        ];
        Array.ForEach(cells, cell => Table.AddField(cell.Type, cell.Type, ["A", "B"]));

        RecordId id =
            (await Tables.Create("Orders").Row([.. cells.Select(cell => ((TableColumnRef)cell.Type, cell.Value))]).RunAsync(Ct)).Ids[0];
        TableRecord read = await Tables.Query("Orders").Ids(id).FirstOrDefaultAsync(Ct);
        Assert.All(cells, cell => Assert.Equal(cell.Value, read[cell.Type]));

        await Tables.Update("Orders").Row(id, [.. cells.Select(cell => ((TableColumnRef)cell.Type, (object)null))]).RunAsync(Ct);
        read = await Tables.Query("Orders").Ids(id).FirstOrDefaultAsync(Ct);
        Assert.Equal("{}", read.RawJson.GetProperty("fields").GetRawText());
        Assert.All(cells, cell => Assert.True(read[cell.Type] is null or false or Array { Length: 0 }, cell.Type));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(null)]
    public async Task ANaNOrErrorCellIsNeitherBlankNorZeroAndFailsAlone(double? value)
    {
        Table.AddComputedField("Ratio", "number", _ => value ?? (object)new InvalidOperationException());
        Table.AddComputedField("Label", "singleLineText", _ => new InvalidOperationException());
        Seed(1);

        TableRecord row = await Tables.Query("Orders").FirstOrDefaultAsync(Ct);

        Assert.Throws<CellConversionException>(() => row.Get<decimal?>("Ratio"));
        Assert.Throws<CellConversionException>(() => row.Get<string>("Label"));
        Assert.IsType<JsonElement>(row["Ratio"]);
        Assert.Equal("n000", row.Get<string>("Name"));
        Assert.Empty(
            await NamesAsync(Tables.Query("Orders").Where(TableFilter.Column("Ratio").IsBlank() | TableFilter.Column("Ratio").Gte(0))));
        Assert.Single(
            await NamesAsync(Tables.Query("Orders").Where(TableFilter.Column("Ratio").Gt(1) | TableFilter.Column("Name").Eq("n000"))));
    }

    [Theory]
    [InlineData("9007199254740993")]
    [InlineData("0.12345678901234567890")]
    public async Task ANumberThatADoubleWouldChangeIsRefusedBeforeAnyRowIsSent(string text)
    {
        Table.AddField("Total", "number");
        TableRow[] rows = [.. Enumerable.Repeat(new TableRow(("Total", 0.1m)), 15),
            new(("Total", decimal.Parse(text, System.Globalization.CultureInfo.InvariantCulture)))];

        var error = await Assert.ThrowsAsync<ArgumentException>(() => Tables.Create("Orders").Rows(rows).RunAsync(Ct));

        Assert.Contains("Row 15", error.Message);
        Assert.Empty(Sent);
    }

    [Fact]
    public async Task ARenameBreaksNothing()
    {
        AirtableSandboxField total = Table.AddField("Total", "number");
        await Tables.Create("Orders").Row(("Total", 1)).RunAsync(Ct);
        total.Name = "Sum";
        Table.Name = "Sales";

        await Tables.Create("Orders").Row(("Total", 2)).RunAsync(Ct);

        Assert.Equal(2, (await Tables.Query("Orders").Where(TableFilter.Column("Total").Gt(1)).FirstOrDefaultAsync(Ct)).Get<int>("Total"));
        Assert.Equal(2, await Tables.Query("Sales").Select("Sum").CountAsync(Ct));
    }

    [Theory]
    [InlineData("""{"type":"aiText"}""", """{"state":"empty","value":null,"isStale":false}""", null)]
    [InlineData("""{"type":"aiText"}""", """{"state":"loading","value":null,"isStale":false}""", null)]
    [InlineData("""{"type":"aiText"}""", """{"state":"generated","value":"Hi","isStale":false}""", "String Hi")]
    [InlineData("""{"type":"aiText"}""", """{"state":"error","value":null}""", """JsonElement {"state":"error","value":null}""")]
    [InlineData("""{"type":"formula","options":{"result":{"type":"number"}}}""", "1e+21", "Decimal 1000000000000000000000")]
    [InlineData("""{"type":"formula","options":{"result":{"type":"checkbox"}}}""", "1", "Boolean True")]
    [InlineData("""{"type":"formula","options":{"result":null}}""", "\"a\"", "String a")]
    [InlineData("""{"type":"createdTime","options":{"result":{"type":"date"}}}""", "\"2026-03-04T05:06:07.000Z\"", "DateOnly 03/04/2026")]
    [InlineData("""{"type":"lastModifiedTime"}""", "\"2026-03-04\"", "DateTimeOffset 03/04/2026 00:00:00 +00:00")]
    [InlineData("""{"type":"createdBy"}""", """{"id":"usr1","email":"a@example.com"}""", "TableUser a@example.com")]
    [InlineData("""{"type":"count"}""", "0", "Decimal 0")]
    [InlineData("""{"type":"button"}""", """{"label":"Go","url":null}""", """JsonElement {"label":"Go","url":null}""")]
    [InlineData("""{"type":"multipleLookupValues","options":{"result":{"type":"email"}}}""", """["a"]""", "String[] System.String[]")]
    [InlineData("""{"type":"multipleLookupValues","options":{"result":{"type":"email"}}}""", """[{"error":"#ERROR!"}]""",
        """JsonElement [{"error":"#ERROR!"}]""")]
    [InlineData("""{"type":"hologram"}""", "7", "Decimal 7")]
    public async Task ComputedAndUnknownTypesRead(string field, string cell, string? expected)
    {
        JsonNode described = JsonNode.Parse(field);
        described["id"] = "fld1";
        described["name"] = "Cell";
        AirtableClient airtable = Script(request => Reply(request.RequestUri.AbsolutePath.Contains("/meta/")
            ? $$"""{"tables":[{"id":"tbl1","name":"T","fields":[{{described}}]}]}"""
            : $$"""{"records":[{"id":"rec1","fields":{"fld1":{{cell}} } }]}"""));

        object value = (await airtable.Base("app1").Query("T").FirstOrDefaultAsync(Ct))["Cell"];

        Assert.Equal(expected, value is null ? null : FormattableString.Invariant($"{value.GetType().Name} {value}"));
    }

    [Fact]
    public async Task DisplayTextMakesEveryColumnTextThatCannotBeWritten()
    {
        Table.AddField("Parent", "multipleRecordLinks");
        Table.Insert(("Name", "child"), ("Parent", Seed(1)));
        TableSet text = Tables.AsDisplayText("Europe/Paris", "en-gb");

        Assert.Equal(["child"], await NamesAsync(text.Query("Orders").Where(TableFilter.Column("Parent").Eq("n000"))));
        Assert.Equal(("string", "Europe/Paris"), (Sent[0].Query("cellFormat"), Sent[0].Query("timeZone")));
        await Assert.ThrowsAsync<ArgumentException>(() => text.Create("Orders").Row(("Name", "a")).RunAsync(Ct));
    }

    [Fact]
    public async Task ATokenThatMayNotReadTheSchemaStillReadsAndWrites()
    {
        AirtableSandboxField total = Table.AddField("Total", "number");
        AirtableBase tables = ConnectWith(Sandbox.AddToken([AirtableScopes.RecordsRead, AirtableScopes.RecordsWrite])).Base(Sandbox.BaseId);

        await tables.Upsert("Orders").MergeOn("Name").Row(("Name", "a"), ("Total", 5)).Row(("Name", "b")).RunAsync(Ct);

        Assert.Equal(["a"], await NamesAsync(tables.Query("Orders").Select("Name").Where(TableFilter.Column("Total").Lt(9))));
        Assert.Equal(5,
            await tables.Query("Orders").Select(total.Id).StreamAsync(Ct).Select(row => row.Get<int?>(total.Id) ?? 0).MaxAsync(null, Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => NamesAsync(tables.Query("Orders").Where(TableFilter.Column("Paid").Eq(false))));
        Assert.Single(Sandbox.Requests, request => request.Path.Contains("/meta/"));
    }
}
