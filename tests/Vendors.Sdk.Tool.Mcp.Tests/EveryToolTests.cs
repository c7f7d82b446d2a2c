using System.Text.Json.Nodes;
using ModelContextProtocol.Protocol;

namespace Vendors.Sdk.Tool.Mcp.Tests;

/// <summary>Calls every tool on the sample data, in process and over loopback, and checks something that each must answer.</summary>
public class EveryToolTests(Servers servers)
{
    private readonly HashSet<string> _called = [];
    private Server _server;
    private string _vendor;

    public static MatrixTheoryData<string, bool> Cases =>
        new(["abc", "airtable", "brex", "ninox", "ninox4", "quickbase", "ragic", "rillet", "teamdesk"], [true, false]);

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task EachToolAnswers(string vendor, bool builtIn)
    {
        (_server, _vendor) = (builtIn ? servers.BuiltIn : servers.Writable, vendor);

        await Try("check_connection", "{}", "`connected`:true");
        if (vendor is not ("abc" or "brex" or "rillet"))
        {
            await Try("clear_schema_cache", "{}", "`cleared`:true");
        }

        await (vendor switch
        {
            "abc" => AbcAsync(),
            "airtable" => AirtableAsync(builtIn),
            "brex" => BrexAsync(),
            "ninox" or "ninox4" => NinoxAsync(),
            "ragic" => RagicAsync(),
            "quickbase" => QuickbaseAsync(),
            "rillet" => RilletAsync(),
            _ => TeamDeskAsync(),
        });

        var listed = await _server.Client.ListToolsAsync(cancellationToken: Ct);
        Assert.Equal(
            listed.Select(tool => tool.Name).Where(name => name.Split('_')[0] == vendor).Except(RilletReadTests.Stubbed).Order(), _called.Order());
    }

    private async Task AbcAsync()
    {
        await Try("search_accounts", "{`type`:`ship_to`,`name_contains`:`Maple`}", "`number`:`7001000-3`");
        await Try("get_account", "{`type`:`ship_to`,`number`:`7001000-2`}", "`number`:`030`");
        await Try("get_branch", "{`branch_number`:`409`}", "Riverton");
        await Try("search_items", "{`description_contains`:`ridge vent`,`branch_number`:`030`}", "0550000010");
        await Try("get_item", "{`item_number`:`0170030024`}", "`stocking_uom`:`BD`");
        await Try("list_item_branches", "{`item_number`:`0880000010`}", "`number`:`030`");
        JsonNode prices = await Try(
            "get_prices",
            "{`ship_to_number`:`7001000-2`,`branch_number`:`030`,`lines`:[{`item_number`:`0660000010`,`quantity`:4,`length_feet`:10},"
            + "{`item_number`:`0770000010`,`quantity`:1}]}",
            "`unit_price`:{`amount`:`32.00`,`formatted`:`32.00`}");
        Assert.Null(prices["rows"][1]["unit_price"]);
        Assert.NotNull(prices["rows"][1]["reason"]);
        JsonNode orders = await Try("list_orders", "{`filter`:{`all`:[{`field`:`line_count`,`operator`:`eq`,`value`:2}]}}", "In Progress");
        await Try("get_order", $"{{`order_number`:`{orders["rows"][0]["order_number"]}`}}", "`unit_price`:{`value`:{`amount`:`52.10`");
        JsonNode invoices = await Try("list_invoices", "{`bill_to_number`:`7001000-1`}", "`total`:{`amount`");
        string invoice = $"{{`invoice_number`:`{invoices["rows"][0]["invoice_number"]}`}}";
        await Try("get_invoice", invoice, "0550000020");
        await Try("download_invoice", invoice, "application/pdf");
    }

