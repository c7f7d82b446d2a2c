using System.Runtime.CompilerServices;
using Vendors.Sdk.Brex;
using static Vendors.Sdk.Hosting.Tests.TestHost;

namespace Vendors.Sdk.Hosting.Tests;

public class TenantTests
{
    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task ATenantsClientUsesTheContainersHandlerThrottleAndLogger(string vendor)
    {
        using var host = new TestHost(vendor);
        var throttle = new CountingThrottle();
        host.Services.AddSingleton<ThrottleProvider>(throttle);
        host.Account.Accept(Second);

        await host.Tenant(Second).CheckConnectionAsync(null, Ct);

        Assert.NotEqual(0, host.Sandbox.RequestCount);
        Assert.NotEqual(0, throttle.Slots);
        Assert.Contains(host.Logs, line => line.StartsWith("Debug", StringComparison.Ordinal) && line.Contains(" 200"));
    }

    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task ATenantNeverInheritsTheAppsCredential(string vendor)
    {
        using var host = new TestHost(vendor);
        VendorClient stranger = host.Tenant("revoked_secret");
        host.Set(("Timeout", "00:00:30"));

        Assert.Throws<ArgumentException>(() => host.Tenant(null));
        await Assert.ThrowsAnyAsync<VendorAuthenticationException>(() => stranger.CheckConnectionAsync(null, Ct));
    }

    [Theory]
    [MemberData(nameof(Accounts.WithTables), MemberType = typeof(Accounts))]
    public async Task OnlyClientsWithOneCredentialShareDescriptions(string vendor)
    {
        using var host = new TestHost(vendor);
        host.Account.Accept(First, Second);
        await host.Account.DescribeAsync(host.Tenant(First));
        long cost = host.Sandbox.RequestCount;

        await host.Account.DescribeAsync(host.Tenant(First));
        Assert.Equal(cost, host.Sandbox.RequestCount);

        await host.Account.DescribeAsync(host.Tenant(Second));
        Assert.Equal(2 * cost, host.Sandbox.RequestCount);
        await Assert.ThrowsAnyAsync<VendorAuthenticationException>(() => host.Account.DescribeAsync(host.Tenant("revoked_secret")));
    }

    [Fact]
    public async Task OfFiveThousandTenantsOnlyTheLatestThousandAreRemembered()
    {
        using var host = new TestHost("Quickbase");
        string[] secrets = [.. Enumerable.Range(0, 5000).Select(number => $"tenant_{number}")];
        host.Account.Accept(secrets);
        List<WeakReference> clients = [];
        foreach (string secret in secrets)
        {
            clients.Add(await VisitAsync(host, secret));
        }

        long before = host.Sandbox.RequestCount;
        await VisitAsync(host, secrets[^1000]);
        Assert.Equal(before, host.Sandbox.RequestCount);
        await VisitAsync(host, secrets[^1001]);
        Assert.NotEqual(before, host.Sandbox.RequestCount);

        // The last few may still be on a thread's stack.
        GC.Collect();
        Assert.InRange(clients.Count(client => client.IsAlive), 0, 10);
    }

    [Fact]
    public async Task ACustomersTokensGoToTheContainersStore()
    {
        using var host = new TestHost("Brex");
        var store = new MemoryTokenStore();
        host.Services.AddSingleton<TokenStore>(store);
        BrexClient ada = await SignInAsync(host, "ada");

        Assert.NotNull(await store.GetAsync(ada.OAuth.StoreKey, Ct));
        await Customer(host, "ada").CheckConnectionAsync(null, Ct);
        await Assert.ThrowsAsync<SignInRequiredException>(() => Customer(host, "bob").CheckConnectionAsync(null, Ct));
    }

    [Fact]
    public void ACustomerWithNoStoreIsRefused()
    {
        using var host = new TestHost("Brex");

        Assert.Contains("need a store", Assert.Throws<ArgumentException>(() => Customer(host, "ada")).Message);
    }

    [Fact]
    public async Task AnIdleGrantLivesOnlyIfItIsKeptAlive()
    {
        using var host = new TestHost("Brex");
        host.Services.AddSingleton<TokenStore>(new MemoryTokenStore());
        await SignInAsync(host, "kept");
        await SignInAsync(host, "forgotten");

        int refreshes = 0;
        for (int day = 0; day < 140; day++)
        {
            host.Clock.Advance(TimeSpan.FromDays(1));
            refreshes += await Customer(host, "kept").OAuth.KeepAliveAsync(TimeSpan.FromDays(7), Ct) ? 1 : 0;
        }

        Assert.Equal(20, refreshes);
        await Customer(host, "kept").CheckConnectionAsync(null, Ct);
        await Assert.ThrowsAsync<SignInRequiredException>(() => Customer(host, "forgotten").OAuth.KeepAliveAsync(TimeSpan.FromDays(7), Ct));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static async Task<WeakReference> VisitAsync(TestHost host, string secret)
    {
        VendorClient client = host.Tenant(secret);
        await host.Account.DescribeAsync(client);
        return new WeakReference(client);
    }

    private static BrexClient Customer(TestHost host, string customer)
    {
        SandboxOAuthIssuer issuer = ((BrexSandbox)host.Sandbox).OAuth;
        return host.Provider.GetRequiredService<VendorClientFactory<BrexClient, BrexOptions>>()
            .Create(options => options.Credential = BrexCredential.AuthorizationCode(issuer.ClientId, issuer.ClientSecret, customer));
    }

    private static async Task<BrexClient> SignInAsync(TestHost host, string customer)
    {
        BrexClient client = Customer(host, customer);
        PendingSignIn pending = await client.OAuth.BeginSignInAsync(
            new() { RedirectUri = new("http://127.0.0.1/back"), Scopes = [BrexScopes.OfflineAccess, BrexScopes.Vendors] }, Ct);
        await client.OAuth.CompleteSignInAsync(pending, ((BrexSandbox)host.Sandbox).OAuth.Approve(pending.Url), Ct);
        return client;
    }

    private sealed class CountingThrottle : ThrottleProvider
    {
        public int Slots { get; private set; }

        public override ValueTask<ThrottleSlot> AcquireAsync(Quota quota, TimeProvider timeProvider, CancellationToken cancellationToken)
        {
            Slots++;
            return default;
        }

        public override ValueTask PauseAsync(Quota quota, TimeSpan duration, TimeProvider timeProvider, CancellationToken cancellationToken) =>
            default;
    }
}
