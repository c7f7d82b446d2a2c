using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Makes a schema from a database as it stands. It points at TeamDesk's own aliases, so it survives a renaming.</summary>
internal static class LiveSchema
{
    public static async Task<TeamDeskSchema> ReadAsync(Catalog catalog, RequestOptions? options, CancellationToken cancellationToken)
    {
        var schema = new TeamDeskSchemaBuilder();
        var tables = new AliasNamer("table");
        TeamDeskDatabase database = await catalog.ReadDatabaseAsync(options, cancellationToken).ConfigureAwait(false);

        // Oldest first, so that a newer namesake never takes over an alias that is in use.
        foreach (TeamDeskTableSummary table in database.Tables.OrderBy(table => table.Id))
        {
            string id = table.Alias ?? table.RecordName;
            TeamDeskTableDescription described = await catalog.ReadTableAsync(new(id), options, cancellationToken).ConfigureAwait(false);
            var columns = new AliasNamer("column");
            schema = schema.Table(tables.Next(table.RecordName), id, empty => described.Columns.OrderBy(column => column.Id).Aggregate(
                empty, (built, column) => built.Column(columns.Next(column.Name), column.Alias ?? column.Name, column.Type)));
        }

        return schema.Build();
    }
}
