using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.Json;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// Walks a page of rows, and gives each value as its own bytes for <see cref="JsonCell"/>. It accepts what <see cref="Utf8JsonReader"/>
/// accepts, and throws <see cref="JsonException"/> for the rest. It reads plain values itself, which is faster, and hands that reader
/// all others.
/// </summary>
/// <param name="json">One whole JSON value, in valid UTF-8.</param>
public ref struct JsonCursor(ReadOnlySpan<byte> json)
{
    // The default of System.Text.Json, so that whatever is read here can be parsed there.
    private const int MaxDepth = 64;

    private static readonly SearchValues<byte> NotPlainText =
        SearchValues.Create([(byte)'"', (byte)'\\', .. Enumerable.Range(0, ' ').Select(control => (byte)control)]);

    private readonly ReadOnlySpan<byte> _json = json;
    private int _position;
    private int _depth;
    private bool _needsComma;

    /// <summary>All the JSON, to which <see cref="Position"/> refers.</summary>
    public readonly ReadOnlySpan<byte> Source => _json;

    /// <summary>How many bytes have been read.</summary>
    public readonly int Position => _position;

    /// <summary>Steps into the next value if it is an object. Then call <see cref="NextMember"/> until it returns false.</summary>
    public bool TryEnterObject() => TryEnter('{');

    /// <summary>Steps into the next value if it is an array. Then call <see cref="NextItem"/> until it returns false.</summary>
    public bool TryEnterArray() => TryEnter('[');

    /// <summary>Moves to the start of the next item, which must then be read or entered. False means that the array has ended.</summary>
    public bool NextItem() => Next(']');

    /// <summary>Moves to the start of the next member's value, which must then be read or entered.</summary>
    /// <param name="name">The member's name, unescaped.</param>
    /// <returns>False when the object has ended.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextMember(out ReadOnlySpan<byte> name)
    {
        if (!Next('}'))
        {
            name = default;
            return false;
        }

        name = ReadName();
        Pass(':');
        Peek();
        return true;
    }

    /// <summary>Checks the next value, of any kind, and gives its bytes. It ends at <see cref="Position"/>.</summary>
    public ReadOnlySpan<byte> ReadValue()
    {
        byte first = Peek();
        ReadOnlySpan<byte> rest = _json[_position..];
        int length = first switch
        {
            (byte)'"' => MeasurePlainText(rest),
            (byte)'t' => rest.StartsWith("true"u8) ? 4 : 0,
            (byte)'f' => rest.StartsWith("false"u8) ? 5 : 0,
            (byte)'n' => rest.StartsWith("null"u8) ? 4 : 0,
            _ => MeasurePlainNumber(rest),
        };
        if (length == 0)
        {
            length = MeasureAnyValue();
        }

        _position += length;
        return rest[..length];
    }

    /// <summary>Checks that nothing follows the outermost value.</summary>
    public void End()
    {
        Peek();
        if (_position < _json.Length)
        {
            throw Malformed();
        }
    }

    // The length with its quotes, or 0 for a string that has an escape or is malformed.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int MeasurePlainText(ReadOnlySpan<byte> quoted)
    {
        ReadOnlySpan<byte> text = quoted[1..];
        int stop = FindNotPlain(text);
        return stop >= 0 && text[stop] == '"' ? stop + 2 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FindNotPlain(ReadOnlySpan<byte> text)
    {
        // Most names and cells end within 16 bytes, and one comparison of them all costs less than a call.
        if (text.Length >= Vector128<byte>.Count)
        {
            Vector128<byte> start = Vector128.Create(text);
            Vector128<byte> stops = Vector128.Equals(start, Vector128.Create((byte)'"'))
                | Vector128.Equals(start, Vector128.Create((byte)'\\'))
                | Vector128.LessThan(start, Vector128.Create((byte)' '));
            if (stops != Vector128<byte>.Zero)
            {
                return BitOperations.TrailingZeroCount(stops.ExtractMostSignificantBits());
            }
        }

        return text.IndexOfAny(NotPlainText);
    }

    // The length of a number with no exponent, or 0 for anything else.
    private static int MeasurePlainNumber(ReadOnlySpan<byte> text)
    {
        int firstDigit = text is [(byte)'-', ..] ? 1 : 0;
        int end = SkipDigits(text, firstDigit);
        bool hasLeadingZero = end > firstDigit + 1 && text[firstDigit] == '0';
        if (end == firstDigit || hasLeadingZero)
        {
            return 0;
        }

        if (text[end..] is [(byte)'.', >= (byte)'0' and <= (byte)'9', ..])
        {
            end = SkipDigits(text, end + 1);
        }

        return text[end..] is [(byte)'.' or (byte)'e' or (byte)'E', ..] ? 0 : end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipDigits(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length && char.IsAsciiDigit((char)text[at]))
        {
            at++;
        }

        return at;
    }

    private readonly int MeasureAnyValue()
    {
        var reader = new Utf8JsonReader(_json[_position..], new JsonReaderOptions { MaxDepth = MaxDepth - _depth });
        try
        {
            reader.Read();
            reader.Skip();
            return (int)reader.BytesConsumed;
        }
        catch (JsonException)
        {
            // The reader's message can quote the text, and counts its position from this value.
            throw Malformed();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> ReadName()
    {
        int length = Peek() == '"' ? MeasurePlainText(_json[_position..]) : 0;
        if (length == 0)
        {
            return ReadEscapedName();
        }

        ReadOnlySpan<byte> name = _json.Slice(_position + 1, length - 2);
        _position += length;
        return name;
    }

    private byte[] ReadEscapedName() =>
        Peek() == '"' && JsonCell.TryGetText(ReadValue(), out string? name) ? Encoding.UTF8.GetBytes(name) : throw Malformed();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryEnter(char opening)
    {
        if (Peek() != opening)
        {
            return false;
        }

        _position++;
        _depth++;
        _needsComma = false;
        return _depth < MaxDepth ? true : throw Malformed();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Next(char closing)
    {
        bool needsComma = _needsComma;
        _needsComma = true;
        if (Peek() == closing)
        {
            _position++;
            _depth--;
            return false;
        }

        if (needsComma)
        {
            Pass(',');
            Peek();
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(char sign)
    {
        if (Peek() != sign)
        {
            throw Malformed();
        }

        _position++;
    }

    // Moves past white space, and gives the next byte, or 0 at the end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte Peek()
    {
        ReadOnlySpan<byte> all = _json;
        int at = _position;
        return (uint)at < (uint)all.Length && all[at] > ' ' ? all[at] : PeekPastSpace();
    }

    private byte PeekPastSpace()
    {
        while (_position < _json.Length && _json[_position] is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t')
        {
            _position++;
        }

        return _position < _json.Length ? _json[_position] : (byte)0;
    }

    private readonly JsonException Malformed() =>
        new($"It is not valid JSON, or is nested more than {MaxDepth} deep, from byte {_position + 1}.");
}
