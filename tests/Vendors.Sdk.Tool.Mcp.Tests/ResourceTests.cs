using System.Text.Json;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;

namespace Vendors.Sdk.Tool.Mcp.Tests;

public class ResourceTests(Servers servers)
{
    [Fact]
    public async Task EveryListedResourceReads()
    {
        var listed = await servers.BuiltIn.Client.ListResourcesAsync(cancellationToken: Ct);

        Assert.Equal(
            ["airtable", "brex", "guide", "ninox", "ninox4", "quickbase", "ragic", "teamdesk"],
            listed.Select(resource => resource.Uri.Split('/')[2]).Distinct().Order());
        foreach (string uri in listed.Select(resource => resource.Uri))
        {
            Assert.Contains(uri == "vendors://guide" ? "## Filters" : "\"rows\":[{", await ReadAsync(servers.BuiltIn, uri));
        }
    }

    [Theory]
    [InlineData("vendors://brex/budgets/budget_00000001", "90,000.00 USD")]
    [InlineData("vendors://brex/spend-limits/limit_00000001", "HARD")]
    [InlineData("vendors://brex/budget-programs/program_00000001", "500.00 USD")]
    [InlineData("vendors://brex/expenses/expense_00000002", "30.75 USD")]
    [InlineData("vendors://quickbase/tables/Projects", "Planned")]
    [InlineData("vendors://airtable/tables/Orders?base=BASE", "Status")]
    public async Task ATemplateGivesOneThing(string uri, string expected) =>
        Assert.Contains(expected, await ReadAsync(servers.Writable, uri.Replace("BASE", servers.Airtable.BaseId)));

    [Theory]
    [InlineData("vendors://brex/transfers")]
    [InlineData("vendors://brex/expenses/expense_0")]
    public async Task WhatIsNotThereIsAnError(string uri) =>
        await Assert.ThrowsAsync<McpProtocolException>(() => ReadAsync(servers.Writable, uri));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task TheListOfToolsTakesUnderAThousandBytesATool(bool withWrites)
    {
        var tools = (await servers.BuiltIn.Client.ListToolsAsync(cancellationToken: Ct)).Select(tool => tool.ProtocolTool)
            .Where(tool => withWrites || tool.Annotations.ReadOnlyHint is true).ToList();

        Assert.InRange(JsonSerializer.SerializeToUtf8Bytes(tools, McpJsonUtilities.DefaultOptions).Length / tools.Count, 1, 999);
    }

    private static async Task<string> ReadAsync(Server server, string uri) =>
        Assert.IsType<TextResourceContents>(Assert.Single((await server.Client.ReadResourceAsync(uri, cancellationToken: Ct)).Contents)).Text;
}
