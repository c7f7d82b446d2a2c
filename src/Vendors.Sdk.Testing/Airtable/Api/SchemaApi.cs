using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>The routes under <c>/v0/meta</c>: the user, bases, tables, fields and views.</summary>
internal static class SchemaApi
{
    public static SandboxReply WhoAmI(ApiCall call)
    {
        JsonObject reply = call.Access.IsOAuth ? ApiCall.Under("scopes", call.Access.Scopes!.Select(scope => (JsonNode)scope)) : [];
        reply["id"] = call.Sandbox.Owner.Id;
        Set(reply, "email", call.Access.Has("user.email:read") ? call.Sandbox.Owner.Email : null);
        return SandboxReply.Json(reply);
    }

    public static SandboxReply ListBases(ApiCall call) => ApiCall.Listing("bases", call.Sandbox.Bases.Values
        .Where(each => call.Access.Opens(each.Id))
        .Select(each => new JsonObject { ["id"] = each.Id, ["name"] = each.Name, ["permissionLevel"] = "create" }));

    public static SandboxReply CreateBase(ApiCall call)
    {
        ApiCall.Text(call.Body, "workspaceId");
        string id = call.Sandbox.AddBase(ApiCall.Text(call.Body, "name"));
        try
        {
            JsonObject reply =
                ApiCall.Under("tables", ApiCall.List(call.Body, "tables").Select(table => AddTable(call.Sandbox.Bases[id], table)));
            reply["id"] = id;
            return SandboxReply.Json(reply);
        }
        catch (Refusal)
        {
            call.Sandbox.Bases.Remove(id);
            throw;
        }
    }

    public static SandboxReply ListTables(ApiCall call) => ApiCall.Listing("tables", call.Base.Tables.Select(Describe));

    public static SandboxReply CreateTable(ApiCall call) => SandboxReply.Json(AddTable(call.Base, call.Body));

    public static SandboxReply UpdateTable(ApiCall call)
    {
        AirtableSandboxTable table = call.Table;
        CheckChange(call, "dateDependencySettings");
        table.Name = ApiCall.OptionalText(call.Body, "name") ?? table.Name;
        table.Description = ApiCall.OptionalText(call.Body, "description") ?? table.Description;
        return SandboxReply.Json(Describe(table));
    }

    public static SandboxReply CreateField(ApiCall call) => SandboxReply.Json(Describe(AddField(TableById(call), call.Body)));

    public static SandboxReply UpdateField(ApiCall call)
    {
        AirtableSandboxField field = TableById(call).FieldList.Find(each => each.Id == call["field"]) ?? throw Refusal.HiddenOrMissing();
        CheckChange(call, "options");
        string name = ApiCall.OptionalText(call.Body, "name") ?? field.Name;
        field.Table.CheckFieldName(name, field);
        field.Name = name;
        field.Description = ApiCall.OptionalText(call.Body, "description") ?? field.Description;
        return SandboxReply.Json(Describe(field));
    }

    public static SandboxReply ListViews(ApiCall call) =>
        ApiCall.Listing("views", call.Base.Tables.SelectMany(table => table.Views).Select(Describe));

    public static SandboxReply GetView(ApiCall call) => SandboxReply.Json(Describe(
        call.Base.Tables.SelectMany(table => table.Views).FirstOrDefault(view => view.Id == call["view"])
            ?? throw Refusal.HiddenOrMissing()));

    private static AirtableSandboxTable TableById(ApiCall call) =>
        call.Table.Id == call["table"] ? call.Table : throw Refusal.HiddenOrMissing();

    private static void CheckChange(ApiCall call, string notSimulated)
    {
        if (call.Body.Count == 0 || call.Body.ContainsKey(notSimulated))
        {
            throw call.Body.Count == 0 ? Refusal.Malformed("change") : Refusal.NotSimulated($"changing {notSimulated}");
        }
    }

