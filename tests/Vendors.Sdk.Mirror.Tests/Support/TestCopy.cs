using System.Data.Common;
using System.Globalization;
using System.Text;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Vendors.Sdk.Mirror.Tests;

/// <summary>An empty SQLite file or PostgreSQL schema, and plain SQL to look into it as a user would.</summary>
public sealed class TestCopy : IDisposable
{
    private readonly DirectoryInfo _folder;
    private readonly string _connectionString;

    public TestCopy(PostgresServer server)
    {
        if (server is null)
        {
            _folder = Directory.CreateTempSubdirectory("mirror");
            _connectionString = $"Data Source={Path.Combine(_folder.FullName, "copy.db")};Pooling=false";
            Connection = Open();
            return;
        }

        string schema = $"s{Guid.NewGuid():N}";
        _connectionString = $"{server.ConnectionString};Search Path={schema}";
        Connection = Open();
        Execute($"CREATE SCHEMA {schema}");
    }

    public bool IsPostgres => _folder is null;

    public DbConnection Connection { get; }

    public SqlMirror Mirror => On(Connection);

    public DbConnection Open()
    {
        DbConnection connection = IsPostgres ? new NpgsqlConnection(_connectionString) : new SqliteConnection(_connectionString);
        connection.Open();
        using DbCommand command = connection.CreateCommand();
        command.CommandText = IsPostgres ? "SET DateStyle = 'German'" : "PRAGMA synchronous = OFF";
        command.ExecuteNonQuery();
        return connection;
    }

    public SqlMirror On(DbConnection connection) => IsPostgres ? SqlMirror.OnPostgres(connection) : SqlMirror.OnSqlite(connection);

    public void Execute(string statement) => Query(statement);

    public List<string[]> Query(string statement)
    {
        using DbCommand command = Connection.CreateCommand();
        command.CommandText = statement;
        using DbDataReader reader = command.ExecuteReader();
        List<string[]> rows = [];
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(at => Show(reader.GetValue(at)))]);
        }

        return rows;
    }

    /// <summary>The rows in order of their text, with cells joined by a bar.</summary>
    public string[] Lines(string statement) => [.. Query(statement).Select(row => string.Join('|', row)).Order(StringComparer.Ordinal)];

    public string[] ColumnsOf(string table)
    {
        using DbCommand command = Connection.CreateCommand();
        command.CommandText = $"SELECT * FROM \"{table}\"";
        using DbDataReader reader = command.ExecuteReader();
        return [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
    }

    public void Dispose()
    {
        Connection.Dispose();
        _folder?.Delete(recursive: true);
    }

    internal static string Show(object value) => value switch
    {
        null or DBNull => "",
        bool flag => flag ? "1" : "0",
        byte[] bytes => Encoding.UTF8.GetString(bytes),
        decimal number => (number / 1.0000000000000000000000000000m).ToString(CultureInfo.InvariantCulture),
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
