using System.Text.Json.Nodes;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Mcp.Tests;

public sealed class ListingTests(Servers servers) : IDisposable
{
    private readonly Server _server = servers.Writable;

    public void Dispose()
    {
        servers.Quickbase.MaxPageRecords = null;
        servers.Brex.MaxPageSize = 1000;
    }

    [Theory]
    [InlineData(3, "")]
    [InlineData(7, "")]
    [InlineData(10, "")]
    [InlineData(4, ",`sort`:[{`field`:`N`,`descending`:true}]")]
    public async Task ACursorLosesAndRepeatsNothingWhileRowsAlreadyReadAreDeleted(int limit, string sort)
    {
        QuickbaseSandboxTable table = Numbers(40);
        servers.Quickbase.MaxPageRecords = 7;

        var rows = await _server.AllAsync(
            "quickbase_query_records", $"{{`table`:`{table.Id}`,`limit`:{limit}{sort}}}", read => table.Delete((long)read[^1]["record_id"]));

        Assert.Equal(Enumerable.Range(1, 40), rows.Select(row => (int)row["N"]).Order());
    }

    [Fact]
    public async Task AFailedCallTakesNoRowsAndTheLastAnswerCanBeAskedForAgain()
    {
        string table = Numbers(20).Id;
        servers.Quickbase.MaxPageRecords = 7;
        string Next(JsonNode result) => $"{{`table`:`{table}`,`limit`:5,`cursor`:`{result["next_cursor"]}`}}";
        JsonNode first = await _server.CallAsync("quickbase_query_records", $"{{`table`:`{table}`,`limit`:5}}");
        servers.Quickbase.Faults.Next(SandboxFault.ServerError());

        JsonNode failed = await _server.FailAsync("quickbase_query_records", Next(first));
        JsonNode second = await _server.CallAsync("quickbase_query_records", Next(first));
        JsonNode again = await _server.CallAsync("quickbase_query_records", Next(first));
        await _server.CallAsync("quickbase_query_records", Next(second));

        Assert.Equal(("unavailable", 20), ((string)failed["error"], (int)first["total"]));
        Assert.Equal([6, 7, 8, 9, 10], second["rows"].AsArray().Select(row => (int)row["N"]));
        Assert.True(JsonNode.DeepEquals(second, again));
        Assert.Contains("has been passed", (string)(await _server.FailAsync("quickbase_query_records", Next(first)))["message"]);
    }

    [Fact]
    public async Task ACancelledCallLosesNoRows()
    {
        string table = Numbers(20).Id;
        servers.Quickbase.MaxPageRecords = 7;
        JsonNode first = await _server.CallAsync("quickbase_query_records", $"{{`table`:`{table}`,`limit`:5}}");
        string cursor = (string)first["next_cursor"];
        using var cancel = new CancellationTokenSource();
        servers.Quickbase.BeforeRequest = _ =>
        {
            servers.Quickbase.BeforeRequest = null;
            cancel.Cancel();
        };

        // Holding the reply back would block a pool thread. Should it overtake the cancellation, it is dropped here.
        Exception? stop = await Record.ExceptionAsync(async () => await _server.Client.CallToolAsync(
            "quickbase_query_records",
            new Dictionary<string, object> { ["table"] = table, ["limit"] = 5, ["cursor"] = cursor },
            cancellationToken: cancel.Token));
        var rest = await _server.AllAsync("quickbase_query_records", $"{{`table`:`{table}`,`limit`:5,`cursor`:`{cursor}`}}");

        Assert.True(cancel.IsCancellationRequested && stop is null or OperationCanceledException, stop?.ToString());
        Assert.Equal(Enumerable.Range(6, 15), rest.Select(row => (int)row["N"]));
    }

    [Theory]
    [InlineData("quickbase", "Budget", "1250.50")]
    [InlineData("teamdesk", "Amount", "250.5")]
    public async Task TheUsersAliasesNameTablesAndFields(string vendor, string field, string value)
    {
        JsonArray rows = await servers.ReadOnly.RowsAsync(
            $"{vendor}_query_records",
            $"{{`table`:`jobs`,`fields`:[`cost`,`Due`],`filter`:{{`all`:[{{`field`:`cost`,`operator`:`eq`,`value`:{value}}}]}}}}");

        Assert.Contains(value, Assert.Single(rows)[field].ToJsonString());
        Assert.NotNull(rows[0]["Due"]);
    }

