using System.Data;
using System.Data.Common;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Mirror;

/// <summary>
/// The caller's connection for the length of one run. Tables take turns on it in short transactions, none of which waits for a vendor.
/// </summary>
internal sealed class Database : IAsyncDisposable
{
    // A database's lock lets its own connection in twice.
    private static readonly ConditionalWeakTable<DbConnection, Database> InUse = [];

    private readonly SemaphoreSlim _turn = new(1, 1);
    private readonly DbConnection _connection;
    private Action<Transaction>? _unlock;
    private bool _closesConnection;

    private Database(DbConnection connection, SqlDialect dialect)
    {
        _connection = connection;
        Dialect = dialect;
    }

    public SqlDialect Dialect { get; }

    public static async Task<Database> OpenAsync(DbConnection connection, SqlDialect dialect, CancellationToken cancellationToken)
    {
        var database = new Database(connection, dialect);
        if (!InUse.TryAdd(connection, database))
        {
            throw Busy();
        }

        try
        {
            if (connection.State == ConnectionState.Closed)
            {
                await connection.OpenAsync(cancellationToken).ConfigureAwait(false);
                database._closesConnection = true;
            }

            return database;
        }
        catch
        {
            await database.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>Keeps every other run off the copy until this one ends.</summary>
    public Task LockAsync(CancellationToken cancellationToken) =>
        RunAsync(sql => _unlock = Dialect.TryLock(sql) ?? throw Busy(), cancellationToken);

    /// <summary>Runs work as one transaction. Once begun it is not cancelled, since SQLite's driver cannot be.</summary>
    public async Task<T> RunAsync<T>(Func<Transaction, T> work, CancellationToken cancellationToken)
    {
        await _turn.WaitAsync(cancellationToken).ConfigureAwait(false);
        return await Task.Run(() => RunInTurn(work), CancellationToken.None).ConfigureAwait(false);
    }

    public Task RunAsync(Action<Transaction> work, CancellationToken cancellationToken) => RunAsync(
        sql =>
        {
            work(sql);
            return true;
        },
        cancellationToken);

    public T Run<T>(Func<Transaction, T> work)
    {
        _turn.Wait();
        return RunInTurn(work);
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            if (_unlock is not null)
            {
                await RunAsync(_unlock, CancellationToken.None).ConfigureAwait(false);
            }
        }
        catch (Exception error) when (error is DbException or InvalidOperationException)
        {
            // A broken connection has lost its lock already, and the run's own error says more.
        }
        finally
        {
            if (_closesConnection)
            {
                await _connection.CloseAsync().ConfigureAwait(false);
            }

            InUse.Remove(_connection);
            _turn.Dispose();
        }
    }

    private static MirrorException Busy() => new("Another run is using this copy. Wait for it to end.");

    private T RunInTurn<T>(Func<Transaction, T> work)
    {
        try
        {
            using var sql = new Transaction(_connection, Dialect);
            T result = work(sql);
            sql.Commit();
            return result;
        }
        finally
        {
            _turn.Release();
        }
    }
}
