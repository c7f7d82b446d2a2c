namespace Vendors.Sdk.TeamDesk;

public partial class DatabaseService
{
    /// <summary>Reads the database and its list of tables. An unchanged one costs a 304.</summary>
    /// <remarks><c>GET describe.json</c></remarks>
    public virtual Task<TeamDeskDatabase> DescribeAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Client.Catalog.ReadDatabaseAsync(options, cancellationToken);
}

public partial class TableService
{
    /// <summary>Reads a table's key, columns and views. An unchanged table costs a 304.</summary>
    /// <remarks><c>GET {table}/describe.json</c></remarks>
    public virtual Task<TeamDeskTableDescription> DescribeAsync(
        string table, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Client.Catalog.ReadTableAsync(Client.Catalog.Table(table), options, cancellationToken);
}

public sealed partial record TeamDeskColumnDescription
{
    /// <summary>Whether each record must have a value.</summary>
    public bool IsRequired => Flags.Has(DataOptions, "Required");

    /// <summary>Whether no two records may share a value, so that a write can merge on it.</summary>
    public bool IsUnique => Flags.Has(DataOptions, "Unique");

    /// <summary>Whether a write can set it. Formulas, lookups, summaries and autonumbers cannot be set.</summary>
    public bool IsWritable => ReadOnly != true && Type != TeamDeskColumnType.Autonumber
        && (Kind is null || Kind == TeamDeskColumnKind.Updatable || Kind == TeamDeskColumnKind.Key
            || Kind == TeamDeskColumnKind.RecordOwner);
}

/// <summary>TeamDesk sends a set of flags as one string, joined by commas.</summary>
internal static class Flags
{
    public static bool Has(string? flags, string flag) =>
        (flags ?? "").Split(',', StringSplitOptions.TrimEntries).Contains(flag, StringComparer.OrdinalIgnoreCase);
}
