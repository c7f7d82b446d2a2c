using System.Text;
using System.Text.Json.Nodes;
using ModelContextProtocol.Protocol;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Mcp.Tests;

public class SafetyTests
{
    // The card networks' published test number.
    private const string Card = "4111111111111111";

    private readonly Servers _servers;
    private readonly Server _server;
    private readonly QuickbaseSandboxTable _table;

    public SafetyTests(Servers servers)
    {
        (_servers, _server, _table) = (servers, servers.Writable, servers.Quickbase.AddTable("Scratch"));
        _table.AddField("Name", id: 6, unique: true);
        _table.AddField("API key", id: 7);
        _table.AddField("N", "numeric", 8);
        _table.AddField("File", "file", 9);
    }

    [Fact]
    public async Task ARegisteredVendorsCredentialIsHidden()
    {
        _servers.Airtable.AddTable("Notes").Insert(("Name", $"Use {_servers.Airtable.UserToken}"));

        var rows = await _server.RowsAsync("airtable_query_records", $"{{`base`:`{_servers.Airtable.BaseId}`,`table`:`Notes`}}");

        Assert.StartsWith("Use [hidden", (string)rows[0]["Name"]);
    }

    [Fact]
    public async Task ALostReplySaysNotToSendItAgain()
    {
        _servers.Quickbase.Faults.Next(SandboxFault.DroppedReply(), when: request => request.Path == "/v1/records");

        JsonNode error = await _server.FailAsync("quickbase_create_records", With("`rows`:[{`Name`:`a`},{`Name`:`b`}]"));

        Assert.Equal(("outcome_unknown", "[0,1]"), ((string)error["error"], error["unknown_rows"].ToJsonString()));
        Assert.Contains("Do not send it again", (string)error["next"]);
        Assert.Equal(2, _table.Count);
    }

    [Fact]
    public async Task FailedRowsAreAnErrorBesideWhatWasSaved()
    {
        _table.Insert((6, "taken"));

        JsonNode error = await _server.FailAsync("quickbase_create_records", With("`rows`:[{`Name`:`free`},{`Name`:`taken`}]"));
        JsonNode twin = await _server.FailAsync("teamdesk_create_records", "{`table`:`Invoice`,`rows`:[{`Number`:`INV-1001`}]}");

        Assert.Equal(
            ("rows_failed", "[2]", 1), ((string)error["error"], error["created_ids"].ToJsonString(), (int)error["failed_rows"][0]["index"]));
        Assert.Equal("rows_failed", (string)twin["error"]);
        Assert.NotEmpty(twin["failed_rows"][0]["messages"].AsArray());
    }

    [Fact]
    public async Task ADeleteThatMissesARecordIsAnError()
    {
        AddThree();

        JsonNode error = await _server.FailAsync("quickbase_delete_records", With("`record_ids`:[1,99]"));

        Assert.Equal(("rows_failed", 1, 1), ((string)error["error"], (int)error["deleted_count"], (int)error["not_deleted_count"]));
    }

    [Fact]
    public async Task AnUpdateOfAMissingRecordAddsNone()
    {
        await _server.FailAsync("quickbase_update_records", With("`rows`:[{`record_id`:99,`values`:{`Name`:`x`}}]"));

        Assert.Equal(0, _table.Count);
    }

    [Fact]
    public async Task ATableWithItsOwnKeyIsNotOverwrittenByACreate()
    {
        _table.Insert((6, "key"), (8, 1m));
        _table.SetKeyField(6);

        await _server.FailAsync("quickbase_create_records", With("`rows`:[{`Name`:`key`,`N`:2}]"));
        JsonNode free = await _server.FailAsync("quickbase_create_records", With("`rows`:[{`Name`:`free`,`N`:1}]"));
        Assert.Contains("upsert on it", (string)free["message"]);
        Assert.Single(_table.Query("{8.EX.'1'}"));
        await _server.CallAsync("quickbase_upsert_records", With("`merge_on`:`Name`,`rows`:[{`Name`:`key`,`N`:3}]"));
        await _server.CallAsync("quickbase_update_records", With("`rows`:[{`record_id`:1,`values`:{`N`:4}}]"));

        Assert.Single(_table.Query("{8.EX.'4'}"));
    }

    [Theory]
    [InlineData("`record_ids`:null", "exactly one of")]
    [InlineData("`record_ids`:[]", "exactly one of")]
    [InlineData("`filter`:{`all`:[]},`expected_count`:3", "exactly one of")]
    [InlineData("`filter`:{`all`:[{`field`:`N`,`operator`:`gt`,`value`:1}]}", "expected_count")]
    [InlineData("`filter`:{`all`:[{`field`:`N`,`operator`:`gt`,`value`:1}]},`expected_count`:1", "matches 2 records, not 1")]
    [InlineData("`filter`:{`all`:[{`field`:`N`,`operator`:`gt`,`value`:0}]},`expected_count`:3", "every record")]
    public async Task ADeleteThatIsNotPinnedDownDeletesNothing(string arguments, string expected)
    {
        AddThree();

        Assert.Contains(expected, (string)(await _server.FailAsync("quickbase_delete_records", With(arguments)))["message"]);
        Assert.Equal(3, _table.Count);
    }

