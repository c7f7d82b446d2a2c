using System.Collections.Immutable;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>What a query builder has been told.</summary>
internal sealed record QueryPlan(Catalog Catalog, TableInfo Table)
{
    public ImmutableList<QuickbaseFieldRef> Select { get; init; } = [];

    public QuickbaseFilter? Filter { get; init; }

    public ImmutableList<(QuickbaseFieldRef Field, bool Descending)> Sort { get; init; } = [];

    public ImmutableList<QuickbaseFieldRef> Group { get; init; } = [];

    public int? PageSize { get; init; }

    public bool InAppTimeZone { get; init; }

    public RequestOptions? Options { get; init; }

    /// <summary>The sync that this query serves, which takes the vendor's clock from each reply.</summary>
    public SyncRun? Sync { get; init; }
}

/// <summary>Says which type a query's rows become.</summary>
internal abstract class QueryShape<TRow>
{
    /// <summary>Creates the collector for one reply to a query that selected these fields.</summary>
    public abstract RowCollector<TRow> CreateCollector(TableInfo table, IReadOnlyList<FieldInfo> selected);
}

internal sealed class RecordShape : QueryShape<QuickbaseRecord>
{
    public static readonly RecordShape Instance = new();

    public override RowCollector<QuickbaseRecord> CreateCollector(TableInfo table, IReadOnlyList<FieldInfo> selected) =>
        new RecordCollector(table);
}
