// One program on two vendors. It writes and deletes records, so it runs on the sandboxes only.
using TablesSample;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.TeamDesk;
using Vendors.Sdk.Testing;

#region TablesConnect
using var quickbaseSandbox = new QuickbaseSandbox();
QuickbaseSandboxTable quickbaseOrders = quickbaseSandbox.AddTable("Orders");
quickbaseOrders.AddField("Number", unique: true);
quickbaseOrders.AddField("Client");
quickbaseOrders.AddField("Total", "currency");
quickbaseOrders.AddField("Scan", "file");
var qb = new QuickbaseClient(
    new QuickbaseOptions { Realm = "acme", Credential = QuickbaseCredential.UserToken(quickbaseSandbox.UserToken) },
    quickbaseSandbox.CreateHttpClient());

using var teamDeskSandbox = new TeamDeskSandbox();
TeamDeskSandboxTable teamDeskOrders = teamDeskSandbox.AddTable("Orders");
teamDeskOrders.AddColumn("Number", unique: true);
teamDeskOrders.AddColumn("Client");
teamDeskOrders.AddColumn("Total", "Numeric");
teamDeskOrders.AddColumn("Scan", "Attachment");
var td = new TeamDeskClient(
    new TeamDeskOptions { DatabaseId = teamDeskSandbox.DatabaseId, Token = teamDeskSandbox.Token },
    teamDeskSandbox.CreateHttpClient());

await Tour.RunAsync(qb.AsTables(quickbaseOrders.App.Id), CancellationToken.None);
await Tour.RunAsync(td.AsTables(), CancellationToken.None);
#endregion

await Tour.CopyAsync(qb.AsTables(), td.AsTables(), CancellationToken.None);
Console.WriteLine($"TeamDesk now has {teamDeskOrders.Count} orders.");
