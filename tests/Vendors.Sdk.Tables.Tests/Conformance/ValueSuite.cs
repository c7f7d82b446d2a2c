using System.Data;
using System.Data.Common;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Conformance;

[MappedTable("Things")]
public partial record Thing
{
    [MappedId]
    public RecordId Id { get; init; }

    [MappedColumn("Name")]
    public string Name { get; init; }

    [MappedColumn("Amount")]
    public decimal? Amount { get; init; }

    [MappedColumn("Due")]
    public DateOnly? Due { get; init; }

    [MappedColumn("Doubled")]
    public decimal? Doubled { get; init; }
}

/// <summary>Values arrive exactly, blanks stay blank, and a name or a value that does not fit is refused.</summary>
public abstract class ValueSuite(TableRig rig) : TableSuite(rig)
{
    private static readonly (string Column, object Value)[] Samples =
    [
        ("Name", "O'Brien \"&\" {Sons} \\ 100% + é, 日本 😀"),
        ("Amount", -1234567.891m),
        ("Share", 0.125m),
        ("Done", true),
        ("Due", new DateOnly(2026, 3, 29)),
        ("At", new TimeOnly(23, 59, 58)),
        ("Stamp", new DateTimeOffset(2026, 10, 25, 0, 30, 15, TimeSpan.FromHours(2))),
        ("Local", new DateTime(2026, 3, 29, 2, 30, 15, DateTimeKind.Unspecified)),
        ("Took", new TimeSpan(1, 2, 3, 4)),
        ("Tags", new[] { "red", "blue" }),
    ];

    [Fact]
    public async Task EachKindComesBackAsWrittenAndCanBeCleared()
    {
        TableDescription table = await Tables.DescribeAsync(Rig.Table, Ct);
        (string Column, object Value)[] cells = [.. Samples.Where(sample => table.FindColumn(sample.Column) is not null)];
        RecordId id = (await CreateAsync(new TableRow(cells.Select(cell => KeyValuePair.Create(cell.Column, cell.Value))))).Ids[0];

        TableRecord written = await Things.Ids(id).FirstOrDefaultAsync(Ct);
        Assert.All(cells, cell => Assert.Equal(cell.Value, written[cell.Column]));
        Assert.Equal(JsonValueKind.Object, written.RawJson.ValueKind);

        var blanks = new TableRow(cells.Select(cell => KeyValuePair.Create(cell.Column, (object)null))) { Id = id };
        await Tables.Update(Rig.Table).Row(blanks).RunAsync(Ct);
        TableRecord cleared = await Things.FirstOrDefaultAsync(Ct);
        Assert.All(cells, cell => Assert.Equal(
            cell.Column switch { "Done" => false, "Tags" => Array.Empty<string>(), _ => (object)null }, cleared[cell.Column]));
    }

    [Fact]
    public async Task ABlankIsNotZero()
    {
        await CreateAsync(Named("blank"), Named("zero", 0));

        TableRecord blank = await Things.Where(Column("Amount").IsBlank()).FirstOrDefaultAsync(Ct);
        Assert.Null(blank.Get<decimal?>("Amount"));
        Assert.Contains("is blank", Assert.Throws<CellConversionException>(() => blank.Get<decimal>("Amount")).Message);
        Assert.Equal(["zero"], await NamesAsync(Things.Where(Column("Amount").Eq(0))));
        Assert.Equal(["zero"], await NamesAsync(Things.Where(Column("Amount").Lt(5))));
        Assert.Equal(["blank"], await NamesAsync(Things.Where(Column("Amount").NotEq(0))));
    }

    [Fact]
    public async Task AnUpdateLeavesOtherCellsAlone()
    {
        RecordId id = Rig.Insert("kept", 7);
        await Tables.Update(Rig.Table).Row(id, ("Code", "c")).RunAsync(Ct);

        TableRecord record = await Things.FirstOrDefaultAsync(Ct);
        Assert.Equal(("kept", 7m, "c"), (record.Get<string>("Name"), record.Get<decimal>("Amount"), record.Get<string>("Code")));
    }

