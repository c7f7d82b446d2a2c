namespace Vendors.Sdk.Testing;

/// <summary>
/// One table's rows in order of id, with its unique indexes and deletion log. It judges nothing: what a write must pass is the vendor's.
/// A column is a slot in each row. A sub-table is another store, whose rows hold their parent's id. The caller locks.
/// </summary>
/// <param name="clock">The sandbox's clock.</param>
/// <param name="firstId">The id of the first row, which may be 0.</param>
internal class TableStore<TRow>(TimeProvider clock, long firstId = 1)
    where TRow : StoredRow
{
    private const int KeptSelections = 32;

    private readonly List<TRow> _rows = [];
    private readonly HashSet<long> _removed = [];
    private readonly Dictionary<int, Dictionary<object, long>> _indexes = [];
    private readonly Dictionary<string, object> _selections = [];
    private int _width;

    /// <summary>The id after the highest so far. Ids are never used again.</summary>
    public long NextId { get; private set; } = firstId;

    /// <summary>When a row was last added, changed or removed; at first, when the table was made.</summary>
    public DateTimeOffset LastChange { get; private set; } = clock.GetUtcNow();

    public int Count => _rows.Count - _removed.Count;

    /// <summary>The rows that were deleted with <see cref="Recycle"/>, oldest deletion first.</summary>
    public List<Deletion<TRow>> Deletions { get; } = [];

    /// <summary>The live rows, not a copy. Removed ones are swept out here, so that a run of deletes costs one pass.</summary>
    public List<TRow> Rows
    {
        get
        {
            if (_removed.Count > 0)
            {
                _rows.RemoveAll(row => _removed.Contains(row.Id));
                _removed.Clear();
            }

            return _rows;
        }
    }

    public DateTimeOffset Now => clock.GetUtcNow();

    /// <summary>The position of the first row whose id is at least <paramref name="id"/>, in rows ordered by id.</summary>
    public static int LowerBound(List<TRow> rows, long id)
    {
        int low = 0;
        int high = rows.Count;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (rows[middle].Id < id)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>Makes room for a column, and returns its slot.</summary>
    public int AddColumn() => _width++;

    /// <summary>Cells to edit, with a slot for every column: a copy of the row's, or blanks for a new row.</summary>
    public object?[] Draft(TRow? old)
    {
        object?[] values = new object?[_width];
        old?.Values.CopyTo(values, 0);
        return values;
    }

    public TRow? Find(long id)
    {
        int at = LowerBound(_rows, id);
        return at < _rows.Count && _rows[at].Id == id && !_removed.Contains(id) ? _rows[at] : null;
    }

    /// <summary>The row that holds a value in a unique column. Null if none does, or the column is not unique.</summary>
    public TRow? FindUnique(int slot, object? value) =>
        value is not null && _indexes.TryGetValue(slot, out Dictionary<object, long>? index) && index.TryGetValue(value, out long id)
            ? Find(id)
            : null;

    public bool IsUnique(int slot) => _indexes.ContainsKey(slot);

    /// <summary>Turns a column's index on or off. False when the rows already repeat a value; blanks may repeat.</summary>
    public bool TrySetUnique(int slot, bool unique)
    {
        if (!unique)
        {
            _indexes.Remove(slot);
            return true;
        }

        var index = new Dictionary<object, long>(StoredValues.KeyComparer);
        foreach (TRow row in Rows)
        {
            if (row[slot] is { } value && !index.TryAdd(value, row.Id))
            {
                return false;
            }
        }

        _indexes[slot] = index;
        return true;
    }

    /// <summary>Replaces the row of this id, or adds one whose id is <see cref="NextId"/> or higher.</summary>
    public void Put(TRow row)
    {
        if (row.Id >= NextId)
        {
            _rows.Add(row);
            NextId = row.Id + 1;
            Reindex(null, row);
            return;
        }

        TRow old = Find(row.Id) ?? throw new InvalidOperationException($"The id {row.Id} belongs to no row, and cannot be used again.");
        _rows[LowerBound(_rows, row.Id)] = row;
        Reindex(old, row);
    }

    /// <summary>Deletes rows without a trace, and returns how many there were.</summary>
    public int Remove(IEnumerable<TRow> rows)
    {
        // Gathered first, since the rows may be a view of this store.
        TRow[] doomed = [.. rows.Select(row => Find(row.Id)).OfType<TRow>().DistinctBy(row => row.Id)];
        foreach (TRow row in doomed)
        {
            _removed.Add(row.Id);
            Reindex(row, null);
        }

        return doomed.Length;
    }

    /// <summary>Deletes a row, and enters it in <see cref="Deletions"/>.</summary>
    public void Recycle(TRow row, object? by = null)
    {
        if (Remove([row]) == 1)
        {
            Deletions.Add(new Deletion<TRow>(row, Now, by));
        }
    }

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

    /// <summary>Runs after a row is added (<paramref name="old"/> is null), changed, or removed (<paramref name="row"/> is null).</summary>
    protected virtual void OnChanged(TRow? old, TRow? row)
    {
    }

    private void Reindex(TRow? old, TRow? row)
    {
        foreach ((int slot, Dictionary<object, long> index) in _indexes)
        {
            if (old?[slot] is { } before)
            {
                index.Remove(before);
            }

            if (row?[slot] is { } after)
            {
                index[after] = row.Id;
            }
        }

        _selections.Clear();
        LastChange = Now;
        OnChanged(old, row);
    }
}
