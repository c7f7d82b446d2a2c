using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

// A small roofing business to try things on.
public sealed partial class AbcSandbox
{
    private bool _hasSampleData;

    /// <summary>
    /// Adds a branch, two Ship-Tos (one retired), 14 items, an order template and three orders. Two of the orders are invoiced, one
    /// with more lines than ABC shows. One item is dimensional, one has no price entered and one cannot be priced. Calling it again
    /// does nothing.
    /// </summary>
    public AbcSandbox AddSampleData()
    {
        AbcSandboxItem[] items =
        [
            new("0170030024", "Architectural Shingles Charcoal", 38.50m) { Uom = "BD" },
            new("0170030025", "Architectural Shingles Slate", 38.50m) { Uom = "BD" },
            new("0170030026", "Architectural Shingles Cedar", 39.75m) { Uom = "BD" },
            new("0210000100", "Starter Strip", 52.10m) { Uom = "BD", FamilyId = "PFam_2" },
            new("0210000200", "Hip and Ridge Cap", 61.25m) { Uom = "BD", FamilyId = "PFam_2" },
            new("0330000010", "Synthetic Underlayment", 94.00m) { Uom = "RL", FamilyId = "PFam_3" },
            new("0330000020", "Ice and Water Membrane", 112.40m) { Uom = "RL", FamilyId = "PFam_3" },
            new("0440000010", "Coil Roofing Nails", 47.95m) { Uom = "BX", FamilyId = "PFam_4" },
            new("0440000020", "Roof Sealant Clear", 8.15m) { FamilyId = "PFam_5" },
            new("0550000010", "Ridge Vent", 14.60m) { FamilyId = "PFam_6" },
            new("0550000020", "Pipe Flashing", 11.30m) { FamilyId = "PFam_7" },
            new("0660000010", "Steel Roof Panel", 3.20m) { FamilyId = "PFam_8", Lengths = [8, 10, 12] },
            new("0770000010", "Copper Cupola", 0m) { FamilyId = "PFam_9" },
            new("0880000010", "Special Order Skylight", null) { FamilyId = "PFam_10", Branches = [BranchNumber] },
        ];
        lock (Gate)
        {
            if (_hasSampleData)
            {
                return this;
            }

            _hasSampleData = true;
            AddBranch("409", "Riverton", "WI");
            AddShipTo("7001000-3", "Maple Street Job", "409", BranchNumber);
            AddShipTo("7001000-9", "Closed Job");
            LocateBranch(BranchNumber, 42.05, -87.68);
            LocateBranch("409", 43.04, -87.91);
            Array.ForEach(items, item =>
                AddItem(item with { Categories = ["Roofing", item.FamilyId == "PFam_1" ? "Shingles" : "Accessories"] }));
            AddOrderTemplate("Small roof", (items[0].ItemNumber, 30), (items[3].ItemNumber, 2));
            InvoiceOrder(AddSampleOrder("PO-1001", 20, items[..3]));
            InvoiceOrder(AddSampleOrder("PO-1002", 10, items[..11]));
            UpdateOrder(AddSampleOrder("PO-1003", 1, items[3..5]), "In Progress");
            return this;
        }
    }

    private string AddSampleOrder(string purchaseOrder, int daysAgo, AbcSandboxItem[] items)
    {
        var sent = new JsonObject
        {
            ["requestId"] = purchaseOrder,
            ["purchaseOrder"] = purchaseOrder,
            ["typeCode"] = "SO",
            ["currency"] = "USD",
            ["deliveryService"] = "OTG",
            ["branchNumber"] = BranchNumber,
            ["shipTo"] = new JsonObject { ["number"] = ShipToNumber },
            ["lines"] = AbcInput.ArrayOf(items.Select((item, index) => new JsonObject
            {
                ["id"] = $"{index + 1}",
                ["itemNumber"] = item.ItemNumber,
                ["orderedQty"] = new JsonObject { ["value"] = 4m, ["uom"] = item.Uom },
            })),
        };
        return Accept(ReadOrder(sent) with { PlacedAt = Now.AddDays(-daysAgo) }).Number!;
    }
}
