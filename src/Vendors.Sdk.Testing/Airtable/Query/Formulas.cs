using System.Globalization;
using Formula = System.Func<Vendors.Sdk.Testing.Airtable.Row, object?>;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>
/// What formulas mean, with Airtable's traps: a blank is 0, text heeds case, a date never equals text, and a date function fails on a
/// blank.
/// A value is null, text, a double, an instant, or an exception, which spreads to whatever uses it.
/// </summary>
internal static class Formulas
{
    private static readonly Exception Error = new ArithmeticException();

    public static bool IsTrue(object? value) => value is not (null or "" or 0d or double.NaN or Exception);

    public static object? Read(AirtableSandboxField field, Row row) => field.Read(row) switch
    {
        true => 1d,
        DateOnly date => new DateTimeOffset(date, default, TimeSpan.Zero),
        var value when value is null or double or DateTimeOffset or Exception => value,
        _ => Cells.Display(field, row),
    };

    public static object Apply(string symbol, object? left, object? right) => symbol switch
    {
        _ when left is Exception || right is Exception => Error,
        "&" => Cells.Text(left) + Cells.Text(right),
        "+" => Number(left) + Number(right),
        "-" => Number(left) - Number(right),
        "*" => Number(left) * Number(right),
        "/" => Number(left) / Number(right),
        "=" => Flag(Compare(left, right) == 0),
        "!=" => Flag(Compare(left, right) != 0),
        "<" => Flag(Compare(left, right) < 0),
        "<=" => Flag(Compare(left, right) <= 0),
        ">" => Flag(Compare(left, right) > 0),
        _ => Flag(Compare(left, right) >= 0),
    };

    public static Formula Call(string name, Formula[] arguments, AirtableSandboxTable table) => (name, arguments) switch
    {
        ("IF", [var test, var then, ..]) when arguments.Length <= 3 => row => test(row) switch
        {
            Exception => Error,
            var value => IsTrue(value) ? then(row) : arguments.ElementAtOrDefault(2)?.Invoke(row),
        },
        ("ISERROR", [var value]) => row => Flag(value(row) is Exception),
        ("RECORD_ID", []) => row => row.Key,
        ("CREATED_TIME", []) => row => row.Created,
        ("LAST_MODIFIED_TIME", []) => row => row.Modified,
        ("NOW", []) => _ => table.Sandbox.Now,
        ("TODAY", []) => _ => new DateTimeOffset(table.Sandbox.Now.UtcDateTime.Date),
        _ => Strict(Function(name, arguments.Length), arguments),
    };

    private static Formula Strict(Func<object?[], object?> function, Formula[] arguments) => row =>
    {
        object?[] values = [.. arguments.Select(argument => argument(row))];
        return values.Any(value => value is Exception) ? Error : function(values);
    };

    private static Func<object?[], object?> Function(string name, int count) => (name, count) switch
    {
        ("TRUE", 0) => _ => 1d,
        ("FALSE", 0) => _ => 0d,
        ("BLANK", 0) => _ => null,
        ("AND", > 0) => values => Flag(values.All(IsTrue)),
        ("OR", > 0) => values => Flag(values.Any(IsTrue)),
        ("XOR", > 0) => values => Flag(values.Count(IsTrue) % 2 == 1),
        ("NOT", 1) => values => Flag(!IsTrue(values[0])),
        ("LOWER", 1) => values => Cells.Text(values[0]).ToLowerInvariant(),
        ("UPPER", 1) => values => Cells.Text(values[0]).ToUpperInvariant(),
        ("TRIM", 1) => values => Cells.Text(values[0]).Trim(),
        ("LEN", 1) => values => (double)Cells.Text(values[0]).Length,
        ("LEFT", 2) => values => string.Concat(Cells.Text(values[0]).Take((int)Number(values[1]))),
        ("RIGHT", 2) => values => string.Concat(Cells.Text(values[0]).TakeLast((int)Number(values[1]))),
        ("FIND", 2) => values => Position(values),
        ("SEARCH", 2) => values => Position(values) is > 0 and var position ? position : null,
        ("DATETIME_PARSE", 1) => values => (object?)Instant(values[0]) ?? Error,
        ("DATESTR", 1) => values => (object?)Instant(values[0])?.UtcDateTime.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? Error,
        ("IS_BEFORE", 2) => values => Dated(values, (left, right) => left < right),
        ("IS_AFTER", 2) => values => Dated(values, (left, right) => left > right),
        ("IS_SAME", 2) => values => Dated(values, (left, right) => left == right),
        ("IS_SAME", 3) => values => values[2] is "day"
            ? Dated(values, (left, right) => left.UtcDateTime.Date == right.UtcDateTime.Date)
            : throw Refusal.NotSimulated("IS_SAME with a unit other than day"),
        _ => throw Refusal.NotSimulated($"the function {name} with {count} arguments"),
    };

    private static double Flag(bool value) => value ? 1 : 0;

    private static double Position(object?[] values) => Cells.Text(values[1]).IndexOf(Cells.Text(values[0]), StringComparison.Ordinal) + 1;

    private static double Number(object? value) => value switch
    {
        null or "" => 0,
        double number => number,
        _ => double.TryParse(value as string, NumberStyles.Float, CultureInfo.InvariantCulture, out double parsed) ? parsed : double.NaN,
    };

    private static DateTimeOffset? Instant(object? value) =>
        DateTimeOffset.TryParse(value as string, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time)
            ? time
            : value as DateTimeOffset?;

    private static object Dated(object?[] values, Func<DateTimeOffset, DateTimeOffset, bool> test) =>
        Instant(values[0]) is { } left && Instant(values[1]) is { } right ? Flag(test(left, right)) : Error;

    /// <summary>Null for values that are neither equal nor in any order.</summary>
    private static int? Compare(object? left, object? right) => (left, right) switch
    {
        (DateTimeOffset first, DateTimeOffset second) => first.CompareTo(second),
        (DateTimeOffset, _) or (_, DateTimeOffset) => null,
        (double, _) or (_, double) =>
            double.IsNaN(Number(left)) || double.IsNaN(Number(right)) ? null : Number(left).CompareTo(Number(right)),
        _ => string.CompareOrdinal(Cells.Text(left), Cells.Text(right)),
    };
}
