using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ModelContextProtocol;

namespace Vendors.Sdk.Tool.Mcp.Tests;

public class ProtocolTests(Servers servers)
{
    [Fact]
    public async Task ToolsAreFewDescribedAndHonestlyAnnotated()
    {
        var tools = (await servers.BuiltIn.Client.ListToolsAsync(cancellationToken: Ct)).Select(tool => tool.ProtocolTool).ToList();

        Assert.All(tools.CountBy(tool => tool.Name.Split('_')[0]), vendor => Assert.InRange(vendor.Value, 10, 25));
        Assert.All(tools, tool =>
        {
            string verb = tool.Name.Split('_')[1];
            Assert.Contains("Use it", tool.Description);
            Assert.False(tool.InputSchema.GetProperty("additionalProperties").GetBoolean());
            Assert.Equal(verb is not ("create" or "update" or "upsert" or "delete" or "upload" or "match"), tool.Annotations.ReadOnlyHint);
            Assert.Equal(verb is "update" or "upsert" or "delete"
                || tool.Name.EndsWith("upload_file", StringComparison.Ordinal), tool.Annotations.DestructiveHint);
            Assert.DoesNotMatch("transfer|(?<!list_.*)pay|place|create_(order|invoice|bill)", tool.Name);
            Assert.All(
                Regex.Matches(tool.Description + tool.InputSchema, "(abc|airtable|brex|quickbase|rillet|teamdesk)_[a-z_]+"),
                mention => Assert.Contains(tools, other => other.Name == mention.Value));
        });
    }

    [Fact]
    public async Task EachVendorsToolsAverageUnderAThousandBytes()
    {
        var tools = (await servers.BuiltIn.Client.ListToolsAsync(cancellationToken: Ct)).Select(tool => tool.ProtocolTool);

        Assert.All(tools.GroupBy(tool => tool.Name.Split('_')[0]), vendor => Assert.InRange(
            vendor.Average(tool => JsonSerializer.SerializeToUtf8Bytes(tool, McpJsonUtilities.DefaultOptions).Length), 100, 999));
    }

    [Fact]
    public async Task TheManualListsExactlyTheTools()
    {
        var documented = Regex.Matches(
            await File.ReadAllTextAsync(Reference.Repository("docs/mcp.md"), Ct), @"^\| `([a-z0-9]+)_` \|(.*)", RegexOptions.Multiline)
            .SelectMany(row => Regex.Matches(row.Groups[2].Value, "`([a-z_]+)`").Select(name => $"{row.Groups[1]}_{name.Groups[1]}"));

        var tools = await servers.BuiltIn.Client.ListToolsAsync(cancellationToken: Ct);

        Assert.Equal(tools.Select(tool => tool.Name).Order(), documented.Order());
    }

    [Fact]
    public async Task WithoutTheFlagWritesAreNeitherListedNorCallable()
    {
        var tools = await servers.ReadOnly.Client.ListToolsAsync(cancellationToken: Ct);
        long requests = servers.Quickbase.RequestCount;

        var error = await Assert.ThrowsAsync<McpProtocolException>(
            () => servers.ReadOnly.SendAsync("quickbase_delete_records", "{`table`:`bqw3ryzab`,`record_ids`:[1]}"));

        Assert.Contains("--allow-writes", error.Message);
        Assert.Equal(requests, servers.Quickbase.RequestCount);
        Assert.All(tools, tool => Assert.True(tool.ProtocolTool.Annotations.ReadOnlyHint));
        Assert.Equal(["brex", "quickbase", "teamdesk"], tools.Select(tool => tool.Name.Split('_')[0]).Distinct());
        Assert.Equal(18, (int)(await servers.ReadOnly.CallAsync("quickbase_count_records", "{`table`:`bqw3ryzac`}"))["count"]);
    }

    [Fact]
    public async Task StandardOutputHoldsOnlyTheProtocolAndClosingInputEndsTheProcess()
    {
        using Process process = Start("mcp", "--sandbox");
        await process.StandardInput.WriteLineAsync("""
            {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"t","version":"1"}}}
            """);
        string reply = await process.StandardOutput.ReadLineAsync(Ct);
        process.StandardInput.Close();

        Assert.Equal("vendors", (string)JsonNode.Parse(reply)["result"]["serverInfo"]["name"]);
        Assert.Equal("", await process.StandardOutput.ReadToEndAsync(Ct));
        await process.WaitForExitAsync(Ct);
        Assert.Equal(0, process.ExitCode);
    }

    [Fact]
    public async Task ASignalStopsTheServerWhileItsInputIsOpen()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no such signal.");
        using Process process = Start("mcp", "--sandbox");
        await process.StandardInput.WriteLineAsync("""{"jsonrpc":"2.0","id":1,"method":"ping"}""");
        await process.StandardOutput.ReadLineAsync(Ct);

        using var signal = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        await process.WaitForExitAsync(Ct).WaitAsync(TimeSpan.FromSeconds(30), Ct);

