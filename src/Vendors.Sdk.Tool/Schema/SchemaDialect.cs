using System.Globalization;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Tool;

/// <summary>How one vendor's tables are described, and kept in its package's alias file.</summary>
internal abstract class SchemaDialect
{
    public abstract Vendor Vendor { get; }

    public abstract AliasMerger CreateMerger();

    /// <summary>The tables as they stand, oldest first, so that a newer namesake never takes the plain alias.</summary>
    public abstract Task<List<AliasTable>> ReadLiveAsync(
        Clients clients, string? app, IReadOnlyList<AliasTable> known, CancellationToken cancellationToken);

    public abstract IReadOnlyList<AliasTable> Load(string path);

    public abstract string ToJson(IEnumerable<AliasTable> tables);

    protected static AliasTable Live(string id, string label, IEnumerable<Column> columns) =>
        new("", id, [.. columns.Select(column => new AliasField("", column.Id, column.Type) { Column = column })]) { Label = label };
}

internal sealed class QuickbaseDialect : SchemaDialect
{
    public override Vendor Vendor => Vendor.Quickbase;

    public override AliasMerger CreateMerger() => new("field", idsMayBeNames: false);

    public override async Task<List<AliasTable>> ReadLiveAsync(
        Clients clients, string? app, IReadOnlyList<AliasTable> known, CancellationToken cancellationToken)
    {
        QuickbaseClient client = clients.Quickbase ?? throw Vendor.NotConfigured();
        List<AliasTable> tables = [];
        await foreach (Table table in client.Tables.ListAsync(app!, cancellationToken: cancellationToken).OrderBy(table => table.Created))
        {
            tables.Add(await ReadAsync(table.Id, table.Name));
        }

        // One file can serve several apps, so a table that this app lacks is gone only if Quickbase says so.
        foreach (AliasTable other in known.Where(other => !tables.Exists(table => table.Id == other.Id)))
        {
            try
            {
                tables.Add(await ReadAsync(other.Id, other.Alias));
            }
            catch (VendorException error) when (error is VendorNotFoundException or VendorValidationException
                or VendorAuthorizationException
                or VendorAuthenticationException)
            {
                // The merge reports it as removed.
            }
        }

        return tables;

        async Task<AliasTable> ReadAsync(string id, string label) => Live(
            id,
            label,
            await client.Fields.ListAsync(id, cancellationToken: cancellationToken)
                .OrderBy(field => field.Id).Select(QuickbaseTable.Describe).ToListAsync(cancellationToken));
    }

    public override IReadOnlyList<AliasTable> Load(string path) =>
    [
        .. QuickbaseSchema.Load(path).Tables.Values.Select(table => new AliasTable(
            table.Alias,
            table.Id,
            [.. table.Fields.Values.Select(
                field => new AliasField(field.Alias, field.Id.ToString(CultureInfo.InvariantCulture), field.Type?.Value))])),
    ];

    public override string ToJson(IEnumerable<AliasTable> tables) => tables
        .Aggregate(new QuickbaseSchemaBuilder(), (schema, table) =>
            schema.Table(table.Alias, table.Id, empty => table.Fields.Aggregate(empty, AddField)))
        .Build().ToJson();

    private static QuickbaseTableSchemaBuilder AddField(QuickbaseTableSchemaBuilder table, AliasField field) => table.Field(
        field.Alias, long.Parse(field.Id, CultureInfo.InvariantCulture), field.Type is { Length: > 0 } type
            ? new(type)
            : default(QuickbaseFieldType?));
}

internal sealed class TeamDeskDialect : SchemaDialect
{
    public override Vendor Vendor => Vendor.TeamDesk;

    public override AliasMerger CreateMerger() => new("column", idsMayBeNames: true);

    public override async Task<List<AliasTable>> ReadLiveAsync(
        Clients clients, string? app, IReadOnlyList<AliasTable> known, CancellationToken cancellationToken)
    {
        TeamDeskClient client = clients.TeamDesk ?? throw Vendor.NotConfigured();
        List<AliasTable> tables = [];
        TeamDeskDatabase database = await client.Database.DescribeAsync(cancellationToken: cancellationToken);
        foreach (TeamDeskTableSummary summary in database.Tables.OrderBy(table => table.Id))
        {
            string id = summary.Alias ?? summary.RecordName;
            TeamDeskTableDescription table = await client.Tables.DescribeAsync(id, cancellationToken: cancellationToken);
            tables.Add(
                Live(id, summary.RecordName, table.Columns.OrderBy(column => column.Id)
                    .Select(column => TeamDeskTable.Describe(column, table))));
        }

        return tables;
    }

    public override IReadOnlyList<AliasTable> Load(string path) =>
    [
        .. TeamDeskSchema.Load(path).Tables.Values.Select(table => new AliasTable(
            table.Alias, table.Id,
            [.. table.Columns.Values.Select(column => new AliasField(column.Alias, column.Id, column.Type?.Value))])),
    ];

    public override string ToJson(IEnumerable<AliasTable> tables) => tables
        .Aggregate(new TeamDeskSchemaBuilder(), (schema, table) =>
            schema.Table(table.Alias, table.Id, empty => table.Fields.Aggregate(empty, AddColumn)))
        .Build().ToJson();

    private static TeamDeskTableSchemaBuilder AddColumn(TeamDeskTableSchemaBuilder table, AliasField field) =>
        table.Column(field.Alias, field.Id, field.Type is { Length: > 0 } type ? new(type) : default(TeamDeskColumnType?));
}
