using System.Collections;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Quickbase;

/// <summary>The cells to write to one record. A field that is named with null is cleared; one that is not named is left alone.</summary>
public sealed class QuickbaseRow : IEnumerable<(QuickbaseFieldRef Field, object? Value)>
{
    /// <summary>Creates a row: <c>new QuickbaseRow(("name", "Alpha"), (7, 100m))</c>.</summary>
    public QuickbaseRow(params ReadOnlySpan<(QuickbaseFieldRef Field, object? Value)> cells) => Cells = [.. cells];

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseRow(params (QuickbaseFieldRef Field, object? Value)[] cells)
        : this(cells.AsSpan())
    {
    }

    /// <summary>Creates a row from a dictionary whose keys are aliases, or ids as text.</summary>
    public QuickbaseRow(IEnumerable<KeyValuePair<string, object?>> cells) =>
        Cells = [.. cells.Select(cell => (new QuickbaseFieldRef(cell.Key), cell.Value))];

    internal List<(QuickbaseFieldRef Field, object? Value)> Cells { get; }

    /// <summary>A cell's value.</summary>
    /// <exception cref="KeyNotFoundException">The row does not name the field in this way.</exception>
    public object? this[QuickbaseFieldRef field]
    {
        get => Cells.FindIndex(cell => cell.Field == field) is >= 0 and var at
            ? Cells[at].Value
            : throw new KeyNotFoundException($"The row has no '{field}'.");
        set
        {
            Cells.RemoveAll(cell => cell.Field == field);
            Add(field, value);
        }
    }

    /// <summary>Adds a cell.</summary>
    public void Add(QuickbaseFieldRef field, object? value) => Cells.Add((field, value));

    /// <inheritdoc/>
    public IEnumerator<(QuickbaseFieldRef Field, object? Value)> GetEnumerator() => Cells.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
