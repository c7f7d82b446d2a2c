using System.Net;
using System.Text.Encodings.Web;

namespace Vendors.Sdk;

/// <summary>Removes secrets from text that a server or the HTTP stack may have echoed them in.</summary>
internal static class Redaction
{
    private const string Replacement = "[redacted]";

    // Anything shorter is no real secret, and removing it would garble the vendor's words.
    private const int ShortestSecret = 6;

    public static string Apply(string text, List<string>? secrets)
    {
        foreach (string secret in secrets ?? [])
        {
            if (secret.Length < ShortestSecret)
            {
                continue;
            }

            text = text.Replace(secret, Replacement, StringComparison.Ordinal);
            foreach (string escaped in EscapedForms(secret))
            {
                text = text.Replace(escaped, Replacement, StringComparison.OrdinalIgnoreCase);
            }
        }

        return text;
    }

    // An echo may be escaped for a URL, for markup or for JSON.
    private static string[] EscapedForms(string secret)
    {
        bool isNeverEscaped = secret.All(character => char.IsAsciiLetterOrDigit(character) || character is '_' or '-' or '.');
        if (isNeverEscaped)
        {
            return [];
        }

        return
        [
            Uri.EscapeDataString(secret),
            WebUtility.HtmlEncode(secret),
            JavaScriptEncoder.Default.Encode(secret),
            JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(secret),
        ];
    }
}
