using System.Runtime.CompilerServices;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>Turns names into described tables, and keeps what it has read. A client has one, which all its table sets share.</summary>
/// <param name="lifetime">How long a description serves.</param>
/// <param name="clock">The client's clock.</param>
/// <param name="schema">The user's aliases, if any.</param>
public sealed class TableCatalog(TimeSpan lifetime, TimeProvider clock, TableSchema? schema = null)
{
    private readonly MetadataCache<Listed> _lists = new(lifetime, clock, StringComparer.Ordinal);
    private readonly MetadataCache<Described> _tables = new(lifetime, clock, StringComparer.Ordinal);

    /// <summary>The user's aliases, if any.</summary>
    public TableSchema? Schema => schema;

    /// <summary>Forgets all that was read, as after a change to a table's structure.</summary>
    public void Clear()
    {
        _lists.Clear();
        _tables.Clear();
    }

    /// <summary>The table that a name means. It is read again if a column that is named may be newer than what is kept.</summary>
    internal async ValueTask<TableDescription> DescribeAsync(
        TableDriver driver, string name, IEnumerable<TableColumnRef> named, CancellationToken cancellationToken)
    {
        (TableSummary found, TableAlias? aliases) = await IdentifyAsync(driver, name, cancellationToken).ConfigureAwait(false);
        Described described = await ReadTableAsync(driver, found, cancellationToken).ConfigureAwait(false);
        aliases ??= schema?.Tables.Values.FirstOrDefault(entry => described.AnswersTo(driver.AsTableId(entry.Id) ?? entry.Id));
        TableDescription table = described.With(aliases);
        if (described.WasUsed && described.HasColumns && named.Any(column => table.FindColumn(column) is null))
        {
            _lists.Remove(driver.Scope);
            _tables.Remove(KeyOf(driver, found));
            described = await ReadTableAsync(driver, found, cancellationToken).ConfigureAwait(false);
            table = described.With(aliases);
        }

        described.WasUsed = true;
        return table;
    }

    internal async ValueTask<IReadOnlyList<TableSummary>> ListAsync(TableDriver driver, CancellationToken cancellationToken)
    {
        Listed listed = await ReadListAsync(driver, cancellationToken).ConfigureAwait(false);
        if (listed.IsRefused)
        {
            // Asked again, so that the caller gets an exception of their own.
            return await driver.ListTablesAsync(cancellationToken).ConfigureAwait(false);
        }

        listed.WasUsed = true;
        return listed.Tables;
    }

    private static string KeyOf(TableDriver driver, TableSummary table) => $"{driver.Scope}\0{table.Id}";

    private static TableSummary Unlisted(string id) => new(id, id);

    private async ValueTask<(TableSummary Table, TableAlias? Aliases)> IdentifyAsync(
        TableDriver driver, string name, CancellationToken cancellationToken)
    {
        TableAlias? aliased = schema?.Tables.GetValueOrDefault(name);
        if (aliased is not null && !driver.ChecksAliases)
        {
            return (Unlisted(aliased.Id), aliased);
        }

        if (aliased is null && driver.AsTableId(name) is { } direct)
        {
            return (Unlisted(direct), null);
        }

        Listed listed = await ReadListAsync(driver, cancellationToken).ConfigureAwait(false);
        if (listed.WasUsed && !listed.IsRefused && listed.Names.Candidates(name).Count == 0)
        {
            // The table may be newer than the list.
            _lists.Remove(driver.Scope);
            listed = await ReadListAsync(driver, cancellationToken).ConfigureAwait(false);
        }

        listed.WasUsed = true;
        if (listed.Names.Find(name) is { } found)
        {
            return (found, listed.AliasesOf(found, aliased));
        }

        return (listed.IsRefused ? Unlisted(driver.GuessTableId(name)) : listed.Names.Get(name), null);
    }

    private Task<Listed> ReadListAsync(TableDriver driver, CancellationToken cancellationToken) =>
        _lists.GetAsync(driver.Scope, () => FetchListAsync(driver), cancellationToken);

