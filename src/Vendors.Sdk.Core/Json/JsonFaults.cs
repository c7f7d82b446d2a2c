using System.Text.Json;

namespace Vendors.Sdk.Authoring;

/// <summary>Decoding errors. They never quote the value, which may be a secret.</summary>
internal static class JsonFaults
{
    private const string ExactMark = "Vendors.Sdk.Exact";

    /// <summary>Marks a fault in a value that must be exact, such as money, so that no enclosing member passes over it.</summary>
    public static JsonException InExactValue(JsonException error)
    {
        error.Data[ExactMark] = true;
        return error;
    }

    public static bool IsInExactValue(JsonException error) => error.Data.Contains(ExactMark);

    /// <summary>Replaces the parser's error for a misspelt true, false or null, which quotes all the rest of the body.</summary>
    public static Exception WithoutText(Exception error) =>
        error.GetBaseException() is JsonException fault && fault.Message.Contains("invalid JSON literal", StringComparison.Ordinal)
            ? new JsonException($"It is not valid JSON, at line {fault.LineNumber + 1}, position {fault.BytePositionInLine + 1}.")
            : error;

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
