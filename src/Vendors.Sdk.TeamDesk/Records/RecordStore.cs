using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>One reply's bytes and where each cell lies in them, so that a record is a few bytes and a cell no object.</summary>
internal sealed class RecordStore
{
    private const int SampleRows = 16;

    private readonly byte[] _json;
    private readonly List<(int Column, int Start, int Length)> _cells = [];
    private readonly List<ColumnInfo> _columns = [];
    private readonly List<byte[]> _wireNames = [];
    private readonly Dictionary<string, int> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<TeamDeskRecord> _records = [];
    private readonly List<TeamDeskRecord> _rollUps = [];
    private readonly List<(int Start, int Length)> _recordRanges = [];

    /// <summary>Reads a bare array of flat rows.</summary>
    public RecordStore(byte[] json, TableInfo table)
    {
        (_json, Table) = (json, table);
        var cursor = new JsonCursor(json);
        if (!cursor.TryEnterArray())
        {
            throw new JsonException("It is not an array.");
        }

        while (cursor.NextItem())
        {
            int start = cursor.Position;
            TeamDeskRecord row = cursor.TryEnterObject() ? ReadRow(ref cursor) : throw new JsonException("A row is not an object.");
            if (_records.Count == SampleRows)
            {
                // Sized once, from the first rows. Doubling would reach the large-object heap.
                _cells.EnsureCapacity((int)(1.05 * _cells.Count * json.Length / cursor.Position));
            }

            if (row.RollUpType is not null)
            {
                _rollUps.Add(row);
                continue;
            }

            _records.Add(row);
            _recordRanges.Add((start, cursor.Position - start));
        }

        cursor.End();
        Columns = [.. _columns.Where(column => !column.Name.StartsWith("@row.", StringComparison.Ordinal))
            .Select(column => new TeamDeskColumn(column.Name, column.Type))];
    }

    public TableInfo Table { get; }

    public IReadOnlyList<TeamDeskColumn> Columns { get; }

    public IReadOnlyList<TeamDeskRecord> Records => _records;

    /// <summary>The total rows, which are no records.</summary>
    public IReadOnlyList<TeamDeskRecord> RollUps => _rollUps;

    public static RecordStore Read(ApiReply reply, TableInfo table) => new(reply.Utf8Body.ToArray(), table);

    /// <summary>The position of the column that TeamDesk names so, or -1.</summary>
    public int IndexOf(string wireName) => _byName.GetValueOrDefault(wireName, -1);

    /// <summary>The position of the column that the caller names so, or -1 for a column of the table that the reply lacks.</summary>
    public int IndexOf(TeamDeskColumnRef column)
    {
        string name = column.Name;
        string? known = Table.Find(name)?.Name;
        int index = IndexOf(known ?? name);
        return index >= 0 || known is not null ? index : throw Table.Unknown(name, Columns.Select(other => other.Name));
    }

    /// <summary>Whether this is the last page. Total rows may count against the page size, so it must be short even with them.</summary>
    public bool IsShorterThan(int top) => _records.Count + _rollUps.Count < top;

    public ColumnInfo ColumnAt(int index) => _columns[index];

    /// <summary>A cell's JSON, or nothing when the row lacks it.</summary>
    public ReadOnlySpan<byte> Cell(int first, int count, int column)
    {
        // Rows nearly always have the same columns in the same order.
        int at = column >= 0 && column < count && _cells[first + column].Column == column ? first + column : first;
        for (; at < first + count; at++)
        {
            if (_cells[at].Column == column)
            {
                return _json.AsSpan(_cells[at].Start, _cells[at].Length);
            }
        }

        return default;
    }

    /// <summary>The records as the model's.</summary>
    public TableRecord[] ToRecords(RecordLayout layout)
    {
        using var page = new RecordPageBuilder(layout);
        int[] slots = [.. _columns.Select(column => layout.SlotOf(column.Alias ?? column.Name))];
        var records = new TableRecord[_records.Count];
        for (int row = 0; row < records.Length; row++)
        {
            foreach ((int column, int start, int length) in CollectionsMarshal.AsSpan(_cells)[_records[row].CellRange])
            {
                if (slots[column] >= 0)
                {
                    page.SetCell(slots[column], start, length);
                }
            }

            // The rows of a view that summarizes are no records, and have no ids.
            RecordId id = _records[row].FindRowId() is > 0 and { } rowId ? new RecordId(rowId) : default;
            records[row] = page.EndRecord(id, _json, _recordRanges[row].Start, _recordRanges[row].Length);
        }

        page.Complete();
        return records;
    }

    private TeamDeskRecord ReadRow(ref JsonCursor cursor)
    {
        int first = _cells.Count;
        while (cursor.NextMember(out ReadOnlySpan<byte> key))
        {
            int expected = _cells.Count - first;
            int column = expected < _wireNames.Count && key.SequenceEqual(_wireNames[expected]) ? expected : AddColumn(key);
            int start = cursor.Position;
            _cells.Add((column, start, cursor.ReadValue().Length));
        }

        return new TeamDeskRecord(this, first, _cells.Count - first);
    }

    // A reply may be keyed by name or by alias, and an aggregate's key has a suffix.
    private int AddColumn(ReadOnlySpan<byte> key)
    {
        string name = Encoding.UTF8.GetString(key);
        ColumnInfo column = Table.FromWire(name);
        if (column.Alias is null && name.LastIndexOf("//", StringComparison.Ordinal) is > 0 and var cut)
        {
            column = new ColumnInfo(Table.FromWire(name[..cut]).Name + name[cut..], null);
        }

        if (_byName.TryAdd(column.Name, _columns.Count))
        {
            _columns.Add(column);
            _wireNames.Add(key.ToArray());
        }

        return _byName[column.Name];
    }
}
