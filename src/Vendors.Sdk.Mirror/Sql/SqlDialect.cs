using System.Data.Common;

namespace Vendors.Sdk.Mirror;

/// <summary>What differs between the databases that can hold a copy.</summary>
internal abstract class SqlDialect
{
    public abstract string BytesType { get; }

    /// <summary>A query for every name that a new table could clash with.</summary>
    public abstract string NamesQuery { get; }

    public abstract string TypeOf(SqlType type);

    /// <summary>The parameter for a value that <see cref="Cells"/> has prepared. It is the nearest one where none is exact.</summary>
    public abstract object ToParameter(object value, out bool isExact);

    /// <summary>What to select so that <see cref="ReadText"/> can read a column.</summary>
    public abstract string Select(string column, SqlType type);

    /// <summary>A cell that is not null, as invariant text. A duration is in seconds.</summary>
    public abstract string ReadText(DbDataReader reader, int ordinal);

    /// <summary>Adds or replaces rows, each of which is its record's id and then its cells. No id comes twice.</summary>
    public abstract void Upsert(Transaction sql, string table, IReadOnlyList<StoredColumn> columns, IReadOnlyCollection<object?[]> rows);

    /// <summary>Keeps other runs out until the action is called, or this process ends. Null if another has the copy.</summary>
    public abstract Action<Transaction>? TryLock(Transaction sql);

    public static string ColumnList(IEnumerable<StoredColumn> columns) =>
        string.Join(", ", columns.Select(column => SqlNames.Quote(column.SqlName)).Prepend(SqlNames.RecordId));

    public static string OnConflict(IReadOnlyList<StoredColumn> columns)
    {
        IEnumerable<string> names = columns.Select(column => SqlNames.Quote(column.SqlName));
        string assignments = string.Join(", ", names.Select(name => $"{name} = excluded.{name}"));
        string action = columns.Count == 0 ? "NOTHING" : $"UPDATE SET {assignments}";
        return $"ON CONFLICT ({SqlNames.RecordId}) DO {action}";
    }
}
