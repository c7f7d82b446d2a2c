using System.Text.Json.Nodes;
using Vendors.Sdk.Testing;
using Vendors.Sdk.Tool.Mcp;

namespace Vendors.Sdk.Tool;

/// <summary>
/// A vendor with tables, as the shared commands and tools see it. A registration derives from
/// <see cref="TableVendor{TClient, TOptions, TSandbox}"/>, and overrides a member here only where its vendor differs.
/// </summary>
internal abstract class TableVendor(string name, string required) : Vendor(name, required)
{
    /// <summary>The help of its command.</summary>
    public virtual string Summary => $"{Name}'s schema and records.";

    /// <summary>The help of its <c>apps</c> command, in the vendor's own word for a set of tables.</summary>
    public virtual string AppsHelp => "List the apps.";

    /// <summary>How a table is named on the command line.</summary>
    public virtual string TableHelp => "The table's name, id or alias.";

    /// <summary>
    /// What must be named to reach a set of tables, such as a base. Each part is a flag, a variable and a tool's argument.
    /// </summary>
    public virtual IReadOnlyList<ScopePart> Scope => [];

    /// <summary>What narrows the tables to one app, for a vendor whose tables can be reached without it.</summary>
    public virtual ScopePart? App => null;

    /// <summary>The columns that every new table has, by name.</summary>
    public virtual IReadOnlyList<string> BuiltInColumns => ["record_id"];

    /// <summary>A <c>--where</c> in the vendor's own language; null if it takes none.</summary>
    public virtual string? RawFilterExample => null;

    /// <summary>Whether record ids are numbers from 1, which MCP then gives as JSON numbers. Otherwise they are text.</summary>
    public virtual bool HasNumericIds => false;

    /// <summary>Whether users know a record by its table's key, so that MCP takes that in place of its id.</summary>
    public virtual bool FindsByKey => false;

    /// <summary>Whether a cell holds the versions of one file, and not several files.</summary>
    public virtual bool KeepsFileVersions => false;

    /// <summary>Whether an import merges only on a column that the vendor keeps unique.</summary>
    public virtual bool MergesOnUniqueOnly => false;

    /// <summary>Whether the vendor itself takes a new row with a known key for an update.</summary>
    public virtual bool AddingOverwrites => false;

    /// <summary>What becomes of a deleted record, in a sentence for a model.</summary>
    public virtual string Deletion => "That cannot be undone here.";

    public virtual SchemaDialect Dialect => new(this);

    /// <summary>The tables that the scope's values name, in the order of <see cref="Scope"/>.</summary>
    public abstract TableSet OpenTables(Clients clients, IReadOnlyList<string> scope);

    /// <summary>The sets of tables that the user can open.</summary>
    public abstract Task<Grid> ListAppsAsync(Clients clients, CancellationToken cancellationToken);

    /// <summary>The reads of <c>vendors check</c>; null when the vendor is not configured.</summary>
    public abstract IEnumerable<Probe>? ProbesOf(Clients clients, Probes probes);

    /// <summary>Its MCP tools; none when the vendor is not configured.</summary>
    public abstract IEnumerable<ToolSpec> ToolsOf(Clients clients);

    public abstract VendorSandbox CreateSampleSandbox();

    public abstract Dictionary<string, string> SettingsOf(VendorSandbox sandbox);

    /// <summary>The tables that the user named, by <paramref name="given"/> or else by the variables.</summary>
    public TableSet Open(Clients clients, Func<ScopePart, string?> given)
    {
        if (!clients.IsConfigured(this))
        {
            throw NotConfigured();
        }

        return OpenTables(clients, [.. Scope.Select(part => given(part) ?? clients.SettingOf(this, part) ?? throw part.Missing(this))]);
    }

    /// <summary>The tables of the app that <see cref="App"/> names.</summary>
    public virtual TableSet OpenApp(Clients clients, string app) => throw new NotSupportedException($"{Name} has no apps.");

    /// <summary>A table's saved reports or views.</summary>
    public virtual Task<IReadOnlyList<TableView>> ListViewsAsync(Clients clients, ToolTable table, CancellationToken cancellationToken)
    {
        RequireViews(table);
        return Task.FromResult(table.Description.Views);
    }

    /// <summary>The rows of a saved report or view. As it stands, they have all the table's columns.</summary>
    public virtual Task<Grid> RunViewAsync(Clients clients, ToolTable table, string view, CancellationToken cancellationToken)
    {
        RequireViews(table);
        TableColumn[] columns = [.. table.Columns.Select([])];
        IAsyncEnumerable<object?[]> rows = table.Query().View(view).Select(columns).StreamAsync(cancellationToken)
            .Select(record => Array.ConvertAll(columns, column => Export(record, column)));
        return Task.FromResult(new Grid(new ColumnSet($"view '{view}'", columns), rows));
    }

    /// <summary>Whether a new column can be of this kind, where the vendor makes columns at all.</summary>
    public virtual bool CanCreate(ColumnKind kind) => true;

    /// <summary>What the vendor can do. Flags and tools are laid out before any account is known, so the sample one is asked.</summary>
    public TableCapabilities ReadCapabilities()
    {
        using var sample = Clients.ForSandboxes(new Dictionary<string, string>(), readOnly: true);
        return Open(sample, _ => null).Capabilities;
    }

    /// <summary>Whether one of the vendor's options becomes a flag and a tool's argument.</summary>
    public virtual bool Offers(TableOption option) => true;

    /// <summary>Whether a <c>--where</c> is in the vendor's own language.</summary>
    public virtual bool IsRawFilter(string text) => false;

