using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>
/// Holds arguments to the schema that <see cref="Param"/> published. Hosts need not do so, and a misspelt filter that passed
/// unnoticed would match everything.
/// </summary>
internal static class SchemaCheck
{
    public static void Check(JsonElement value, JsonNode schema, string path)
    {
        string[] types = schema["type"] is JsonArray several ? [.. several.GetValues<string>()] : [(string)schema["type"]!];
        Require(types.Any(type => Is(value, type)), path, $"must be of type {string.Join(" or ", types)}");
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                CheckMembers(value, schema, path);
                break;
            case JsonValueKind.Array:
                int most = (int)schema["maxItems"]!;
                Require(value.GetArrayLength() >= 1 && value.GetArrayLength() <= most, path, $"must have 1 to {most} items");
                foreach ((int index, JsonElement item) in value.EnumerateArray().Index())
                {
                    Check(item, schema["items"]!, $"{path}[{index}]");
                }

                break;
            case JsonValueKind.String:
                CheckText(value.GetString()!, schema, path);
                break;
            case JsonValueKind.Number when types is ["integer"]:
                Require(!(value.GetInt64() < (long?)schema["minimum"]), path, $"must be at least {schema["minimum"]}");
                Require(!(value.GetInt64() > (long?)schema["maximum"]), path, $"must be at most {schema["maximum"]}");
                break;
        }
    }

    private static bool Is(JsonElement value, string type) => (type, value.ValueKind) switch
    {
        ("integer", JsonValueKind.Number) => value.TryGetInt64(out _),
        ("number", JsonValueKind.Number) or ("string", JsonValueKind.String) or ("boolean", JsonValueKind.True or JsonValueKind.False) =>
            true,
        ("array", JsonValueKind.Array) or ("object", JsonValueKind.Object) => true,
        _ => false,
    };

    private static void CheckMembers(JsonElement value, JsonNode schema, string path)
    {
        if (schema["properties"] is not JsonObject known)
        {
            Require(value.GetPropertyCount() > 0, path, "must not be empty");
            return;
        }

        string prefix = path.Length == 0 ? "" : path + ".";
        foreach (JsonProperty member in value.EnumerateObject())
        {
            if (known[member.Name] is not { } memberSchema)
            {
                string[] names = [.. known.Select(pair => pair.Key)];
                string nearest = Spelling.Suggest(member.Name, names) is { } name ? $" Did you mean '{name}'?" : "";
                throw new ToolException($"'{prefix}{member.Name}' is not an argument.{nearest} These are: {string.Join(", ", names)}.");
            }

            // Some hosts send null for every argument that the model left out.
            if (member.Value.ValueKind is not JsonValueKind.Null)
            {
                Check(member.Value, memberSchema, prefix + member.Name);
            }
        }

        foreach (string name in schema["required"]?.AsArray().GetValues<string>() ?? [])
        {
            Require(new Arguments(value).Has(name), prefix + name, "is required");
        }
    }

    private static void CheckText(string text, JsonNode schema, string path)
    {
        Require(schema["minLength"] is null || !string.IsNullOrWhiteSpace(text), path, "must not be blank");
        if (schema["enum"] is JsonArray choices)
        {
            Require(choices.GetValues<string>().Contains(text), path, $"must be one of {string.Join(", ", choices.GetValues<string>())}");
        }

        string? format = (string?)schema["format"];
        Require(format != "date" || InputValues.Date(text) is not null, path, $"must be {InputValues.DateForm}");
        Require(format != "date-time" || InputValues.Instant(text) is not null, path, $"must be {InputValues.InstantForm}");
    }

    private static void Require(bool holds, string path, string rule)
    {
        if (!holds)
        {
            throw new ToolException($"'{path}' {rule}.");
        }
    }
}