    [Fact]
    public async Task AValueOfTheWrongSortIsRefusedEverywhere()
    {
        Rig.Insert("a", 3);
        object[] wrong = [TimeSpan.FromDays(3), new DateOnly(2026, 1, 1), true, new[] { 1, 2 }, "three", double.NaN, new object()];
        foreach (object value in wrong)
        {
            await Assert.ThrowsAsync<ArgumentException>(() => CreateAsync(new TableRow(("Amount", value))));
            await Assert.ThrowsAsync<ArgumentException>(() => Tables.Delete(Rig.Table).Where(Column("Amount").NotEq(value)).RunAsync(Ct));
        }

        string[] list = ["Open", "Held"];
        await Assert.ThrowsAsync<ArgumentException>(() => Tables.Delete(Rig.Table).Where(Column("Name").NotEq(list)).RunAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => CreateAsync(new TableRow(("Name", list))));
        await Assert.ThrowsAsync<ArgumentException>(() => CreateAsync(new TableRow(("Due", new DateTime(2026, 1, 1, 9, 0, 0)))));
        await Assert.ThrowsAsync<ArgumentException>(() => CreateAsync(new TableRow(("Doubled", 1))));
        Assert.Equal(0, Writes);

        TableRecord record = await Things.FirstOrDefaultAsync(Ct);
        Assert.Throws<CellConversionException>(() => record.Get<TimeSpan?>("Amount"));
        Assert.Equal("a", record.Get<string>("Name"));
    }

    [Fact]
    public async Task AnEnumIsItsName()
    {
        await CreateAsync(new TableRow(("Name", DayOfWeek.Friday)));

        TableRecord record = await Things.Where(Column("Name").Eq(DayOfWeek.Friday)).FirstOrDefaultAsync(Ct);
        Assert.Equal(DayOfWeek.Friday, record.Get<DayOfWeek>("Name"));
    }

    [Fact]
    public async Task AColumnGoesByItsNameInAnyCaseOrByItsId()
    {
        Rig.Insert("a", 3);
        TableColumn amount = (await Tables.DescribeAsync(Rig.Table, Ct)).Column("Amount");

        TableRecord record = await Things.Select("AMOUNT").FirstOrDefaultAsync(Ct);
        Assert.Equal(3m, record.Get<decimal>(amount.Id));
        Assert.Equal([amount.Id], record.Columns.Select(column => column.Id));
        Assert.False(record.Has("Due"));

        ArgumentException typo = await Assert.ThrowsAsync<ArgumentException>(() => Things.Select("Amuont").FirstOrDefaultAsync(Ct));
        Assert.Contains("Did you mean", typo.Message);
    }

    [Fact]
    public async Task ANameThatIsAlsoAnotherColumnsIdIsRefusedNamingBoth()
    {
        TableColumn code = (await Tables.DescribeAsync(Rig.Table, Ct)).Column("Code");
        TableColumn amount = (await Tables.DescribeAsync(Rig.Table, Ct)).Column("Amount");
        if (code.Id.Equals(code.Name, StringComparison.OrdinalIgnoreCase))
        {
            // This vendor's ids are the names, so the two cannot collide.
            Assert.Equal(amount.Name, amount.Id, ignoreCase: true);
            return;
        }

        Rig.AddTextColumn(code.Id);
        Tables.ClearMetadataCache();

        ArgumentException error = await Assert.ThrowsAsync<ArgumentException>(() => CreateAsync(new TableRow((code.Id, "5"))));
        Assert.Contains("'Code'", error.Message);
        Assert.Contains($"'{code.Id}'", error.Message);
        Assert.Equal(0, Rig.Count);

        await CreateAsync(new TableRow((code, "5")));
        Assert.Equal("5", (await Things.FirstOrDefaultAsync(Ct)).Get<string>("Code"));
    }

