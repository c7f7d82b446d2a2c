using System.Collections.Immutable;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>What a query builder has been told.</summary>
internal sealed record QueryPlan(TableTarget Target)
{
    public ImmutableList<TeamDeskColumnRef> Select { get; init; } = [];

    /// <summary>Whether the columns come from a mapped type, and not from the caller's <c>Select</c>.</summary>
    public bool IsMapped { get; init; }

    public TeamDeskFilter? Filter { get; init; }

    /// <summary>Whether a bound inside a second is rounded so that no other record matches, and not so that no match is lost.</summary>
    public bool NarrowsBounds { get; init; }

    public ImmutableList<(TeamDeskColumnRef Column, bool Descending)> Sort { get; init; } = [];

    public string? View { get; init; }

    /// <summary>The records to retrieve, or null to select.</summary>
    public ImmutableList<TeamDeskRowRef>? Rows { get; init; }

    public int PageSize { get; init; } = Urls.MaxRows;

    /// <summary>The sync that this query serves, which takes the vendor's clock from each reply.</summary>
    public SyncRun? Sync { get; init; }

    /// <summary>Refuses what TeamDesk would ignore.</summary>
    public QueryPlan Checked() =>
        View is not null && (!Sort.IsEmpty || (!Select.IsEmpty && !IsMapped))
            ? throw new ArgumentException("A view has its own columns and order, so it cannot go with Select or SortBy.")
        : Rows is not null && (View is not null || Filter is not null || !Sort.IsEmpty)
            ? throw new ArgumentException("Ids and Keys name the records outright, so they cannot go with View, Where or SortBy.")
        : Rows is [var first, ..] && first.Parameter != Rows[^1].Parameter
            ? throw new ArgumentException("Name the records by Ids or by Keys, not both.")
        : this;
}
