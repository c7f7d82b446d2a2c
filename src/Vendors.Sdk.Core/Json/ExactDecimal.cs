using System.Globalization;

namespace Vendors.Sdk.Authoring;

/// <summary>Decimal text that is never rounded, in either direction.</summary>
public static class ExactDecimal
{
    private const int SafeDigits = 28;

    /// <summary>Reads invariant text. False if it is no number, or one that <see cref="decimal"/> would have to round.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out decimal value)
    {
        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value))
        {
            return false;
        }

        int exponent = text.IndexOfAny('e', 'E');
        return (exponent < 0 && text.Length <= SafeDigits)
            || Significant(exponent < 0 ? text : text[..exponent]) == Significant(value.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>Writes invariant text with no exponent. Zeros past <paramref name="maxScale"/> are dropped.</summary>
    /// <exception cref="ArgumentException">The value has other digits past <paramref name="maxScale"/>.</exception>
    public static string Format(decimal value, int? maxScale = null)
    {
        if (maxScale is { } scale && value.Scale > scale)
        {
            decimal shortened = decimal.Round(value, scale);
            value = shortened == value ? shortened : throw RefusedInput.Create(string.Create(
                CultureInfo.InvariantCulture, $"{value} has more than {scale} decimal places. Round it first: the client never rounds."));
        }

        return value.ToString(CultureInfo.InvariantCulture);
    }

    private static string Significant(ReadOnlySpan<char> text) => string.Concat(text.ToString().Where(char.IsAsciiDigit)).Trim('0');
}
