using System.Text;

namespace Vendors.Sdk.Mirror;

/// <summary>Hands out names that both databases take, each once.</summary>
internal sealed class SqlNames(IEnumerable<string> taken)
{
    public const string RecordId = "record_id";
    public const string OwnPrefix = "_vendors_";

    // PostgreSQL cuts a longer name in silence.
    private const int MaxBytes = 63;

    private static readonly string[] ReservedPrefixes = [OwnPrefix, "sqlite_", "pg_"];
    private static readonly string[] ReservedColumns = [RecordId, "tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"];

    // SQLite ignores case even in quoted names.
    private readonly HashSet<string> _taken = new(taken, StringComparer.OrdinalIgnoreCase);

    public static SqlNames ForColumns(IEnumerable<string> taken) => new(taken.Concat(ReservedColumns));

    public static string Quote(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public bool TryTake(string name) => _taken.Add(name);

    /// <summary>The wanted name, or the nearest that is free: <c>Total</c>, then <c>Total_2</c>.</summary>
    public string Take(string wanted)
    {
        string clean = Clean(wanted);
        string name = Cut(clean, MaxBytes);
        for (int number = 2; !TryTake(name); number++)
        {
            string suffix = $"_{number}";
            name = Cut(clean, MaxBytes - suffix.Length) + suffix;
        }

        return name;
    }

    private static string Clean(string wanted)
    {
        string name = string.Concat(wanted.EnumerateRunes().Select(rune => Rune.IsControl(rune) ? " " : rune.ToString())).Trim();
        if (name.Length == 0)
        {
            return "unnamed";
        }

        bool isReserved = Array.Exists(ReservedPrefixes, prefix => $"{name}_".StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
        return isReserved ? $"_{name}" : name;
    }

    private static string Cut(string name, int maxBytes)
    {
        int bytes = 0;
        int length = 0;
        foreach (Rune rune in name.EnumerateRunes())
        {
            bytes += rune.Utf8SequenceLength;
            if (bytes > maxBytes)
            {
                break;
            }

            length += rune.Utf16SequenceLength;
        }

        return name[..length];
    }
}
