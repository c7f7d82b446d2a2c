using System.Text.Json;

namespace Vendors.Sdk.Authoring;

/// <summary>Reads an error body that may be empty, <c>null</c>, HTML or JSON of an unexpected shape, without throwing.</summary>
public static class ErrorBody
{
    /// <summary>The body as JSON, or an undefined element when it is not JSON.</summary>
    public static JsonElement Parse(ApiReply reply)
    {
        ArgumentNullException.ThrowIfNull(reply);
        try
        {
            return reply.Body.IsEmpty ? default : JsonElement.Parse(reply.Utf8Body.Span);
        }
        catch (JsonException)
        {
            return default;
        }
    }

    /// <summary>A member of an object, or an undefined element.</summary>
    public static JsonElement Member(this JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out JsonElement member) ? member : default;

    /// <summary>The items of an array, or none.</summary>
    public static IEnumerable<JsonElement> Items(this JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : [];

    /// <summary>A string or number as text; null for anything else and for an empty string.</summary>
    public static string? Text(this JsonElement element)
    {
        try
        {
            return element.ValueKind switch
            {
                JsonValueKind.String => element.GetString() is { Length: > 0 } text ? text : null,
                JsonValueKind.Number => element.GetRawText(),
                _ => null,
            };
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair, escaped.
            return element.GetRawText();
        }
    }
}
