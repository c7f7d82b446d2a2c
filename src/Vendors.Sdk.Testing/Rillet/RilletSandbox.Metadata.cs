using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.JsonRecords;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Metadata, custom fields and approval workflows.
public sealed partial class RilletSandbox
{
    private const int MaxMetadataLength = 256;

    private readonly RilletTable _metadataKeys = new("Organization.ListMetadataDefinitions") { IsSeedable = true };
    private readonly RilletTable _fields = new("Fields.List");
    private readonly RilletTable _workflows = new("ApprovalWorkflows.List") { IsSeedable = true };

    private static JsonObject FieldValue(JsonObject field, SandboxRequest request) =>
        Array.Find(Each(field["values"]), value => Text(value, "id") == request.RouteValues["value_id"])
        ?? throw new SandboxRejection(404, "The field has no such value.");

    private static JsonObject CheckFieldValues(JsonObject field)
    {
        HashSet<string> names = [];
        foreach (JsonObject value in Each(field["values"]))
        {
            value["id"] ??= NewId();
            value["name"] = Text(value, "name").Trim();
            value["deactivated"] ??= false;
            Check(names.Add(Text(value, "name")), "name", "is already a value of this field");
        }

        return field;
    }

    private static JsonObject BuildWorkflow(JsonObject workflow, JsonObject? old)
    {
        Check(Optional(old, "type") is not ("CONTRACT" or "INVOICE"), "type", "is that of a read-only workflow");
        Check(Text(workflow, "type") == Optional(old, "type"), "type", "cannot be changed");
        Check(IsTrue(workflow["active"]) == IsTrue(old?["active"]), "active", "cannot be changed");
        Check(Texts(workflow["methods"]) is ["IN_APP"], "methods", "must be IN_APP alone");
        return Keep(workflow, old, "priority");
    }

    private void MapDefinitions()
    {
        _metadataKeys.Filters["entity_type"] = ListFilter.Equal("entity_types");
        _store.ServeList("Organization.ListMetadataDefinitions", _metadataKeys);
        MapMetadata("Accounts", "account", _accounts);
        MapMetadata("Bills", "bill", _bills);
        MapMetadata("Contracts", "contract", _contracts);
        MapMetadata("Customers", "customer", _customers);
        MapMetadata("Invoices", "invoice", _invoices);

        _workflows.Build = BuildWorkflow;
        _store.Serve("ApprovalWorkflows", _workflows);

        _fields.Build = (field, old) => CheckFieldValues(Keep(field, old, "values"));
        _store.Serve("Fields", _fields);
        Route("GET", "/fields/{id}", _ => throw new SandboxRejection(405, "A field is read through the list."));
        MapFieldChange("Fields.AddValue", (field, request) => field["values"]!.AsArray().Add((JsonNode)Pick(request.JsonBody(), "name")));
        MapFieldChange("Fields.RenameValue", (field, request) => FieldValue(field, request)["name"] = Text(request.JsonBody(), "name"));
        MapFieldChange("Fields.DeleteValue", (field, request) => FieldValue(field, request)["deactivated"] = true);
    }

    private void MapFieldChange(string operationId, Action<JsonObject, SandboxRequest> change) => _store.Answer(operationId, request =>
    {
        JsonObject field = Copy(_fields.Find(request));
        change(field, request);
        return Save(_fields, CheckFieldValues(field));
    });

    private void MapMetadata(string service, string entity, RilletTable table)
    {
        SandboxReply Change(SandboxRequest request, bool keeps)
        {
            JsonObject item = WithMetadata(table.Find(request), entity, Part(request.JsonBody(), "metadata"), keeps);
            return table == _invoices && RequiresInvoiceApproval
                ? Hold(request, item, isNew: false)
                : SandboxReply.Json(Pick(Save(table, item, announce: table != _customers), "metadata"));
        }

        _store.Answer($"{service}.GetMetadata", request =>
            new JsonObject { ["metadata"] = table.Find(request)["metadata"]?.DeepClone() ?? new JsonObject() });
        _store.On($"{service}.ReplaceMetadata", request => Change(request, keeps: false));
        _store.On($"{service}.UpdateMetadata", request => Change(request, keeps: true));
        _store.Answer($"{service}.UpdateMetadataInBulk", request =>
        {
            RefuseUnderApproval(table, "changing metadata in bulk");
            JsonObject[] changed = Array.ConvertAll(Objects(request.JsonBody(), $"{entity}s", 1), change =>
                WithMetadata(table.Find(Text(change, $"{entity}_id")), entity, Part(change, "metadata"), keeps: true));
            Check(changed.DistinctBy(item => Text(item, "id")).Count() == changed.Length, $"{entity}s", "must name each record once");
            Array.ForEach(changed, item => Save(table, item, announce: table != _customers));
            return new JsonObject
            {
                [$"{entity}s"] = ListOf(changed.Select(item =>
                    new JsonObject { [$"{entity}_id"] = Text(item, "id"), ["metadata"] = item["metadata"]!.DeepClone() })),
            };
        });
    }

    private JsonObject WithMetadata(JsonObject stored, string entity, JsonObject changes, bool keeps)
    {
        JsonObject item = Copy(stored);
        JsonObject metadata = keeps && item["metadata"] is JsonObject held ? Copy(held) : [];
        foreach (string key in changes.Select(change => change.Key))
        {
            bool isDefined = _metadataKeys.Items.Any(definition => Optional(definition, "key") == key
                && Texts(definition["entity_types"]).Contains(entity, StringComparer.OrdinalIgnoreCase));
            Check(isDefined, key, "is not defined for this kind of record. Add it to /metadata-definitions with the sandbox's AddRecord");
            string text = Optional(changes, key) ?? "";
            Check(text.Length <= MaxMetadataLength && !text.Any(c => c is '\n' or '\r'), key, "must be one line of at most 256 characters");
            metadata.Remove(key);
            if (!string.IsNullOrWhiteSpace(text))
            {
                metadata[key] = text;
            }
        }

        item["metadata"] = metadata;
        return item;
    }
}
