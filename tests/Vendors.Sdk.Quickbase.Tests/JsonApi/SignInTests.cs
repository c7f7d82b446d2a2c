using System.Buffers.Text;
using System.Text;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using RichardSzalay.MockHttp;

namespace Vendors.Sdk.Quickbase.Tests;

public sealed class SignInTests : IDisposable
{
    private const string Password = "p<&>ss wörd";
    private readonly QuickbaseSandbox _sandbox = Wire.Sandbox();

    private SkippingClock Clock => (SkippingClock)_sandbox.TimeProvider;

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public async Task EachCallTakesTheTemporaryTokenOfItsAppOrTable()
    {
        QuickbaseClient qb = _sandbox.Connect(QuickbaseCredential.TemporaryTokens(new Dictionary<string, string>
        {
            [Wire.AppId] = _sandbox.IssueTemporaryToken(Wire.AppId),
            ["projects"] = _sandbox.IssueTemporaryToken(Wire.ProjectsId),
        }));

        Assert.Equal("Project Tracker", (await GetAppAsync(qb)).Name);
        Assert.Equal(2, (await qb.Tables.ListAsync(Wire.AppId, cancellationToken: Ct).ToListAsync(Ct)).Count);
        Assert.Equal(6, await qb.Query("projects").StreamAsync(Ct).CountAsync(Ct));
        Assert.Equal("Name", (await qb.Fields.GetAsync("projects", "name", cancellationToken: Ct)).Label);
        var error = await Assert.ThrowsAsync<VendorAuthenticationException>(() => qb.Fields.ListAsync("tasks", cancellationToken: Ct).ToListAsync(Ct).AsTask());
        Assert.Contains($"no temporary token for {Wire.TasksId}", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task ACallbackIsAskedOnceUntilItsTokenAgesOrIsRefused()
    {
        List<string> issued = [];
        QuickbaseClient qb = _sandbox.Connect(QuickbaseCredential.TemporaryTokens((dbid, _) =>
        {
            issued.Add(_sandbox.IssueTemporaryToken(dbid));
            return Task.FromResult(issued[^1]);
        }));

        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => GetAppAsync(qb)));
        _sandbox.Revoke(Assert.Single(issued));
        await GetAppAsync(qb);
        Clock.Advance(TimeSpan.FromMinutes(4));
        await GetAppAsync(qb);

        Assert.Equal(3, issued.Count);
    }

    [Fact]
    public async Task ACallbackThatHangsTimesOut()
    {
        QuickbaseClient qb = _sandbox.Connect(
            QuickbaseCredential.TemporaryTokens((_, _) => new TaskCompletionSource<string>().Task), options => options.Timeout = TimeSpan.FromSeconds(5));

        Assert.Contains("callback", (await Assert.ThrowsAsync<VendorAuthenticationException>(() => GetAppAsync(qb))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task ConcurrentCallersShareOneExchange()
    {
        QuickbaseCredential sso = QuickbaseCredential.Sso(_sandbox.IssueSamlAssertion());

        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Task.Run(() => GetAppAsync(_sandbox.Connect(sso, options => options.ReadOnly = true)))));

        SandboxRequest exchange = Assert.Single(_sandbox.Requests, request => request.Path == "/v1/auth/oauth/token");
        Assert.Null(exchange.Header("Authorization"));
    }

    [Fact]
    public async Task AnAssertionCallbackOutlivesTheToken()
    {
        QuickbaseClient qb = _sandbox.Connect(QuickbaseCredential.Sso(_ => Task.FromResult(_sandbox.IssueSamlAssertion())));

        await GetAppAsync(qb);
        Clock.Advance(TimeSpan.FromHours(2));
        await GetAppAsync(qb);

        Assert.Equal(2, _sandbox.Requests.Count(request => request.Path == "/v1/auth/oauth/token"));
    }

    [Fact]
    public async Task AnAssertionIsSentAsBase64UrlWhateverItsForm()
    {
        byte[] xml = Encoding.UTF8.GetBytes("<saml:Assertion ID=\"???>>>\"/>");
        List<string> sent = [];
        QuickbaseClient qb = Wire.Client(Wire.Scripted(sent, """{"access_token":"hunter2"}"""));

        foreach (string form in (string[])[Encoding.UTF8.GetString(xml), Convert.ToBase64String(xml), Base64Url.EncodeToString(xml)])
        {
            Assert.DoesNotContain("hunter2", (await qb.Auth.ExchangeSsoTokenAsync(form, cancellationToken: Ct)).ToString(), StringComparison.Ordinal);
        }

        Assert.Contains($"\"{Base64Url.EncodeToString(xml)}\"", Assert.Single(sent.Distinct()), StringComparison.Ordinal);
    }

    [Fact]
    public async Task APasswordIsTradedOnceAndOnlyWhenNeeded()
    {
        QuickbaseClient qb = _sandbox.Connect(WithPassword(Password, hours: 2));
        Assert.Empty(_sandbox.Requests);

        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => GetAppAsync(qb)));
        Clock.Advance(TimeSpan.FromHours(2));
        var error = await Assert.ThrowsAsync<VendorAuthenticationException>(() => GetAppAsync(qb));

