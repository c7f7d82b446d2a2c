using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>One Ragic account under the model of tables.</summary>
internal sealed class RagicDriver(RagicClient client, VendorPipeline pipeline, TableCatalog catalog)
    : TableDriver(pipeline, catalog, $"{client.Settings.Host}/{client.Settings.Account}".ToLowerInvariant())
{
    private static readonly TableColumn LastUpdated = new("109", "Last updated", ColumnKind.LocalDateTime);

    // The zone furthest behind UTC.
    private static readonly TimeSpan EarliestOffset = TimeSpan.FromHours(-12);

    private readonly RagicCells _cells = new(client.Settings.TimeZone);

    public override TableCatalog Catalog => client.Catalog;

    public override TableCapabilities Capabilities { get; } =
        new() { ReportsChanges = true, DescribesLinks = false, HasFiles = true, Options = RagicTableOptions.All };

    public override CellDecoder Decoder => _cells;

    public override TimeSpan SyncOverlap => client.Settings.SyncOverlap;

    // Only an undocumented call lists sheets, and only to their administrators.
    public override bool ChecksAliases => false;

    public RagicCells Cells => _cells;

    public override string? AsTableId(string name) => SheetAddress.Parse(name, client.Settings)?.ToString();

    public override string GuessTableId(string name) => client.Sheet(name).ToString();

    public override string KeyOf(TableColumn column) => RagicCells.KeyOf(column);

    public override async Task<IReadOnlyList<TableSummary>> ListTablesAsync(CancellationToken cancellationToken) =>
        await client.Sheets.ListAsync(null, cancellationToken).Select(sheet => new TableSummary(sheet.Path, sheet.Name))
            .ToListAsync(cancellationToken).ConfigureAwait(false);

    public override async Task<TableDescription> DescribeAsync(TableSummary table, CancellationToken cancellationToken)
    {
        SheetAddress sheet = SheetAddress.Parse(table.Id, client.Settings)
            ?? throw new ArgumentException("In a schema file, a sheet's id is its tab and number, such as sales/1.");
        TableAlias? aliases = Catalog.Schema?.Tables.Values.FirstOrDefault(entry => AsTableId(entry.Id) == sheet.ToString());
        var types = new FieldTypes(aliases, hasTimeZone: client.Settings.TimeZone is not null);
        var describer = new SheetDescriber(client, Pipeline, sheet, types);
        TableDescription description = await describer.DescribeAsync(cancellationToken).ConfigureAwait(false);
        if (describer.FoundNoRecords && aliases is null)
        {
            // If this were kept, the sheet's first records would be read with no cells.
            Catalog.Clear();
        }

        return description;
    }

    public override FilterSupport SupportFor(ColumnCondition condition) => WhereClauses.CanSay(condition)
        ? FilterSupport.Wider
        : FilterSupport.None;

    public override FilterNode? Loosen(TableDescription table, FilterNode filter) => WhereClauses.Loosen(filter);

    public override string Render(TableDescription table, FilterNode filter) =>
        string.Join('&', WhereClauses.For(filter, _cells).Select(clause => $"where={clause}"));

    public override bool CanSort(TableDescription table, IReadOnlyList<ColumnOrder> keys) =>
        keys is [{ Column.Kind: not (ColumnKind.SubTable or ColumnKind.FileList or ColumnKind.TextList) }];

    public override Paged<TableRecord> Read(TableRead read) => new RecordReader(Pipeline, read, _cells).Stream();

    public override Task<IReadOnlyList<TableRecord>> ReadByIdsAsync(
        TableRead read, IReadOnlyList<RecordId> ids, CancellationToken cancellationToken) =>
        new RecordReader(Pipeline, read, _cells).GetAsync(ids[0], cancellationToken);

    public override BatchWriter CreateWriter(TableWriteContext context) => new RecordWriter(Pipeline, context, _cells);

    // Ragic compares in the account's zone. Where that is not given, the sync reaches back far enough for any zone.
    public override IAsyncEnumerable<ChangeNote> ReadChangesAsync(ChangeRead changes, CancellationToken cancellationToken)
    {
        DateTimeOffset from = changes.From > DateTimeOffset.UnixEpoch ? changes.From : DateTimeOffset.UnixEpoch;
        object since = client.Settings.TimeZone is null ? from.ToOffset(EarliestOffset).DateTime : (object)from;
        return changes.ModifiedSinceAsync(LastUpdated, since, cancellationToken);
    }

    public override Task<FileDownload> DownloadAsync(FileCell cell, TableFile file, CancellationToken cancellationToken) =>
        client.Files.DownloadAsync(cell.Table.Id, cell.RecordId, file, cell.RequestOptions, cancellationToken);

    public override Task UploadAsync(FileCell cell, FileUpload file, CancellationToken cancellationToken) => client.AsTables()
        .Update(cell.Table.Id).Row(cell.RecordId, (cell.Column, file))
        .WithOptions((cell.RequestOptions ?? new()) with { AllowPartial = false })
        .RunAsync(cancellationToken);

    public override string ToString() => "the sheets that this user administers (any sheet can be named by its path, such as sales/1)";
}
