using System.Globalization;

namespace Vendors.Sdk.Authoring;

/// <summary>Takes a number of any built-in type from a caller, for a filter or a cell.</summary>
public static class Numbers
{
    /// <summary>The same number as a <see cref="decimal"/>. False for anything else, and for one that it cannot hold.</summary>
    public static bool TryToDecimal(object? value, out decimal number)
    {
        number = 0;
        switch (value)
        {
            case decimal or int or long or short or byte or sbyte or ushort or uint or ulong:
                number = Convert.ToDecimal(value, CultureInfo.InvariantCulture);
                return true;
            case double or float:
                // A cast would keep only 15 digits; the shortest text that reads back the same keeps them all.
                return ExactDecimal.TryParse(((IFormattable)value).ToString("R", CultureInfo.InvariantCulture), out number);
            default:
                return false;
        }
    }

    /// <summary>The shortest invariant text that reads back as the same finite number, without an exponent.</summary>
    public static string FormatPlain(double number)
    {
        string[] parts = Math.Abs(number).ToString("R", CultureInfo.InvariantCulture).Split('E');
        string sign = number < 0 ? "-" : "";
        if (parts is not [var mantissa, var power])
        {
            return sign + parts[0];
        }

        // The mantissa has one digit before its point.
        string digits = mantissa.Replace(".", "", StringComparison.Ordinal);
        int whole = int.Parse(power, CultureInfo.InvariantCulture) + 1;
        if (whole <= 0)
        {
            return $"{sign}0.{new string('0', -whole)}{digits}";
        }

        return sign + (whole >= digits.Length ? digits.PadRight(whole, '0') : digits.Insert(whole, "."));
    }

    /// <summary>Whether a number comes back the same from a vendor that keeps it in a <see cref="double"/>.</summary>
    public static bool FitsDouble(decimal number) =>
        TryToDecimal(double.Parse(Format(number), CultureInfo.InvariantCulture), out decimal back) && back == number;

    /// <summary>Invariant text without an exponent or trailing zeros.</summary>
    public static string Format(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);
}
