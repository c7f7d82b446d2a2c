using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>Small things that JSON records need. What is returned is a copy, since a node can have only one parent.</summary>
internal static class JsonRecords
{
    public static JsonArray ListOf(IEnumerable<JsonNode?> nodes) => new([.. nodes.Select(node => node?.DeepClone())]);

    public static JsonArray ListOf(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    /// <summary>The values in a list, as text. A missing list has none.</summary>
    public static string[] Texts(JsonNode? list) => [.. (list as JsonArray ?? []).OfType<JsonNode>().Select(item => item.ToString())];

    /// <summary>The objects in a list, not copied. A missing list has none.</summary>
    public static JsonObject[] Each(JsonNode? list) => [.. (list as JsonArray ?? []).OfType<JsonObject>()];

    /// <summary>Those of the named members that are set.</summary>
    public static JsonObject Pick(JsonNode? item, params string[] members) => new(members
        .Where(member => item?[member] is not null)
        .Select(member => KeyValuePair.Create(member, (JsonNode?)item![member]!.DeepClone())));

    public static bool IsTrue(JsonNode? node) => node is JsonValue value && value.TryGetValue(out bool flag) && flag;
}
