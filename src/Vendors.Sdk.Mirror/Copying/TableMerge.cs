namespace Vendors.Sdk.Mirror;

/// <summary>The one transaction in which a table takes its new name, columns, rows, deletions, files and checkpoint.</summary>
/// <param name="stage">The rows that were read.</param>
/// <param name="columns">How the columns change.</param>
/// <param name="before">The table as it was; null if the database lacks it.</param>
internal sealed class TableMerge(Stage stage, ColumnChanges columns, StoredTable? before)
{
    /// <summary>Whether the stage has every row, so that any other is gone.</summary>
    public required bool HasEveryRow { get; init; }

    public required bool AllowEmpty { get; init; }

    /// <summary>Empties a table that the vendor no longer has.</summary>
    public static void Remove(Transaction sql, StoredTable table)
    {
        if (sql.Names().Contains(table.SqlName))
        {
            sql.Execute($"DELETE FROM {table.Quoted}");
            DropOrphans(sql, table);
        }

        Bookkeeping.Save(sql, table with { IsRemoved = true, Checkpoint = null });
    }

    /// <summary>Gives the table as it is saved, and how many rows it lost.</summary>
    public (StoredTable Table, long Deleted) Run(Transaction sql, StoredTable after)
    {
        after = after with { SqlName = NameFor(sql, after) };
        if (before is null || HasEveryRow)
        {
            stage.Create(sql);
        }

        if (stage.Exists)
        {
            OddCells.Merge(sql, after.Number, stage.Name, columns.Live);
            FileStore.Merge(sql, after.Number, stage.Name, columns.Live);
        }

        long deleted = 0;
        if (before is null)
        {
            sql.Execute($"ALTER TABLE {stage.Name} RENAME TO {after.Quoted}");
        }
        else
        {
            deleted = Update(sql, before, after);
        }

        if (deleted > 0 || before is null)
        {
            DropOrphans(sql, after);
        }

        Bookkeeping.Save(sql, after);
        return (after, deleted);
    }

    private static void DropOrphans(Transaction sql, StoredTable table)
    {
        OddCells.DropOrphans(sql, table);
        FileStore.DropOrphans(sql, table);
    }

    private static bool HasRows(Transaction sql, string table) => sql.Number($"SELECT 1 FROM {table} LIMIT 1") == 1;

    // A table that someone else made is never taken over, whatever its name.
    private string NameFor(Transaction sql, StoredTable after) => before?.Name == after.Name
        ? before.SqlName
        : new SqlNames(sql.Names().Where(name => name != before?.SqlName)).Take(after.Name);

    private long Update(Transaction sql, StoredTable old, StoredTable after)
    {
        if (old.SqlName != after.SqlName)
        {
            // SQLite refuses a new name that differs only in case.
            sql.Execute($"ALTER TABLE {old.Quoted} RENAME TO {SqlNames.OwnPrefix}renamed");
            sql.Execute($"ALTER TABLE {SqlNames.OwnPrefix}renamed RENAME TO {after.Quoted}");
        }

        columns.Apply(sql, after.Quoted);
        bool hadRows = HasRows(sql, after.Quoted);
        long deleted = stage.Exists ? MoveRows(sql, after.Quoted) : 0;
        deleted += stage.Gone.Sum(id => (long)sql.Execute($"DELETE FROM {after.Quoted} WHERE record_id = @p0", id));
        if (hadRows && !AllowEmpty && !HasRows(sql, after.Quoted))
        {
            throw new MirrorException(
                "It now reads as empty, which can also mean that a right was lost, so the copy keeps its rows. "
                + "If it really is empty, run again with --allow-empty (AllowEmpty in a program).");
        }

        return deleted;
    }

    private long MoveRows(Transaction sql, string table)
    {
        long deleted = HasEveryRow
            ? sql.Execute(
                $"DELETE FROM {table} AS copied "
                + $"WHERE NOT EXISTS (SELECT 1 FROM {stage.Name} WHERE {stage.Name}.record_id = copied.record_id)")
            : 0;

        // Without a WHERE, SQLite takes ON CONFLICT for a join's condition.
        string list = SqlDialect.ColumnList(columns.Live);
        sql.Execute($"INSERT INTO {table} ({list}) SELECT {list} FROM {stage.Name} WHERE 1 = 1 {SqlDialect.OnConflict(columns.Live)}");
        sql.Execute($"DROP TABLE {stage.Name}");
        return deleted;
    }
}
