using System.Globalization;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>A date, perhaps with a time and a zone, and the day that it means in each order.</summary>
internal readonly partial record struct DateText(DateOnly? DayFirst, DateOnly? MonthFirst, DateOnly? YearFirst)
{
    public const int LastShortYear = 2049;

    public TimeOnly Time { get; init; }

    public TimeSpan? Offset { get; init; }

    public bool HasShortYear { get; init; }

    public bool IsDate => (DayFirst ?? MonthFirst ?? YearFirst) is not null;

    public static DateText Parse(string text)
    {
        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly plain))
        {
            return new(plain, plain, plain);
        }

        if (TimeAndZone().Match(text) is not { Success: true } tail)
        {
            return ParseDay(text);
        }

        int minutes = (Number(tail.Groups["hours"].Value) * 60) + Number(tail.Groups["minutes"].Value);
        TimeSpan offset = TimeSpan.FromMinutes(tail.Groups["sign"].Value == "-" ? -minutes : minutes);
        return TimeReader.Parse(tail.Groups["time"].Value) is { } time && minutes <= 14 * 60
            ? ParseDay(text[..tail.Index]) with { Time = time, Offset = tail.Groups["zone"].Length > 0 ? offset : null }
            : default;
    }

    public DateOnly? In(int order) => order switch { 0 => DayFirst, 1 => MonthFirst, _ => YearFirst };

    private static DateText ParseDay(string text)
    {
        if (!DayCharacters().IsMatch(text))
        {
            return default;
        }

        string[] parts = [.. Part().Matches(text).Select(match => match.Groups["part"].Value)];
        parts = parts.Length > 3 && MonthNames.IsWeekday(parts[0]) ? parts[1..] : parts;
        parts = parts.Length > 3 ? [.. parts.Where(part => part is not ("de" or "of" or "年" or "月" or "日"))] : parts;
        parts = parts is [{ Length: 8 } compact] && IsDigits(compact) ? [compact[..4], compact[4..6], compact[6..]] : parts;
        if (parts is not [var a, var b, var c] || !IsDigits(c))
        {
            return default;
        }

        DateText date = (IsDigits(a), IsDigits(b)) switch
        {
            (true, true) when a.Length == 4 => Only(Day(a, Number(b), c)),
            (true, true) => new(Day(c, Number(b), a), Day(c, Number(a), b), Day(a, Number(b), c)),
            (true, false) => Only(a.Length == 4 ? Day(a, MonthNames.Find(b), c) : Day(c, MonthNames.Find(b), a)),
            (false, true) => Only(Day(c, MonthNames.Find(a), b)),
            _ => default,
        };
        return date with { HasShortYear = a.Length < 4 && c.Length < 4 };

        static DateText Only(DateOnly? day) => new(day, day, day);
    }

    private static DateOnly? Day(string yearText, int month, string dayText)
    {
        if (yearText.Length is not (2 or 4) || dayText.Length > 2)
        {
            return null;
        }

        int day = Number(dayText);
        int year = Number(yearText);
        if (yearText.Length == 2)
        {
            year += 2000 + year <= LastShortYear ? 2000 : 1900;
        }

        return year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;
    }

    private static bool IsDigits(string text) => char.IsAsciiDigit(text[0]);

    private static int Number(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : 0;

    [GeneratedRegex(@"(?<part>[0-9]+)(?:(?:st|nd|rd|th|er)\b)?|(?<part>[\p{L}\p{M}]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Part();

    [GeneratedRegex(@"\A[0-9\p{L}][0-9\p{L}\p{M} ,./-]{4,50}\z")]
    private static partial Regex DayCharacters();

    [GeneratedRegex(
        """
        (?:T|,?\ {1,3}(?:at\ )?)(?<time>[0-9]{1,2}(?::[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)?(?:\ ?[ap]\.?m\.?)?|\ ?[ap]\.?m\.?))
        \ ?(?<zone>(?:Z|UTC|GMT)?(?:(?<sign>[-+])(?<hours>[0-9]{1,2}?)(?::?(?<minutes>[0-5][0-9]))?)?)\z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex TimeAndZone();
}
