namespace Vendors.Sdk.Mirror;

/// <summary>
/// Gathers one table's new rows out of sight, a batch at a time, so that they can join the copy in one transaction with their checkpoint.
/// </summary>
internal sealed class Stage(Database database, long table, IReadOnlyList<StoredColumn> columns, Action<int> onBatch)
{
    // Past this many records with odd cells, every record is taken to have had some, so that memory stays flat.
    private const int MostRemembered = 10_000;

    private const int BatchRows = 5_000;
    private const int BatchCharacters = 2_000_000;

    private readonly HashSet<string> _withOddCells = [];
    private readonly HashSet<string> _withFiles = [];
    private Batch _batch = new();
    private Task _writing = Task.CompletedTask;

    public string Name { get; } = NameOf(table);

    /// <summary>Whether its SQL table was made, which the first row does.</summary>
    public bool Exists { get; private set; }

    /// <summary>The records that are gone.</summary>
    public HashSet<string> Gone { get; } = [];

    public long RowCount { get; private set; }

    public bool IsFull => _batch.Rows.Count >= BatchRows || _batch.Characters >= BatchCharacters;

    /// <summary>Drops what a run that was cut short had staged.</summary>
    public static void Clear(Transaction sql, long table)
    {
        if (sql.Names().Contains(NameOf(table)))
        {
            sql.Execute($"DROP TABLE {NameOf(table)}");
        }

        OddCells.ClearStaged(sql, table);
        FileStore.ClearStaged(sql, table);
    }

    public void Add(string id, object?[] values, IReadOnlyList<StoredFile> files)
    {
        Gone.Remove(id);
        RowCount++;
        object?[] row = new object?[values.Length + 1];
        row[0] = id;
        List<(string ColumnId, string Json)>? odd = null;
        for (int at = 0; at < values.Length; at++)
        {
            (row[at + 1], string? json) = Cells.Store(values[at], columns[at], database.Dialect);
            _batch.Characters += (row[at + 1] as string)?.Length ?? 0;
            if (json is not null)
            {
                odd ??= [];
                odd.Add((columns[at].Id, json));
            }
        }

        // A record that comes twice replaces what it brought the first time, even with nothing.
        _batch.Rows[id] = row;
        bool isAnySuspect = _withOddCells.Count >= MostRemembered;
        if (odd is not null || isAnySuspect || _withOddCells.Contains(id))
        {
            _batch.OddCells[id] = odd ?? [];
        }

        if (odd is not null && !isAnySuspect)
        {
            _withOddCells.Add(id);
        }

        if (files.Count > 0 || _withFiles.Contains(id))
        {
            _withFiles.Add(id);
            _batch.Files[id] = files;
        }
    }

    /// <summary>Starts writing the batch, once the one before is written. The next is read meanwhile.</summary>
    public async Task FlushAsync(CancellationToken cancellationToken)
    {
        await _writing.ConfigureAwait(false);
        Batch full = _batch;
        _batch = new Batch();
        if (full.Rows.Count > 0)
        {
            _writing = database.RunAsync(sql => Write(sql, full), cancellationToken);
            onBatch(full.Rows.Count);
        }
    }

    public async Task CompleteAsync(CancellationToken cancellationToken)
    {
        await FlushAsync(cancellationToken).ConfigureAwait(false);
        await _writing.ConfigureAwait(false);
    }

    /// <summary>Waits for a write that is under way, so that none outlives a run that has failed.</summary>
    public async Task AbandonAsync() => await _writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    public void Create(Transaction sql)
    {
        if (Exists)
        {
            return;
        }

        IEnumerable<string> definitions = columns.Select(column => $"{SqlNames.Quote(column.SqlName)} {sql.Dialect.TypeOf(column.Type)}");
        sql.Execute($"CREATE TABLE {Name} ({string.Join(", ", definitions.Prepend($"{SqlNames.RecordId} text NOT NULL PRIMARY KEY"))})");
        Exists = true;
    }

    private static string NameOf(long table) => $"{SqlNames.OwnPrefix}stage_{table}";

    private void Write(Transaction sql, Batch batch)
    {
        Create(sql);
        sql.Dialect.Upsert(sql, Name, columns, batch.Rows.Values);
        OddCells.Unstage(sql, table, batch.OddCells.Keys);
        OddCells.Stage(sql, table, batch.OddCells.SelectMany(row => row.Value.Select(cell => (row.Key, cell.ColumnId, cell.Json))));
        foreach ((string id, IReadOnlyList<StoredFile> files) in batch.Files)
        {
            FileStore.Stage(sql, table, id, files);
        }
    }

    private sealed class Batch
    {
        public Dictionary<string, object?[]> Rows { get; } = [];

        public Dictionary<string, List<(string ColumnId, string Json)>> OddCells { get; } = [];

        public Dictionary<string, IReadOnlyList<StoredFile>> Files { get; } = [];

        public long Characters { get; set; }
    }
}
