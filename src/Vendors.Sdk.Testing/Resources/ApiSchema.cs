using System.Text.Json;

namespace Vendors.Sdk.Testing;

/// <summary>The type and rules of one value, from a digest. The default allows anything.</summary>
internal readonly struct ApiSchema
{
    private readonly JsonElement _node;
    private readonly JsonElement _named;

    public ApiSchema(JsonElement node, JsonElement named)
    {
        _node = node;
        _named = named;
        while (Text("ref") is { } name)
        {
            _node = named.GetProperty(name);
        }
    }

    public bool IsKnown => _node.ValueKind == JsonValueKind.Object;

    public string? Type => Text("type");

    public string? Format => Text("format");

    /// <summary>The member whose value picks a union's case.</summary>
    public string? Tag => Text("tag");

    public string[] Choices => Strings(Get(_node, "enum"));

    public StringComparer ChoiceComparer =>
        Get(_node, "ignoreCase").ValueKind == JsonValueKind.True ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public string[] Required => Strings(Get(_node, "required"));

    public IEnumerable<string[]> ExactlyOne => Elements(Get(_node, "exactlyOne")).Select(Strings);

    public IEnumerable<string[]> AtMostOne => Elements(Get(_node, "atMostOne")).Select(Strings);

    public ApiSchema Items => new(Get(_node, "items"), _named);

    /// <summary>A member of an object, or of a map.</summary>
    public ApiSchema this[string name] => new(Declares(name) ? Get(Get(_node, "members"), name) : Get(_node, "values"), _named);

    /// <summary>A member of a JSON object, or the default where there is no such member or no object.</summary>
    public static JsonElement Get(JsonElement node, string name) =>
        node.ValueKind == JsonValueKind.Object && node.TryGetProperty(name, out JsonElement value) ? value : default;

    public bool Declares(string member) => Get(Get(_node, "members"), member).ValueKind != JsonValueKind.Undefined;

    public bool HasCase(string tag) => Get(Get(_node, "cases"), tag).ValueKind != JsonValueKind.Undefined;

    public ApiSchema Case(string tag) => new(Get(Get(_node, "cases"), tag), _named);

    /// <summary>A bound such as <c>maxLength</c>, or null.</summary>
    public decimal? Limit(string name) => Get(_node, name) is { ValueKind: JsonValueKind.Number } limit ? limit.GetDecimal() : null;

    private static JsonElement[] Elements(JsonElement list) => list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : [];

    private static string[] Strings(JsonElement list) => Array.ConvertAll(Elements(list), item => item.ToString());

    private string? Text(string name) => Get(_node, name) is { ValueKind: JsonValueKind.String } text ? text.GetString() : null;
}
