using System.Text.Json.Nodes;

namespace Vendors.Sdk.Quickbase;

/// <summary>Where a field's values come from.</summary>
internal enum FieldRole
{
    Data,
    Formula,
    Reference,
    Lookup,
    Summary,
    BuiltIn,
    Manual,
}

/// <summary>One field of a definition. A member that follows a name throws <see cref="DefinitionFault"/> if that is unknown.</summary>
internal sealed class FieldSpec(TableSpec table, JsonObject json)
{
    public TableSpec Table => table;

    public JsonObject Json => json;

    public string Label { get; } = ((string)json["label"]!).Trim();

    public string? RenamedFrom => (string?)json["renamedFrom"];

    public FieldRole Role { get; } =
        json.ContainsKey("manual") ? FieldRole.Manual
        : json.ContainsKey("builtIn") ? FieldRole.BuiltIn
        : json.ContainsKey("parent") ? FieldRole.Reference
        : json.ContainsKey("lookup") ? FieldRole.Lookup
        : json.ContainsKey("summary") ? FieldRole.Summary
        : json.ContainsKey("formula") ? FieldRole.Formula
        : FieldRole.Data;

    /// <summary>From 1 to 5 for a built-in field, and else 0.</summary>
    public int BuiltInId => Array.FindIndex(TableSpec.BuiltIn, each => each.Word == (string?)json["builtIn"]) + 1;

    /// <summary>Its type as Quickbase reports it; null where that follows from other fields.</summary>
    public string? Type => Role == FieldRole.BuiltIn
        ? TableSpec.BuiltIn[BuiltInId - 1].Type
        : ((string?)json["type"])?.Replace("datetime", "timestamp", StringComparison.Ordinal);

    public bool IsCustomKey => Role != FieldRole.BuiltIn && table.Key == this;

    public bool IsRequired => (bool?)json["required"] == true || IsCustomKey;

    public bool IsUnique => (bool?)json["unique"] == true || IsCustomKey;

    public JsonObject Settings => json["settings"] as JsonObject ?? [];

    public string Formula => (string)json["formula"]!;

    public string Function => (string)json["summary"]!;

    public string? Where => (string?)json["where"];

    /// <summary>A reference field's parent table.</summary>
    public TableSpec Parent => table.App.Table((string)json["parent"]!, json["parent"]!);

    /// <summary>The child table of a lookup's or summary's relationship.</summary>
    public TableSpec Child => json["from"] is { } from ? table.App.Table((string)from!, from) : table;

    /// <summary>The reference field of a lookup's or summary's relationship.</summary>
    public FieldSpec Through => Child.Field((string)json["through"]!, json["through"]!) is { Role: FieldRole.Reference } reference
        ? reference
        : throw new DefinitionFault(json["through"]!, $"'{json["through"]}' is no reference field: it has no 'parent'.");

    /// <summary>The field that a lookup shows or a summary sums up; null for a count.</summary>
    public FieldSpec? Target => json["lookup"] is { } shown ? Through.Parent.Field((string)shown!, shown)
        : json["of"] is { } summed ? Child.Field((string)summed!, summed)
        : null;

    /// <summary>The table that a report link shows.</summary>
    public TableSpec? LinkedTable => Settings["targetTable"] is { } name ? table.App.Table((string)name!, name) : null;

    /// <summary>The settings that name a field, which the API takes by id.</summary>
    public IEnumerable<(string Setting, FieldSpec Field)> NamedInSettings =>
        from setting in Settings
        where setting.Key is "snapField" or "sourceField" or "targetField"
        let owner = setting.Key == "targetField" ? LinkedTable ?? table : table
        select (setting.Key, owner.Field((string)setting.Value!, setting.Value!));

    /// <summary>The fields that must exist before this one can be made. Its parent's key must also be set by then.</summary>
    public IEnumerable<FieldSpec> Needs => Role switch
    {
        FieldRole.Reference => [Parent.Key],
        FieldRole.Formula => FormulaText.FieldsIn(Formula, table, json["formula"]!),
        FieldRole.Lookup or FieldRole.Summary =>
            [Through, Target ?? Through, .. FormulaText.IdsIn(Where ?? "", Child, json["where"] ?? json)],
        _ => [],
    };

    public override string ToString() => $"field '{Label}' of {table}";
}
