using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>The JSON forms of cells. A value of the wrong form is refused.</summary>
internal static class Cells
{
    public static JsonNode? ToJson(object? value) => value switch
    {
        null => null,
        string text => text,
        bool flag => flag,
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        IEnumerable items => new JsonArray([.. items.Cast<object?>().Select(ToJson)]),
        _ => Convert.ToDecimal(value, CultureInfo.InvariantCulture),
    };

    public static object? FromJson(JsonNode? json, Field field)
    {
        if (json is null)
        {
            return null;
        }

        string text = json.ToString();
        object? value = (field.Type, json.GetValueKind()) switch
        {
            ("number", JsonValueKind.Number or JsonValueKind.String) => Number(text),
            ("boolean", JsonValueKind.True or JsonValueKind.False) => (bool)json,
            ("choice", JsonValueKind.String or JsonValueKind.Number) => Option(text, field),
            ("multi", JsonValueKind.Array) => json.AsArray().Select(item => (object)Option($"{item}", field)).ToArray(),
            ("ref" or "reference", JsonValueKind.Number or JsonValueKind.String) => Number(text),
            ("date", JsonValueKind.String) => DateOnly.TryParseExact(text, "O", out _) ? text : null,
            ("time", JsonValueKind.String) => TimeOnly.TryParse(text, CultureInfo.InvariantCulture, out _) ? text : null,
            ("datetime" or "timestamp", JsonValueKind.String) => DateTime.TryParse(text, CultureInfo.InvariantCulture, out _) ? text : null,
            (not ("boolean" or "multi"), JsonValueKind.String) => text,
            _ => null,
        };
        return value ?? throw new SandboxRejection(400, $"The value does not fit the field '{field.Name}'.");
    }

    /// <summary>Whether a cell meets an equality of a list route. Text is compared with its case, which is the stricter reading.</summary>
    public static bool Matches(Row row, Field field, JsonNode? wanted) => StoredValues.Same(row[field.Slot], FromJson(wanted, field));

    // Ninox keeps a double.
    private static decimal? Number(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double number)
        && decimal.TryParse(
            number.ToString("R", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal kept)
            ? kept
            : null;

    private static string Option(string given, Field field) =>
        Array.Find(field.Options, option => option == given) ?? Array.Find(field.Options, option => field.IdOf(option) == given)
        ?? throw new SandboxRejection(400, $"The field '{field.Name}' has no such option.");
}
