using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

internal static class Replies
{
    /// <summary>Reads a bare array of models, an item at a time.</summary>
    public static IReadOnlyList<T> ReadList<T>(this ApiReply reply, JsonTypeInfo<T> typeInfo)
    {
        var reader = new Utf8JsonReader(reply.Utf8Body.Span);
        List<T> items = reader.Read() && reader.TokenType == JsonTokenType.StartArray ? [] : throw new JsonException("It is not an array.");
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(JsonSerializer.Deserialize(ref reader, typeInfo) ?? throw new JsonException("An item is null."));
        }

        return items;
    }
}
