using System.Data.Common;
using System.Globalization;

namespace Vendors.Sdk.Mirror;

/// <summary>Runs statements in one transaction, which begins with the first. Values are bound in order, as @p0, @p1 and so on.</summary>
internal sealed class Transaction(DbConnection connection, SqlDialect dialect) : IDisposable
{
    private DbTransaction? _transaction;

    public SqlDialect Dialect => dialect;

    public int Execute(string statement, params object?[] values)
    {
        using DbCommand command = Create(statement, values);
        return command.ExecuteNonQuery();
    }

    public void ExecuteEach(string statement, IEnumerable<object?[]> rows)
    {
        DbCommand? command = null;
        try
        {
            foreach (object?[] row in rows)
            {
                command ??= Create(statement, row);
                for (int at = 0; at < row.Length; at++)
                {
                    command.Parameters[at].Value = row[at] ?? DBNull.Value;
                }

                command.ExecuteNonQuery();
            }
        }
        finally
        {
            command?.Dispose();
        }
    }

    public List<T> Query<T>(string statement, Func<DbDataReader, T> read, params object?[] values)
    {
        using DbCommand command = Create(statement, values);
        using DbDataReader reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    public List<string> Texts(string statement, params object?[] values) => Query(statement, reader => reader.GetString(0), values);

    public string? Text(string statement, params object?[] values) =>
        Query(statement, reader => reader.TextAt(0), values).FirstOrDefault();

    /// <summary>The first cell as a number, or 0 when there is none.</summary>
    public long Number(string statement, params object?[] values) =>
        Query(statement, reader => reader.NumberAt(0), values).FirstOrDefault() ?? 0;

    public HashSet<string> Names() => new(Texts(dialect.NamesQuery), StringComparer.Ordinal);

    public string[] ColumnsOf(string table)
    {
        using DbCommand command = Create($"SELECT * FROM {table} WHERE 1 = 0", []);
        using DbDataReader reader = command.ExecuteReader();
        return [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
    }

    public void Commit() => _transaction?.Commit();

    public void Dispose() => _transaction?.Dispose();

    private DbCommand Create(string statement, object?[] values)
    {
        _transaction ??= connection.BeginTransaction();
        DbCommand command = connection.CreateCommand();
        command.Transaction = _transaction;
        command.CommandText = statement;

        // Merging a large table takes longer than a driver waits by default.
        command.CommandTimeout = (int)TimeSpan.FromMinutes(30).TotalSeconds;
        foreach ((int number, object? value) in values.Index())
        {
            DbParameter parameter = command.CreateParameter();
            parameter.ParameterName = $"@p{number}";
            parameter.Value = value ?? DBNull.Value;
            command.Parameters.Add(parameter);
        }

        return command;
    }
}

internal static class ReaderExtensions
{
    public static string? TextAt(this DbDataReader reader, int ordinal) => reader.IsDBNull(ordinal) ? null : reader.GetString(ordinal);

    public static long? NumberAt(this DbDataReader reader, int ordinal) =>
        reader.IsDBNull(ordinal) ? null : Convert.ToInt64(reader.GetValue(ordinal), CultureInfo.InvariantCulture);
}
