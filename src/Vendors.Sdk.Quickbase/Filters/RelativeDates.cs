using System.Globalization;

namespace Vendors.Sdk.Quickbase;

/// <summary>A day counted from today, in the app's time zone, to compare a date with.</summary>
public sealed record QuickbaseRelativeDate
{
    private readonly string _text;

    private QuickbaseRelativeDate(string text) => _text = text;

    /// <summary>Today.</summary>
    public static QuickbaseRelativeDate Today { get; } = new("today");

    /// <summary>Yesterday.</summary>
    public static QuickbaseRelativeDate Yesterday { get; } = new("yesterday");

    /// <summary>Tomorrow.</summary>
    public static QuickbaseRelativeDate Tomorrow { get; } = new("tomorrow");

    /// <summary>A number of days before today.</summary>
    public static QuickbaseRelativeDate DaysAgo(int days)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(days);
        return days == 0 ? Today : new(string.Create(CultureInfo.InvariantCulture, $"{days} day{(days == 1 ? "" : "s")} ago"));
    }

    /// <summary>The text that Quickbase reads.</summary>
    public override string ToString() => _text;
}

/// <summary>The unit of a <see cref="QuickbaseDateRange"/>.</summary>
public enum QuickbaseDateUnit
{
    /// <summary>Days.</summary>
    Day,

    /// <summary>Weeks.</summary>
    Week,

    /// <summary>Months.</summary>
    Month,

    /// <summary>Quarters.</summary>
    Quarter,

    /// <summary>Years.</summary>
    Year,
}

/// <summary>A stretch of days around today, in the app's time zone, for <see cref="QuickbaseFieldFilter.During"/>.</summary>
public sealed record QuickbaseDateRange
{
    private readonly string _text;

    /// <summary>A range in Quickbase's own words, such as <c>last 7 d</c>. One that it cannot read matches nothing.</summary>
    public QuickbaseDateRange(string text)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(text);
        _text = QueryText.Escape(text);
    }

    /// <summary>Today.</summary>
    public static QuickbaseDateRange Today { get; } = new("today");

    /// <summary>Yesterday.</summary>
    public static QuickbaseDateRange Yesterday { get; } = new("yesterday");

    /// <summary>Tomorrow.</summary>
    public static QuickbaseDateRange Tomorrow { get; } = new("tomorrow");

    /// <summary>The current week, month, quarter or year.</summary>
    public static QuickbaseDateRange This(QuickbaseDateUnit unit) => unit switch
    {
        QuickbaseDateUnit.Day => Today,
        QuickbaseDateUnit.Week => new("this week"),
        _ => new($"this {Abbreviate(unit)}"),
    };

    /// <summary>A number of units up to today.</summary>
    public static QuickbaseDateRange Last(int count, QuickbaseDateUnit unit) => Counted("last", count, unit);

    /// <summary>A number of units from today.</summary>
    public static QuickbaseDateRange Next(int count, QuickbaseDateUnit unit) => Counted("next", count, unit);

    /// <summary>The text that Quickbase reads.</summary>
    public override string ToString() => _text;

    private static QuickbaseDateRange Counted(string direction, int count, QuickbaseDateUnit unit)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return new(string.Create(CultureInfo.InvariantCulture, $"{direction} {count} {Abbreviate(unit)}"));
    }

    private static string Abbreviate(QuickbaseDateUnit unit) => unit switch
    {
        QuickbaseDateUnit.Day => "d",
        QuickbaseDateUnit.Week => "wk",
        QuickbaseDateUnit.Month => "mon",
        QuickbaseDateUnit.Quarter => "q",
        QuickbaseDateUnit.Year => "y",
        _ => throw new ArgumentOutOfRangeException(nameof(unit)),
    };
}
