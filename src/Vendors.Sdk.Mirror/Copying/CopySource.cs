using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk.Mirror;

/// <summary>A row's values in the order of its source's columns, or with none, word that it is gone.</summary>
internal readonly record struct SourceRow(string Id, object?[]? Values);

/// <summary>One table or listing, for one run.</summary>
internal abstract class CopySource(string id, string name, IReadOnlyList<TableColumn> columns)
{
    public string Id => id;

    public string Name => name;

    public IReadOnlyList<StoredColumn> Columns { get; } = StoredColumn.From(columns);

    /// <summary>A hash that changes with the name or any column's description.</summary>
    public string Structure => field ??= Hash(name + StoredColumn.ToJson(Columns));

    /// <summary>Whether <see cref="ReadAsync"/> takes a checkpoint.</summary>
    public abstract bool FollowsChanges { get; }

    /// <summary>Where the next run starts, once <see cref="ReadAsync"/> has ended.</summary>
    public SyncCheckpoint? Checkpoint { get; protected set; }

    /// <summary>A way to read it that asks less of the vendor, for when this one is refused; else null.</summary>
    public virtual CopySource? Fallback => null;

    /// <summary>What the copy loses by being read this way; else null.</summary>
    public virtual string? Shortfall => null;

    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 16);

    /// <summary>The changes since a checkpoint, or with none, every row.</summary>
    public abstract IAsyncEnumerable<SourceRow> ReadAsync(
        SyncCheckpoint? since, IAsyncEnumerable<RecordId> knownIds, CancellationToken cancellationToken);
}
