using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Nothing below the pipeline may send a request again: not the host's handlers, and not the runtime.</summary>
public class HostTests
{
    public static TheoryData<string> Vendors => [.. Rig.Names];

    public static MatrixTheoryData<string, string> OnOurTransports => new(Rig.Names, ["own", "host"]);

    [Theory]
    [MemberData(nameof(Vendors))]
    public async Task AHostsResilienceHandlerNeitherDoublesAWriteNorBypassesTheThrottle(string vendor)
    {
        await using var stage = new Stage(vendor);
        int attempts = 0;
        await stage.HostAsync(
            services => services.ConfigureHttpClientDefaults(http => http.AddStandardResilienceHandler(o => o.Retry.Delay = TimeSpan.Zero)),
            stage.Rig.Limit(new(2, TimeSpan.FromSeconds(10))) + (options => options.OnRequest = _ => attempts++));
        await stage.Rig.Writes[^1]("first", Ct);

        stage.Rig.Sandbox.Faults.Next(SandboxFault.ServerErrorAfterApplying());
        Exception error = await Record.ExceptionAsync(() => stage.Rig.Writes[^1]("second", Ct));
        stage.Rig.Sandbox.Faults.Next(SandboxFault.ServerError(), 3);
        await stage.Rig.ListAsync(sorted: false, Ct);

        Assert.True(error is null or OutcomeUnknownException, error?.ToString());
        Assert.Single(stage.Rig.Stored, "second");
        Assert.Equal((attempts, 0), (stage.Rig.Sandbox.RequestCount, stage.Rig.Sandbox.RateLimitedCount));
    }

    [Theory]
    [MemberData(nameof(Vendors))]
    public async Task ARetryHandlerThatWeDoNotKnowCannotDoubleAWrite(string vendor)
    {
        await using var stage = new Stage(vendor);
        await stage.HostAsync(services => services.ConfigureHttpClientDefaults(http => http.AddHttpMessageHandler(() => new Relay(
            async (request, next, ct) => await next(request, ct) is { IsSuccessStatusCode: true } reply ? reply : await next(request, ct)))));
        await stage.Rig.Writes[^1]("first", Ct);

        stage.Rig.Sandbox.Faults.Next(SandboxFault.ServerErrorAfterApplying());
        Exception error = await Record.ExceptionAsync(() => stage.Rig.Writes[^1]("second", Ct));

        Assert.True(error is null or OutcomeUnknownException, error?.ToString());
        Assert.Single(stage.Rig.Stored, "second");
    }

    [Theory]
    [InlineData("Rillet")]
    [InlineData("TeamDesk")]
    public async Task ACallersHttpClientCannotResendAWriteThatHasNoBody(string vendor)
    {
        await using var stage = new Stage(vendor);
        await stage.ConnectAsync("caller");
        await stage.Rig.PrepareDelete("first")(Ct);
        long before = stage.Rig.Sandbox.RequestCount;

        stage.Rig.Sandbox.Faults.Next(SandboxFault.DroppedReply());
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => stage.Rig.PrepareDelete("second")(Ct));

        Assert.Equal(before + 1, stage.Rig.Sandbox.RequestCount);
    }

    [Theory]
    [MemberData(nameof(OnOurTransports))]
    public async Task AReadWhoseReplyIsLostIsSentAgainOnlyThroughTheThrottle(string vendor, string transport)
    {
        await using var stage = new Stage(vendor);
        int attempts = 0;
        await stage.ConnectAsync(transport, options => options.OnRequest = _ => attempts++);
        await stage.Rig.ListAsync(sorted: false, Ct);

        stage.Rig.Sandbox.Faults.Next(SandboxFault.DroppedReply(), 3);
        await stage.Rig.ListAsync(sorted: false, Ct);

        Assert.Equal(attempts, stage.Rig.Sandbox.RequestCount);
    }
}
