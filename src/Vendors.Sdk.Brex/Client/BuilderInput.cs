using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Brex;

/// <summary>The checks that builders share.</summary>
internal static class BuilderInput
{
    /// <summary>Appends to a filter. No values at all are refused, since Brex would then match everything.</summary>
    public static T[] Widen<T>(
        IReadOnlyList<T>? earlier, IEnumerable<T> values, [CallerArgumentExpression(nameof(values))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(values, name);
        T[] added = [.. values];
        return added.Length > 0
            ? [.. earlier ?? [], .. added]
            : throw new ArgumentException("Give at least one value: an empty filter would match everything.", name);
    }

    public static string Text(string value, [CallerArgumentExpression(nameof(value))] string? name = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(value, name);
        return value;
    }

    public static T Needed<T>(T? value, string step)
        where T : class => value ?? throw new InvalidOperationException($"Call {step} first. Nothing was sent.");

    public static void CheckOrder<T>(T? start, T? end)
        where T : struct, IComparable<T>
    {
        if (start is { } first && end is { } last && first.CompareTo(last) > 0)
        {
            throw new ArgumentException("The end is before the start.", nameof(end));
        }
    }
}
