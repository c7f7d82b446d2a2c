using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Makes a schema from a database as it stands. It points at TeamDesk's own aliases, so it survives a renaming.</summary>
internal static class LiveSchema
{
    public static async Task<TeamDeskSchema> ReadAsync(Catalog catalog, RequestOptions? options, CancellationToken cancellationToken)
    {
        var schema = new TeamDeskSchemaBuilder();
        TeamDeskDatabase database = await catalog.ReadDatabaseAsync(options, cancellationToken).ConfigureAwait(false);

        // Oldest first, so that a newer namesake never takes over an alias that is in use.
        TeamDeskTableSummary[] tables = [.. database.Tables.OrderBy(table => table.Id)];
        foreach ((TeamDeskTableSummary table, string alias) in tables.Zip(
            AliasNamer.NameAll("table", [.. tables.Select(table => table.RecordName)])))
        {
            string id = table.Alias ?? table.RecordName;
            TeamDeskTableDescription described = await catalog.ReadTableAsync(new(id), options, cancellationToken).ConfigureAwait(false);
            TeamDeskColumnDescription[] columns = [.. described.Columns.OrderBy(column => column.Id)];
            IReadOnlyList<string> aliases = AliasNamer.NameAll("column", [.. columns.Select(column => column.Name)]);
            schema = schema.Table(alias, id, empty => columns.Index().Aggregate(
                empty, (built, column) => built.Column(aliases[column.Index], column.Item.Alias ?? column.Item.Name, column.Item.Type)));
        }

        return schema.Build();
    }
}
