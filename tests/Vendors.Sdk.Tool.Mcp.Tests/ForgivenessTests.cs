using System.Text.Json.Nodes;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Mcp.Tests;

public class ForgivenessTests(Servers servers)
{
    [Theory]
    [InlineData("quickbase_query_records", "{`table`:`projects`,`limit`:`2`,`cursor`:``,`sort`:[],`filter`:{},`fields`:`Name`}",
        "{`table`:`bqw3ryzab`,`limit`:2,`fields`:[`Name`]}")]
    [InlineData("quickbase_query_records", "{`table`:`Projects`,`filter`:{`all`:{`field`:`Budget`,`operator`:`>=`,`value`:`5000`},`any`:[]}}",
        "{`table`:`bqw3ryzab`,`filter`:{`all`:[{`field`:`Budget`,`operator`:`gte`,`value`:5000}]}}")]
    [InlineData("quickbase_list_reports", "{`table`:`Projects`}", "{`table`:`bqw3ryzab`}")]
    [InlineData("teamdesk_list_views", "{`table`:`Invoices`}", "{`table`:`Invoice`}")]
    [InlineData("teamdesk_get_records", "{`table`:`Invoice`,`record_ids`:`[1, 2.0]`}", "{`table`:`Invoice`,`record_ids`:[1,2]}")]
    [InlineData("brex_list_expenses", "{`statuses`:[`approved`],`user_ids`:[],`purchased_to`:`2026-03-02`}",
        "{`statuses`:[`APPROVED`],`purchased_to`:`2026-03-02T23:59:59Z`}")]
    public async Task WhatHasOneMeaningIsTaken(string tool, string loose, string exact)
    {
        JsonArray expected = await servers.Writable.RowsAsync(tool, exact);

        Assert.NotEmpty(expected);
        Assert.Equal(expected.ToJsonString(), (await servers.Writable.RowsAsync(tool, loose)).ToJsonString());
    }

    [Theory]
    [InlineData("quickbase_query_records",
        "{`table`:`Projects`,`limit`:500,`srot`:[],`fields`:[`Nmae`,`Budgte`],`filter`:{`all`:[{`field`:`Due`,`operator`:`lt`,`value`:`soon`}]}}",
        "at most 200.*'sort'.*'Name'.*'Budget'.*2026-03-04")]
    [InlineData("quickbase_create_records", "{`table`:`Projects`,`rows`:[{`Nmae`:`a`},{`Budget`:`lots`,`Due`:`soon`}]}",
        @"rows\[0].*'Name'.*rows\[1].*major units.*rows\[1].*2026-03-04")]
    [InlineData("brex_list_expenses", "{`statuses`:[`DUNNO`],`fields`:[`mmeo`,`stauts`]}", "one of DRAFT.*'memo'.*'status'")]
    public async Task EveryMistakeIsNamedAtOnce(string tool, string arguments, string pattern) =>
        Assert.Matches(pattern, (string)(await servers.Writable.FailAsync(tool, arguments))["message"]);

    [Fact]
    public async Task APercentageIsStoredAsItsFractionAndADateCoversItsDay()
    {
        QuickbaseSandboxTable table = servers.Quickbase.AddTable("Shares", "bqshares1");
        table.AddField("Share", "percent", 6);
        table.AddField("Seen", "timestamp", 7);

        await servers.Writable.CallAsync("quickbase_create_records", "{`table`:`bqshares1`,`rows`:[{`Share`:`75%`,`Seen`:`2026-03-04T18:00Z`}]}");

        Assert.Equal(0.75m, table.Records[0].Get<decimal>(6));
        foreach ((string test, int count) in new[] { ("eq", 1), ("ne", 0), ("lte", 1), ("lt", 0), ("gte", 1), ("gt", 0) })
        {
            string filter = $"{{`all`:[{{`field`:`Seen`,`operator`:`{test}`,`value`:`2026-03-04`}}]}}";
            JsonNode found = await servers.Writable.CallAsync("quickbase_count_records", $"{{`table`:`bqshares1`,`filter`:{filter}}}");
            Assert.Equal((test, count), (test, (int)found["count"]));
        }
    }

    [Fact]
    public async Task ANewFieldIsSeenWhenItIsNamedOrTheCacheIsCleared()
    {
        QuickbaseSandboxTable table = servers.Quickbase.AddTable("Growing", "bqgrowin1");
        table.AddField("Name", id: 6);
        table.Insert((6, "a"));
        await servers.Writable.RowsAsync("quickbase_query_records", "{`table`:`bqgrowin1`}");

        table.AddField("Second", "checkbox", 7);
        JsonArray named = await servers.Writable.RowsAsync("quickbase_query_records", "{`table`:`bqgrowin1`,`fields`:[`Second`]}");
        table.AddField("Third", "checkbox", 8);
        await servers.Writable.CallAsync("quickbase_clear_schema_cache");
        JsonArray all = await servers.Writable.RowsAsync("quickbase_query_records", "{`table`:`bqgrowin1`}");

        Assert.Equal((false, false), ((bool)named[0]["Second"], (bool)all[0]["Third"]));
    }

    [Fact]
    public async Task TeamDeskRecordsGoByKey()
    {
        TeamDeskSandboxTable table = servers.TeamDesk.AddTable("Part");
        table.AddColumn("Name");
        table.Insert(("Name", "a"));
        table.Insert(("Name", "b"));
        string key = (string)(await servers.Writable.RowsAsync("teamdesk_query_records", "{`table`:`Part`}"))[1]["Id"];

        await servers.Writable.CallAsync(
            "teamdesk_update_records", $"{{`table`:`Part`,`without_workflow`:`true`,`rows`:[{{`key`:`{key}`,`values`:{{`Name`:`c`}}}}]}}");
        string workflow = servers.TeamDesk.Requests[^1].Query("workflow");
        JsonArray found = await servers.Writable.RowsAsync("teamdesk_get_records", $"{{`table`:`Part`,`keys`:[`{key}`,`999`]}}");
        JsonNode missing = await servers.Writable.FailAsync("teamdesk_delete_records", $"{{`table`:`Part`,`keys`:[`{key}`,`999`]}}");
        await servers.Writable.CallAsync("teamdesk_delete_records", $"{{`table`:`Part`,`keys`:[`{key}`]}}");

        Assert.Equal(("0", "c", "not_found"), (workflow, (string)Assert.Single(found)["Name"], (string)missing["error"]));
        Assert.Equal("a", Assert.Single(table.Records).Get<string>("Name"));
    }

    [Fact]
    public async Task OneVendorsBadSettingsLeaveTheOthersServed()
    {
        await using Server server = await Server.StartAsync(new() { ["QUICKBASE_REALM"] = "acme", ["RILLET_API_KEY"] = "unused" });

        string[] tools = [.. (await server.Client.ListToolsAsync(cancellationToken: Ct)).Select(tool => tool.Name)];
        JsonNode check = await server.FailAsync("quickbase_check_connection");

        Assert.Contains("rillet_list_invoices", tools);
        Assert.Single(tools, name => name.StartsWith("quickbase_", StringComparison.Ordinal));
        Assert.Contains("QUICKBASE_USER_TOKEN", (string)check["message"]);
    }
}
