using System.Data.Common;

namespace Vendors.Sdk.Mirror;

/// <summary>Values travel as text and are cast by the server, so that no setting of the driver or the session can change them.</summary>
internal sealed class PostgresDialect : SqlDialect
{
    private const string LockKey = "hashtext('Vendors.Sdk.Mirror'), hashtext(current_schema())";
    private const string DateAndTime = "YYYY-MM-DD\"T\"HH24:MI:SS.US";

    public override string BytesType => "bytea";

    public override string NamesQuery =>
        "SELECT relname::text FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = current_schema()";

    public override string TypeOf(SqlType type) => type switch
    {
        SqlType.Number => "numeric",
        SqlType.Boolean => "boolean",
        SqlType.Date => "date",
        SqlType.Time => "time",
        SqlType.Timestamp => "timestamptz",
        SqlType.LocalDateTime => "timestamp",
        SqlType.Duration => "interval",
        SqlType.Json => "jsonb",
        _ => "text",
    };

    // PostgreSQL keeps microseconds, and no NUL in text.
    public override object ToParameter(object value, out bool isExact)
    {
        long ticks = value switch
        {
            TimeOnly time => time.Ticks,
            DateTime local => local.Ticks,
            DateTimeOffset instant => instant.Ticks,
            TimeSpan span => span.Ticks,
            _ => 0,
        };
        string text = value is TimeSpan duration ? $"{Cells.Format(Cells.SecondsOf(duration))} seconds" : Cells.Format(value);
        string kept = value is JsonText
            ? text.Replace("\\u0000", "\\uFFFD", StringComparison.Ordinal)
            : text.Replace('\0', '\uFFFD');
        isExact = ticks % TimeSpan.TicksPerMicrosecond == 0 && kept == text;
        return kept;
    }

    public override string Select(string column, SqlType type) => type switch
    {
        SqlType.Date => $"to_char({column}::timestamp, 'YYYY-MM-DD')",
        SqlType.Timestamp => $"to_char({column} AT TIME ZONE 'UTC', '{DateAndTime}\"Z\"')",
        SqlType.LocalDateTime => $"to_char({column}, '{DateAndTime}')",
        SqlType.Duration => $"extract(epoch FROM {column})::text",
        _ => $"{column}::text",
    };

    public override string ReadText(DbDataReader reader, int ordinal) => reader.GetString(ordinal);

    // One statement for the batch, with an array for each column.
    public override void Upsert(Transaction sql, string table, IReadOnlyList<StoredColumn> columns, IReadOnlyCollection<object?[]> rows)
    {
        int[] numbers = [.. Enumerable.Range(0, columns.Count + 1)];
        IEnumerable<string> casts = columns.Select((column, at) => $"c{at + 1}::{TypeOf(column.Type)}").Prepend("c0");
        string arrays = string.Join(", ", numbers.Select(number => $"unnest(@p{number}::text[])"));
        string names = string.Join(", ", numbers.Select(number => $"c{number}"));
        sql.Execute(
            $"INSERT INTO {table} ({ColumnList(columns)}) SELECT {string.Join(", ", casts)} "
            + $"FROM ROWS FROM ({arrays}) AS batch({names}) {OnConflict(columns)}",
            [.. numbers.Select(number => (object)rows.Select(row => (string?)row[number]).ToArray())]);
    }

    public override Action<Transaction>? TryLock(Transaction sql)
    {
        if (sql.Text("SELECT current_schema()::text") is null)
        {
            throw new MirrorException("The connection's search path names no schema that exists. Create the schema first.");
        }

        return sql.Text($"SELECT pg_try_advisory_lock({LockKey})::text") == "true"
            ? last => last.Execute($"SELECT pg_advisory_unlock({LockKey})")
            : null;
    }
}
