using System.Globalization;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

/// <summary>Quickbase under the model of tables: those of one app, or with no app all that the credential can reach.</summary>
internal sealed partial class QuickbaseDriver(QuickbaseClient client, string? appId)
    : TableDriver(client.Catalog.Pipeline, client.Catalog.Tables, $"{client.Catalog.Options.Realm?.Split('.')[0].ToLowerInvariant()}/{appId}")
{
    // Paging by record id takes two of a query's criteria.
    private const int MaxCriteria = QuickbaseFilter.MaxCriteria - 2;

    public override TableCapabilities Capabilities { get; } = new()
    {
        MaxRowsPerWrite = 20_000,
        MaxIdsPerRead = MaxCriteria,
        MaxConditions = MaxCriteria,
        MaxMergeColumns = 1,
        TakesRawFilters = true,
        ReportsChanges = true,
        ReportsDeletes = true,
        HasFiles = true,
        CreatesTables = appId is not null,
    };

    public override CellDecoder Decoder => QuickbaseCells.Instance;

    // With no app, only the XML API lists tables, and not every credential can use that.
    public override bool ChecksAliases => appId is not null;

    public override string? AsTableId(string name) => appId is null && IsShapedLikeId(name) && name.Any(char.IsAsciiDigit) ? name : null;

    public override string GuessTableId(string name) => Quickbase.Catalog.IsDbid(name)
        ? name
        : throw new ArgumentException($"'{name}' is no table id, and this credential may not list tables. Give the id, or an alias.");

    public override async Task<IReadOnlyList<TableSummary>> ListTablesAsync(CancellationToken cancellationToken)
    {
        if (appId is not null)
        {
            return await client.Tables.ListAsync(appId, null, cancellationToken).Select(table => new TableSummary(table.Id, table.Name))
                .ToListAsync(cancellationToken).ConfigureAwait(false);
        }

        IReadOnlyList<XmlDatabase> granted = await client.Xml
            .GrantedDBsAsync(new() { ExcludeApps = true, IncludeTables = true }, cancellationToken: cancellationToken).ConfigureAwait(false);

        // They are listed as "App: Table".
        return [.. granted.Select(table => new TableSummary(table.Id, table.Name ?? table.Id) { OtherNames = [.. table.Name?.Split(": ", 2).Skip(1) ?? []] })];
    }

    public override async Task<TableDescription> DescribeAsync(TableSummary table, CancellationToken cancellationToken)
    {
        // Not from the client's own cache: the model asks only when its copy may be too old.
        client.Catalog.ForgetFields(table.Id);
        TableInfo info = await client.Catalog.WithLiveFieldsAsync(new TableInfo(table.Id), cancellationToken).ConfigureAwait(false);
        return new QuickbaseDescription(table, info);
    }

    public override FilterSupport SupportFor(ColumnCondition condition) => CriterionTranslator.SupportFor(condition);

    public override int CostOf(ColumnCondition condition) => CriterionTranslator.Translate(condition).Count;

    public override string Render(TableDescription table, FilterNode filter) => CriterionTranslator.Translate(table, filter).Render(InfoOf(table));

    public override bool CanSort(TableDescription table, IReadOnlyList<ColumnOrder> keys) => true;

    public override Paged<TableRecord> Read(TableRead read) => new RecordStream<TableRecord>(PlanOf(read), new ModelShape(read.Layout));

    public override async Task<IReadOnlyList<TableRecord>> ReadByIdsAsync(
        TableRead read, IReadOnlyList<RecordId> ids, CancellationToken cancellationToken)
    {
        QueryPlan plan = PlanOf(read) with { Filter = QuickbaseFilter.Field(FieldInfo.RecordId).In(ids.Select(NumberOf)), Sort = [] };
        return await new RecordStream<TableRecord>(plan, new ModelShape(read.Layout)).ToListAsync(cancellationToken).ConfigureAwait(false);
    }

    public override async Task<long?> CountAsync(TableRead read, CancellationToken cancellationToken) =>
        await new QuickbaseQuery<QuickbaseRecord>(PlanOf(read), RecordShape.Instance).CountAsync(cancellationToken).ConfigureAwait(false);

    public override bool CanMerge(TableDescription table, IReadOnlyList<TableColumn> columns) => columns is [{ IsUnique: true, IsReadOnly: false }];

    public override TableColumn? OverwritingKeyOf(TableDescription table) =>
        table.Columns.FirstOrDefault(column => column is { IsKey: true, IsRecordId: false });

    public override BatchWriter CreateWriter(TableWriteContext context) => context.Action == RowAction.Delete
        ? new ModelDeleter(new DeletePlan(client.Catalog, InfoOf(context.Table)) { Options = context.RequestOptions })
        : new ModelWriter(Pipeline, context);

    public override async Task<long?> DeleteWhereAsync(TableRead read, CancellationToken cancellationToken)
    {
        var delete = new QuickbaseDelete(new DeletePlan(client.Catalog, InfoOf(read.Table)) { Options = read.RequestOptions });
        return await (FilterOf(read) is { } filter ? delete.Where(filter) : delete.All()).RunAsync(cancellationToken).ConfigureAwait(false);
    }

    public override Task<FileDownload> DownloadAsync(FileCell cell, TableFile file, CancellationToken cancellationToken) => client.Files.DownloadAsync(
        cell.Table.Id, NumberOf(cell.RecordId), FieldOf(cell.Column).Id, file.Version ?? 0, cell.RequestOptions, cancellationToken);

    public override Task UploadAsync(FileCell cell, FileUpload file, CancellationToken cancellationToken) =>
        client.Files.UploadAsync(cell.Table.Id, NumberOf(cell.RecordId), FieldOf(cell.Column).Id, file, cell.RequestOptions, cancellationToken);

    public override string ToString() => appId is null ? "the tables that this credential can reach" : $"app '{appId}'";

    internal static long NumberOf(RecordId id) => id.TryGetNumber(out long number) && number > 0
        ? number
        : throw new ArgumentException($"'{id}' is no Quickbase record id, which is a number above zero.");

    internal static FieldInfo FieldOf(TableColumn column) => ((FieldColumn)column).Field;

    internal static string IdOf(long fieldId) => fieldId.ToString(CultureInfo.InvariantCulture);

    private static bool IsShapedLikeId(string name) =>
        name is ['b', _, _, _, _, _, _, _, _] && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c));

    private static TableInfo InfoOf(TableDescription table) => ((QuickbaseDescription)table).Info;

    private static QuickbaseFilter? FilterOf(TableRead read) => read.Filter is null ? null : CriterionTranslator.Translate(read.Table, read.Filter);

    private QueryPlan PlanOf(TableRead read) => new(client.Catalog, InfoOf(read.Table))
    {
        Select = [FieldInfo.RecordId, .. read.Layout.Columns.Select(column => new QuickbaseFieldRef(FieldOf(column).Id))],
        Filter = FilterOf(read),
        Sort = [.. read.Sort.Select(key => (new QuickbaseFieldRef(FieldOf(key.Column).Id), key.IsDescending))],
        PageSize = read is { PageSize: null, Limit: null } ? null : read.PageSizeUpTo(int.MaxValue),
        Options = read.RequestOptions,
        Sync = read.Sync,
    };

    /// <summary>Reads a query's rows into the model's records.</summary>
    private sealed class ModelShape(RecordLayout layout) : QueryShape<TableRecord>
    {
        public override RowCollector<TableRecord> CreateCollector(TableInfo table, IReadOnlyList<FieldInfo> selected) => new ModelCollector(layout);
    }

    private sealed class ModelCollector(RecordLayout layout) : RowCollector<TableRecord>
    {
        private readonly RecordPageBuilder _page = new(layout);
        private readonly int[] _fieldIds = [.. layout.Columns.Select(column => FieldOf(column).Id)];

        public override void AddCell(int fieldId, ReadOnlySpan<byte> source, int start, int length)
        {
            int slot = _fieldIds.AsSpan().IndexOf(fieldId);
            if (slot >= 0)
            {
                _page.SetCell(slot, start, length);
            }
        }

        public override TableRecord EndRow(ReadOnlySpan<byte> source, long recordId) => _page.EndRecord(recordId, source);

        public override void Complete(IReadOnlyList<QuickbaseColumn> columns) => _page.Complete();

        public override void Dispose() => _page.Dispose();
    }
}
