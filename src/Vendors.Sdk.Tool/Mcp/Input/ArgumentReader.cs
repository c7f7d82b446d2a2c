using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>
/// Brings arguments into the form of their schema where they have one meaning, and notes every one that has not. Hosts need not check
/// them, and a misspelt filter that passed unnoticed would match everything.
/// </summary>
/// <param name="mistakes">Takes what is wrong.</param>
/// <param name="isRead">Whether the tool only reads. In a write, an empty text may be meant to clear something.</param>
internal sealed class ArgumentReader(Mistakes mistakes, bool isRead)
{
    private static readonly Dictionary<string, string> Signs = new()
    {
        ["="] = "eq",
        ["=="] = "eq",
        ["!="] = "ne",
        ["<>"] = "ne",
        ["<"] = "lt",
        ["<="] = "lte",
        [">"] = "gt",
        [">="] = "gte",
    };

    /// <summary>The arguments that are sound. The others are left out.</summary>
    public JsonElement Read(JsonElement arguments, JsonObject schema) =>
        JsonSerializer.SerializeToElement(ReadMembers(arguments, schema, prefix: "").Members);

    private static string Squeeze(string choice) => string.Concat(choice.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    // Some hosts send a list or an object as the text of its JSON.
    private static JsonElement Unquote(JsonElement value)
    {
        if (value.ValueKind != JsonValueKind.String || value.GetString()!.TrimStart() is not ['[' or '{', ..])
        {
            return value;
        }

        try
        {
            return JsonElement.Parse(value.GetString()!);
        }
        catch (JsonException)
        {
            return value;
        }
    }

    private JsonNode? ReadValue(JsonElement value, JsonNode schema, string path)
    {
        string[] types = schema["type"] is JsonArray several ? [.. several.GetValues<string>()] : [(string)schema["type"]!];
        bool isScalar = value.ValueKind is JsonValueKind.String or JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False;
        string text = value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();
        return types switch
        {
            ["array"] => ReadList(Unquote(value), schema, path),
            ["object"] when Unquote(value) is { ValueKind: JsonValueKind.Object } members => ReadObject(members, schema, path),
            ["string"] when isScalar => ReadText(text, schema, path),
            ["integer"] when isScalar => ReadWhole(text, schema, path),
            ["number"] when ExactDecimal.TryParse(text.Trim(), out decimal number) => number,
            ["boolean"] when bool.TryParse(text, out bool flag) => flag,
            ["string", "integer"] when value.ValueKind is JsonValueKind.String or JsonValueKind.Number => text,
            ["string", "number", "boolean"] when isScalar => JsonValue.Create(value),
            _ => Refuse(path, $"must be of type {string.Join(" or ", types)}"),
        };
    }

    private JsonNode? ReadList(JsonElement value, JsonNode schema, string path)
    {
        JsonElement[] items = value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];
        int most = (int)schema["maxItems"]!;
        if (items.Length == 0 || items.Length > most)
        {
            return Refuse(path, $"must have 1 to {most} items");
        }

        return new JsonArray([.. items.Select((item, index) => ReadValue(item, schema["items"]!, $"{path}[{index}]")).OfType<JsonNode>()]);
    }

    private JsonNode? ReadObject(JsonElement value, JsonNode schema, string path)
    {
        if (schema["properties"] is null)
        {
            return value.GetPropertyCount() > 0 ? JsonObject.Create(value) : Refuse(path, "must not be empty");
        }

        (JsonObject members, bool isWhole) = ReadMembers(value, schema, $"{path}.");
        return isWhole ? members : null;
    }

    private (JsonObject Members, bool IsWhole) ReadMembers(JsonElement value, JsonNode schema, string prefix)
    {
        JsonObject known = schema["properties"]!.AsObject();
        string[] required = [.. schema["required"]?.AsArray().GetValues<string>() ?? []];
        var members = new JsonObject();
        List<string> refused = [];
        foreach (JsonProperty member in value.EnumerateObject())
        {
            if (known[member.Name] is not { } memberSchema)
            {
                RefuseName(member.Name, [.. known.Select(pair => pair.Key)], prefix);
                continue;
            }

            if (IsLeftOut(member, memberSchema, required.Contains(member.Name)))
            {
                continue;
            }

            if (ReadValue(member.Value, memberSchema, prefix + member.Name) is { } read)
            {
                members[member.Name] = read;
            }
            else
            {
                refused.Add(member.Name);
            }
        }

        string[] missing = [.. required.Where(name => !members.ContainsKey(name) && !refused.Contains(name))];
        foreach (string name in missing)
        {
            Refuse(prefix + name, "is required");
        }

        return (members, refused.Count == 0 && missing.Length == 0);
    }

    // Hosts and models fill in what they do not mean to give with null, or with an empty text or list.
    private bool IsLeftOut(JsonProperty member, JsonNode schema, bool isRequired)
    {
        JsonElement value = member.Value;
        return value.ValueKind switch
        {
            JsonValueKind.Null => true,
            _ when isRequired => false,
            JsonValueKind.Array => value.GetArrayLength() == 0,
            JsonValueKind.Object => value.GetPropertyCount() == 0,
            JsonValueKind.String => isRead && schema["type"] is not JsonArray && value.ValueEquals(""),
            _ => false,
        };
    }

    private JsonNode? ReadWhole(string text, JsonNode schema, string path)
    {
        long least = (long?)schema["minimum"] ?? long.MinValue;
        long most = (long?)schema["maximum"] ?? long.MaxValue;
        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) || !decimal.IsInteger(number))
        {
            return Refuse(path, "must be of type integer");
        }

        if (number < least || number > most)
        {
            return Refuse(path, number < least ? $"must be at least {least}" : $"must be at most {most}");
        }

        return (long)number;
    }

    private JsonNode? ReadText(string text, JsonNode schema, string path)
    {
        if (schema["enum"] is JsonArray choices)
        {
            string wanted = Squeeze(Signs.GetValueOrDefault(text.Trim(), text));
            string? choice = choices.GetValues<string>().FirstOrDefault(known => Squeeze(known) == wanted);
            return choice ?? Refuse(path, $"must be one of {string.Join(", ", choices.GetValues<string>())}");
        }

        return (string?)schema["format"] switch
        {
            "date" => ModelJson.Value(InputValues.Date(text)) ?? Refuse(path, $"must be {InputValues.DateForm}"),
            "date-time" when InputValues.InstantOrDay(text) is null => Refuse(path, $"must be {InputValues.InstantForm}"),
            _ when schema["minLength"] is not null && string.IsNullOrWhiteSpace(text) => Refuse(path, "must not be blank"),
            _ => text,
        };
    }

    private void RefuseName(string name, string[] names, string prefix)
    {
        string nearest = Spelling.Suggest(name, names) is { } other ? $" Did you mean '{other}'?" : "";
        mistakes.Add($"'{prefix}{name}' is not an argument.{nearest} These are: {string.Join(", ", names)}.");
    }

    private JsonNode? Refuse(string path, string rule)
    {
        mistakes.Add($"'{path}' {rule}.");
        return null;
    }
}
