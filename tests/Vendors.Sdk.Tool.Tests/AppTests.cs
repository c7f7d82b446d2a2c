using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Tests;

public class AppTests : Bench
{
    private const string Shop = """
        { "version": 1, "name": "Shop", "tables": [
          { "name": "Orders", "fields": [{ "label": "Number", "type": "text" }] },
          { "name": "Lines", "fields": [{ "label": "Order", "parent": "Orders" }] } ] }
        """;

    public AppTests() => File.WriteAllText(PathOf("shop.json"), Shop);

    [Fact]
    public async Task ApplyAsksPrintsTheIdAloneAndLeavesNothingToPlan()
    {
        Run unanswered = await AppAsync("apply", PathOf("shop.json"));
        Run applied = await Run.OfAsync(["quickbase", "app", "apply", PathOf("shop.json")], Variables, "y\n"u8.ToArray(), Ct);

        string appId = Assert.Single(applied.Succeeded().Lines);
        Assert.Equal((1, ""), (unanswered.Exit, unanswered.Output));
        Assert.Contains("+ Create the app 'Shop'.", applied.Error);
        Assert.Contains("Done 6 of 6", applied.Error);
        (await AppAsync("plan", PathOf("shop.json"), "--app", appId, "--check")).Succeeded();
        (await AppAsync("pull", appId, "-o", PathOf("pulled.json"))).Succeeded();
        (await AppAsync("plan", PathOf("pulled.json"), "--app", appId, "--check")).Succeeded();
    }

    [Fact]
    public async Task ALostReplyIsMendedByTheSameCommand()
    {
        Quickbase.Faults.Next(
            SandboxFault.ServerErrorAfterApplying(), when: request => request.Path.EndsWith("/relationship", StringComparison.Ordinal));

        Run stopped = await AppAsync("apply", PathOf("shop.json"), "--yes");
        Run finished = await AppAsync("apply", PathOf("shop.json"), "--yes");

        Assert.Equal((1, ""), (stopped.Exit, stopped.Output));
        Assert.Contains("It stopped at: Add field 'Order' of table 'Lines'", stopped.Error);
        Assert.Contains(Assert.Single(finished.Succeeded().Lines), stopped.Error);
        Assert.Single(Quickbase.Requests, request => request.Path.EndsWith("/relationship", StringComparison.Ordinal));
    }

    [Fact]
    public async Task ADifferenceExitsWith4AndIsDeletedOnlyByPrune()
    {
        string[] target = [PathOf("shop.json"), "--app", Things.App.Id];

        Run kept = (await AppAsync(["apply", .. target, "--yes"])).Succeeded();
        Run check = await AppAsync(["plan", .. target, "--check"]);
        (await AppAsync(["apply", .. target, "--yes", "--prune"])).Succeeded();

        Assert.Equal(("", 4), (kept.Output, check.Exit));
        Assert.Contains("- Delete table 'Things', with its 0 records.", check.Lines);
        Assert.Equal(["Orders", "Lines"], Things.App.Tables.Select(table => table.Name));
    }

    [Fact]
    public async Task AFaultyFileCostsNoRequestAndADiagramNeedsNoAccount()
    {
        File.WriteAllText(PathOf("bad.json"), Shop.Replace("\"parent\": \"Orders\"", "\"parent\": \"Order\""));

        Run refused = await AppAsync("apply", PathOf("bad.json"), "--yes");
        Run diagram = await Run.OfAsync(["quickbase", "app", "diagram", PathOf("shop.json")], [], cancellationToken: Ct);

        Assert.Equal((1, 0), (refused.Exit, Quickbase.RequestCount));
        Assert.Contains("bad.json: Line 3: ", refused.Error);
        Assert.Contains("    t1 |o--o{ t2 : \"Order\"", diagram.Succeeded().Lines);
    }

    private Task<Run> AppAsync(params string[] args) => RunAsync(["quickbase", "app", .. args]);
}
