using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>One TeamDesk database under the model of tables.</summary>
internal sealed class TeamDeskDriver(TeamDeskClient client)
    : TableDriver(client.Catalog.Pipeline, client.Catalog.Tables, client.Catalog.Options.DatabaseId!)
{
    public static readonly TableOption Purge = new("purge", "Bypass the recycle bin.", TableOptionTargets.Delete);

    // Half of the query string, which must also hold the columns and the order.
    private const int MaxFilterLength = Urls.MaxQueryLength / 2;

    public override TableCatalog Catalog => client.Catalog.Tables;

    public override TableCapabilities Capabilities { get; } = new()
    {
        MaxRowsPerWrite = Urls.MaxRows,
        MaxIdsPerRead = Urls.MaxRows,
        MaxMergeColumns = 1,
        TakesRawFilters = true,
        ReportsChanges = true,

        // The recycle bin lacks purged records, and without the ManageData right everyone else's. So a sync must compare ids too.
        ReportsDeletes = false,
        DescribesLinks = false,
        HasFiles = true,
        Options = [TableOption.View, TableOption.WithoutWorkflow, Purge],
    };

    public override CellDecoder Decoder => TeamDeskCells.Instance;

    public override TimeSpan SyncOverlap => client.Catalog.Options.SyncOverlap;

    // TeamDesk takes a table's name in the place of its id.
    public override string? AsTableId(string name) => name;

    public override async Task<IReadOnlyList<TableSummary>> ListTablesAsync(CancellationToken cancellationToken)
    {
        TeamDeskDatabase database = await client.Catalog.ReadDatabaseAsync(null, cancellationToken).ConfigureAwait(false);
        return [.. database.Tables.OrderBy(table => table.Id)
            .Select(table => new TableSummary(table.Alias ?? table.RecordName, table.RecordName)
            {
                OtherNames = table.RecordsName is { } plural ? [plural] : [],
            })];
    }

    public override async Task<TableDescription> DescribeAsync(TableSummary table, CancellationToken cancellationToken)
    {
        var name = new TableName(table.Id);
        TeamDeskTableDescription described = await client.Catalog.ReadTableAsync(name, null, cancellationToken).ConfigureAwait(false);
        return new TeamDeskDescription(name, new TableInfo(name, described).ByNameOnly());
    }

    public override FilterSupport SupportFor(ColumnCondition condition) => FormulaTranslator.SupportFor(condition);

    public override FilterNode? Loosen(TableDescription table, FilterNode filter)
    {
        if (Uri.EscapeDataString(Render(table, filter)).Length <= MaxFilterLength || filter is RawCondition)
        {
            return filter;
        }

        return filter is FilterGroup { IsAll: true } all ? Loosen(table, FilterGroup.Of(isAll: true, all.Parts.SkipLast(1))) : null;
    }

    public override string Render(TableDescription table, FilterNode filter) =>
        FormulaTranslator.Translate(table, filter).Render(Of(table).Info);

    public override bool CanSort(TableDescription table, IReadOnlyList<ColumnOrder> keys) => true;

    public override bool CanSort(TableDescription table, IReadOnlyList<ColumnOrder> keys, ChosenOptions options) =>
        !options.Has(TableOption.View);

    public override Paged<TableRecord> Read(TableRead read) =>
        Paging.Deferred(
            async token => (await PrepareAsync(read, null, token).ConfigureAwait(false)).Stream(page => page.ToRecords(read.Layout)));

    public override async Task<IReadOnlyList<TableRecord>> ReadByIdsAsync(
        TableRead read, IReadOnlyList<RecordId> ids, CancellationToken cancellationToken)
    {
        PreparedQuery query = await PrepareAsync(read, ids, cancellationToken).ConfigureAwait(false);
        return await query.Stream(page => page.ToRecords(read.Layout)).ToListAsync(cancellationToken).ConfigureAwait(false);
    }

    public override async Task<long?> CountAsync(TableRead read, CancellationToken cancellationToken)
    {
        // A view has no aggregates, and the first few ids cost no more than a count.
        if (read.Options.Has(TableOption.View) || read.Limit <= Urls.MaxRows || Of(read.Table).Info.Key is null)
        {
            return null;
        }

        var plan = new AggregatePlan(TargetOf(read.Table, read.RequestOptions))
        {
            Filter = read.FilterText is { } formula ? TeamDeskFilter.Raw(formula) : null,
            CountsRecords = true,
        };
        return (await AggregateRun.RunAsync(plan, Of(read.Table).Info, cancellationToken).ConfigureAwait(false)).Total?.Count ?? 0;
    }

    public override bool CanMerge(TableDescription table, IReadOnlyList<TableColumn> columns) => columns is [{ IsUnique: true }];

    public override BatchWriter CreateWriter(TableWriteContext context) => context.Action == RowAction.Delete
        ? new ModelDeleter(TargetOf(context.Table, context.RequestOptions), context.Options)
        : new ModelWriter(TargetOf(context.Table, context.RequestOptions), context);

    public override async IAsyncEnumerable<ChangeNote> ReadChangesAsync(
        ChangeRead changes, [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken cancellationToken)
    {
        TableTarget target = TargetOf(changes.Read.Table, changes.Read.RequestOptions);
        (long[] deleted, long[] updated) =
            await ChangedRows.ListAsync(target, changes.Run, changes.Read.Listing, cancellationToken).ConfigureAwait(false);
        foreach (ChangeNote note in deleted.Select(id => new ChangeNote(id, IsDeleted: true))
            .Concat(updated.Select(id => new ChangeNote(id))))
        {
            yield return note;
        }
    }

    public override Task<FileDownload> DownloadAsync(FileCell cell, TableFile file, CancellationToken cancellationToken)
    {
        // An older revision can be asked for by number only where the column keeps a history, so the current one is named by its id.
        string table = Of(cell.Table).PathName.Id;
        return file.Id is { } fileId
            ? client.Files.DownloadByIdAsync(table, cell.Column.Id, fileId, cell.RequestOptions, cancellationToken)
            : client.Files.DownloadAsync(table, cell.Column.Id, RowOf(cell.RecordId), file.Version, cell.RequestOptions, cancellationToken);
    }

    public override Task UploadAsync(FileCell cell, FileUpload file, CancellationToken cancellationToken) =>
        client.Files.UploadAsync(
            Of(cell.Table).PathName.Id, cell.Column.Id, RowOf(cell.RecordId), file, cell.RequestOptions, cancellationToken);

    public override string ToString() => $"database '{Scope}'";

    internal static TeamDeskDescription Of(TableDescription table) => (TeamDeskDescription)table;

    internal static TeamDeskRowRef RowOf(RecordId id) => id.TryGetNumber(out long number) && number > 0
        ? TeamDeskRowRef.Id(number)
        : throw new ArgumentException(
            $"'{id}' is no TeamDesk row id, which is a number above zero. To find a record by its key, filter on that.");

    private TableTarget TargetOf(TableDescription table, RequestOptions? options) =>
        new(client.Catalog, Of(table).PathName) { Options = options };

    private Task<PreparedQuery> PrepareAsync(TableRead read, IReadOnlyList<RecordId>? ids, CancellationToken cancellationToken)
    {
        var plan = new QueryPlan(TargetOf(read.Table, read.RequestOptions))
        {
            Select = [ColumnInfo.RowId.Name, .. read.Layout.Columns.Select(column => new TeamDeskColumnRef(column.Name))],
            Filter = ids is null && read.FilterText is { } formula ? TeamDeskFilter.Raw(formula) : null,
            Sort = [.. read.Sort.Select(key => (new TeamDeskColumnRef(key.Column.Name), key.IsDescending))],
            View = read.Options.ValueOf(TableOption.View),
            Rows = ids is null ? null : [.. ids.Select(RowOf)],
            PageSize = read.PageSizeUpTo(Urls.MaxRows),
            Sync = read.Sync,
        };
        return PreparedQuery.CreateAsync(plan, Of(read.Table).Info, cancellationToken);
    }
}
