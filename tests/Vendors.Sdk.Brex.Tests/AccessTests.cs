using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Brex.Tests;

public class AccessTests : BrexTest
{
    private readonly MemoryTokenStore _store = new();

    private BrexClient Customer => Client(BrexCredential.AuthorizationCode(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, _store, "acme"));

    [Theory]
    [InlineData(BrexEnvironment.Production, false, "https://accounts-api.brex.com/oauth2/default", "/v1/token", "api.brex.com")]
    [InlineData(BrexEnvironment.Staging, false, "https://accounts-api.staging.brexapps.com/oauth2/default", "/v1/token", "api-staging.brex.com")]
    [InlineData(BrexEnvironment.Production, true, "https://accounts.brex.com", "/oauth2/v1/token", "platform.brexapis.com")]
    [InlineData(BrexEnvironment.Staging, true, "https://accounts.staging.brexapps.com", "/oauth2/v1/token", "platform.staging.brexapps.com")]
    public async Task EachEnvironmentHasItsHosts(BrexEnvironment environment, bool former, string issuer, string tokenPath, string api)
    {
        BrexClient brex = Scripted(_ => Reply("""{"access_token":"t","id":"c"}"""), options =>
        {
            options.Credential = BrexCredential.ClientCredentials("id", "secret", []);
            (options.Environment, options.UseFormerApiHost, options.UseFormerAuthority) = (environment, former, former);
        });
        await brex.Company.GetAsync(null, Ct);
        Assert.Equal(
            [$"{issuer}/.well-known/openid-configuration", issuer + tokenPath, $"https://{api}/v2/company"],
            Called.Select(url => url.AbsoluteUri));
    }

