using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Vendors.Sdk.TeamDesk;
using Vendors.Sdk.Testing;
using Vendors.Sdk.Tool.Mcp;

namespace Vendors.Sdk.Tool;

/// <summary>TeamDesk's registration. Most overrides keep the forms in which its commands and tools were first released.</summary>
internal sealed partial class TeamDeskVendor()
    : TableVendor<TeamDeskClient, TeamDeskOptions, TeamDeskSandbox>("TeamDesk", "TEAMDESK_DATABASE_ID and TEAMDESK_TOKEN")
{
    public const string RowId = "@row.id";

    public override string AppsHelp => "Show the database. A token reaches only one.";

    public override string TableHelp => "The table's singular name or alias.";

    public override string RawFilterExample => "[Due] < Today()";

    public override bool HasNumericIds => true;

    public override bool FindsByKey => true;

    public override bool KeepsFileVersions => true;

    public override bool MergesOnUniqueOnly => true;

    public override string Deletion => "They go to the recycle bin.";

    public override SchemaDialect Dialect => new TeamDeskDialect(this);

    public override async Task<Grid> ListAppsAsync(Clients clients, CancellationToken cancellationToken)
    {
        TeamDeskDatabase database = await Require(clients).Database.DescribeAsync(null, cancellationToken);
        return Grid.Of(["Id", "Name"], [[database.Id, database.Name]]);
    }

    public override Task<Grid> RunViewAsync(Clients clients, ToolTable table, string view, CancellationToken cancellationToken)
    {
        TableDescription described = table.Description;
        string name = SavedViews.Find(described.Views, view, described).Name;
        return SavedViews.ReadAsync(
            Require(clients).Query(described.Name).View(name).StreamAsync(cancellationToken), described, cancellationToken);
    }

    // A purge is past undoing. A view chooses its own columns, so it has a tool of its own.
    public override bool Offers(TableOption option) => option == TableOption.WithoutWorkflow;

    public override bool IsRawFilter(string text) => Formula().IsMatch(text);

    public override IEnumerable<TableColumn> LayOut(TableDescription table) =>
    [
        .. table.Columns.Select(MarkNumberedKey),
        table.Column(TableColumnRef.RecordId) with { Name = RowId, Kind = ColumnKind.Number, IsReadOnRequest = true },
    ];

    public override object? Export(TableRecord record, TableColumn column) =>
        IsUnsetCheckbox(record, column) ? null : base.Export(record, column);

    // TeamDesk also takes a user as "Name" <address>.
    public override object? Accept(TableColumn column, object? value) =>
        column.Kind == ColumnKind.User && value is string text && text.EndsWith('>') ? TeamDeskUser.Parse(text).Email ?? text : value;

    public override string? FindProblem(TableColumn column, object value) => value switch
    {
        TimeOnly { Ticks: var ticks } when ticks % TimeSpan.TicksPerSecond != 0 =>
            "has a fraction of a second, which TeamDesk does not keep",
        TimeSpan { Ticks: var ticks } when ticks % TimeSpan.TicksPerSecond != 0 =>
            "has a fraction of a second, which TeamDesk does not keep",
        string user when column.Kind == ColumnKind.User && !user.Contains('@', StringComparison.Ordinal) => "is not an e-mail address",
        _ => null,
    };

    public override JsonNode? Show(TableRecord record, TableColumn column) => record[column] switch
    {
        TableUser user => ModelJson.Value(new TeamDeskUser { Name = user.Name, Email = user.Email }),
        _ when IsUnsetCheckbox(record, column) => null,
        _ => base.Show(record, column),
    };

    public override JsonObject About(TableDescription table, string given) =>
        new() { ["table"] = table.Name, ["key_field"] = table.RawJson.Deserialize<TeamDeskTableDescription>()!.Key };

    public override JsonObject Describe(TableColumn column, string name, bool isFull)
    {
        TeamDeskColumnDescription live = DescriptionOf(column);
        return ModelJson.Show(isFull ? live : new
        {
            name,
            live.Type,
            Required = RecordJson.IfSo(live.IsRequired),
            Unique = RecordJson.IfSo(live.IsUnique),
            ReadOnly = RecordJson.IfSo(!live.IsWritable),
        });
    }

    protected override TeamDeskClient CreateClient(TeamDeskOptions options, HttpClient? http) => new(options, http);

    protected override TableSet Tables(TeamDeskClient client, IReadOnlyList<string> scope) => client.AsTables();

    protected override TeamDeskSandbox CreateSandbox() => new TeamDeskSandbox().AddSampleData();

    protected override Dictionary<string, string> SandboxSettings(TeamDeskSandbox sandbox) =>
        new() { ["DATABASE_ID"] = sandbox.DatabaseId, ["TOKEN"] = sandbox.Token };

    protected override IEnumerable<ToolSpec> Tools(TeamDeskClient client, TeamDeskOptions options, RecordTools records) =>
        new TeamDeskTools(client, options, records).All();

    protected override IEnumerable<Probe> Check(TeamDeskClient client, TeamDeskOptions options, Probes probes)
    {
        CancellationToken token = probes.Token;
        TeamDeskDatabase? database = null;
        yield return probes.Read("user", () => client.Users.GetCurrentAsync(null, token), user => $"{user.Email} as {user.Role}");
        yield return probes.Read(
            "database", async () => database = await client.Database.DescribeAsync(null, token), own => $"{own.Name} ({own.Id})");
        if (database?.Tables is [var table, ..])
        {
            yield return probes.Read("table", () => client.Tables.DescribeAsync(table.Alias ?? table.RecordName, cancellationToken: token));
        }
    }

    // The model reads it as false.
    private static bool IsUnsetCheckbox(TableRecord record, TableColumn column) =>
        column.Kind == ColumnKind.Checkbox && record.TryGet(column, out JsonElement cell)
        && cell.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined;

    private static TeamDeskColumnDescription DescriptionOf(TableColumn column) => column.RawJson.Deserialize<TeamDeskColumnDescription>()!;

    // An autonumber key is what users know as a record's id: it finds a record, and cannot be set.
    private static TableColumn MarkNumberedKey(TableColumn column) =>
        column is { IsKey: true, IsReadOnly: true } ? column with { IsRecordId = true } : column;

    // A formula names a column in brackets before it compares anything.
    [GeneratedRegex(@"^[^=<>~]*\[")]
    private static partial Regex Formula();

    /// <summary>TeamDesk's own typed records. Its alias file is the model's.</summary>
    private sealed class TeamDeskDialect(TableVendor vendor) : SchemaDialect(vendor)
    {
        public override RecordStyle Style { get; } = RecordStyle.OwnTypesOf("TeamDesk") with
        {
            IdMember = ("TeamDesk's internal id", "TeamDeskRowId", "long", "RowId"),
            CheckboxType = "bool?",
        };

        protected override IEnumerable<TableColumn> OldestFirst(TableDescription table) =>
            table.Columns.OrderBy(column => DescriptionOf(column).Id).Select(MarkNumberedKey);
    }
}
