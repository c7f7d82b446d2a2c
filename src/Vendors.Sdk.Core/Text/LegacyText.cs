using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Vendors.Sdk.Authoring;

/// <summary>Mends text in which Windows-1252 bytes are mixed into UTF-8, as old databases send it.</summary>
public static class LegacyText
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The bytes as valid UTF-8 without a byte-order mark. Each byte that is not UTF-8 is read as Windows-1252.</summary>
    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> bytes)
    {
        bytes = bytes.Span.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
        if (Utf8.IsValid(bytes.Span))
        {
            return bytes;
        }

        var mended = new ArrayBufferWriter<byte>(bytes.Length + 64);
        Span<char> character = stackalloc char[1];
        for (ReadOnlySpan<byte> rest = bytes.Span; !rest.IsEmpty;)
        {
            if (Rune.DecodeFromUtf8(rest, out Rune rune, out int used) != OperationStatus.Done)
            {
                Windows1252.GetChars(rest[..1], character);
                (rune, used) = (new Rune(character[0]), 1);
            }

            mended.Advance(rune.EncodeToUtf8(mended.GetSpan(4)));
            rest = rest[used..];
        }

        return mended.WrittenMemory;
    }
}
