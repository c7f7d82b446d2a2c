using System.Globalization;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>The forms in which Ragic takes and keeps values.</summary>
internal static class Cells
{
    private static readonly string[] Types =
        ["text", "number", "date", "datetime", "checkbox", "select", "multiselect", "user", "file", "masked", Field.SubTable];

    private static readonly string[] TimeForms = ["yyyy'/'MM'/'dd HH:mm:ss", "yyyy'/'MM'/'dd HH:mm", "yyyy'/'MM'/'dd"];

    public static string CheckType(string type) =>
        Types.Contains(type)
            ? type
            : throw new ArgumentException($"A field's type is one of {string.Join(", ", Types[..^1])}.", nameof(type));

    public static string Format(object? value) => value switch
    {
        bool flag => flag ? "Yes" : "No",
        DateTime time => time.ToString(TimeForms[0], CultureInfo.InvariantCulture),
        DateOnly date => date.ToString(TimeForms[^1], CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public static decimal? ParseNumber(string text) =>
        decimal.TryParse(
            text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : null;

    public static DateTime? ParseTime(string text) =>
        DateTime.TryParseExact(text, TimeForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time) ? time : null;

    /// <summary>What is kept of a text. What does not fit is dropped without a word.</summary>
    public static string Keep(string text, Field field, RagicSandbox sandbox) => field.Type switch
    {
        "number" => Format(ParseNumber(text)),
        "date" => ParseTime(text) is { } day ? Format(DateOnly.FromDateTime(day)) : "",
        "datetime" => Format(ParseTime(text)),
        "user" => sandbox.Users.Values.FirstOrDefault(user => user.Email == text || user.Name == text)?.Name ?? "",
        "file" => "",
        _ => text,
    };

    /// <summary>Orders two texts as a field of this type does; null if either does not read as that type.</summary>
    public static int? Compare(string left, string right, string type) => type switch
    {
        "number" => ParseNumber(left) is { } a && ParseNumber(right) is { } b ? a.CompareTo(b) : null,
        "date" or "datetime" => ParseTime(left) is { } a && ParseTime(right) is { } b ? a.CompareTo(b) : null,
        _ => string.Compare(left, right, StringComparison.OrdinalIgnoreCase),
    };
}