    [Fact]
    public async Task ACustomerSignsInStaysSignedInThroughRotationsAndSignsOut()
    {
        await Assert.ThrowsAsync<SignInRequiredException>(() => Customer.Vendors.ListAsync(null, null, Ct).CountAsync(Ct).AsTask());
        OAuthToken token = await SignInAsync();
        Assert.Equal(Clock.GetUtcNow().AddHours(1), token.ExpiresAt);
        for (int hour = 0; hour < 3; hour++)
        {
            Clock.Advance(TimeSpan.FromHours(1));
            await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Customer.Vendors.ListAsync(null, null, Ct).CountAsync(Ct).AsTask()));
        }

        Assert.Equal(4, Sandbox.OAuth.TokenRequestCount);
        Assert.DoesNotContain(Sandbox.Requests, request => (int)request.StatusCode >= 400);
        token = await Customer.OAuth.GetTokenAsync(Ct);
        await Customer.OAuth.RevokeAsync(Ct);
        await Customer.OAuth.ImportAsync(token, Ct);
        await Assert.ThrowsAsync<SignInRequiredException>(() => Customer.Vendors.ListAsync(null, null, Ct).CountAsync(Ct).AsTask());
    }

    [Fact]
    public async Task A403AboutTheTokenRenewsItAndTheWriteHappensOnce()
    {
        await SignInAsync();
        Sandbox.OAuth.ExpireAccessTokens();
        await Customer.Vendors.CreateAsync(new() { CompanyName = "Acme" }, null, Ct);
        Assert.Equal((2, 1), (Sandbox.OAuth.TokenRequestCount, Sandbox.Vendors.Count));
    }

    [Fact]
    public async Task A401AboutAProductOrA403AboutAScopeRenewsNothing()
    {
        await SignInAsync();
        Sandbox.HasCashProduct = false;
        await Assert.ThrowsAsync<VendorAuthorizationException>(() => Customer.Vendors.GetAsync("v", null, Ct));
        Assert.Contains(
            "budgets.readonly",
            (await Assert.ThrowsAsync<VendorAuthorizationException>(() => Customer.Budgets.GetAsync("b", null, Ct))).Message);
        Assert.Equal(1, Sandbox.OAuth.TokenRequestCount);
    }

    [Fact]
    public async Task ARefreshWhoseReplyIsLostEndsInASignInAndNotInAnUnknownWrite()
    {
        await SignInAsync();
        Clock.Advance(TimeSpan.FromHours(1));
        Sandbox.Faults.Next(SandboxFault.DroppedReply());
        await Assert.ThrowsAsync<SignInRequiredException>(() => Customer.Vendors.CreateAsync(new() { CompanyName = "Acme" }, null, Ct));
        Assert.Empty(Sandbox.Vendors);
    }

    [Fact]
    public async Task ABadUserTokenFailsAtOnceWithTheTraceId()
    {
        var error = await Assert.ThrowsAsync<VendorAuthenticationException>(
            () => Client(BrexCredential.UserToken("bxt_wrong")).Company.GetAsync(null, Ct));
        Assert.Equal(("9300000000000000001", 1), (error.RequestId, error.Attempts));
    }

    [Theory]
    [InlineData(401, "", typeof(VendorAuthenticationException), null)]
    [InlineData(401, "null", typeof(VendorAuthenticationException), null)]
    [InlineData(403, "null", typeof(VendorAuthorizationException), null)]
    [InlineData(404, """{"type":"NOT_FOUND","message":"No.","code":"CARD_NOT_FOUND"}""", typeof(VendorNotFoundException), "CARD_NOT_FOUND")]
    [InlineData(409, """{"error_code":"ACTIVE_INTEGRATION_EXISTS","message":"No.","details":{}}""", typeof(VendorConflictException), "ACTIVE_INTEGRATION_EXISTS")]
    [InlineData(422, """{"error_code":"INVALID_REQUEST","message":7}""", typeof(VendorValidationException), "INVALID_REQUEST")]
    [InlineData(502, "<html>", typeof(VendorServerException), null)]
    public async Task EachErrorShapeIsRead(int status, string body, Type type, string? code)
    {
        var error = (VendorException)await Assert.ThrowsAsync(type, () => Scripted(_ => Reply(body, status)).Company.GetAsync(null, Ct));
        Assert.Equal(code, error.ErrorCode);
    }

    [Theory]
    [InlineData(401, "error-401.documented.json", typeof(VendorAuthenticationException))]
    [InlineData(403, "error-403.observed.json", typeof(VendorAuthenticationException))]
    [InlineData(404, "error-404.documented.json", typeof(VendorNotFoundException))]
    public async Task APublishedErrorIsRead(int status, string file, Type type)
    {
        string body = await File.ReadAllTextAsync(Reference.Published("brex", "examples", file), Ct);
        await Assert.ThrowsAsync(type, () => Scripted(_ => Reply(body, status)).Company.GetAsync(null, Ct));
    }

    [Fact]
    public async Task TextThatIsNotAsciiIsAViolationOfItsField()
    {
        var error = await Assert.ThrowsAsync<VendorValidationException>(() => Brex.Vendors.CreateAsync(new() { CompanyName = "Café" }, null, Ct));
        Assert.Equal("company_name", Assert.Single(error.Violations).Field);
    }

    [Fact]
    public async Task ClientsAreRegisteredFromConfigurationAndByKey()
    {
        var settings = new Dictionary<string, string>
        {
            ["ClientId"] = Sandbox.OAuth.ClientId,
            ["ClientSecret"] = Sandbox.OAuth.ClientSecret,
            ["Scopes:0"] = BrexScopes.Referrals,
            ["Environment"] = "Staging",
        };
        var services = new ServiceCollection();
        services.AddBrex("partner", new ConfigurationBuilder().AddInMemoryCollection(settings).Build())
            .ConfigurePrimaryHttpMessageHandler(() => Sandbox);
        services.AddBrex(options => options.Credential = BrexCredential.UserToken(Sandbox.UserToken))
            .ConfigurePrimaryHttpMessageHandler(() => Sandbox);
        await using ServiceProvider provider = services.BuildServiceProvider();
        Assert.Equal(0, await provider.GetRequiredKeyedService<BrexClient>("partner").Referrals.ListAsync(null, Ct).CountAsync(Ct));
        Assert.Equal("api-staging.brex.com", Sandbox.Requests[^1].Uri.Host);
        Assert.Equal(Sandbox.CompanyId, (await provider.GetRequiredService<BrexClient>().Company.GetAsync(null, Ct)).Id);
    }

    [Fact]
    public void BadOptionsAreNamed()
    {
        var error = Assert.Throws<ArgumentException>(() => new BrexClient(new() { Authority = new Uri("http://login.example") }));
        Assert.Matches("Credential is required.*Authority must use https", error.Message);
    }

    private async Task<OAuthToken> SignInAsync()
    {
        PendingSignIn pending = await Customer.OAuth.BeginSignInAsync(
            new() { RedirectUri = new("https://app.example"), Scopes = [BrexScopes.OfflineAccess, BrexScopes.Vendors, BrexScopes.Budgets], ForceLogin = true },
            Ct);
        Assert.Contains("&prompt=login", pending.Url.Query);
        OAuthToken token = await Customer.OAuth.CompleteSignInAsync(
            pending, Sandbox.OAuth.Approve(pending.Url, [BrexScopes.OfflineAccess, BrexScopes.Vendors]), Ct);
        Assert.DoesNotContain(BrexScopes.Budgets, token.Scopes);
        return token;
    }
}
