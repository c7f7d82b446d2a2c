using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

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
        string or bool or TeamDeskUser => value,
        char or Guid or Enum => value.ToString(),
        Uri address => address.OriginalString,
        JsonElement json => Fit(Unwrap(json), column),
        DateOnly when column.IsTimestamp || column.IsTime => throw Mismatch(column, "a date"),
        TimeOnly when column.IsTimestamp || column.IsDate => throw Mismatch(column, "a time of day"),
        TimeSpan when column.IsTimestamp || column.IsDate || column.IsTime => throw Mismatch(column, "a duration"),
        DateOnly or TimeOnly or TimeSpan => value,
        DateTime or DateTimeOffset when column.IsTime => throw Mismatch(column, "an instant"),
        DateTime time when column.IsDate => Day(time, column),
        DateTimeOffset instant => column.IsDate ? Day(instant.DateTime, column) : value,
        DateTime { Kind: DateTimeKind.Unspecified } =>
            throw new ArgumentException(
                $"A DateTime for {column} needs its Kind, or its meaning would depend on a time zone. Use DateTimeOffset."),
        DateTime time => new DateTimeOffset(time.ToUniversalTime()),

        // TeamDesk would take a number for Unix seconds.
        _ when Numbers.TryToDecimal(value, out decimal number) =>
            column.IsDate || column.IsTime || column.IsTimestamp ? throw Mismatch(column, "a number") : number,
        double or float =>
            throw new ArgumentException($"The number for {column} is not finite, or cannot be written exactly without an exponent."),
        _ => throw Unsupported(value),
    };

    public static ArgumentException Unsupported(object? value) => new(
        $"A {value?.GetType().Name ?? "null"} is no TeamDesk value. "
        + "Use text, a number, bool, DateOnly, TimeOnly, DateTimeOffset, TimeSpan or TeamDeskUser.");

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

    private static ArgumentException Mismatch(ColumnInfo column, string what) => new(
        $"The {column} is a {column.Type?.Value}, and cannot take {what}. "
        + $"Use a {(column.IsDate ? "DateOnly" : column.IsTime ? "TimeOnly" : "DateTimeOffset")}.");
}
