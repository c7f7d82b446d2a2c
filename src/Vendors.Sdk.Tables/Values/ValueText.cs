using System.Globalization;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>The one spelling of each kind of value that means the same in every culture and time zone.</summary>
internal static class ValueText
{
    private const string DateFormat = "yyyy-MM-dd";
    private const string TimeFormat = "HH:mm:ss.FFFFFFF";
    private const string LocalFormat = $"{DateFormat}'T'{TimeFormat}";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly string[] Times = ["H:mm", "H:mm:ss.FFFFFFF"];
    private static readonly string[] Locals = [LocalFormat, $"{DateFormat}'T'HH:mm", $"{DateFormat} {TimeFormat}", $"{DateFormat} HH:mm"];
    private static readonly string[] Instants = [.. Locals.SelectMany(local => (string[])[$"{local}zzz", $"{local}'Z'"])];

    /// <summary>The value that text spells for a kind; null if it spells none.</summary>
    public static object? Parse(string text, ColumnKind kind) => kind switch
    {
        ColumnKind.Number or ColumnKind.Percent => ExactDecimal.TryParse(text, out decimal number) ? number : null,
        ColumnKind.Checkbox => ParseFlag(text),
        ColumnKind.Date => DateOnly.TryParseExact(text, DateFormat, Invariant, DateTimeStyles.None, out DateOnly date) ? date : null,
        ColumnKind.Time => TimeOnly.TryParseExact(text, Times, Invariant, DateTimeStyles.None, out TimeOnly time) ? time : null,
        ColumnKind.Timestamp =>
            DateTimeOffset.TryParseExact(text, Instants, Invariant, DateTimeStyles.AssumeUniversal, out DateTimeOffset instant)
                ? instant
                : null,
        ColumnKind.LocalDateTime => DateTime.TryParseExact(text, Locals, Invariant, DateTimeStyles.None, out DateTime local) ? local : null,
        ColumnKind.Duration => ParseDuration(text),
        ColumnKind.User => text.Contains('@', StringComparison.Ordinal) ? new TableUser { Email = text } : new TableUser { Id = text },
        ColumnKind.Link => string.IsNullOrWhiteSpace(text) ? null : (object)new RecordId(text),
        _ => text,
    };

    /// <summary>A value as text. A list or a sub-table is JSON.</summary>
    public static string Format(object value) => value switch
    {
        string text => text,
        bool flag => flag ? "true" : "false",
        DateOnly date => date.ToString(DateFormat, Invariant),
        TimeOnly time => time.ToString(TimeFormat, Invariant),
        DateTimeOffset instant => instant.UtcDateTime.ToString($"{LocalFormat}'Z'", Invariant),
        DateTime local => local.ToString(LocalFormat, Invariant),
        TimeSpan span => span.ToString("c", Invariant),
        JsonElement json => json.GetRawText(),
        IFormattable number => number.ToString(null, Invariant),
        TableRecord row => row.RawJson.GetRawText(),
        IEnumerable<TableRecord> rows => $"[{string.Join(',', rows.Select(Format))}]",
        System.Collections.IEnumerable items => FormatList(items),
        _ => value.ToString() ?? "",
    };

    private static bool? ParseFlag(string text) => text switch
    {
        "1" => true,
        "0" => false,
        _ => bool.TryParse(text, out bool flag) ? flag : null,
    };

    // TimeSpan's own parser reads "3" as days, and "25:00:00" as 25 days.
    private static TimeSpan? ParseDuration(string text) =>
        text.Contains(':', StringComparison.Ordinal) && TimeSpan.TryParseExact(text, "c", Invariant, out TimeSpan span) ? span : null;

    private static string FormatList(System.Collections.IEnumerable items)
    {
        using var json = new Utf8Buffer();
        PlainJson.Write(json, items.Cast<object>().Select(Format).ToArray());
        return Encoding.UTF8.GetString(json.Written.Span);
    }
}
