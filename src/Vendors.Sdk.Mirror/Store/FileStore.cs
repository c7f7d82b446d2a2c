namespace Vendors.Sdk.Mirror;

/// <summary>One file of one cell.</summary>
/// <param name="Number">The copy's own number for it.</param>
/// <param name="RecordId">Its record.</param>
/// <param name="ColumnId">Its column.</param>
/// <param name="Key">What changes when the file is replaced.</param>
/// <param name="Name">Its name as it was uploaded.</param>
internal sealed record StoredFile(long Number, string RecordId, string ColumnId, string Key, string Name)
{
    public string? ContentType { get; init; }

    /// <summary>Its size; null while its bytes are not in the copy.</summary>
    public long? Length { get; init; }

    public int Position { get; init; }
}

/// <summary>
/// Attachments, in parts so that none is ever whole in memory. A file's entry is written after its last part, and becomes current with
/// its row. Until then it survives a kill, so that it is not fetched twice.
/// </summary>
internal static class FileStore
{
    public const int PartSize = 1 << 20;

    private const string Selected =
        "SELECT file_no, record_id, column_id, file_key, name, content_type, length, position FROM _vendors_files";

    public static void Create(Transaction sql)
    {
        sql.Execute("""
            CREATE TABLE _vendors_files (
              file_no bigint PRIMARY KEY, table_no bigint NOT NULL, record_id text NOT NULL, column_id text NOT NULL,
              file_key text NOT NULL, name text NOT NULL, content_type text, length bigint, position integer NOT NULL,
              is_current integer NOT NULL, is_staged integer NOT NULL)
            """);
        sql.Execute("CREATE INDEX _vendors_files_by_cell ON _vendors_files (table_no, record_id, column_id)");
        sql.Execute($"""
            CREATE TABLE _vendors_file_parts (
              file_no bigint NOT NULL, part integer NOT NULL, bytes {sql.Dialect.BytesType} NOT NULL, PRIMARY KEY (file_no, part))
            """);
    }

    public static void Clear(Transaction sql)
    {
        sql.Execute("DELETE FROM _vendors_files");
        sql.Execute("DELETE FROM _vendors_file_parts");
    }

    /// <summary>Drops the parts of downloads that broke off, and gives the highest number in use.</summary>
    public static long Tidy(Transaction sql)
    {
        sql.Execute("""
            DELETE FROM _vendors_file_parts WHERE NOT EXISTS (
              SELECT 1 FROM _vendors_files AS whole WHERE whole.file_no = _vendors_file_parts.file_no AND whole.length IS NOT NULL)
            """);
        return sql.Number("SELECT max(file_no) FROM _vendors_files");
    }

    public static void ClearStaged(Transaction sql, long table) =>
        sql.Execute("UPDATE _vendors_files SET is_staged = 0 WHERE table_no = @p0 AND is_staged = 1", table);

    public static List<StoredFile> InCell(Transaction sql, long table, string recordId, string columnId) =>
        sql.Query($"{Selected} WHERE table_no = @p0 AND record_id = @p1 AND column_id = @p2", Read, table, recordId, columnId);

    public static List<StoredFile> CurrentOf(Transaction sql, long table, string recordId) => sql.Query(
        $"{Selected} WHERE table_no = @p0 AND record_id = @p1 AND is_current = 1 ORDER BY column_id, position", Read, table, recordId);

    public static List<string> RecordsLackingFiles(Transaction sql, long table, string columnId, int limit) => sql.Texts(
        "SELECT DISTINCT record_id FROM _vendors_files "
        + $"WHERE table_no = @p0 AND column_id = @p1 AND is_current = 1 AND length IS NULL LIMIT {limit}",
        table,
        columnId);

    public static long Count(Transaction sql, long table, bool areFetched) => sql.Number(
        $"SELECT count(*) FROM _vendors_files WHERE table_no = @p0 AND is_current = 1 AND length IS {(areFetched ? "NOT " : "")}NULL",
        table);

    public static void AddPart(Transaction sql, long file, int part, byte[] bytes) =>
        sql.Execute("INSERT INTO _vendors_file_parts (file_no, part, bytes) VALUES (@p0, @p1, @p2)", file, part, bytes);

    public static byte[] ReadPart(Transaction sql, long file, int part) => sql.Query(
        "SELECT bytes FROM _vendors_file_parts WHERE file_no = @p0 AND part = @p1", row => (byte[])row.GetValue(0), file, part)
        .FirstOrDefault() ?? throw new MirrorException($"The copy is damaged: part {part} of file {file} is missing.");

    public static void Add(Transaction sql, long table, StoredFile file) => sql.Execute(
        "INSERT INTO _vendors_files (file_no, table_no, record_id, column_id, file_key, name, content_type, length, position, "
        + "is_current, is_staged) VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, @p8, 0, 0)",
        file.Number,
        table,
        file.RecordId,
        file.ColumnId,
        file.Key,
        file.Name,
        file.ContentType,
        file.Length,
        file.Position);

    /// <summary>Says which files a record has now, in place of what this run said of it before.</summary>
    public static void Stage(Transaction sql, long table, string recordId, IEnumerable<StoredFile> files)
    {
        sql.Execute("UPDATE _vendors_files SET is_staged = 0 WHERE table_no = @p0 AND record_id = @p1 AND is_staged = 1", table, recordId);
        sql.ExecuteEach(
            "UPDATE _vendors_files SET is_staged = 1, position = @p1, name = @p2 WHERE file_no = @p0",
            files.Select(file => new object[] { file.Number, file.Position, file.Name }));
    }

    /// <summary>Makes the staged files current, and drops those that the staged rows no longer have.</summary>
    public static void Merge(Transaction sql, long table, string stage, IEnumerable<StoredColumn> columns)
    {
        foreach (StoredColumn column in columns.Where(column => column.HoldsFiles))
        {
            Drop(sql, $"column_id = @p1 AND is_staged = 0 AND record_id IN (SELECT record_id FROM {stage})", table, column.Id);
        }

        sql.Execute("UPDATE _vendors_files SET is_current = 1, is_staged = 0 WHERE table_no = @p0 AND is_staged = 1", table);
        Drop(sql, "is_current = 0", table);
    }

    public static void DropOrphans(Transaction sql, StoredTable table) =>
        Drop(sql, $"NOT EXISTS (SELECT 1 FROM {table.Quoted} AS kept WHERE kept.record_id = _vendors_files.record_id)", table.Number);

    private static void Drop(Transaction sql, string condition, params object[] values)
    {
        string files = $"FROM _vendors_files WHERE table_no = @p0 AND {condition}";
        sql.Execute($"DELETE FROM _vendors_file_parts WHERE file_no IN (SELECT file_no {files})", values);
        sql.Execute($"DELETE {files}", values);
    }

    private static StoredFile Read(System.Data.Common.DbDataReader row) =>
        new(row.GetInt64(0), row.GetString(1), row.GetString(2), row.GetString(3), row.GetString(4))
        {
            ContentType = row.TextAt(5),
            Length = row.NumberAt(6),
            Position = row.GetInt32(7),
        };
}
