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

    public override TableCatalog Catalog => client.Catalog.Tables;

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

    public override string? AsTableId(string name) => appId is null && MayBeId(name) ? name : null;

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
            .GrantedDBsAsync(new() { ExcludeApps = true, IncludeTables = true }, cancellationToken: cancellationToken)
            .ConfigureAwait(false);

        // They are listed as "App: Table".
        return [.. granted.Select(
            table => new TableSummary(table.Id, table.Name ?? table.Id) { OtherNames = [.. table.Name?.Split(": ", 2).Skip(1) ?? []] })];
    }

    public override async Task<TableDescription> DescribeAsync(TableSummary table, CancellationToken cancellationToken)
    {
        try
        {
            return await DescribeByIdAsync(table, cancellationToken).ConfigureAwait(false);
        }
        catch (VendorException unknown) when (MayBeName(table) && unknown is { IsTransient: false, StatusCode: not null })
        {
            if (await FindByNameAsync(table.Id, cancellationToken).ConfigureAwait(false) is not { } named)
            {
                throw;
            }

            return await DescribeByIdAsync(named, cancellationToken).ConfigureAwait(false);
        }
    }

    public override FilterSupport SupportFor(ColumnCondition condition) => CriterionTranslator.SupportFor(condition);

    public override int CostOf(ColumnCondition condition) => CriterionTranslator.Translate(condition).Count;

    public override string Render(TableDescription table, FilterNode filter) =>
        CriterionTranslator.Translate(table, filter).Render(InfoOf(table));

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

    public override bool CanMerge(TableDescription table, IReadOnlyList<TableColumn> columns)
    {
        if (columns is [{ IsUnique: true, IsReadOnly: false }])
        {
            return true;
        }

        // A look-up would miss the record, and every run would add another.
        return columns.FirstOrDefault(column => column.VendorType == "phone") is { } phone
            ? throw new ArgumentException($"Quickbase reformats a phone number, so rows can merge on {phone} only if it is marked unique.")
            : false;
    }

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

    public override Task<FileDownload> DownloadAsync(
        FileCell cell, TableFile file, CancellationToken cancellationToken) => client.Files.DownloadAsync(
        cell.Table.Id, NumberOf(cell.RecordId), FieldOf(cell.Column).Id, file.Version ?? 0, cell.RequestOptions, cancellationToken);

    public override Task UploadAsync(FileCell cell, FileUpload file, CancellationToken cancellationToken) =>
        client.Files.UploadAsync(
            cell.Table.Id, NumberOf(cell.RecordId), FieldOf(cell.Column).Id, file, cell.RequestOptions, cancellationToken);

    public override string ToString() => appId is null ? "the tables that this credential can reach" : $"app '{appId}'";

    internal static long NumberOf(RecordId id) => id.TryGetNumber(out long number) && number > 0
        ? number
        : throw new ArgumentException($"'{id}' is no Quickbase record id, which is a number above zero.");

    internal static FieldInfo FieldOf(TableColumn column) => ((FieldColumn)column).Field;

    internal static string IdOf(long fieldId) => fieldId.ToString(CultureInfo.InvariantCulture);

    // An id is tried before a name, since finding a name takes the XML API. One in ten has no digit, and old ones are shorter.
    private static bool MayBeId(string name) =>
        name.Length is >= 8 and <= 10
        && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c))
        && (HasUsualIdForm(name) || name.Any(char.IsAsciiDigit));

    private static bool HasUsualIdForm(string name) => name is ['b', _, _, _, _, _, _, _, _];

    private static TableInfo InfoOf(TableDescription table) => ((QuickbaseDescription)table).Info;

    private static QuickbaseFilter? FilterOf(TableRead read) =>
        read.Filter is null ? null : CriterionTranslator.Translate(read.Table, read.Filter);

    // Such as "buildings" or "orders2026", which were tried as ids.
    private bool MayBeName(TableSummary table)
    {
        bool isSurelyId = HasUsualIdForm(table.Id) && table.Id.Any(char.IsAsciiDigit);
        return AsTableId(table.Name) == table.Id && !isSurelyId;
    }

    private async Task<TableDescription> DescribeByIdAsync(TableSummary table, CancellationToken cancellationToken)
    {
        // Not from the client's own cache: the model asks only when its copy may be too old.
        client.Catalog.ForgetFields(table.Id);
        TableInfo info = await client.Catalog.WithLiveFieldsAsync(new TableInfo(table.Id), cancellationToken).ConfigureAwait(false);
        return new QuickbaseDescription(table, info);
    }

    private async Task<TableSummary?> FindByNameAsync(string name, CancellationToken cancellationToken)
    {
        var names = new NameIndex<TableSummary>("table", ToString());
        try
        {
            foreach (TableSummary table in await ListTablesAsync(cancellationToken).ConfigureAwait(false))
            {
                names.Add(table, [table.Name, .. table.OtherNames]);
            }
        }
        catch (VendorException refusal) when (!refusal.IsTransient)
        {
            // The refusal of the id says more.
            return null;
        }

        return names.Find(name);
    }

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
        public override RowCollector<TableRecord> CreateCollector(TableInfo table, IReadOnlyList<FieldInfo> selected) =>
            new ModelCollector(layout);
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
