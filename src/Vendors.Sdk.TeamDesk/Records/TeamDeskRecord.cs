using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>One record of a reply. Each cell is converted when it is read, so one that cannot be fails alone.</summary>
public sealed class TeamDeskRecord
{
    private readonly int _first;
    private readonly int _count;

    internal TeamDeskRecord(RecordStore store, int first, int count) => (Store, _first, _count) = (store, first, count);

    /// <summary>TeamDesk's internal id for the record. It is not the value of the key column.</summary>
    /// <exception cref="CellConversionException">The row has none, as in a view that groups records.</exception>
    public long RowId => Get<long>(ColumnInfo.RowId.Name);

    /// <summary>The value of the key column as text, or null when that column was not selected.</summary>
    public string? Key => Store.Table.Key is { } key ? Text(key.Name) : null;

    /// <summary>Whether this user may edit the record, or null when the reply does not say.</summary>
    public bool? CanEdit => Allows("Edit");

    /// <summary>Whether this user may delete the record, or null when the reply does not say.</summary>
    public bool? CanDelete => Allows("Delete");

    /// <summary>The columns that the reply has for its records, in its order.</summary>
    public IReadOnlyList<TeamDeskColumn> Columns => Store.Columns;

    internal RecordStore Store { get; }

    /// <summary>Where its cells are among the store's.</summary>
    internal Range CellRange => _first..(_first + _count);

    internal string? RollUpType => Text("@row.type");

    /// <summary>A cell as the type that suits its column. A blank one is null.</summary>
    public object? this[TeamDeskColumnRef column] => Get<object?>(column);

    /// <summary>Builds a record for your own tests.</summary>
    public static TeamDeskRecord Create(long rowId, params ReadOnlySpan<(TeamDeskColumnRef Column, object? Value)> cells) =>
        RecordFactory.Create([(ColumnInfo.RowId.Name, rowId), .. cells]);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static TeamDeskRecord Create(long rowId, params (TeamDeskColumnRef Column, object? Value)[] cells) =>
        Create(rowId, cells.AsSpan());

    /// <summary>Whether the reply has this cell.</summary>
    /// <exception cref="ArgumentException">There is no such column.</exception>
    public bool Has(TeamDeskColumnRef column) => !Cell(Store.IndexOf(column)).IsEmpty;

    /// <summary>A cell as <typeparamref name="T"/>. Use a nullable type where it can be blank.</summary>
    /// <exception cref="CellConversionException">The cell is missing, or does not fit the type exactly.</exception>
    /// <exception cref="ArgumentException">There is no such column.</exception>
    public T Get<T>(TeamDeskColumnRef column)
    {
        int index = Store.IndexOf(column);
        return TryRead(index, out T value) ? value : throw CellReader.Failure<T>(Cell(index), FindRowId(), column.Name);
    }

    /// <summary>Reads a cell, or returns false where <see cref="Get"/> would throw for it.</summary>
    public bool TryGet<T>(TeamDeskColumnRef column, [MaybeNullWhen(false)] out T value) => TryRead(Store.IndexOf(column), out value);

    /// <inheritdoc/>
    public override string ToString() => FindRowId() is { } id ? $"Row {id}" : "Row";

    internal long? FindRowId() => TryRead(Store.IndexOf(ColumnInfo.RowId.Name), out long id) ? id : null;

    internal ReadOnlySpan<byte> Cell(int index) => index < 0 ? default : Store.Cell(_first, _count, index);

    private bool? Allows(string action) => Text("@row.allow") is { } flags ? Flags.Has(flags, action) : null;

    private string? Text(string wireName) =>
        Cell(Store.IndexOf(wireName)) is { IsEmpty: false } json && JsonCell.TryGetText(json, out string? text) ? text : null;

    private bool TryRead<T>(int index, out T value)
    {
        value = default!;
        return Cell(index) is { IsEmpty: false } json && CellReader.TryRead(json, Store.ColumnAt(index), out value);
    }
}

/// <summary>One column of a reply.</summary>
/// <param name="Name">Its name in TeamDesk.</param>
/// <param name="Type">Its type, where the table's description has it.</param>
public sealed record TeamDeskColumn(string Name, TeamDeskColumnType? Type);
