namespace Vendors.Sdk.Tables;

/// <summary>What one vendor's tables can do. Whatever is not said here works on all of them.</summary>
public sealed record TableCapabilities
{
    /// <summary>Whether the tables can be listed, and so be found by name.</summary>
    public bool ListsTables { get; init; } = true;

    /// <summary>The most rows that one request writes.</summary>
    public int MaxRowsPerWrite { get; init; } = 1;

    /// <summary>The most records that one request reads by id.</summary>
    public int MaxIdsPerRead { get; init; } = 1;

    /// <summary>The most conditions in one filter. Those beyond it are tested as the rows arrive.</summary>
    public int MaxConditions { get; init; } = 100;

    /// <summary>Whether <see cref="TableFilter.Raw"/> can be used.</summary>
    public bool TakesRawFilters { get; init; }

    /// <summary>On how many columns the vendor can merge rows itself. Beyond that, an upsert looks its records up first.</summary>
    public int MaxMergeColumns { get; init; }

    /// <summary>Whether a query can give its changes since a checkpoint.</summary>
    public bool ReportsChanges { get; init; }

    /// <summary>Whether those changes include deletions. If not, a sync finds them by comparing ids.</summary>
    public bool ReportsDeletes { get; init; }

    /// <summary>Whether a table's description says which columns point to other tables. If not, they look like any other.</summary>
    public bool DescribesLinks { get; init; } = true;

    /// <summary>Whether files can be downloaded and uploaded.</summary>
    public bool HasFiles { get; init; }

    /// <summary>Whether tables and columns can be created.</summary>
    public bool CreatesTables { get; init; }

    /// <summary>The vendor's options for queries, writes and deletes.</summary>
    public IReadOnlyList<TableOption> Options { get; init; } = [];
}
