using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Airtable;

/// <summary>One base, on the table model.</summary>
internal sealed class AirtableDriver(AirtableClient client, string baseId, DisplayText? display)
    : TableDriver(client.ServicePipeline, client.Catalog, display is null ? baseId : $"{baseId} as text")
{
    public static readonly TableOption Typecast =
        new("typecast", "Let Airtable convert text, and create missing choices and linked records.", TableOptionTargets.Write);

    private static readonly TableCapabilities Abilities = new()
    {
        MaxRowsPerWrite = RecordWriter.MaxRows,
        MaxIdsPerRead = 100,
        MaxConditions = 400,
        TakesRawFilters = true,
        MaxMergeColumns = 3,
        ReportsChanges = true,
        HasFiles = true,
        CreatesTables = true,
        Options = [TableOption.View, Typecast],
    };

    public AirtableClient Client => client;

    public string BaseId => baseId;

    public override TableCatalog Catalog => client.Catalog;

    public override TableCapabilities Capabilities => Abilities;

    public override CellDecoder Decoder => AirtableDecoder.Instance;

    public override bool ListsColumns => true;

    public override async Task<IReadOnlyList<TableSummary>> ListTablesAsync(CancellationToken cancellationToken)
    {
        List<AirtableTable> tables = await client.Tables.ListAsync(baseId, cancellationToken: cancellationToken)
            .ToListAsync(cancellationToken).ConfigureAwait(false);
        return [.. tables.Select(table => FieldTypes.Describe(table, asText: display is not null))];
    }

    // Only a table that the list lacks comes here, as every table does for a token that may not read the schema.
    public override Task<TableDescription> DescribeAsync(TableSummary table, CancellationToken cancellationToken) =>
        Task.FromResult<TableDescription>(new UndescribedTable(table.Id));

    public override FilterSupport SupportFor(ColumnCondition condition)
    {
        if (condition is { Column.VendorType: null, Value: false })
        {
            throw new ArgumentException(
                $"An unticked {condition.Column} looks blank without the {AirtableScopes.SchemaRead} scope. Add it, or test NotEq(true).");
        }

        return display is null ? FormulaWriter.SupportFor(condition) : FilterSupport.None;
    }

    public override string Render(TableDescription table, FilterNode filter) => FormulaWriter.Render(filter);

    // Choices sort in the order in which they are listed, not by name.
    public override bool CanSort(TableDescription table, IReadOnlyList<ColumnOrder> keys) => keys.All(key =>
        key.Column.Kind is not (ColumnKind.User or ColumnKind.UserList or ColumnKind.TextList or ColumnKind.LinkList or ColumnKind.FileList)
        && key.Column.Choices.Count == 0);

    public override Paged<TableRecord> Read(TableRead read)
    {
        // With no field named Airtable sends them all. So one is named when only ids are wanted, and none when all are.
        IReadOnlyList<TableColumn> columns = read.Layout.Columns.Count > 0 ? read.Layout.Columns : [.. read.Table.Columns.Take(1)];
        bool wantsAll = read.Table is not UndescribedTable && columns.Count == read.Table.Columns.Count;
        var query = new RecordListOptions
        {
            Fields = wantsAll ? null : [.. columns.Select(column => column.Id)],
            FilterByFormula = read.FilterText,
            View = FindView(read),
            Sort = [.. read.Sort.Select(key => new RecordSort(key.Column.Id, key.IsDescending))],
            MaxRecords = read.Limit,
            PageSize = read.PageSizeUpTo(100),
            ReturnFieldsByFieldId = read.Table is not UndescribedTable || UndescribedTable.AreIds(columns),
            DisplayText = display,
        };
        var requests = new RecordRequests(baseId, read.Table.Id, query) { Listing = read.Listing };
        return requests.Walk(Pipeline, ReadRecords, row => row.Id.ToString(), read.RequestOptions, read.Sync);

        List<TableRecord> ReadRecords(ref JsonCursor json) => AirtableDecoder.ReadRecords(read.Layout, ref json);
    }

    public override async Task<IReadOnlyList<TableRecord>> ReadByIdsAsync(
        TableRead read, IReadOnlyList<RecordId> ids, CancellationToken cancellationToken) =>
        await Read(read with { FilterText = FormulaWriter.AnyId(ids), Limit = null, PageSize = null }).ToListAsync(cancellationToken)
            .ConfigureAwait(false);

    public override bool CanMerge(TableDescription table, IReadOnlyList<TableColumn> columns) => base.CanMerge(table, columns)
        && columns.All(column => column.VendorType is null or "number" or "singleLineText" or "multilineText" or "singleSelect" or "date");

    public override BatchWriter CreateWriter(TableWriteContext context) => new RecordWriter(this, context);

    // Every table has a time of last change, whether or not a field shows it.
    public override IAsyncEnumerable<ChangeNote> ReadChangesAsync(ChangeRead changes, CancellationToken cancellationToken) =>
        Read(changes.Read with { FilterText = FormulaWriter.ChangedSince(changes.From) }).BoundTo(cancellationToken)
            .Select(record => new ChangeNote(record.Id) { Record = record });

    public override Task<FileDownload> DownloadAsync(FileCell cell, TableFile file, CancellationToken cancellationToken)
    {
        AirtableAttachment attachment = file.RawJson.ValueKind == JsonValueKind.Object
            ? file.RawJson.Deserialize(AirtableModels.Default.AirtableAttachment)!
            : new AirtableAttachment { Id = file.Id ?? "" };
        return client.Attachments.DownloadAsync(CellOf(cell), attachment, cell.RequestOptions, cancellationToken);
    }

    public override Task UploadAsync(FileCell cell, FileUpload file, CancellationToken cancellationToken) =>
        client.Attachments.UploadAsync(CellOf(cell), file, cell.RequestOptions, cancellationToken);

    public override async Task<string> CreateTableAsync(
        string name, IReadOnlyList<TableColumn> columns, RequestOptions? options, CancellationToken cancellationToken)
    {
        var request = new TableCreateRequest { Name = name, Fields = [.. columns.Select(FieldTypes.ToField)] };
        return (await client.Tables.CreateAsync(baseId, request, options, cancellationToken).ConfigureAwait(false)).Id;
    }

    public override Task AddColumnAsync(
        TableDescription table, TableColumn column, RequestOptions? options, CancellationToken cancellationToken) =>
        client.Fields.CreateAsync(baseId, table.Id, FieldTypes.ToField(column), options, cancellationToken);

    private static string? FindView(TableRead read)
    {
        string? name = read.Options.ValueOf(TableOption.View);
        var views = new NameIndex<TableView>("view", read.Table.ToString());
        foreach (TableView view in read.Table.Views)
        {
            views.Add(view, view.Id, view.Name);
        }

        // One that is not listed may be newer than the list.
        return name is null ? null : views.Find(name)?.Id ?? name;
    }

    private AttachmentCell CellOf(FileCell cell) => new(baseId, cell.Table.Id, cell.RecordId.ToString(), cell.Column.Id);
}
