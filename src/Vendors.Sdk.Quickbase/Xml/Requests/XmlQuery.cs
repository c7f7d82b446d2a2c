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

    internal XmlQuery Copy() => this with { Select = [.. Select], SortBy = [.. SortBy] };
}

/// <summary>One key of a sort.</summary>
/// <param name="Field">The field.</param>
/// <param name="Descending">Whether high values come first.</param>
public sealed record XmlSort(QuickbaseFieldRef Field, bool Descending = false);