    private async Task AirtableAsync(bool hasDefaultBase)
    {
        JsonNode bases = await Try("list_bases", "{}", "`name`:`Sandbox`");
        string scope = hasDefaultBase ? "" : $"`base`:`{bases["rows"][0]["id"]}`,";
        string table = $"{scope}`table`:`Orders`";
        await Try("list_tables", $"{{{scope}`limit`:5}}", "`name`:`Clients`");
        await Try("describe_table", $"{{{table}}}", "{`name`:`Status`,`type`:`text`,`choices`:[`Open`,`Paid`]}");
        JsonNode open = await Try("query_records", $"{{{table},`view`:`Open`,`limit`:1}}", "`Number`:`A-1003`");
        JsonNode link = open["rows"][0]["Account"][0];
        JsonNode created =
            await Try("create_records", $"{{{table},`rows`:[{{`Number`:`New`,`Account`:[`{link}`]}}]}}", "`created_ids`:[`rec");
        string id = $"`{created["created_ids"][0]}`";
        await Try("update_records", $"{{{table},`rows`:[{{`record_id`:{id},`values`:{{`Total`:2.25}}}}]}}", $"`updated_ids`:[{id}]");
        await Try(
            "upsert_records",
            $"{{{table},`merge_on`:`Number`,`typecast`:true,`rows`:[{{`Number`:`New`,`Status`:`Held`}}]}}",
            $"`updated_ids`:[{id}]");
        await Try("get_records", $"{{{table},`record_ids`:[{id}]}}", $"`Status`:`Held`,`Account`:[`{link}`]");
        await Try("count_records", $"{{{table},`filter`:{{`all`:[{{`field`:`Account`,`operator`:`eq`,`value`:`{link}`}}]}}}}", "`count`:3");
        await Try("summarize_records", $"{{{table},`group_by`:[`Status`],`sum`:[`Total`]}}", "{`Status`:`Held`},`count`:1,`sums`:{`Total`:`2.25`}");
        string cell = $"{table},`record_id`:{id},`field`:`Scans`";
        await Try("upload_file", $"{{{cell},`file_name`:`one.txt`,`content_text`:`First`}}", "one.txt");
        await Try("download_file", $"{{{cell}}}", "`text`:`First`");
        await Try("upload_file", $"{{{cell},`file_name`:`two.txt`,`content_text`:`Second`}}", "two.txt");
        await Try("download_file", $"{{{cell},`position`:2}}", "`text`:`Second`");
        JsonNode files = await Try("get_records", $"{{{table},`record_ids`:[{id}],`fields`:[`Scans`]}}", "`file_name`:`two.txt`");
        Assert.DoesNotContain("http", files.ToJsonString());
        await Try("delete_records", $"{{{table},`record_ids`:[{id}]}}", "`deleted_count`:1");
    }

    private async Task BrexAsync()
    {
        const string Taxi = "`expense_id`:`expense_00000002`";
        await Try("list_expenses", "{`statuses`:[`APPROVED`],`purchased_to`:`2026-03-02T12:00:00Z`}", "`receipts`:[{`id`:`receipt_00000001`");
        await Try("update_expense", $"{{{Taxi},`memo`:`To the airport`}}", "To the airport");
        await Try("upload_receipt", $"{{{Taxi},`file_name`:`taxi.txt`,`content_text`:`Fare 30.75`}}", "upload_id");
        await Try("download_receipt", $"{{{Taxi}}}", "`text`:`Fare 30.75`");
        await Try("get_expense", $"{{{Taxi}}}", "{`amount`:`30.75`,`currency`:`USD`,`formatted`:`30.75 USD`,`minor_units`:`3075`}");
        await Try("match_receipt", "{`file_name`:`lunch.txt`,`content_text`:`Lunch`}", "upload_id");
        await Try("summarize", "{`listing`:`cash_transactions`,`arguments`:{`account_id`:`dpacc_sandbox`},`sum`:[`amount`]}", "`currency`:`USD`");
        await Try("list_card_accounts", "{}", "50,000.00 USD");
        await Try("list_cash_accounts", "{}", "`account_number`:`[hidden: ends in 6789]`");
        await Try(
            "list_card_transactions", "{`posted_from`:`2026-03-06T00:00:00Z`}", "`rows`:[{`id`:`pste_00000004`,`description`:`Hotel Zoë`");
        await Try("list_cash_transactions", "{`account_id`:`dpacc_sandbox`}", "-4,200.00 USD");
        await Try("list_statements", "{}", "1,145.24 USD");
        await Try("list_statements", "{`cash_account_id`:`dpacc_sandbox`}", "`end_date`:`2026-04-01`");
        await Try("list_budgets", "{}", "Operations");
        await Try("get_budget", "{`budget_id`:`budget_00000001`}", "90,000.00 USD");
        await Try("list_spend_limits", "{}", "300.00 USD");
        await Try("get_spend_limit", "{`spend_limit_id`:`limit_00000001`}", "HARD");
        await Try("list_budget_programs", "{}", "Home office stipend");
        await Try("get_budget_program", "{`budget_program_id`:`program_00000001`}", "500.00 USD");
    }

