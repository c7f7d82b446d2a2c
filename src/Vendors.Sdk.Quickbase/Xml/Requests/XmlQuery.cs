using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace Vendors.Sdk.Quickbase;

/// <summary>What to read, and in which order.</summary>
public sealed record XmlQuery
{
    /// <summary>A <see cref="QuickbaseFilter"/>, or a report. The default is every record.</summary>
    public XmlSelection? Where { get; init; }

    /// <summary>The fields. The default is the report's, or else every aliased field, or every field of a table without aliases.</summary>
    public IReadOnlyList<QuickbaseFieldRef> Select { get; init; } = [];

    /// <summary>The order. The default is the report's, or else by record id.</summary>
    public IReadOnlyList<XmlSort> SortBy { get; init; } = [];

    /// <summary>
    /// How many records a stream asks for at a time. The default is 10,000, halved whenever Quickbase finds a page too large.
    /// </summary>
    public int PageSize { get; init; } = 10_000;

    /// <summary>How many records to pass over first: <c>skp</c>.</summary>
    public long Skip { get; init; }

    /// <summary>The most records to give in all: <c>num</c>. The default is no limit.</summary>
    public int? Limit { get; init; }

    /// <summary>Only the records that are flagged as new or changed for this user: <c>onlynew</c>.</summary>
    public bool OnlyNew { get; init; }

    /// <summary>Asks for no order at all: <c>nosort</c>. A stream then throws if its pages do not join up.</summary>
    public bool NoSort { get; init; }

    /// <summary>Gives 10% as 10, not as 0.1: <c>returnpercentage</c>. Writes still take the fraction.</summary>
    public bool PercentsAsDisplayed { get; init; }

    internal string?[] Flags => [OnlyNew ? "onlynew" : null, NoSort ? "nosort" : null];

    internal string?[] Range => [Limit is null ? null : Invariant($"num-{Limit}"), Skip == 0 ? null : Invariant($"skp-{Skip}")];

    /// <summary>The records that meet a condition.</summary>
    [return: NotNullIfNotNull(nameof(filter))]
    public static implicit operator XmlQuery?(QuickbaseFilter? filter) => filter is null ? null : new() { Where = filter };

    /// <summary>A query in Quickbase's own language, as for <see cref="QuickbaseFilter.Raw"/>. Never put a user's text in it.</summary>
    public static implicit operator XmlQuery(string query) => new() { Where = QuickbaseFilter.Raw(query) };

    internal XmlQuery Copy() => this with { Select = [.. Select], SortBy = [.. SortBy] };

    internal void Check()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Skip);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Limit ?? 1, nameof(Limit));
        if (NoSort && SortBy.Count > 0)
        {
            throw new ArgumentException("NoSort and SortBy contradict each other. Set one.");
        }
    }
}

/// <summary>One key of a sort.</summary>
/// <param name="Field">The field.</param>
/// <param name="Descending">Whether high values come first.</param>
public sealed record XmlSort(QuickbaseFieldRef Field, bool Descending = false);
