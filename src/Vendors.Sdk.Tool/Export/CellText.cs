using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>Spells a value so that an import reads it back with no flag.</summary>
internal static partial class CellText
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Of(object? value, ColumnKind kind) => value switch
    {
        null => "",
        string text => text,
        bool flag => flag ? "true" : "false",
        decimal number when kind == ColumnKind.Percent => $"{Unmistakable(Shortest(number * 100))}%",
        decimal number => Unmistakable(number.ToString(Invariant)),
        DateOnly date => date.ToString("O", Invariant),
        TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", Invariant),
        DateTimeOffset instant => instant.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'", Invariant),
        DateTime clock => clock.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", Invariant),
        TimeSpan span => Clock(span),
        IReadOnlyList<string> items => items.All(IsPlainItem) ? string.Join("; ", items) : JsonSerializer.Serialize(items),
        JsonElement json => json.ValueKind == JsonValueKind.String ? json.ToString() : json.GetRawText(),
        _ => Convert.ToString(value, Invariant) ?? "",
    };

    public static string Example(ColumnKind kind) => kind switch
    {
        ColumnKind.Number => "1234.5",
        ColumnKind.Percent => "25%",
        ColumnKind.Checkbox => "true",
        ColumnKind.Date => "2026-03-04",
        ColumnKind.Time => "13:30:00",
        ColumnKind.Timestamp => "2026-03-04T13:30:00Z",
        ColumnKind.LocalDateTime => "2026-03-04T13:30:00",
        ColumnKind.Duration => "1:30:00",
        ColumnKind.Link => "the id of a record",
        _ => "ann@example.com",
    };

    /// <summary>A number without the zeros that end its fraction.</summary>
    public static string Shortest(decimal number) => number.ToString("0.############################", Invariant);

    // Half the world reads 1.234 as over a thousand. Nobody reads 1.2340 so.
    private static string Unmistakable(string number) => LikeThousands().IsMatch(number) ? number + "0" : number;

    private static string Clock(TimeSpan span)
    {
        TimeSpan size = span.Duration();
        string rest = new TimeOnly(size.Ticks % TimeSpan.TicksPerHour).ToString("mm:ss.FFFFFFF", Invariant);
        return string.Create(Invariant, $"{(span < TimeSpan.Zero ? "-" : "")}{size.Ticks / TimeSpan.TicksPerHour}:{rest}");
    }

    private static bool IsPlainItem(string item) =>
        item.Length > 0 && item == item.Trim() && item[0] != '[' && !item.AsSpan().ContainsAny(";\r\n");

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex LikeThousands();
}
