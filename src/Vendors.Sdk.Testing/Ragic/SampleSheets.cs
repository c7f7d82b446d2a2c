namespace Vendors.Sdk.Testing.Ragic;

/// <summary>The sheet that the samples and the tool's sandbox mode use.</summary>
internal static class SampleSheets
{
    public static RagicSandbox AddTo(RagicSandbox sandbox)
    {
        RagicSandboxSheet orders = sandbox.AddSheet("sales/1", "Orders");
        orders.AddField("Number", isRequired: true, isUnique: true);
        orders.AddField("Client");
        orders.AddField("Total", "number");
        orders.AddField("Due", "date");
        orders.AddField("Status", "select", choices: ["Open", "Shipped"], defaultValue: "Open");
        orders.AddField("Owner", "user");
        orders.AddField("Scans", "file");
        orders.AddFormula("Tax", "number", order => order.GetNumber("Total") * 0.2m);
        orders.AddSubTable(("Item", "text"), ("Quantity", "number"));
        orders.AddButton("Ship", id => orders.Update(id, ("Status", "Shipped")));
        orders.Insert(("Number", "A-1"), ("Client", "Acme"), ("Total", 120.5m), ("Due", new DateOnly(2026, 3, 4)), ("Status", "Open"));
        orders.Insert(("Number", "A-2"), ("Client", "Smith, Jones + 100% Co"), ("Total", 980m), ("Status", "Open"));
        orders.Insert(("Number", "A-3"), ("Client", "Acme"), ("Total", 45m), ("Due", new DateOnly(2026, 1, 9)), ("Status", "Shipped"));
        return sandbox;
    }
}
