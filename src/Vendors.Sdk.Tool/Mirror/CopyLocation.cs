using System.CommandLine;
using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;
using Vendors.Sdk.Mirror;

namespace Vendors.Sdk.Tool;

/// <summary>Where a command's copy is: in a SQLite file, or with <c>--postgres</c> in the database that a variable names.</summary>
internal sealed class CopyLocation(Terminal terminal)
{
    private const string Variable = "VENDORS_POSTGRES";

    public Option<bool> Postgres { get; } = new("--postgres")
    {
        Description = $"The copy is in PostgreSQL, at the connection string in {Variable}.",
    };

    public async Task<int> UseAsync(ParseResult parsed, string? path, bool mayCreate, Func<SqlMirror, Task<int>> use)
    {
        bool isPostgres = parsed.GetValue(Postgres);
        if (isPostgres == !string.IsNullOrWhiteSpace(path))
        {
            string file = mayCreate ? "-o FILE" : "the copy's file";
            throw new ToolException($"Give either {file} or --postgres{(isPostgres ? ", not both" : "")}.");
        }

        await using DbConnection connection = isPostgres ? OpenPostgres() : OpenSqlite(path!, mayCreate);
        try
        {
            return await use(isPostgres ? SqlMirror.OnPostgres(connection) : SqlMirror.OnSqlite(connection));
        }
        catch (DbException error)
        {
            throw new ToolException($"{(isPostgres ? "PostgreSQL" : path)}: {error.Message}", error);
        }
    }

    private static SqliteConnection OpenSqlite(string path, bool mayCreate)
    {
        if (!mayCreate && !File.Exists(path))
        {
            throw new ToolException($"There is no file '{path}'.");
        }

        // As a whole path, a name such as ":memory:" is a file like any other.
        var settings = new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(path), Pooling = false };
        return new SqliteConnection(settings.ConnectionString);
    }

    private NpgsqlConnection OpenPostgres()
    {
        const string Example = "Host=db.example.com;Database=backup;Username=me;Password=...";
        if (terminal.Variables.GetValueOrDefault(Variable) is not { Length: > 0 } text)
        {
            throw new ToolException($"--postgres needs {Variable}, such as '{Example}'.");
        }

        try
        {
            var settings = new NpgsqlConnectionStringBuilder(text) { Pooling = false };
            return settings.Host is not null
                ? new NpgsqlConnection(settings.ConnectionString)
                : throw new ToolException($"{Variable} names no host. It must look like '{Example}'.");
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            // The driver's own message can quote the password.
            throw new ToolException($"{Variable} cannot be read. It must look like '{Example}'.");
        }
    }
}
