namespace Vendors.Sdk.TeamDesk;

/// <summary>What an aggregate computes from a column.</summary>
public enum TeamDeskFunction
{
    /// <summary>How many values there are.</summary>
    Count,

    /// <summary>The least value.</summary>
    Min,

    /// <summary>The greatest value.</summary>
    Max,

    /// <summary>The sum of numbers or durations.</summary>
    Sum,

    /// <summary>The mean of numbers or durations.</summary>
    Average,

    /// <summary>The standard deviation of a sample.</summary>
    StandardDeviation,

    /// <summary>The standard deviation of a population.</summary>
    PopulationStandardDeviation,

    /// <summary>The variance of a sample.</summary>
    Variance,

    /// <summary>The variance of a population.</summary>
    PopulationVariance,
}

/// <summary>How an aggregate puts a column's values into groups.</summary>
public readonly record struct TeamDeskGrouping
{
    private readonly string? _value;

    /// <summary>A grouping by TeamDesk's own suffix, such as <c>WK</c>.</summary>
    public TeamDeskGrouping(string value) =>
        _value = !string.IsNullOrEmpty(value) && value.All(c => char.IsAsciiLetterOrDigit(c) || c == '.')
        ? value.ToUpperInvariant() is not "EQ" and var suffix ? suffix : null
        : throw new ArgumentException("A grouping is a suffix such as MM or 1K.", nameof(value));

    /// <summary>Equal values. This is the default.</summary>
    public static TeamDeskGrouping EqualValues => default;

    /// <summary>Text by its first word.</summary>
    public static TeamDeskGrouping FirstWord => new("FW");

    /// <summary>Text by its first letter.</summary>
    public static TeamDeskGrouping FirstLetter => new("FL");

    /// <summary>Times, durations or timestamps by the second.</summary>
    public static TeamDeskGrouping Second => new("SS");

    /// <summary>Times, durations or timestamps by the minute.</summary>
    public static TeamDeskGrouping Minute => new("MI");

    /// <summary>Times, durations or timestamps by the hour.</summary>
    public static TeamDeskGrouping Hour => new("HH");

    /// <summary>Dates, durations or timestamps by the day.</summary>
    public static TeamDeskGrouping Day => new("DD");

    /// <summary>Dates or timestamps by the month.</summary>
    public static TeamDeskGrouping Month => new("MM");

    /// <summary>Dates or timestamps by the quarter.</summary>
    public static TeamDeskGrouping Quarter => new("QQ");

    /// <summary>Dates or timestamps by the year.</summary>
    public static TeamDeskGrouping Year => new("YY");

    /// <summary>TeamDesk's suffix.</summary>
    public string Value => _value ?? "EQ";

    /// <summary>Numbers in ranges of this size: a power of ten from 0.001 to 1,000,000.</summary>
    public static TeamDeskGrouping RangesOf(decimal size) => new(size switch
    {
        0.001m => ".001",
        0.01m => ".01",
        0.1m => ".1",
        1 => "1",
        10 => "10",
        100 => "100",
        1_000 => "1K",
        10_000 => "10K",
        100_000 => "100K",
        1_000_000 => "1M",
        _ => throw new ArgumentOutOfRangeException(nameof(size), "The size is a power of ten from 0.001 to 1,000,000."),
    });

    /// <inheritdoc/>
    public override string ToString() => Value;
}

internal static class Suffixes
{
    public static string Of(TeamDeskFunction function) => function switch
    {
        TeamDeskFunction.Count => "COUNT",
        TeamDeskFunction.Min => "MIN",
        TeamDeskFunction.Max => "MAX",
        TeamDeskFunction.Sum => "SUM",
        TeamDeskFunction.Average => "AVG",
        TeamDeskFunction.StandardDeviation => "STDEV",
        TeamDeskFunction.PopulationStandardDeviation => "STDEVP",
        TeamDeskFunction.Variance => "VAR",
        TeamDeskFunction.PopulationVariance => "VARP",
        _ => throw new ArgumentOutOfRangeException(nameof(function)),
    };
}
