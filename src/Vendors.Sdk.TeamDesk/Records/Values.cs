using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Takes a caller's value for a filter or a cell.</summary>
internal static class Values
{
    /// <summary>
    /// The value in the one type that stands for its kind, checked against the column where a mismatch would change it silently.
    /// </summary>
    public static object? Fit(object? value, ColumnInfo column) => value switch
    {
        null or DBNull => null,
        string => value,
        char or Guid or Enum => value.ToString(),
        Uri address => address.OriginalString,
        JsonElement json => Fit(Unwrap(json), column),
        DateTimeOffset instant when column.IsDate => Day(instant.DateTime, column),

        // TeamDesk would take a number for Unix seconds, and a duration for a number.
        _ when SortOf(value) is var sort and not (ValueSort.Unsupported or ValueSort.List) && !ValueRules.FitsLoosely(sort, column.Kind) =>
            throw Mismatch(column, ValueRules.Describe(sort)),
        TimeSpan when column.IsTime => throw Mismatch(column, "a duration"),
        bool or TeamDeskUser or DateOnly or TimeOnly or TimeSpan or DateTimeOffset => value,
        DateTime time when column.IsDate => Day(time, column),
        DateTime { Kind: DateTimeKind.Unspecified } =>
            throw new ArgumentException(
                $"A DateTime for {column} needs its Kind, or its meaning would depend on a time zone. Use DateTimeOffset."),
        DateTime time => new DateTimeOffset(time.ToUniversalTime()),
        _ when Numbers.TryToDecimal(value, out decimal number) => number,
        double or float =>
            throw new ArgumentException($"The number for {column} is not finite, or cannot be written exactly without an exponent."),
        _ => throw Unsupported(value),
    };

    public static ArgumentException Unsupported(object? value) => new(
        $"A {value?.GetType().Name ?? "null"} is no TeamDesk value. "
        + "Use text, a number, bool, DateOnly, TimeOnly, DateTimeOffset, TimeSpan or TeamDeskUser.");

    private static ValueSort SortOf(object value) => value is TeamDeskUser ? ValueSort.User : ValueRules.SortOf(value);

    private static object? Unwrap(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.String => json.GetString(),
        JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
        JsonValueKind.Number when JsonCell.TryGetDecimal(JsonMarshal.GetRawUtf8Value(json), out decimal number) => number,
        _ => throw new ArgumentException("TeamDesk takes no array or object as a value, and no number that needs an exponent."),
    };

    private static DateOnly Day(DateTime time, ColumnInfo column) =>
        time.TimeOfDay == TimeSpan.Zero ? DateOnly.FromDateTime(time) : throw Mismatch(column, "a time of day");

    private static ArgumentException Mismatch(ColumnInfo column, string what)
    {
        string advice = column.Kind switch
        {
            ColumnKind.Date => " Use a DateOnly.",
            ColumnKind.Time => " Use a TimeOnly.",
            ColumnKind.Timestamp => " Use a DateTimeOffset.",
            _ => "",
        };
        return new($"The {column} is a {column.Type?.Value}, and cannot take {what}.{advice}");
    }
}
