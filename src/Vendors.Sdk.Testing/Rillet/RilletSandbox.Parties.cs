using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// The organization, customers, vendors and products. A PUT keeps only what Rillet is known to keep.
public sealed partial class RilletSandbox
{
    private readonly Dictionary<string, JsonObject> _referenceTypes = [];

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

        return Keep(body, old, "metadata", "tax_ids", "allow_online_payments");
    }

    private static JsonObject BuildVendor(JsonObject body, JsonObject? old)
    {
        Text(body, "name");
        return body;
    }

    private static JsonObject BuildProduct(JsonObject body, JsonObject? old)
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
            if (type != "CUSTOMER_CUSTOM" && !_referenceTypes.ContainsKey(type))
            {
                throw new SandboxRejection(Problem(
                    400, "exception/external_reference_type_not_found", "ExternalReferenceTypeNotFound", $"The type {type} is not defined."));
            }
        }
    }

    private void MapOrganization()
    {
        string organizationId = NewId();
        JsonObject Entity(string id) => new() { ["id"] = id, ["currency"] = "USD", ["timezone"] = "UTC", ["trade_name"] = "Sandbox Inc." };

        Route("GET", "/api-key", _ => new SandboxReply(200));
        Route("GET", "/health", _ => new SandboxReply(200));
        Route("GET", "/organizations/self", _ => SandboxReply.Json(Entity(organizationId)));
        Route("GET", "/subsidiaries", _ => SandboxReply.Json(new JsonObject { ["subsidiaries"] = new JsonArray(Entity(SubsidiaryId)) }));
        Route("POST", "/external-reference-types", request =>
        {
            JsonObject body = request.JsonBody();
            string slug = Text(body, "slug");
            bool added = _referenceTypes.TryAdd(slug, new JsonObject { ["id"] = NewId(), ["slug"] = slug, ["name"] = Text(body, "name") });
            return SandboxReply.Json(_referenceTypes[slug], added ? 201 : 200);
        });
    }
}
