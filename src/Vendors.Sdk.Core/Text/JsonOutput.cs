using System.Buffers;
using System.Globalization;
using System.Text.Unicode;

namespace Vendors.Sdk.Authoring;

/// <summary>Writes JSON values straight into a buffer, for rows whose shape the caller already knows.</summary>
public static class JsonOutput
{
    private static readonly SearchValues<char> Escaped = SearchValues.Create([.. Enumerable.Range(0, 32).Select(code => (char)code), '"', '\\']);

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

    /// <summary>Writes a number, date or the like in the invariant culture, without quotes. A <see cref="decimal"/> never gets an exponent.</summary>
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

    private static void AppendPlain(Utf8Buffer output, ReadOnlySpan<char> text)
    {
        if (Utf8.FromUtf16(text, output.GetSpan(checked(text.Length * 3)), out _, out int written, replaceInvalidSequences: false) != OperationStatus.Done)
        {
            throw new ArgumentException("The text holds half of a surrogate pair, as when it was cut inside an emoji.");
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