        Assert.Contains("<hours>2</hours>", Assert.Single(_sandbox.Requests, request => request.Path == "/db/main").BodyText, StringComparison.Ordinal);
        Assert.StartsWith("QB-TICKET ", _sandbox.Requests[^1].Header("Authorization"), StringComparison.Ordinal);
        Assert.Contains("ticket has expired", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task AWrongPasswordIsTriedOnceAndNeverShown()
    {
        QuickbaseClient qb = _sandbox.Connect(WithPassword("hunter2"));

        var first = await Assert.ThrowsAsync<VendorAuthenticationException>(() => GetAppAsync(qb));
        await Assert.ThrowsAsync<VendorAuthenticationException>(() => GetAppAsync(qb));

        Assert.Equal("20", first.ErrorCode);
        Assert.DoesNotContain("hunter2", first.ToString(), StringComparison.Ordinal);
        Assert.Single(_sandbox.Requests);
    }

    [Fact]
    public async Task ASignInThatFailsInPassingIsTriedAgainLater()
    {
        QuickbaseClient qb = _sandbox.Connect(WithPassword(Password), options => options.Retry.MaxRetries = 0);
        _sandbox.Faults.Next(SandboxFault.ServerError());

        await Assert.ThrowsAsync<VendorServerException>(() => qb.Apps.UpdateAsync(Wire.AppId, new() { Name = "New" }, cancellationToken: Ct));

        Assert.Equal("Project Tracker", (await GetAppAsync(qb)).Name);
    }

    [Fact]
    public async Task SigningOutEndsTheSessionForEveryCopy()
    {
        QuickbaseCredential ticket = QuickbaseCredential.Ticket(_sandbox.IssueTicket());
        QuickbaseClient qb = _sandbox.Connect(ticket.WithAppToken("app-token"));
        await GetAppAsync(qb);

        await _sandbox.Connect(ticket, options => options.ReadOnly = true).SignOutAsync(Ct);

        Assert.Equal("app-token", _sandbox.Requests[0].Header("QB-App-Token"));
        Assert.Equal("API_SignOut", _sandbox.Requests[^1].Header("QUICKBASE-ACTION"));
        Assert.Contains("signed out", (await Assert.ThrowsAsync<VendorAuthenticationException>(() => GetAppAsync(qb))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task SigningOutEndsSingleSignOnForEveryCopy()
    {
        QuickbaseCredential sso = QuickbaseCredential.Sso(_ => Task.FromResult(_sandbox.IssueSamlAssertion()));
        QuickbaseClient qb = _sandbox.Connect(sso.WithAppToken("app-token"));
        await qb.Xml.GetNumRecordsAsync(Wire.ProjectsId, null, Ct);
        await GetAppAsync(qb);

        await _sandbox.Connect(sso).SignOutAsync(Ct);

        Assert.Contains("signed out", (await Assert.ThrowsAsync<VendorAuthenticationException>(() => GetAppAsync(qb))).Message);
        Assert.Equal("API_SignOut", _sandbox.Requests[^1].Header("QUICKBASE-ACTION"));
    }

    [Theory]
    [InlineData("<qdbapi><errcode>19</errcode></qdbapi>")]
    [InlineData("<qdbapi><errcode>73</errcode></qdbapi>")]
    public async Task ARefusalThatIsNotAboutThePasswordKeepsIt(string refusal)
    {
        using var server = new MockHttpMessageHandler();
        server.Expect("*/db/main").Respond("application/xml", refusal);
        server.Expect("*/db/main").Respond("application/xml", "<qdbapi><errcode>0</errcode><ticket>t1</ticket></qdbapi>");
        server.Expect("*/v1/apps/*").Respond("application/json", """{"id":"bqw3ryzaa","name":"Back"}""");
        QuickbaseClient qb = Wire.Client(server.ToHttpClient(), options => options.Credential = QuickbaseCredential.Password("a", "b"));

        await Assert.ThrowsAsync<VendorAuthenticationException>(() => GetAppAsync(qb));
        Assert.Equal("Back", (await GetAppAsync(qb)).Name);
    }

    [Fact]
    public async Task WrongIdsDoNotEachCostAnAssertion()
    {
        QuickbaseClient qb = _sandbox.Connect(QuickbaseCredential.Sso(_ => Task.FromResult(_sandbox.IssueSamlAssertion())));
        for (int i = 2; i < 10; i++)
        {
            await Assert.ThrowsAsync<VendorAuthenticationException>(() => qb.Apps.GetAsync($"bzzzzzzz{i}", cancellationToken: Ct));
        }

        Assert.Equal(2, _sandbox.Requests.Count(request => request.Path == "/v1/auth/oauth/token"));
    }

    [Theory]
    [InlineData("QB-Realm-Hostname")]
    [InlineData("QB-App-Token")]
    public Task ACallersHeaderCannotContradictTheRealmOrAppToken(string name) => Assert.ThrowsAsync<ArgumentException>(
        () => _sandbox.Connect(QuickbaseCredential.UserToken(_sandbox.UserToken).WithAppToken("app-token")).Apps.GetAsync(
            Wire.AppId, options: new() { Headers = new Dictionary<string, string> { [name] = "other" } }, cancellationToken: Ct));

    [Fact]
    public async Task ATicketIsNotSentToAnotherRealm()
    {
        QuickbaseCredential credential = WithPassword(Password);
        await GetAppAsync(_sandbox.Connect(credential));
        _sandbox.ClearRequests();

        await Assert.ThrowsAsync<VendorAuthenticationException>(() => GetAppAsync(_sandbox.Connect(credential, options => options.Realm = "other")));

        Assert.Empty(_sandbox.Requests);
    }

    [Fact]
    public void BadInputIsRefusedByName()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => QuickbaseCredential.Password("a", "b", 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => QuickbaseCredential.Password("a", "b", 4381));
        Assert.Throws<ArgumentException>(() => QuickbaseCredential.Password("a", "b\0"));
        Assert.All<Action>(
            [
                () => QuickbaseCredential.UserToken("abc\n"),
                () => QuickbaseCredential.Ticket(" abc"),
                () => QuickbaseCredential.Ticket("abc").WithAppToken("a b"),
                () => QuickbaseCredential.TemporaryTokens(new Dictionary<string, string> { ["b1"] = "abc " }),
            ],
            create => Assert.Contains("white space", Assert.Throws<ArgumentException>(create).Message, StringComparison.Ordinal));
        var error = Assert.Throws<ArgumentException>(() => _sandbox.Connect(null, options => options.Realm = "https://acme.quickbase.com/db/main"));
        Assert.Contains("looks like a URL", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("acme", "acme.quickbase.com", "api.quickbase.com")]
    [InlineData("Acme.Quickbase.EU", "acme.quickbase.eu", "api.quickbase.eu")]
    public async Task ARealmUsesTheHostsOfItsRegion(string realm, string realmHost, string apiHost)
    {
        using var server = new MockHttpMessageHandler();
        server.Expect($"https://{realmHost}/db/main").Respond("application/xml", "<qdbapi><errcode>0</errcode><ticket>t1</ticket></qdbapi>");
        server.Expect($"https://{apiHost}/v1/apps/{Wire.AppId}").WithHeaders("QB-Realm-Hostname", realmHost)
            .Respond("application/json", """{"id":"a"}""");

        await GetAppAsync(Wire.Client(server.ToHttpClient(), options => (options.Realm, options.Credential) = (realm, QuickbaseCredential.Password("a", "b"))));

        server.VerifyNoOutstandingExpectation();
    }

    [Fact]
    public async Task APasswordAndAppTokenBindFromConfiguration()
    {
        _sandbox.AddUser("ann@acme.example", "Ann", Password);
        var settings = new Dictionary<string, string> { ["Realm"] = "acme", ["UserName"] = "ann@acme.example", ["Password"] = Password, ["AppToken"] = "t" };
        var services = new ServiceCollection();
        services.AddQuickbase(new ConfigurationBuilder().AddInMemoryCollection(settings).Build()).ConfigurePrimaryHttpMessageHandler(() => _sandbox);
        await using ServiceProvider provider = services.BuildServiceProvider();

        await GetAppAsync(provider.GetRequiredService<QuickbaseClient>());

        Assert.Equal("t", _sandbox.Requests[^1].Header("QB-App-Token"));
    }

    private static Task<App> GetAppAsync(QuickbaseClient qb) => qb.Apps.GetAsync(Wire.AppId, cancellationToken: Ct);

    private QuickbaseCredential WithPassword(string password, int hours = 12) =>
        QuickbaseCredential.Password(_sandbox.AddUser("ann@acme.example", "Ann", Password).Email, password, hours);
}
