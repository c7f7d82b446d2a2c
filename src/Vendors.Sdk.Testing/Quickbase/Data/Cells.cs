using System.Globalization;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>How stored values compare and read as text.</summary>
internal static class Cells
{
    public static readonly IComparer<object?> Order = Comparer<object?>.Create(Compare);

    public static object? BlankToNull(object? value) => value is "" or Array { Length: 0 } ? null : value;

    /// <summary>Orders two values of one field, blanks first.</summary>
    public static int Compare(object? left, object? right) => StoredValues.Compare(left, right, Display);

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
