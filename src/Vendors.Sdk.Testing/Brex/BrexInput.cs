using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>Brex's rules for what a request may hold. Each breach is a 400.</summary>
internal static class BrexInput
{
    public static void Check(bool holds, string message)
    {
        if (!holds)
        {
            throw new SandboxRejection(400, message);
        }
    }

    /// <summary>The JSON body, which must have each of the space-separated members and only ASCII text.</summary>
    public static JsonObject Body(SandboxRequest request, string required = "")
    {
        JsonObject body = request.JsonBody();
        Require(body, required);
        CheckText(body, "body");
        return body;
    }

    public static void Require(JsonNode? node, string members)
    {
        foreach (string name in members.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            Check(At(node, name) is not null, $"{name} is required");
        }
    }

    /// <summary>The node at a dotted path, or null.</summary>
    public static JsonNode? At(JsonNode? node, string path) =>
        path.Split('.').Aggregate(node, (parent, name) => (parent as JsonObject)?[name]);

    public static string? Text(JsonNode? node, string path) =>
        At(node, path) is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    public static void OneOf(JsonNode? node, string path, string values) =>
        Check(At(node, path) is null || values.Split(' ').Contains(Text(node, path)), $"{path} is invalid");

    public static long MinorUnits(JsonNode? node, string path) =>
        At(node, path + ".amount") is JsonValue value && value.TryGetValue(out long amount)
            ? amount
            : throw new SandboxRejection(400, $"{path} is invalid");

    /// <summary>A filter's time, which is UTC and may carry no offset.</summary>
    public static DateTimeOffset? BareTime(SandboxRequest request, string name)
    {
        if (request.Query(name) is not { } text)
        {
            return null;
        }

        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal;
        Check(
            DateTimeOffset.TryParseExact(text, "yyyy-MM-dd'T'HH:mm:ss.FFFFFF", CultureInfo.InvariantCulture, Utc, out var time),
            $"{name} is invalid");
        return time;
    }

    /// <summary>A test of one member against a repeated query parameter, which passes everything when the parameter is absent.</summary>
    public static Func<JsonObject, bool> Among(SandboxRequest request, string parameter, string member) =>
        item => !request.QueryValues.Contains(parameter) || request.QueryValues[parameter].Contains(Text(item, member));

    public static string Format(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFF'Z'", CultureInfo.InvariantCulture);

    public static string FormatDate(DateTimeOffset time) => time.UtcDateTime.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static DateTimeOffset? TimeOf(JsonObject item, string member) =>
        Text(item, member) is { } text ? DateTimeOffset.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal) : null;

    private static void CheckText(JsonNode? node, string name)
    {
        IEnumerable<(string Name, JsonNode? Node)> children = node switch
        {
            JsonObject members => members.Select(member => (member.Key, member.Value)),
            JsonArray items => items.Select(item => (name, item)),
            _ => [],
        };
        Check(node?.GetValueKind() != JsonValueKind.String || Ascii.IsValid((string)node!), $"{name} is invalid");
        foreach (var child in children)
        {
            CheckText(child.Node, child.Name);
        }
    }
}
