using System.Collections;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.TeamDesk;

/// <summary>The cells to write to one record. A column that is named with null is cleared; one that is not named is left alone.</summary>
public sealed class TeamDeskRow : IEnumerable<(TeamDeskColumnRef Column, object? Value)>
{
    /// <summary>Creates a row: <c>new TeamDeskRow(("Client", "Acme"), ("Amount", 100m))</c>.</summary>
    public TeamDeskRow(params ReadOnlySpan<(TeamDeskColumnRef Column, object? Value)> cells) => Cells = [.. cells];

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskRow(params (TeamDeskColumnRef Column, object? Value)[] cells)
        : this(cells.AsSpan())
    {
    }

    /// <summary>Creates a row from a dictionary whose keys name columns.</summary>
    public TeamDeskRow(IEnumerable<KeyValuePair<string, object?>> cells) =>
        Cells = [.. cells.Select(cell => (new TeamDeskColumnRef(cell.Key), cell.Value))];

    /// <summary>
    /// The record to change. Without it, the record is found by the key column's cell, or by the <c>MergeOn</c> column's.
    /// </summary>
    public TeamDeskRowRef? Target { get; init; }

    internal List<(TeamDeskColumnRef Column, object? Value)> Cells { get; }

    /// <summary>A cell's value.</summary>
    /// <exception cref="KeyNotFoundException">The row does not name the column in this way.</exception>
    public object? this[TeamDeskColumnRef column]
    {
        get => IndexOf(column) is >= 0 and var at ? Cells[at].Value : throw new KeyNotFoundException($"The row has no '{column}'.");
        set
        {
            if (IndexOf(column) is >= 0 and var at)
            {
                Cells.RemoveAt(at);
            }

            Add(column, value);
        }
    }

    /// <summary>Adds a cell.</summary>
    public void Add(TeamDeskColumnRef column, object? value) => Cells.Add((column, value));

    /// <inheritdoc/>
    public IEnumerator<(TeamDeskColumnRef Column, object? Value)> GetEnumerator() => Cells.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int IndexOf(TeamDeskColumnRef column) =>
        Cells.FindIndex(cell => cell.Column.Name.Equals(column.Name, StringComparison.OrdinalIgnoreCase));
}