    private async Task NinoxAsync()
    {
        const string Table = "`table`:`Orders`";
        await Try("list_tables", "{}", "Customers");
        await Try("describe_table", $"{{{Table}}}", "Gross");
        await Try("query_records", $"{{{Table},`sort`:[{{`field`:`total`,`descending`:true}}],`limit`:1}}", "`Number`:`A-3`");
        await RecordsAsync(Table, "Number", "Total", _vendor == "ninox" ? "Scan" : null, count: 4);
    }

    private async Task QuickbaseAsync()
    {
        const string Table = "`table`:`bqw3ryzab`";
        await Try("list_apps", "{}", "{`id`:`bqw3ryzaa`,`name`:`Project Tracker`}");
        await Try("get_app", "{`app_id`:`bqw3ryzaa`}", "`variable_names`:[`rate`]");
        await Try("list_tables", "{`app_id`:`bqw3ryzaa`}", "`name`:`Tasks`");
        await Try("list_relationships", "{`table`:`bqw3ryzac`}", "`parent_table_id`:`bqw3ryzab`");
        await Try("describe_table", $"{{{Table}}}", "`choices`:[`Planned`,`Active`,`Done`]");
        await Try("query_records", $"{{{Table},`sort`:[{{`field`:`budget`,`descending`:true}}],`limit`:1}}", "`amount`:`7503.00`");
        JsonNode reports = await Try("list_reports", $"{{{Table}}}", "Active projects");
        string report = (string)reports["rows"].AsArray().Single(row => (string)row["name"] == "Active projects")["id"];
        await Try("run_report", $"{{{Table},`report_id`:`{report}`,`fields`:[`name`]}}", "{`record_id`:2,`Name`:`Bridge survey`}");
        await RecordsAsync(Table, "Name", "Budget", "Brief");
        await Try("plan_app", "{`definition`:{`version`:1,`name`:`Risk log`,`tables`:[{`name`:`Risks`}]}}", "Risks");
        JsonNode table = await Try("create_table", "{`app_id`:`bqw3ryzaa`,`name`:`Risks`}", "Risks");
        await Try("create_field", $"{{`table`:`{table["id"]}`,`name`:`Cost`,`type`:`currency`}}", "`label`:`Cost`");
    }

    private async Task TeamDeskAsync()
    {
        const string Table = "`table`:`Invoice`";
        await Try("list_tables", "{}", "`record_name`:`Client`");
        await Try("describe_table", $"{{{Table}}}", "{`name`:`Balance`,`type`:`Numeric`,`read_only`:true}");
        await Try("query_records", $"{{{Table},`sort`:[{{`field`:`amount`,`descending`:true}}],`limit`:1}}", "`Due`:`2026-06-15`");
        await Try("list_views", $"{{{Table}}}", "Unpaid");
        await Try("run_view", $"{{{Table},`view`:`Unpaid`,`fields`:[`number`]}}", "[{`record_id`:3,`Number`:`INV-1003`}");
        await RecordsAsync(Table, "Number", "Amount", "Scan");
        await Try("list_file_versions", $"{{{Table},`record_id`:2,`field`:`Scan`}}", "`file_name`:`note.txt`");
        await Try("list_changes", $"{{{Table},`from`:`2020-01-01T00:00:00Z`}}", "`kind`:`deleted`");
    }

