using System.Globalization;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.AbcInput;

namespace Vendors.Sdk.Testing;

// The catalog, availability and pricing.
public sealed partial class AbcSandbox
{
    private readonly SortedDictionary<string, AbcSandboxItem> _items = new(StringComparer.Ordinal);

    private IEnumerable<AbcSandboxItem> ActiveItems => _items.Values.Where(item => item.IsActive);

    /// <summary>Adds an item, or replaces the one of that number, as modified now.</summary>
    public AbcSandboxItem AddItem(AbcSandboxItem item)
    {
        ArgumentNullException.ThrowIfNull(item);
        ArgumentException.ThrowIfNullOrWhiteSpace(item.ItemNumber);
        lock (Gate)
        {
            return _items[item.ItemNumber] = item with { ModifiedAt = Now };
        }
    }

    private void MapItems()
    {
        Route("GET /api/product/v1/items", "product.read", request =>
        {
            DateTimeOffset? since = Time(request.Query("sinceLastModifiedDateTime"), "sinceLastModifiedDateTime", InstantFormat);
            Check(since is null || Now - since <= TimeSpan.FromDays(7), "sinceLastModifiedDateTime must be within 7 days");
            return Items(request, null, since is null ? ActiveItems : _items.Values.Where(item => item.ModifiedAt >= since), item =>
                Show(item, request));
        });
        Route("GET /api/product/v1/items/{number}", "product.read", request => SandboxReply.Json(Show(Item(request), request)));
        Route("GET /api/product/v1/availability/items/{number}/branches", "product.read", request =>
            SandboxReply.Json(new JsonObject { ["branches"] = ShowBranches(Item(request)) }));
        Route("POST /api/product/v1/search/items", "product.read", request =>
        {
            JsonObject body = request.JsonBody();
            Func<AbcSandboxItem, bool> matches = Filters<AbcSandboxItem>(body, narrow: true, new()
            {
                ["itemDescription"] = ("contains", item => [item.Description]),
                ["itemNumber"] = ("equals contains", item => [item.ItemNumber]),
                ["branchNumber"] = ("equals", BranchesOf),
                ["productFamilyId"] = ("equals", item => [item.FamilyId]),
            });
            return Items(request, body, ActiveItems.Where(matches), item => Show(item, request, body["embed"]?.ToJsonString()));
        });

        // ABC's own keys for this reply are unknown; these follow its other listings.
        Route("POST /api/product/v1/search/availability/items", "product.read", request =>
        {
            JsonObject body = request.JsonBody();
            Func<AbcSandboxItem, bool> matches = Filters<AbcSandboxItem>(body, narrow: false, new()
            {
                ["itemNumber"] = ("equals contains in", item => [item.ItemNumber]),
                ["branchNumber"] = ("equals contains in", BranchesOf),
            });
            return Items(request, body, ActiveItems.Where(matches), item =>
                new() { ["itemNumber"] = item.ItemNumber, ["branches"] = ShowBranches(item) });
        });
    }

    private void MapPricing() => Route("POST /api/pricing/v2/prices", "pricing.read", request =>
    {
        JsonObject body = request.JsonBody();
        (string requestId, string branch, JsonArray lines) = (Text(body, "requestId"), Text(body, "branchNumber"), List(body, "lines"));
        Check(Text(body, "purpose") is "estimating" or "quoting" or "ordering", "purpose is not known");
        Check(lines.Count is > 0 and <= 50, "lines must hold 1 to 50 entries");
        CheckBranchOf(Text(body, "shipToNumber"), branch);

        // Nothing promises the order of the lines, so the sandbox reverses it.
        return SandboxReply.Json(
            new JsonObject { ["requestId"] = requestId, ["lines"] = ArrayOf(lines.Reverse().Select(line => Price(line, branch))) });
    });

    private JsonObject Price(JsonNode? line, string branch)
    {
        (string number, decimal quantity) = (Text(line, "itemNumber"), Number(line, "quantity"));
        Check(quantity > 0 && decimal.IsInteger(quantity), "quantity must be a whole number from 1");
        AbcSandboxItem? item = _items.GetValueOrDefault(number);
        string? uom = OptionalText(line, "uom") ?? item?.Uom;
        decimal? price = item is { IsActive: true } && uom == item.Uom ? UnitPrice(item, Child(line, "length"), branch) : null;
        return new()
        {
            ["id"] = OptionalText(line, "id"),
            ["itemNumber"] = number,
            ["quantity"] = quantity,
            ["uom"] = uom,
            ["unitPrice"] = price ?? 0,
            ["status"] = price is null
                ? new JsonObject { ["code"] = "Error", ["message"] = $"Cannot price item {number}. Call for pricing." }
                : new JsonObject { ["code"] = "OK" },
        };
    }

    // An item that the branch does not sell prices at zero, as if all were well.
    private decimal? UnitPrice(AbcSandboxItem item, JsonNode? length, string branch) => !BranchesOf(item).Contains(branch) ? 0
        : item.Lengths.Count == 0 ? item.UnitPrice
        : length is not null && item.Lengths.Contains(Number(length, "value")) ? item.UnitPrice * Number(length, "value")
        : null;

    private AbcSandboxItem Item(SandboxRequest request) =>
        _items.GetValueOrDefault(request.RouteValues["number"]) ?? throw Missing("The item");

    private IEnumerable<string> BranchesOf(AbcSandboxItem item) => _branches.Keys.Where(number => item.Branches?.Contains(number) != false);

    private JsonArray ShowBranches(AbcSandboxItem item) => ArrayOf(BranchesOf(item).Select(number => new JsonObject
    {
        ["number"] = number,
        ["name"] = BranchSummary(number)["name"]!.DeepClone(),
        ["variations"] = ArrayOf(item.Lengths.Select(feet => new JsonObject
        {
            ["length"] = new JsonObject { ["value"] = feet.ToString(CultureInfo.InvariantCulture), ["uom"] = "feet", ["uomCode"] = "ft" },
        })),
    }));

    private JsonObject Show(AbcSandboxItem item, SandboxRequest request, string? embed = null) => new()
    {
        ["itemNumber"] = item.ItemNumber,
        ["familyId"] = item.FamilyId,
        ["itemDescription"] = item.Description,
        ["status"] = item.IsActive ? "Active" : "Inactive",
        ["hierarchy"] = item.Categories.Count > 0 ? Hierarchy(item.Categories) : null,
        ["images"] = item.AssetId is null ? [] : new JsonArray(new JsonObject { ["assetId"] = item.AssetId }),
        ["isDimensional"] = item.Lengths.Count > 0,
        ["uoms"] = new JsonArray(new JsonObject { ["code"] = item.Uom, ["name"] = item.Uom, ["description"] = "stocking" }),
        ["branches"] = (embed ?? request.Query("embed"))?.Contains("branches", StringComparison.Ordinal) == true
            ? ShowBranches(item)
            : null,
        ["familyItems"] = request.Query("familyItems") != "true"
            ? null
            : ArrayOf(ActiveItems.Where(other => other.FamilyId == item.FamilyId)
            .Select(other => new JsonObject { ["itemNumber"] = other.ItemNumber, ["itemDescription"] = other.Description })),
    };
}