    // A credential may read a table that it cannot list. The refusal is kept, so that it costs one request and not one a call.
    private async Task<Listed> FetchListAsync(TableDriver driver)
    {
        if (!driver.Capabilities.ListsTables)
        {
            return new Listed(driver, null, schema);
        }

        try
        {
            return new Listed(driver, await driver.ListTablesAsync(CancellationToken.None).ConfigureAwait(false), schema);
        }
        catch (VendorAuthorizationException)
        {
            return new Listed(driver, null, schema);
        }
    }

    private Task<Described> ReadTableAsync(TableDriver driver, TableSummary table, CancellationToken cancellationToken) =>
        _tables.GetAsync(KeyOf(driver, table), () => FetchTableAsync(driver, table), cancellationToken);

    private async Task<Described> FetchTableAsync(TableDriver driver, TableSummary wanted)
    {
        if (driver.ListsColumns)
        {
            Listed listed = await ReadListAsync(driver, CancellationToken.None).ConfigureAwait(false);
            if (listed.Tables.FirstOrDefault(table => table.Id == wanted.Id) is TableDescription whole)
            {
                bool isStale = listed.HasDescribed;
                listed.HasDescribed = true;
                return new Described(whole) { WasUsed = isStale };
            }
        }

        return new Described(await driver.DescribeAsync(wanted, CancellationToken.None).ConfigureAwait(false));
    }

    private sealed class Listed
    {
        private readonly List<(TableSummary Table, TableAlias Aliases)> _aliased = [];

        public Listed(TableDriver driver, IReadOnlyList<TableSummary>? tables, TableSchema? schema)
        {
            IsRefused = tables is null;
            Tables = tables ?? [];
            var vendorNames = new NameIndex<TableSummary>("table", driver.ToString());
            Names = new NameIndex<TableSummary>("table", driver.ToString());
            foreach (TableSummary table in Tables)
            {
                vendorNames.Add(table, [table.Id, table.Name, .. table.OtherNames]);
                Names.Add(table, [table.Id, table.Name, .. table.OtherNames]);
            }

            foreach (TableAlias entry in schema?.Tables.Values ?? [])
            {
                string id = driver.AsTableId(entry.Id) ?? entry.Id;
                TableSummary target = Tables.FirstOrDefault(table => table.Id == id)
                    ?? (vendorNames.Candidates(id) is [var named] ? named : Unlisted(id));
                target = _aliased.Find(pair => pair.Table.Id == target.Id).Table ?? target;
                Names.Add(target, entry.Alias, target.Id);
                _aliased.Add((target, entry));
            }
        }

        public bool IsRefused { get; }

        public IReadOnlyList<TableSummary> Tables { get; }

        public NameIndex<TableSummary> Names { get; }

        /// <summary>False while it is as fresh as it can be.</summary>
        public bool WasUsed { get; set; }

        /// <summary>Whether an earlier call has taken a table's columns from it.</summary>
        public bool HasDescribed { get; set; }

        // One table can have several aliases, each with column aliases of its own.
        public TableAlias? AliasesOf(TableSummary table, TableAlias? named)
        {
            TableAlias[] own = [.. _aliased.Where(pair => pair.Table.Id == table.Id).Select(pair => pair.Aliases)];
            return own.Contains(named) ? named : own.FirstOrDefault();
        }
    }

    private sealed class Described(TableDescription table)
    {
        private readonly ConditionalWeakTable<TableAlias, TableDescription> _aliased = [];

        /// <summary>False while it is as fresh as it can be.</summary>
        public bool WasUsed { get; set; }

        public bool AnswersTo(string idOrName) => table.Id == idOrName || table.Name.Equals(idOrName, StringComparison.OrdinalIgnoreCase);

        /// <summary>False for a table whose columns the credential may not list, where reading it again would find none either.</summary>
        public bool HasColumns => table.Columns.Count > 0;

        public TableDescription With(TableAlias? aliases) =>
            aliases is null ? table : _aliased.GetOrAdd(aliases, entry => table.WithAliases(entry.Columns.Values));
    }
}
