using System.Buffers;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>What TeamDesk asks of a URL.</summary>
internal static class Urls
{
    /// <summary>The most rows in a page, and the most ids or keys in a request.</summary>
    public const int MaxRows = 500;

    /// <summary>The limit is "16K", which may be 16,000 or 16,384.</summary>
    public const int MaxQueryLength = 16_000;

    /// <summary>The first of a path name's two encodings. The request adds the second.</summary>
    public static string Protect(string name) => CheckText(name)
        .Replace("%", "%25", StringComparison.Ordinal)
        .Replace("/", "%2F", StringComparison.Ordinal)
        .Replace("\\", "%5C", StringComparison.Ordinal)
        .Replace("?", "%3F", StringComparison.Ordinal);

    /// <summary>Escaping would quietly turn half of a surrogate pair into another character.</summary>
    public static string CheckText(string text)
    {
        for (int at = 0; at < text.Length;)
        {
            at += Rune.DecodeFromUtf16(text.AsSpan(at), out _, out int used) == OperationStatus.Done
                ? used
                : throw RefusedInput.Create("The text holds half of a surrogate pair, as when it was cut inside an emoji.");
        }

        return text;
    }

    /// <summary>Checks a name that is to stand between square brackets.</summary>
    public static string CheckColumnName(string name) => name.AsSpan().ContainsAny('[', ']', '\\')
        ? throw new ArgumentException(
            $"'{name}' holds a bracket or a backslash, for which TeamDesk has no known escape inside [...]. Rename it, or filter in a view.")
        : CheckText(name);

    public static string CheckKey(string key) =>
        string.IsNullOrWhiteSpace(key) ? throw RefusedInput.Create("A key cannot be blank.") : CheckText(key);

    public static long CheckRowId(long id) => id > 0 ? id : throw RefusedInput.Create("A row id is above zero.");

    /// <summary>How many more characters a request's query can take.</summary>
    public static int Room(ApiRequest request)
    {
        string url = request.PathAndQuery;
        return MaxQueryLength - (url.IndexOf('?', StringComparison.Ordinal) is >= 0 and var start ? url.Length - start : 0);
    }

    public static ApiRequest CheckLength(ApiRequest request) => Room(request) is < 0 and var room
        ? throw new ArgumentException(
            $"The query string would take {MaxQueryLength - room} characters, and TeamDesk allows {MaxQueryLength}. "
            + "Shorten the filter, select fewer columns, or name records with Ids or Keys, which are split for you.")
        : request;
}
