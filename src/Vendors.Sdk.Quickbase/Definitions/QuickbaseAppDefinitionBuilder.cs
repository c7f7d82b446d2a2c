using System.Text.Json.Nodes;

namespace Vendors.Sdk.Quickbase;

/// <summary>Makes a <see cref="QuickbaseAppDefinition"/> in C#. Each call returns a new builder.</summary>
public sealed class QuickbaseAppDefinitionBuilder
{
    private readonly JsonObject _json;

    /// <summary>Starts the definition of an app with this name.</summary>
    public QuickbaseAppDefinitionBuilder(string name)
        : this(new JsonObject { ["version"] = 1, ["name"] = name })
    {
    }

    private QuickbaseAppDefinitionBuilder(JsonObject json) => _json = json;

    /// <summary>Says what the app is for.</summary>
    public QuickbaseAppDefinitionBuilder Description(string description) => new(_json.With("description", description));

    /// <summary>Sets an app variable, which formulas can name in brackets.</summary>
    public QuickbaseAppDefinitionBuilder Variable(string name, string value) => new(_json.WithIn("variables", name, value));

    /// <summary>Sets one security switch by its name in the file, such as <c>allowExport</c>.</summary>
    public QuickbaseAppDefinitionBuilder Security(string name, bool isOn) => new(_json.WithIn("security", name, isOn));

    /// <summary>Adds a table. Tables and fields may come in any order.</summary>
    public QuickbaseAppDefinitionBuilder Table(string name, Func<QuickbaseTableDefinitionBuilder, QuickbaseTableDefinitionBuilder> define)
    {
        ArgumentNullException.ThrowIfNull(define);
        return new(_json.WithItem("tables", define(new(new JsonObject { ["name"] = name })).Json));
    }

    /// <summary>Checks the definition, and makes it.</summary>
    /// <exception cref="ArgumentException">It is faulty. The message gives the cause.</exception>
    public QuickbaseAppDefinition Build()
    {
        try
        {
            return new QuickbaseAppDefinition(_json.With("tables", _json["tables"]?.DeepClone() ?? new JsonArray()));
        }
        catch (DefinitionFault fault)
        {
            throw new ArgumentException(fault.Message);
        }
    }
}

/// <summary>One table of a definition. Each call returns a new builder.</summary>
public sealed class QuickbaseTableDefinitionBuilder
{
    internal QuickbaseTableDefinitionBuilder(JsonObject json) => Json = json;

    internal JsonObject Json { get; }

    /// <summary>Says what the table holds.</summary>
    public QuickbaseTableDefinitionBuilder Description(string description) => new(Json.With("description", description));

    /// <summary>Says what one record is called, and what several are.</summary>
    public QuickbaseTableDefinitionBuilder RecordNames(string singular, string plural) =>
        new(Json.With("recordName", singular).With("pluralRecordName", plural));

    /// <summary>States a rename: a table that still has this name is renamed, and keeps its records.</summary>
    public QuickbaseTableDefinitionBuilder RenamedFrom(string name) => new(Json.With("renamedFrom", name));

    /// <summary>Makes the field with this label the key in place of the record id, and so unique and required.</summary>
    public QuickbaseTableDefinitionBuilder Key(string label) => new(Json.With("key", label));

    /// <summary>Adds a field that holds data, or with <see cref="QuickbaseFieldDefinitionBuilder.Formula"/> one that is computed.</summary>
    public QuickbaseTableDefinitionBuilder Field(
        string label, QuickbaseFieldType type, Func<QuickbaseFieldDefinitionBuilder, QuickbaseFieldDefinitionBuilder>? define = null) =>
        Add(label, define, ("type", type.Value));

    /// <summary>Makes this table a child of another, or of itself, through a reference field with this label.</summary>
    public QuickbaseTableDefinitionBuilder Reference(
        string label, string parent, Func<QuickbaseFieldDefinitionBuilder, QuickbaseFieldDefinitionBuilder>? define = null) =>
        Add(label, define, ("parent", parent));

