using System.Text.Json;

namespace Vendors.Sdk.Authoring;

/// <summary>Decoding errors. They never quote the value, which may be a secret.</summary>
internal static class JsonFaults
{
    public static JsonException Expected(string what, ref Utf8JsonReader reader)
    {
        string found = reader.TokenType switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "an array",
            JsonTokenType.String => "other text",
            JsonTokenType.Number => "another number",
            JsonTokenType.Null => "null",
            _ => "a boolean",
        };
        return new JsonException($"Expected {what} but found {found}.");
    }
}
