using System.Data.Common;

namespace Vendors.Sdk.Mirror;

/// <summary>
/// A copy of one app, base or database in SQL. The connection stays yours: a closed one is opened for each call and closed again, and
/// nothing else may use it meanwhile.
/// </summary>
public class SqlMirror
{
    private readonly DbConnection? _connection;
    private readonly SqlDialect? _dialect;

    /// <summary>Creates a copy for mocking, which reaches no database.</summary>
    protected SqlMirror()
    {
    }

    private SqlMirror(DbConnection connection, SqlDialect dialect)
    {
        _connection = connection ?? throw new ArgumentNullException(nameof(connection));
        _dialect = dialect;
    }

    /// <summary>The copy in a SQLite file.</summary>
    public static SqlMirror OnSqlite(DbConnection connection) => new(connection, new SqliteDialect());

    /// <summary>The copy in a PostgreSQL schema: the first of the connection's search path.</summary>
    public static SqlMirror OnPostgres(DbConnection connection) => new(connection, new PostgresDialect());

    /// <summary>Brings the copy up to date. Each table changes in one step, so a run that is cut short leaves none half done.</summary>
    /// <exception cref="PartialFailureException">Some tables or files were not copied. It holds the <see cref="MirrorResult"/>.</exception>
    /// <exception cref="MirrorException">Another run has the copy, or it is a copy of something else.</exception>
    public virtual Task<MirrorResult> UpdateAsync(
        TableSet source, MirrorOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        return RunAsync(database => new MirrorRun(database, options ?? new()).CopyAsync(source, cancellationToken), cancellationToken);
    }

    /// <summary>Brings a copy of listings up to date, each as a table.</summary>
    /// <param name="source">A name for the account that they come from. The copy then refuses any other.</param>
    /// <param name="listings">The listings.</param>
    /// <param name="options">How to go about it.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="PartialFailureException">Some listings were not copied. It holds the <see cref="MirrorResult"/>.</exception>
    /// <exception cref="MirrorException">Another run has the copy, or it is a copy of something else.</exception>
    public virtual Task<MirrorResult> UpdateAsync(
        string source, IEnumerable<MirrorListing> listings, MirrorOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(source);
        ArgumentNullException.ThrowIfNull(listings);
        return RunAsync(
            database => new MirrorRun(database, options ?? new()).CopyAsync(source, [.. listings], cancellationToken), cancellationToken);
    }

    /// <summary>Says what the copy holds, and of when.</summary>
    /// <exception cref="MirrorException">The database holds no copy.</exception>
    public virtual async Task<MirrorDescription> DescribeAsync(CancellationToken cancellationToken = default)
    {
        Database database = await OpenAsync(cancellationToken).ConfigureAwait(false);
        await using (database.ConfigureAwait(false))
        {
            return await database.RunAsync(MirrorDescription.Read, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Says what <see cref="RestoreAsync"/> would add, and what it could not put back. It only reads.</summary>
    /// <exception cref="MirrorException">The database holds no copy, or another run has it.</exception>
    public virtual Task<RestorePlan> PlanRestoreAsync(
        TableSet target, RestoreOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(target);
        return RunAsync(database => new RestoreRun(database, target, options ?? new()).PlanAsync(cancellationToken), cancellationToken);
    }

    /// <summary>
    /// Adds the copy's rows to the tables of the same names, with their links and files. The copy notes each step, so calling it again
    /// goes on where it stopped, and doubles nothing.
    /// </summary>
    /// <exception cref="PartialFailureException">
    /// Some rows or files were refused or are in doubt. It holds the <see cref="RestoreResult"/>.
    /// </exception>
    /// <exception cref="MirrorException">The database holds no copy, or another run has it.</exception>
    public virtual Task<RestoreResult> RestoreAsync(
        TableSet target, RestoreOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(target);
        return RunAsync(database => new RestoreRun(database, target, options ?? new()).RunAsync(cancellationToken), cancellationToken);
    }

    private Task<Database> OpenAsync(CancellationToken cancellationToken) => _connection is null
        ? throw new InvalidOperationException("This copy was created for mocking; override the member that was called.")
        : Database.OpenAsync(_connection, _dialect!, cancellationToken);

    private async Task<T> RunAsync<T>(Func<Database, Task<T>> run, CancellationToken cancellationToken)
    {
        Database database = await OpenAsync(cancellationToken).ConfigureAwait(false);
        await using (database.ConfigureAwait(false))
        {
            await database.LockAsync(cancellationToken).ConfigureAwait(false);
            return await run(database).ConfigureAwait(false);
        }
    }
}
