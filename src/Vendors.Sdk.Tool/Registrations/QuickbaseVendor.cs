using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Testing;
using Vendors.Sdk.Tool.Mcp;

namespace Vendors.Sdk.Tool;

/// <summary>Quickbase's registration. Most overrides keep the forms in which its commands and tools were first released.</summary>
internal sealed class QuickbaseVendor()
    : TableVendor<QuickbaseClient, QuickbaseOptions, QuickbaseSandbox>("Quickbase", "QUICKBASE_REALM and QUICKBASE_USER_TOKEN")
{
    private const long LastBuiltInField = 5;
    private const decimal LargestExact = (1L << 53) - 1;

    public override string Summary => "Quickbase's apps, schemas and records.";

    public override string TableHelp => "The table's id, alias or name.";

    public override string RawFilterExample => "{8.EX.'Open'}";

    public override ScopePart App { get; } = new("app", "APP_ID", "The id of the app, from 'vendors quickbase apps'.");

    public override IReadOnlyList<string> BuiltInColumns =>
        ["Record ID#", "Date Created", "Date Modified", "Record Owner", "Last Modified By"];

    public override bool HasNumericIds => true;

    public override bool KeepsFileVersions => true;

    public override bool MergesOnUniqueOnly => true;

    public override bool AddingOverwrites => true;

    public override string Deletion => "That cannot be undone.";

    public override SchemaDialect Dialect => new QuickbaseDialect(this);

    public static long IdOf(TableColumn column) => long.Parse(column.Id, CultureInfo.InvariantCulture);

    /// <summary>A value of a query or a report, as MCP shows it.</summary>
    public static JsonNode? ShowValue(object? value, bool isCurrency, TableColumn? column) => value switch
    {
        decimal amount when isCurrency => Money.Show(amount, symbol: SymbolOf(column)),

        // Quickbase sends 1 as 1.0, even where it is another record's id.
        decimal number when decimal.IsInteger(number) => ModelJson.Value(decimal.Truncate(number)),
        QuickbaseFile file => ModelJson.Value(file.Versions.Select(known => new { known.FileName, Version = known.VersionNumber })),
        _ => ModelJson.Value(value),
    };

    public override TableSet OpenApp(Clients clients, string app) => Require(clients).AsTables(app);

    public override async Task<Grid> ListAppsAsync(Clients clients, CancellationToken cancellationToken)
    {
        IReadOnlyList<XmlDatabase> apps =
            await Require(clients).Xml.GrantedDBsAsync(new() { IncludeTables = false, RealmAppsOnly = true }, null, cancellationToken);
        return Grid.Of(["Id", "Name"], apps.Select(app => new[] { app.Id, app.Name }));
    }

    public override async Task<IReadOnlyList<TableView>> ListViewsAsync(
        Clients clients, ToolTable table, CancellationToken cancellationToken) =>
        await Require(clients).Reports.ListAsync(table.Description.Id, cancellationToken: cancellationToken)
            .Select(report => new TableView(report.Id, report.Name ?? report.Id)).ToListAsync(cancellationToken);

    public override async Task<Grid> RunViewAsync(Clients clients, ToolTable table, string view, CancellationToken cancellationToken)
    {
        // A personal report is not listed, but runs by its id.
        string id = view.All(char.IsAsciiDigit)
            ? view
            : SavedViews.Find(await ListViewsAsync(clients, table, cancellationToken), view, table.Description).Id;
        Paged<QuickbaseRecord> rows = Require(clients).Reports.RunAsync(table.Description.Id, id, cancellationToken: cancellationToken);
        return await SavedViews.ReadAsync(rows, cancellationToken);
    }

    public override bool IsRawFilter(string text) => text.TrimStart('(', ' ').StartsWith('{');

    public override IEnumerable<TableColumn> LayOut(TableDescription table) =>
        table.Columns.OrderBy(column => !column.IsRecordId).ThenBy(column => IdOf(column) <= LastBuiltInField).ThenBy(IdOf);

    public override object? Export(TableRecord record, TableColumn column) =>
        column.Kind == ColumnKind.LinkList ? ReadAsReleased(record, column) : base.Export(record, column);

    // Predecessors are shown as "1;2" or "1, 2", so they come back that way.
    public override object? Accept(TableColumn column, object? value) => column.Kind == ColumnKind.LinkList && value is string ids
        ? Array.ConvertAll(ids.Split([';', ',', ' '], StringSplitOptions.RemoveEmptyEntries), id => new RecordId(id))
        : value;

    public override string? FindProblem(TableColumn column, object value) => value switch
    {
        decimal number when Math.Abs(number) > LargestExact => "has more digits than Quickbase keeps; use a text field",
        TimeOnly time when time.Ticks % TimeSpan.TicksPerSecond != 0 => "has a fraction of a second, which Quickbase does not keep",
        _ => null,
    };

    public override JsonNode? Show(TableRecord record, TableColumn column) =>
        ShowValue(ReadAsReleased(record, column), column.VendorType == "currency", column);

    public override JsonObject About(TableDescription table, string given) =>
        new() { ["table"] = given, ["percent_fields"] = "Fractions: 0.5 is 50%." };

    public override JsonObject Describe(TableColumn column, string name, bool isFull)
    {
        Field live = column.RawJson.Deserialize<Field>()!;
        bool isReadOnly = live.Id <= LastBuiltInField || column.IsComputed;
        if (isFull)
        {
            return ModelJson.Show(new { name, live.Id, live.Type, ReadOnly = isReadOnly, Settings = Settings(live, name) });
        }

        return ModelJson.Show(new
        {
            name,
            live.Id,
            live.Type,
            column.Choices,
            Required = RecordJson.IfSo(column.IsRequired),
            Unique = RecordJson.IfSo(live.Unique is true),
            ReadOnly = RecordJson.IfSo(isReadOnly),
        });
    }

    protected override QuickbaseClient CreateClient(QuickbaseOptions options, HttpClient? http) => new(options, http);

    protected override TableSet Tables(QuickbaseClient client, IReadOnlyList<string> scope) => client.AsTables();

    protected override QuickbaseSandbox CreateSandbox() => new QuickbaseSandbox().AddSampleData();

    protected override Dictionary<string, string> SandboxSettings(QuickbaseSandbox sandbox) =>
        new() { ["REALM"] = sandbox.Realm, ["USER_TOKEN"] = sandbox.UserToken };

    protected override IEnumerable<ToolSpec> Tools(QuickbaseClient client, QuickbaseOptions options, RecordTools records) =>
        new QuickbaseTools(client, options, records).All();

    protected override IEnumerable<Probe> Check(QuickbaseClient client, QuickbaseOptions options, Probes probes)
    {
        CancellationToken token = probes.Token;
        IReadOnlyList<XmlDatabase> apps = [];
        IReadOnlyList<Table> tables = [];
        yield return probes.Read(
            "user", () => client.Xml.GetUserInfoAsync(cancellationToken: token), user => $"{user.Email} in realm {options.Realm}");
        yield return probes.Read(
            "apps",
            async () =>
                apps = await client.Xml.GrantedDBsAsync(new() { IncludeTables = false, RealmAppsOnly = true }, cancellationToken: token),
            all => Probes.Some("apps", [.. all.Select(app => $"{app.Name} ({app.Id})")]));
        if (apps is [var first, ..])
        {
            yield return probes.Read("app", () => client.Apps.GetAsync(first.Id, cancellationToken: token));
            yield return probes.Read(
                "tables", async () => tables = await probes.FirstPageAsync(client.Tables.ListAsync(first.Id, cancellationToken: token)));
        }

        if (tables is [var table, ..])
        {
            yield return probes.List("fields", client.Fields.ListAsync(table.Id, cancellationToken: token));
        }
    }

    // Quickbase's own types say more than the model's: a user's sign-in name, and every version of a file.
    private static object? ReadAsReleased(TableRecord record, TableColumn column)
    {
        if (column.Kind is not (ColumnKind.User or ColumnKind.UserList or ColumnKind.File or ColumnKind.LinkList))
        {
            return record[column] ?? (record.IsEmptyText(column) ? "" : null);
        }

        JsonElement cell = record.Get<JsonElement>(column);
        return (column.Kind, cell.ValueKind) switch
        {
            (ColumnKind.User, JsonValueKind.Object) => cell.Deserialize<QuickbaseUser>(JsonSerializerOptions.Web),
            (ColumnKind.UserList, JsonValueKind.Array) => cell.Deserialize<QuickbaseUser[]>(JsonSerializerOptions.Web),
            (ColumnKind.File, JsonValueKind.Object) when record[column] is not null =>
                cell.Deserialize<QuickbaseFile>(JsonSerializerOptions.Web),
            (ColumnKind.LinkList, JsonValueKind.String) => cell.GetString(),
            (ColumnKind.LinkList, not JsonValueKind.Null) => cell,
            (ColumnKind.LinkList, _) => null,
            _ => record[column],
        };
    }

    private static string? SymbolOf(TableColumn? column) =>
        column is not null && column.RawJson.TryGetProperty("properties", out JsonElement properties)
            && properties.ValueKind == JsonValueKind.Object && properties.TryGetProperty("currencySymbol", out JsonElement symbol)
            ? symbol.ToString()
            : null;

    private static JsonObject Settings(Field live, string name)
    {
        JsonObject settings = ModelJson.Show(
            Redactor.IsSecretName(name) && live.Properties is { } properties
                ? live with { Properties = properties with { DefaultValue = null, Formula = null } }
                : live);
        settings.Remove("id");
        settings.Remove("type");
        return settings;
    }
}