    /// <summary>The columns of an export or import, in order. The record's id comes first.</summary>
    public virtual IEnumerable<TableColumn> LayOut(TableDescription table) => table.Columns.Any(column => column.IsRecordId)
        ? table.Columns
        : table.Columns.Prepend(table.Column(TableColumnRef.RecordId));

    /// <summary>A column as it is to be read from a file when the user has chosen one of the vendor's options.</summary>
    public virtual TableColumn Under(TableOption option, TableColumn column) => column;

    /// <summary>Lifts a sandbox's quotas beside its main one, and names their settings, such as <c>TOKEN_RATE_LIMIT</c>.</summary>
    public virtual IEnumerable<string> LiftOtherQuotas(VendorSandbox sandbox) => [];

    /// <summary>A cell as an export writes it.</summary>
    public virtual object? Export(TableRecord record, TableColumn column) => ExportValues.Of(record, column);

    /// <summary>A value of a filter or of an MCP write as the model takes it, where the vendor has a spelling of its own.</summary>
    public virtual object? Accept(TableColumn column, object? value) => value;

    /// <summary>Why the vendor cannot keep a value, where that can be said better than its driver does; else null.</summary>
    public virtual string? FindProblem(TableColumn column, object value) => null;

    /// <summary>A cell as MCP shows it.</summary>
    public virtual JsonNode? Show(TableRecord record, TableColumn column) =>
        RecordJson.Cell(record[column] ?? (record.IsEmptyText(column) ? "" : null), this);

    /// <summary>What MCP says of a table as a whole. The caller named it <paramref name="given"/>.</summary>
    public virtual JsonObject About(TableDescription table, string given) => RecordJson.About(table);

    /// <summary>
    /// A column as MCP describes it under <paramref name="name"/>: its type, or with <paramref name="isFull"/> every setting.
    /// </summary>
    public virtual JsonObject Describe(TableColumn column, string name, bool isFull) => RecordJson.Describe(column, name, isFull);

    private void RequireViews(ToolTable table)
    {
        if (!table.Set.Capabilities.Options.Any(option => option.Name == TableOption.View.Name))
        {
            throw new ToolException($"{Name}'s API cannot run a saved view. Use export, with --where and --select.");
        }
    }
}

/// <summary>A registration: what the tool must be told of a vendor with tables.</summary>
/// <param name="name">One word, which also starts its command, its variables and its tools' names.</param>
/// <param name="required">The variables that a user must set.</param>
internal abstract class TableVendor<TClient, TOptions, TSandbox>(string name, string required) : TableVendor(name, required)
    where TClient : class
    where TOptions : VendorOptions, new()
    where TSandbox : VendorSandbox
{
    public sealed override TableSet OpenTables(Clients clients, IReadOnlyList<string> scope) => Tables(Require(clients), scope);

    public sealed override IEnumerable<Probe>? ProbesOf(Clients clients, Probes probes) =>
        Connect(clients) is var (client, options) ? Check(client, options, probes) : null;

    public sealed override IEnumerable<ToolSpec> ToolsOf(Clients clients) =>
        Connect(clients) is var (client, options) ? Tools(client, options, new RecordTools(this, clients)) : [];

    public sealed override VendorSandbox CreateSampleSandbox() => CreateSandbox();

    public sealed override Dictionary<string, string> SettingsOf(VendorSandbox sandbox) => SandboxSettings((TSandbox)sandbox);

    /// <summary>The client; null when the vendor is not configured.</summary>
    public TClient? ClientOf(Clients clients) => Connect(clients)?.Client;

    protected TClient Require(Clients clients) => ClientOf(clients) ?? throw NotConfigured();

    protected abstract TClient CreateClient(TOptions options, HttpClient? http);

    /// <summary>The tables that the values name, which are in the order of <see cref="TableVendor.Scope"/>.</summary>
    protected abstract TableSet Tables(TClient client, IReadOnlyList<string> scope);

    /// <summary>A few harmless reads, of which the first says who the user is.</summary>
    protected abstract IEnumerable<Probe> Check(TClient client, TOptions options, Probes probes);

    /// <summary>A sandbox with sample data.</summary>
    protected abstract TSandbox CreateSandbox();

    /// <summary>The variables that reach the sample data, without their prefix. Include those of the scope.</summary>
    protected abstract Dictionary<string, string> SandboxSettings(TSandbox sandbox);

    /// <summary>The MCP tools. Override it to add the vendor's own.</summary>
    protected virtual IEnumerable<ToolSpec> Tools(TClient client, TOptions options, RecordTools records) =>
    [
        ModelTools.Connection(Key, async call => await Probes.IdentifyAsync(probes => Check(client, options, probes), call.Token)),
        .. records.ListTables(),
        .. records.All(),
    ];

    private (TClient Client, TOptions Options)? Connect(Clients clients) => clients.Connect<TClient, TOptions>(this, CreateClient);
}

/// <summary>One thing that must be named to reach a set of tables.</summary>
/// <param name="Name">One word in lower case: <c>base</c> gives the flag <c>--base</c> and the argument <c>base</c>.</param>
/// <param name="Variable">The variable that gives its default, without the vendor's prefix: <c>BASE_ID</c>.</param>
/// <param name="Description">What it is and where to find it, in a sentence.</param>
internal sealed record ScopePart(string Name, string Variable, string Description)
{
    public ToolException Missing(Vendor vendor) =>
        new($"{vendor.Name} needs to know which {Name}. Give it as an argument, or set {vendor.Prefix}{Variable}. {Description}");
}
