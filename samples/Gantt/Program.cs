// Builds the app that Quickbase's Gantt plugin needs. It creates and damages apps, so it runs on the sandbox only, with no quota.
using Vendors.Sdk;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Testing;

using var sandbox = new QuickbaseSandbox { RateLimit = null };
using HttpClient http = sandbox.CreateHttpClient();
var credential = QuickbaseCredential.UserToken(sandbox.UserToken);
var qb = new QuickbaseClient(new() { Realm = sandbox.Realm, Credential = credential, Throttles = ThrottleProvider.None }, http);

var gantt = QuickbaseAppDefinition.Load(Path.Combine(AppContext.BaseDirectory, "gantt.app.json"));
QuickbaseAppPlan plan = await qb.Apps.PlanAsync(gantt);
QuickbaseApplyResult app = await qb.Apps.ApplyAsync(plan);
Console.WriteLine($"Built {app.AppId} with {plan.Changes.Count} changes, in {sandbox.RequestCount} requests.");
Console.WriteLine($"A second plan has {(await qb.Apps.PlanAsync(gantt, app.AppId)).Changes.Count} changes.");

long calendar = await AddAsync("Calendars", ("Calendar Name", "Weekdays"), ("Hours Per Day", 8), ("Days Per Week", 5), ("Default", true));
long project = await AddAsync("Projects", ("Project Name", "New office"), ("Related Calendar", calendar));
long lease = await AddAsync("Tasks", ("Project ID", project), ("Task Name", "Sign the lease"), ("End Date", new DateOnly(2027, 1, 15)));
long move = await AddAsync("Tasks", ("Project ID", project), ("Task Name", "Move in"), ("End Date", new DateOnly(2027, 3, 1)));
await AddAsync("Gantt Dependencies", ("Project ID", project), ("Predecessor ID", lease), ("Successor ID", move));
await foreach (QuickbaseRecord row in qb.Query(app.TableIds["Projects"]).StreamAsync())
{
    DateOnly finish = row.Get<DateOnly>("Estimated Project Finish Date");
    Console.WriteLine($"{row.Get<string>("Project Name")} follows {row.Get<string>("Calendar Name")}, and ends on {finish:O}.");
}

QuickbaseApplyResult copy = await qb.Apps.ApplyAsync(await qb.Apps.PlanAsync(gantt.WithName("Gantt, damaged")));
await qb.Fields.DeleteAsync(copy.TableIds["Tasks"], ["WBS Code", "Milestone"]);
await qb.Fields.Define(copy.TableIds["Tasks"], "Milestone").Text().RunAsync();
await qb.Fields.UpdateAsync(copy.TableIds["Calendars"], "Leaf", new() { Label = "Is Leaf" });
await qb.Tables.DeleteAsync(copy.AppId, copy.TableIds["Gantt Settings"]);
Console.WriteLine($"The damaged copy needs:\n{await qb.Apps.PlanAsync(gantt, copy.AppId)}");

async Task<long> AddAsync(string table, params (QuickbaseFieldRef Field, object? Value)[] cells) =>
    (await qb.Upsert(app.TableIds[table]).Row(new QuickbaseRow(cells)).RunAsync()).CreatedRecordIds[0];
