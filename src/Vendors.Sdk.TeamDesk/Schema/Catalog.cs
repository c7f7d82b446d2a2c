using System.Collections.Concurrent;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>A table as the caller named it.</summary>
/// <param name="Id">Its singular name, or TeamDesk's alias.</param>
/// <param name="Schema">The user's names for it, if any.</param>
internal sealed record TableName(string Id, TeamDeskTableSchema? Schema = null);

/// <summary>Turns a client's names for tables and columns into TeamDesk's, and keeps the tables' descriptions.</summary>
internal sealed class Catalog(VendorPipeline pipeline)
{
    /// <summary>What the model of tables has read, with the same aliases.</summary>
    public TableCatalog Tables => Shared.Tables;

    public VendorPipeline Pipeline => pipeline;

    public TeamDeskOptions Options => (TeamDeskOptions)pipeline.Options;

    public ConditionalReader Metadata => new(pipeline, Shared.Tagged);

    private Caches Shared => pipeline.GetShared(static (TeamDeskOptions options) => new Caches(options));

    /// <summary>A request whose path holds these names.</summary>
    public ApiRequest Request(Operation operation, params IEnumerable<string> names) =>
        new(operation, [Options.DatabaseId!, .. names.Select(Urls.Protect)]);

    /// <summary>The table with this alias or name. It sends nothing.</summary>
    public TableName Table(string table)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(table);
        if (Options.Schema is not { } schema)
        {
            return new(table);
        }

        if ((schema.Tables.GetValueOrDefault(table) ?? schema.Tables.Values.FirstOrDefault(known => Same(known.Id, table))) is { } found)
        {
            return new(found.Id, found);
        }

        // Any text could be a table's name, so only a near miss counts as a typo; "Invoice Line" beside invoiceLine is none.
        bool isTypo = Spelling.Suggest(table, schema.Tables.Keys) is { } nearest
            && !Same(nearest, string.Concat(table.Where(char.IsLetterOrDigit))) && !table.StartsWith("t_", StringComparison.Ordinal);
        return isTypo ? throw schema.Aliases.Unknown(table, "the schema") : new(table);
    }

    /// <summary>What names the table in a path. A name that a route or a token could be taken for gives way to TeamDesk's alias.</summary>
    public async ValueTask<string> PathNameAsync(TableName table, RequestOptions? options, CancellationToken cancellationToken)
    {
        if (table.Id is not ("." or ".." or "-") && !Same(table.Id, "setup")
            && !(table.Id.Length == 32 && table.Id.All(char.IsAsciiHexDigit)))
        {
            return table.Id;
        }

        TeamDeskDatabase database = await ReadDatabaseAsync(options, cancellationToken).ConfigureAwait(false);
        return database.Tables.FirstOrDefault(known => Same(known.RecordName, table.Id))?.Alias
            ?? throw new ArgumentException("The table's name could be taken for a route or a token, and the database lists no such table.");
    }

    public Task<TeamDeskDatabase> ReadDatabaseAsync(RequestOptions? options, CancellationToken cancellationToken) =>
        Metadata.ReadAsync(Request(DatabaseService.DescribeOperation), TeamDeskModels.Default.TeamDeskDatabase, options, cancellationToken);

    public async Task<TeamDeskTableDescription> ReadTableAsync(
        TableName table, RequestOptions? options, CancellationToken cancellationToken)
    {
        ApiRequest request =
            Request(TableService.DescribeOperation, await PathNameAsync(table, options, cancellationToken).ConfigureAwait(false));
        return await Metadata.ReadAsync(request, TeamDeskModels.Default.TeamDeskTableDescription, options, cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>The table's columns. They are read again if one that is named may be newer than what is kept.</summary>
    public async ValueTask<TableInfo> DescribeAsync(
        TableName table, IEnumerable<TeamDeskColumnRef> named, RequestOptions? options, CancellationToken cancellationToken)
    {
        Described described = await KeptAsync().ConfigureAwait(false);
        var info = new TableInfo(table, described.Value);
        if (described.WasUsed && named.Any(column => !info.Describes(column.Name)))
        {
            Shared.Described.Remove(table.Id);
            described = await KeptAsync().ConfigureAwait(false);
            info = new TableInfo(table, described.Value);
        }

        described.WasUsed = true;
        return info;

        Task<Described> KeptAsync() => Shared.Described.GetAsync(
            table.Id, async () =>
                new(await ReadTableAsync(table, options, CancellationToken.None).ConfigureAwait(false)), cancellationToken);
    }

    public void Clear()
    {
        Shared.Described.Clear();
        Tables.Clear();
        Metadata.Clear();
    }

    /// <summary>The time zone of the credential's user; null if TeamDesk names none that this machine knows.</summary>
    public Task<TimeZoneInfo?> FindUserZoneAsync(RequestOptions? options, CancellationToken cancellationToken) => Shared.UserZone.GetAsync(
        "", () =>
            pipeline.SendAsync(Request(UserService.GetCurrentOperation), ReadZone, options, CancellationToken.None), cancellationToken);

    private static TimeZoneInfo? ReadZone(ApiReply reply) =>
        ErrorBody.Parse(reply).Member("timezone").Text() is { } name && TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone)
            ? zone
            : null;

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    /// <summary>What all clients with one credential have read.</summary>
    private sealed class Caches(TeamDeskOptions options)
    {
        public MetadataCache<Described> Described { get; } = new(options.MetadataLifetime, options.TimeProvider);

        public MetadataCache<TimeZoneInfo?> UserZone { get; } = new(options.MetadataLifetime, options.TimeProvider);

        public TableCatalog Tables { get; } = new(options.MetadataLifetime, options.TimeProvider, options.Schema?.Shared);

        public ConcurrentDictionary<string, (string Tag, object Value)> Tagged { get; } = new(StringComparer.Ordinal);
    }

    private sealed record Described(TeamDeskTableDescription Value)
    {
        /// <summary>False while it is as fresh as it can be.</summary>
        public bool WasUsed { get; set; }
    }
}
