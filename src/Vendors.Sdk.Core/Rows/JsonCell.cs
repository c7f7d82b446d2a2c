using System.Buffers.Text;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;

namespace Vendors.Sdk.Authoring;

/// <summary>Reads one JSON value from its own bytes, which a reader has already found well-formed. Nothing is rounded.</summary>
public static class JsonCell
{
    /// <summary>Whether it is <c>null</c> or an empty string.</summary>
    public static bool IsBlank(ReadOnlySpan<byte> json) => json is [(byte)'n', ..] or [(byte)'"', (byte)'"'];

    /// <summary>The bytes between a string's quotes, still escaped; any other value as it is.</summary>
    public static ReadOnlySpan<byte> Unquote(ReadOnlySpan<byte> json) => json[0] == '"' ? json[1..^1] : json;

    /// <summary>Reads a string, or the text of a number or Boolean.</summary>
    public static bool TryGetText(ReadOnlySpan<byte> json, [NotNullWhen(true)] out string? value)
    {
        value = json[0] is (byte)'{' or (byte)'[' or (byte)'n' ? null
            : json.Contains((byte)'\\') ? Unescape(json)
            : Encoding.UTF8.GetString(Unquote(json));
        return value is not null;
    }

    /// <summary>Reads a number, or a string that holds one.</summary>
    public static bool TryGetDecimal(ReadOnlySpan<byte> json, out decimal value)
    {
        json = Unquote(json);
        bool negative = json is [(byte)'-', ..];
        ReadOnlySpan<byte> digits = negative ? json[1..] : json;

        // Up to 19 plain digits fit 64 bits, which covers nearly every cell without the general parser.
        (ulong units, int point, bool plain) = (0, -1, digits.Length is > 0 and <= 19 && digits[0] != '.');
        for (int i = 0; plain && i < digits.Length; i++)
        {
            uint digit = (uint)(digits[i] - '0');
            if (digit <= 9)
            {
                units = (units * 10) + digit;
            }
            else
            {
                (plain, point) = (digits[i] == '.' && point < 0, i);
            }
        }

        if (!plain)
        {
            return ExactDecimal.TryParse(Encoding.UTF8.GetString(json), out value);
        }

        value = new decimal((int)units, (int)(units >> 32), 0, negative, (byte)(point < 0 ? 0 : digits.Length - point - 1));
        return true;
    }

    /// <summary>Reads a number that the vendor computed in floating point, as the nearest <see cref="decimal"/>.</summary>
    public static bool TryGetRoundedDecimal(ReadOnlySpan<byte> json, out decimal value) => TryGetDecimal(json, out value)
        || decimal.TryParse(
            Unquote(json), System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out value);

    /// <summary>Reads a whole number, which may be written as <c>1999.0</c>.</summary>
    public static bool TryGetInt64(ReadOnlySpan<byte> json, out long value)
    {
        if (Utf8Parser.TryParse(json, out value, out int used) && used == json.Length)
        {
            return true;
        }

        bool whole = TryGetDecimal(json, out decimal number) && decimal.IsInteger(number)
            && number is >= long.MinValue and <= long.MaxValue;
        value = whole ? (long)number : 0;
        return whole;
    }

    /// <summary>Reads a number as the nearest <see cref="double"/>.</summary>
    public static bool TryGetDouble(ReadOnlySpan<byte> json, out double value) =>
        double.TryParse(
            Unquote(json), System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out value);

    /// <summary>Reads <c>true</c> or <c>false</c>.</summary>
    public static bool TryGetBoolean(ReadOnlySpan<byte> json, out bool value) => (value = json[0] == 't') || json[0] == 'f';

    /// <summary>Reads exactly <c>yyyy-MM-dd</c>, without quotes.</summary>
    public static bool TryParseDate(ReadOnlySpan<byte> text, out DateOnly value)
    {
        value = default;
        if (text is not [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _])
        {
            return false;
        }

        (int century, int year, int month, int day) = (Pair(text, 0), Pair(text, 2), Pair(text, 5), Pair(text, 8));
        if ((century | year) < 0 || (year += century * 100) == 0 || month is < 1 or > 12 || day < 1
            || day > DateTime.DaysInMonth(year, month))
        {
            return false;
        }

        value = new DateOnly(year, month, day);
        return true;
    }

    /// <summary>Reads <c>HH:mm:ss</c> with any fraction, without quotes.</summary>
    public static bool TryParseTime(ReadOnlySpan<byte> text, out TimeOnly value)
    {
        value = default;
        if (text is not [_, _, (byte)':', _, _, (byte)':', _, _, .. var fraction] || fraction is not ([] or [(byte)'.', _, ..]))
        {
            return false;
        }

        (int hour, int minute, int second) = (Pair(text, 0), Pair(text, 3), Pair(text, 6));
        if ((hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59)
        {
            return false;
        }

        long ticks = ((hour * 3600L) + (minute * 60) + second) * TimeSpan.TicksPerSecond;
        for (long i = 1, unit = TimeSpan.TicksPerSecond / 10; i < fraction.Length; i++, unit /= 10)
        {
            if (!char.IsAsciiDigit((char)fraction[(int)i]))
            {
                return false;
            }

            ticks += (fraction[(int)i] - '0') * unit;
        }

        value = new TimeOnly(ticks);
        return true;
    }

    /// <summary>
    /// Reads an ISO 8601 instant. One without an offset is refused, since reading it would depend on this machine's zone.
    /// </summary>
    public static bool TryGetTimestamp(ReadOnlySpan<byte> json, out DateTimeOffset value)
    {
        value = default;
        if (json.Length < 22 || json[0] != '"')
        {
            return false;
        }

        if (json[^2] == 'Z' && json[11] == 'T' && TryParseDate(json[1..11], out DateOnly date)
            && TryParseTime(json[12..^2], out TimeOnly time))
        {
            value = new DateTimeOffset(date, time, TimeSpan.Zero);
            return true;
        }

        var reader = new Utf8JsonReader(json);
        return reader.Read()
            && reader.TryGetDateTime(out DateTime plain)
            && plain.Kind != DateTimeKind.Unspecified
            && reader.TryGetDateTimeOffset(out value);
    }

    /// <summary>What a value looks like, for an error. The value itself may be private, and is left out.</summary>
    public static string Describe(ReadOnlySpan<byte> json) => IsBlank(json) ? "blank" : (char)json[0] switch
    {
        '"' => "text",
        '{' => "an object",
        '[' => "a list",
        't' or 'f' => "true or false",
        _ => "a number",
    };

    /// <summary>A type's name as C# writes it, for an error.</summary>
    public static string NameOf(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return Nullable.GetUnderlyingType(type) is { } inner ? $"{inner.Name}?"
            : type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>"
            : type.Name;
    }

    private static int Pair(ReadOnlySpan<byte> text, int at)
    {
        (uint tens, uint ones) = ((uint)(text[at] - '0'), (uint)(text[at + 1] - '0'));
        return tens <= 9 && ones <= 9 ? (int)((tens * 10) + ones) : -1;
    }

    private static string? Unescape(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        try
        {
            return reader.Read() ? reader.GetString() : null;
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair.
            return null;
        }
    }
}
