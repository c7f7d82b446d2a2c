using System.ComponentModel;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// What the compiler writes for a type with <see cref="MappedTableAttribute"/>. Add the attribute; do not implement this.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITableMapped<TSelf>
    where TSelf : ITableMapped<TSelf>
{
    /// <summary>The table's name, id or alias.</summary>
    static abstract string Table { get; }

    /// <summary>The mapped columns. A member's slot is its position here.</summary>
    static abstract IReadOnlyList<(TableColumnRef Field, bool ReadOnly)> Slots { get; }

    /// <summary>Builds a value from a row.</summary>
    static abstract TSelf Decode(TableRowReader row);

    /// <summary>Writes a value's members.</summary>
    static abstract void Encode(TSelf value, TableRowWriter row);
}

/// <summary>One record, still in UTF-8, for generated code to read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct TableRowReader
{
    private readonly TableRecord _record;
    private readonly (TableColumn Column, int Slot)[] _cells;

    internal TableRowReader(TableRecord record, (TableColumn Column, int Slot)[] cells)
    {
        _record = record;
        _cells = cells;
    }

    /// <summary>The cell in a slot.</summary>
    /// <exception cref="CellConversionException">It is missing, or does not fit the type exactly.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>(int slot) => typeof(T) == typeof(string) ? (T)(object)GetText(slot)! : GetAny<T>(slot);

    /// <summary>The sub-table in a slot.</summary>
    public IEnumerable<T> GetRows<T>(int slot)
        where T : ITableMapped<T> => Get<IReadOnlyList<TableRecord>>(slot).Select(row => row.As<T>());

    // Generic code is shared by all reference types, and would look its type up at each step. Here it is compiled for text alone.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private string? GetText(int slot) => _record.Get<string?>(_cells[slot].Column, _cells[slot].Slot);

    private T GetAny<T>(int slot) => _record.Get<T>(_cells[slot].Column, _cells[slot].Slot);
}

/// <summary>One row of a write, for generated code to fill.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct TableRowWriter
{
    private readonly TableRow _row;

    internal TableRowWriter(TableRow row) => _row = row;

    /// <summary>Gives a slot its value. Slots are written in order.</summary>
    public void Write<T>(int slot, T value) => _row.Add(_row.Slots![slot].Field, value);

    /// <summary>Gives a slot its sub-table.</summary>
    public void WriteRows<T>(int slot, IEnumerable<T>? rows)
        where T : ITableMapped<T> => Write(slot, rows?.Select(MappedRows<T>.ToRow).ToArray());
}

/// <summary>Moves a mapped type's values to and from the model's records and rows.</summary>
internal static class MappedRows<T>
    where T : ITableMapped<T>
{
    private static readonly ConditionalWeakTable<RecordLayout, Func<TableRecord, T>> Readers = [];

    /// <summary>Reads records of one layout, whose names are resolved once.</summary>
    public static Func<TableRecord, T> ReaderFor(RecordLayout layout) => Readers.GetOrAdd(layout, static layout =>
    {
        (TableColumn Column, int Slot)[] cells = [.. T.Slots.Select(slot => layout.Resolve(slot.Field))];
        return record => T.Decode(new TableRowReader(record, cells));
    });

    public static TableRow ToRow(T value)
    {
        var row = new TableRow { Origin = RowOrigin.MappedType, Slots = T.Slots };
        T.Encode(value ?? throw new ArgumentException("It is null."), new TableRowWriter(row));
        return row;
    }
}
