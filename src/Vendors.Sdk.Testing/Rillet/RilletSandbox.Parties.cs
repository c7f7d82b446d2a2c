using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// The organization, customers, vendors and products. A PUT keeps only what Rillet is known to keep.
public sealed partial class RilletSandbox
{
    private readonly Dictionary<string, JsonObject> _referenceTypes = [];
    private readonly RilletTable _subsidiaries = new("Subsidiaries.List");
    private readonly string _userId = NewId();

    private static JsonObject Keep(JsonObject body, JsonObject? old, params string[] members)
    {
        foreach (string member in members.Where(member => body[member] is null && old?[member] is not null))
        {
            body[member] = old![member]!.DeepClone();
        }

        return body;
    }

    private static JsonObject BuildCustomer(JsonObject body, JsonObject? old)
    {
        Text(body, "name");
        foreach ((string single, string list) in
            (ReadOnlySpan<(string, string)>)[("address", "billing_addresses"), ("shipping_address", "shipping_addresses")])
        {
            Check(body[single] is null || body[list] is null, single, $"cannot be combined with {list}");
            JsonObject[] addresses = [.. Objects(Keep(body, old, list), list).Select(Copy)];
            if (body[single] is JsonObject first)
            {
                first["id"] = Optional(addresses.FirstOrDefault(), "id");
                addresses = [Copy(first), .. addresses.Skip(1)];
            }

            foreach (JsonObject address in addresses)
            {
                address["id"] ??= NewId();
            }

            body[list] = new JsonArray(addresses);
            if (addresses is [var head, ..])
            {
                JsonObject plain = Copy(head);
                plain.Remove("id");
                body[single] = plain;
            }
        }

        foreach (JsonObject email in Objects(body, "emails"))
        {
            Check(old is not null || email["id"] is null, "emails", "cannot have an id on create");
            email["id"] ??= NewId();
        }

        return Keep(body, old, "metadata", "tax_ids", "allow_online_payments", FamilyId, ParentId);
    }

    private static JsonObject BuildVendor(JsonObject body, JsonObject? old)
    {
        Text(body, "name");
        return body;
    }

    private JsonObject BuildProduct(JsonObject body, JsonObject? old)
    {
        Text(body, "name");
        Text(Part(body, "price"), "type");
        Check(body["include_in_ssp"] is null, "include_in_ssp", "needs a feature that is off");
        body["type"] ??= "PRODUCT";
        body["status"] ??= "ACTIVE";
        if (Text(body, "type") == "PRODUCT")
        {
            Account(body, "account_code");
            Text(body, "revenue_pattern");
            body["include_in_ssp"] = true;
        }

        return Keep(body, old, "progress_plan_template");
    }

    private void CheckReferences(JsonObject body)
    {
        foreach (string type in Objects(body, "external_references").Select(reference => Text(reference, "type")))
        {
            bool isDefined = type == "CUSTOMER_CUSTOM" || _referenceTypes.ContainsKey(type);
            Rule(isDefined, "external_reference_type_not_found", $"The type {type} is not defined.");
        }
    }

    /// <summary>The subsidiary that a record names, or else the only one.</summary>
    private string Subsidiary(JsonObject record) => Text(_subsidiaries.Find(Optional(record, "subsidiary_id") ?? SubsidiaryId, 400), "id");

    private void MapParties()
    {
        _customers.Build = BuildCustomer;
        _customers.Filters["search"] = NameContains;
        _vendors.Build = BuildVendor;
        _products.Build = BuildProduct;
        _products.Filters["currency"] = (product, currency) => Optional(product["price"]?["amount"], "currency") == currency;
        _store.Serve("Customers", _customers);
        _store.Serve("Vendors", _vendors);
        _store.Serve("Products", _products);
    }

    private void MapOrganization()
    {
        string organizationId = NewId();
        JsonObject Entity(string id) => new() { ["id"] = id, ["currency"] = "USD", ["timezone"] = "UTC", ["trade_name"] = "Sandbox Inc." };

        Route("GET", "/api-key", _ => new SandboxReply(200));
        Route("GET", "/health", _ => new SandboxReply(200));
        Route("GET", "/organizations/self", _ => SandboxReply.Json(Entity(organizationId)));
        AddBuiltIn(_subsidiaries, Entity(SubsidiaryId));
        _store.Serve("Subsidiaries", _subsidiaries);
        foreach (string listing in (string[])["Members.List", "Roles.List", "Roles.ListAssignments"])
        {
            _store.ServeList(listing, new RilletTable(listing) { IsSeedable = true });
        }

        // Rillet has no way to read feedback, so it is kept only in the request log.
        _store.Answer("Organization.SendFeedback", request =>
        {
            JsonObject body = request.JsonBody();
            Check(Text(body, "kind") != "BUG" || body["actualBehavior"] is not null, "actualBehavior", "must not be null for a bug");
            return new JsonObject { ["id"] = NewId() };
        });
        Route("POST", "/external-reference-types", request =>
        {
            JsonObject body = request.JsonBody();
            string slug = Text(body, "slug");
            bool added = _referenceTypes.TryAdd(slug, new JsonObject { ["id"] = NewId(), ["slug"] = slug, ["name"] = Text(body, "name") });
            return SandboxReply.Json(_referenceTypes[slug], added ? 201 : 200);
        });
    }
}