    [Fact]
    public async Task ACursorServesOnlyItsOwnListingAndLapsesAfterThirtyTwoOthers()
    {
        JsonNode cursor = (await _server.CallAsync("brex_list_expenses", "{`limit`:1}"))["next_cursor"];
        JsonNode changed = await _server.FailAsync("brex_list_expenses", $"{{`cursor`:`{cursor}`,`statuses`:[`VOID`]}}");
        JsonNode other = await _server.FailAsync("brex_list_budgets", $"{{`cursor`:`{cursor}`}}");
        await Task.WhenAll(Enumerable.Range(0, 32).Select(_ => _server.CallAsync("brex_list_expenses", "{`limit`:1}")));

        Assert.All([changed, other], error => Assert.Contains("another listing", (string)error["message"]));
        Assert.Contains("lapsed", (string)(await _server.FailAsync("brex_list_expenses", $"{{`cursor`:`{cursor}`}}"))["message"]);
    }

    [Fact]
    public async Task LargeRowsComeFewerAtATimeAndAnOversizedOneSaysWhereItWasCut()
    {
        QuickbaseSandboxTable table = servers.Quickbase.AddTable("Essays");
        table.AddField("Text", "text-multi-line", 6);
        string essay = new('é', 6_000);
        string[] texts = [.. Enumerable.Repeat(essay, 8), string.Concat(Enumerable.Repeat("😀", 50_000)), essay];
        Array.ForEach(texts, text => table.Insert((6, text)));

        var rows = await _server.AllAsync("quickbase_query_records", $"{{`table`:`{table.Id}`,`limit`:200}}");

        Assert.Equal(Enumerable.Range(1, 10), rows.Select(row => (int)row["record_id"]));
        Assert.Equal(9, rows.Count(row => (string)row["Text"] == essay));
        Assert.EndsWith("😀[cut: 99000 more characters]", (string)rows[8]["Text"]);
    }

    [Fact]
    public async Task ASearchThatFindsLittleStopsAfterTenPagesAndGoesOn()
    {
        var day = new DateTimeOffset(2025, 1, 1, 0, 0, 0, TimeSpan.Zero);
        for (int cents = 1; cents <= 30; cents++)
        {
            servers.Brex.AddExpense("Kiosk", cents, day, new() { ["user_id"] = "searcher" });
        }

        servers.Brex.MaxPageSize = 2;
        List<int> counts = [];

        var rows = await _server.AllAsync(
            "brex_list_expenses",
            "{`user_ids`:[`searcher`],`fields`:[`billing_amount.amount`],`filter`:{`all`:[{`field`:`billing_amount`,`operator`:`gt`,`value`:0.28},"
            + "{`field`:`purchased_at`,`operator`:`lt`,`value`:`2025-01-01T00:00:01Z`}],"
            + "`any`:[{`field`:`merchant.raw_descriptor`,`operator`:`contains`,`value`:`KIO`},{`field`:`memo`,`operator`:`is_not_blank`}]}}",
            read => counts.Add(read.Count));

        Assert.Equal([0, 2], counts);
        Assert.Equal(["0.29", "0.30"], rows.Select(row => (string)row["billing_amount"]["amount"]));
        Assert.Equal(["id", "billing_amount"], rows[0].AsObject().Select(member => member.Key));
    }

