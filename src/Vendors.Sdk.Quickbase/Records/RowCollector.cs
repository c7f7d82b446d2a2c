using System.Runtime.InteropServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Makes one reply's rows from its cells, as a reader finds them.</summary>
internal abstract class RowCollector<TRow> : IDisposable
{
    /// <summary>Takes a cell of the current row: the JSON at this place in <paramref name="source"/>.</summary>
    public abstract void AddCell(int fieldId, ReadOnlySpan<byte> source, int start, int length);

    public abstract TRow EndRow(ReadOnlySpan<byte> source, long recordId);

    /// <summary>Called once, after the last row.</summary>
    public virtual void Complete(IReadOnlyList<QuickbaseColumn> columns)
    {
    }

    public abstract void Dispose();
}

/// <summary>Collects <see cref="QuickbaseRecord"/>s, which can be read once <see cref="Complete"/> has been called.</summary>
internal sealed class RecordCollector(TableInfo table, bool isByPosition = false) : RowCollector<QuickbaseRecord>
{
    private readonly RecordStore _store = new(table) { IsByPosition = isByPosition };
    private readonly Utf8Buffer _values = new();
    private readonly Utf8Buffer _ids = new();
    private readonly Utf8Buffer _ends = new();
    private int _rowStart;
    private int _cells;

    /// <summary>Takes a cell in its JSON form.</summary>
    public void AddCell(int fieldId, ReadOnlySpan<byte> json) => AddCell(fieldId, json, 0, json.Length);

    public override void AddCell(int fieldId, ReadOnlySpan<byte> source, int start, int length)
    {
        _values.Append(source.Slice(start, length));
        Append(_ids, fieldId);
        Append(_ends, _values.Length);
        _cells++;
    }

    public override QuickbaseRecord EndRow(ReadOnlySpan<byte> source, long recordId)
    {
        var record = new QuickbaseRecord(_store, _rowStart, _cells - _rowStart);
        _rowStart = _cells;
        return record;
    }

    public override void Complete(IReadOnlyList<QuickbaseColumn> columns) =>
        _store.Fill(_values.Written.ToArray(), ToInts(_ids), ToInts(_ends), columns);

    public override void Dispose()
    {
        _values.Dispose();
        _ids.Dispose();
        _ends.Dispose();
    }

    private static void Append(Utf8Buffer buffer, int value)
    {
        MemoryMarshal.Write(buffer.GetSpan(sizeof(int)), in value);
        buffer.Advance(sizeof(int));
    }

    private static int[] ToInts(Utf8Buffer buffer) => MemoryMarshal.Cast<byte, int>(buffer.Written.Span).ToArray();
}
