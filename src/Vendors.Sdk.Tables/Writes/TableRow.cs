using System.Collections;

namespace Vendors.Sdk.Tables;

/// <summary>The cells to write to one record. A column that is named with null is cleared; one that is not named is left alone.</summary>
public sealed class TableRow : IEnumerable<(TableColumnRef Column, object? Value)>
{
    /// <summary>Creates a row: <c>new TableRow(("Client", "Acme"), ("Total", 5m))</c>.</summary>
    public TableRow(params (TableColumnRef Column, object? Value)[] cells) => Cells = [.. cells];

    /// <summary>Creates a row for the record with this id.</summary>
    public TableRow(RecordId id, params (TableColumnRef Column, object? Value)[] cells)
        : this(cells) => Id = id.IsEmpty ? throw new ArgumentException("The id is empty. Leave it out for a new record.", nameof(id)) : id;

    /// <summary>Creates a row from a dictionary whose keys name columns.</summary>
    public TableRow(IEnumerable<KeyValuePair<string, object?>> cells) =>
        Cells = [.. cells.Select(cell => (new TableColumnRef(cell.Key), cell.Value))];

    /// <summary>The record to update; empty for a new one.</summary>
    public RecordId Id { get; init; }

    internal List<(TableColumnRef Column, object? Value)> Cells { get; }

    internal RowOrigin Origin { get; init; }

    /// <summary>A mapped type's members, in the order of the cells.</summary>
    internal IReadOnlyList<(TableColumnRef Field, bool ReadOnly)>? Slots { get; init; }

    /// <summary>A cell's value.</summary>
    /// <exception cref="KeyNotFoundException">The row does not name the column in this way.</exception>
    public object? this[TableColumnRef column]
    {
        get
        {
            int at = Cells.FindIndex(cell => cell.Column == column);
            return at >= 0 ? Cells[at].Value : throw new KeyNotFoundException($"The row has no '{column}'.");
        }

        set
        {
            Cells.RemoveAll(cell => cell.Column == column);
            Add(column, value);
        }
    }

    /// <summary>Adds a cell.</summary>
    public void Add(TableColumnRef column, object? value) => Cells.Add((column, value));

    /// <inheritdoc/>
    public IEnumerator<(TableColumnRef Column, object? Value)> GetEnumerator() => Cells.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Where a row's cells come from, which decides how literally they are taken.</summary>
internal enum RowOrigin
{
    /// <summary>The caller named each cell, so each is sent or refused.</summary>
    Caller,

    /// <summary>They are all the members of a mapped type, including those that can only be read.</summary>
    MappedType,

    /// <summary>They are the columns of a data reader, in the few types that a database has.</summary>
    Database,
}
