using System.CommandLine;
using System.Globalization;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Tool;

/// <summary>Quickbase's own alias file and typed records.</summary>
internal sealed class QuickbaseDialect(QuickbaseVendor quickbase) : SchemaDialect(quickbase)
{
    public override Argument<string> Argument { get; } = new("APP") { Description = "The app's id. 'vendors check' shows some of yours." };

    public override RecordStyle Style { get; } = RecordStyle.OwnTypesOf("Quickbase") with
    {
        ColumnAttribute = id => $"QuickbaseField({id}",
    };

    public override AliasMerger CreateMerger() => new("field", idsMayBeNames: false);

    public override async Task<List<AliasTable>> ReadLiveAsync(SchemaSource source, CancellationToken cancellationToken)
    {
        QuickbaseClient client = quickbase.ClientOf(source.Clients)!;
        TableSet app = client.AsTables(source.Argument!);
        List<AliasTable> tables = [];
        await foreach (Table table in client.Tables.ListAsync(source.Argument!, null, cancellationToken).OrderBy(table => table.Created))
        {
            tables.Add(Live(await app.DescribeAsync(table.Id, cancellationToken), table.Name));
        }

        // One file can serve several apps, so a table that this app lacks is gone only if Quickbase says so.
        foreach (AliasTable other in source.Known.Where(other => !tables.Exists(table => table.Id == other.Id)))
        {
            try
            {
                tables.Add(Live(await source.Tables.DescribeAsync(other.Id, cancellationToken), other.Alias));
            }
            catch (Exception error) when (error is VendorNotFoundException or VendorValidationException or VendorAuthorizationException
                or VendorAuthenticationException or ArgumentException)
            {
                // The merge reports it as removed.
            }
        }

        return tables;
    }

    public override string ToJson(IEnumerable<AliasTable> tables) => tables
        .Aggregate(new QuickbaseSchemaBuilder(), (schema, table) =>
            schema.Table(table.Alias, table.Id, empty => table.Fields.Aggregate(empty, AddField)))
        .Build().ToJson();

    protected override IEnumerable<TableColumn> OldestFirst(TableDescription table) => table.Columns.OrderBy(QuickbaseVendor.IdOf);

    private static QuickbaseTableSchemaBuilder AddField(QuickbaseTableSchemaBuilder table, AliasField field) => table.Field(
        field.Alias,
        long.Parse(field.Id, CultureInfo.InvariantCulture),
        field.Type is { Length: > 0 } type ? new(type) : default(QuickbaseFieldType?));
}
