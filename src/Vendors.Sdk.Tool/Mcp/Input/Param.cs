using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>
/// One argument of a tool, with its JSON Schema. Schemas are written out in full, since not every host follows <c>$ref</c>.
/// </summary>
internal sealed record Param(string Name, JsonObject Schema, bool IsRequired = false)
{
    /// <summary>The keyword under which a schema keeps a shorter one, to be listed in its place.</summary>
    public const string ListedAs = "listedAs";

    public Param Required => this with { IsRequired = true };

    public static Param Text(string name, string? description = null) => Of(name, "string", description).With("minLength", 1);

    public static Param Flag(string name, string description) => Of(name, "boolean", description);

    public static Param Number(string name, string description) => Of(name, "number", description);

    public static Param Date(string name, string description) => Of(name, "string", description).With("format", "date");

    public static Param Instant(string name, string description) => Of(name, "string", description).With("format", "date-time");

    public static Param Whole(string name, string? description = null, long min = 1, long? max = null) =>
        Of(name, "integer", description).With("minimum", min).With("maximum", max);

    public static Param Choice(string name, string? description, params IEnumerable<string> values) =>
        Of(name, "string", description).With("enum", new JsonArray([.. values.Select(value => JsonValue.Create(value))]));

    /// <summary>A list that a tool never sees empty: one that is optional then counts as left out.</summary>
    public static Param List(string name, string? description, Param item, int max = 100) =>
        Of(name, "array", description).With("items", item.Schema.DeepClone()).With("minItems", 1).With("maxItems", max);

    public static Param Texts(string name, string description, int max = 100) => List(name, description, Text("item"), max);

    public static Param Group(string name, string? description, params IReadOnlyList<Param> members) =>
        new Param(name, ObjectOf(members)).With("description", description);

    /// <summary>An object whose member names the caller chooses.</summary>
    public static Param Map(string name, string? description) =>
        Of(name, "object", description).With("minProperties", 1).With("additionalProperties", true);

    /// <summary>Text, a number or a boolean.</summary>
    public static Param Scalar(string name, string? description = null) =>
        new Param(name, new() { ["type"] = new JsonArray("string", "number", "boolean") }).With("description", description);

    /// <summary>An id that may be text or a number.</summary>
    public static Param TextOrWhole(string name, string? description = null) =>
        new Param(name, new() { ["type"] = new JsonArray("string", "integer") }).With("description", description);

    public static JsonObject ObjectOf(IReadOnlyList<Param> members)
    {
        var schema = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(
                members.Select(member => KeyValuePair.Create(member.Name, (JsonNode?)member.Schema.DeepClone()))),
            ["additionalProperties"] = false,
        };
        if (members.Any(member => member.IsRequired))
        {
            schema["required"] =
                new JsonArray([.. members.Where(member => member.IsRequired).Select(member => JsonValue.Create(member.Name))]);
        }

        return schema;
    }

    /// <summary>The same argument, checked in full but listed briefly, since its form is spelt out elsewhere.</summary>
    public Param ListAs(Param brief) => With(ListedAs, brief.Schema.DeepClone());

    private static Param Of(string name, string type, string? description) =>
        new Param(name, new() { ["type"] = type }).With("description", description);

    private Param With(string keyword, JsonNode? value)
    {
        if (value is not null)
        {
            Schema[keyword] = value;
        }

        return this;
    }
}
