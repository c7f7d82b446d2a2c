using System.Globalization;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.AbcInput;

namespace Vendors.Sdk.Testing;

// Categories, images, and an account's own lists: favorites, recents, frequents and order templates.
public sealed partial class AbcSandbox
{
    private const string LocalFormat = "yyyy-MM-dd'T'HH:mm:ss.fff";

    private static readonly string[] Levels = ["productGroup", "category", "productType", "materialComposition", "warranty", "brandLine"];

    private readonly OrderedDictionary<string, DateTimeOffset> _favorites = [];
    private readonly List<Template> _templates = [];

    /// <summary>Adds an order template to the Bill-To, as a customer does on ABC's site, and returns its id.</summary>
    /// <exception cref="ArgumentException">An item has not been added.</exception>
    public string AddOrderTemplate(string name, params IEnumerable<(string ItemNumber, decimal Quantity)> lines)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        (string ItemNumber, decimal Quantity)[] all = [.. lines];
        lock (Gate)
        {
            if (Array.Find(all, line => !_items.ContainsKey(line.ItemNumber)).ItemNumber is { } unknown)
            {
                throw new ArgumentException($"There is no item {unknown}. Call AddItem first.", nameof(lines));
            }

            _templates.Add(new(9001 + _templates.Count, name, Now, all));
            return _templates[^1].IdText;
        }
    }

    // Here, unlike elsewhere, ABC sends a branch as a number, without its leading zeros.
    private static JsonNode AsNumber(string branch) => int.TryParse(branch, CultureInfo.InvariantCulture, out int number) ? number : branch;

    private static JsonObject Hierarchy(IReadOnlyList<string> labels, int level = 0)
    {
        if (level == Math.Min(labels.Count, Levels.Length))
        {
            return [];
        }

        JsonObject inner = Hierarchy(labels, level + 1);
        inner["name"] = labels[level];
        inner["label"] = labels[level];
        return new() { [Levels[level]] = inner };
    }

    private void MapLists()
    {
        const string Path = "/api/product/v1/items/{number}";
        Route("GET /api/product/v1/hierarchy", "product.read", request =>
        {
            var paths = ActiveItems.Select(item => item.Categories).Where(path => path.Count > 0)
                .DistinctBy(path => string.Join('\n', path));
            (IReadOnlyList<string>[] rows, JsonObject reply) = Page(request, null, paths);
            reply["hierarchies"] = ArrayOf(rows.Select(path => Hierarchy(path)));
            return SandboxReply.Json(reply);
        });
        Route($"GET {Path}/images", "product.read", request =>
        {
            CheckUserOrBusiness(request);
            ReadOnlyMemory<byte> image = _items.Values.FirstOrDefault(item => item.AssetId == request.RouteValues["number"])?.Image
                ?? throw Missing("The image");
            return new SandboxReply(200, image, image.Span is [0xFF, 0xD8, ..] ? "image/jpeg" : "image/png");
        });
        Route($"PUT {Path}/favorites/{{item}}", "product.read", request =>
        {
            CheckBillTo(request);
            string number = _items.ContainsKey(request.RouteValues["item"]) ? request.RouteValues["item"] : throw Missing("The item");
            _favorites.TryAdd(number, Now);
            return SandboxReply.Json(
                new JsonObject { ["favoritedDate"] = Format(_favorites[number], LocalFormat), ["itemNumber"] = number });
        });
        Route($"GET {Path}/favorites", "product.read", request =>
        {
            CheckBillTo(request);
            return Items(request, null, _favorites.Keys, number => AccountItem(request, number));
        });
        Route($"GET {Path}/recents", "product.read", request => Bought(request, InvoicedWithin(90)));
        Route($"GET {Path}/frequents", "product.read", request =>
            Bought(request, InvoicedWithin(180).Where(item => item.Value >= 2).OrderByDescending(item => item.Value)));

        Route("GET /api/order/v2/orders/templates", "order.read", ListTemplates);
        Route("GET /api/order/v2/orders/templates/{id}", "order.read", request =>
            SandboxReply.Json(
                Show(_templates.Find(template => template.IdText == request.RouteValues["id"]) ?? throw Missing("The template"))));
    }

    private void CheckUserOrBusiness(SandboxRequest request)
    {
        if (IsAggregator && !GrantOf(request).IsUser)
        {
            throw new SandboxRejection(403, "An aggregator needs a user's token for this request.");
        }
    }

    private void CheckBillTo(SandboxRequest request)
    {
        CheckUserOrBusiness(request);
        Account(BillTo, request.RouteValues["number"]);
    }

    /// <summary>How many invoices of the last days hold each item, the latest first.</summary>
    private IEnumerable<KeyValuePair<string, int>> InvoicedWithin(int days) => _orders
        .Where(order => order.InvoicedAt >= Now.AddDays(-days))
        .OrderByDescending(order => order.InvoicedAt)
        .SelectMany(order => order.Lines.Select(line => line.ItemNumber).Distinct())
        .CountBy(number => number);

    private SandboxReply Bought(SandboxRequest request, IEnumerable<KeyValuePair<string, int>> counts)
    {
        CheckBillTo(request);
        Check(request.Query("pageNumber") is not null, "pageNumber is required");
        (KeyValuePair<string, int>[] rows, JsonObject reply) = Page(request, null, counts);
        JsonNode totals = reply["pagination"]!;
        reply["pagination"] = new JsonObject
        {
            ["pageNumber"] = (int)totals["pageNumber"]!,
            ["pageSize"] = (int)totals["itemsPerPage"]!,
            ["pageCount"] = (int)totals["totalPages"]!,
            ["totalCount"] = (int)totals["totalItems"]!,
        };
        reply["items"] = ArrayOf(rows.Select(row =>
        {
            JsonObject item = AccountItem(request, row.Key);
            item["count"] = row.Value;
            item["isFavorite"] = _favorites.ContainsKey(row.Key);
            return item;
        }));
        return SandboxReply.Json(reply);
    }

    private JsonObject AccountItem(SandboxRequest request, string number)
    {
        AbcSandboxItem item = _items[number];
        var row = new JsonObject
        {
            ["itemNumber"] = number,
            ["familyId"] = item.FamilyId,
            ["itemDescription"] = item.Description,
            ["uom"] = $"{item.Uom}  -  Unit",
        };
        if (request.Query("branchNumber") is { } branch)
        {
            row["branchNumber"] = AsNumber(branch);
            row["isAvailableForBranch"] = item.IsActive && BranchesOf(item).Any(each => each.TrimStart('0') == branch.TrimStart('0'));
        }

        return row;
    }

    // This listing has no totals, and its ids are text, while the detail's is a number.
    private SandboxReply ListTemplates(SandboxRequest request)
    {
        Account(BillTo, request.Query("accountNumber") ?? throw Bad("accountNumber is required"));
        (Template[] rows, JsonObject reply) = Page(request, null, _templates);
        reply["pagination"] = JsonRecords.Pick(reply["pagination"], "pageNumber", "itemsPerPage");
        reply["templates"] = ArrayOf(rows.Select(template => new JsonObject
        {
            ["templateId"] = template.IdText,
            ["accountNumber"] = BillToNumber,
            ["name"] = template.Name,
            ["createdDate"] = Format(template.Created, LocalFormat),
        }));
        return SandboxReply.Json(reply);
    }

    private JsonObject Show(Template template) => new()
    {
        ["templateId"] = template.Id,
        ["name"] = template.Name,
        ["createdDate"] = Format(template.Created, LocalFormat),
        ["branch"] = new JsonObject { ["number"] = AsNumber(BranchNumber) },
        ["lines"] = ArrayOf(template.Lines.Select(line => (Item: _items[line.ItemNumber], line.Quantity)).Select(line => new JsonObject
        {
            ["itemNumber"] = line.Item.ItemNumber,
            ["itemDescription"] = line.Item.Description,
            ["uom"] = new JsonObject { ["name"] = line.Item.Uom, ["code"] = line.Item.Uom },
            ["orderedQty"] = new JsonObject { ["value"] = line.Quantity },
            ["unitPrice"] = new JsonObject { ["value"] = line.Item.UnitPrice ?? 0 },
            ["amount"] = Math.Round(line.Quantity * (line.Item.UnitPrice ?? 0), 2),
        })),
    };

    private sealed record Template(int Id, string Name, DateTimeOffset Created, (string ItemNumber, decimal Quantity)[] Lines)
    {
        public string IdText => Id.ToString(CultureInfo.InvariantCulture);
    }
}
