using System.Text;

namespace Vendors.Sdk.Testing.Quickbase;

internal static class Windows1252
{
    public static readonly Encoding Encoding =
        CodePagesEncodingProvider.Instance.GetEncoding(1252, new EncoderReplacementFallback(""), DecoderFallback.ReplacementFallback)!;

    /// <summary>Rewrites each character that Windows-1252 has as its one byte, and leaves the others in UTF-8.</summary>
    public static byte[] Mix(ReadOnlySpan<byte> utf8)
    {
        var bytes = new List<byte>(utf8.Length);
        while (!utf8.IsEmpty)
        {
            Rune.DecodeFromUtf8(utf8, out Rune rune, out int length);
            bytes.AddRange(!rune.IsAscii && Encoding.GetBytes(rune.ToString()) is [_] legacy ? legacy : utf8[..length]);
            utf8 = utf8[length..];
        }

        return [.. bytes];
    }
}
