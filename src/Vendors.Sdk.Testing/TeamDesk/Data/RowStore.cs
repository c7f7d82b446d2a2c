using System.Globalization;

namespace Vendors.Sdk.Testing.TeamDesk;

internal sealed class Row(long id)
{
    public long Id => id;

    public object?[] Cells { get; set; } = [];

    public DateTime Created { get; set; }

    public DateTime Modified { get; set; }

    public bool IsDeleted { get; set; }
}

internal sealed record Caller(int Id, string Email, string Name, bool CanManageData)
{
    public override string ToString() => $"{Name} <{Email}>";
}

internal sealed record View(int Id, string Name, string? Filter, TeamDeskSandboxColumn[]? Columns, string[] Sort, bool Totals)
{
    public string Alias => $"v_{Id}";
}

/// <summary>A table's rows in id order, with its unique indexes and recycle bin.</summary>
internal sealed class RowStore(TeamDeskSandboxTable table)
{
    // Keeps an autonumber apart from its row id, so that code which confuses the two fails here.
    private const long AutonumberLead = 48;
    private const int KeptSelections = 32;
    private static readonly Comparer<Row> ById = Comparer<Row>.Create((a, b) => a.Id.CompareTo(b.Id));

    private readonly List<Row> _rows = [];
    private readonly Dictionary<string, object> _selections = [];
    private int _gaps;
    private long _lastId;

    /// <summary>How many cells a row stores.</summary>
    public int Width { get; set; }

    public int Count => _rows.Count - _gaps;

    public List<(Row Row, Caller By, DateTime At)> Bin { get; } = [];

    /// <summary>The live rows. Deleted ones are swept out here, so that a run of deletes costs one pass.</summary>
    public List<Row> Rows
    {
        get
        {
            _gaps -= _gaps > 0 ? _rows.RemoveAll(row => row.IsDeleted) : 0;
            return _rows;
        }
    }

    private DateTime Now => table.Sandbox.TimeProvider.GetUtcNow().UtcDateTime;

    public Row? Find(long id) => _rows.BinarySearch(new Row(id), ById) is >= 0 and var at && !_rows[at].IsDeleted ? _rows[at] : null;

    /// <summary>Keeps a selection until the next change, so that paging through it filters and sorts once.</summary>
    public T Remember<T>(string key, Func<T> select)
        where T : class
    {
        if (!_selections.TryGetValue(key, out object? kept))
        {
            kept = select();
            if (_selections.Count == KeptSelections)
            {
                _selections.Clear();
            }

            _selections[key] = kept;
        }

        return (T)kept;
    }

    /// <summary>Creates or changes a row, whole or not at all, and gives TeamDesk's status for it.</summary>
    public (Row Row, int Status) Save(
        Row? old, List<(TeamDeskSandboxColumn Column, object? Value)> cells, Caller caller, Func<TeamDeskSandboxRecord, string?>? rule)
    {
        var draft = new Row(old?.Id ?? _lastId + 1) { Cells = new object?[Width], Created = old?.Created ?? Now, Modified = Now };
        old?.Cells.CopyTo(draft.Cells, 0);
        foreach (TeamDeskSandboxColumn column in old is null ? table.ColumnList.Where(column => column.Type == "Autonumber") : [])
        {
            draft.Cells[column.Slot] = (draft.Id + AutonumberLead).ToString(CultureInfo.InvariantCulture);
        }

        bool changed = old is null;
        foreach ((TeamDeskSandboxColumn column, object? value) in cells)
        {
            object? before = column.IsWritable ? column.Read(draft) : throw Refusal.Of(403, null, "Column is read-only", column.Name);
            draft.Cells[column.Slot] = value is TeamDeskSandboxFile file ? Revise(file, before as TeamDeskSandboxFile, caller) : value;
            changed |= !Equals(before, column.Read(draft));
        }

        if (!changed)
        {
            return (old!, 304);
        }

        Check(draft, old, rule);
        Row row = old ?? draft;
        Index(old, add: false);
        (row.Cells, row.Modified) = (draft.Cells, draft.Modified);
        Index(row, add: true);
        if (old is null)
        {
            _rows.Add(row);
            _lastId = row.Id;
        }

        return (row, old is null ? 201 : 200);
    }

    public bool Remove(Row? row, Caller caller, bool purge)
    {
        if (row is null)
        {
            return false;
        }

        Index(row, add: false);
        row.IsDeleted = true;
        _gaps++;
        if (!purge)
        {
            Bin.Add((row, caller, Now));
        }

        return true;
    }

    private TeamDeskSandboxFile Revise(TeamDeskSandboxFile file, TeamDeskSandboxFile? previous, Caller caller) => file with
    {
        Revision = (previous?.Revision ?? 0) + 1,
        Previous = previous,
        FileId = Guid.NewGuid().ToString(),
        Author = caller,
        Created = Now,
    };

    private void Check(Row draft, Row? old, Func<TeamDeskSandboxRecord, string?>? rule)
    {
        foreach (TeamDeskSandboxColumn column in table.ColumnList)
        {
            if (column.IsRequired && column.Read(draft) is null)
            {
                throw Refusal.Of(400, null, "A value is required", column.Name);
            }

            if (column.Index is { } index && column.Read(draft) is { } value && index.TryGetValue(value, out Row? holder) && holder != old)
            {
                throw Refusal.Of(409, null, "Another record has this value", column.Name);
            }
        }

        if (rule?.Invoke(table.Wrap(draft)) is { } problem)
        {
            throw Refusal.Of(400, null, problem);
        }
    }

    private void Index(Row? row, bool add)
    {
        _selections.Clear();
        foreach (TeamDeskSandboxColumn column in table.ColumnList)
        {
            if (row is not null && column.Index is { } index && column.Read(row) is { } value)
            {
                _ = add ? index.TryAdd(value, row) : index.Remove(value);
            }
        }
    }
}
