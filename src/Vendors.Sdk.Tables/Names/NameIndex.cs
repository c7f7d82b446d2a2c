namespace Vendors.Sdk.Authoring;

/// <summary>
/// Finds the one thing that a name means. Ids, aliases and labels compete alike: one match by exact spelling wins; else one match
/// ignoring case; else the name is refused, with the candidates. Fill it first; it is then safe to share.
/// </summary>
/// <param name="kind">What is named, for messages: <c>table</c>, <c>column</c>.</param>
/// <param name="owner">Where they are, for messages: <c>table 'Orders'</c>.</param>
/// <typeparam name="T">The things named. Their <c>ToString</c> must tell them apart, since errors list them by it.</typeparam>
public sealed class NameIndex<T>(string kind, string owner)
    where T : class
{
    private readonly Dictionary<string, List<T>> _exact = new(StringComparer.Ordinal);
    private readonly Dictionary<string, List<T>> _anyCase = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Adds a thing under each name that it goes by. Null and empty names are passed over.</summary>
    public void Add(T item, params ReadOnlySpan<string?> names)
    {
        foreach (string? name in names)
        {
            if (!string.IsNullOrEmpty(name))
            {
                Add(_exact, name, item);
                Add(_anyCase, name, item);
            }
        }
    }

    /// <summary>Everything that a name could mean: the exact matches, or failing those the matches in any case.</summary>
    public IReadOnlyList<T> Candidates(string name) => _exact.GetValueOrDefault(name) ?? _anyCase.GetValueOrDefault(name) ?? [];

    /// <summary>The one thing that a name means; null if there is none.</summary>
    /// <exception cref="ArgumentException">It could mean several.</exception>
    public T? Find(string name) => Candidates(name) switch
    {
        [] => null,
        [var only] => only,
        var several => throw new ArgumentException(
            $"'{name}' could mean {string.Join(" or ", several)} in {owner}. "
                + $"Name the {kind} in a way that fits only one, such as by its id."),
    };

    /// <summary>The one thing that a name means.</summary>
    /// <exception cref="ArgumentException">It means nothing, or could mean several.</exception>
    public T Get(string name) => Find(name) ?? throw Spelling.Unknown(kind, name, owner, _exact.Keys);

    private static void Add(Dictionary<string, List<T>> index, string name, T item)
    {
        if (!index.TryGetValue(name, out List<T>? items))
        {
            index[name] = [item];
        }
        else if (!items.Exists(known => ReferenceEquals(known, item)))
        {
            items.Add(item);
        }
    }
}
