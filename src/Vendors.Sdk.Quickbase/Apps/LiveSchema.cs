using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Makes a schema from an app as it stands.</summary>
internal static class LiveSchema
{
    public static async Task<QuickbaseSchema> ReadAsync(
        QuickbaseClient client, string appId, RequestOptions? options, CancellationToken cancellationToken)
    {
        var schema = new QuickbaseSchemaBuilder();

        // Oldest first, so that a newer namesake never takes over an alias that is in use.
        List<Table> tables = await client.Tables.ListAsync(appId, options, cancellationToken).OrderBy(table => table.Created)
            .ToListAsync(cancellationToken).ConfigureAwait(false);
        foreach ((Table table, string tableAlias) in tables.Zip(AliasNamer.NameAll("table", [.. tables.Select(table => table.Name)])))
        {
            List<Field> fields = await client.Fields.ListAsync(table.Id, null, options, cancellationToken).OrderBy(field => field.Id)
                .ToListAsync(cancellationToken).ConfigureAwait(false);
            IEnumerable<(Field Field, string Alias)> named =
                fields.Zip(AliasNamer.NameAll("field", [.. fields.Select(field => field.Label)]));
            schema = schema.Table(
                tableAlias, table.Id, empty =>
                    named.Aggregate(empty, (built, pair) => built.Field(pair.Alias, pair.Field.Id, pair.Field.Type)));
        }

        return schema.Build();
    }
}
