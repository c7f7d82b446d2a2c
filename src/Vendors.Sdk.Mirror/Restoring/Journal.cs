namespace Vendors.Sdk.Mirror;

/// <summary>How far a row has come. The numbers are stored.</summary>
internal enum RowState
{
    Waiting = 0,

    /// <summary>Was in a batch that did not arrive. It goes by itself, since another row may be why.</summary>
    WaitingAlone = 1,

    /// <summary>Written down before the request. Found so by a later run, the row may or may not exist.</summary>
    Sent = 2,

    /// <summary>Exists, and its links are still to be written.</summary>
    Created = 3,

    Linked = 4,

    /// <summary>Was never lost from the tables that are being restored, and is left alone.</summary>
    Kept = 5,
}

internal sealed record JournalRow(long Position, string RecordId, RowState State, string? NewId);

/// <summary>What the restore of one table into one target has done, kept in the copy so that it outlives the process.</summary>
internal sealed class Journal(long job)
{
    private const string Selected = "SELECT position, record_id, state, new_id FROM _vendors_restored_rows WHERE job_no = @p0";

    public static void Create(Transaction sql)
    {
        sql.Execute("""
            CREATE TABLE _vendors_restores (
              job_no bigint PRIMARY KEY, vendor text NOT NULL, scope text NOT NULL, target_id text NOT NULL, table_no bigint NOT NULL)
            """);
        sql.Execute("""
            CREATE TABLE _vendors_restored_rows (
              job_no bigint NOT NULL, position bigint NOT NULL, record_id text NOT NULL, state integer NOT NULL, new_id text,
              PRIMARY KEY (job_no, position), UNIQUE (job_no, record_id))
            """);
        sql.Execute(
            "CREATE TABLE _vendors_other_records (job_no bigint NOT NULL, record_id text NOT NULL, PRIMARY KEY (job_no, record_id))");
        sql.Execute("""
            CREATE TABLE _vendors_restored_files (
              job_no bigint NOT NULL, new_id text NOT NULL, column_id text NOT NULL, position integer NOT NULL, is_done integer NOT NULL,
              PRIMARY KEY (job_no, new_id, column_id, position))
            """);
    }

    public static List<string> Scopes(Transaction sql) =>
        sql.Texts("SELECT scope FROM _vendors_restores GROUP BY scope ORDER BY max(job_no)");

    public static Journal? Find(Transaction sql, TableSet target, string targetId, long table)
    {
        long job = sql.Number(
            "SELECT job_no FROM _vendors_restores WHERE vendor = @p0 AND scope = @p1 AND target_id = @p2 AND table_no = @p3",
            target.Vendor,
            target.Scope,
            targetId,
            table);
        return job == 0 ? null : new Journal(job);
    }

    public static Journal Begin(Transaction sql, TableSet target, string targetId, long table)
    {
        long job = sql.Number("SELECT max(job_no) FROM _vendors_restores") + 1;
        sql.Execute(
            "INSERT INTO _vendors_restores (job_no, vendor, scope, target_id, table_no) VALUES (@p0, @p1, @p2, @p3, @p4)",
            job,
            target.Vendor,
            target.Scope,
            targetId,
            table);
        return new Journal(job);
    }

    /// <summary>
    /// Lists the copy's rows that it does not know yet, with numeric ids in their order, and forgets unsent ones that are gone.
    /// </summary>
    public void Follow(Transaction sql, StoredTable table)
    {
        sql.Execute(
            $"DELETE FROM _vendors_restored_rows WHERE job_no = @p0 AND state <= {(int)RowState.Sent} "
            + $"AND NOT EXISTS (SELECT 1 FROM {table.Quoted} AS copied WHERE copied.record_id = _vendors_restored_rows.record_id)",
            job);
        sql.Execute(
            "INSERT INTO _vendors_restored_rows (job_no, position, record_id, state) "
            + $"SELECT @p0, @p1 + row_number() OVER (ORDER BY length(record_id), record_id), record_id, 0 FROM {table.Quoted} AS copied "
            + "WHERE NOT EXISTS (SELECT 1 FROM _vendors_restored_rows AS known WHERE job_no = @p0 AND known.record_id = copied.record_id)",
            job,
            sql.Number("SELECT max(position) FROM _vendors_restored_rows WHERE job_no = @p0", job));
    }

    public List<JournalRow> All(Transaction sql) => sql.Query($"{Selected} ORDER BY position", Read, job);

    public List<JournalRow> Next(Transaction sql, RowState least, RowState most, long after, int count) => sql.Query(
        $"{Selected} AND position > @p1 AND state BETWEEN {(int)least} AND {(int)most} ORDER BY position LIMIT {count}", Read, job, after);

    public JournalRow? RowOf(Transaction sql, string recordId) =>
        sql.Query($"{Selected} AND record_id = @p1", Read, job, recordId).FirstOrDefault();

    public void Save(Transaction sql, IEnumerable<JournalRow> rows) => sql.ExecuteEach(
        "UPDATE _vendors_restored_rows SET state = @p2, new_id = @p3 WHERE job_no = @p0 AND position = @p1",
        rows.Select(row => new object?[] { job, row.Position, (int)row.State, row.NewId }));

    /// <summary>Has every row's links written again, since records that they point to must be made anew.</summary>
    public void Unlink(Transaction sql) => sql.Execute(
        $"UPDATE _vendors_restored_rows SET state = {(int)RowState.Created} WHERE job_no = @p0 AND state = {(int)RowState.Linked}", job);

    /// <summary>The target's records that were there before anything now in doubt was sent.</summary>
    public List<string> Others(Transaction sql) => sql.Texts("SELECT record_id FROM _vendors_other_records WHERE job_no = @p0", job);

    public void SetOthers(Transaction sql, IEnumerable<string> ids)
    {
        sql.Execute("DELETE FROM _vendors_other_records WHERE job_no = @p0", job);
        sql.ExecuteEach(
            "INSERT INTO _vendors_other_records (job_no, record_id) VALUES (@p0, @p1)", ids.Select(id => new object[] { job, id }));
    }

    /// <summary>For each file that was sent to a record, whether it is known to have arrived.</summary>
    public Dictionary<(string ColumnId, int Position), bool> FilesOf(Transaction sql, string newId) => sql.Query(
        "SELECT column_id, position, is_done FROM _vendors_restored_files WHERE job_no = @p0 AND new_id = @p1",
        row => ((row.GetString(0), row.GetInt32(1)), row.GetInt32(2) == 1),
        job,
        newId).ToDictionary();

    public void SaveFile(Transaction sql, string newId, StoredFile file, bool isDone) => sql.Execute(
        "INSERT INTO _vendors_restored_files (job_no, new_id, column_id, position, is_done) VALUES (@p0, @p1, @p2, @p3, @p4) "
        + "ON CONFLICT (job_no, new_id, column_id, position) DO UPDATE SET is_done = excluded.is_done",
        job,
        newId,
        file.ColumnId,
        file.Position,
        isDone ? 1 : 0);

    public void ForgetFiles(Transaction sql, IEnumerable<string> newIds) => sql.ExecuteEach(
        "DELETE FROM _vendors_restored_files WHERE job_no = @p0 AND new_id = @p1", newIds.Select(id => new object[] { job, id }));

    private static JournalRow Read(System.Data.Common.DbDataReader row) =>
        new(row.GetInt64(0), row.GetString(1), (RowState)row.GetInt32(2), row.TextAt(3));
}
