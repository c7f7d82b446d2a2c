using System.Globalization;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Abc;

/// <summary>The checks that builders share.</summary>
internal static class BuilderInput
{
    public static string Text(string value, [CallerArgumentExpression(nameof(value))] string? name = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(value, name);
        return value;
    }

    public static T Given<T>(T value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);

    public static T[] AtLeastOne<T>(IEnumerable<T>? values, string what, string name)
        where T : class
    {
        T[] copy = [.. values ?? []];
        return copy.Length > 0 && copy.All(value => value is not null)
            ? copy
            : throw new ArgumentException($"Give at least one {what}, and no null. Nothing was sent.", name);
    }

    /// <summary>Each line's own id, or else its position from 1, moved on past any id that is taken.</summary>
    public static string[] LineIds(IReadOnlyList<string?> given, string name)
    {
        HashSet<string> taken = [];
        if (given.FirstOrDefault(id => !string.IsNullOrWhiteSpace(id) && !taken.Add(id)) is { } repeated)
        {
            throw new ArgumentException($"Two lines have the id '{repeated}'. Nothing was sent.", name);
        }

        int next = 0;
        return [.. given.Select((id, index) => string.IsNullOrWhiteSpace(id) ? Free(index + 1) : id)];

        string Free(int position)
        {
            next = Math.Max(next, position);
            while (!taken.Add(next.ToString(CultureInfo.InvariantCulture)))
            {
                next++;
            }

            return next.ToString(CultureInfo.InvariantCulture);
        }
    }

    public static string RequestIdOrNew(string? given) => string.IsNullOrWhiteSpace(given) ? Guid.NewGuid().ToString() : given;
}
