// Takes a snapshot of a record, changes it, and undoes the change, on both Ninox APIs. It writes, so it runs on the sandboxes only.
using Vendors.Sdk;
using Vendors.Sdk.Ninox;
using Vendors.Sdk.Tables;
using Vendors.Sdk.Testing;

using NinoxSandbox three = new NinoxSandbox().AddSampleData();
using HttpClient threeHttp = three.CreateHttpClient();
NinoxDatabase database = new NinoxClient(new NinoxOptions { ApiKey = three.ApiKey }, threeHttp).Database(three.TeamId, three.DatabaseId);

using Ninox4Sandbox four = new Ninox4Sandbox().AddSampleData();
using HttpClient fourHttp = four.CreateHttpClient();
var ninox4 = new Ninox4Client(new Ninox4Options { WorkspaceId = four.WorkspaceId, ApiKey = four.ApiKey }, fourHttp);
Ninox4Module module = ninox4.Module(four.ModuleName);

string[] changed = ["Total", "Due", "Status"];
TableFilter order = TableFilter.Column("Number").Eq("A-1");

foreach (NinoxTableSet tables in (NinoxTableSet[])[database, module])
{
    TableRecord snapshot = await ShowAsync(tables, "before");

    // One script makes both changes or neither. Each value in it is a literal, whatever it holds.
    NinoxSelection selected = NinoxScript.Select("Orders").Where(order);
    await tables.RunScriptAsync(NinoxScript.Transaction(selected.Assign(("Total", 0), ("Due", null)), selected.Assign(("Status", "Paid"))));
    await ShowAsync(tables, "changed");

    await tables.Update("Orders").Row(Undo(snapshot)).RunAsync();
    await ShowAsync(tables, "undone");
}

// An undo can overwrite what someone else has done since. Ninox 4 can refuse that.
TableRecord original = await ShowAsync(module, "before");
await module.UpdateIfUnchangedAsync("Orders", original, new TableRow(("Total", 1m)));
TableRecord mine = await ShowAsync(module, "changed");
four.GetTable("Orders").Update(1, ("Total", 2m));
try
{
    await module.UpdateIfUnchangedAsync("Orders", mine, Undo(original));
}
catch (VendorConflictException)
{
    await ShowAsync(module, "changed by someone else, so not undone");
}

TableRow Undo(TableRecord snapshot) => new(changed.Select(name => KeyValuePair.Create(name, snapshot[name]))) { Id = snapshot.Id };

async Task<TableRecord> ShowAsync(TableSet tables, string state)
{
    TableRecord record = await tables.Query("Orders").Select(changed).Where(order).StreamAsync().SingleAsync();
    Console.WriteLine($"{tables.Vendor}, {state}: {record["Total"]}, {record["Status"]}, due {record["Due"] ?? "never":O}");
    return record;
}
