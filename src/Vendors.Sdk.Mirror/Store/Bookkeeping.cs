using System.Globalization;

namespace Vendors.Sdk.Mirror;

/// <summary>A table as the copy remembers it.</summary>
internal sealed record StoredTable(long Number, string Id, string Name, string SqlName, IReadOnlyList<StoredColumn> Columns)
{
    public string? Checkpoint { get; init; }

    /// <summary>A hash of the vendor's description, which tells when its links must be read again.</summary>
    public string? Structure { get; init; }

    public DateTimeOffset UpdatedAt { get; init; }

    /// <summary>Whether the vendor no longer has it, and the user has agreed.</summary>
    public bool IsRemoved { get; init; }

    public string Quoted => SqlNames.Quote(SqlName);

    public IEnumerable<StoredColumn> LiveColumns => Columns.Where(column => !column.IsRemoved);
}

/// <summary>Our own tables in a copy. <c>docs/mirror.md</c> describes them; a change to one needs a new format.</summary>
internal static class Bookkeeping
{
    public const string Format = "1";

    private const string Settings = "_vendors_mirror";

    /// <summary>Whether the database holds a copy.</summary>
    /// <exception cref="MirrorException">It holds one of a later format.</exception>
    public static bool Exists(Transaction sql)
    {
        if (!sql.Names().Contains(Settings))
        {
            return false;
        }

        string? format = Get(sql, "format");
        return format == Format
            ? true
            : throw new MirrorException($"The copy has format {format}, and this release reads format {Format}. Upgrade it.");
    }

    public static void Require(Transaction sql)
    {
        if (!Exists(sql))
        {
            throw new MirrorException("This database holds no copy. Mirror something into it first.");
        }
    }

    /// <summary>Makes the database a copy of this source, unless it is one already.</summary>
    /// <exception cref="MirrorException">It is a copy of something else.</exception>
    public static void Claim(Transaction sql, string vendor, string scope)
    {
        if (!Exists(sql))
        {
            Create(sql);
        }

        (string? oldVendor, string? oldScope) = (Get(sql, "vendor"), Get(sql, "scope"));
        bool isOther = oldVendor != vendor || oldScope != scope;
        if (isOther && sql.Number("SELECT count(*) FROM _vendors_tables") > 0)
        {
            throw new MirrorException(
                $"This is a copy of {Describe(oldVendor, oldScope)}, not of {Describe(vendor, scope)}. Give each its own file or schema.");
        }

        if (isOther)
        {
            // A first run that copied nothing may have been a mistyped one.
            sql.Execute($"DELETE FROM {Settings} WHERE name <> 'format'");
            FileStore.Clear(sql);
            Set(sql, "vendor", vendor);
            Set(sql, "scope", scope);
        }
    }

    public static string Describe(string? vendor, string? scope) => string.IsNullOrEmpty(scope) ? $"{vendor}" : $"{vendor} '{scope}'";

    public static string? Get(Transaction sql, string name) => sql.Text($"SELECT value FROM {Settings} WHERE name = @p0", name);

    public static void Set(Transaction sql, string name, string value) => sql.Execute(
        $"INSERT INTO {Settings} (name, value) VALUES (@p0, @p1) ON CONFLICT (name) DO UPDATE SET value = excluded.value", name, value);

    /// <summary>
    /// A table's number, which it keeps even if its first run is cut short, so that the files fetched so far stay its own.
    /// </summary>
    public static long NumberOf(Transaction sql, string tableId)
    {
        string name = $"table:{tableId}";
        if (Get(sql, name) is { } known)
        {
            return long.Parse(known, CultureInfo.InvariantCulture);
        }

        long number = sql.Number($"SELECT count(*) FROM {Settings} WHERE name LIKE 'table:%'") + 1;
        Set(sql, name, number.ToString(CultureInfo.InvariantCulture));
        return number;
    }

    public static List<StoredTable> ReadTables(Transaction sql) => sql.Query(
        "SELECT table_no, table_id, name, sql_name, columns, checkpoint, structure, updated_at, is_removed "
        + "FROM _vendors_tables ORDER BY table_no",
        row => new StoredTable(row.GetInt64(0), row.GetString(1), row.GetString(2), row.GetString(3), StoredColumn.Parse(row.GetString(4)))
        {
            Checkpoint = row.TextAt(5),
            Structure = row.TextAt(6),
            UpdatedAt = DateTimeOffset.Parse(row.GetString(7), CultureInfo.InvariantCulture),
            IsRemoved = row.NumberAt(8) == 1,
        });

    public static void Save(Transaction sql, StoredTable table)
    {
        sql.Execute("DELETE FROM _vendors_tables WHERE table_no = @p0", table.Number);
        sql.Execute(
            "INSERT INTO _vendors_tables (table_no, table_id, name, sql_name, columns, checkpoint, structure, updated_at, is_removed) "
            + "VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, @p8)",
            table.Number,
            table.Id,
            Cells.WithoutNul(table.Name),
            table.SqlName,
            StoredColumn.ToJson(table.Columns),
            table.Checkpoint,
            table.Structure,
            Cells.Format(table.UpdatedAt),
            table.IsRemoved ? 1 : 0);
    }

    private static void Create(Transaction sql)
    {
        sql.Execute($"CREATE TABLE {Settings} (name text PRIMARY KEY, value text NOT NULL)");
        sql.Execute("""
            CREATE TABLE _vendors_tables (
              table_no bigint PRIMARY KEY, table_id text NOT NULL, name text NOT NULL, sql_name text NOT NULL, columns text NOT NULL,
              checkpoint text, structure text, updated_at text NOT NULL, is_removed integer NOT NULL)
            """);
        OddCells.Create(sql);
        FileStore.Create(sql);
        Journal.Create(sql);
        Set(sql, "format", Format);
    }
}
