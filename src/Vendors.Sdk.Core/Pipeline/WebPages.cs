using System.Text;
using System.Text.RegularExpressions;

namespace Vendors.Sdk;

/// <summary>Tells the page of a proxy, firewall or gateway from an API's reply.</summary>
internal static partial class WebPages
{
    private const int BytesExamined = 2048;

    public static bool StartsLikeOne(ReadOnlySpan<byte> body)
    {
        body = Trim(body);
        return body is [(byte)'<', ..] && Opening().IsMatch(Encoding.Latin1.GetString(body[..Math.Min(body.Length, BytesExamined)]));
    }

    public static bool IsLabelledAsOne(string? contentType, ReadOnlySpan<byte> body) =>
        contentType?.StartsWith("text/html", StringComparison.OrdinalIgnoreCase) == true
        && Trim(body) is [not ((byte)'{' or (byte)'['), ..];

    private static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> body) => body.TrimStart("\uFEFF \r\n\t"u8);

    // An XML declaration and comments may come first, and small servers leave out the html element.
    [GeneratedRegex(
        @"^(?><\?.*?\?>\s*|<!--.*?-->\s*)*<(?:!doctype\s+html|html|head|body|title|meta|h[1-3]|center|div|script)(?:[\s>]|$)",
        RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Opening();
}
