// A user's program. .ci/installed builds it outside the checkout, from the packages alone, and runs it as Native AOT too.
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging;
using StackExchange.Redis;
using Vendors.Sdk;
using Vendors.Sdk.Abc;
using Vendors.Sdk.Airtable;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Mirror;
using Vendors.Sdk.Ninox;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Ragic;
using Vendors.Sdk.Redis;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.Tables;
using Vendors.Sdk.TeamDesk;
using Vendors.Sdk.Testing;

using var quickbase = new QuickbaseSandbox();
QuickbaseSandboxTable table = quickbase.AddTable("Projects", "bqw3ryzab");
table.AddField("Name", unique: true);
table.AddField("Budget", "currency");
table.App.Variables["rate"] = "20";
quickbase.Faults.Next(SandboxFault.DroppedReply(), when: request => request.Path == "/v1/records");

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
builder.Logging.ClearProviders();
builder.Configuration.AddInMemoryCollection([new("Quickbase:Realm", "acme"), new("Quickbase:UserToken", quickbase.UserToken)]);
builder.Services.AddQuickbase(builder.Configuration.GetSection("Quickbase")).ConfigurePrimaryHttpMessageHandler(() => quickbase);
builder.Services.AddQuickbaseFactory(builder.Configuration.GetSection("Quickbase")).ConfigurePrimaryHttpMessageHandler(() => quickbase);
builder.Services.AddHealthChecks().AddVendor<QuickbaseClient>();
await using WebApplication app = builder.Build();

await app.Services.GetRequiredService<VendorClientFactory<QuickbaseClient, QuickbaseOptions>>()
    .Create(options => options.Credential = QuickbaseCredential.UserTokenFrom(_ => Task.FromResult(quickbase.UserToken)))
    .CheckConnectionAsync();
Expect("Health", HealthStatus.Healthy, (await app.Services.GetRequiredService<HealthCheckService>().CheckHealthAsync()).Status);

IApplicationBuilder failing = new ApplicationBuilder(app.Services).UseVendorProblemDetails();
failing.Run(_ => throw new VendorAuthenticationException("Refused."));
var failed = new Microsoft.AspNetCore.Http.DefaultHttpContext { RequestServices = app.Services };
await failing.Build()(failed);
Expect("Problem details", 502, failed.Response.StatusCode);

var qb = app.Services.GetRequiredService<QuickbaseClient>();
await qb.Upsert<Project>().MergeOn(Project.Fields.Name).Row(new Project(0, "O'Brien", 120.5m)).RunAsync();
Expect("Quickbase", new Project(1, "O'Brien", 120.5m), await qb.Query<Project>().Where(Project.Fields.Budget.Gt(100m)).FirstOrDefaultAsync());
Expect("Quickbase JSON", "Projects", (await qb.Tables.GetAsync(table.App.Id, table.Id)).Name);
Expect("Quickbase XML", "20", await qb.Xml.GetDBVarAsync(table.App.Id, "rate"));

using var teamDesk = new TeamDeskSandbox();
teamDesk.AddTable("Note").AddColumn("Text");
var td = new TeamDeskClient(new() { DatabaseId = teamDesk.DatabaseId, Token = teamDesk.Token }, teamDesk.CreateHttpClient());
await td.Create<Note>().Row(new Note("say \"hi\"")).RunAsync();
Expect("TeamDesk", new Note("say \"hi\""), await td.Query<Note>().Where(Note.Fields.Text.StartsWith("say")).FirstOrDefaultAsync());
Expect("Tables", 120.5m, (await qb.AsTables().Query<Budgeted>().Where(Budgeted.Fields.Budget.Gt(100m)).FirstOrDefaultAsync())?.Budget);
await using (System.Data.Common.DbDataReader reader = await td.AsTables().Query("Note").Select("Text").OpenReaderAsync())
{
    Expect("Data reader", "say \"hi\"", await reader.ReadAsync() ? reader.GetString(0) : null);
}

using AirtableSandbox airtableSandbox = new AirtableSandbox().AddSampleData();
var airtable = new AirtableClient(
    new() { Credential = AirtableCredential.UserToken(airtableSandbox.UserToken) }, airtableSandbox.CreateHttpClient());
TableSet airtableBase = airtable.Base(airtableSandbox.BaseId);
await airtableBase.Upsert("Orders").MergeOn("Number").Row(("Number", "A-1"), ("Total", 0.1m)).RunAsync();
Expect("Airtable", new Sale("A-1", 0.1m), await airtableBase.Query<Sale>().Where(Sale.Fields.Total.Lt(1m)).FirstOrDefaultAsync());

using NinoxSandbox ninoxSandbox = new NinoxSandbox().AddSampleData();
NinoxDatabase ninox = new NinoxClient(new() { ApiKey = ninoxSandbox.ApiKey }, ninoxSandbox.CreateHttpClient())
    .Database(ninoxSandbox.TeamId, ninoxSandbox.DatabaseId);
