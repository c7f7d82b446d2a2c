using System.Net;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Hosting.Tests;

public class OverloadTests
{
    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task OneCallCanHaveItsOwnRetries(string vendor)
    {
        using var host = new TestHost(vendor, new SkippingClock());
        await host.Client.CheckConnectionAsync(null, Ct);
        host.Sandbox.Faults.Always(SandboxFault.ServerError());

        foreach (int retries in new[] { 0, 7 })
        {
            var error = await Assert.ThrowsAsync<VendorServerException>(() => host.Client.CheckConnectionAsync(new() { MaxRetries = retries }, Ct));
            Assert.Equal(retries + 1, error.Attempts);
        }
    }

    [Fact]
    public async Task MoreRetriesNeverRepeatAnUnsafeWrite()
    {
        using var host = new TestHost("Rillet", new SkippingClock());
        string id = ((RilletSandbox)host.Sandbox).AddCustomer("Acme");
        host.Sandbox.Faults.Next(SandboxFault.DroppedReply());

        await Assert.ThrowsAsync<OutcomeUnknownException>(() => ((RilletClient)host.Client).Customers.DeleteAsync(id, new() { MaxRetries = 9 }, Ct));

        Assert.Equal(1, host.Sandbox.RequestCount);
    }

    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task AWaitPastTheLimitFailsUnsent(string vendor)
    {
        using TestHost host = await UseUpQuotaAsync(vendor, ("MaxThrottleWait", "00:00:02"));
        long sent = host.Sandbox.RequestCount;

        Task call = host.Client.CheckConnectionAsync(null, Ct);
        host.Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.False(call.IsCompleted);
        host.Clock.Advance(TimeSpan.FromSeconds(1));

        var error = await Assert.ThrowsAsync<ThrottleFullException>(() => call);
        Assert.Contains("MaxThrottleWait", error.Message);
        Assert.Equal((true, sent), (error.IsTransient, host.Sandbox.RequestCount));
    }

    [Fact]
    public async Task AFullQueueFailsAtOnceAndTheQueuedCallGoesOn()
    {
        using TestHost host = await UseUpQuotaAsync("Rillet", ("MaxThrottleQueue", "1"));
        Task queued = host.Client.CheckConnectionAsync(null, Ct);

        var error = await Assert.ThrowsAsync<ThrottleFullException>(() => ((RilletClient)host.Client).Customers.CreateAsync(new() { Name = "A" }, null, Ct));
        Assert.Contains("MaxThrottleQueue is 1", error.Message);

        host.Clock.Advance(TimeSpan.FromMinutes(2));
        await queued;
        Assert.Equal(2, host.Sandbox.RequestCount);
    }

    [Fact]
    public async Task CancellingAWaitIsNotOverload()
    {
        using TestHost host = await UseUpQuotaAsync("Rillet", ("MaxThrottleWait", "00:00:02"));
        using var cancel = new CancellationTokenSource();

        Task call = host.Client.CheckConnectionAsync(null, cancel.Token);
        await cancel.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call);
    }

    [Fact]
    public async Task CallbacksGetTheMethodRouteAndError()
    {
        using var host = new TestHost("Rillet", new SkippingClock());
        List<string> seen = [];
        host.Services.Configure<RilletOptions>(options =>
        {
            options.OnRequest = e => seen.Add($"request {e.Method} {e.Route} {e.Error?.GetType().Name}");
            options.OnRetry = e => seen.Add($"retry {e.Method} {e.Route} {e.Cause.GetType().Name}");
            options.OnRateLimit = e => seen.Add($"limit {e.Method} {e.Route} {e.Error?.StatusCode}");
        });
        string id = ((RilletSandbox)host.Sandbox).AddCustomer("Acme");
        host.Sandbox.Faults.Next(SandboxFault.TooManyRequests());

        await ((RilletClient)host.Client).Customers.GetAsync(id, null, Ct);

        Assert.Equal(
            [
                "request GET /customers/{id} VendorRateLimitException",
                $"limit GET /customers/{{id}} {HttpStatusCode.TooManyRequests}",
                "retry GET /customers/{id} VendorRateLimitException",
                "request GET /customers/{id} ",
            ],
            seen);
    }

    private static async Task<TestHost> UseUpQuotaAsync(string vendor, (string, string) limit)
    {
        var host = new TestHost(vendor);
        host.Services.AddSingleton<ThrottleProvider>(new MemoryThrottleProvider());

        // These two checks do not count against the main quota.
        string quota = vendor switch { "Quickbase" => "XmlRateLimit", "Airtable" => "TokenRateLimit", _ => "RateLimit" };
        host.Set(limit, ($"{quota}:Permits", "1"), ($"{quota}:Window", "00:01:00"));
        await host.Client.CheckConnectionAsync(null, Ct);
        return host;
    }
}
