using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>How much of a condition a vendor can run.</summary>
public enum FilterSupport
{
    /// <summary>Nothing. The condition is not sent, and is tested on arrival.</summary>
    None,

    /// <summary>A condition that keeps every matching record, and perhaps others. The rows are tested again on arrival.</summary>
    Wider,

    /// <summary>Exactly what <see cref="FilterNode.Matches"/> means, in blanks and in case too.</summary>
    Exact,
}

/// <summary>
/// What is particular to one vendor's tables. A <see cref="TableSet"/> does the rest: names, value rules, the part of a filter or a
/// sort that the vendor cannot run, batching, and accounting for every row. A driver keeps no state of one call.
/// </summary>
/// <param name="pipeline">The client's pipeline.</param>
/// <param name="catalog">The client's catalog.</param>
/// <param name="scope">
/// Which set of tables this is, such as an account and a database. Stored tokens depend on it, so keep it the same in every release.
/// </param>
public abstract class TableDriver(VendorPipeline pipeline, TableCatalog catalog, string scope)
{
    /// <summary>The client's pipeline.</summary>
    public VendorPipeline Pipeline => pipeline;

    /// <summary>The client's catalog.</summary>
    public virtual TableCatalog Catalog => catalog;

    /// <summary>Which set of tables this is.</summary>
    public string Scope => scope;

    /// <summary>What the vendor can do.</summary>
    public abstract TableCapabilities Capabilities { get; }

    /// <summary>Reads the vendor's cells.</summary>
    public abstract CellDecoder Decoder { get; }

    /// <summary>
    /// Whether <see cref="ListTablesAsync"/> gives whole <see cref="TableDescription"/>s, so that one request serves all.
    /// </summary>
    public virtual bool ListsColumns => false;

    /// <summary>
    /// Whether a table's alias is checked against the listed tables' names. Turn it off where listing needs a right of its own.
    /// </summary>
    public virtual bool ChecksAliases => true;

    /// <summary>How far a sync reaches back before its checkpoint, for writes that commit late and clocks that differ.</summary>
    public virtual TimeSpan SyncOverlap => TimeSpan.FromMinutes(2);

    /// <summary>Lists the tables. The catalog keeps the answer.</summary>
    public abstract Task<IReadOnlyList<TableSummary>> ListTablesAsync(CancellationToken cancellationToken);

    /// <summary>
    /// Describes one table, whose name is its id unless it was listed. The catalog keeps the answer, and adds the user's aliases.
    /// </summary>
    public abstract Task<TableDescription> DescribeAsync(TableSummary table, CancellationToken cancellationToken);

    /// <summary>The id to describe a table by, if this text needs no list of tables to be understood; else null.</summary>
    public virtual string? AsTableId(string name) => null;

    /// <summary>The id to try for a name when the tables cannot be listed.</summary>
    /// <exception cref="ArgumentException">The name cannot be an id.</exception>
    public virtual string GuessTableId(string name) => name;

    /// <summary>The key of a column's cell in a reply, for <see cref="RecordPageBuilder.ReadCells"/>.</summary>
    public virtual string KeyOf(TableColumn column) => (column ?? throw new ArgumentNullException(nameof(column))).Id;

    /// <summary>
    /// How much of one condition the vendor can run. Answer <see cref="FilterSupport.None"/> for text that it cannot keep as text.
    /// </summary>
    public abstract FilterSupport SupportFor(ColumnCondition condition);

    /// <summary>How many of <see cref="TableCapabilities.MaxConditions"/> a condition takes up.</summary>
    public virtual int CostOf(ColumnCondition condition) => 1;

    /// <summary>
    /// For a vendor that cannot join conditions freely, or limits a filter's length: the same object if it can run this filter, or
    /// else a wider one, or null for every record. The whole filter is then tested on arrival.
    /// </summary>
    public virtual FilterNode? Loosen(TableDescription table, FilterNode filter) => filter;

    /// <summary>The filter in the vendor's own language.</summary>
    public abstract string Render(TableDescription table, FilterNode filter);

    /// <summary>Whether the vendor can give this order. If not, the records are all read and then sorted.</summary>
    public abstract bool CanSort(TableDescription table, IReadOnlyList<ColumnOrder> keys);

    /// <summary>The same for a vendor whose answer depends on the query's options, as when a view has an order of its own.</summary>
    public virtual bool CanSort(TableDescription table, IReadOnlyList<ColumnOrder> keys, ChosenOptions options) => CanSort(table, keys);

    /// <summary>Lists records, each once, by one of the walks in <see cref="Paging"/> on <see cref="TableRead.Listing"/>.</summary>
    public abstract Paged<TableRecord> Read(TableRead read);

    /// <summary>
    /// Reads up to <see cref="TableCapabilities.MaxIdsPerRead"/> records, in any order, leaving out those that do not exist.
    /// </summary>
    public abstract Task<IReadOnlyList<TableRecord>> ReadByIdsAsync(
        TableRead read, IReadOnlyList<RecordId> ids, CancellationToken cancellationToken);

