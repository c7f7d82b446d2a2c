using System.Text.RegularExpressions;

namespace Vendors.Sdk.Authoring;

/// <summary>Makes aliases from the names that a vendor shows: <c>Due Date</c> becomes <c>dueDate</c>.</summary>
/// <param name="kind">What is named, such as <c>table</c>. It starts an alias whose name does not start with a letter.</param>
public sealed partial class AliasNamer(string kind)
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>An alias for each of these names, in their order. None is, in any case, the name of another.</summary>
    public static IReadOnlyList<string> NameAll(string kind, IReadOnlyList<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        var namer = new AliasNamer(kind);
        ILookup<string, int> bearers = names.Index().ToLookup(named => named.Item, named => named.Index, StringComparer.OrdinalIgnoreCase);
        return [.. names.Select((name, index) => namer.Next(name, alias => bearers[alias].Any(bearer => bearer != index)))];
    }

    /// <summary>A camelCase name that is also a C# identifier, and is not yet taken.</summary>
    public string Next(string name) => Next(name, _ => false);

    private string Next(string name, Func<string, bool> isAnothersName)
    {
        ArgumentNullException.ThrowIfNull(name);
        IEnumerable<string> words = Word()
            .Matches(name.Replace("%", " percent ", StringComparison.Ordinal).Replace("'", "", StringComparison.Ordinal))
            .Select(match => match.Value.Any(char.IsLower) ? match.Value : match.Value.ToLowerInvariant());
        string joined = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        string stem = joined.Length > 0 && char.IsLetter(joined[0]) ? char.ToLowerInvariant(joined[0]) + joined[1..] : kind + joined;
        string alias = stem;
        for (int number = 2; isAnothersName(alias) || _taken.Contains(alias); number++)
        {
            alias = $"{stem}{number}";
        }

        _taken.Add(alias);
        return alias;
    }

    [GeneratedRegex(@"[\p{L}\p{Mn}\p{Mc}\p{Nd}]+")]
    private static partial Regex Word();
}
