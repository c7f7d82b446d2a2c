// A tour of the Airtable client. It writes and deletes records, so it runs on the sandbox only.
using Vendors.Sdk;
using Vendors.Sdk.Airtable;
using Vendors.Sdk.Tables;
using Vendors.Sdk.Testing;

using AirtableSandbox sandbox = new AirtableSandbox().AddSampleData();
using HttpClient http = sandbox.CreateHttpClient();
var airtable = new AirtableClient(new AirtableOptions { Credential = AirtableCredential.UserToken(sandbox.UserToken) }, http);
AirtableBase tables = airtable.Base(sandbox.BaseId);

// Text in a filter stays text, whatever it holds.
TableFilter big = TableFilter.Column("Client").Eq("O'Brien & Sons") & TableFilter.Column("Total").Gt(100m);
await foreach (TableRecord row in tables.Query("Orders").Select("Number", "Due").Where(big).StreamAsync())
{
    Console.WriteLine($"{row.Get<string>("Number")} is due on {row.Get<DateOnly?>("Due"):O}.");
}

var watched = new WebhookSettings { Filters = new() { DataTypes = [WebhookDataType.TableData] } };
CreatedWebhook webhook = await airtable.Webhooks.CreateAsync(tables.Id, new() { Specification = new() { Options = watched } });

// Airtable refuses ten rows for one bad one. The client finds that one, and saves the others.
IEnumerable<TableRow> rows = Enumerable.Range(0, 23).Select(i => new TableRow(("Number", $"B-{i}"), ("Status", i == 13 ? "Lost" : "Open")));
TableWriteResult written = await tables.Upsert("Orders").MergeOn("Number").Rows(rows).AllowPartial().RunAsync();
Console.WriteLine($"Saved {written.SavedCount} rows. {string.Join(' ', written.Failures)}");

var receipt = new FileUpload(new MemoryStream("Paid in cash."u8.ToArray()), "receipt.txt", "text/plain");
await tables.UploadAsync("Orders", written.Ids[0], "Scans", receipt);
await using (FileDownload file = await tables.DownloadAsync("Orders", written.Ids[0], "Scans"))
{
    Console.WriteLine($"{file.FileName}: {await new StreamReader(file.Content).ReadToEndAsync()}");
}

await tables.Delete("Orders").Ids(written.CreatedIds.Take(2)).RunAsync();
await foreach ((WebhookChangeKind kind, int count) in tables.ReadWebhookChangesAsync(webhook.Id, null).CountBy(change => change.Kind))
{
    Console.WriteLine($"The webhook gathered {count} of {kind}.");
}

Console.WriteLine($"{sandbox.RequestCount} requests, of which {sandbox.RateLimitedCount} were refused for their rate.");
