using System.ComponentModel;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// What the compiler writes for a type with <see cref="QuickbaseTableAttribute"/>. Add the attribute; do not implement this.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IQuickbaseMapped<TSelf>
    where TSelf : IQuickbaseMapped<TSelf>
{
    /// <summary>The table's alias or id.</summary>
    static abstract string Table { get; }

    /// <summary>The mapped fields. A member's slot is its position here.</summary>
    static abstract IReadOnlyList<(QuickbaseFieldRef Field, bool ReadOnly)> Slots { get; }

    /// <summary>Builds a value from a row.</summary>
    static abstract TSelf Decode(QuickbaseRowReader row);

    /// <summary>Writes a value's members.</summary>
    static abstract void Encode(TSelf value, QuickbaseRowWriter row);
}

/// <summary>One row of a reply, still in UTF-8, for generated code to read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct QuickbaseRowReader
{
    private readonly ReadOnlySpan<byte> _source;
    private readonly (int Start, int Length)[] _cells;
    private readonly FieldInfo[] _fields;

    // The record id has the slot after the mapped ones.
    internal QuickbaseRowReader(ReadOnlySpan<byte> source, (int Start, int Length)[] cells, FieldInfo[] fields)
    {
        _source = source;
        _cells = cells;
        _fields = fields;
    }

    /// <summary>The cell in a slot.</summary>
    /// <exception cref="CellConversionException">It is missing, or does not fit the type exactly.</exception>
    public T Get<T>(int slot)
    {
        ReadOnlySpan<byte> json = Cell(slot);
        return !json.IsEmpty && CellReader.Suits<T>(_fields[slot]) && CellReader.TryRead(json, out T value)
            ? value
            : throw Failure<T>(slot);
    }

    private ReadOnlySpan<byte> Cell(int slot) => _source.Slice(_cells[slot].Start, _cells[slot].Length);

    private CellConversionException Failure<T>(int slot)
    {
        ReadOnlySpan<byte> id = Cell(Array.FindIndex(_fields, field => field.Id == FieldInfo.RecordId));
        return CellReader.Failure<T>(Cell(slot), !id.IsEmpty && JsonCell.TryGetInt64(id, out long number) ? number : null, _fields[slot]);
    }
}
