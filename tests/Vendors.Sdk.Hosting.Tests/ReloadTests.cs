using Vendors.Sdk.Quickbase;
using static Vendors.Sdk.Hosting.Tests.TestHost;

namespace Vendors.Sdk.Hosting.Tests;

public class ReloadTests
{
    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task AReloadedSecretReachesAClientThatIsAlreadyInjected(string vendor)
    {
        using var host = new TestHost(vendor);
        VendorClient client = host.Client;
        await client.CheckConnectionAsync(null, Ct);

        host.Account.Accept(Second);
        await Assert.ThrowsAnyAsync<VendorAuthenticationException>(() => client.CheckConnectionAsync(null, Ct));
        host.Set((host.Account.SecretKey, Second));

        await client.CheckConnectionAsync(null, Ct);
        Assert.DoesNotContain(host.Logs, line => line.Contains(First) || line.Contains(Second));
    }

    [Theory]
    [MemberData(nameof(Accounts.All), MemberType = typeof(Accounts))]
    public async Task ABadValueKeepsTheOldSettingsAndIsLogged(string vendor)
    {
        using var host = new TestHost(vendor);
        VendorClient client = host.Client;
        string key = host.Account.SecretKey;
        (string, string)[][] mistakes =
        [
            [(key, "half\nwritten")],
            [(key, "")],
            [(key, Second), ("Timeout", "soon")],
            [("Timeout", null), ("BaseAddress", "https://elsewhere.example")],
        ];

        foreach ((string, string)[] mistake in mistakes)
        {
            host.Logs.Clear();
            host.Set(mistake);
            Assert.Contains("keeps its old settings", Assert.Single(host.Logs, line => line.StartsWith("Error", StringComparison.Ordinal)));
            Assert.DoesNotContain(host.Logs, line => line.Contains("written") || line.Contains(Second));
            await client.CheckConnectionAsync(null, Ct);
        }

        host.Account.Accept(Second);
        host.Set(("BaseAddress", null));
        await client.CheckConnectionAsync(null, Ct);
    }

    [Theory]
    [MemberData(nameof(Accounts.WithTables), MemberType = typeof(Accounts))]
    public async Task ANewCredentialDoesNotSeeTheOldOnesDescriptions(string vendor)
    {
        using var host = new TestHost(vendor);
        await host.Account.DescribeAsync(host.Client);

        host.Set((host.Account.SecretKey, Second));

        await Assert.ThrowsAnyAsync<VendorAuthenticationException>(() => host.Account.DescribeAsync(host.Client));
    }

    [Fact]
    public async Task ACallThatIsRefusedDuringARotationIsSentWithTheNewSecret()
    {
        using var host = new TestHost("Rillet");
        VendorClient client = host.Client;
        host.Account.Accept(Second);
        host.Sandbox.BeforeRequest = _ => host.Set(("ApiKey", Second));

        await client.CheckConnectionAsync(null, Ct);

        Assert.Equal(2, host.Sandbox.RequestCount);
    }

    [Fact]
    public async Task OtherSettingsAreReloadedToo()
    {
        using var host = new TestHost("Rillet");
        var customers = ((Rillet.RilletClient)host.Client).Customers;
        await customers.CreateAsync(new() { Name = "Acme" }, null, Ct);

        host.Set(("ReadOnly", "true"));

        await Assert.ThrowsAsync<ReadOnlyModeException>(() => customers.CreateAsync(new() { Name = "Globex" }, null, Ct));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AConfiguredQuickbasePasswordSignsInAgainWhenATicketExpires(bool startsWithTicket)
    {
        using var host = new TestHost("Quickbase");
        var sandbox = (QuickbaseSandbox)host.Sandbox;
        string ticket = sandbox.IssueTicket(sandbox.AddUser("ada@example.com", "Ada", "pass word"));
        host.Set(("UserToken", null), ("UserName", "ada@example.com"), ("Password", "pass word"), ("Ticket", startsWithTicket ? ticket : null));
        var client = (QuickbaseClient)host.Client;

        for (int day = 0; day < 3; day++)
        {
            await client.Apps.GetAsync(sandbox.Apps[0].Id, null, Ct);
            await client.CheckConnectionAsync(null, Ct);
            host.Clock.Advance(TimeSpan.FromDays(1));
        }

        Assert.Equal(startsWithTicket ? 2 : 3, SignIns(sandbox));
    }

    [Fact]
    public async Task ARefusedQuickbasePasswordIsNotTriedAgainUntilItChanges()
    {
        using var host = new TestHost("Quickbase");
        var sandbox = (QuickbaseSandbox)host.Sandbox;
        sandbox.AddUser("ada@example.com", "Ada", "right");
        VendorClient client = host.Set(("UserToken", null), ("UserName", "ada@example.com"), ("Password", "wrong")).Client;

        await Assert.ThrowsAsync<VendorAuthenticationException>(() => client.CheckConnectionAsync(null, Ct));
        host.Set();
        await Assert.ThrowsAsync<VendorAuthenticationException>(() => client.CheckConnectionAsync(null, Ct));
        Assert.Equal(1, SignIns(sandbox));

        host.Set(("Password", "right"));
        await client.CheckConnectionAsync(null, Ct);
    }

    private static int SignIns(QuickbaseSandbox sandbox) =>
        sandbox.Requests.Count(request => request.Header("QUICKBASE-ACTION") == "API_Authenticate");
}
