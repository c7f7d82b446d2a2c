using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Holds a definition to the JSON Schema that editors use, which is the one list of its members and settings.</summary>
internal static class DefinitionSchema
{
    public static readonly string Text = ReadText();

    private static readonly JsonElement Root = JsonElement.Parse(Text);

    /// <summary>The names of a field's settings.</summary>
    public static IEnumerable<string> Settings => MembersOf("settings").EnumerateObject().Select(setting => setting.Name);

    public static IEnumerable<string> SecuritySwitches => MembersOf("security").EnumerateObject().Select(setting => setting.Name);

    public static bool IsType(string type) => MembersOf("field").Member("type").Member("enum").Items().Any(each => each.Text() == type);

    /// <summary>Whether the API has a setting beside a field's label, and not among its properties.</summary>
    public static bool IsTopLevel(string setting) => MembersOf("settings").Member(setting).Member("x-top").ValueKind == JsonValueKind.True;

    public static bool Fits(string setting, JsonNode value) => HasType(value, MembersOf("settings").Member(setting).Member("type").Text());

    /// <exception cref="DefinitionFault">The JSON does not fit.</exception>
    public static void Check(JsonObject definition)
    {
        // A later version may have other members, which would only confuse.
        if (definition["version"] is { } version && version.ToJsonString() != "1")
        {
            throw new DefinitionFault(version, $"This release reads version 1 of the format, and the file says {version.ToJsonString()}.");
        }

        Check(definition, Root, "the definition");
    }

    private static string ReadText()
    {
        using var reader = new StreamReader(typeof(DefinitionSchema).Assembly.GetManifestResourceStream("quickbase-app.schema.json")!);
        return reader.ReadToEnd();
    }

    private static JsonElement MembersOf(string part) => Root.Member("$defs").Member(part).Member("properties");

    private static bool HasType(JsonNode value, string? type) => (type, value.GetValueKind()) switch
    {
        ("integer", JsonValueKind.Number) => int.TryParse(value.ToJsonString(), out _),
        ("boolean", var kind) => kind is JsonValueKind.True or JsonValueKind.False,
        (_, var kind) =>
            (type, kind) is ("string", JsonValueKind.String) or ("object", JsonValueKind.Object) or ("array", JsonValueKind.Array),
    };

    private static void Check(JsonNode value, JsonElement rule, string what)
    {
        rule = rule.Member("$ref").Text() is { } reference ? Root.Member("$defs").Member(reference.Split('/')[^1]) : rule;
        string? type = rule.Member("type").Text();
        string[] allowed = [.. rule.Member("enum").Items().Select(each => each.GetRawText().Trim('"'))];
        string? problem = !HasType(value, type) ? $"must be {Describe(type)}"
            : allowed.Length > 0 && !allowed.Contains(value.ToString()) ? $"cannot be '{value}'. It is one of: {string.Join(", ", allowed)}"
            : rule.Member("minLength").Text() is not null && string.IsNullOrWhiteSpace(value.ToString()) ? "cannot be blank"
            : null;
        if (problem is not null)
        {
            throw new DefinitionFault(value, $"{char.ToUpperInvariant(what[0])}{what[1..]} {problem}.");
        }

        foreach (JsonNode? item in value as JsonArray ?? [])
        {
            Check(item ?? throw new DefinitionFault(value, $"An item of {what} is null."), rule.Member("items"), $"an item of {what}");
        }

        if (value is JsonObject members)
        {
            CheckMembers(members, rule, what);
        }
    }

    private static void CheckMembers(JsonObject members, JsonElement rule, string what)
    {
        foreach ((string name, JsonNode? value) in members)
        {
            JsonElement known = rule.Member("properties").Member(name);
            JsonElement own = known.ValueKind == JsonValueKind.Object ? known : rule.Member("additionalProperties");
            if (own.ValueKind != JsonValueKind.Object)
            {
                IEnumerable<string> names = rule.Member("properties").EnumerateObject().Select(member => member.Name);
                throw new DefinitionFault(value ?? members, Spelling.Unknown("member", name, what, names).Message);
            }

            Check(value ?? throw new DefinitionFault(members, $"'{name}' cannot be null."), own, $"'{name}'");
        }

        if (rule.Member("required").Items().Select(name => name.Text()!).FirstOrDefault(name => !members.ContainsKey(name)) is { } missing)
        {
            throw new DefinitionFault(members, $"'{missing}' is missing from {what}.");
        }
    }

    private static string Describe(string? type) => type switch
    {
        "string" => "text, in quotes",
        "integer" => "a whole number",
        "boolean" => "true or false",
        "array" => "a list, in square brackets",
        _ => "an object, in braces",
    };
}
