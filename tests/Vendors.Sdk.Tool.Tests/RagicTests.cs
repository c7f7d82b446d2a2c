using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Tests;

public class RagicTests : Bench
{
    [Fact]
    public async Task AnExportComesBackInAndADroppedValueIsTold()
    {
        using RagicSandbox sandbox = new RagicSandbox().AddSampleData();
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        Variables["RAGIC_BASE_ADDRESS"] = server.BaseAddress.AbsoluteUri;
        (Variables["RAGIC_ACCOUNT"], Variables["RAGIC_API_KEY"]) = (sandbox.Account, sandbox.ApiKey);
        RagicSandboxSheet orders = sandbox.GetSheet("sales/1");

        (await RunAsync("ragic", "export", "sales/1", "--select", "Number,Client,Total,Due", "-o", PathOf("a.csv"))).Succeeded();
        orders.Update(0, ("Client", "changed"), ("Total", 1), ("Due", null));
        (await RunAsync("ragic", "import", "sales/1", PathOf("a.csv"), "--merge-on", "Number", "--formulas")).Succeeded();
        File.WriteAllText(PathOf("b.csv"), "Number,Owner\nB-1,nobody@example.com\n");
        Run dropped = await RunAsync("ragic", "import", "sales/1", PathOf("b.csv"));

        RagicSandboxRecord restored = orders.GetRecord(0);
        Assert.Equal(("Acme", "2026/03/04", 24.1m), (restored["Client"], restored["Due"], restored.GetNumber("Tax")));
        Assert.Equal((3, 4), (dropped.Exit, orders.Count));
        Assert.Contains("Owner", dropped.Error);
    }

    [Fact]
    public async Task AReportRunsASharedViewByItsId()
    {
        using RagicSandbox sandbox = new RagicSandbox().AddSampleData();
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        Variables["RAGIC_BASE_ADDRESS"] = server.BaseAddress.AbsoluteUri;
        (Variables["RAGIC_ACCOUNT"], Variables["RAGIC_API_KEY"]) = (sandbox.Account, sandbox.ApiKey);
        long view = sandbox.GetSheet("sales/1").AddView(order => Equals(order["Number"], "A-3"));

        Run byId = await RunAsync("ragic", "report", "sales/1", $"{view}", "--select", "Number");
        Run byName = await RunAsync("ragic", "report", "sales/1", "Shipped");

        Assert.Equal(["Number", "A-3"], byId.Succeeded().Lines);
        Assert.Equal(1, byName.Exit);
        Assert.Contains("filterId", byName.Error);
    }

    [Fact]
    public async Task TheSchemaOfTheSampleNamesItsSheetByPath() =>
        Assert.Contains("\"sales/1\"", (await Run.SandboxAsync("ragic", "schema")).Succeeded().Output);
}
