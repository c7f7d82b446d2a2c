using Microsoft.AspNetCore.Builder;

namespace Vendors.Sdk.Ragic.Tests.Snippets;

public class RagicSnippets
{
    [Fact]
    public async Task TheManualRunsOnTheSandbox()
    {
        CancellationToken ct = Ct;

        #region RagicFirstCall
        using RagicSandbox sandbox = new RagicSandbox().AddSampleData();
        var options = new RagicOptions { Host = sandbox.Host, Account = sandbox.Account, ApiKey = sandbox.ApiKey };
        var ragic = new RagicClient(options, sandbox.CreateHttpClient());
        TableSet sheets = ragic.AsTables();

        await foreach (TableRecord row in sheets.Query("sales/1").StreamAsync(ct))
        {
            Console.WriteLine($"{row.Get<string>("Number")} {row.Get<decimal?>("Total")}");
        }
        #endregion

        sandbox.RateLimit = null;
        sandbox.TaskDuration = TimeSpan.Zero;
        options.Throttles = ThrottleProvider.None;
        options.TimeProvider = new SkippingClock();
        ragic = new RagicClient(options, sandbox.CreateHttpClient());
        await ReadAsync(ragic.AsTables(), ct);
        await WriteAsync(ragic.AsTables(), ct);
        await EditLinesAsync(ragic.AsTables(), ct);
        await ActAsync(ragic, 0, ct);
        await UseFilesAsync(ragic, 0, new MemoryStream([1]), Stream.Null, ct);

        RagicSandboxSheet orders = sandbox.GetSheet("sales/1");
        Assert.Equal(("Shipped", true), (orders.GetRecord(0)["Status"], orders.GetRecord(1).IsLocked));
        Assert.Equal(["Bolt", "Washer"], orders.Records[^1].GetRows("1000009").Select(row => row["Item"]));
    }

    internal static async Task MapAsync(
        WebApplication app, RagicClient ragic, string secret, System.Threading.Channels.ChannelWriter<RecordId> queue)
    {
        #region RagicWebhooks
        RagicWebhookReceiver receiver = await ragic.Webhooks.CreateReceiverAsync(secret);
        app.MapWebhook("/ragic", receiver, async (delivery, context) =>
        {
            foreach (RecordId id in delivery.Event.RecordIds)
            {
                await queue.WriteAsync(id, context.RequestAborted);
            }
        });
        #endregion
    }

    private static async Task ReadAsync(TableSet sheets, CancellationToken ct)
    {
        #region RagicQuery
        TableFilter late = TableFilter.Column("Due").Lt(new DateOnly(2026, 6, 1)) & TableFilter.Column("Status").NotEq("Shipped");
        await foreach (TableRecord row in sheets.Query("sales/1").Where(late).Search("Acme").WithRecordInfo().StreamAsync(ct))
        {
            Console.WriteLine($"{row.Get<string>("Number")} was entered by {row.GetRagicInfo().CreatedBy}.");
        }
        #endregion
    }

    private static async Task WriteAsync(TableSet sheets, CancellationToken ct)
    {
        #region RagicWrite
        try
        {
            await sheets.Create("sales/1").Row(("Number", "B-1"), ("Owner", "nobody@example.com")).WithDefaults().RunAsync(ct);
        }
        catch (PartialFailureException error)
        {
            // The record may exist without a value. Its id is then here: update it, and do not create it again.
            Console.WriteLine($"{error.Failures[0]} Record: {error.GetResult<TableWriteResult>().Ids[0]}");
        }
        #endregion
    }

    private static async Task EditLinesAsync(TableSet sheets, CancellationToken ct)
    {
        #region RagicSubTables
        const int Lines = 1000009;
        TableRow[] lines = [new(("Item", "Bolt"), ("Quantity", 10)), new(("Item", "Nut"), ("Quantity", 10))];
        RecordId id = (await sheets.Create("sales/1").Row(("Number", "B-2"), (Lines, lines)).RunAsync(ct)).Ids[0];

        TableRecord order = await sheets.Query("sales/1").Ids(id).StreamAsync(ct).SingleAsync(ct);
        TableRecord[] rows = order.Get<TableRecord[]>(Lines);

        RagicSubTableEdit edit = new RagicSubTableEdit().Change(rows[0].Id, ("Quantity", 12)).Remove(rows[1].Id).Add(("Item", "Washer"));
        await sheets.Update("sales/1").Row(id, (Lines, edit)).RunAsync(ct);
        #endregion
    }

    private static async Task ActAsync(RagicClient ragic, RecordId id, CancellationToken ct)
    {
        #region RagicActions
        await ragic.Records.AddCommentAsync("sales/1", id, "Ready to go.", cancellationToken: ct);
        await ragic.Buttons.RunAsync("sales/1", id, "Ship", cancellationToken: ct);

        TableQuery<TableRecord> large = ragic.AsTables().Query("sales/1").Where(TableFilter.Column("Total").Gt(500m));
        RecordId[] ids = await large.StreamAsync(ct).Select(row => row.Id).ToArrayAsync(ct);
        if (ids.Length > 0)
        {
            await ragic.MassOperations.LockAsync("sales/1", ids, cancellationToken: ct);
        }
        #endregion
    }

    private static async Task UseFilesAsync(RagicClient ragic, RecordId id, Stream source, Stream target, CancellationToken ct)
    {
        #region RagicFiles
        await ragic.AsTables().UploadAsync("sales/1", id, "Scans", new FileUpload(source, "scan.pdf"), cancellationToken: ct);
        await using FileDownload scan = await ragic.AsTables().DownloadAsync("sales/1", id, "Scans", cancellationToken: ct);
        await scan.Content.CopyToAsync(target, ct);

        await using FileDownload printed = await ragic.Exports.PdfAsync("sales/1", id, cancellationToken: ct);
        #endregion
    }
}
