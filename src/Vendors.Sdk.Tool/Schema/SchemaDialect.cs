using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>What <c>schema</c> reads from.</summary>
/// <param name="Clients">The clients.</param>
/// <param name="Tables">The tables that the flags and variables name.</param>
/// <param name="Argument">The value of <see cref="SchemaDialect.Argument"/>.</param>
/// <param name="Known">The tables of the file that is being merged.</param>
internal sealed record SchemaSource(Clients Clients, TableSet Tables, string? Argument, IReadOnlyList<AliasTable> Known);

/// <summary>
/// How tables are written down: as a <see cref="TableSchema"/> file or mapped records, unless a vendor has forms of its own.
/// </summary>
internal class SchemaDialect(TableVendor vendor)
{
    public TableVendor Vendor => vendor;

    /// <summary>What the command takes besides its flags, if anything.</summary>
    public virtual Argument<string>? Argument => null;

    public virtual RecordStyle Style => RecordStyle.Mapped;

    public static IReadOnlyList<AliasTable> Load(string path) =>
    [
        .. TableSchema.Load(path).Tables.Values.Select(table => new AliasTable(
            table.Alias, table.Id, [.. table.Columns.Values.Select(column => new AliasField(column.Alias, column.Id, column.VendorType))])),
    ];

    public virtual AliasMerger CreateMerger() => new("column", idsMayBeNames: true);

    /// <summary>The tables as they stand, oldest first, so that a newer namesake never takes the plain alias.</summary>
    public virtual async Task<List<AliasTable>> ReadLiveAsync(SchemaSource source, CancellationToken cancellationToken)
    {
        List<AliasTable> tables = [];
        foreach (TableSummary table in await source.Tables.ListTablesAsync(cancellationToken))
        {
            tables.Add(Live(await source.Tables.DescribeAsync(table.Id, cancellationToken), table.Name));
        }

        return tables;
    }

    public virtual string ToJson(IEnumerable<AliasTable> tables) => new TableSchema(tables.Select(table =>
        new TableAlias(table.Alias, table.Id, table.Fields.Select(field => new ColumnAlias(field.Alias, field.Id, field.Type))))).ToJson();

    protected virtual IEnumerable<TableColumn> OldestFirst(TableDescription table) => table.Columns;

    protected AliasTable Live(TableDescription table, string label) =>
        new("", table.Id, [.. OldestFirst(table).Select(column => new AliasField("", column.Id, column.VendorType) { Column = column })])
        {
            Label = label,
        };
}
