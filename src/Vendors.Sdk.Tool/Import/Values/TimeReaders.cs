using System.Globalization;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>Reads a time of day.</summary>
internal sealed partial class TimeReader : ValueReader
{
    public static TimeOnly? Parse(string text)
    {
        Match match = Form().Match(text);
        bool hasHalf = match.Groups["half"].Success;
        if (!match.Success || !(hasHalf || match.Groups["minute"].Success))
        {
            return null;
        }

        int hour = Part("hour");
        if (hour > (hasHalf ? 12 : 23))
        {
            return null;
        }

        hour = hasHalf ? (hour % 12) + (match.Groups["half"].Value is "p" or "P" ? 12 : 0) : hour;
        long ticks = long.Parse(match.Groups["fraction"].Value.PadRight(7, '0').AsSpan(0, 7), CultureInfo.InvariantCulture);
        return new TimeOnly(hour, Part("minute"), Part("second")).Add(TimeSpan.FromTicks(ticks));

        int Part(string name) => int.Parse("0" + match.Groups[name].Value, CultureInfo.InvariantCulture);
    }

    public override object Read(Cell cell) => Parse(Bare(cell)) ?? (object)new Unreadable("is not a time such as 13:30 or 1:30 PM");

    [GeneratedRegex(
        @"\A(?<hour>[0-9]{1,2})(?:[:h](?<minute>[0-5][0-9])(?::(?<second>[0-5][0-9])(?:[.,](?<fraction>[0-9]+))?)?)? ?(?:(?<half>[ap])\.?m\.?)?\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex Form();
}

/// <summary>Reads 1:30:00, 1.5 hours, 1h 30m, PT1H30M and Quickbase's :45. A bare number and 1:30 need their unit.</summary>
internal sealed partial class DurationReader(TableColumn column, ValueRules rules) : ValueReader
{
    // In the order of the flag's choices.
    private static readonly long[] UnitTicks =
        [TimeSpan.TicksPerHour, TimeSpan.TicksPerMinute, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMillisecond, TimeSpan.TicksPerDay];

    private readonly Convention _mark = new(Question.Decimal, column, rules.Decimal);
    private readonly Convention _unit = new(Question.DurationUnit, column, rules.DurationUnit);

    // That a column's clocks are hours and minutes says nothing of its bare numbers, so each is settled apart.
    private readonly Convention _clockUnit = new(Question.DurationUnit, column, rules.DurationUnit);

    public override void Survey(Cell cell, long line)
    {
        TimeSpan? withPoint = Parse(cell, mark: 0, unit: 0);
        TimeSpan? withComma = Parse(cell, mark: 1, unit: 0);
        _mark.Observe(line, cell.Text, [withPoint, withComma]);

        int mark = withPoint is null ? 1 : 0;
        UnitOf(cell).Observe<TimeSpan>(line, cell.Text, [.. UnitTicks.Select((_, unit) => Parse(cell, mark, unit))]);
    }

    public override void Decide(Func<string, bool> isThisColumn, Action<string> note)
    {
        _mark.Decide(isThisColumn, note);
        _unit.Decide(isThisColumn, note);
        _clockUnit.Decide(isThisColumn, note);
    }

    public override object Read(Cell cell) =>
        Parse(cell, _mark.Choice, UnitOf(cell).Choice) ?? (object)new Unreadable("is not a duration such as 1:30:00 or 90 minutes");

    private Convention UnitOf(Cell cell) => Bare(cell).Contains(':', StringComparison.Ordinal) ? _clockUnit : _unit;

    private static TimeSpan? Parse(Cell cell, int mark, int unit)
    {
        string text = Bare(cell);
        int sign = text.StartsWith('-') ? -1 : 1;
        try
        {
            return Ticks(sign < 0 ? text[1..] : text, cell.IsNumber, mark, unit) is { } ticks
                ? TimeSpan.FromMilliseconds((long)Math.Round(sign * ticks / TimeSpan.TicksPerMillisecond))
                : null;
        }
        catch (Exception error) when (error is OverflowException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    private static decimal? Ticks(string text, bool isExact, int mark, int unit)
    {
        if (Clock().Match(text) is { Success: true } clock)
        {
            decimal Part(string name) => decimal.Parse("0" + clock.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
            decimal seconds = (Part("days") * 86400) + (Part("first") * 3600) + (Part("second") * 60) + Part("third");
            if (clock.Groups["third"].Success || unit == 0)
            {
                return seconds * TimeSpan.TicksPerSecond;
            }

            // Quickbase leaves out the hours, never the minutes.
            bool isMinutesAndSeconds = unit == 1 && clock.Groups["first"].Length > 0;
            return isMinutesAndSeconds ? seconds / 60 * TimeSpan.TicksPerSecond : null;
        }

        if (NumberText.Parse(text, isExact) is { IsNumber: true, HasPercentSign: false, Currency: null } bare)
        {
            return bare.With(mark) * UnitTicks[unit];
        }

        // In ISO 8601 an M before the T is a month, which has no fixed length.
        Match words = Words().Match(Iso().IsMatch(text) ? text[1..].Replace("T", "", StringComparison.Ordinal) : text);
        decimal? total = words.Success ? 0 : null;
        foreach ((Capture amount, Capture word) in words.Groups["amount"].Captures.Zip(words.Groups["unit"].Captures))
        {
            total += NumberText.Parse(amount.Value).With(mark) * TicksOf(word.Value);
        }

        return total;
    }

    private static long? TicksOf(string unit) => unit.ToLowerInvariant() switch
    {
        "w" or "wk" or "wks" or "week" or "weeks" => 7 * TimeSpan.TicksPerDay,
        "d" or "day" or "days" => TimeSpan.TicksPerDay,
        "h" or "hr" or "hrs" or "hour" or "hours" => TimeSpan.TicksPerHour,
        "m" or "min" or "mins" or "minute" or "minutes" => TimeSpan.TicksPerMinute,
        "s" or "sec" or "secs" or "second" or "seconds" => TimeSpan.TicksPerSecond,
        "ms" or "millisecond" or "milliseconds" => TimeSpan.TicksPerMillisecond,
        _ => null,
    };

    [GeneratedRegex(
        @"\A(?:(?<days>[0-9]+)(?:\.| days?,? )(?=.*:.*:))?(?<first>[0-9]*):(?<second>[0-5][0-9])(?::(?<third>[0-5][0-9](?:[.,][0-9]+)?))?\z")]
    private static partial Regex Clock();

    [GeneratedRegex(@"\A(?:(?<amount>[0-9][0-9.,]*) *(?<unit>[a-zA-Z]+),? *)+\z")]
    private static partial Regex Words();

    [GeneratedRegex(@"\AP(?:[0-9.]+[WD])*(?:T(?:[0-9.]+[HMS])+)?\z")]
    private static partial Regex Iso();
}
