namespace Vendors.Sdk.Authoring;

/// <summary>Finds what a mistyped name was meant to be.</summary>
public static class Spelling
{
    private const int Listed = 12;

    /// <summary>The known name that is a slip or two away, ignoring case; null when none is close.</summary>
    public static string? Suggest(string name, IEnumerable<string> known)
    {
        ArgumentNullException.ThrowIfNull(name);
        int allowed = Math.Clamp((name.Length + 1) / 3, 1, 3);
        return known.Where(candidate => Math.Abs(candidate.Length - name.Length) <= allowed)
            .Select(candidate => (Name: candidate, Distance: Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(match => match.Distance <= allowed)
            .OrderBy(match => match.Distance)
            .Select(match => match.Name)
            .FirstOrDefault();
    }

    /// <summary>The exception for an unknown name: it suggests the nearest, or else lists what there is.</summary>
    public static ArgumentException Unknown(string kind, string name, string owner, IEnumerable<string> known)
    {
        string[] names = [.. known];
        string help = Suggest(name, names) is { } nearest ? $" Did you mean '{nearest}'?"
            : names.Length > 0 ? $" It has: {string.Join(", ", names.Take(Listed))}{(names.Length > Listed ? ", ..." : ".")}"
            : "";
        return new ArgumentException($"There is no {kind} '{name}' in {owner}.{help}");
    }

    // Edit distance in which swapping two neighbours is one slip.
    private static int Distance(string a, string b)
    {
        int[] twoBack = new int[b.Length + 1];
        int[] last = [.. Enumerable.Range(0, b.Length + 1)];
        int[] row = new int[b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], twoBack[j - 2] + 1);
                }
            }

            (twoBack, last, row) = (last, row, twoBack);
        }

        return last[b.Length];
    }
}