    [Fact]
    public async Task AFilterDeletesWhatWasCounted()
    {
        AddThree();
        await _server.CallAsync("teamdesk_create_records", "{`table`:`Client`,`rows`:[{`Name`:`Gone`}]}");

        await _server.CallAsync(
            "quickbase_delete_records", With("`filter`:{`any`:[{`field`:`N`,`operator`:`gt`,`value`:1}]},`expected_count`:2"));
        await _server.CallAsync(
            "teamdesk_delete_records", "{`table`:`Client`,`filter`:{`all`:[{`field`:`Name`,`operator`:`eq`,`value`:`Gone`}]},`expected_count`:1}");

        Assert.Equal(1, _table.Count);
        Assert.NotNull(_table.Find(1));
        Assert.Equal(3, (int)(await _server.CallAsync("teamdesk_count_records", "{`table`:`Client`}"))["count"]);
    }

    [Theory]
    [InlineData(Card, "[hidden: card number]")]
    [InlineData("Visa 4111 1111 1111 1111 12/28", "Visa [hidden: card number] 12/28")]
    [InlineData("3782-822463-10005.", "[hidden: card number].")]
    [InlineData("db/x?usertoken=b1_abc&a=1", "db/x?usertoken=[hidden: secret]&a=1")]
    [InlineData("Brex is bxt_sandbox", "Brex is [hidden: secret]")]
    [InlineData("Order 4111111111111112, call 555-0100", "Order 4111111111111112, call 555-0100")]
    public async Task CardNumbersAndSecretsInCellsAreHidden(string stored, string shown)
    {
        _table.Insert((6, stored), (7, "k-123"), (8, 4111111111111111m));

        JsonNode row = (await _server.RowsAsync("quickbase_query_records", With("`limit`:1")))[0];

        Assert.Equal((shown, "[hidden: secret]", "[hidden: card number]"), ((string)row["Name"], (string)row["API key"], (string)row["N"]));
    }

    [Fact]
    public async Task UnknownMembersAndPresignedLinksAreNotShown()
    {
        string id = _servers.Brex.AddExpense("Shop", 1, null, new()
        {
            ["new_member"] = "sensitive",
            ["merchant"] = new JsonObject { ["raw_descriptor"] = $"Shop {Card}", ["extra"] = "sensitive" },
            ["receipts"] =
                new JsonArray(new JsonObject { ["id"] = "r", ["download_uris"] = new JsonArray("https://files.invalid/sensitive") }),
        });

        JsonNode expense = await _server.CallAsync("brex_get_expense", $"{{`expense_id`:`{id}`,`fields`:[`*`]}}");

        Assert.DoesNotMatch($"sensitive|{Card}", expense.ToJsonString());
        Assert.Equal(1, (int)expense["receipts"][0]["file_count"]);
    }

    [Fact]
    public async Task APlaceholderIsNeverWrittenBackAndAHiddenFieldCannotBeSearched()
    {
        _table.Insert((6, Card));

        await _server.FailAsync("quickbase_update_records", With("`rows`:[{`record_id`:1,`values`:{`Name`:`[hidden: card number]`}}]"));
        await _server.FailAsync("quickbase_count_records", With("`filter`:{`all`:[{`field`:`7`,`operator`:`starts_with`,`value`:`k`}]}"));

        Assert.Single(_table.Query($"{{6.EX.'{Card}'}}"));
    }

    [Fact]
    public async Task FilesTravelAsBoundedContent()
    {
        byte[] image = [0x89, 0x50, 0x4E, 0x47, 0, 1, 2];
        string padding = new('x', 5_990);
        byte[][] files = [image, Encoding.UTF8.GetBytes($"{padding} {Card} end"), new byte[3_000_001]];
        Array.ForEach(files, file => _table.Insert((9, new QuickbaseSandboxFile("f.bin", file))));

        CallToolResult picture = await _server.SendAsync("quickbase_download_file", With("`record_id`:1,`field`:`File`"));
        JsonNode start = await _server.CallAsync("quickbase_download_file", With("`record_id`:2,`field`:`File`"));
        JsonNode rest =
            await _server.CallAsync("quickbase_download_file", With($"`record_id`:2,`field`:`File`,`offset`:{start["next_offset"]}"));
        JsonNode large = await _server.FailAsync("quickbase_download_file", With("`record_id`:3,`field`:`File`"));

        Assert.Equal(image, Assert.IsType<ImageContentBlock>(picture.Content[1]).DecodedData.ToArray());
        Assert.Equal($"{padding} [hidden: card number] end", $"{start["text"]}{rest["text"]}");
        Assert.Null(rest["next_offset"]);
        Assert.Contains("3 MB", (string)large["message"]);
    }

    private void AddThree() => Array.ForEach([1m, 2m, 3m], n => _table.Insert((8, n)));

    private string With(string arguments) => $"{{`table`:`{_table.Id}`,{arguments}}}";
}
