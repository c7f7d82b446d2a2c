using System.Data.Common;
using Vendors.Sdk;
using Vendors.Sdk.Tables;

namespace TablesSample;

#region TablesMapped
[MappedTable("Orders")]
public partial record Order
{
    [MappedId] public RecordId Id { get; init; }
    [MappedColumn("Client")] public string? Client { get; init; }
    [MappedColumn("Total")] public decimal? Total { get; init; }
}
#endregion

/// <summary>The everyday tasks. Nothing here knows which vendor it runs on.</summary>
internal static class Tour
{
    public static async Task RunAsync(TableSet tables, CancellationToken ct)
    {
        Console.WriteLine($"== {tables.Vendor}");
        RecordId id = await WriteAsync(tables, ct);
        await ReadAsync(tables, ct);
        await UseTypesAsync(tables, ct);
        await MoveFileAsync(tables, id, ct);
        await SyncAsync(tables, stored: null, ct);

        #region TablesDelete
        long deleted = await tables.Delete("Orders").Where(TableFilter.Column("Total").IsBlank()).RunAsync(ct);
        #endregion
        Console.WriteLine($"Deleted {deleted}.");
    }

    public static async Task CopyAsync(TableSet source, TableSet target, CancellationToken ct)
    {
        #region TablesReader
        await using DbDataReader reader = await source.Query("Orders").Select("Number", "Client", "Total").OpenReaderAsync(ct);
        await target.Upsert("Orders").MergeOn("Number").Rows(reader).RunAsync(ct);
        #endregion
    }

    private static async Task<RecordId> WriteAsync(TableSet tables, CancellationToken ct)
    {
        #region TablesWrite
        TableWriteResult created = await tables.Create("Orders")
            .Row(("Number", "A-1"), ("Client", "Acme"), ("Total", 5m))
            .Row(("Number", "A-2"), ("Client", "O'Brien & Sons"), ("Total", 250m))
            .RunAsync(ct);
        await tables.Update("Orders").Row(created.Ids[0], ("Total", null)).RunAsync(ct);   // a named null clears
        await tables.Upsert("Orders").MergeOn("Number").Rows([new TableRow(("Number", "A-3"), ("Total", 80m))]).RunAsync(ct);
        #endregion
        return created.Ids[1];
    }

    private static async Task ReadAsync(TableSet tables, CancellationToken ct)
    {
        #region TablesQuery
        TableFilter big = TableFilter.Column("Client").Eq("O'Brien & Sons") & TableFilter.Column("Total").Gt(100m);
        await foreach (TableRecord row in tables.Query("Orders").Select("Client", "Total").Where(big).StreamAsync(ct))
        {
            Console.WriteLine($"{row.Id} {row.Get<string>("Client")} {row.Get<decimal?>("Total")}");
        }
        #endregion

        #region TablesExplain
        TableQueryPlan plan = await tables.Query("Orders").Where(big).ExplainAsync(ct);
        Console.WriteLine($"Sent: {plan.SentFilter}. Tested here: {plan.TestedOnArrival ?? "nothing"}.");
        #endregion
    }

    private static async Task UseTypesAsync(TableSet tables, CancellationToken ct)
    {
        #region TablesTyped
        List<Order> large = await tables.Query<Order>().Where(Order.Fields.Total.Gt(100m)).StreamAsync(ct).ToListAsync(ct);
        await tables.Update<Order>().Only(Order.Fields.Total).Rows(large.Select(order => order with { Total = 99m })).RunAsync(ct);
        #endregion
    }

    private static async Task MoveFileAsync(TableSet tables, RecordId id, CancellationToken ct)
    {
        using var content = new MemoryStream("Paid in cash."u8.ToArray());

        #region TablesFiles
        await tables.UploadAsync("Orders", id, "Scan", new FileUpload(content, "receipt.txt", "text/plain"), cancellationToken: ct);
        await using FileDownload file = await tables.DownloadAsync("Orders", id, "Scan", cancellationToken: ct);
        #endregion
        Console.WriteLine($"Downloaded {file.FileName}.");
    }

    private static async Task<string> SyncAsync(TableSet tables, string? stored, CancellationToken ct)
    {
        Dictionary<RecordId, Order> copy = [];

        #region TablesSync
        SyncCheckpoint? checkpoint = stored is null ? null : SyncCheckpoint.Parse(stored);
        ChangeFeed<TableChange<Order>> changes = tables.Query<Order>().SyncAsync(checkpoint, copy.Keys.ToAsyncEnumerable(), ct);
        await foreach (TableChange<Order> change in changes)
        {
            if (change.IsDeleted)
            {
                copy.Remove(change.Id);
            }
            else
            {
                copy[change.Id] = change.Record;
            }
        }

        stored = changes.Checkpoint.ToString();
        #endregion
        Console.WriteLine($"The copy has {copy.Count} orders.");
        return stored;
    }
}
