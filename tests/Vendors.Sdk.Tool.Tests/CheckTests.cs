using System.IO.Pipelines;
using RichardSzalay.MockHttp;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Tests;

public class CheckTests : Bench
{
    [Fact]
    public async Task TheServedSandboxesPassWithThePrintedSettings()
    {
        using var stop = new CancellationTokenSource();
        var pipe = new Pipe();
        var terminal = new Terminal(Stream.Null, pipe.Writer.AsStream(), TextWriter.Null, new Dictionary<string, string>());
        Task<int> serving = Cli.RunAsync(["sandbox", "--shell", "dotenv"], terminal, stop.Token);
        string printed = Terminal.Utf8.GetString((await pipe.Reader.ReadAsync(Ct)).Buffer.FirstSpan);
        Dictionary<string, string> settings = printed.Trim().Split('\n').Select(line => line.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);

        Run run = await Run.OfAsync(["check"], settings, cancellationToken: Ct);
        await stop.CancelAsync();

        Assert.Equal(Vendor.All.Count, run.Succeeded().Lines.Count(line => line.Contains(" ok ")));
        Assert.Equal(0, await serving);
    }

    [Fact]
    public async Task ABadTokenFailsItsOwnVendorAndIsNotShown()
    {
        Variables["TEAMDESK_TOKEN"] = "wrong-secret";

        Run run = await RunAsync("check");

        Assert.Equal(1, run.Exit);
        Assert.Matches(@"Quickbase +ok .* in realm acme.*\s+Ragic +not set.*\s+Rillet +not set.*\s+TeamDesk +failed", run.Output);
        Assert.DoesNotContain("wrong-secret", run.Output + run.Error);
    }

    [Fact]
    public async Task UnknownMembersAreReportedByNameOnly()
    {
        using var brex = new MockHttpMessageHandler();
        brex.When("*/v1/expenses")
            .Respond("application/json", """{"items":[{"id":"e1","carbon":"private","receipts":[{"id":"r","pages":77}]}]}""");
        brex.Fallback.Respond(System.Net.HttpStatusCode.NotImplemented);
        await using var server = LoopbackServer.Start(brex);

        Run run = await Run.OfAsync(
            ["check"], new() { ["BREX_USER_TOKEN"] = "bxt_1", ["BREX_BASE_ADDRESS"] = server.BaseAddress.AbsoluteUri },
            cancellationToken: Ct);

        Assert.Contains("  expenses: members that our models lack: carbon, receipts[].pages", run.Lines);
        Assert.DoesNotContain("private", run.Output);
    }
}
