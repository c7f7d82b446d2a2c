using Vendors.Sdk.Quickbase;
using Vendors.Sdk.TeamDesk;
using static Vendors.Sdk.Hosting.Tests.TestHost;

namespace Vendors.Sdk.Hosting.Tests;

public class VaultTests
{
    private Func<Task<string>> _answer = () => Task.FromResult(First);
    private int _fetches;

    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task ASecretIsFetchedOnceAndAgainWhenItIsRefused(string vendor)
    {
        using var host = new TestHost(vendor);
        VendorClient client = Connect(host);
        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => client.CheckConnectionAsync(null, Ct)));
        Assert.Equal(1, _fetches);

        host.Clock.Advance(TimeSpan.FromMinutes(1));
        host.Account.Accept(Second);
        _answer = () => Task.FromResult(Second);

        await client.CheckConnectionAsync(null, Ct);
        Assert.Equal(2, _fetches);
    }

    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task AVaultsOutageLeavesTheOldSecretInUse(string vendor)
    {
        using var host = new TestHost(vendor);
        VendorClient client = Connect(host);
        await client.CheckConnectionAsync(null, Ct);

        _answer = () => throw new IOException("The vault is sealed.");
        host.Clock.Advance(TimeSpan.FromHours(2));

        await client.CheckConnectionAsync(null, Ct);
        Assert.Contains(host.Logs, line => line.Contains("stays in use, because its callback threw IOException"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("two\nlines")]
    public async Task AnUnusableFirstSecretSendsNothing(string? secret)
    {
        using var host = new TestHost("Brex");
        _answer = () => Task.FromResult(secret);

        var error = await Assert.ThrowsAsync<VendorAuthenticationException>(() => Connect(host).CheckConnectionAsync(null, Ct));

        Assert.Contains("its callback gave one that", error.Message);
        Assert.Equal(0, host.Sandbox.RequestCount);
    }

    [Fact]
    public async Task ADeadSecretDoesNotCostAFetchForEveryCall()
    {
        using var host = new TestHost("Rillet");
        VendorClient client = Connect(host);
        host.Account.Accept(Second);

        for (int call = 0; call < 5; call++)
        {
            var error = await Assert.ThrowsAsync<VendorAuthenticationException>(() => client.CheckConnectionAsync(null, Ct));
            Assert.DoesNotContain(First, error.ToString());
        }

        Assert.Equal((2, 5), (_fetches, host.Sandbox.RequestCount));
    }

    [Fact]
    public async Task AVaultThatHangsHoldsUpACallForTwoSecondsAtMost()
    {
        using var host = new TestHost("Rillet");
        VendorClient client = Connect(host);
        await client.CheckConnectionAsync(null, Ct);
        _answer = () => new TaskCompletionSource<string>().Task;
        host.Clock.Advance(TimeSpan.FromMinutes(6));

        Task call = client.CheckConnectionAsync(null, Ct);
        Assert.False(call.IsCompleted);
        host.Clock.Advance(TimeSpan.FromSeconds(2));

        await call;
    }

    [Fact]
    public async Task QuickbaseTakesPasswordsTicketsAndAppTokensFromAVault()
    {
        using var sandbox = new QuickbaseSandbox();
        sandbox.AddUser("ada@example.com", "Ada", First);
        QuickbaseSandboxApp app = sandbox.AddApp("Locked");
        app.AppToken = "app_token";
        app.Variables["rate"] = "20";
        QuickbaseCredential[] credentials =
            [QuickbaseCredential.PasswordFrom("ada@example.com", FetchAsync), QuickbaseCredential.TicketFrom(_ => Task.FromResult(sandbox.IssueTicket()))];

        foreach (QuickbaseCredential credential in credentials)
        {
            var options = new QuickbaseOptions { Realm = "acme", Credential = credential.WithAppTokenFrom(_ => Task.FromResult("app_token")) };
            Assert.Equal("20", await new QuickbaseClient(options, sandbox.CreateHttpClient()).Xml.GetDBVarAsync(app.Id, "rate", null, Ct));
        }
    }

    [Fact]
    public async Task TeamDeskTakesAPasswordFromAVault()
    {
        using var sandbox = new TeamDeskSandbox();
        sandbox.AddUser("ada@example.com", "Ada", First);
        var options = new TeamDeskOptions
        {
            DatabaseId = sandbox.DatabaseId,
            Credential = TeamDeskCredential.PasswordFrom("ada@example.com", FetchAsync),
        };

        Assert.Equal("ada@example.com", (await new TeamDeskClient(options, sandbox.CreateHttpClient()).Users.GetCurrentAsync(null, Ct)).Email);
    }

    private VendorClient Connect(TestHost host) => host.Account.CreateTenant(host.Provider, FetchAsync);

    private Task<string> FetchAsync(CancellationToken cancellationToken)
    {
        Interlocked.Increment(ref _fetches);
        return _answer();
    }
}
