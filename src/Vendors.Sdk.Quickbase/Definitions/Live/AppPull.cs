using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Writes a live app as a definition. What that cannot hold is named in it as made by hand, so that it is never pruned.</summary>
internal sealed class AppPull(LiveApp live)
{
    // These are off unless someone turns them on, so saying that they are off would only fill the file.
    private static readonly string[] OffByDefault = ["bold", "noWrap", "appendOnly", "allowMentions", "defaultToday"];

    private readonly List<string> _notes =
        ["Reports, forms, roles, field permissions, table rules and pipelines are no part of a definition."];
    private readonly Dictionary<JsonNode, LiveField> _sources = new(ReferenceEqualityComparer.Instance);

    public QuickbasePulledApp Run()
    {
        App app = live.App;
        var json = new JsonObject { ["version"] = 1, ["name"] = app.Name };
        Put(json, "description", AppPlanner.IsMark(app.Description) ? null : app.Description);
        Put(json, "variables", new JsonObject(app.Variables.Select(each => KeyValuePair.Create(each.Name, (JsonNode?)each.Value))));
        Put(json, "security", new JsonObject(SecurityOf(app).Select(each => KeyValuePair.Create(each.Key, (JsonNode?)each.Value))));
        json["tables"] = new JsonArray([.. live.Tables.Select(Describe)]);
        while (true)
        {
            try
            {
                return new QuickbasePulledApp(new QuickbaseAppDefinition(json), _notes);
            }
            catch (DefinitionFault fault)
            {
                Demote(fault);
            }
        }
    }

    /// <summary>The switches that Quickbase reports, by their names in the file.</summary>
    public static Dictionary<string, bool> SecurityOf(App app)
    {
        JsonElement switches = JsonSerializer.SerializeToElement(app.SecurityProperties ?? new(), QuickbaseModels.Default.AppSecurity);
        return DefinitionSchema.SecuritySwitches.Where(name => switches.Member(name).ValueKind is JsonValueKind.True or JsonValueKind.False)
            .ToDictionary(name => name, name => switches.Member(name).GetBoolean());
    }

    private static void Put(JsonObject json, string name, JsonNode? value)
    {
        if (value is not (null or JsonObject { Count: 0 }) && value.ToJsonString() != "\"\"")
        {
            json[name] = value;
        }
    }

    // A field that the file's own rules refuse, such as a formula that names a field since deleted, is kept by its label alone.
    private void Demote(DefinitionFault fault)
    {
        JsonNode? place = fault.Place;
        while (place is not null && !_sources.ContainsKey(place))
        {
            place = place.Parent;
        }

        if (place is not JsonObject field)
        {
            throw new VendorProtocolException($"The app cannot be written as a definition. {fault.Message}");
        }

        if (field.ContainsKey("manual") || field.ContainsKey("builtIn"))
        {
            _notes.Add($"The {_sources[field]} is left out. {fault.Message}");
            field.Parent!.AsArray().Remove(field);
            return;
        }

        field.Clear();
        field["label"] = _sources[field].Label;
        MarkManual(field, fault.Message);
    }

    private void MarkManual(JsonObject json, string reason)
    {
        json["manual"] = true;
        _notes.Add($"The {_sources[json]} must be made by hand in a new app. {reason}");
    }

    private JsonObject Describe(LiveTable table)
    {
        var json = new JsonObject { ["name"] = table.Table.Name };
        Put(json, "description", table.Table.Description);
        Put(json, "recordName", table.Table.SingleRecordName);
        Put(json, "pluralRecordName", table.Table.PluralRecordName);
        Put(json, "key", table.Table.KeyFieldId is { } key and not FieldInfo.RecordId ? table.Find(key)?.Label : null);
        IEnumerable<LiveField> own = table.Fields.Where(field => field.IsBuiltIn
            ? field.Label != TableSpec.BuiltIn[field.Id - 1].Label
            : !field.IsAddressPart && !live.IsAutomatic(field));
        json["fields"] = new JsonArray([.. own.Select(Describe)]);
        return json;
    }

