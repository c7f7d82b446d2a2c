using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Tests;

public class NinoxTests : Bench
{
    [Theory]
    [InlineData("ninox")]
    [InlineData("ninox4")]
    public async Task AnExportComesBackInThroughAnImport(string command)
    {
        var vendor = (TableVendor)Vendor.All.Single(each => each.Key == command);
        using var sandbox = (NinoxCommonSandbox)vendor.CreateSampleSandbox();
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        Variables[$"{vendor.Prefix}BASE_ADDRESS"] = server.BaseAddress.ToString();
        vendor.SettingsOf(sandbox).ToList().ForEach(setting => Variables[vendor.Prefix + setting.Key] = setting.Value);
        NinoxSandboxTable orders = sandbox.GetTable("Orders");

        (await RunAsync(command, "export", "Orders", "--select", "Number,Client,Total,Due,Status", "-o", PathOf("a.csv"))).Succeeded();
        orders.Update(2, ("Client", "changed"), ("Total", 1), ("Status", "Open"));
        (await RunAsync(command, "import", "Orders", PathOf("a.csv"), "--merge-on", "Number")).Succeeded();

        NinoxSandboxRecord restored = orders.Records[1];
        Assert.Equal([3, "Acme \"Tools\"", 80m, "Paid"], [orders.Count, restored["Client"], restored["Total"], restored["Status"]]);
    }

    [Theory]
    [InlineData("ninox")]
    [InlineData("ninox4")]
    public async Task TheSchemaOfTheSampleNamesItsFormula(string command) =>
        Assert.Contains("gross", (await Run.SandboxAsync(command, "schema")).Succeeded().Output);
}
