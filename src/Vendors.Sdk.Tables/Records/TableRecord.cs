using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>One record of a table. Each cell is converted when it is read, so one that cannot be fails alone.</summary>
public sealed class TableRecord
{
    private readonly RecordPage _page;
    private readonly int _row;

    internal TableRecord(RecordPage page, int row, RecordId id)
    {
        _page = page;
        _row = row;
        Id = id;
    }

    /// <summary>The vendor's id for the record.</summary>
    public RecordId Id { get; }

    /// <summary>The columns that were selected, in that order.</summary>
    public IReadOnlyList<TableColumn> Columns => Layout.Shown;

    /// <summary>The record in the vendor's own JSON, with what no column shows.</summary>
    public JsonElement RawJson => _page.Whole(_row) is { IsEmpty: false } whole ? JsonElement.Parse(whole) : Rebuild();

    internal RecordLayout Layout => _page.Layout;

    /// <summary>
    /// A cell as the type that its <see cref="ColumnKind"/> names. An odd cell, such as a formula's error, is a <see cref="JsonElement"/>.
    /// </summary>
    public object? this[TableColumnRef column] => Get<object?>(column);

    /// <summary>Builds a record for your own tests. Each column's kind follows from its value.</summary>
    public static TableRecord Create(RecordId id, params (string Column, object? Value)[] cells) => RecordFactory.Create(id, cells);

    /// <summary>Whether the record has this cell, blank or not. It lacks one that was not selected, or that the user may not see.</summary>
    public bool Has(TableColumnRef column)
    {
        (TableColumn found, int slot) = Layout.Resolve(column);
        return !Cell(found, slot).IsEmpty;
    }

    /// <summary>A cell as <typeparamref name="T"/>. A blank is null, false or an empty list; use a nullable type where it can be.</summary>
    /// <exception cref="CellConversionException">The cell is missing, or does not fit the type exactly.</exception>
    /// <exception cref="ArgumentException">No column has this name, or several do.</exception>
    public T Get<T>(TableColumnRef column)
    {
        (TableColumn found, int slot) = Layout.Resolve(column);
        return Get<T>(found, slot);
    }

    /// <summary>Reads a cell, or returns false where <see cref="Get{T}(TableColumnRef)"/> would throw for it.</summary>
    public bool TryGet<T>(TableColumnRef column, [MaybeNullWhen(false)] out T value)
    {
        (TableColumn found, int slot) = Layout.Resolve(column);
        return CellReader.TryRead(Cell(found, slot), found, DecoderOf(found), out value);
    }

    /// <summary>The record as a type with <see cref="MappedTableAttribute"/>.</summary>
    /// <exception cref="CellConversionException">A mapped cell is missing, or does not fit its member exactly.</exception>
    public T As<T>()
        where T : ITableMapped<T> => MappedRows<T>.ReaderFor(Layout)(this);

    /// <inheritdoc/>
    public override string ToString() => $"Record {Id}";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T Get<T>(TableColumn column, int slot)
    {
        if (typeof(T) == typeof(RecordId) && ReferenceEquals(column, TableColumn.OfRecordId))
        {
            return (T)(object)Id;
        }

        return CellReader.TryRead(Cell(column, slot), column, DecoderOf(column), out T value) ? value : throw Failure<T>(column, slot);
    }

    private CellDecoder DecoderOf(TableColumn column) =>
        ReferenceEquals(column, TableColumn.OfRecordId) ? RecordFactory.Decoder : Layout.Decoder;

    private ReadOnlySpan<byte> Cell(TableColumn column, int slot) =>
        ReferenceEquals(column, TableColumn.OfRecordId) ? IdAsJson() : _page.Cell(_row, slot);

    private byte[] IdAsJson()
    {
        using var json = new Utf8Buffer(64);
        json.AppendJsonString(Id.ToString());
        return json.Written.ToArray();
    }

    private CellConversionException Failure<T>(TableColumn column, int slot) =>
        new($"In record {Id}, {column} {CellReader.DescribeProblem<T>(Cell(column, slot), column, DecoderOf(column))}")
        {
            Vendor = Layout.Decoder.Vendor,
            RecordId = Id.TryGetNumber(out long number) ? number : null,
            Field = column.Name,
        };

    private JsonElement Rebuild()
    {
        List<(TableColumn, JsonElement)> cells = [];
        foreach ((int slot, TableColumn column) in Layout.Columns.Index())
        {
            if (_page.Cell(_row, slot) is { IsEmpty: false } cell)
            {
                cells.Add((column, JsonElement.Parse(cell)));
            }
        }

        using var json = new Utf8Buffer();
        Layout.Decoder.WriteRecord(json, cells);
        return JsonElement.Parse(json.Written.Span);
    }
}
