using Microsoft.AspNetCore.Builder;

namespace Vendors.Sdk.Airtable.Tests.Snippets;

public class AirtableSnippets
{
    [Fact]
    public async Task TheManualRunsOnTheSandbox()
    {
        CancellationToken ct = Ct;

        #region AirtableFirstCall
        using AirtableSandbox sandbox = new AirtableSandbox().AddSampleData();
        var options = new AirtableOptions { Credential = AirtableCredential.UserToken(sandbox.UserToken) };
        var airtable = new AirtableClient(options, sandbox.CreateHttpClient());
        AirtableBase tables = airtable.Base(sandbox.BaseId);

        await foreach (TableRecord row in tables.Query("Orders").StreamAsync(ct))
        {
            Console.WriteLine($"{row.Get<string>("Number")} {row.Get<decimal?>("Total")}");
        }
        #endregion

        sandbox.RateLimit = null;
        options.Throttles = ThrottleProvider.None;
        airtable = new AirtableClient(options, sandbox.CreateHttpClient());
        tables = airtable.Base(sandbox.BaseId);
        await ReadAsync(tables, "Acme", ct);
        RecordId id = await WriteAsync(tables, ct);
        await UseFilesAsync(tables, id, new MemoryStream([1]), Stream.Null, ct);
        await ChangeSchemaAsync(airtable, tables, id, ct);
        CreatedWebhook webhook = await CreateWebhookAsync(airtable, tables, ct);
        Assert.NotNull(await ReadChangesAsync(tables, webhook.Id, null, ct));
        Assert.Equal(2, sandbox.GetTable("Orders").Find(id.ToString()).Get<AirtableSandboxFile[]>("Scans").Length);
    }

    internal static async Task StartAsync(string token, string baseId, CancellationToken ct)
    {
        #region AirtableStart
        var airtable = new AirtableClient(new AirtableOptions { Credential = AirtableCredential.UserToken(token) });
        AirtableBase tables = airtable.Base(baseId);

        await tables.Upsert("Orders").MergeOn("Number").Row(("Number", "A-1"), ("Total", 120.5m)).RunAsync(ct);
        await foreach (TableRecord row in tables.Query("Orders").Where(TableFilter.Column("Total").Gt(100m)).StreamAsync(ct))
        {
            Console.WriteLine($"{row.Id} {row.Get<decimal?>("Total")}");
        }
        #endregion
    }

    internal static void MapPings(WebApplication app, string secret, System.Threading.Channels.ChannelWriter<AirtablePing> queue)
    {
        #region AirtablePings
        app.MapWebhook("/airtable", new AirtableWebhookReceiver(secret), async (delivery, context) =>
        {
            await queue.WriteAsync(delivery.Event, context.RequestAborted);
        });
        #endregion
    }

    internal static async Task<Uri> SignInAsync(string clientId, string clientSecret, TokenStore store, string userId, CancellationToken ct)
    {
        #region AirtableSignIn
        var credential = AirtableCredential.AuthorizationCode(clientId, clientSecret, store, userId);
        var airtable = new AirtableClient(new AirtableOptions { Credential = credential });
        string[] scopes = [AirtableScopes.RecordsRead, AirtableScopes.SchemaRead];
        PendingSignIn pending = await airtable.OAuth.BeginSignInAsync(
            new() { RedirectUri = new Uri("https://app.example/back"), Scopes = scopes }, ct);
        #endregion
        return pending.Url;
    }

    private static async Task ReadAsync(AirtableBase tables, string text, CancellationToken ct)
    {
        #region AirtableQuery
        TableFilter late = TableFilter.Column("Client").Eq(text) & TableFilter.Column("Due").Lt(new DateOnly(2026, 6, 1));
        await foreach (TableRecord row in tables.Query("Orders").View("Open").Select("Number", "Account").Where(late).StreamAsync(ct))
        {
            Console.WriteLine($"{row.Get<string>("Number")} is linked to {row.Get<RecordId[]>("Account").Length} clients");
        }
        #endregion
    }

    private static async Task<RecordId> WriteAsync(AirtableBase tables, CancellationToken ct)
    {
        #region AirtableWrite
        TableWriteResult created = await tables.Create("Orders").Row(("Number", "B-1"), ("Total", 5m)).RunAsync(ct);
        await tables.Update("Orders").Row(created.Ids[0], ("Total", null)).RunAsync(ct);   // null clears
        await tables.Upsert("Orders").MergeOn("Number").Typecast().Row(("Number", "B-2"), ("Status", "Held")).RunAsync(ct);
        await tables.Delete("Orders").Where(TableFilter.Column("Status").Eq("Paid")).RunAsync(ct);
        #endregion
        return created.Ids[0];
    }

    private static async Task UseFilesAsync(AirtableBase tables, RecordId id, Stream source, Stream target, CancellationToken ct)
    {
        #region AirtableFiles
        await tables.UploadAsync("Orders", id, "Scans", new FileUpload(source, "order.pdf", "application/pdf"), cancellationToken: ct);
        var terms = new AttachmentUrl(new Uri("https://example.com/terms.pdf"));
        await tables.AddFileAsync("Orders", id, "Scans", terms, cancellationToken: ct);

        TableRecord order = await tables.Query("Orders").Ids(id).StreamAsync(ct).SingleAsync(ct);
        TableFile first = order.Get<TableFile[]>("Scans")[0];
        await using FileDownload file = await tables.DownloadAsync("Orders", id, "Scans", first, cancellationToken: ct);
        await file.CopyToAsync(target, ct);
        #endregion
    }

    private static async Task ChangeSchemaAsync(AirtableClient airtable, AirtableBase tables, RecordId id, CancellationToken ct)
    {
        #region AirtableServices
        TableDescription orders = await tables.DescribeAsync("Orders", ct);
        var euros = new FieldSettings { Precision = 2, Symbol = "€" };
        var tax = new FieldCreateRequest { Name = "Tax", Type = AirtableFieldType.Currency, Options = euros };
        await airtable.Fields.CreateAsync(tables.Id, orders.Id, tax, cancellationToken: ct);
        await airtable.Comments.CreateAsync(tables.Id, orders.Id, id.ToString(), new() { Text = "Checked." }, cancellationToken: ct);
        #endregion
    }

    private static async Task<CreatedWebhook> CreateWebhookAsync(AirtableClient airtable, AirtableBase tables, CancellationToken ct)
    {
        #region AirtableWebhook
        var request = new WebhookCreateRequest
        {
            NotificationUrl = "https://app.example/airtable",
            Specification = new() { Options = new() { Filters = new() { DataTypes = [WebhookDataType.TableData] } } },
        };
        CreatedWebhook webhook = await airtable.Webhooks.CreateAsync(tables.Id, request, cancellationToken: ct);
        #endregion
        return webhook;
    }

    private static async Task<SyncCheckpoint> ReadChangesAsync(
        AirtableBase tables, string webhookId, SyncCheckpoint checkpoint, CancellationToken ct)
    {
        #region AirtableChanges
        ChangeFeed<WebhookChange> changes = tables.ReadWebhookChangesAsync(webhookId, checkpoint, cancellationToken: ct);
        await foreach (WebhookChange change in changes)
        {
            Console.WriteLine($"{change.Kind} {change.TableId} {change.RecordId}");
        }

        checkpoint = changes.Checkpoint;   // store its ToString() for the next read
        #endregion
        return checkpoint;
    }
}