    private static JsonObject AddTable(Base home, JsonNode? input)
    {
        AirtableSandboxTable table = home.AddTable(ApiCall.Text(input, "name"));
        try
        {
            table.Description = ApiCall.OptionalText(input, "description");
            ApiCall.List(input, "fields").ToList().ForEach(field => AddField(table, field));
            return table.FieldList[0].Type is "checkbox" or "multipleAttachments" or "multipleRecordLinks"
                ? throw Refusal.Malformed("primary field")
                : Describe(table);
        }
        catch (Refusal)
        {
            home.Tables.Remove(table);
            throw;
        }
    }

    private static AirtableSandboxField AddField(AirtableSandboxTable table, JsonNode? input)
    {
        string type = ApiCall.Text(input, "type");
        JsonObject options = input!["options"] as JsonObject ?? [];
        string[] needed = type switch
        {
            "number" or "percent" => ["precision"],
            "currency" => ["precision", "symbol"],
            "duration" => ["durationFormat"],
            "rating" => ["max", "icon", "color"],
            "checkbox" => ["icon", "color"],
            "date" => ["dateFormat"],
            "dateTime" => ["dateFormat", "timeFormat", "timeZone"],
            "singleSelect" or "multipleSelects" => ["choices"],
            "multipleRecordLinks" => ["linkedTableId"],
            _ when Cells.WritableTypes.Contains(type) => [],
            _ => throw new Refusal(422, "UNSUPPORTED_FIELD_TYPE_FOR_CREATE", $"A field of type {type} cannot be created"),
        };
        AirtableSandboxTable? linked = table.Base.Tables.Find(other => other.Id == ApiCall.OptionalText(options, "linkedTableId"));
        if (!needed.All(options.ContainsKey) || (type == "multipleRecordLinks" && linked is null))
        {
            throw new Refusal(422, "INVALID_FIELD_TYPE_OPTIONS_FOR_CREATE", $"A field of type {type} needs {string.Join(", ", needed)}");
        }

        string[] choices = [.. (options["choices"] as JsonArray ?? []).Select(choice => ApiCall.Text(choice, "name"))];
        AirtableSandboxField field = table.AddFieldOrRefuse(ApiCall.Text(input, "name"), type, choices, linked);
        field.Description = ApiCall.OptionalText(input, "description");
        field.Options = options;
        return field;
    }

    private static JsonObject Describe(View view) => new() { ["id"] = view.Id, ["name"] = view.Name, ["type"] = "grid" };

    private static JsonObject Describe(AirtableSandboxTable table)
    {
        var described = new JsonObject
        {
            ["id"] = table.Id,
            ["name"] = table.Name,
            ["primaryFieldId"] = table.FieldList[0].Id,
            ["fields"] = new JsonArray([.. table.FieldList.Select(Describe)]),
            ["views"] = new JsonArray([.. table.Views.Select(Describe)]),
        };
        Set(described, "description", table.Description);
        return described;
    }

    private static JsonObject Describe(AirtableSandboxField field)
    {
        JsonObject options = field.Options.DeepClone().AsObject();
        JsonArray choices = new([.. field.ChoiceIds.Select(choice => new JsonObject { ["id"] = choice.Value, ["name"] = choice.Key })]);
        Set(options, "choices", field.Type is "singleSelect" or "multipleSelects" ? choices : null);
        Set(options, "linkedTableId", field.LinkedTable?.Id);
        Set(options, "result", field.ResultType is null ? null : new JsonObject { ["type"] = field.ResultType });
        var described = new JsonObject { ["id"] = field.Id, ["name"] = field.Name, ["type"] = field.Type };
        Set(described, "description", field.Description);
        Set(described, "options", options.Count > 0 ? options : null);
        return described;
    }

    private static void Set(JsonObject holder, string name, JsonNode? value)
    {
        if (value is not null)
        {
            holder[name] = value;
        }
    }
}
