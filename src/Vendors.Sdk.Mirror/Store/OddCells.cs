namespace Vendors.Sdk.Mirror;

/// <summary>
/// Cells that their column's type cannot hold, such as a formula's error, kept whole as JSON. Like rows, they are staged first.
/// </summary>
internal static class OddCells
{
    public static void Create(Transaction sql) => sql.Execute("""
        CREATE TABLE _vendors_odd_cells (
          table_no bigint NOT NULL, is_staged integer NOT NULL, record_id text NOT NULL, column_id text NOT NULL, value text NOT NULL,
          PRIMARY KEY (table_no, is_staged, record_id, column_id))
        """);

    public static void ClearStaged(Transaction sql, long table) =>
        sql.Execute("DELETE FROM _vendors_odd_cells WHERE table_no = @p0 AND is_staged = 1", table);

    /// <summary>Forgets what was staged for records that have come again.</summary>
    public static void Unstage(Transaction sql, long table, IEnumerable<string> recordIds) => sql.ExecuteEach(
        "DELETE FROM _vendors_odd_cells WHERE table_no = @p0 AND is_staged = 1 AND record_id = @p1",
        recordIds.Select(id => new object[] { table, id }));

    public static void Stage(Transaction sql, long table, IEnumerable<(string RecordId, string ColumnId, string Json)> cells) =>
        sql.ExecuteEach(
            "INSERT INTO _vendors_odd_cells (table_no, is_staged, record_id, column_id, value) VALUES (@p0, 1, @p1, @p2, @p3)",
            cells.Select(cell => new object[] { table, cell.RecordId, cell.ColumnId, cell.Json }));

    /// <summary>Puts the staged cells in the place of those that the staged rows had.</summary>
    public static void Merge(Transaction sql, long table, string stage, IEnumerable<StoredColumn> columns)
    {
        HashSet<string> withOddCells = [.. sql.Texts("SELECT DISTINCT column_id FROM _vendors_odd_cells WHERE table_no = @p0", table)];
        sql.ExecuteEach(
            "DELETE FROM _vendors_odd_cells WHERE table_no = @p0 AND is_staged = 0 AND column_id = @p1 "
            + $"AND record_id IN (SELECT record_id FROM {stage})",
            columns.Where(column => withOddCells.Contains(column.Id)).Select(column => new object[] { table, column.Id }));
        sql.Execute("UPDATE _vendors_odd_cells SET is_staged = 0 WHERE table_no = @p0 AND is_staged = 1", table);
    }

    public static void DropOrphans(Transaction sql, StoredTable table) => sql.Execute(
        "DELETE FROM _vendors_odd_cells WHERE table_no = @p0 "
        + $"AND NOT EXISTS (SELECT 1 FROM {table.Quoted} AS kept WHERE kept.record_id = _vendors_odd_cells.record_id)",
        table.Number);

    public static bool Any(Transaction sql, long table) =>
        sql.Number("SELECT 1 FROM _vendors_odd_cells WHERE table_no = @p0 AND is_staged = 0 LIMIT 1", table) == 1;

    public static Dictionary<string, string> Of(Transaction sql, long table, string recordId) => sql.Query(
        "SELECT column_id, value FROM _vendors_odd_cells WHERE table_no = @p0 AND is_staged = 0 AND record_id = @p1",
        row => (row.GetString(0), row.GetString(1)),
        table,
        recordId).ToDictionary();
}
