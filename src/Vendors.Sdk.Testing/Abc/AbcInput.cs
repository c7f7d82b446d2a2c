using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>Reads an ABC request strictly: a wrong type or a missing member is a 400.</summary>
internal static class AbcInput
{
    public static void Check(bool holds, string problem)
    {
        if (!holds)
        {
            throw Bad(problem);
        }
    }

    public static SandboxRejection Bad(string problem) => new(400, $"Bad Request : {problem}");

    public static SandboxRejection Bad(Violation violation) =>
        Bad(violation.Problem == Violation.Missing ? $"required key [{violation.Member}] not found" : violation.ToString());

    public static JsonNode? Child(JsonNode? node, string name) => (node as JsonObject)?[name];

    public static string? OptionalText(JsonNode? node, string name) => Child(node, name) is not { } value ? null
        : value.GetValueKind() == JsonValueKind.String ? (string?)value
        : throw Bad($"key [{name}] must be a string");

    public static string Text(JsonNode? node, string name) =>
        OptionalText(node, name) is { Length: > 0 } text ? text : throw Bad($"required key [{name}] not found");

    public static decimal Number(JsonNode? node, string name) =>
        Child(node, name) is JsonValue value && value.TryGetValue(out decimal number) && Math.Abs(number) < 1_000_000_000
            ? number
            : throw Bad($"key [{name}] must be a number below a billion");

    public static JsonArray List(JsonNode? node, string name) =>
        Child(node, name) as JsonArray ?? throw Bad($"key [{name}] must be an array");

    public static DateTimeOffset? Time(string? text, string name, string format) => text is null ? null
        : DateTimeOffset.TryParseExact(
            text, format, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time) ? time
        : throw Bad($"{name} must have the form {format.Replace("'", "", StringComparison.Ordinal)}");

    public static string Format(DateTimeOffset time, string format) => time.UtcDateTime.ToString(format, CultureInfo.InvariantCulture);

    public static JsonArray ArrayOf(IEnumerable<JsonNode?> items) => new([.. items]);

    /// <summary>
    /// Turns a search's filters into a test. <paramref name="keys"/> gives each key's conditions and a row's values for it.
    /// </summary>
    public static Func<T, bool> Filters<T>(
        JsonObject body, bool narrow, Dictionary<string, (string Conditions, Func<T, IEnumerable<string>> Values)> keys)
    {
        JsonArray filters = List(body, "filters");
        Check(!narrow || filters.Count <= 2, "at most 2 filters are allowed");
        List<Func<T, bool>> tests = [];
        foreach (JsonNode? filter in filters)
        {
            (string key, string condition) = (Text(filter, "key"), Text(filter, "condition"));
            string[] values = [.. List(filter, "values").Select(value => value?.ToString() ?? "")];
            Check(keys.TryGetValue(key, out var field)
                && field.Conditions.Split(' ').Contains(condition), $"{key} cannot be tested with {condition}");
            Check(values.Length == 1 || (values.Length > 1 && condition == "in"), $"{condition} takes one value");
            Check(filter == filters[^1] || OptionalText(filter, "joinCondition") == "and", "joinCondition must be and");
            tests.Add(row => field.Values(row).Any(held => values.Any(value => condition == "contains"
                ? held.Contains(value, StringComparison.OrdinalIgnoreCase)
                : held.Equals(value, StringComparison.OrdinalIgnoreCase))));
        }

        return row => tests.All(test => test(row));
    }
}
