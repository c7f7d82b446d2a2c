using System.Text;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Quickbase;

/// <summary>Keeps a user's text literal inside a criterion's quotes, or refuses it.</summary>
internal static partial class QueryText
{
    public static string Check(string value)
    {
        if (value.AsSpan().ContainsAny('{', '}'))
        {
            throw RefusedInput.Create(
                "A filter value cannot hold '{' or '}': Quickbase has no escape for braces, and one can end the criterion.", nameof(value));
        }

        if (FieldReference().IsMatch(value))
        {
            throw RefusedInput.Create(
                "A filter value cannot start with '_FID_' and a number: Quickbase would compare with that field.", nameof(value));
        }

        return value.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') && Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(value)) != value
            ? throw RefusedInput.Create("A filter value holds half of a surrogate pair, as when it was cut inside an emoji.", nameof(value))
            : value;
    }

    /// <summary>Matching ignores case, so a word that is special in one case is sent in the other.</summary>
    public static string Escape(string value)
    {
        string escaped = Check(value).Replace("\\", "\\\\", StringComparison.Ordinal).Replace("'", "\\'", StringComparison.Ordinal);
        escaped = JoiningWord().Replace(escaped, word => word.Value.ToLowerInvariant());
        return Prompt().Replace(escaped, word => word.Value.ToUpperInvariant());
    }

    [GeneratedRegex(@"^\\*_FID_\s*[+-]?\d", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FieldReference();

    [GeneratedRegex(@"(?<![^ \t;])(?:OR|AND)(?![^ \t;])")]
    private static partial Regex JoiningWord();

    [GeneratedRegex(@"(?<=_)ask(?=\d+_)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Prompt();
}
