using System.Text.RegularExpressions;

namespace Vendors.Sdk.Authoring;

/// <summary>Makes aliases from the names that a vendor shows: <c>Due Date</c> becomes <c>dueDate</c>.</summary>
/// <param name="kind">What is named, such as <c>table</c>. It starts an alias whose name does not start with a letter.</param>
public sealed partial class AliasNamer(string kind)
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A camelCase name that is also a C# identifier, and is not yet taken.</summary>
    public string Next(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        IEnumerable<string> words = Word().Matches(name.Replace("%", " percent ", StringComparison.Ordinal).Replace("'", "", StringComparison.Ordinal))
            .Select(match => match.Value.Any(char.IsLower) ? match.Value : match.Value.ToLowerInvariant());
        string joined = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        string stem = joined.Length > 0 && char.IsLetter(joined[0]) ? char.ToLowerInvariant(joined[0]) + joined[1..] : kind + joined;
        string alias = stem;
        for (int number = 2; !_taken.Add(alias); number++)
        {
            alias = $"{stem}{number}";
        }

        return alias;
    }

    [GeneratedRegex(@"[\p{L}\p{Mn}\p{Mc}\p{Nd}]+")]
    private static partial Regex Word();
}
