using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Makes a schema from an app as it stands.</summary>
internal static class LiveSchema
{
    public static async Task<QuickbaseSchema> ReadAsync(QuickbaseClient client, string appId, RequestOptions? options, CancellationToken cancellationToken)
    {
        var schema = new QuickbaseSchemaBuilder();
        var tableAliases = new AliasNamer("table");
        List<Table> tables = await client.Tables.ListAsync(appId, options, cancellationToken).ToListAsync(cancellationToken).ConfigureAwait(false);

        // Oldest first, so that a newer namesake never takes over an alias that is in use.
        foreach (Table table in tables.OrderBy(table => table.Created))
        {
            List<Field> fields = await client.Fields.ListAsync(table.Id, null, options, cancellationToken)
                .ToListAsync(cancellationToken).ConfigureAwait(false);
            var aliases = new AliasNamer("field");
            schema = schema.Table(tableAliases.Next(table.Name), table.Id, empty => fields.OrderBy(field => field.Id).Aggregate(
                empty, (built, field) => built.Field(aliases.Next(field.Label), field.Id, field.Type)));
        }

        return schema.Build();
    }
}
