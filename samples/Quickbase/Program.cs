// Quickbase beyond records: schema builders, files, a report, the XML API and the run log. It creates an app, so it runs on the sandbox only.
using Microsoft.Extensions.Logging;
using Vendors.Sdk;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Testing;

using var sandbox = new QuickbaseSandbox();
using HttpClient http = sandbox.CreateHttpClient();
var qb = new QuickbaseClient(new QuickbaseOptions { Realm = sandbox.Realm, Credential = QuickbaseCredential.UserToken(sandbox.UserToken) }, http);

// An app with jobs and their runs. Without a schema of aliases, a field goes by its label.
App app = await qb.Apps.Define("Operations").Variable("region", "West").AssignToken().RunAsync();
Table jobs = await qb.Tables.Define(app.Id, "Jobs").RecordNames("Job", "Jobs").RunAsync();
await qb.Fields.Define(jobs.Id, "Name").Text().Unique().Required().RunAsync();
await qb.Fields.Define(jobs.Id, "Cost").Currency("$").RunAsync();
await qb.Fields.Define(jobs.Id, "Manual").File().RunAsync();

Table runs = await qb.Tables.Define(app.Id, "Runs").RunAsync();
await qb.Fields.Define(runs.Id, "Started").Timestamp().RunAsync();
await qb.Fields.Define(runs.Id, "Ended").Timestamp().RunAsync();
await qb.Fields.Define(runs.Id, "Status").Text().RunAsync();
await qb.Fields.Define(runs.Id, "Output").TextMultiLine().RunAsync();
await qb.Fields.Define(runs.Id, "Error").TextMultiLine().RunAsync();
await qb.Relationships.Define(childTable: runs.Id, parentTable: jobs.Id).Lookup("Name").Count("Run count").RunAsync();
Console.WriteLine($"Built {app.Name} with the tables {jobs.Name} and {runs.Name}.");

// The XML API: an import that does its own quoting, a variable, and a query with the same filters and records as JSON.
QuickbaseRow[] rows = [new(("Name", "Nightly sync"), ("Cost", 12.5m)), new(("Name", "Close \"Q1\", then report"), ("Cost", 80m))];
XmlImportResult import = await qb.Xml.ImportFromCSVAsync(jobs.Id, rows, new() { MergeOn = "Name" });
Console.WriteLine($"Imported {import.AddedCount} jobs for the region {await qb.Xml.GetDBVarAsync(app.Id, "region")}.");
await foreach (QuickbaseRecord job in qb.Xml.DoQueryAsync(jobs.Id, new() { Where = QuickbaseFilter.Field("Cost").Gt(50m) }))
{
    Console.WriteLine($"Over $50: {job.Get<string>("Name")}");
}

// A script under a run log. Its work is to upload a file and read it back.
long jobId = import.Records[0].RecordId!.Value;
QuickbaseRunLogResult run = await qb.RunLog(runs.Id).Parent("Related Job", jobId).RunAsync(async (logger, token) =>
{
    using var manual = new MemoryStream("Start it after midnight."u8.ToArray());
    await qb.Files.UploadAsync(jobs.Id, jobId, "Manual", new FileUpload(manual, "manual.txt"), cancellationToken: token);
    await using FileDownload file = await qb.Files.DownloadAsync(jobs.Id, jobId, "Manual", cancellationToken: token);
    using var copy = new MemoryStream();
    await file.CopyToAsync(copy, token);
    Log.Copied(logger, file.FileName, copy.Length);
});
QuickbaseRecord? entry = await qb.Query(runs.Id).FirstOrDefaultAsync();
Console.WriteLine($"Run {run.RecordId} of {entry?["Related Job - Name"]} {entry?["Status"]}: {entry?["Output"]}");

// Every table starts with report 1, List All.
await foreach (QuickbaseRecord job in qb.Reports.RunAsync(jobs.Id, reportId: "1"))
{
    Console.WriteLine($"Report: {job["Name"]} has {job.Get<int>("Run count")} run(s).");
}

return run.LogFailure is null ? 0 : 1;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "Read back {FileName}, {Length} bytes.")]
    public static partial void Copied(ILogger logger, string? fileName, long length);
}
