namespace Vendors.Sdk.Testing.Airtable;

/// <summary>A little data to try things on.</summary>
internal static class SampleBase
{
    public static AirtableSandbox AddTo(AirtableSandbox sandbox)
    {
        string[] names = ["Acme", "O'Brien & Sons", "Café Zoë"];
        AirtableSandboxTable clients = sandbox.AddTable("Clients");
        clients.AddField("Email", "email");
        string[] clientIds = [.. names.Select((name, i) => clients.Insert(("Name", name), ("Email", $"billing{i + 1}@example.com")))];

        AirtableSandboxTable orders = sandbox.AddTable("Orders", "Number");
        orders.AddField("Client");
        orders.AddField("Total", "currency");
        orders.AddField("Due", "date");
        orders.AddField("Status", "singleSelect", ["Open", "Paid"]);
        orders.AddField("Account", "multipleRecordLinks", linkTo: clients);
        orders.AddField("Scans", "multipleAttachments");
        orders.AddComputedField("Balance", "currency", order => order.Get<string>("Status") == "Paid" ? 0 : order["Total"]);
        orders.AddView("Open", "{Status}='Open'", ["Due"]);
        for (int i = 0; i < 6; i++)
        {
            orders.Insert(
                ("Number", $"A-{1001 + i}"),
                ("Client", names[i % names.Length]),
                ("Total", 250.5m * (i + 1)),
                ("Due", new DateOnly(2026, 1 + i, 15)),
                ("Status", i < 2 ? "Paid" : "Open"),
                ("Account", new[] { clientIds[i % names.Length] }));
        }

        return sandbox;
    }
}
