using System.Globalization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>What to do with a fraction of a second, for which a formula has no known form.</summary>
internal enum Rounding
{
    Exact,
    Down,
    Up,
}

/// <summary>Writes values in TeamDesk's formula language.</summary>
internal static class Literals
{
    public static string Text(string text)
    {
        if (text.Contains('\\', StringComparison.Ordinal))
        {
            throw RefusedInput.Create(
                "A filter value cannot hold a backslash: TeamDesk has no known escape for one, and a guess could match other records. "
                + "Filter on the text around it with Contains, and check the rows yourself.");
        }

        return text.Any(char.IsControl)
            ? throw RefusedInput.Create(
                "A filter value cannot hold a line break or another control character: TeamDesk has no known escape.")
            : $"\"{Urls.CheckText(text).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
    }

    public static string Format(object value, ColumnInfo column, Rounding rounding) => Values.Fit(value, column) switch
    {
        string when column.IsDate || column.IsTime || column.IsTimestamp =>
            throw new ArgumentException($"Text is not a date or a time, so it cannot be compared with {column}. Parse it first."),
        string text when column.Type == TeamDeskColumnType.User => Format(TeamDeskUser.Parse(text), column, rounding),
        string text => Text(text),
        bool flag => flag ? "true" : "false",
        decimal number => Numbers.Format(number),
        DateOnly date => date.ToString("'#'yyyy-MM-dd'#'", CultureInfo.InvariantCulture),
        TimeOnly time => Clock(Whole(time.Ticks, TimeOnly.MaxValue.Ticks, rounding), ""),

        // A timestamp literal has no offset, and is read as GMT.
        DateTimeOffset instant => Clock(Whole(instant.UtcTicks, DateTime.MaxValue.Ticks, rounding), "yyyy-MM-dd "),
        TimeSpan span => Numbers.Format((decimal)span.Ticks / TimeSpan.TicksPerSecond) + "s",
        TeamDeskUser user => $"ToUser({Text(user.CheckedEmail())})",
        _ => throw Values.Unsupported(value),
    };

    // The form without seconds is the documented one, so it is used wherever it will do.
    private static string Clock(DateTime time, string date) =>
        $"#{time.ToString(date + (time.Second == 0 ? "HH:mm" : "HH:mm:ss"), CultureInfo.InvariantCulture)}#";

    private static DateTime Whole(long ticks, long most, Rounding rounding)
    {
        long floor = ticks - (ticks % TimeSpan.TicksPerSecond);
        return floor == ticks || rounding == Rounding.Down ? new DateTime(floor)
            : rounding == Rounding.Up ? new DateTime(Math.Min(floor + TimeSpan.TicksPerSecond, most))
            : throw RefusedInput.Create(
                "A formula has no known form for a fraction of a second, so it cannot test for equality with one. Use Between.");
    }
}
