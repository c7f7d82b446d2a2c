namespace Vendors.Sdk.Mirror;

/// <summary>What a copy holds.</summary>
public sealed record MirrorDescription
{
    /// <summary>The vendor that it was read from, or the name given to a set of listings.</summary>
    public required string Vendor { get; init; }

    /// <summary>The <see cref="TableSet.Scope"/> that it was read from; empty for listings.</summary>
    public string Scope { get; init; } = "";

    /// <summary>What <see cref="TableSet.ReadDefinitionAsync"/> gave, from which the vendor's package can build the tables anew.</summary>
    public string? Definition { get; init; }

    /// <summary>Its tables, in the order in which they were first copied.</summary>
    public IReadOnlyList<MirrorTable> Tables { get; init; } = [];

    /// <summary>The <see cref="TableSet.Scope"/> of each place that a restore has begun to fill.</summary>
    public IReadOnlyList<string> RestoredScopes { get; init; } = [];

    internal static MirrorDescription Read(Transaction sql)
    {
        Bookkeeping.Require(sql);
        return new MirrorDescription
        {
            Vendor = Bookkeeping.Get(sql, "vendor") ?? "",
            Scope = Bookkeeping.Get(sql, "scope") ?? "",
            Definition = Bookkeeping.Get(sql, "definition"),
            Tables = [.. Bookkeeping.ReadTables(sql).Where(table => !table.IsRemoved).Select(table => Describe(sql, table))],
            RestoredScopes = Journal.Scopes(sql),
        };
    }

    private static MirrorTable Describe(Transaction sql, StoredTable table) => new()
    {
        Name = table.Name,
        SqlName = table.SqlName,
        UpdatedAt = table.UpdatedAt,
        RowCount = sql.Number($"SELECT count(*) FROM {table.Quoted}"),
        FileCount = FileStore.Count(sql, table.Number, areFetched: true),
        Columns = [.. table.LiveColumns.Select(column => new TableColumn(column.Id, column.Name, column.Kind)
        {
            Aliases = [column.SqlName],
            VendorType = column.VendorType,
            IsReadOnly = column.IsReadOnly,
            IsComputed = column.IsComputed,
            IsKey = column.IsKey,
            IsRecordId = column.IsRecordId,
            LinkedTableId = column.LinkedTableId,
            PartOf = column.PartOf,
            RawJson = column.Description ?? default,
        })],
    };
}

/// <summary>One table of a copy.</summary>
public sealed record MirrorTable
{
    /// <summary>The vendor's name for it.</summary>
    public required string Name { get; init; }

    /// <summary>Its name in SQL.</summary>
    public required string SqlName { get; init; }

    /// <summary>When a run last brought it up to date.</summary>
    public DateTimeOffset UpdatedAt { get; init; }

    /// <summary>How many rows the copy has of it.</summary>
    public long RowCount { get; init; }

    /// <summary>How many of its attachments the copy has.</summary>
    public long FileCount { get; init; }

    /// <summary>The fields that it had then. Each one's only alias is its name in SQL.</summary>
    public IReadOnlyList<TableColumn> Columns { get; init; } = [];
}
