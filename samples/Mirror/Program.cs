// Copies a Quickbase app into SQLite, and restores it as a new app. It writes, so it runs on the sandboxes only.
using Microsoft.Data.Sqlite;
using Vendors.Sdk.Mirror;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.Tables;
using Vendors.Sdk.Testing;

using QuickbaseSandbox sandbox = new QuickbaseSandbox().AddSampleData();
var qb = new QuickbaseClient(
    new QuickbaseOptions { Realm = sandbox.Realm, Credential = QuickbaseCredential.UserToken(sandbox.UserToken) }, sandbox.CreateHttpClient());
using RilletSandbox rilletSandbox = new RilletSandbox().AddSampleData();
var rillet = new RilletClient(new RilletOptions { ApiKey = rilletSandbox.ApiKey }, rilletSandbox.CreateHttpClient());
string appId = sandbox.Apps[0].Id;
CancellationToken ct = CancellationToken.None;
DirectoryInfo folder = Directory.CreateTempSubdirectory("mirror");
string path = Path.Combine(folder.FullName, "copy.db");

#region MirrorUpdate
using var connection = new SqliteConnection($"Data Source={path}");
SqlMirror mirror = SqlMirror.OnSqlite(connection);   // or OnPostgres, with an NpgsqlConnection
MirrorResult result = await mirror.UpdateAsync(qb.AsTables(appId), cancellationToken: ct);
#endregion
Console.WriteLine($"Copied {result.Tables.Sum(table => table.SavedCount)} rows of {result.Tables.Count} tables.");

#region MirrorRestore
MirrorDescription copy = await mirror.DescribeAsync(ct);
QuickbaseAppDefinition definition = QuickbaseAppDefinition.Parse(copy.Definition!).WithName("Restored");
QuickbaseAppPlan build = await qb.Apps.PlanAsync(definition.WithoutEntryRules(), cancellationToken: ct);
string newAppId = (await qb.Apps.ApplyAsync(build, cancellationToken: ct)).AppId;
TableSet target = qb.AsTables(newAppId);

Console.WriteLine(await mirror.PlanRestoreAsync(target, cancellationToken: ct));
RestoreResult restored = await mirror.RestoreAsync(target, cancellationToken: ct);
await qb.Apps.ApplyAsync(await qb.Apps.PlanAsync(definition, newAppId, cancellationToken: ct), cancellationToken: ct);   // The rules go on.
#endregion
Console.WriteLine($"Restored {restored.CreatedCount} rows.");

using var ledgerConnection = new SqliteConnection($"Data Source={Path.Combine(folder.FullName, "ledger.db")}");
SqlMirror ledger = SqlMirror.OnSqlite(ledgerConnection);
#region MirrorListing
MirrorListing invoices = MirrorListing
    .FromChanges("invoices", (since, token) => rillet.Invoices.SyncAsync(since, cancellationToken: token), invoice => invoice.Id)
    .Column("total", ColumnKind.Number, invoice => invoice.Total?.Amount)
    .Column("currency", ColumnKind.Text, invoice => invoice.Total?.Currency);
MirrorResult copied = await ledger.UpdateAsync("Rillet", [invoices], cancellationToken: ct);
#endregion
Console.WriteLine($"Copied {copied.Tables[0].SavedCount} invoices.");

SqliteConnection.ClearAllPools();
folder.Delete(recursive: true);
