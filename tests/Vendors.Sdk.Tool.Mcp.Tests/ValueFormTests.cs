using System.Text.Json.Nodes;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Mcp.Tests;

/// <summary>A vendor's own spellings, which the shared record tools must keep.</summary>
public class ValueFormTests(Servers servers)
{
    private readonly Server _server = servers.Writable;

    [Fact]
    public async Task PredecessorsAreTakenAsTheyAreShown()
    {
        QuickbaseSandboxTable steps = servers.Quickbase.AddTable("Steps");
        steps.AddField("Name");
        steps.AddField("After", "predecessor");
        string table = $"`table`:`{steps.Id}`";
        await _server.CallAsync("quickbase_create_records", $"{{{table},`rows`:[{{`Name`:`a`}},{{`Name`:`b`}}]}}");

        await _server.CallAsync("quickbase_create_records", $"{{{table},`rows`:[{{`After`:`1, 2`}},{{`After`:1}}]}}");

        JsonArray found = await _server.RowsAsync(
            "quickbase_query_records", $"{{{table},`filter`:{{`all`:[{{`field`:`After`,`operator`:`eq`,`value`:`1;2`}}]}}}}");
        Assert.Equal(3, (int)Assert.Single(found)["record_id"]);
    }

    [Fact]
    public async Task ATeamDeskUpdateMayRepeatTheNumberedKey()
    {
        TeamDeskSandboxTable errands = servers.TeamDesk.AddTable("Errand");
        errands.AddColumn("Name");
        long id = errands.Insert(("Name", "a"));
        JsonNode key = Assert.Single(await _server.RowsAsync("teamdesk_query_records", "{`table`:`Errand`}"))["Id"];

        await _server.CallAsync(
            "teamdesk_update_records", $"{{`table`:`Errand`,`rows`:[{{`record_id`:{id},`values`:{{`Id`:`{key}`,`Name`:`b`}}}}]}}");

        Assert.Equal("b", errands.Records[0]["Name"]);
    }

    [Fact]
    public async Task ATeamDeskCheckboxThatHoldsNothingIsShownAsNull()
    {
        servers.TeamDesk.AddTable("Flag").AddFormulaColumn("Done", "Checkbox", _ => null);
        servers.TeamDesk.GetTable("Flag").Insert();

        JsonNode row = Assert.Single(await _server.RowsAsync("teamdesk_query_records", "{`table`:`Flag`}"));

        Assert.Contains("\"Done\":null", row.ToJsonString());
    }

    [Fact]
    public async Task ATeamDeskUserMayComeWithAName()
    {
        servers.TeamDesk.AddUser("dee@example.com", "Dee");
        servers.TeamDesk.AddTable("Chore").AddColumn("Owner", "User");

        await _server.CallAsync("teamdesk_create_records", "{`table`:`Chore`,`rows`:[{`Owner`:`Dee <dee@example.com>`}]}");

        JsonNode row = Assert.Single(await _server.RowsAsync("teamdesk_query_records", "{`table`:`Chore`}"));
        Assert.Equal("dee@example.com", (string)row["Owner"]["email"]);
    }
}
