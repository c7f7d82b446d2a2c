using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>A query with its names resolved, and each part of it given to the vendor or kept for the rows' arrival.</summary>
internal sealed class PreparedQuery
{
    public PreparedQuery(QuerySpec spec, TableDescription table)
    {
        Spec = spec;
        FilterNode? filter = spec.Filter?.Bind(table, negated: false);
        Split = spec.Ids is not null || spec.TestsOnArrival ? FilterSplit.OnArrival(filter) : FilterSplit.For(Driver, table, filter);
        if (spec.Ids is not null && spec.Target.Options.Selection.Length > 0)
        {
            throw new ArgumentException("Ids names the records outright, so it cannot go with a view or a search.");
        }

        ColumnOrder[] sort =
            [.. spec.Sort.Select(key => new ColumnOrder(table.Column(key.Column), key.IsDescending)).DistinctBy(key => key.Column.Id)];
        bool vendorSorts = sort.Length == 0
            || (spec.Ids is null && sort.All(key => IsFetched(key.Column)) && Driver.CanSort(table, sort, spec.Target.Options));
        SortOnArrival = vendorSorts ? [] : sort;
        Listing = new Listing(
            Driver.Pipeline.Profile.Vendor,
            "Tables.Query",
            Driver.Scope,
            table.Id,
            filter?.ToString(),
            string.Join(',', sort.Select(key => $"{key.Column.Id}{(key.IsDescending ? '-' : '+')}")),
            spec.Ids is null ? null : string.Join(',', spec.Ids),
            spec.Target.Options.Selection);
        Read = new TableRead(LayOut(table), Listing)
        {
            Filter = Split.Sent,
            FilterText = Split.Sent is null ? null : Driver.Render(table, Split.Sent),
            TestedColumns = [.. (Split.Tested?.Columns ?? []).Where(IsFetched).Distinct()],
            Sort = vendorSorts ? sort : [],

            // Rows that are still to be tested or sorted must not be cut short by the vendor.
            Limit = vendorSorts && Split.Tested is null && spec.Ids is null ? spec.Limit : null,
            PageSize = spec.PageSize,
            Options = spec.Target.Options,
            RequestOptions = spec.Target.RequestOptions,
            Sync = spec.Sync,
        };
    }

    public QuerySpec Spec { get; }

    public TableDriver Driver => Spec.Target.Driver;

    public FilterSplit Split { get; }

    public IReadOnlyList<ColumnOrder> SortOnArrival { get; }

    public Listing Listing { get; }

    public TableRead Read { get; }

    /// <summary>Whether the vendor's answer is the query's, with nothing left to test.</summary>
    public bool RunsExactly => Split.Tested is null && Spec.Ids is null;

    public static async Task<PreparedQuery> CreateAsync(QuerySpec spec, CancellationToken cancellationToken) =>
        new(spec, await spec.Target.DescribeAsync(spec.NamedColumns, cancellationToken).ConfigureAwait(false));

    public Paged<TableRecord> Stream(int readAhead = 0) =>
        Paging.Create(Listing, (position, token) => new RecordWalk(this, readAhead).RunAsync(position, token));

    public async Task<long> CountAsync(CancellationToken cancellationToken)
    {
        if (RunsExactly && await Driver.CountAsync(Read, cancellationToken).ConfigureAwait(false) is { } total)
        {
            return Math.Min(total, Spec.Limit ?? total);
        }

        return await Stream().LongCountAsync(cancellationToken).ConfigureAwait(false);
    }

    private static bool IsFetched(TableColumn column) => !ReferenceEquals(column, TableColumn.OfRecordId);

    private RecordLayout LayOut(TableDescription table)
    {
        IEnumerable<TableColumn> selected = Spec.Select.IsEmpty
            ? table.Columns.Where(column => !column.IsReadOnRequest)
            : Spec.Select.Select(table.Column);
        TableColumn[] shown = [.. selected.DistinctBy(column => column.Id)];
        IEnumerable<TableColumn> fetched = [.. shown, .. Split.Tested?.Columns ?? [], .. SortOnArrival.Select(key => key.Column)];
        fetched = fetched.Where(IsFetched).DistinctBy(column => column.Id);
        return new RecordLayout(table, fetched, Driver.Decoder, Driver.KeyOf) { Shown = shown };
    }
}
