using System.Text.Json.Nodes;
using Vendors.Sdk.Quickbase;
using static Vendors.Sdk.Tool.Mcp.ModelTools;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Quickbase's tools: its apps, tables and reports, beside the shared record tools.</summary>
internal sealed class QuickbaseTools(QuickbaseClient quickbase, QuickbaseOptions options, RecordTools records)
{
    private const long RecordIdField = 3;

    private static readonly Param AppId = Param.Text("app_id", "From quickbase_list_apps.").Required;
    private static readonly Param Table = Param.Text("table", "The table's id, from quickbase_list_tables; not its name.").Required;

    public IEnumerable<ToolSpec> All() =>
    [
        Connection("quickbase", async call => new { options.Realm, User = await quickbase.Xml.GetUserInfoAsync(null, null, call.Token) }),
        .. Structure(),
        .. (records with { Table = Table }).All(),
        .. Reports(),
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
        List(
            "quickbase_list_relationships",
            "Lists a table's links to its parent tables. Use it to find the field that holds a parent record's key.",
            [Table],
            call => quickbase.Relationships.ListAsync(call["table"])),
    ];

    private IEnumerable<ToolSpec> Reports() =>
    [
        List(
            "quickbase_list_reports",
            "Lists a table's saved reports. Use it when the user names a report, or wants totals that one may already work out.",
            [Table],
            call => quickbase.Reports.ListAsync(call["table"]),
            "id name type description"),
        new(
            "quickbase_run_report",
            "Runs a saved report with its own filter, columns and order. Use it to see what the user sees in Quickbase.",
            [Table, Param.Text("report_id", "From quickbase_list_reports.").Required, RecordTools.Fields, .. Cursors.Parameters],
            call => call.Cursors.ReadAsync(call, () => RunReportAsync(call))),
    ];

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
            async call => ModelJson.Show(await quickbase.Fields.CreateAsync(
                call["table"], new() { Label = call["name"], Type = new QuickbaseFieldType(call["type"]) }, null, call.Token)))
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

    private async Task<Rows> RunReportAsync(ToolCall call)
    {
        RecordTable table = await records.OpenAsync(call);
        Report report = await quickbase.Reports.GetAsync(call["table"], call["report_id"], null, call.Token);
        bool byPosition = report.Type?.ToUpperInvariant() is "SUMMARY" or "CHART";
        IReadOnlyList<string>? names =
            byPosition ? call.Texts("fields") : table.Chosen(call)?.Select(table.NameOf).ToList();
        Rows rows = Rows.Of(
            quickbase.Reports.RunAsync(call["table"], call["report_id"]),
            record => RecordTable.Keep(Show(record, byPosition ? null : table), names));
        return rows with { About = new() { ["report"] = report.Name } };
    }
}
