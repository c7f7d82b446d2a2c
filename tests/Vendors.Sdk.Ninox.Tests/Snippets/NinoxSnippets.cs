using System.Text.Json;

namespace Vendors.Sdk.Ninox.Tests;

public class NinoxSnippets
{
    [Fact]
    public async Task TheManualRunsOnTheSandboxes()
    {
        CancellationToken ct = Ct;

        #region NinoxFirstCall
        using NinoxSandbox sandbox = new NinoxSandbox().AddSampleData();
        var ninox = new NinoxClient(new NinoxOptions { ApiKey = sandbox.ApiKey }, sandbox.CreateHttpClient());
        NinoxDatabase tables = ninox.Database(sandbox.TeamId, sandbox.DatabaseId);

        await foreach (TableRecord row in tables.Query("Orders").StreamAsync(ct))
        {
            Console.WriteLine($"{row.Get<string>("Number")} {row.Get<decimal?>("Total")}");
        }
        #endregion

        #region Ninox4FirstCall
        using Ninox4Sandbox sandbox4 = new Ninox4Sandbox().AddSampleData();
        var options = new Ninox4Options { WorkspaceId = sandbox4.WorkspaceId, ApiKey = sandbox4.ApiKey };
        var ninox4 = new Ninox4Client(options, sandbox4.CreateHttpClient());
        Ninox4Module module = ninox4.Module(sandbox4.ModuleName);

        Console.WriteLine(await module.Query("Orders").CountAsync(ct));
        #endregion

        Assert.Equal(1, await CountAsync(tables, "ob@example.com", ct));
        foreach (NinoxTableSet each in (NinoxTableSet[])[tables, module])
        {
            Assert.Equal(430.5m, await UseAsync(each, ct));
        }

        await UseFilesAsync(tables, 1, new MemoryStream([1]), Stream.Null, ct);
        await UseNinox4Async(ninox4, module, new MemoryStream("No,Sum\nA-9,5\n"u8.ToArray()), ct);
        Assert.Equal(5m, sandbox4.GetTable("Orders").Records[^1]["Total"]);
    }

    internal static async Task StartAsync(string key, string teamId, string databaseId, string email, CancellationToken ct)
    {
        #region NinoxStart
        NinoxDatabase tables = new NinoxClient(new NinoxOptions { ApiKey = key }).Database(teamId, databaseId);

        await tables.Create("Customers").Row(("Name", "Acme"), ("Email", email)).RunAsync(ct);
        NinoxScript script = NinoxScript.Format($"cnt(select Customers where Email = {email})");
        Console.WriteLine(await tables.RunScriptAsync<int>(script, cancellationToken: ct));
        #endregion
    }

    internal static async Task PrintAsync(Ninox4Client ninox4, string reportId, Stream destination, CancellationToken ct)
    {
        #region NinoxPrint
        Ninox4PrintedReport printed = await ninox4.Reports.PrintAsync(reportId, new() { RowId = 12 }, cancellationToken: ct);
        await using FileDownload pdf = await ninox4.Reports.DownloadAsync(printed, cancellationToken: ct);
        await pdf.CopyToAsync(destination, ct);
        #endregion
    }

    private static async Task<int> CountAsync(NinoxDatabase tables, string email, CancellationToken ct)
    {
        #region NinoxFormat
        NinoxScript script = NinoxScript.Format($"cnt(select Customers where Email = {email})");
        int count = await tables.RunScriptAsync<int>(script, cancellationToken: ct);
        #endregion

        return count;
    }

    private static async Task<decimal> UseAsync(NinoxTableSet tables, CancellationToken ct)
    {
        #region NinoxRead
        TableFilter big = TableFilter.Column("Status").Eq("Open") & TableFilter.Column("Total").Gt(100m);
        await foreach (TableRecord row in tables.Query("Orders").Select("Number", "Gross").Where(big).StreamAsync(ct))
        {
            Console.WriteLine($"{row.Get<string>("Number")} {row.Get<decimal?>("Gross")}");   // Gross is a formula
        }
        #endregion

        #region NinoxWrite
        TableWriteResult saved = await tables.Upsert("Orders").MergeOn("Number").Row(("Number", "A-4"), ("Total", 5m)).RunAsync(ct);
        await tables.Update("Orders").Row(saved.Ids[0], ("Status", "Paid"), ("Due", null)).RunAsync(ct);
        await tables.Delete("Orders").Ids(saved.Ids).RunAsync(ct);
        #endregion

        #region NinoxBuilder
        NinoxSelection open = NinoxScript.Select("Orders").Where(TableFilter.Column("Status").Eq("Open"));
        decimal owed = await tables.RunScriptAsync<decimal>(open.Sum("Total"), cancellationToken: ct);
        JsonElement rows = await tables.RunScriptAsync(open.OrderBy("Due").Project("Number", "Total"), cancellationToken: ct);

        NinoxScript settle = NinoxScript.Transaction(
            open.Assign(("Status", "Paid")),
            NinoxScript.Create("Orders", ("Number", "Receipt"), ("Total", -owed)));
        await tables.RunScriptAsync(settle, cancellationToken: ct);
        #endregion

        SyncCheckpoint checkpoint = null;

        #region NinoxSync
        ChangeFeed<TableChange<TableRecord>> changes = tables.Query("Orders").SyncAsync(checkpoint, ct);   // null loads everything
        await foreach (TableChange<TableRecord> change in changes)
        {
            Console.WriteLine(change.IsDeleted ? $"{change.Id} is gone" : $"{change.Id} is {change.Record["Status"]}");
        }

        checkpoint = changes.Checkpoint;
        #endregion

        Assert.Equal(2, rows.GetArrayLength());
        return owed;
    }

    private static async Task UseFilesAsync(NinoxDatabase tables, RecordId id, Stream content, Stream destination, CancellationToken ct)
    {
        #region NinoxFiles
        await tables.UploadAsync("Orders", id, "Scan", new FileUpload(content, "scan.pdf"), cancellationToken: ct);
        await using FileDownload file = await tables.DownloadAsync("Orders", id, "Scan", cancellationToken: ct);
        await file.CopyToAsync(destination, ct);
        #endregion
    }

    private static async Task UseNinox4Async(Ninox4Client ninox4, Ninox4Module module, Stream csv, CancellationToken ct)
    {
        #region NinoxExpected
        TableRecord order = await module.Query("Orders").Ids(1).StreamAsync(ct).SingleAsync(ct);
        var raise = new TableRow(("Total", order.Get<decimal>("Total") + 10));
        await module.UpdateIfUnchangedAsync("Orders", order, raise, cancellationToken: ct);
        #endregion

        #region NinoxImport
        var import = new Ninox4CsvImport
        {
            Mode = Ninox4ImportMode.Upsert,
            Columns = new Dictionary<string, string> { ["No"] = "number", ["Sum"] = "total" },
            KeyColumn = "No",
        };
        await ninox4.Records.ImportCsvAsync(module.Name, "orders", new FileUpload(csv, "orders.csv"), import, cancellationToken: ct);
        #endregion
    }
}
