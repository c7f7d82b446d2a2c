using System.Text.Json.Nodes;

namespace Vendors.Sdk.Quickbase;

/// <summary>Compares one field of a definition with the live one.</summary>
internal static class FieldComparison
{
    public static string Describe(FieldSpec field) => field.Role switch
    {
        FieldRole.Formula => $"a {field.Type} formula",
        FieldRole.Reference => $"a reference to {field.Parent}",
        FieldRole.Lookup => $"a lookup of '{field.Target!.Label}' through '{field.Through.Label}'",
        FieldRole.Summary => $"the {field.Function} of {(object?)field.Target ?? field.Child} through '{field.Through.Label}'",
        _ => $"{field.Type}",
    };

    /// <summary>How a field differs in its type or the source of its values, as the middle of a sentence; null if it does not.</summary>
    public static string? FindMismatch(FieldSpec field, LiveField live, AppMatch match)
    {
        Relationship? relationship = match.Live!.RelationshipOf(live);
        bool IsTable(string? id, TableSpec table) => id is not null && id == match.Tables.GetValueOrDefault(table)?.Id;

        bool isSame = field.Role switch
        {
            FieldRole.Data => live.Mode == "" && relationship is null && live.Type == field.Type,
            FieldRole.Formula => live.Mode == "formula" && live.Type == field.Type,
            FieldRole.Reference => live.Mode == "" && IsTable(relationship?.ParentTableId, field.Parent),
            FieldRole.Lookup => match.Shows(live, field),
            FieldRole.Summary => live.Mode == "summary" && IsTable(relationship?.ChildTableId, field.Child)
                && relationship!.Id == match.IdOf(field.Through) && AppSpec.IsSame(field.Function, live.Text("summaryFunction"))
                && (field.Target is null || match.IdOf(field.Target) == live.Number("summaryTargetFieldId")),
            _ => true,
        };
        string present = live.Mode != "" ? $"another {live.Type} {live.Mode}" : relationship is null ? live.Type : "another reference";
        return isSame ? null : $"should be {Describe(field)}, but is {present}";
    }

    /// <summary>Whether the request that creates a field can carry this setting.</summary>
    public static bool GoesWithCreation(FieldSpec field, string setting) =>
        field.Role is FieldRole.Data or FieldRole.Formula && field.Type != "dblink" && !NamesSomething(setting);

    /// <summary>The settings that an update must send, to a live field or to one that is about to be created.</summary>
    public static IEnumerable<string> SettingsToSend(FieldSpec field, LiveField? live, AppMatch match)
    {
        bool takesInput = field.Role is FieldRole.Data or FieldRole.Reference;
        if (takesInput && field.IsRequired != (live?.IsRequired == true))
        {
            yield return "required";
        }

        if ((takesInput || field.Role == FieldRole.Formula) && field.IsUnique != (live?.IsUnique == true))
        {
            yield return "unique";
        }

        foreach (string name in field.Settings.Select(setting => setting.Key))
        {
            if (live is null ? !GoesWithCreation(field, name) : Differs(field, name, live, match))
            {
                yield return name;
            }
        }
    }

    /// <summary>A setting as the definition has it.</summary>
    public static JsonNode Stated(FieldSpec field, string name) => name switch
    {
        "required" => field.IsRequired,
        "unique" => field.IsUnique,
        _ => field.Settings[name]!.DeepClone(),
    };

    /// <summary>A setting as the API takes it, with an id in place of a name.</summary>
    public static (string Name, JsonNode Value) OnTheWire(FieldSpec field, string name, AppMatch match) => name switch
    {
        "targetTable" => ("targetTableId", match.Tables.GetValueOrDefault(field.LinkedTable!)?.Id ?? "?"),
        _ when NamesSomething(name) => ($"{name}Id", match.IdOf(field.NamedInSettings.First(each => each.Setting == name).Field)),
        _ => (name, Stated(field, name)),
    };

    private static bool NamesSomething(string setting) => setting is "snapField" or "sourceField" or "targetField" or "targetTable";

    // A setting that Quickbase does not report is no difference, or the comparison would never settle.
    private static bool Differs(FieldSpec field, string name, LiveField live, AppMatch match)
    {
        if (NamesSomething(name))
        {
            (string wireName, JsonNode id) = OnTheWire(field, name, match);
            return live.Text(wireName) != id.ToString();
        }

        return (live.Setting(name), field.Settings[name]!) switch
        {
            (null, _) => false,
            (JsonArray present, JsonArray wanted) => !Choices(present).SequenceEqual(Choices(wanted)),
            var (present, wanted) => present.ToString().ReplaceLineEndings().Trim() != wanted.ToString().ReplaceLineEndings().Trim(),
        };

        IEnumerable<string> Choices(JsonArray list) => field.Settings["sortAsGiven"]?.ToString() == "true"
            ? list.Select(choice => $"{choice}")
            : list.Select(choice => $"{choice}").Order(StringComparer.Ordinal);
    }
}
