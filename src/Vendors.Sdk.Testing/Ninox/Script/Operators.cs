using System.Globalization;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>Operators and built-in functions. Text is compared with its case, and a blank is less than any value.</summary>
internal static class Operators
{
    public static List<object?> Items(object? value) => value as List<object?> ?? throw Input.Bad("A list is needed.");

    public static double Number(object? value) => value switch
    {
        null => 0,
        double number => number,
        Handle record => record.Id,
        _ => throw Input.Bad("A number is needed."),
    };

    public static int Compare(object? left, object? right) => (left, right) switch
    {
        (null, _) or (_, null) => (left is null ? 0 : 1) - (right is null ? 0 : 1),
        (string first, string second) => string.CompareOrdinal(first, second),
        (IComparable first, _) when left.GetType() == right.GetType() => first.CompareTo(right),
        _ => throw Input.Bad("These values cannot be compared."),
    };

    public static object? Apply(string sign, object? left, object? right) => sign switch
    {
        "and" => left is true && right is true,
        "or" => left is true || right is true,
        "=" => Equals(left, right),
        "!=" => !Equals(left, right),
        "<" => Compare(left, right) < 0,
        "<=" => Compare(left, right) <= 0,
        ">" => Compare(left, right) > 0,
        ">=" => Compare(left, right) >= 0,
        "like" => Text(left).Contains(Text(right), StringComparison.OrdinalIgnoreCase),
        "+" when left is string || right is string => Text(left) + Text(right),
        "+" => Number(left) + Number(right),
        "-" => Number(left) - Number(right),
        "*" => Number(left) * Number(right),
        "/" => Number(left) / Number(right),
        _ => Number(left) % Number(right),
    };

    public static object? Call(string function, List<object?> arguments) => (function, arguments) switch
    {
        ("not", [var flag]) => flag is not true,
        ("cnt", [var list]) => (double)Items(list).Count,
        ("sum", [var list]) => Items(list).Sum(Number),
        ("first", [var list]) => Items(list).FirstOrDefault(),
        ("last", [var list]) => Items(list).LastOrDefault(),
        ("item", [var list, double position]) => Items(list).ElementAtOrDefault((int)position),
        ("slice", [var list, double from, double to]) => Items(list).Take((int)to).Skip((int)from).ToList(),
        ("number", [var value]) => Number(value),
        ("upper", [var text]) => Text(text).ToUpperInvariant(),
        ("lower", [var text]) => Text(text).ToLowerInvariant(),
        ("contains", [var text, var part]) => Text(text).Contains(Text(part), StringComparison.Ordinal),
        ("urlDecode", [string text]) => Uri.UnescapeDataString(text),
        ("date", [double year, double month, double day]) => new DateOnly((int)year, (int)month, (int)day),
        ("time", [double hour, double minute, double second, double part]) => new TimeOnly((int)hour, (int)minute, (int)second, (int)part),
        ("datetime", [DateOnly date, TimeOnly time]) => date.ToDateTime(time),
        ("datetime", [double milliseconds]) => DateTime.UnixEpoch.AddMilliseconds(milliseconds),
        _ => throw SandboxRejection.NotSimulated(
            $"The sandbox does not implement '{function}' with these arguments. Add it with AddFunction."),
    };

    private static string Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
