using System.Data.Common;
using System.Globalization;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Mirror;

internal sealed class SqliteDialect : SqlDialect
{
    private static readonly object True = 1L;
    private static readonly object False = 0L;

    // Each is exact as a double.
    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public override string BytesType => "BLOB";

    public override string NamesQuery => "SELECT name FROM sqlite_master";

    public override string TypeOf(SqlType type) => type switch
    {
        SqlType.Number or SqlType.Duration => "DECIMAL",
        SqlType.Boolean => "BOOLEAN",
        SqlType.Date => "DATE",
        SqlType.Time => "TIME",
        SqlType.Timestamp => "TIMESTAMP",
        SqlType.LocalDateTime => "DATETIME",
        _ => "TEXT",
    };

    public override object ToParameter(object value, out bool isExact)
    {
        isExact = true;
        return value switch
        {
            string or double => value,
            decimal number => ToNumber(number),
            bool flag => flag ? True : False,
            TimeSpan span => ToNumber(Cells.SecondsOf(span)),
            _ => Cells.Format(value),
        };
    }

    public override string Select(string column, SqlType type) => column;

    public override string ReadText(DbDataReader reader, int ordinal) => reader.GetValue(ordinal) switch
    {
        byte[] digits => Encoding.UTF8.GetString(digits),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    public override void Upsert(Transaction sql, string table, IReadOnlyList<StoredColumn> columns, IReadOnlyCollection<object?[]> rows)
    {
        string values = string.Join(", ", Enumerable.Range(0, columns.Count + 1).Select(number => $"@p{number}"));
        sql.ExecuteEach($"INSERT OR REPLACE INTO {table} ({ColumnList(columns)}) VALUES ({values})", rows);
    }

    // SQLite's own locks last one transaction, and a run is many. The system frees this one when its process dies.
    public override Action<Transaction>? TryLock(Transaction sql)
    {
        if (sql.Text("SELECT file FROM pragma_database_list WHERE name = 'main'") is not { Length: > 0 } path)
        {
            return _ => { };
        }

        string lockPath = $"{path}.lock";
        try
        {
            var held = new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
            return _ => held.Dispose();
        }
        catch (IOException) when (File.Exists(lockPath))
        {
            return null;
        }
    }

    // SQLite has no decimal type, and would turn text in a numeric column into the nearest double. It leaves bytes alone.
    private static object ToNumber(decimal number)
    {
        if (decimal.IsInteger(number) && number is >= long.MinValue and <= long.MaxValue)
        {
            return (long)number;
        }

        Span<int> bits = stackalloc int[4];
        decimal.GetBits(number, bits);
        ulong digits = ((ulong)(uint)bits[1] << 32) | (uint)bits[0];
        if (bits[2] == 0 && digits < 1_000_000_000_000_000 && number.Scale < PowersOfTen.Length)
        {
            // Fifteen digits always survive, and one division of exact doubles gives the nearest.
            return Math.Sign(number) * (digits / PowersOfTen[number.Scale]);
        }

        string text = Cells.Format(number);
        bool fitsDouble = !decimal.IsInteger(number) && ValueRules.SurvivesDouble(number);
        return fitsDouble ? double.Parse(text, CultureInfo.InvariantCulture) : Encoding.UTF8.GetBytes(text);
    }
}