        Assert.Equal((130, ""), (process.ExitCode, await process.StandardOutput.ReadToEndAsync(Ct)));
    }

    [Fact]
    public async Task WithNoVendorItSaysWhatToSet()
    {
        using Process process = Start("mcp");
        process.StandardInput.Close();

        Assert.Contains("No vendor is configured", await process.StandardError.ReadToEndAsync(Ct));
        await process.WaitForExitAsync(Ct);
        Assert.Equal((1, ""), (process.ExitCode, await process.StandardOutput.ReadToEndAsync(Ct)));
    }

    [Theory]
    [InlineData("airtable_list_tables", "{}", "'base' is required")]
    [InlineData("quickbase_count_records", "{}", "'table' is required")]
    [InlineData("quickbase_count_records", "{`table`:`bqw3ryzab`,`filters`:{}}", "Did you mean 'filter'?")]
    [InlineData("quickbase_count_records", "{`table`:`bqw3ryzab`,`filter`:`{3.GT.0}`}", "must be of type object")]
    [InlineData("quickbase_delete_records", "{`table`:`bqw3ryzab`,`filter`:{`all`:[]},`expected_count`:6}", "exactly one of")]
    [InlineData("quickbase_count_records", "{`table`:`bqw3ryzab`,`filter`:{`all`:[{`field`:`Name`,`operator`:`in`,`values`:[]}]}}", "takes 'values'")]
    [InlineData("quickbase_count_records", "{`table`:`bqw3ryzab`,`filter`:{`all`:[{`field`:`Status`,`operator`:`eq`,`value`:`Actve`}]}}", "Planned, Active, Done")]
    [InlineData("brex_list_expenses", "{`filter`:{`all`:[{`field`:`status`,`operator`:`eq`,`value`:`APROVED`}]}}", "APPROVED")]
    [InlineData("quickbase_create_records", "{`table`:`bqw3ryzab`,`rows`:[{`% Done`:`most`}]}", "a plain 75 would be 7,500%")]
    [InlineData("teamdesk_create_records", "{`table`:`Invoice`,`rows`:[{`Amount`:`75%`}]}", "as 0.75 or as 75")]
    [InlineData("teamdesk_get_records", "{`table`:`Invoice`}", "'record_ids' or by 'keys'")]
    [InlineData("quickbase_summarize_records", "{`table`:`bqw3ryzab`,`sum`:[`Name`]}", "no sum")]
    [InlineData("rillet_run_report", "{`report`:`balance_sheet`,`to_date`:`2026-01-01`,`custom_field_id`:`f`}", "only by SUBSIDIARY")]
    [InlineData("quickbase_query_records", "{`table`:`bqw3ryzab`,`fields`:[`Budgte`]}", "Did you mean 'Budget'?")]
    [InlineData("quickbase_query_records", "{`table`:`bqw3ryzab`,`limit`:201}", "at most 200")]
    [InlineData("quickbase_create_records", "{`table`:`bqw3ryzab`,`rows`:[{`record_id`:1,`Name`:`x`}]}", "could overwrite")]
    [InlineData("quickbase_create_records", "{`table`:`bqw3ryzab`,`rows`:[{`Budget`:`1,250`}]}", "plain number")]
    [InlineData("teamdesk_create_records", "{`table`:`Invoice`,`rows`:[{`Due`:`03/04/2026`}]}", "2026-03-04")]
    [InlineData("teamdesk_upsert_records", "{`table`:`Invoice`,`merge_on`:`Number`,`rows`:[{`Amount`:1}]}", "rows[0] has no 'Number'")]
    [InlineData("teamdesk_run_view", "{`table`:`Invoice`,`view`:`Unpaid`,`fields`:[`Paid`]}", "not among its columns")]
    [InlineData("quickbase_get_records", "{`table`:`bqw3ryzab`,`record_ids`:[]}", "1 to 50 items")]
    [InlineData("brex_list_expenses", "{`purchased_from`:`2026-03-04T09:30:00`}", "with its offset")]
    [InlineData("brex_list_expenses", "{`fields`:[`merchant.raw_descripter`]}", "Did you mean 'raw_descriptor'?")]
    [InlineData("brex_list_expenses", "{`filter`:{`all`:[{`field`:`merchant`,`operator`:`eq`,`value`:`x`}]}}", "raw_descriptor")]
    [InlineData("brex_list_expenses", "{`cursor`:`c0-1`}", "Start the listing again")]
    [InlineData("brex_upload_receipt", "{`file_name`:`scans/a.pdf`,`content_text`:`x`}", "reads no local files")]
    [InlineData("brex_upload_receipt", "{`file_name`:`a.pdf`,`content_base64`:`!`}", "not valid base64")]
    [InlineData("rillet_run_report", "{`report`:`trial_balance`,`to_date`:`2026-01-01`}", "from_date")]
    [InlineData("abc_get_order", "{}", "exactly one of")]
    public async Task BadInputSaysWhatIsWrong(string tool, string arguments, string expected)
    {
        JsonNode error = await servers.Writable.FailAsync(tool, arguments);

        Assert.Equal("invalid_arguments", (string)error["error"]);
        Assert.Contains(expected, (string)error["message"]);
    }

    [Fact]
    public async Task AVendorsRefusalSaysWhatToDoNext()
    {
        JsonNode signIn = await servers.ReadOnly.FailAsync("brex_check_connection");
        JsonNode missing = await servers.Writable.FailAsync("brex_get_expense", "{`expense_id`:`expense_0`}");

        Assert.Equal(("not_signed_in", "not_found"), ((string)signIn["error"], (string)missing["error"]));
        Assert.Contains("Ask the user", (string)signIn["next"]);
        Assert.NotNull(missing["request_id"]);
    }

    private static Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo(Server.Host, [Server.Program, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Clear();
        foreach (var variable in Server.BareEnvironment())
        {
            start.Environment.Add(variable);
        }

        // Ending a stuck process ends the reads and waits on it.
        var process = Process.Start(start);
        var deadline = new Timer(_ => process.Kill(), null, Server.Patience, Timeout.InfiniteTimeSpan);
        process.Disposed += (_, _) => deadline.Dispose();
        return process;
    }
}