    [Fact]
    public async Task AColumnNewerThanTheKeptDescriptionIsFound()
    {
        await CreateAsync(Named("first"));
        Rig.AddTextColumn("Newcomer");

        await CreateAsync(new TableRow(("Name", "second"), ("Newcomer", "x")));
        Assert.Equal(["second"], await NamesAsync(Things.Where(Column("Newcomer").Eq("x"))));
    }

    [Fact]
    public async Task TypedRecordsAreWrittenFilteredAndWrittenBack()
    {
        await Tables.Create<Thing>(Rig.Table).Rows([new() { Name = "a", Amount = 2.5m, Due = new(2026, 1, 2) }, new() { Name = "b" }]).RunAsync(Ct);

        Thing found = await Tables.Query<Thing>(Rig.Table).Where(Thing.Fields.Amount.Gt(1m)).FirstOrDefaultAsync(Ct);
        Assert.Equal(new Thing { Id = found.Id, Name = "a", Amount = 2.5m, Due = new(2026, 1, 2), Doubled = 5m }, found);

        await Tables.Update<Thing>(Rig.Table).Row(found with { Amount = 4, Due = null }).RunAsync(Ct);
        Assert.Equal(found with { Amount = 4, Due = null, Doubled = 8 }, await Tables.Query<Thing>(Rig.Table).Ids(found.Id).FirstOrDefaultAsync(Ct));
    }

    [Fact]
    public async Task RowsMoveThroughADataTableAndBack()
    {
        await CreateAsync(new TableRow(("Name", "a"), ("Amount", 0.1m), ("Due", new DateOnly(2026, 3, 4))), Named("b"));
        using var copy = new DataTable();
        await using (DbDataReader reader = await Things.Select("Name", "Amount", "Due").SortBy("Name").OpenReaderAsync(Ct))
        {
            copy.Load(reader);
        }

        Assert.Equal([typeof(string), typeof(decimal), typeof(DateTime)], copy.Columns.Cast<DataColumn>().Select(column => column.DataType));
        Assert.Equal(["a", 0.1m, new DateTime(2026, 3, 4)], copy.Rows[0].ItemArray);
        Assert.Equal(["b", DBNull.Value, DBNull.Value], copy.Rows[1].ItemArray);

        await using DataTableReader back = copy.CreateDataReader();
        await Tables.Create(Rig.Table).Rows(back).RunAsync(Ct);
        Assert.Equal(2, await Things.Where(Column("Due").Eq(new DateOnly(2026, 3, 4)) & Column("Amount").Eq(0.1m)).CountAsync(Ct));
    }

    [Fact]
    public async Task AFileGoesUpAndComesDown()
    {
        RecordId id = Rig.Insert("a");
        using var content = new MemoryStream("the scan"u8.ToArray());
        var upload = new FileUpload(content, "scan é.txt", "text/plain");
        if (!Tables.Capabilities.HasFiles)
        {
            Exception refusal = await Assert.ThrowsAnyAsync<Exception>(() => Tables.UploadAsync(Rig.Table, id, "Scan", upload, cancellationToken: Ct));
            Assert.True(refusal is NotSupportedException or ArgumentException);
            return;
        }

        await Assert.ThrowsAsync<VendorNotFoundException>(() => Tables.DownloadAsync(Rig.Table, id, "Scan", cancellationToken: Ct));
        await Tables.UploadAsync(Rig.Table, id, "Scan", upload, cancellationToken: Ct);

        object cell = (await Things.Select("Scan").Where(Column("Scan").IsNotBlank()).FirstOrDefaultAsync(Ct))["Scan"];
        TableFile file = cell as TableFile ?? Assert.Single((IReadOnlyList<TableFile>)cell);
        Assert.Equal("scan é.txt", file.FileName);
        await using FileDownload download = await Tables.DownloadAsync(Rig.Table, id, "Scan", cancellationToken: Ct);
        using var text = new StreamReader(download.Content, Encoding.UTF8);
        Assert.Equal("the scan", await text.ReadToEndAsync(Ct));
    }
}
