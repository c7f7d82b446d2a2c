using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// Makes one reply's records as a driver walks its JSON. Their cells are kept end to end in a few arrays, so that a record is a few
/// bytes and a cell no object. The records can be read once <see cref="Complete"/> has been called.
/// </summary>
/// <param name="layout">The columns that were asked for.</param>
public sealed class RecordPageBuilder(RecordLayout layout) : IDisposable
{
    // Arrays of about this size stay off the large-object heap, which only a full collection clears.
    private const int BlockBytes = 48 * 1024;

    private readonly Utf8Buffer _bytes = new(BlockBytes);
    private readonly Utf8Buffer _ranges = new();

    // One for each column, and then one for the whole record.
    private readonly CellRange[] _row = new CellRange[layout.Columns.Count + 1];
    private RecordPage _page = new(layout);
    private int _rowCount;

    /// <summary>Notes where a cell of the current record lies in the reply.</summary>
    public void SetCell(int slot, int start, int length) => _row[slot] = new CellRange(start, length);

    /// <summary>Takes the value at the cursor as a cell, and moves to that value's end. A slot of -1 only passes over it.</summary>
    public void ReadCell(int slot, ref JsonCursor json)
    {
        int length = json.ReadValue().Length;
        if (slot >= 0)
        {
            SetCell(slot, json.Position - length, length);
        }
    }

    /// <summary>Takes the object at the cursor as the current record's cells, by the layout's keys, and moves to its end.</summary>
    /// <exception cref="JsonException">It is no object.</exception>
    public void ReadCells(ref JsonCursor json)
    {
        if (!json.TryEnterObject())
        {
            throw new JsonException("A record's cells are not an object.");
        }

        int expected = 0;
        while (json.NextMember(out ReadOnlySpan<byte> key))
        {
            int slot = layout.SlotOf(key, expected);
            ReadCell(slot, ref json);
            expected = slot < 0 ? expected : slot + 1;
        }
    }

    /// <summary>Ends the current record.</summary>
    /// <param name="id">Its id.</param>
    /// <param name="reply">The JSON in which its cells lie.</param>
    /// <param name="start">Where the whole record starts in it.</param>
    /// <param name="length">
    /// The whole record's length; 0 keeps only its cells, and leaves the rest to <see cref="CellDecoder.WriteRecord"/>.
    /// </param>
    public TableRecord EndRecord(RecordId id, ReadOnlySpan<byte> reply, int start = 0, int length = 0)
    {
        if (_bytes.Length + _ranges.Length >= BlockBytes)
        {
            StartBlock();
        }

        int shift = _bytes.Length - start;
        _bytes.Append(reply.Slice(start, length));
        _row[^1] = new CellRange(start + shift, length);
        foreach (ref CellRange cell in _row.AsSpan(..^1))
        {
            if (cell.Start >= start && cell.Start + cell.Length <= start + length)
            {
                cell = new CellRange(cell.Start + shift, cell.Length);
                continue;
            }

            int copiedTo = _bytes.Length;
            _bytes.Append(reply.Slice(cell.Start, cell.Length));
            cell = new CellRange(copiedTo, cell.Length);
        }

        _ranges.Append(MemoryMarshal.AsBytes(_row.AsSpan()));
        DiscardRecord();
        int index = _rowCount;
        _rowCount++;
        return new TableRecord(_page, index, id);
    }

    /// <summary>Forgets the current record's cells, as when it turns out to be a row of totals.</summary>
    public void DiscardRecord() => _row.AsSpan().Clear();

    /// <summary>Makes the records readable. Call it once, after the last.</summary>
    public void Complete() => _page.Fill(_bytes.Written.ToArray(), MemoryMarshal.Cast<byte, CellRange>(_ranges.Written.Span).ToArray());

    /// <inheritdoc/>
    public void Dispose()
    {
        _bytes.Dispose();
        _ranges.Dispose();
    }

    private void StartBlock()
    {
        Complete();
        _bytes.Truncate(0);
        _ranges.Truncate(0);
        _page = new RecordPage(layout);
        _rowCount = 0;
    }
}

/// <summary>Where a cell's JSON lies. An absent cell has no length.</summary>
internal readonly record struct CellRange(int Start, int Length);

/// <summary>The cells of a run of one reply's records.</summary>
internal sealed class RecordPage(RecordLayout layout)
{
    private readonly int _width = layout.Columns.Count + 1;
    private readonly bool _absentIsBlank = layout.Decoder.AbsentIsBlank;
    private byte[] _bytes = [];
    private CellRange[] _ranges = [];

    public RecordLayout Layout => layout;

    public void Fill(byte[] bytes, CellRange[] ranges)
    {
        _bytes = bytes;
        _ranges = ranges;
    }

    /// <summary>A cell's JSON; nothing if it was not fetched or is hidden. A sub-table with no rows may be left out.</summary>
    public ReadOnlySpan<byte> Cell(int row, int slot)
    {
        if (slot < 0)
        {
            return default;
        }

        ReadOnlySpan<byte> json = At(row, slot);
        return json.IsEmpty && (_absentIsBlank || layout.Columns[slot].Kind == ColumnKind.SubTable) ? "null"u8 : json;
    }

    /// <summary>The record's own JSON; nothing if only its cells were kept.</summary>
    public ReadOnlySpan<byte> Whole(int row) => At(row, _width - 1);

    private ReadOnlySpan<byte> At(int row, int slot)
    {
        CellRange range = _ranges[(row * _width) + slot];
        return range.Length == 0 ? default : _bytes.AsSpan(range.Start, range.Length);
    }
}