    private JsonObject Describe(LiveField field)
    {
        var json = new JsonObject { ["label"] = field.Label };
        _sources[json] = field;
        if (field.IsBuiltIn)
        {
            json["builtIn"] = TableSpec.BuiltIn[field.Id - 1].Word;
            return json;
        }

        if (FormulaText.HasTextLikeId(field.Formula))
        {
            MarkManual(json, "Its formula has #[...] in a text, which in a definition stands for a field's id.");
            return json;
        }

        if (SourceOf(field) is not { } source)
        {
            MarkManual(
                json, "The API cannot make a field of its type, or one that draws on another app, an address part or a hidden field.");
            return json;
        }

        Array.ForEach(source, member => Put(json, member.Name, member.Value));
        Put(json, "required", field is { IsRequired: true, Mode: "" } ? true : null);
        Put(json, "unique", field is { IsUnique: true, Mode: "" or "formula" } ? true : null);
        Put(json, "settings", SettingsOf(field));
        return json;
    }

    // The members that say where a field's values come from; null if the file cannot say it.
    private (string Name, JsonNode? Value)[]? SourceOf(LiveField field)
    {
        static string? LabelIn(LiveTable table, long id) => table.Find(id) is { IsAddressPart: false } found ? found.Label : null;

        Relationship? relationship = live.RelationshipOf(field);
        if (relationship is null)
        {
            return field.Mode is not ("" or "formula") || !DefinitionSchema.IsType(field.Type) ? null
                : field.Mode == "" ? [("type", field.Type)]
                : [("type", field.Type), ("formula", FormulaOf(field))];
        }

        if (live.Find(relationship.ParentTableId) is not { } parent || live.Find(relationship.ChildTableId) is not { } child)
        {
            return null;
        }

        string? through = LabelIn(child, relationship.Id);
        switch (field.Mode)
        {
            case "":
                return [("parent", parent.Table.Name)];
            case "lookup" when LabelIn(parent, field.Number("lookupTargetFieldId")) is { } shown:
                return [("lookup", shown), ("through", through)];
            case "summary":
                string? function = field.Text("summaryFunction")?.ToUpperInvariant();
                string? summed = function == "COUNT" ? null : LabelIn(child, field.Number("summaryTargetFieldId"));
                _notes.Add($"Quickbase does not report which children the {field} takes. If not all, add its 'where'.");
                return [("summary", function), ("from", child.Table.Name), ("through", through), ("of", summed)];
            default:
                return null;
        }
    }

    // A blank stands for an empty formula, which a definition must still state.
    private string FormulaOf(LiveField field)
    {
        var namer = new FormulaNamer(live, field);
        string formula = namer.Run();
        if (namer.KeepsIds)
        {
            _notes.Add($"The formula of the {field} holds ids, which will be wrong in another app. Write #[Table][Label] for a field's.");
        }

        return formula.Length > 0 ? formula : " ";
    }

    private JsonObject SettingsOf(LiveField field)
    {
        var settings = new JsonObject();
        foreach (string name in DefinitionSchema.Settings)
        {
            if (field.Setting(name) is { } value && DefinitionSchema.Fits(name, value) && !(OffByDefault.Contains(name) && !(bool)value))
            {
                Put(settings, name, value);
            }
        }

        LiveTable? linked = field.Type == "dblink" ? live.Find(field.Text("targetTableId")) : null;
        Put(settings, "snapField", field.Table.Find(field.Number("snapFieldId"))?.Label);
        Put(settings, "targetTable", linked?.Table.Name);
        Put(settings, "targetField", linked?.Find(field.Number("targetFieldId"))?.Label);
        Put(settings, "sourceField", linked is null ? null : field.Table.Find(field.Number("sourceFieldId"))?.Label);
        return settings;
    }
}
