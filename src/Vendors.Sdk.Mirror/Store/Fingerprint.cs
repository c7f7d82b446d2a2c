using System.Collections;

namespace Vendors.Sdk.Mirror;

/// <summary>Text that is the same for two rows exactly when their values are.</summary>
internal static class Fingerprint
{
    public static string Of(IEnumerable values) =>
        string.Concat(values.Cast<object?>().Select(TextOf).Select(text => $"{text.Length}:{text}"));

    public static string TextOf(object? value) => value switch
    {
        null => "",
        string text => text,

        // Dividing drops the zeros that a vendor may add or remove.
        decimal number => Cells.Format(number / 1.0000000000000000000000000000m),
        IEnumerable items => Of(items),
        _ => Cells.Format(value),
    };
}
