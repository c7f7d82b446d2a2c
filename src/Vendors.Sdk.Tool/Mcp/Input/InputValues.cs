using System.Globalization;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>How a field's values are written in JSON.</summary>
internal enum ValueKind
{
    Text,
    Number,
    Flag,
    Date,
    Instant,
    Time,
    Duration,
    List,
    File,
}

/// <summary>Reads a model's values. Each kind has one spelling, the one that results use, so nothing is guessed.</summary>
internal static class InputValues
{
    public const string DateForm = "a date such as 2026-03-04";
    public const string InstantForm = "a time with its offset, such as 2026-03-04T09:30:00Z";

    private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;
    private static readonly string[] Instants = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'"];
    private static readonly string[] Times = ["H:mm", "H:mm:ss"];

    public static ValueKind KindOf(CellKind kind) => kind switch
    {
        CellKind.Number or CellKind.Percent => ValueKind.Number,
        CellKind.Checkbox => ValueKind.Flag,
        CellKind.Date => ValueKind.Date,
        CellKind.Timestamp => ValueKind.Instant,
        CellKind.Time => ValueKind.Time,
        CellKind.Duration => ValueKind.Duration,
        CellKind.TextList or CellKind.UserList => ValueKind.List,
        CellKind.File => ValueKind.File,
        _ => ValueKind.Text,
    };

    public static DateOnly? Date(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", Plain, DateTimeStyles.None, out DateOnly date) ? date : null;

    public static DateTimeOffset? Instant(string text) =>
        DateTimeOffset.TryParseExact(text, Instants, Plain, DateTimeStyles.AssumeUniversal, out DateTimeOffset instant) ? instant : null;

    public static object? Read(JsonElement value, ValueKind kind, string owner)
    {
        if (value.ValueKind is JsonValueKind.Null)
        {
            return null;
        }

        if (kind is ValueKind.List && value.ValueKind is JsonValueKind.Array)
        {
            return value.EnumerateArray().Select(item => Scalar(item) ?? throw Unfit(kind, owner)).ToArray();
        }

        return Parse(Scalar(value) ?? throw Unfit(kind, owner), kind) ?? throw Unfit(kind, owner);
    }

    // Money and users may come back as results showed them.
    private static string? Scalar(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
        JsonValueKind.Object when new Arguments(value) is var shown
            && (shown.Find("amount") ?? shown.Find("id") ?? shown.Find("email")) is { } key =>
            Scalar(key),
        _ => null,
    };

    private static object? Parse(string text, ValueKind kind) => kind switch
    {
        ValueKind.Text or ValueKind.List => text,
        ValueKind.Number => ExactDecimal.TryParse(text, out decimal number) ? number : null,
        ValueKind.Flag => bool.TryParse(text, out bool flag) ? flag : null,
        ValueKind.Date => Date(text),
        ValueKind.Instant => Instant(text),
        ValueKind.Time => TimeOnly.TryParseExact(text, Times, Plain, DateTimeStyles.None, out TimeOnly time) ? time : null,
        ValueKind.Duration => text.Contains(':', StringComparison.Ordinal) && TimeSpan.TryParseExact(text, "c", Plain, out TimeSpan span)
            ? span
            : null,
        _ => null,
    };

    private static ToolException Unfit(ValueKind kind, string owner) => new($"{owner} takes " + kind switch
    {
        ValueKind.Number => "a plain number such as 1250.5",
        ValueKind.Flag => "true or false",
        ValueKind.Date => DateForm,
        ValueKind.Instant => InstantForm,
        ValueKind.Time => "a time of day such as 13:30:00",
        ValueKind.Duration => "a duration such as 01:30:00, or 2.12:00:00 for two and a half days",
        ValueKind.List => "a list of texts",
        ValueKind.File => "a file: use the upload_file tool",
        _ => "text",
    } + ".");
}
