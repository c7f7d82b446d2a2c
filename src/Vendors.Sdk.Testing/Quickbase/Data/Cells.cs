using System.Globalization;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>How stored values compare and read as text.</summary>
internal static class Cells
{
    /// <summary>Equality as keys and unique fields see it: text ignores case.</summary>
    public static readonly IEqualityComparer<object> KeyComparer = EqualityComparer<object>.Create(
        (left, right) => left is string text ? text.Equals(right as string, StringComparison.OrdinalIgnoreCase) : Equals(left, right),
        value => value is string text ? text.GetHashCode(StringComparison.OrdinalIgnoreCase) : value.GetHashCode());

    public static readonly IComparer<object?> Order = Comparer<object?>.Create(Compare);

    public static object? BlankToNull(object? value) => value is "" or Array { Length: 0 } ? null : value;

    /// <summary>Whether a write would change nothing.</summary>
    public static bool Same(object? left, object? right) =>
        left is object[] first && right is object[] second ? first.SequenceEqual(second) : Equals(left, right);

    /// <summary>Orders two values of one field, blanks first.</summary>
    public static int Compare(object? left, object? right) => (left, right) switch
    {
        (null, null) => 0,
        (null, _) => -1,
        (_, null) => 1,
        (IComparable value and not string, _) when left.GetType() == right.GetType() => value.CompareTo(right),
        _ => string.Compare(Display(left), Display(right), StringComparison.OrdinalIgnoreCase),
    };

    public static string Display(object? value) => value switch
    {
        null => "",
        string text => text,
        bool flag => flag ? "1" : "0",
        decimal number => Invariant.Text(number, "0.############################"),
        DateOnly date => Invariant.Text(date, "MM-dd-yyyy"),
        DateTimeOffset time => Invariant.Text(time, "MM-dd-yyyy hh:mm tt"),
        QuickbaseSandboxUser user => user.Name,
        FileCell files => files.Versions.LastOrDefault()?.Name ?? "",
        object[] items => string.Join(';', items.Select(Display)),
        _ => Invariant.Text((IFormattable)value),
    };

    /// <summary>Text as the field stores it: ten digits in a phone field gain their punctuation.</summary>
    public static string Stored(QuickbaseSandboxField field, string text) =>
        field.Type == "phone" && text.Length == 10 && text.All(char.IsAsciiDigit) ? $"({text[..3]}) {text[3..6]}-{text[6..]}" : text;

    /// <summary>A number as the service stores it, in a double.</summary>
    public static decimal? Stored(decimal? number) =>
        number is { } exact ? Invariant.Number(Invariant.Text(double.Parse(Invariant.Text(exact), CultureInfo.InvariantCulture))) : null;

    /// <summary>Decodes an upload. The service stores garbage for bad base64, and raises no error.</summary>
    public static QuickbaseSandboxFile Upload(string name, string base64)
    {
        byte[] bytes = new byte[(base64.Length / 4 * 3) + 3];
        return new(name, Convert.TryFromBase64String(base64, bytes, out int count) ? bytes.AsMemory(0, count) : bytes);
    }
}
