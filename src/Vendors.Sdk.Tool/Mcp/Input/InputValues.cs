using System.Globalization;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>How a field's values are written in JSON.</summary>
internal enum ValueKind
{
    Text,
    Number,
    Percent,
    Flag,
    Date,
    Instant,
    WallClock,
    Time,
    Duration,
    List,
    File,
    Rows,
}

/// <summary>Reads a model's values. Each kind takes the spelling that results use, and others that have one meaning.</summary>
internal static class InputValues
{
    public const string DateForm = "a date such as 2026-03-04";
    public const string InstantForm = "a time with its offset, such as 2026-03-04T09:30:00Z";

    private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;
    private static readonly string[] Instants =
        ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'", "yyyy-MM-dd'T'HH:mmzzz", "yyyy-MM-dd'T'HH:mm'Z'"];
    private static readonly string[] WallClocks = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", "yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd"];
    private static readonly string[] Times = ["H:mm", "H:mm:ss"];

    public static ValueKind KindOf(ColumnKind kind) => kind switch
    {
        ColumnKind.Number => ValueKind.Number,
        ColumnKind.Percent => ValueKind.Percent,
        ColumnKind.Checkbox => ValueKind.Flag,
        ColumnKind.Date => ValueKind.Date,
        ColumnKind.Timestamp => ValueKind.Instant,
        ColumnKind.Time => ValueKind.Time,
        ColumnKind.Duration => ValueKind.Duration,
        ColumnKind.TextList or ColumnKind.UserList or ColumnKind.LinkList => ValueKind.List,
        ColumnKind.LocalDateTime => ValueKind.WallClock,
        ColumnKind.SubTable => ValueKind.Rows,
        ColumnKind.File or ColumnKind.FileList => ValueKind.File,
        _ => ValueKind.Text,
    };

    /// <summary>A date with no time.</summary>
    public static DateOnly? Day(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", Plain, DateTimeStyles.None, out DateOnly date) ? date : null;

    /// <summary>A date, alone or with the time of midnight.</summary>
    public static DateOnly? Date(string text)
    {
        bool isMidnight = (Instant(text) ?? Instant($"{text}Z"))?.TimeOfDay == TimeSpan.Zero;
        return Day(isMidnight ? text[..10] : text);
    }

    public static DateTimeOffset? Instant(string text) =>
        DateTimeOffset.TryParseExact(text, Instants, Plain, DateTimeStyles.AssumeUniversal, out DateTimeOffset instant) ? instant : null;

    /// <summary>A time, or the start of a day in UTC.</summary>
    public static DateTimeOffset? InstantOrDay(string text) => Instant(Day(text) is null ? text : $"{text}T00:00Z");

    /// <summary>A cell to write. A sub-table takes its rows as results show them.</summary>
    public static object? Read(JsonElement value, TableColumn column, string owner) =>
        column.SubTable is { } table && value.ValueKind is JsonValueKind.Array
            ? value.EnumerateArray().Select(row => SubRow(row, table, owner)).ToArray()
            : Read(value, KindOf(column.Kind), owner);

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

        string text = Scalar(value) ?? throw Unfit(kind, owner);
        if (kind == ValueKind.Number && text.EndsWith('%'))
        {
            throw new ToolException(
                $"{owner} is a plain number with no unit, so 75% could be kept as 0.75 or as 75. "
                + "Read some records to see which, and send that.");
        }

        return Parse(text, kind) ?? throw Unfit(kind, owner);
    }

    private static TableRow SubRow(JsonElement given, TableDescription table, string owner)
    {
        var row = new TableRow();
        foreach (JsonProperty cell in given.ValueKind is JsonValueKind.Object ? given.EnumerateObject() : throw Unfit(
            ValueKind.Rows, owner))
        {
            TableColumn column = table.Column(cell.Name);
            row.Add(column, Read(cell.Value, column, $"'{cell.Name}' in {owner}"));
        }

        return row;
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
        ValueKind.Percent when text.EndsWith('%') => ExactDecimal.TryParse(text[..^1].Trim(), out decimal points) ? points / 100 : null,
        ValueKind.Number or ValueKind.Percent => ExactDecimal.TryParse(text.Trim(), out decimal number) ? number : null,
        ValueKind.Flag => bool.TryParse(text, out bool flag) ? flag : null,
        ValueKind.Date => Date(text),
        ValueKind.Instant => InstantOrDay(text),
        ValueKind.WallClock => DateTime.TryParseExact(text, WallClocks, Plain, DateTimeStyles.None, out DateTime clock) ? clock : null,
        ValueKind.Time => TimeOnly.TryParseExact(text, Times, Plain, DateTimeStyles.None, out TimeOnly time) ? time : null,
        ValueKind.Duration => text.Contains(':', StringComparison.Ordinal) && TimeSpan.TryParseExact(text, "c", Plain, out TimeSpan span)
            ? span
            : null,
        _ => null,
    };

    private static ToolException Unfit(ValueKind kind, string owner) => new($"{owner} takes " + kind switch
    {
        ValueKind.Number => "a plain number such as 1250.5, in the unit that results show; money is in major units, not cents",
        ValueKind.Percent => "a percentage such as \"75%\", or the fraction 0.75; a plain 75 would be 7,500%",
        ValueKind.Flag => "true or false",
        ValueKind.Date => DateForm,
        ValueKind.Instant => InstantForm,
        ValueKind.WallClock => "a time with no zone or offset, such as 2026-03-04T09:30:00",
        ValueKind.Rows => "a list of rows, each with its values by field name, and its record_id unless it is new",
        ValueKind.Time => "a time of day such as 13:30:00",
        ValueKind.Duration => "a duration in hours, minutes and seconds, such as 01:30:00, or 2.12:00:00 for two and a half days",
        ValueKind.List => "a list of texts",
        ValueKind.File => "a file: use the upload_file tool",
        _ => "text",
    } + ".");
}
