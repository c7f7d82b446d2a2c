namespace Vendors.Sdk.Ragic.Tests;

/// <summary>A user who may read neither a sheet's schema nor its definition.</summary>
public sealed class WithoutSchemaTests : IDisposable
{
    private const string WithRows = """{"1":{"1":"B","_subtable_9":{"0":{"10":"Bolt"}}}}""";

    private readonly ScriptedAccount _account = new() { RefusesSchema = true, Saved = """{"1":"A"}""" };

    public void Dispose() => _account.Dispose();

    [Fact]
    public async Task AMistypedFieldIdDeletesNothing()
    {
        _account.List = query => ScriptedAccount.Page([0, 1], query);
        TableDelete delete = _account.Connect().Delete("sales/1").Where(TableFilter.Column(11).NotEq("Keep"));

        var error = await Assert.ThrowsAsync<ArgumentException>(() => delete.RunAsync(Ct));

        Assert.Contains("no field 11", error.Message);
        Assert.Null(_account.Written);
    }

    [Fact]
    public async Task ASubTableIsFoundThoughTheFirstRecordHasNoRows()
    {
        _account.List = query => query["offset"] is null && query["limit"] != "1" ? $$"""{"0":{"1":"A"},{{WithRows[1..]}}""" : WithRows;

        TableRecord record = await _account.Connect().Query("sales/1").FirstOrDefaultAsync(Ct);

        Assert.Equal("Bolt", Assert.Single(record.Get<TableRecord[]>(9)).Get<string>(10));
    }

    [Fact]
    public async Task ASchemaFileNamesASubTableThatNoSampledRecordShows()
    {
        _account.List = query => query["offset"] is null ? """{"0":{"1":"A"}}""" : WithRows;
        TableSet sheets = _account.Connect(
            """{"tables":{"orders":{"id":"sales/1","columns":{"lines":{"id":9,"type":"subtable"},"item":{"id":10,"type":"text"}}}}}""");

        TableRecord record = await sheets.Query("orders").FirstOrDefaultAsync(Ct);
        await sheets.Create("orders").Row(("lines", new TableRow(("item", "Nut")))).AllowPartial().RunAsync(Ct);

        Assert.Equal("Bolt", Assert.Single(record.Get<TableRecord[]>("lines")).Get<string>("item"));
        Assert.Equal("""{"_subtable_9":{"-1":{"10":"Nut"}}}""", _account.Written);
    }

    [Fact]
    public async Task TheFirstRecordOfAnEmptySheetIsReadWithItsCells()
    {
        TableSet sheets = _account.Connect();
        await sheets.Create("sales/1").Row((1, "A")).RunAsync(Ct);
        _account.List = query => ScriptedAccount.Page([0], query);

        Assert.Equal("A-0", (await sheets.Query("sales/1").FirstOrDefaultAsync(Ct)).Get<string>(1));
    }

    [Fact]
    public async Task AUserWhoMayNotListRecordsCanAddOne()
    {
        _account.List = _ => ScriptedAccount.NoRight;
        TableSet sheets = _account.Connect();

        Assert.Equal([0], (await sheets.Create("sales/1").Row((1, "A")).RunAsync(Ct)).Ids);
        await Assert.ThrowsAsync<VendorAuthorizationException>(() => sheets.Query("sales/1").FirstOrDefaultAsync(Ct));
    }
}
