using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Keeps a result small enough for a model's context, and says so wherever it cuts.</summary>
internal static class Bounds
{
    public const int ResultBytes = 40_000;

    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
    private static readonly (int Characters, int Items)[] Steps = [(30_000, 500), (8_000, 500), (1_000, 100), (200, 25), (60, 5)];

    public static string Write(JsonNode value) => value.ToJsonString(Compact);

    public static int SizeOf(JsonNode value) => Encoding.UTF8.GetByteCount(Write(value));

    /// <summary>The value itself if it fits. Otherwise a copy with its long texts and lists cut, and at worst its last members.</summary>
    public static JsonObject Fit(JsonObject value, int bytes)
    {
        JsonObject fitted = value;
        foreach ((int characters, int items) in Steps)
        {
            if (SizeOf(fitted) <= bytes)
            {
                return fitted;
            }

            fitted = Shorten(value, characters, items)!.AsObject();
        }

        while (SizeOf(fitted) > bytes)
        {
            int kept = (fitted.Count - 1) * 3 / 4;
            fitted = new(fitted.Take(kept).Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone())))
            {
                ["..."] = Placeholders.Cut(value.Count - kept, "fields; name the ones you need"),
            };
        }

        return fitted;
    }

    /// <summary>The start of a text, never ending in half a character.</summary>
    public static string Start(string text, int characters) =>
        text.Length <= characters ? text : text[..(char.IsHighSurrogate(text[characters - 1]) ? characters - 1 : characters)];

    private static JsonNode? Shorten(JsonNode? node, int characters, int items)
    {
        switch (node)
        {
            case JsonObject members:
                return new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, Shorten(member.Value, characters, items))));
            case JsonArray list:
                JsonNode?[] rest = list.Count > items ? [Placeholders.Cut(list.Count - items, "items")] : [];
                return new JsonArray([.. list.Take(items).Select(item => Shorten(item, characters, items)), .. rest]);
            case JsonValue value when value.TryGetValue(out string? text) && text.Length > characters:
                string start = Start(text, characters);
                return start + Placeholders.Cut(text.Length - start.Length, "characters");
            default:
                return node?.DeepClone();
        }
    }
}