Expect("Ninox 3", 1L, await ninox.RunScriptAsync<long>(NinoxScript.Format($"cnt(select Orders where Client = {"Acme \"Tools\""})")));

using Ninox4Sandbox ninox4Sandbox = new Ninox4Sandbox().AddSampleData();
var ninox4Options = new Ninox4Options { WorkspaceId = ninox4Sandbox.WorkspaceId, ApiKey = ninox4Sandbox.ApiKey };
TableSet ninox4 = new Ninox4Client(ninox4Options, ninox4Sandbox.CreateHttpClient()).Module(ninox4Sandbox.ModuleName);
await ninox4.Upsert("Orders").MergeOn("Number").Row(("Number", "A-1"), ("Total", 0.1m)).RunAsync();
Expect("Ninox 4", new Sale("A-1", 0.1m), await ninox4.Query<Sale>().Where(Sale.Fields.Total.Lt(1m)).FirstOrDefaultAsync());

string runLog = (await qb.Apps.ApplyAsync(await qb.Apps.PlanAsync(QuickbaseRunLog.Definition))).AppId;
var pulled = QuickbaseAppDefinition.Parse((await qb.Apps.PullAsync(runLog)).ToJson());
Expect("App definition", 0, (await qb.Apps.PlanAsync(pulled, runLog)).Changes.Count);

using RagicSandbox ragicSandbox = new RagicSandbox().AddSampleData();
var ragicOptions = new RagicOptions { Host = ragicSandbox.Host, Account = ragicSandbox.Account, ApiKey = ragicSandbox.ApiKey };
TableSet ragic = new RagicClient(ragicOptions, ragicSandbox.CreateHttpClient()).AsTables();
await ragic.Upsert("sales/1").MergeOn("Number").Row(("Number", "A-1"), ("Total", 0.1m)).RunAsync();
Expect("Ragic", new Sale("A-1", 0.1m), await ragic.Query<Sale>().Where(Sale.Fields.Total.Lt(1m)).FirstOrDefaultAsync());

// Nothing listens at this address, so the throttle falls back on its local share.
using var brexSandbox = new BrexSandbox();
await using var nothing = LoopbackServer.Start(brexSandbox);
nothing.RefuseConnections();
await using ConnectionMultiplexer redis = await ConnectionMultiplexer.ConnectAsync($"{nothing.BaseAddress.Authority},abortConnect=false,connectTimeout=100,connectRetry=1");
brexSandbox.AddCardTransaction("Corner Cafe", 1250);
var brex = new BrexClient(
    new() { Credential = BrexCredential.UserToken(brexSandbox.UserToken), Throttles = new RedisThrottleProvider(redis) }, brexSandbox.CreateHttpClient());
Expect("Brex", 12.5m, (await brex.Transactions.ListCardAsync().SingleAsync()).Amount?.ToDecimal());

using AbcSandbox abcSandbox = new AbcSandbox().AddSampleData();
abcSandbox.AddItem(new("nail", "Nail", 0.25m));
var abc = new AbcClient(
    new() { Credential = AbcCredential.ClientCredentials(abcSandbox.OAuth.ClientId, abcSandbox.OAuth.ClientSecret, ["pricing.read"]) }, abcSandbox.CreateHttpClient());
Expect("ABC", 0.25m, (await abc.Pricing.Quote(abcSandbox.ShipToNumber, abcSandbox.BranchNumber).Line("nail", 12).RunAsync()).Lines[0].UnitPrice);

using var rilletSandbox = new RilletSandbox();
var rillet = new RilletClient(new() { ApiKey = rilletSandbox.ApiKey }, rilletSandbox.CreateHttpClient());
Expect("Rillet", "Acme", (await rillet.Customers.CreateAsync(new() { Name = "Acme" })).Name);

string? announced = null;
app.Urls.Add("http://127.0.0.1:0");
app.MapWebhook("/hook", new RilletWebhookReceiver(rilletSandbox.WebhookSecret), (delivery, _) =>
{
    announced = (delivery.Event as CustomerCreatedEvent)?.Customer.Name;
    return Task.CompletedTask;
});
await app.StartAsync();
using var sender = new HttpClient(new SocketsHttpHandler { UseProxy = false });
(await sender.SendAsync(rilletSandbox.TakeWebhooks()[0].ToHttpRequest(new Uri($"{app.Urls.Single()}/hook")))).Dispose();
await app.StopAsync();
Expect("Webhook", "Acme", announced);

DirectoryInfo folder = Directory.CreateTempSubdirectory("tokens");
var store = new FileTokenStore(folder.FullName);
await using (TokenLock held = await store.LockAsync("customer"))
{
    await held.TrySaveAsync(new OAuthToken { AccessToken = "token" });
}

Expect("Token file", "token", (await store.GetAsync("customer"))?.AccessToken);
folder.Delete(recursive: true);

using var copied = new AirtableSandbox { RateLimit = null };
AirtableSandboxTable notes = copied.AddTable("Notes");
string lostId = notes.Insert(("Name", "lost"));
TableSet copiedBase = new AirtableClient(new() { Credential = AirtableCredential.UserToken(copied.UserToken) }, copied.CreateHttpClient())
    .Base(copied.BaseId);
using var sqlite = new SqliteConnection("Data Source=:memory:");
sqlite.Open();
await SqlMirror.OnSqlite(sqlite).UpdateAsync(copiedBase);
notes.Delete(lostId);
await SqlMirror.OnSqlite(sqlite).RestoreAsync(copiedBase);
Expect("Mirror", "lost", notes.Records.Single()["Name"]);

static void Expect<T>(string what, T expected, T actual) =>
    Console.WriteLine(Equals(expected, actual) ? $"{what}: ok" : throw new InvalidOperationException($"{what}: expected {expected}, but got {actual}."));

[QuickbaseTable("bqw3ryzab")]
internal sealed partial record Project([QuickbaseField(3)] long Id, [QuickbaseField(6)] string Name, [QuickbaseField(7)] decimal? Budget);

[MappedTable("bqw3ryzab")]
internal sealed partial record Budgeted([MappedId] RecordId Id, [MappedColumn("Budget")] decimal? Budget);

[MappedTable("Orders")]
internal sealed partial record Sale([MappedColumn("Number")] string Number, [MappedColumn("Total")] decimal? Total);

[TeamDeskTable("Note")]
internal sealed partial record Note([TeamDeskColumn("Text")] string Text);
