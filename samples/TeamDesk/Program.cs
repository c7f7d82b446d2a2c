// A tour of the TeamDesk client. It writes and deletes records, so it runs on the sandbox only.
using Vendors.Sdk;
using Vendors.Sdk.TeamDesk;
using Vendors.Sdk.Testing;

using var sandbox = new TeamDeskSandbox();
sandbox.AddSampleData();
using HttpClient http = sandbox.CreateHttpClient();
var td = new TeamDeskClient(new TeamDeskOptions { DatabaseId = sandbox.DatabaseId, Token = sandbox.Token }, http);

// Text in a filter stays text, whatever it holds.
await foreach (TeamDeskRecord row in td.Query("Invoice").Select("Number", "Due")
    .Where(TeamDeskFilter.Column("Client").Eq("O'Brien & Sons")).StreamAsync())
{
    Console.WriteLine($"Row {row.RowId}: {row.Get<string>("Number")} is due on {row.Get<DateOnly?>("Due"):O}.");
}

// Rows go in batches. One that fails is reported by its position, and the others are saved.
IEnumerable<TeamDeskRow> rows = Enumerable.Range(0, 1200).Select(i =>
    new TeamDeskRow(("Number", $"BULK-{i}"), ("Client", "Acme"), ("Amount", i == 700 ? "a lot" : 10m)));
TeamDeskWriteResult written = await td.Upsert("Invoice").MergeOn("Number").Rows(rows).AllowPartial().RunAsync();
Console.WriteLine($"Saved {written.SavedCount} rows. {string.Join(' ', written.Failures)}");

TeamDeskAggregateResult sums = await td.Aggregate("Invoice").GroupBy("Client").Sum("Amount").Count().RunAsync();
foreach (TeamDeskAggregateRow group in sums.Groups)
{
    Console.WriteLine($"{group.Get<string>("Client")}: {group.Count} invoices for {group.Get<decimal>("Amount", TeamDeskFunction.Sum)}.");
}

var first = TeamDeskRowRef.Id(written.CreatedRowIds[0]);
await td.Files.UploadAsync(
    "Invoice", "Scan", first, new FileUpload(new MemoryStream("Paid in cash."u8.ToArray()), "receipt.txt", "text/plain"));
await using (FileDownload file = await td.Files.DownloadAsync("Invoice", "Scan", first))
{
    Console.WriteLine($"{file.FileName}: {await new StreamReader(file.Content).ReadToEndAsync()}");
}

// The first sync reads the whole table; a later one goes on from its checkpoint.
TeamDeskQuery<TeamDeskRecord> amounts = td.Query("Invoice").Select("Amount");
ChangeFeed<TeamDeskChange<TeamDeskRecord>> everything = amounts.SyncAsync(null);
Console.WriteLine($"Loaded {await everything.CountAsync()} records.");

await td.Delete("Invoice").Ids(written.CreatedRowIds.Take(2)).RunAsync();
Console.WriteLine($"The next sync reports {await amounts.SyncAsync(everything.Checkpoint).CountAsync(change => change.IsDeleted)} deleted.");
