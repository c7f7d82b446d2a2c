using System.Globalization;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Formats and parses values the same way in every culture. What does not parse is null.</summary>
internal static class Invariant
{
    private static readonly string[] Times = ["H:mm:ss", "H:mm:ss.fff", "H:mm", "h:mm tt"];

    public static string Text(IFormattable value, string? format = null) => value.ToString(format, CultureInfo.InvariantCulture);

    public static string Instant(DateTimeOffset time) => Text(time.UtcDateTime, "yyyy-MM-dd'T'HH:mm:ss'Z'");

    public static long? Long(string? text) => long.TryParse(text, CultureInfo.InvariantCulture, out long value) ? value : null;

    public static int? Int(string? text) => int.TryParse(text, CultureInfo.InvariantCulture, out int value) ? value : null;

    public static decimal? Number(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value : null;

    public static DateOnly? Date(string text, string format = "yyyy-MM-dd") =>
        DateOnly.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly value) ? value : null;

    public static TimeOnly? Time(string text) =>
        TimeOnly.TryParseExact(text, Times, CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly value) ? value : null;

    public static DateTimeOffset? Epoch(string text) =>
        Long(text) is >= -62_135_596_800_000 and <= 253_402_300_799_999 and var time ? DateTimeOffset.FromUnixTimeMilliseconds(time) : null;

    public static long Epoch(DateOnly date) => new DateTimeOffset(date, TimeOnly.MinValue, TimeSpan.Zero).ToUnixTimeMilliseconds();

    /// <summary>A duration of this many milliseconds, with any fraction cut off.</summary>
    public static TimeSpan? Milliseconds(decimal? count) =>
        count is > -900_000_000_000_000 and < 900_000_000_000_000 ? TimeSpan.FromMilliseconds((long)count) : null;

    /// <summary>Reads <c>1:30:00</c>, or a number and a unit. A bare number is in days, and <c>ms</c> is no unit.</summary>
    public static TimeSpan? Duration(string text)
    {
        if (text.Split(':') is [var hours, var minutes, var seconds])
        {
            return Milliseconds(((Int(hours) * 3600m) + (Int(minutes) * 60m) + Int(seconds)) * 1000);
        }

        string[] parts = text.Trim().Split(' ', 2, StringSplitOptions.TrimEntries);
        long? unit = (parts.Length == 1 ? "day" : parts[1].ToLowerInvariant().TrimEnd('s')) switch
        {
            "millisecond" => 1,
            "second" or "sec" => 1000,
            "minute" or "min" => 60_000,
            "hour" or "hr" => 3_600_000,
            "day" => 86_400_000,
            "week" => 604_800_000,
            _ => null,
        };
        return Number(parts[0]) is > -1e18m and < 1e18m and var count ? Milliseconds(count * unit) : null;
    }
}