    /// <summary>Shows the parent's field <paramref name="of"/> here, through this table's reference field.</summary>
    public QuickbaseTableDefinitionBuilder Lookup(
        string label, string of, string through, Func<QuickbaseFieldDefinitionBuilder, QuickbaseFieldDefinitionBuilder>? define = null) =>
        Add(label, define, ("lookup", of), ("through", through));

    /// <summary>Sums up the children in another table.</summary>
    /// <param name="label">The new field's label.</param>
    /// <param name="function">How they are summed up.</param>
    /// <param name="from">The child table.</param>
    /// <param name="through">Its reference field.</param>
    /// <param name="of">Its field to sum up. A count takes none.</param>
    /// <param name="where">A query that picks the children, such as <c>{#[Done].EX.'true'}</c>.</param>
    /// <param name="define">Sets anything else.</param>
    public QuickbaseTableDefinitionBuilder Summary(
        string label,
        SummaryFunction function,
        string from,
        string through,
        string? of = null,
        string? where = null,
        Func<QuickbaseFieldDefinitionBuilder, QuickbaseFieldDefinitionBuilder>? define = null) =>
        Add(label, define, ("summary", function.Value), ("from", from), ("through", through), ("of", of), ("where", where));

    /// <summary>Gives the record id, field 3, another label.</summary>
    public QuickbaseTableDefinitionBuilder RecordId(string label) => Add(label, null, ("builtIn", "recordId"));

    private QuickbaseTableDefinitionBuilder Add(
        string label,
        Func<QuickbaseFieldDefinitionBuilder, QuickbaseFieldDefinitionBuilder>? define,
        params (string Name, string? Value)[] members)
    {
        JsonObject field = members.Where(member => member.Value is not null)
            .Aggregate(new JsonObject { ["label"] = label }, (json, member) => json.With(member.Name, member.Value));
        return new(Json.WithItem("fields", define?.Invoke(new(field)).Json ?? field));
    }
}

/// <summary>One field of a definition. Each call returns a new builder.</summary>
public sealed class QuickbaseFieldDefinitionBuilder
{
    internal QuickbaseFieldDefinitionBuilder(JsonObject json) => Json = json;

    internal JsonObject Json { get; }

    /// <summary>Computes it. In the text, <c>#[Label]</c> and <c>#[Table][Label]</c> stand for field ids.</summary>
    public QuickbaseFieldDefinitionBuilder Formula(string formula) => new(Json.With("formula", formula));

    /// <summary>Every record needs a value.</summary>
    public QuickbaseFieldDefinitionBuilder Required() => new(Json.With("required", true));

    /// <summary>No two records may share a value.</summary>
    public QuickbaseFieldDefinitionBuilder Unique() => new(Json.With("unique", true));

    /// <summary>States a rename: a field that still has this label is renamed, and keeps its values.</summary>
    public QuickbaseFieldDefinitionBuilder RenamedFrom(string label) => new(Json.With("renamedFrom", label));

    /// <summary>Sets the whole list of a multiple-choice or multi-select field.</summary>
    public QuickbaseFieldDefinitionBuilder Choices(params string[] choices) =>
        Setting("choices", new JsonArray([.. choices.Select(choice => (JsonNode)choice)]));

    /// <summary>Sets any setting by its name in the file, as in <c>Setting("maxLength", 20)</c>.</summary>
    public QuickbaseFieldDefinitionBuilder Setting(string name, JsonNode value) => new(Json.WithIn("settings", name, value?.DeepClone()));
}

/// <summary>Copies of a JSON object with one change.</summary>
internal static class JsonCopies
{
    public static JsonObject With(this JsonObject json, string name, JsonNode? value)
    {
        var copy = (JsonObject)json.DeepClone();
        copy[name] = value;
        return copy;
    }

    public static JsonObject WithIn(this JsonObject json, string member, string name, JsonNode? value) =>
        json.With(member, (json[member] as JsonObject ?? []).With(name, value));

    public static JsonObject WithItem(this JsonObject json, string member, JsonNode item) =>
        json.With(member, new JsonArray([.. (json[member] as JsonArray ?? []).Append(item).Select(each => each!.DeepClone())]));
}
