using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>One column of an order.</summary>
/// <param name="Column">The column.</param>
/// <param name="IsDescending">Whether it goes from high to low.</param>
public sealed record ColumnOrder(TableColumn Column, bool IsDescending);

/// <summary>The part of a query that the vendor runs.</summary>
/// <param name="Layout">The columns to fetch. With none, only the ids are wanted.</param>
/// <param name="Listing">Which listing it is, for the paging walk.</param>
public sealed record TableRead(RecordLayout Layout, Listing Listing)
{
    /// <summary>The table.</summary>
    public TableDescription Table => Layout.Table;

    /// <summary>The conditions that the driver said it could run; null for every record.</summary>
    public FilterNode? Filter { get; init; }

    /// <summary>That filter as <see cref="TableDriver.Render"/> wrote it.</summary>
    public string? FilterText { get; init; }

    /// <summary>The columns whose cells are tested on arrival, so that a driver can refuse one that comes disguised.</summary>
    public IReadOnlyList<TableColumn> TestedColumns { get; init; } = [];

    /// <summary>An order that the driver said it could give.</summary>
    public IReadOnlyList<ColumnOrder> Sort { get; init; } = [];

    /// <summary>How many records are wanted at most, counted from the top. Ask for no more; the listing is cut there for you.</summary>
    public long? Limit { get; init; }

    /// <summary>The caller's page size, if any. <see cref="PageSizeUpTo"/> gives the one to ask for.</summary>
    public int? PageSize { get; init; }

    /// <summary>The vendor's options that the caller chose.</summary>
    public ChosenOptions Options { get; init; } = ChosenOptions.None;

    /// <summary>The caller's settings for each request.</summary>
    public RequestOptions? RequestOptions { get; init; }

    /// <summary>The sync that this read serves, if any. Show it each reply, so that it goes by the vendor's clock.</summary>
    public SyncRun? Sync { get; init; }

    /// <summary>The page to ask for: the vendor's largest, unless the caller's page size or limit is smaller.</summary>
    public int PageSizeUpTo(int largest) => (int)Math.Min(Math.Min(largest, PageSize ?? largest), Limit ?? largest);
}
