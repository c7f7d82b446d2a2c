using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

internal static class JsonFields
{
    private static readonly string[] Flags = ["noWrap", "bold", "findEnabled", "audited"];
    private static readonly string[] Members =
        [.. Flags, "label", "fieldHelp", "appearsByDefault", "addToForms", "permissions", "properties"];

    private static readonly string[] Properties = """
        abbreviate allowMentions allowNewChoices appearsAs appendOnly autoSave blankIsZero carryChoices choices commaStart comments
        compositeFields coverText currencyFormat currencySymbol decimalPlaces defaultCountryCode defaultDomain defaultKind defaultToday
        defaultValue defaultValueLuid displayAsLink displayCheckboxAsText displayDayOfWeek displayEmail displayMonth displayRelative
        displayTime displayTimezone displayUser doesAverage doesTotal exact format formula hasExtension hours24 linkText maxLength
        maxVersions numLines numberFormat openTargetIn parentFieldId postTempToken seeVersions snapFieldId sortAlpha sortAsGiven
        sourceFieldId targetFieldId targetTableId targetTableName units useI18NFormat useNewWindow versionMode width
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static readonly string[] UpdateProperties =
    [
        .. Properties, "lookupReferenceFieldId", "lookupTargetFieldId",
        "summaryFunction", "summaryQuery", "summaryReferenceFieldId", "summaryTableId", "summaryTargetFieldId",
    ];

    public static SandboxReply List(JsonCall call) =>
        SandboxReply.Json(JsonCall.Array(call.Table().VisibleFields, field => Describe(call, field)));

    public static SandboxReply Get(JsonCall call) => SandboxReply.Json(Describe(call, Find(call)));

    public static SandboxReply Create(JsonCall call)
    {
        QuickbaseSandboxTable table = call.Table();

        // Neither unique nor required is allowed here: only an update sets them.
        call.Body.Allow([.. Members, "fieldType"]);
        call.Body["properties"].Allow(Properties);
        string type = call.Body.RequiredText("fieldType");
        bool formula = call.Body["properties"].Text("formula") is { Length: > 0 };
        if ((type != "datetime" && FieldKinds.Of(type) is null or FieldKind.Link) || type is "recordid" or "predecessor"
            || (formula && type is "timestamp" or "text-multi-line" or "multiuser"))
        {
            throw new SandboxRejection(400, $"A field of type '{type}' cannot be created like this.");
        }

        Action<QuickbaseSandboxField> apply = ReadChanges(call.Body, table, null);
        QuickbaseSandboxField field = table.AddField(call.Body.RequiredText("label"), type);
        if (formula)
        {
            field.Mode = "formula";
            field.Derive = _ => null;
        }

        // The parts of an address have bare labels, which repeat from one address to the next.
        foreach (QuickbaseSandboxField part in table.FieldsById.Values.Where(each => each.Id > field.Id))
        {
            part.Label = part.Label[(field.Label.Length + 2)..];
        }

        apply(field);
        return SandboxReply.Json(Describe(call, field));
    }

    public static SandboxReply Update(JsonCall call)
    {
        QuickbaseSandboxField field = Find(call);
        call.Body.Allow([.. Members, "unique", "required"]);
        call.Body["properties"].Allow(UpdateProperties);
        Action<QuickbaseSandboxField> apply = ReadChanges(call.Body, field.Table, field);
        bool required = call.Body.Flag("required") ?? field.IsRequired;
        if (required && !field.IsRequired && field.Table.HasBlanks(field))
        {
            throw new SandboxRejection(400, $"Field {field.Id} is blank in some records.");
        }

        if (call.Body.Flag("unique") is { } unique && unique != field.IsUnique
            && (field == field.Table.Key || field.Id == 3 || !field.Table.Store.TrySetUnique(field, unique)))
        {
            throw new SandboxRejection(400, $"Field {field.Id} is the key, is derived or holds repeated values.");
        }

        field.IsRequired = required;
        apply(field);
        return SandboxReply.Json(Describe(call, field));
    }

    public static SandboxReply Delete(JsonCall call)
    {
        QuickbaseSandboxTable table = call.Table();
        ILookup<bool, int> dropped = call.Body.Ints("fieldIds").ToLookup(table.TryDropField);
        call.Realm.Version++;
        return dropped.Count == 0
            ? throw new SandboxRejection(400, "'fieldIds' is required.")
            : SandboxReply.Json(new JsonObject
            {
                ["deletedFieldIds"] = JsonCall.Array(dropped[true], id => id),
                ["errors"] = JsonCall.Array(dropped[false], id => $"Error found with fid: {id}"),
            });
    }

    private static QuickbaseSandboxField Find(JsonCall call) => call.Table().FieldsById.GetValueOrDefault(call.Number("fieldId") ?? 0) switch
    {
        null => throw new SandboxRejection(404, $"Field: {call.Argument("fieldId")} was not found."),
        { IsHidden: true } => throw new SandboxRejection(500, ""),
        var field => field,
    };

    // The whole body is read before anything is changed, since a 400 must change nothing.
    private static Action<QuickbaseSandboxField> ReadChanges(JsonInput body, QuickbaseSandboxTable table, QuickbaseSandboxField? existing)
    {
        string? label = body.Label("label");
        if (table.IsLabelTaken(label, existing))
        {
            throw new SandboxRejection(400, $"There is already a field called '{label}'.");
        }

        JsonInput properties = body["properties"];
        string? problem = properties.Text("formula") is not { Length: > 0 } formula ? null
            : existing is { Mode: not "formula" } ? "A field cannot become a formula."
            : Formulas.FindProblem(formula, table, existing);
        if (problem is not null)
        {
            throw new SandboxRejection(400, problem);
        }

        (bool? appears, bool? allowNew) = (body.Flag("appearsByDefault"), properties.Flag("allowNewChoices"));
        string[]? choices = properties["choices"].IsAbsent
            ? null
            : [.. properties["choices"].Items.Select(choice => choice.AsText() ?? "")];
        return field =>
        {
            table.Realm.Version++;
            table.Updated = table.Realm.Now;
            if (label is not null && label != field.Label)
            {
                Formulas.Rename(field, label);
            }

            field.AppearsByDefault = appears ?? field.AppearsByDefault;
            field.AllowNewChoices = allowNew ?? field.AllowNewChoices;
            if (choices is not null)
            {
                field.ChoiceList.Clear();
                field.ChoiceList.AddRange(choices);
            }

            Keep(body.Members.Where(member => Flags.Contains(member.Name) || member.Name is "fieldHelp" or "permissions"), field.Settings);
            Keep(properties.Members, field.Properties);
        };
    }

    private static void Keep(IEnumerable<JsonProperty> members, JsonObject target)
    {
        foreach (JsonProperty member in members)
        {
            target[member.Name] = JsonNode.Parse(member.Value.GetRawText());
        }
    }

    private static JsonObject Describe(JsonCall call, QuickbaseSandboxField field)
    {
        var properties = (JsonObject)field.Properties.DeepClone();
        properties["primaryKey"] = field == field.Table.Key;
        properties["foreignKey"] ??= false;
        if (field.Type == "file" && (properties["maxVersions"] ??= 3).ToJsonString() == "1")
        {
            properties.Remove("maxVersions");
        }

        if (field.Type is "text-multiple-choice" or "multitext" || field.ChoiceList.Count > 0)
        {
            properties["allowNewChoices"] = field.AllowNewChoices;
            properties["choices"] = JsonCall.Array(field.ChoiceList, choice => choice);
        }

        var json = new JsonObject
        {
            ["id"] = field.Id,
            ["label"] = field.Label,
            ["fieldType"] = field.Type,
            ["mode"] = field.Mode,
            ["required"] = field.IsRequired,
            ["unique"] = field.IsUnique,
            ["appearsByDefault"] = field.AppearsByDefault,
            ["fieldHelp"] = field.Settings["fieldHelp"]?.DeepClone() ?? "",
            ["properties"] = properties,
        };
        Array.ForEach(Flags, flag => json[flag] = field.Settings[flag]?.DeepClone() ?? false);

        // The service may say so whatever was set.
        json["audited"] = false;
        if (call.Argument("includeFieldPerms") == "true")
        {
            json["permissions"] = field.Settings["permissions"]?.DeepClone() ?? JsonCall.Array(
                QuickbaseSandboxApp.Roles,
                role => new JsonObject { ["role"] = role.Name, ["roleId"] = role.Id, ["permissionType"] = "Modify" });
        }

        return json;
    }
}
