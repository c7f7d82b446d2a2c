using System.ComponentModel;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// What the compiler writes for a type with <see cref="TeamDeskTableAttribute"/>. Add the attribute; do not implement this.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITeamDeskMapped<TSelf>
    where TSelf : ITeamDeskMapped<TSelf>
{
    /// <summary>The table's alias or name.</summary>
    static abstract string Table { get; }

    /// <summary>The mapped columns. A member's slot is its position here.</summary>
    static abstract IReadOnlyList<(TeamDeskColumnRef Field, bool ReadOnly)> Slots { get; }

    /// <summary>Builds a value from a row.</summary>
    static abstract TSelf Decode(TeamDeskRowReader row);

    /// <summary>Writes a value's members.</summary>
    static abstract void Encode(TSelf value, TeamDeskRowWriter row);
}

/// <summary>One row of a reply, still in UTF-8, for generated code to read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct TeamDeskRowReader
{
    private readonly TeamDeskRecord _record;
    private readonly IReadOnlyList<(TeamDeskColumnRef Field, bool ReadOnly)> _slots;

    internal TeamDeskRowReader(TeamDeskRecord record, IReadOnlyList<(TeamDeskColumnRef Field, bool ReadOnly)> slots)
    {
        _record = record;
        _slots = slots;
    }

    /// <summary>The cell in a slot.</summary>
    /// <exception cref="CellConversionException">It is missing, or does not fit the type exactly.</exception>
    public T Get<T>(int slot) => _record.Get<T>(_slots[slot].Field);
}

/// <summary>One row of a write, for generated code to fill. Null clears a cell.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct TeamDeskRowWriter
{
    private readonly object?[] _values;

    internal TeamDeskRowWriter(object?[] values) => _values = values;

    /// <summary>Gives a slot its value.</summary>
    public void Write<T>(int slot, T value) => _values[slot] = value;
}
