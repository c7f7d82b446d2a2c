using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Testing.Ninox;

internal sealed record Route(string Method, string Path, Func<SandboxRequest, SandboxReply> Handle);

internal sealed record FormPart(string? FileName, string? ContentType, byte[] Bytes)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>When it was stored as a file, and the database's change number then.</summary>
    public (long Time, long Sequence) Stored { get; init; }
}

/// <summary>Reads the parts of a request. What is malformed is refused with 400.</summary>
internal static partial class Input
{
    public static JsonNode Json(string? text)
    {
        try
        {
            return JsonNode.Parse(text ?? "", documentOptions: new() { AllowDuplicateProperties = false })
                ?? throw Bad("The JSON is null.");
        }
        catch (JsonException)
        {
            throw Bad("That is not valid JSON.");
        }
    }

    public static JsonNode Body(SandboxRequest request) =>
        request.Header("Content-Type")?.StartsWith("application/json", StringComparison.Ordinal) == true
            ? Json(request.BodyText)
            : throw Bad("The body must be sent as application/json.");

    public static JsonObject Object(JsonNode? node) => node as JsonObject ?? throw Bad("An object is needed.");

    public static JsonArray List(JsonNode? node) =>
        node is JsonArray { Count: > 0 } list ? list : throw Bad("A list with items is needed.");

    public static long Id(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.Number ? Whole(node.ToString()) : throw Bad("A record's id must be a number.");

    public static long Whole(string? text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number)
            ? number
            : throw Bad("A whole number is needed.");

    public static int Size(SandboxRequest request, string name, int byDefault) =>
        request.Query(name) is { } text ? (int)Math.Min(Whole(text), int.MaxValue) : byDefault;

    public static JsonArray ToArray(this IEnumerable<JsonNode?> items, int limit) => [.. items.Take(limit)];

    public static Dictionary<string, FormPart> Form(SandboxRequest request)
    {
        string boundary = request.Header("Content-Type")?.Split("boundary=") is [_, var given]
            ? given.Trim('"')
            : throw Bad("A form is needed.");
        Dictionary<string, FormPart> parts = [];

        // Latin-1 keeps each byte as one character.
        foreach (string part in $"\r\n{Encoding.Latin1.GetString(request.Body.Span)}".Split($"\r\n--{boundary}"))
        {
            if (part.Split("\r\n\r\n", 2) is [var head, var content])
            {
                Match headers = PartHeaders().Match(Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(head)));
                parts[headers.Groups["name"].Value] =
                    new(headers.Groups["file"].Value, headers.Groups["type"].Value, Encoding.Latin1.GetBytes(content));
            }
        }

        return parts.ContainsKey("file") ? parts : throw Bad("The form has no part named 'file'.");
    }

    public static SandboxRejection Bad(string message) => new(400, message);

    [GeneratedRegex("""\bname="(?<name>[^"]*)"(?:; filename="(?<file>[^"]*)")?(?:\r\nContent-Type: (?<type>[^\r]*))?""")]
    private static partial Regex PartHeaders();
}
