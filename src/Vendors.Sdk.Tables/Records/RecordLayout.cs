using System.Collections.Concurrent;
using System.Text;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>The columns that a read fetches, in the order in which its records keep their cells. All its pages share one.</summary>
public sealed class RecordLayout
{
    private const int MostRecognized = 24;

    private readonly TableColumn[] _columns;
    private readonly byte[][] _utf8Keys;
    private readonly Dictionary<string, int> _byId = [];
    private readonly ConcurrentDictionary<TableColumnRef, (TableColumn Column, int Slot)> _resolved = new();
    private Resolved[] _firstResolved = [];

    /// <summary>Lays out records.</summary>
    /// <param name="table">Their table.</param>
    /// <param name="columns">The columns fetched. A column's position here is its slot.</param>
    /// <param name="decoder">Reads the vendor's cells.</param>
    /// <param name="keyOf">The key of a column's cell in a reply. The default is the column's id.</param>
    public RecordLayout(
        TableDescription table, IEnumerable<TableColumn> columns, CellDecoder decoder, Func<TableColumn, string>? keyOf = null)
    {
        Table = table;
        Decoder = decoder;
        _columns = [.. columns];
        _utf8Keys = [.. _columns.Select(column => Encoding.UTF8.GetBytes(keyOf?.Invoke(column) ?? column.Id))];
        Shown = _columns;
        foreach ((int slot, TableColumn column) in _columns.Index())
        {
            _byId.TryAdd(column.Id, slot);
        }
    }

    /// <summary>The table.</summary>
    public TableDescription Table { get; }

    /// <summary>The columns fetched. A column's position here is its slot.</summary>
    public IReadOnlyList<TableColumn> Columns => _columns;

    /// <summary>Reads the vendor's cells.</summary>
    public CellDecoder Decoder { get; }

    /// <summary>The columns that the caller selected, without those fetched only for a filter or a sort.</summary>
    internal IReadOnlyList<TableColumn> Shown { get; init; }

    /// <summary>The slot of the column with this id, or -1.</summary>
    public int SlotOf(string columnId) => _byId.GetValueOrDefault(columnId, -1);

    /// <summary>The slot of the cell with this key in a reply, or -1. The search starts at <paramref name="expected"/>.</summary>
    public int SlotOf(ReadOnlySpan<byte> utf8Key, int expected)
    {
        // Cells nearly always come in the same order, so the first try is the last.
        for (int tried = 0; tried < _utf8Keys.Length; tried++)
        {
            int slot = expected + tried;
            slot -= slot >= _utf8Keys.Length ? _utf8Keys.Length : 0;
            if (utf8Key.SequenceEqual(_utf8Keys[slot]))
            {
                return slot;
            }
        }

        return -1;
    }

    /// <summary>The column that a caller names, with its slot, or -1 where it was not fetched.</summary>
    internal (TableColumn Column, int Slot) Resolve(TableColumnRef name)
    {
        // A loop over records asks with the same few string objects again and again, which need no hashing to be recognized.
        string text = name.Text;
        foreach (Resolved known in _firstResolved)
        {
            if (ReferenceEquals(known.Text, text) && known.IsId == name.IsId)
            {
                return (known.Column, known.Slot);
            }
        }

        return ResolveByValue(name);
    }

    private (TableColumn Column, int Slot) ResolveByValue(TableColumnRef name)
    {
        if (_resolved.TryGetValue(name, out (TableColumn Column, int Slot) found))
        {
            return found;
        }

        TableColumn column = Table.Column(name);
        found = (column, SlotOf(column.Id));
        _resolved[name] = found;

        // Two threads may each add one and lose the other's, which then only costs a look-up.
        if (_firstResolved is { Length: < MostRecognized } first)
        {
            _firstResolved = [.. first, new Resolved(name.Text, name.IsId, column, found.Slot)];
        }

        return found;
    }

    private readonly record struct Resolved(string Text, bool IsId, TableColumn Column, int Slot);
}