    /// <summary>How many records a read would give; null if the vendor cannot say, and they must be counted as they arrive.</summary>
    public virtual Task<long?> CountAsync(TableRead read, CancellationToken cancellationToken) => Task.FromResult<long?>(null);

    /// <summary>Whether the vendor can merge rows on these columns itself. If not, their records are looked up first.</summary>
    public virtual bool CanMerge(TableDescription table, IReadOnlyList<TableColumn> columns) =>
        (columns ?? throw new ArgumentNullException(nameof(columns))).Count <= Capabilities.MaxMergeColumns;

    /// <summary>
    /// The key by which the vendor would turn a create into an update; else null. A row whose key is taken then fails instead.
    /// </summary>
    public virtual TableColumn? OverwritingKeyOf(TableDescription table) => null;

    /// <summary>Makes the writer for one run of a write or a delete.</summary>
    public abstract BatchWriter CreateWriter(TableWriteContext context);

    /// <summary>Deletes by a filter that the vendor runs exactly, and gives the count; null to have the records deleted by id.</summary>
    public virtual Task<long?> DeleteWhereAsync(TableRead read, CancellationToken cancellationToken) => Task.FromResult<long?>(null);

    /// <summary>Runs before a sync's first full load, for a vendor whose changes go by a position that must be noted first.</summary>
    public virtual Task BeginSyncAsync(ChangeRead changes, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>What changed since a checkpoint, oldest first. As it stands, it goes by the table's time of last change.</summary>
    public virtual IAsyncEnumerable<ChangeNote> ReadChangesAsync(ChangeRead changes, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(changes);
        TableColumn modified = changes.Read.Table.Columns.FirstOrDefault(
            column => column is { IsModifiedTime: true, Kind: ColumnKind.Timestamp })
            ?? throw Unsupported($"give the changes of {changes.Read.Table}, which has no column for the time of the last change");
        return changes.ModifiedSinceAsync(modified, changes.From, cancellationToken);
    }

    /// <summary>The table that each link points to, by the column's id.</summary>
    public virtual Task<IReadOnlyDictionary<string, string>> FindLinksAsync(TableDescription table, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(table);
        return Task.FromResult<IReadOnlyDictionary<string, string>>(
            table.Columns.Where(column => column.LinkedTableId is not null)
                .ToDictionary(column => column.Id, column => column.LinkedTableId!));
    }

    /// <summary>The text from which these tables can be built anew; null if there is none.</summary>
    public virtual Task<string?> ReadDefinitionAsync(CancellationToken cancellationToken) => Task.FromResult<string?>(null);

    /// <summary>A file with its id, for a vendor whose cells lack one.</summary>
    public virtual Task<TableFile> DescribeFileAsync(FileCell cell, TableFile file, CancellationToken cancellationToken) =>
        Task.FromResult(file);

    /// <summary>Opens one of a cell's files.</summary>
    public virtual Task<FileDownload> DownloadAsync(FileCell cell, TableFile file, CancellationToken cancellationToken) =>
        throw Unsupported("download files");

    /// <summary>Adds a file to a cell, keeping the others where the cell holds several.</summary>
    public virtual Task UploadAsync(FileCell cell, FileUpload file, CancellationToken cancellationToken) =>
        throw Unsupported("upload files");

    /// <summary>Creates a table, and gives its id. The columns' ids mean nothing yet.</summary>
    public virtual Task<string> CreateTableAsync(
        string name, IReadOnlyList<TableColumn> columns, RequestOptions? options, CancellationToken cancellationToken) =>
        throw Unsupported("create tables");

    /// <summary>Adds a column to a table. The column's id means nothing yet.</summary>
    public virtual Task AddColumnAsync(
        TableDescription table, TableColumn column, RequestOptions? options, CancellationToken cancellationToken) =>
        throw Unsupported("add columns");

    /// <summary>Where the tables are, for messages.</summary>
    public override string ToString() => $"{pipeline.Profile.Vendor} '{scope}'";

    /// <summary>Refuses a write on a read-only client before any step of it, and names it for errors.</summary>
    internal Operation Allow(string action)
    {
        var operation = new Operation($"Tables.{action}", HttpMethod.Post, "", OperationEffect.Write);
        pipeline.EnsureAllowed(operation);
        return operation;
    }

    /// <summary>The exception for what the vendor's API does not offer.</summary>
    protected internal NotSupportedException Unsupported(string what) => new($"{pipeline.Profile.Vendor}'s API cannot {what}.");
}

/// <summary>One cell of a file column.</summary>
/// <param name="Table">Its table.</param>
/// <param name="RecordId">Its record.</param>
/// <param name="Column">Its column.</param>
/// <param name="RequestOptions">The caller's settings for each request.</param>
public sealed record FileCell(TableDescription Table, RecordId RecordId, TableColumn Column, RequestOptions? RequestOptions);
