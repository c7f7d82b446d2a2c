using System.Data;
using System.Data.Common;

namespace Vendors.Sdk.Mirror.Tests;

internal sealed class KilledException : Exception;

/// <summary>Stands for a process that is killed: from that moment nothing more reaches the database, not even a last note.</summary>
internal sealed class MortalConnection(DbConnection inner) : DbConnection
{
    public int StatementsLeft { get; set; } = int.MaxValue;

    public override string ConnectionString
    {
        get => inner.ConnectionString;
        set => throw new NotSupportedException();
    }

    public override string Database => inner.Database;

    public override string DataSource => inner.DataSource;

    public override string ServerVersion => inner.ServerVersion;

    public override ConnectionState State => inner.State;

    public override void ChangeDatabase(string databaseName) => throw new NotSupportedException();

    public override void Close() => throw new NotSupportedException();

    public override void Open() => throw new NotSupportedException();

    protected override DbTransaction BeginDbTransaction(IsolationLevel isolationLevel) => inner.BeginTransaction();

    protected override DbCommand CreateDbCommand()
    {
        StatementsLeft--;
        return StatementsLeft >= 0 ? inner.CreateCommand() : throw new KilledException();
    }
}
