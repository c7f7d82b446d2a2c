using System.Text.Json.Nodes;

namespace Vendors.Sdk.Quickbase;

/// <summary>Refuses what Quickbase would refuse half-way through, and puts the fields in the order in which they can be made.</summary>
internal sealed class DefinitionCheck(AppSpec app)
{
    private static readonly string[] Numbers = ["numeric", "currency", "rating", "percent", "duration"];
    private static readonly string[] Times = ["date", "timestamp", "timeofday"];
    private static readonly string[] NeverKeys = ["multitext", "multiuser", "address", "phone", "text-multi-line", "file", "dblink"];

    private readonly List<FieldSpec> _order = [];
    private readonly HashSet<FieldSpec> _done = [];
    private readonly List<FieldSpec> _path = [];

    /// <exception cref="DefinitionFault">The definition is faulty.</exception>
    public IReadOnlyList<FieldSpec> Run()
    {
        CheckNames("variable", [.. app.Variables.Select(variable => (variable.Key, (string?)null, variable.Value!))]);
        CheckNames("table", [.. app.Tables.Select(table => (table.Name, table.RenamedFrom, table.Json))]);
        foreach (TableSpec table in app.Tables)
        {
            CheckNames($"field of {table}", [.. table.Fields.Select(field => (field.Label, field.RenamedFrom, field.Json))]);
            table.Fields.ForEach(CheckMembers);
            CheckKey(table);
        }

        foreach (FieldSpec field in app.Fields)
        {
            Visit(field);
        }

        return _order;
    }

    // An old name that is also a present one would be renamed again by every later run.
    private static void CheckNames(string kind, (string Name, string? Old, JsonNode Place)[] named)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach ((string name, _, JsonNode place) in named)
        {
            Require(taken.Add(name.Trim()), place, $"Another {kind} is also called '{name}'. Quickbase ignores case and outer spaces.");
        }

        foreach ((string name, string? old, JsonNode place) in named)
        {
            bool isFree = old is null || AppSpec.IsSame(old, name) || taken.Add(old.Trim());
            Require(
                isFree, place, $"'{name}' is renamed from '{old}', which another {kind} also uses. Rename in two steps.");
        }
    }

    private static void CheckMembers(FieldSpec field)
    {
        (string[] needed, string[] optional) = field.Role switch
        {
            FieldRole.Data => (["type"], ["required", "unique", "settings"]),
            FieldRole.Formula => (["type", "formula"], ["unique", "settings"]),
            FieldRole.Reference => (["parent"], ["required", "unique", "settings"]),
            FieldRole.Lookup => (["lookup", "through"], ["settings"]),
            FieldRole.Summary => (["summary", "from", "through"], ["of", "where", "settings"]),
            FieldRole.BuiltIn => (["builtIn"], []),
            _ => ((string[])["manual"], Array.Empty<string>()),
        };
        string? missing = needed.FirstOrDefault(name => !field.Json.ContainsKey(name));
        Require(missing is null, field.Json, $"The {field} needs '{missing}'.");
        foreach ((string name, JsonNode? value) in field.Json.ExceptBy([.. needed, .. optional, "label", "renamedFrom"], each => each.Key))
        {
            throw new DefinitionFault(value!, $"The {field} has '{needed[^1]}', so it cannot have '{name}'.");
        }

        bool isOnlyOne = field.BuiltInId == 0 || field.Table.Fields.First(other => other.BuiltInId == field.BuiltInId) == field;
        Require(isOnlyOne, field.Json, $"The {field} is the same built-in field as another.");
        Require(
            field is not { Role: FieldRole.Formula, Type: "text-multi-line" or "multiuser" or "address" or "file" or "dblink" },
            field.Json,
            $"The {field} cannot be a formula: Quickbase has none of type {field.Type}.");
    }

    private static void CheckKey(TableSpec table) => Require(
        table.Key is { BuiltInId: FieldInfo.RecordId } or { Role: FieldRole.Manual or FieldRole.Reference }
            || (table.Key.Role == FieldRole.Data && !NeverKeys.Contains(table.Key.Type)),
        table.Json["key"] ?? table.Json,
        $"The key of {table} cannot be a computed field, a list, an address, a phone number, a file or multi-line text.");

    private static void CheckTarget(FieldSpec field)
    {
        string? type = field.Target is { } target ? TypeOf(target) : null;
        if (field.Role == FieldRole.Lookup)
        {
            Require(type is not ("file" or "dblink"), field.Json, $"The {field} cannot look up a file or a report link.");
            return;
        }

        Require(field.Through.Parent == field.Table, field.Json, $"The {field} goes through a reference to {field.Through.Parent}.");
        Require(
            field.Function == "COUNT" == field.Target is null, field.Json, $"In {field}, COUNT takes no 'of', and the others need one.");
        bool fits = type is null || field.Function switch
        {
            "SUM" or "AVG" or "STD-DEV" => Numbers.Contains(type),
            "MIN" or "MAX" => Numbers.Contains(type) || Times.Contains(type),
            "COMBINED-TEXT" => new QuickbaseFieldType(type).Kind is FieldKind.Text or FieldKind.MultiText,
            "COMBINED-USER" => type is "user" or "multiuser",
            _ => true,
        };
        Require(fits, field.Json, $"The {field} cannot take the {field.Function} of a field of type {type}.");
    }

    // Null where only Quickbase knows.
    private static string? TypeOf(FieldSpec field) => field.Role switch
    {
        FieldRole.Reference => TypeOf(field.Parent.Key),
        FieldRole.Lookup => TypeOf(field.Target!),
        _ => field.Type,
    };

    private static void Require(bool holds, JsonNode place, string cause)
    {
        if (!holds)
        {
            throw new DefinitionFault(place, cause);
        }
    }

    private void Visit(FieldSpec field)
    {
        if (_done.Contains(field))
        {
            return;
        }

        if (_path.Contains(field))
        {
            IEnumerable<string> circle = _path.SkipWhile(each => each != field).Append(field).Select(each => $"'{each.Label}'");
            throw new DefinitionFault(field.Json, $"The {field} depends on itself: {string.Join(" needs ", circle)}.");
        }

        _path.Add(field);
        foreach (FieldSpec needed in field.Needs)
        {
            Visit(needed);
        }

        _path.Remove(field);
        if (field.Role is FieldRole.Lookup or FieldRole.Summary)
        {
            CheckTarget(field);
        }

        // Following these names checks them. They are set last, so they do not bear on the order.
        _ = (field.LinkedTable, field.NamedInSettings.ToList());
        _done.Add(field);
        _order.Add(field);
    }
}
