using System.Text.Json.Nodes;
using Vendors.Sdk.Quickbase;
using static Vendors.Sdk.Tool.Mcp.ModelTools;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Quickbase's tools: its apps, tables and reports, beside the shared record tools.</summary>
internal sealed class QuickbaseTools(QuickbaseClient quickbase, QuickbaseOptions options, RecordTools records)
{
    private const long RecordIdField = 3;

    private static readonly Param AppId = Param.Text("app_id", "From quickbase_list_apps.").Required;
    private static readonly Param Table = RecordTools.Table;

    public IEnumerable<ToolSpec> All() =>
    [
        Connection("quickbase", async call => new { options.Realm, User = await quickbase.Xml.GetUserInfoAsync(null, null, call.Token) }),
        .. Structure(),
        .. records.All(),
        .. Reports(),
        Plan(),
        .. Additions(),
    ];

    private IEnumerable<ToolSpec> Structure() =>
    [
        List<XmlDatabase>(
            "quickbase_list_apps",
            "Lists the apps that the user can open in Quickbase, a database service. Use it first: an app holds tables of records.",
            [],
            async call => await quickbase.Xml.GrantedDBsAsync(new() { IncludeTables = false, RealmAppsOnly = true }, null, call.Token),
            "id name"),
        Get(
            "quickbase_get_app",
            "Gets one Quickbase app. Use it for its description, time zone and date format.",
            [AppId],
            async call =>
            {
                // Apps keep tokens in their variables, so only the names are shown.
                App app = await quickbase.Apps.GetAsync(call["app_id"], null, call.Token);
                IReadOnlyList<string> variableNames = [.. app.Variables.Select(variable => variable.Name)];
                return new { app.Id, app.Name, app.Description, app.Created, app.Updated, app.TimeZone, app.DateFormat, variableNames };
            }),
        List(
            "quickbase_list_tables",
            "Lists an app's tables. Use it to find the table id that the record tools need.",
            [AppId],
            call => quickbase.Tables.ListAsync(call["app_id"]),
            "id name description"),
        List<Relationship>(
            "quickbase_list_relationships",
            "Lists a table's links to its parent tables. Use it to find the field that holds a parent record's key.",
            [Table],
            async call => await quickbase.Relationships.ListAsync(await TableIdAsync(call)).ToListAsync(call.Token)),
    ];

    private IEnumerable<ToolSpec> Reports() =>
    [
        List<Report>(
            "quickbase_list_reports",
            "Lists a table's saved reports. Use it when the user names a report, or wants totals that one may already work out.",
            [Table],
            async call => await quickbase.Reports.ListAsync(await TableIdAsync(call)).ToListAsync(call.Token),
            "id name type description"),
        new(
            "quickbase_run_report",
            "Runs a saved report with its own filter, columns and order. Use it to see what the user sees in Quickbase.",
            [Table, Param.Text("report_id", "From quickbase_list_reports.").Required, RecordTools.Fields, .. Cursors.Parameters],
            call => call.Cursors.ReadAsync(call, () => RunReportAsync(call))),
    ];

    private ToolSpec Plan() => new(
        "quickbase_plan_app",
        "Lists how an app differs from a definition file, and changes nothing. Use it to review one before the user applies it.",
        [
            Param.Map("definition", "The JSON that 'vendors quickbase app pull' writes."),
            Param.Text("definition_text", "Or that file's text, with its comments."),
            Param.Text("app_id", "Leave it out to plan a new app."),
        ],
        async call =>
        {
            string json = call.Find(call.OneOf("definition", "definition_text"))!.Value.ToString();
            QuickbaseAppPlan plan =
                await quickbase.Apps.PlanAsync(QuickbaseAppDefinition.Parse(json), call.Text("app_id"), null, call.Token);
            return ModelJson.Show(new { plan.AppId, ChangeCount = plan.Changes.Count, plan.Changes, plan.Notes });
        });

    private IEnumerable<ToolSpec> Additions() =>
    [
        new(
            "quickbase_create_table",
            "Adds an empty table to an app. Use it only when the user asks for one; no tool can remove it.",
            [AppId, Param.Text("name", "The table's name.").Required, Param.Text("description", "What it holds.")],
            async call => ModelJson.Show(await quickbase.Tables.CreateAsync(
                call["app_id"], new() { Name = call["name"], Description = call.Text("description") }, null, call.Token)))
        {
            Effect = Effect.Adds,
        },
        new(
            "quickbase_create_field",
            "Adds a field to a table. Use it only when the user asks for one; no tool can remove it.",
            [
                Table,
                Param.Text("name", "The field's label.").Required,
                Param.Choice(
                    "type", null, "text", "text-multi-line", "numeric", "currency", "percent", "date", "datetime", "timeofday", "duration",
                    "checkbox", "email", "phone", "url", "user", "file").Required,
            ],
            CreateFieldAsync)
        {
            Effect = Effect.Adds,
        },
    ];

    // The columns of a summary or a chart go by position, and are not the table's fields.
    private static JsonObject Show(QuickbaseRecord record, RecordTable? table)
    {
        var row = new JsonObject();
        foreach (QuickbaseColumn column in record.Columns.OrderBy(column => table is not null && column.Id != RecordIdField))
        {
            TableColumn? field = table?.Table.Description.FindColumn(column.Id);
            if (record.TryGet(column.Id, out object? value))
            {
                string name = field is null ? column.Label ?? $"{column.Id}" : table!.NameOf(field);
                row[row.ContainsKey(name) ? $"{name} ({column.Id})" : name] =
                    QuickbaseVendor.ShowValue(value, column.Type == QuickbaseFieldType.Currency, field);
            }
        }

        return row;
    }

    private async Task<string> TableIdAsync(ToolCall call) => (await records.OpenAsync(call)).Table.Description.Id;

    private async Task<Reply> CreateFieldAsync(ToolCall call)
    {
        Field field = await quickbase.Fields.CreateAsync(
            await TableIdAsync(call), new() { Label = call["name"], Type = new QuickbaseFieldType(call["type"]) }, null, call.Token);
        records.ForgetSchema();
        return ModelJson.Show(field);
    }

    private async Task<Rows> RunReportAsync(ToolCall call)
    {
        RecordTable table = await records.OpenAsync(call);
        string tableId = table.Table.Description.Id;
        Report report = await quickbase.Reports.GetAsync(tableId, call["report_id"], null, call.Token);
        bool byPosition = report.Type?.ToUpperInvariant() is "SUMMARY" or "CHART";
        IReadOnlyList<string>? names =
            byPosition ? call.Texts("fields") : table.Chosen(call)?.Select(table.NameOf).ToList();
        Rows rows = Rows.Of(
            quickbase.Reports.RunAsync(tableId, call["report_id"]),
            record => RecordTable.Keep(Show(record, byPosition ? null : table), names));
        return rows with { About = new() { ["report"] = report.Name } };
    }
}
