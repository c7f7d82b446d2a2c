using System.Collections.Immutable;

namespace Vendors.Sdk.Mirror;

/// <summary>A listing that is no table, such as Rillet's invoices, laid out as one so that it can be copied.</summary>
public abstract class MirrorListing
{
    private protected MirrorListing(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
    }

    /// <summary>The name of its table in the copy.</summary>
    public string Name { get; }

    /// <summary>A listing that is read in full on every run.</summary>
    /// <param name="name">The name of its table.</param>
    /// <param name="read">Lists every row.</param>
    /// <param name="key">A row's unique id. Without one, a row is known by its values, and equal rows are all kept.</param>
    public static MirrorListing<T> FromRows<T>(string name, Func<CancellationToken, IAsyncEnumerable<T>> read, Func<T, string>? key = null)
    {
        ArgumentNullException.ThrowIfNull(read);
        return new(name, (_, token) => read(token), key, []);
    }

    /// <summary>A listing of which later runs read only the changes. A row that is gone leaves the copy in a full run.</summary>
    /// <param name="name">The name of its table.</param>
    /// <param name="sync">A client's <c>SyncAsync</c>.</param>
    /// <param name="key">A row's unique id.</param>
    public static MirrorListing<T> FromChanges<T>(
        string name, Func<SyncCheckpoint?, CancellationToken, ChangeFeed<T>> sync, Func<T, string> key)
    {
        ArgumentNullException.ThrowIfNull(sync);
        ArgumentNullException.ThrowIfNull(key);
        return new(name, sync, key, []) { FollowsChanges = true };
    }

    internal abstract CopySource ToSource();
}

/// <summary>A listing with the columns that it is to have. Each call returns a new one.</summary>
/// <typeparam name="T">The listing's model.</typeparam>
public sealed class MirrorListing<T> : MirrorListing
{
    internal MirrorListing(
        string name,
        Func<SyncCheckpoint?, CancellationToken, IAsyncEnumerable<T>> read,
        Func<T, string>? key,
        ImmutableList<(TableColumn Column, Func<T, object?> Read)> columns)
        : base(name)
    {
        Read = read;
        Key = key;
        Columns = columns;
    }

    internal Func<SyncCheckpoint?, CancellationToken, IAsyncEnumerable<T>> Read { get; }

    internal Func<T, string>? Key { get; }

    internal ImmutableList<(TableColumn Column, Func<T, object?> Read)> Columns { get; }

    internal bool FollowsChanges { get; init; }

    /// <summary>Adds a column, whose values are null or of the type that its kind names.</summary>
    /// <exception cref="ArgumentException">The name is taken, or the kind holds files or a sub-table.</exception>
    public MirrorListing<T> Column(string name, ColumnKind kind, Func<T, object?> read)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(read);
        if (Columns.Exists(known => known.Column.Id == name))
        {
            throw new ArgumentException($"The listing '{Name}' already has a column '{name}'.", nameof(name));
        }

        if (kind is ColumnKind.File or ColumnKind.FileList or ColumnKind.SubTable)
        {
            throw new ArgumentException($"A listing cannot have a column of kind {kind}.", nameof(kind));
        }

        return new(Name, Read, Key, Columns.Add((new TableColumn(name, name, kind), read))) { FollowsChanges = FollowsChanges };
    }

    internal override CopySource ToSource() => new ListingSource<T>(this);
}
