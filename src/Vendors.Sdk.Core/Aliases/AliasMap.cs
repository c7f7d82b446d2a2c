using System.Diagnostics.CodeAnalysis;

namespace Vendors.Sdk.Authoring;

/// <summary>A user's names for tables, fields or columns, matched in any case and kept in the order given.</summary>
/// <param name="kind">What is named, for messages: <c>table</c>, <c>field</c>.</param>
public sealed class AliasMap<T>(string kind)
{
    private readonly OrderedDictionary<string, T> _entries = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The aliases with their values.</summary>
    public IReadOnlyDictionary<string, T> Entries => _entries;

    /// <summary>Adds an alias.</summary>
    /// <exception cref="ArgumentException">It is blank or already taken.</exception>
    public void Add(string alias, T value)
    {
        if (string.IsNullOrWhiteSpace(alias))
        {
            throw new ArgumentException($"A {kind} alias cannot be blank.");
        }

        if (!_entries.TryAdd(alias, value))
        {
            throw new ArgumentException($"The {kind} alias '{alias}' is defined twice. Aliases ignore case.");
        }
    }

    /// <summary>Looks up an alias.</summary>
    public bool TryGet(string alias, [MaybeNullWhen(false)] out T value) => _entries.TryGetValue(alias, out value);

    /// <summary>The exception for a name that is not here, with a suggestion.</summary>
    /// <param name="name">The name asked for.</param>
    /// <param name="owner">Where it was looked for, such as <c>table 'projects'</c>.</param>
    public ArgumentException Unknown(string name, string owner) => Spelling.Unknown(kind, name, owner, _entries.Keys);
}
