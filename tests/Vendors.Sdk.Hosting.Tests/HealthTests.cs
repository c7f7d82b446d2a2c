using System.Net;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Vendors.Sdk.Brex;

namespace Vendors.Sdk.Hosting.Tests;

public class HealthTests
{
    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task ACheckPassesUntilTheSecretIsRevoked(string vendor)
    {
        using var host = new TestHost(vendor).Set(("ReadOnly", "true"));
        Assert.Equal(HealthStatus.Healthy, (await CheckAsync(host, vendor)).Status);

        host.Account.Accept(TestHost.Second);

        HealthReportEntry report = await CheckAsync(host, vendor);
        Assert.Equal((HealthStatus.Unhealthy, "Signing in to the service failed."), (report.Status, report.Description));
    }

    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task AnOutageIsReportedAfterOneRequest(string vendor)
    {
        using var host = new TestHost(vendor);
        await CheckAsync(host, vendor);
        host.Sandbox.Faults.Always(SandboxFault.ServerError());

        Assert.Equal(HealthStatus.Unhealthy, (await CheckAsync(host, vendor)).Status);
        Assert.Equal(1, host.Sandbox.Faults.InjectedCount);
    }

    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task AVendorThatHangsIsReportedAfterThreeSeconds(string vendor)
    {
        using var host = new TestHost(vendor);
        var arrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        host.Sandbox.Faults.Always(SandboxFault.Delay(TimeSpan.FromHours(1)), _ =>
        {
            arrived.TrySetResult();
            return true;
        });

        Task<HealthReportEntry> check = CheckAsync(host, vendor);
        await arrived.Task;
        host.Clock.Advance(TimeSpan.FromSeconds(3));

        Assert.Equal((HealthStatus.Unhealthy, "The service gave no answer within 00:00:03."), ((await check).Status, (await check).Description));
    }

    [Theory]
    [InlineData(429, "", HealthStatus.Degraded)]
    [InlineData(403, """{"type":"FORBIDDEN","message":"Missing scope"}""", HealthStatus.Healthy)]
    [InlineData(403, "<html>Blocked</html>", HealthStatus.Unhealthy)]
    public async Task ABusyQuotaOrANarrowScopeIsNoOutage(int status, string body, HealthStatus expected)
    {
        using var host = new TestHost("Brex");
        host.Sandbox.Stub("GET /v2/users/me", (HttpStatusCode)status, body);

        Assert.Equal(expected, (await CheckAsync(host, "Brex")).Status);
    }

    [Fact]
    public async Task AKeyedClientsAnswerCanBeKept()
    {
        using var host = new TestHost("Rillet");
        using var europe = new BrexSandbox(host.Clock);
        host.Services.AddBrex("eu", options => options.Credential = BrexCredential.UserToken(europe.UserToken))
            .ConfigurePrimaryHttpMessageHandler(() => europe);
        host.Services.AddHealthChecks().AddVendor<BrexClient>(new() { Key = "eu", CacheFor = TimeSpan.FromMinutes(1) });

        await CheckAsync(host, "Brex:eu");
        await CheckAsync(host, "Brex:eu");
        Assert.Equal(1, europe.RequestCount);

        host.Clock.Advance(TimeSpan.FromMinutes(2));
        await CheckAsync(host, "Brex:eu");
        Assert.Equal(2, europe.RequestCount);
    }

    private static async Task<HealthReportEntry> CheckAsync(TestHost host, string name) =>
        (await host.Provider.GetRequiredService<HealthCheckService>().CheckHealthAsync(Ct)).Entries[name];
}