    [Theory]
    [InlineData("bqw3ryzab", "`Name`,`operator`:`eq`,`value`:`Salem OR Bend`", 1)]
    [InlineData("bqw3ryzab", "`Name`,`operator`:`starts_with`,`value`:`O'Brien`", 1)]
    [InlineData("bqw3ryzab", "`Status`,`operator`:`in`,`values`:[`Done`,`Active`]", 4)]
    [InlineData("bqw3ryzab", "`Status`,`operator`:`ne`,`value`:`Done`", 4)]
    [InlineData("bqw3ryzab", "`7`,`operator`:`gt`,`value`:`2501`", 4)]
    [InlineData("bqw3ryzab", "`Due`,`operator`:`lte`,`value`:`2026-04-04`", 2)]
    [InlineData("bqw3ryzab", "`Tags`,`operator`:`contains`,`value`:`Outdoor`", 2)]
    [InlineData("bqw3ryzab", "`Notes`,`operator`:`is_blank`", 5)]
    [InlineData("bqw3ryzac", "`Effort`,`operator`:`gte`,`value`:`02:00:00`", 12)]
    [InlineData("bqw3ryzac", "`Started`,`operator`:`lt`,`value`:`2026-02-02T10:30:00+01:00`", 1)]
    [InlineData("Invoice", "`Client`,`operator`:`eq`,`value`:`O'Brien & Sons`", 2)]
    [InlineData("Invoice", "`Client`,`operator`:`not_contains`,`value`:`Acme`", 4)]
    [InlineData("Invoice", "`Paid`,`operator`:`eq`,`value`:true", 2)]
    [InlineData("Invoice", "`Due`,`operator`:`gte`,`value`:`2026-05-15`", 2)]
    [InlineData("Invoice", "`Amount`,`operator`:`in`,`values`:[250.5,`501`]", 2)]
    public async Task AConditionMatchesWhatItSays(string table, string condition, int count)
    {
        string tool = table == "Invoice" ? "teamdesk_query_records" : "quickbase_query_records";

        Assert.Equal(count, (await _server.RowsAsync(tool, $"{{`table`:`{table}`,`filter`:{{`all`:[{{`field`:{condition}}}]}}}}")).Count);
    }

    [Theory]
    [InlineData("quickbase", "bqw3ryzab")]
    [InlineData("teamdesk", "Invoice")]
    public async Task EachLevelOfDetailSaysMore(string vendor, string table)
    {
        Task<JsonArray> Describe(string detail) =>
            _server.RowsAsync($"{vendor}_describe_table", $"{{`table`:`{table}`,`detail`:`{detail}`}}");
        (JsonArray names, JsonArray types, JsonArray full) = (await Describe("names"), await Describe("types"), await Describe("full"));

        Assert.All(names, row => Assert.Equal("name", Assert.Single(row.AsObject()).Key));
        Assert.All(types, row => Assert.NotNull(row["type"]));
        Assert.Equal(names.Select(row => (string)row["name"]), full.Select(row => (string)row["name"]));
        Assert.True(full.ToJsonString().Length > 2 * types.ToJsonString().Length);
    }

    [Theory]
    [InlineData("JPY", "1234567", "1,234,567 JPY")]
    [InlineData("KWD", "1234.567", "1,234.567 KWD")]
    [InlineData("ZZZ", null, "1234567 minor units of ZZZ")]
    public async Task MoneyFollowsItsCurrency(string currency, string? amount, string formatted)
    {
        string id = servers.Brex.AddExpense(
            "Abroad", 1, null, new() { ["original_amount"] = new JsonObject { ["amount"] = 1234567, ["currency"] = currency } });

        JsonNode money = (await _server.CallAsync("brex_get_expense", $"{{`expense_id`:`{id}`}}"))["original_amount"];

        Assert.Equal((amount, formatted, "1234567"), ((string)money["amount"], (string)money["formatted"], (string)money["minor_units"]));
    }

    [Theory]
    [InlineData("Invoice CCY", null, 2)]
    [InlineData("Währung", null, 2)]
    [InlineData("Paid in", "EUR USD", 2)]
    [InlineData("Current owner", null, null)]
    public async Task ATablesSumsAreSplitByItsCurrencyColumn(string name, string? choices, int? groups)
    {
        QuickbaseSandboxTable table = Numbers(0);
        table.AddField(name, choices is null ? "text" : "text-multiple-choice", 7, choices: choices?.Split(' '));
        table.Insert((6, 1m), (7, "EUR"));
        table.Insert((6, 2m), (7, "USD"));

        JsonNode total = await _server.CallAsync("quickbase_summarize_records", $"{{`table`:`{table.Id}`,`sum`:[`N`]}}");

        Assert.Equal(groups, (int?)total["group_count"]);
    }

    private QuickbaseSandboxTable Numbers(int count)
    {
        QuickbaseSandboxTable table = servers.Quickbase.AddTable("Numbers");
        table.AddField("N", "numeric", 6);
        for (int n = 1; n <= count; n++)
        {
            table.Insert((6, (decimal)n));
        }

        return table;
    }
}
