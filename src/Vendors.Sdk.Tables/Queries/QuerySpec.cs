using System.Collections.Immutable;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>What a query builder has been told.</summary>
internal sealed record QuerySpec(TableTarget Target)
{
    public ImmutableList<TableColumnRef> Select { get; init; } = [];

    public TableFilter? Filter { get; init; }

    public ImmutableList<(TableColumnRef Column, bool IsDescending)> Sort { get; init; } = [];

    /// <summary>The records to read; null to search.</summary>
    public ImmutableList<RecordId>? Ids { get; init; }

    public long? Limit { get; init; }

    public int? PageSize { get; init; }

    /// <summary>The sync that this query serves.</summary>
    public SyncRun? Sync { get; init; }

    /// <summary>Whether the vendor must not see the filter, as when records that have left it are wanted too.</summary>
    public bool TestsOnArrival { get; init; }

    public IEnumerable<TableColumnRef> NamedColumns => [.. Select, .. Sort.Select(key => key.Column), .. Filter?.Columns ?? []];

    /// <summary>The same records, in any order and with no cells.</summary>
    public QuerySpec IdsOnly() => this with { Select = [TableColumnRef.RecordId], Sort = [] };
}
