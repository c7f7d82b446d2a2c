using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A definition's JSON, once it fits the schema, with its names resolved on demand.</summary>
internal sealed class AppSpec
{
    public AppSpec(JsonObject json)
    {
        Json = json;
        Tables = [.. json["tables"]!.AsArray().Select(table => new TableSpec(this, table!.AsObject()))];
    }

    public JsonObject Json { get; }

    public string Name => ((string)Json["name"]!).Trim();

    public string? Description => (string?)Json["description"];

    public JsonObject Variables => Json["variables"] as JsonObject ?? [];

    public JsonObject Security => Json["security"] as JsonObject ?? [];

    public List<TableSpec> Tables { get; }

    public IEnumerable<FieldSpec> Fields => Tables.SelectMany(table => table.Fields);

    /// <summary>Whether Quickbase takes two names for one.</summary>
    public static bool IsSame(string? left, string? right) =>
        left is not null && left.Trim().Equals(right?.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <exception cref="DefinitionFault">There is no such table.</exception>
    public TableSpec Table(string name, JsonNode place) => Tables.Find(table => IsSame(table.Name, name))
        ?? throw new DefinitionFault(place, Spelling.Unknown("table", name, "the definition", Tables.Select(table => table.Name)).Message);
}

/// <summary>One table of a definition.</summary>
internal sealed class TableSpec
{
    /// <summary>The fields that every table has, in order of id: their words in the file, their labels and their types.</summary>
    public static readonly (string Word, string Label, string Type)[] BuiltIn =
    [
        ("dateCreated", "Date Created", "timestamp"), ("dateModified", "Date Modified", "timestamp"), ("recordId", "Record ID#", "numeric"),
        ("recordOwner", "Record Owner", "user"), ("lastModifiedBy", "Last Modified By", "user"),
    ];

    public TableSpec(AppSpec app, JsonObject json)
    {
        App = app;
        Json = json;
        JsonObject[] stated = [.. (json["fields"] as JsonArray ?? []).Cast<JsonObject>()];
        IEnumerable<JsonObject> implied = BuiltIn.Where(each => !stated.Any(field => (string?)field["builtIn"] == each.Word))
            .Select(each => new JsonObject { ["label"] = each.Label, ["builtIn"] = each.Word });
        Fields = [.. implied.Concat(stated).Select(field => new FieldSpec(this, field))];
    }

    public AppSpec App { get; }

    public JsonObject Json { get; }

    public string Name => Text("name")!;

    public string? RenamedFrom => Text("renamedFrom");

    /// <summary>What the definition's formulas call it. The live table's own alias may differ, as after a rename.</summary>
    public string Alias => AliasFor(Name);

    public List<FieldSpec> Fields { get; }

    public FieldSpec Key => Json["key"] is { } key ? Field((string)key!, key) : Fields.First(each => each.BuiltInId == FieldInfo.RecordId);

    public static string AliasFor(string name) =>
        FormulaText.AliasPrefix + string.Concat(name.Trim().Select(c => char.IsLetterOrDigit(c) ? char.ToUpperInvariant(c) : '_'));

    public string? Text(string member) => ((string?)Json[member])?.Trim();

    public FieldSpec? Find(string label) => Fields.Find(field => AppSpec.IsSame(field.Label, label));

    /// <exception cref="DefinitionFault">There is no such field.</exception>
    public FieldSpec Field(string label, JsonNode place) => Find(label)
        ?? throw new DefinitionFault(place, Spelling.Unknown("field", label, ToString(), Fields.Select(field => field.Label)).Message);

    public override string ToString() => $"table '{Name}'";
}
