using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Abc.Tests;

public class AccessTests : AbcTest
{
    [Theory]
    [InlineData(AbcEnvironment.Production, "auth.partners.abcsupply.com/oauth2/ausvvp0xuwGKLenYy357", "partners.abcsupply.com")]
    [InlineData(AbcEnvironment.Sandbox, "sandbox.auth.partners.abcsupply.com/oauth2/aus1vp07knpuqf6Xz0h8", "partners-sb.abcsupply.com")]
    public async Task EachEnvironmentHasItsIssuerAndHost(AbcEnvironment environment, string issuer, string host)
    {
        await Client(configure: options => options.Environment = environment).Branches.GetAsync("030", null, Ct);
        Assert.Equal([$"https://{issuer}/v1/token", $"https://{host}/api/location/v1/branches/030"], Sandbox.Requests.Select(request =>
            request.Uri.AbsoluteUri));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task ACustomerSignsInWithOrWithoutPkceAndTheTokenRotates(bool pkce)
    {
        AbcClient abc = await SignInAsync(AbcScopes.ForUser, pkce);
        Assert.Equal(pkce, Sandbox.Requests[0].BodyText.Contains("code_verifier", StringComparison.Ordinal));
        string first = (await abc.OAuth.GetTokenAsync(Ct)).RefreshToken;
        Clock.Advance(TimeSpan.FromMinutes(31));

        Assert.Equal(AccountType.ShipTo, (await abc.Accounts.GetShipToAsync(Sandbox.ShipToNumber, null, Ct)).Type);
        Assert.NotEqual(first, (await abc.OAuth.GetTokenAsync(Ct)).RefreshToken);
    }

    [Fact]
    public async Task AMissingScopeIsNamedWithItsGrants()
    {
        Sandbox.IsAggregator = true;
        AbcClient abc = Client(AbcCredential.AggregatorClientCredentials(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret));
        Assert.Equal("BD", (await abc.Items.GetAsync(Shingles, cancellationToken: Ct)).StockingUom);

        var pricing = await Assert.ThrowsAsync<VendorAuthorizationException>(() => abc.Pricing.Quote("1", "2").Line(Shingles, 1).RunAsync(Ct));
        var invoice = await Assert.ThrowsAsync<VendorAuthorizationException>(() => abc.Invoices.DownloadPdfAsync("1", null, Ct));
        Assert.EndsWith("pricing.read scope. These grants can carry it: authorization code, with or without PKCE; client credentials for a business.", pricing.Message);
        Assert.EndsWith("invoice.read scope. These grants can carry it: client credentials for a business.", invoice.Message);
        Assert.Equal(1, Sandbox.OAuth.TokenRequestCount);
        await Assert.ThrowsAsync<VendorAuthenticationException>(() => Client(Business(AbcScopes.PricingRead)).OAuth.GetTokenAsync(Ct));
    }

    [Fact]
    public async Task A401RenewsOnceAndThenGivesAbcsSentence()
    {
        var error = await Assert.ThrowsAsync<VendorAuthenticationException>(() =>
            Abc.Pricing.Quote(Sandbox.ShipToNumber, "409").Line(Shingles, 1).RunAsync(Ct));
        Assert.Contains("Branch 409 does not serve Ship-To 7001000-2.", error.Message);
        Assert.Equal((2, 2), (Sandbox.OAuth.TokenRequestCount, Sent("/prices").Length));

        Sandbox.OAuth.ExpireAccessTokens();
        Assert.Equal("030", (await Abc.Branches.GetAsync("030", null, Ct)).Number);
    }

    [Fact]
    public async Task AHundredWrongBranchesCostOneRenewal()
    {
        for (int branch = 800; branch < 900; branch++)
        {
            await Assert.ThrowsAsync<VendorAuthenticationException>(() =>
                Abc.Pricing.Quote(Sandbox.ShipToNumber, $"{branch}").Line(Shingles, 1).RunAsync(Ct));
        }

        Assert.Equal(2, Sandbox.OAuth.TokenRequestCount);
    }

    [Fact]
    public async Task ASignInThatNamesNoScopesAsksForACustomersUsualOnes()
    {
        AbcClient abc = await SignInAsync([]);
        Assert.Equal(AbcScopes.ForUser.Order(), (await abc.OAuth.GetTokenAsync(Ct)).Scopes.Order());
    }

    [Fact]
    public async Task AWrongAccountDoesNotEndASignInThatCannotBeRefreshed()
    {
        AbcClient abc = await SignInAsync([AbcScopes.AccountRead]);
        var error = await Assert.ThrowsAsync<VendorAuthenticationException>(() => abc.Accounts.GetBillToAsync(Sandbox.ShipToNumber, null, Ct));
        Assert.Contains("no access to billTo", error.Message);
        Assert.Equal(Sandbox.SoldToNumber, (await abc.Accounts.GetBillToAsync(Sandbox.BillToNumber, null, Ct)).SoldTo.Number);
    }

    [Fact]
    public async Task TheFirewallIsReportedWithItsRemedy()
    {
        Sandbox.FirewallBlocks = true;
        var error = await Assert.ThrowsAsync<AbcFirewallException>(() => Pickup().RunAsync(Ct));
        Assert.Equal(("1000-2000", 1), (error.IncidentId, error.Attempts));
        Assert.Contains("allow-list", error.Message);
        Assert.DoesNotContain("<html", error.Message);
    }

    [Theory]
    [InlineData("""{"errorMessage":"No good"}""")]
    [InlineData("""{"error":{"errorMessage":"No good"}}""")]
    [InlineData("""{"message":"No good"}""")]
    [InlineData("""{"title":"Invalid","errors":{"pageNumber":["No good"]}}""")]
    [InlineData("No good")]
    public async Task EachErrorShapeGivesItsReason(string body) =>
        Assert.Contains("No good", (await Assert.ThrowsAsync<VendorValidationException>(() =>
            Scripted(body, 400).Branches.GetAsync("1", null, Ct))).Message);

    [Theory]
    [InlineData(AbcEnvironment.Production, "pricing", 50)]
    [InlineData(AbcEnvironment.Production, "location", 30)]
    [InlineData(AbcEnvironment.Production, "account", 20)]
    [InlineData(AbcEnvironment.Production, "order", 20)]
    [InlineData(AbcEnvironment.Production, "product", 10)]
    [InlineData(AbcEnvironment.Production, "invoice", 10)]
    [InlineData(AbcEnvironment.Production, "notification", 10)]
    [InlineData(AbcEnvironment.Sandbox, "pricing", 10)]
    public async Task EachFamilyHasItsOwnQuota(AbcEnvironment environment, string family, int perSecond)
    {
        AbcClient abc = Client(configure: options => options.Environment = environment);
        DateTimeOffset start = Clock.GetUtcNow();
        foreach (string name in Enumerable.Repeat("quotes", 10).Concat(Enumerable.Repeat(family, 60)))
        {
            await Assert.ThrowsAsync<VendorServerException>(() =>
                abc.SendAsync(new(HttpMethod.Get, $"/api/{name}/v9/x", OperationEffect.Read), null, Ct));
        }

        Assert.Equal((perSecond, 0L), (Sent($"{family}/v9/x").Count(request => request.ReceivedAt == start), Sandbox.RateLimitedCount));
    }

    [Fact]
    public async Task ConfigurationMakesAWorkingClient()
    {
        IConfiguration settings = new ConfigurationBuilder().AddInMemoryCollection(new Dictionary<string, string>
        {
            ["ClientId"] = Sandbox.OAuth.ClientId,
            ["ClientSecret"] = Sandbox.OAuth.ClientSecret,
            ["Aggregator"] = "true",
            ["Environment"] = "Sandbox",
        }).Build();
        var services = new ServiceCollection();
        services.AddAbc(settings).ConfigurePrimaryHttpMessageHandler(() => Sandbox);
        await using ServiceProvider provider = services.BuildServiceProvider();

        await provider.GetRequiredService<AbcClient>().Branches.GetAsync("030", null, Ct);
        Assert.Equal("partners-sb.abcsupply.com", Sandbox.Requests[^1].Uri.Host);
        Assert.DoesNotContain(Sandbox.OAuth.ClientSecret, Business().ToString());
    }

    [Fact]
    public async Task BaseAddressAndAuthorityReachASandboxOverASocket()
    {
        await using var server = LoopbackServer.Start(Sandbox);
        var abc = new AbcClient(new()
        {
            Credential = Business(AbcScopes.PricingRead),
            BaseAddress = server.BaseAddress,
            Authority = new Uri(server.BaseAddress, Sandbox.AuthorityPath),
        });
        PriceQuote quote = await abc.Pricing.Quote(Sandbox.ShipToNumber, Sandbox.BranchNumber).Line(Shingles, 12).RunAsync(Ct);
        Assert.Equal(38.50m, quote.Lines.Single().UnitPrice);
    }

    [Fact]
    public async Task AnAggregatorIsToldWhenItNeedsACustomersToken()
    {
        AbcClient abc = Scripted(_ => Reply("", 403), AbcCredential.AggregatorClientCredentials("id", "secret"));
        var error = await Assert.ThrowsAsync<VendorAuthorizationException>(() => abc.Items.DownloadImageAsync("1", null, Ct));
        Assert.Contains("needs a customer's token", error.Message);
    }

    private async Task<AbcClient> SignInAsync(IReadOnlyList<string> scopes, bool pkce = true)
    {
        AbcClient abc = Client(
            AbcCredential.AuthorizationCode(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, new MemoryTokenStore(), "customer"));
        PendingSignIn pending = await abc.OAuth.BeginSignInAsync(
            new() { RedirectUri = new("https://app.example.com/back"), Scopes = scopes, UsePkce = pkce }, Ct);
        await abc.OAuth.CompleteSignInAsync(pending, Sandbox.OAuth.Approve(pending.Url), Ct);
        return abc;
    }
}
