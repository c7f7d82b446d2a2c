using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// Turns a client's names for tables and fields into ids and types, reading from Quickbase only what the schema leaves open.
/// </summary>
internal sealed class Catalog(VendorPipeline pipeline)
{
    private static readonly Operation ListFields = FieldService.ListOperation;

    public VendorPipeline Pipeline => pipeline;

    public QuickbaseOptions Options => (QuickbaseOptions)pipeline.Options;

    /// <summary>What the model of tables has read, with the same aliases.</summary>
    public TableCatalog Tables => Shared.Tables;

    private Caches Shared => pipeline.GetShared(static (QuickbaseOptions options) => new Caches(options));

    public static bool IsDbid(string? text) => !string.IsNullOrEmpty(text) && text.All(char.IsAsciiLetterOrDigit);

    /// <summary>The table with this alias or id. It sends nothing.</summary>
    public TableInfo Table(string table)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(table);
        if (Options.Schema is not { Tables.Count: > 0 } schema)
        {
            return IsDbid(table) ? new TableInfo(table)
                : throw new ArgumentException($"'{table}' is not a table id, and QuickbaseOptions.Schema has no aliases.", nameof(table));
        }

        if ((schema.Tables.GetValueOrDefault(table) ?? schema.Tables.Values.FirstOrDefault(known => known.Id == table)) is { } found)
        {
            return found.Table;
        }

        // Any word could be a dbid, so a typo is told from one by shape: dbids are nine lower-case letters and digits from a 'b'.
        bool shaped = table is ['b', _, _, _, _, _, _, _, _] && !table.Any(char.IsAsciiLetterUpper);
        bool digits = table.Any(char.IsAsciiDigit);
        return IsDbid(table) && ((shaped && digits) || ((shaped || digits) && Spelling.Suggest(table, schema.Tables.Keys) is null))
            ? new TableInfo(table)
            : throw schema.Aliases.Unknown(table, "the schema");
    }

    /// <summary>The table, with whatever more must be read to resolve these fields.</summary>
    /// <param name="table">The table.</param>
    /// <param name="named">Fields whose ids are needed.</param>
    /// <param name="typed">Fields whose types are needed too. Each must exist, since Quickbase would quietly match nothing.</param>
    /// <param name="cancellationToken">Stops the wait.</param>
    public async ValueTask<TableInfo> ResolveAsync(
        TableInfo table, IEnumerable<QuickbaseFieldRef> named, IEnumerable<QuickbaseFieldRef> typed, CancellationToken cancellationToken)
    {
        if (Knows(table))
        {
            return table;
        }

        table = await ReadKnowingAsync(table, Knows, cancellationToken).ConfigureAwait(false);
        return typed.Select(table.Resolve).FirstOrDefault(field => field.Type is null) is { } missing
            ? throw new ArgumentException($"There is no {missing} in {table}, or it is hidden from this credential.")
            : table;

        bool Knows(TableInfo known) => named.Concat(typed).All(known.IsSureOf) && typed.All(field => known.Find(field)?.Type is not null);
    }

    /// <summary>The table with Quickbase's list of its fields, read again if one that is named may be newer than the list.</summary>
    public ValueTask<TableInfo> ResolveLiveAsync(
        TableInfo table, IEnumerable<QuickbaseFieldRef> named, CancellationToken cancellationToken) =>
        ReadKnowingAsync(table, known => named.All(known.IsSureOf), cancellationToken);

    /// <summary>The table with Quickbase's list of its fields.</summary>
    public ValueTask<TableInfo> WithLiveFieldsAsync(TableInfo table, CancellationToken cancellationToken) =>
        ResolveLiveAsync(table, [], cancellationToken);

    /// <summary>Drops what is kept of a table, after a change to its schema.</summary>
    public void Forget(string tableId)
    {
        ForgetFields(tableId);
        Tables.Clear();
    }

    public void ForgetFields(string tableId) => Shared.Fields.Remove(tableId);

    public void Clear()
    {
        Shared.Fields.Clear();
        Tables.Clear();
    }

    private async ValueTask<TableInfo> ReadKnowingAsync(TableInfo table, Func<TableInfo, bool> knows, CancellationToken cancellationToken)
    {
        LiveFields live = await ReadAsync(table, cancellationToken).ConfigureAwait(false);
        if (live.WasUsed && !knows(live.For(table)))
        {
            // The field may be newer than the cached list.
            ForgetFields(table.Id);
            live = await ReadAsync(table, cancellationToken).ConfigureAwait(false);
        }

        live.WasUsed = true;
        return live.For(table);
    }

    private Task<LiveFields> ReadAsync(TableInfo table, CancellationToken cancellationToken) => Shared.Fields.GetAsync(
        table.Id,
        () => pipeline.SendAsync(
            new ApiRequest(ListFields) { Context = table.Id }.AddQuery("tableId", table.Id), Decode, null, CancellationToken.None),
        cancellationToken);

    private static LiveFields Decode(ApiReply reply) => new([.. JsonElement.Parse(reply.Utf8Body.Span).EnumerateArray().Select(field =>
        new FieldInfo(field.GetProperty("id").GetInt32(), field.Member("label").Text(), new QuickbaseFieldType(field.Member("fieldType").Text() ?? ""))
        {
            Description = field,
        })]);

    /// <summary>What all clients with one credential have read.</summary>
    private sealed class Caches(QuickbaseOptions options)
    {
        public MetadataCache<LiveFields> Fields { get; } = new(options.MetadataLifetime, options.TimeProvider);

        public TableCatalog Tables { get; } = new(options.MetadataLifetime, options.TimeProvider, options.Schema?.Shared);
    }

    private sealed class LiveFields(FieldInfo[] fields)
    {
        // One table can have several aliases, each with field aliases of its own.
        private readonly ConditionalWeakTable<TableInfo, TableInfo> _merged = [];

        /// <summary>False while the list is as fresh as it can be.</summary>
        public bool WasUsed { get; set; }

        public TableInfo For(TableInfo table) => _merged.GetOrAdd(table, static (table, fields) => table.With(fields), fields);
    }
}
