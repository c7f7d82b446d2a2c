using Vendors.Sdk.Testing.TeamDesk;

namespace Vendors.Sdk.Testing;

/// <summary>A live view of one record of a <see cref="TeamDeskSandboxTable"/>.</summary>
public sealed class TeamDeskSandboxRecord
{
    private readonly TeamDeskSandboxTable _table;
    private Row _row;

    internal TeamDeskSandboxRecord(TeamDeskSandboxTable table, Row row) => (_table, _row) = (table, row);

    /// <summary>The internal row id.</summary>
    public long RowId => _row.Id;

    /// <summary>The value of the key column, as text.</summary>
    public string Key => _table.Sandbox.Locked(() => _table.KeyOf(Latest()));

    /// <summary>
    /// A cell: null, or a string, decimal, bool, DateOnly, TimeOnly, DateTimeOffset, TimeSpan or <see cref="TeamDeskSandboxFile"/>.
    /// A user is their address.
    /// </summary>
    public object? this[string column] => _table.Sandbox.Locked(() => _table.Column(column).Read(Latest()));

    /// <summary>A cell, cast to its type.</summary>
    public T? Get<T>(string column) => this[column] is { } value ? (T)value : default;

    private Row Latest()
    {
        while (_row.Next is { } next)
        {
            _row = next;
        }

        return _row;
    }
}

/// <summary>A file in an attachment column.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Content">Its bytes.</param>
/// <param name="ContentType">Its media type.</param>
public sealed record TeamDeskSandboxFile(string Name, ReadOnlyMemory<byte> Content, string ContentType = "application/octet-stream")
{
    /// <summary>Its revision, from 1, once it is stored.</summary>
    public int Revision { get; internal init; }

    internal string FileId { get; init; } = "";

    internal Caller? Author { get; init; }

    internal DateTimeOffset Created { get; init; }

    internal TeamDeskSandboxFile? Previous { get; init; }
}