    private async Task RecordsAsync(string table, string key, string number, string? file, int count = 7)
    {
        JsonNode created =
            await Try("create_records", $"{{{table},`rows`:[{{`{key}`:`New`,`{number}`:`1.25`}}]}}", "created_ids");
        string id = created["created_ids"][0].ToJsonString().Replace('"', '`');
        await Try("update_records", $"{{{table},`rows`:[{{`record_id`:{id},`values`:{{`{number}`:2.25}}}}]}}", $"`updated_ids`:[{id}]");
        await Try("upsert_records", $"{{{table},`merge_on`:`{key}`,`rows`:[{{`{key}`:`New`,`{number}`:3.25}}]}}", $"`updated_ids`:[{id}]");
        await Try("get_records", $"{{{table},`record_ids`:[{id}],`fields`:[`{number}`]}}", "3.25");
        await Try("count_records", $"{{{table}}}", $"`count`:{count}");
        await Try(
            "summarize_records",
            $"{{{table},`group_by`:[`{key}`],`sum`:[`{number}`],`filter`:{{`all`:[{{`field`:`{key}`,`operator`:`eq`,`value`:`New`}}]}}}}",
            "`3.25`");
        await Try("delete_records", $"{{{table},`record_ids`:[{id}]}}", "`deleted_count`:1");
        if (file is null)
        {
            return;
        }

        await Try(
            "upload_file", $"{{{table},`record_id`:2,`field`:`{file}`,`file_name`:`note.txt`,`content_base64`:`Wm/Dqw==`}}", "note.txt");
        await Try("download_file", $"{{{table},`record_id`:2,`field`:`{file}`}}", "`text`:`Zoë`");
    }

    private async Task RagicAsync()
    {
        const string Table = "`table`:`sales/1`";
        await Try("list_tables", "{}", "Orders");
        await Try("describe_table", $"{{{Table}}}", "Tax");
        await Try("query_records", $"{{{Table},`search`:`Smith`}}", "`Number`:`A-2`");
        await Try("get_records", $"{{{Table},`record_ids`:[`0`]}}", "`Number`:`A-1`");
        await RecordsAsync(Table, "Number", "Total", "Scans", count: 4);
    }

    private async Task RilletAsync()
    {
        JsonNode customer = (await Try("create_customer", "{`name`:`Delta`,`payment_terms`:15}", "Delta"))["id"];
        await Try("update_customer", $"{{`customer_id`:`{customer}`,`name`:`Delta Ltd`}}", "`payment_terms`:15");
        await Try("get_customer", $"{{`customer_id`:`{customer}`}}", "Delta Ltd");
        await Try("list_customers", "{`search`:`Birch`}", "Birch & Co");
        JsonNode invoices = await Try("list_invoices", "{`status`:`UNPAID`}", "2,400.00 USD");
        await Try("get_invoice", $"{{`invoice_id`:`{invoices["rows"][0]["id"]}`}}", "`items`");
        await Try("list_vendors", "{}", "Example Hosting");
        JsonNode bills = await Try("list_bills", "{}", "95.25 USD");
        await Try("get_bill", $"{{`bill_id`:`{bills["rows"][0]["id"]}`}}", "Servers");
        await Try("list_products", "{}", "Platform subscription");
        await Try("summarize", "{`listing`:`invoices`,`group_by`:[`status`],`sum`:[`total`]}", "{`status`:`UNPAID`}");
        await Try("list_accounts", "{}", "`code`:`6000`");
        await Try("list_subsidiaries", "{}", "`id`");
        JsonNode entry = await Try(
            "create_journal_entry",
            "{`name`:`Rent`,`date`:`2020-01-31`,`currency`:`USD`,`lines`:[{`account_code`:`6000`,`side`:`debit`,`amount`:`2000.10`},"
            + "{`account_code`:`2000`,`side`:`credit`,`amount`:`2000.10`}]}",
            "Rent");
        await Try("get_journal_entry", $"{{`journal_entry_id`:`{entry["id"]}`}}", "2,000.10 USD");
        const string January = "`from_date`:`2020-01-01`,`to_date`:`2020-01-31`";
        await Try("list_journal_entries", $"{{{January}}}", "`side`:`CREDIT`");
        await Try("run_report", $"{{`report`:`income_statement`,{January}}}", "`name`:`Net Income`,`amount`:{`amount`:`-2000.10`");
        await Try("run_report", $"{{`report`:`trial_balance`,{January}}}", "`debits`:{`amount`:`2000.10`");
        await Try("run_report", "{`report`:`balance_sheet`,`to_date`:`2020-01-31`}", "`kind`:`total`,`section`:`Liabilities`");
    }

    private async Task<JsonNode> Try(string tool, string arguments, string expected)
    {
        string name = $"{_vendor}_{tool}";
        _called.Add(name);
        CallToolResult result = await _server.SendAsync(name, arguments);
        string text = ((TextContentBlock)result.Content[0]).Text;
        Assert.True(result.IsError == false && text.Contains(expected.Replace('`', '"'), StringComparison.Ordinal), $"{name}: {text}");
        return JsonNode.Parse(text);
    }
}
