using System.Buffers;
using System.Globalization;
using System.Text.Unicode;

namespace Vendors.Sdk.Authoring;

/// <summary>Writes JSON values straight into a buffer, for rows whose shape the caller already knows.</summary>
public static class JsonOutput
{
    private static readonly SearchValues<char> Escaped = SearchValues.Create(
        [.. Enumerable.Range(0, 32).Select(code => (char)code), '"', '\\']);

    /// <summary>Writes a quoted string.</summary>
    /// <exception cref="ArgumentException">It holds half of a surrogate pair, which UTF-8 cannot carry.</exception>
    public static void AppendJsonString(this Utf8Buffer output, ReadOnlySpan<char> text)
    {
        ArgumentNullException.ThrowIfNull(output);
        output.Append((byte)'"');
        for (int next; (next = text.IndexOfAny(Escaped)) >= 0; text = text[(next + 1)..])
        {
            AppendPlain(output, text[..next]);
            AppendEscape(output, text[next]);
        }

        AppendPlain(output, text);
        output.Append((byte)'"');
    }

    /// <summary>Writes a number, date or the like in the invariant culture, without quotes.</summary>
    public static void AppendInvariant<T>(this Utf8Buffer output, T value, ReadOnlySpan<char> format = default)
        where T : IUtf8SpanFormattable
    {
        ArgumentNullException.ThrowIfNull(output);
        int written;
        for (int room = 64; !value.TryFormat(output.GetSpan(room), out written, format, CultureInfo.InvariantCulture);)
        {
            room *= 2;
        }

        output.Advance(written);
    }

    /// <summary>Writes a number exactly, with its scale and without an exponent.</summary>
    public static void AppendInvariant(this Utf8Buffer output, decimal value)
    {
        ArgumentNullException.ThrowIfNull(output);
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        ulong units = ((ulong)(uint)bits[1] << 32) | (uint)bits[0];
        if (bits[2] != 0 || units == 0)
        {
            output.AppendInvariant<decimal>(value);
            return;
        }

        // Nearly every amount fits 64 bits, and writing those digits from the right is quicker than the general formatter.
        Span<byte> text = stackalloc byte[32];
        int start = text.Length;
        for (int place = 0; units > 0 || place <= value.Scale; place++)
        {
            if (place == value.Scale && place > 0)
            {
                text[--start] = (byte)'.';
            }

            (units, ulong digit) = Math.DivRem(units, 10);
            text[--start] = (byte)('0' + digit);
        }

        if (decimal.IsNegative(value))
        {
            text[--start] = (byte)'-';
        }

        output.Append(text[start..]);
    }

    private static void AppendPlain(Utf8Buffer output, ReadOnlySpan<char> text)
    {
        if (Utf8.FromUtf16(
            text, output.GetSpan(checked(text.Length * 3)), out _, out int written, replaceInvalidSequences: false) != OperationStatus.Done)
        {
            throw RefusedInput.Create("The text holds half of a surrogate pair, as when it was cut inside an emoji.");
        }

        output.Advance(written);
    }

    private static void AppendEscape(Utf8Buffer output, char character)
    {
        switch (character)
        {
            case '"' or '\\':
                output.Append([(byte)'\\', (byte)character]);
                break;
            case '\n':
                output.Append("\\n"u8);
                break;
            default:
                output.Append("\\u"u8);
                output.AppendInvariant((int)character, "X4");
                break;
        }
    }
}
