namespace Vendors.Sdk.Tables;

public partial class TableSet
{
    /// <summary>Lists the tables. The answer is kept for the client's metadata lifetime.</summary>
    public virtual async Task<IReadOnlyList<TableSummary>> ListTablesAsync(CancellationToken cancellationToken = default) =>
        await Driver.Catalog.ListAsync(Driver, cancellationToken).ConfigureAwait(false);

    /// <summary>A table's columns. The answer is kept for the client's metadata lifetime.</summary>
    /// <exception cref="ArgumentException">No table has this name, or several do.</exception>
    public virtual async Task<TableDescription> DescribeAsync(string table, CancellationToken cancellationToken = default) =>
        await Target(table).DescribeAsync([], cancellationToken).ConfigureAwait(false);

    /// <summary>Reads every table as a schema, with aliases made from the names: <c>Due Date</c> becomes <c>dueDate</c>.</summary>
    public virtual async Task<TableSchema> ReadSchemaAsync(CancellationToken cancellationToken = default)
    {
        List<TableDescription> tables = [];
        foreach (TableSummary table in await ListTablesAsync(cancellationToken).ConfigureAwait(false))
        {
            tables.Add(table as TableDescription ?? await Driver.DescribeAsync(table, cancellationToken).ConfigureAwait(false));
        }

        return TableSchema.From(tables);
    }

    /// <summary>
    /// The id of the table that each of a table's links points to, by the column's id. Unlike <see cref="TableColumn.LinkedTableId"/>
    /// it has those that take a request to find.
    /// </summary>
    public virtual async Task<IReadOnlyDictionary<string, string>> FindLinksAsync(
        string table, CancellationToken cancellationToken = default)
    {
        TableDescription described = await DescribeAsync(table, cancellationToken).ConfigureAwait(false);
        return await Driver.FindLinksAsync(described, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>The structure as text from which the vendor's package can build these tables anew; null where it cannot.</summary>
    public virtual Task<string?> ReadDefinitionAsync(CancellationToken cancellationToken = default) =>
        Driver.ReadDefinitionAsync(cancellationToken);

    /// <summary>Forgets what was read about tables and columns, after someone else has changed them.</summary>
    public virtual void ClearMetadataCache() => Driver.Catalog.Clear();

    /// <summary>
    /// Creates a table, where <see cref="TableCapabilities.CreatesTables"/> says so. The vendor gives the columns their ids.
    /// </summary>
    public virtual async Task<TableDescription> CreateTableAsync(
        string name, IEnumerable<TableColumn> columns, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(columns);
        Driver.Allow("CreateTable");
        string id;
        try
        {
            id = await Driver.CreateTableAsync(name, [.. columns], options, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            // A change that failed counts too: it may have been applied.
            ClearMetadataCache();
        }

        return await DescribeAsync(id, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Adds a column, where <see cref="TableCapabilities.CreatesTables"/> says so. The vendor gives it its id.</summary>
    public virtual async Task AddColumnAsync(
        string table, TableColumn column, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(column);
        Driver.Allow("AddColumn");
        TableDescription described = await DescribeAsync(table, cancellationToken).ConfigureAwait(false);
        try
        {
            await Driver.AddColumnAsync(described, column, options, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            ClearMetadataCache();
        }
    }
}
