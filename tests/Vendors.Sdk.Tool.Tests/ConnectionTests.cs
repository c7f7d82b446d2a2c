namespace Vendors.Sdk.Tool.Tests;

public class ConnectionTests
{
    [Fact]
    public void OnlyConfiguredVendorsHaveClients()
    {
        using var clients =
            Clients.FromEnvironment(new Dictionary<string, string> { ["BREX_USER_TOKEN"] = "bxt_1", ["ABC_OTHER"] = "1" }, true);

        Assert.NotNull(clients.Brex);
        Assert.All<object>([clients.Abc, clients.Quickbase, clients.Rillet, clients.TeamDesk], Assert.Null);
    }

    [Fact]
    public void HalfASettingNamesTheVariables()
    {
        using var clients = Clients.FromEnvironment(new Dictionary<string, string> { ["QUICKBASE_REALM"] = "acme" }, true);

        Assert.Contains("QUICKBASE_USER_TOKEN", Assert.Throws<ToolException>(() => clients.Quickbase).Message);
    }

    [Fact]
    public async Task ReadOnlySandboxClientsReadAndRefuseWrites()
    {
        using var clients = Clients.ForSandboxes(new Dictionary<string, string>(), readOnly: true);

        Assert.Equal(6, await clients.TeamDesk.Query("Invoice").CountAsync(Ct));
        await Assert.ThrowsAsync<ReadOnlyModeException>(() => clients.Quickbase.Delete("bqw3ryzab").All().RunAsync(Ct));
    }

    [Fact]
    public async Task AMissingArgumentIsNamed() =>
        Assert.StartsWith("error: FILE is missing.", (await Run.SandboxAsync("quickbase", "import", "Projects")).Error);

    [Fact]
    public async Task AnUnknownCommandIsOneLineAndExitTwo()
    {
        Run run = await Run.SandboxAsync("chek");

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.StartsWith("error: 'chek' is not understood", Assert.Single(run.Error.Trim().Split('\n')));
    }
}
