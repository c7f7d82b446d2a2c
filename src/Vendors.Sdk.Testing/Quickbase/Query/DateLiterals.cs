namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>
/// Reads the dates of a filter as spans of epoch milliseconds, end excluded. Unreadable text, <c>now</c> included, is null.
/// </summary>
internal static class DateLiterals
{
    private const long Day = 86_400_000;

    /// <summary>A day, or on a timestamp field one millisecond. ISO date-times are unconfirmed, and so are not read.</summary>
    public static (long Start, long End)? Point(string text, DateOnly today, FieldKind kind)
    {
        if (Invariant.Epoch(text) is { } instant)
        {
            long time = instant.ToUnixTimeMilliseconds();
            return kind == FieldKind.Timestamp ? (time, time + 1) : Days(DateOnly.FromDateTime(instant.UtcDateTime), 0, 1);
        }

        return Words(text) switch
        {
            ["today"] => Days(today, 0, 1),
            ["yesterday"] => Days(today, -1, 1),
            ["tomorrow"] => Days(today, 1, 1),
            [var count, "day" or "days", "ago"] when Invariant.Int(count) is { } days => Days(today, -(long)days, 1),
            _ => (Invariant.Date(text) ?? Invariant.Date(text, "MM-dd-yyyy")) is { } date ? Days(date, 0, 1) : null,
        };
    }

    /// <summary>Whole calendar units: <c>last 7 d</c> is the seven days before today, and weeks begin on Sunday.</summary>
    public static (long Start, long End)? Range(string text, DateOnly today) => Words(text) switch
    {
        ["today" or "yesterday" or "tomorrow"] => Point(text, today, FieldKind.Date),
        ["this", var unit] => Units(today, unit, 0, 1),
        ["last", var unit] => Units(today, unit, -1, 1),
        ["next", var unit] => Units(today, unit, 1, 1),
        ["last", var count, var unit] when Invariant.Int(count) is > 0 and < 100_000 and var n => Units(today, unit, -n, n),
        ["next", var count, var unit] when Invariant.Int(count) is > 0 and < 100_000 and var n => Units(today, unit, 1, n),
        _ => null,
    };

    private static string[] Words(string text) => text.ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static (long, long)? Units(DateOnly today, string unit, int offset, int count) => unit.TrimEnd('s') switch
    {
        "d" or "day" => Days(today, offset, count),
        "w" or "wk" or "week" => Days(today, (offset * 7) - (int)today.DayOfWeek, count * 7),
        "mon" or "month" => Months(today, 1, offset, count),
        "q" or "quarter" => Months(today, 3, offset, count),
        "y" or "year" => Months(today, 12, offset, count),
        _ => null,
    };

    private static (long, long) Days(DateOnly from, long offset, int count) =>
        (Invariant.Epoch(from) + (offset * Day), Invariant.Epoch(from) + ((offset + count) * Day));

    private static (long, long) Months(DateOnly today, int size, int offset, int count)
    {
        int first = ((((today.Year * 12) + today.Month - 1) / size) + offset) * size;
        return (Start(first), Start(first + (count * size)));

        static long Start(int month) => Invariant.Epoch(new DateOnly(1, 1, 1).AddMonths(Math.Clamp(month - 12, 0, (9999 * 12) - 1)));
    }
}
