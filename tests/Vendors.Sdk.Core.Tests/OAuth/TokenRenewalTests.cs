using Microsoft.Extensions.Time.Testing;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.OAuth.ScriptedIssuer;

namespace Vendors.Sdk.Core.Tests.OAuth;

public sealed class TokenRenewalTests : IDisposable
{
    private readonly FakeTimeProvider _clock = new();
    private readonly ScriptedIssuer _issuer = new();
    private readonly FlakyStore _store = new();
    private OAuthServer _server = new(new Uri("https://login.acme.test/oauth"));

    public void Dispose() => _issuer.Dispose();

    [Fact]
    public async Task AHundredClientsCauseOneRequestAndOneCancellationHarmsNoOther()
    {
        var answer = new TaskCompletionSource<HttpResponseMessage>();
        _issuer.OnToken = answer.Task.WaitAsync;
        using var impatient = new CancellationTokenSource();
        Task<string> first = App().CallAsync(impatient.Token);
        Task<string>[] others = [.. Enumerable.Range(0, 100).Select(_ => App().CallAsync(Ct))];
        await impatient.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        answer.SetResult(null);
        Assert.All(await Task.WhenAll(others), token => Assert.Equal("access-1", token));
        Assert.Single(_issuer.Posts);
    }

    [Fact]
    public async Task ClientsWithOtherSecretsOrScopesDoNotShareAToken()
    {
        Assert.Equal("access-1", await App().CallAsync(Ct));
        Assert.Equal("access-2", await Client(OAuthCredential.ClientCredentials("app", "another", ["read"])).CallAsync(Ct));
        Assert.Equal("access-3", await Client(OAuthCredential.ClientCredentials("app", "s3cr+t:", ["write"])).CallAsync(Ct));
    }

    [Fact]
    public async Task ATokenIsRenewedAMinuteBeforeItExpires()
    {
        await App().CallAsync(Ct);
        _clock.Advance(TimeSpan.FromSeconds(3539));
        Assert.Equal("access-1", await App().CallAsync(Ct));
        Assert.Single(_issuer.Posts);
        _clock.Advance(TimeSpan.FromSeconds(1));
        await TokenKeepingTests.UntilAsync(async () => await App().CallAsync(Ct) == "access-2");
    }

    [Fact]
    public async Task AFailedEarlyRenewalFailsNoCallUntilTheTokenEnds()
    {
        await App().CallAsync(Ct);
        _issuer.OnToken = _ => Task.FromResult(Reply(503, ""));
        _clock.Advance(TimeSpan.FromSeconds(3590));
        Assert.Equal("access-1", await App().CallAsync(Ct));
        _clock.Advance(TimeSpan.FromSeconds(10));
        await Assert.ThrowsAsync<VendorServerException>(() => App().CallAsync(Ct));
    }

    [Fact]
    public async Task ManyRefusalsOfOneTokenRenewItOnce()
    {
        await App().CallAsync(Ct);
        _issuer.Accepts = token => token != "access-1";
        string[] tokens = await Task.WhenAll(Enumerable.Range(0, 100).Select(_ => Task.Run(() => App().CallAsync(Ct))));
        Assert.All(tokens, token => Assert.Equal("access-2", token));
    }

    [Fact]
    public async Task ASecondRefusalEndsTheCallEvenIfTheSameTokenIsGrantedAgain()
    {
        _issuer.Accepts = _ => false;
        _issuer.OnToken = _ => Task.FromResult(Reply(200, """{"access_token":"same-token"}"""));
        await Assert.ThrowsAsync<VendorAuthenticationException>(() => App().CallAsync(Ct));
        Assert.Equal((2, 2), (_issuer.Posts.Count, _issuer.TokensUsed.Count));
    }

    [Fact]
    public async Task AHungRequestTimesOutIsNotCachedAndIsNoUnknownOutcome()
    {
        var arrived = new TaskCompletionSource();
        _issuer.OnToken = token =>
        {
            arrived.SetResult();
            return new TaskCompletionSource<HttpResponseMessage>().Task.WaitAsync(token);
        };
        Task<string> write = App().CallAsync(Ct, OperationEffect.Write);
        await arrived.Task;
        _clock.Advance(TimeSpan.FromSeconds(100));
        await Assert.ThrowsAsync<VendorTimeoutException>(() => write);
        _issuer.OnToken = null;
        Assert.Equal("access-1", await App().CallAsync(Ct));
    }

    [Fact]
    public async Task TheSecretGoesByBasicOrInTheBodyAndNeverBoth()
    {
        await App().CallAsync(Ct);
        _server = new OAuthServer(new Uri("https://other.acme.test")) { SecretInBody = true };
        await App().CallAsync(Ct);
        Assert.Equal(
            [("Basic " + Convert.ToBase64String("app:s3cr%2Bt%3A"u8), null), (null, "s3cr+t:")],
            _issuer.Posts.Select(post => (post.Authorization, post.Form["client_secret"])));
    }

    [Theory]
    [InlineData("https://login.acme.test/moved", "https://login.acme.test/moved")]
    [InlineData("https://elsewhere.test/token", "https://login.acme.test/oauth/v1/token")]
    public async Task DiscoveryOutranksTheFixedPathButOnlyOnTheIssuersOrigin(string discovered, string used)
    {
        _issuer.Configuration = $$"""{"token_endpoint":"{{discovered}}"}""";
        await App().CallAsync(Ct);
        Assert.Equal(used, Assert.Single(_issuer.Posts).Url.AbsoluteUri);
    }

    [Fact]
    public async Task ARotatedTokenIsSavedBeforeItIsUsed()
    {
        OAuthTestClient client = await UserAsync();
        _issuer.Accepts = token => Saved(client).AccessToken == token;
        Assert.Equal("access-1", await client.CallAsync(Ct));
        _clock.Advance(TimeSpan.FromHours(1));
        Assert.Equal("access-2", await client.CallAsync(Ct));
        Assert.Equal(["refresh-0", "refresh-1"], _issuer.Posts.Select(post => post.Form["refresh_token"]));
    }

    [Fact]
    public async Task AReplyWithoutARefreshTokenKeepsTheOldOne()
    {
        OAuthTestClient client = await UserAsync();
        _issuer.OnToken = _ => Task.FromResult(Reply(200, """{"access_token":"access-x","expires_in":"60"}"""));
        await client.CallAsync(Ct);
        Assert.Equal(("refresh-0", _clock.GetUtcNow().AddMinutes(1)), (Saved(client).RefreshToken, Saved(client).ExpiresAt.Value));
    }

    [Fact]
    public async Task ATokenThatCannotBeSavedIsKeptReportedAndSavedLater()
    {
        OAuthTestClient client = await UserAsync();
        _store.FailsToSave = true;
        for (int call = 0; call < 2; call++)
        {
            var error = await Assert.ThrowsAsync<TokenStoreException>(() => client.CallAsync(Ct));
            Assert.Equal("refresh-1", error.UnsavedToken.RefreshToken);
            Assert.DoesNotContain("refresh-1", $"{error} {error.UnsavedToken}");
        }

        Assert.Empty(_issuer.TokensUsed);
        _store.FailsToSave = false;
        Assert.Equal("access-1", await User().CallAsync(Ct));
        Assert.Equal("refresh-1", Saved(client).RefreshToken);
        Assert.Single(_issuer.Posts);
    }

    [Fact]
    public async Task AnUnsavedTokenYieldsToALaterSignInElsewhere()
    {
        OAuthTestClient client = await UserAsync();
        _store.FailsToSave = true;
        await Assert.ThrowsAsync<TokenStoreException>(() => client.CallAsync(Ct));
        await User(_store.Inner).OAuth.ImportAsync(new OAuthToken { AccessToken = "newer" }, Ct);
        _store.FailsToSave = false;
        Assert.Equal("newer", await client.CallAsync(Ct));
    }

    [Fact]
    public async Task AHolderWhoseLockLapsedUsesTheNewerToken()
    {
        OAuthTestClient client = await UserAsync();
        _store.Overtaker = new OAuthToken { AccessToken = "newer" };
        Assert.Equal("newer", await client.CallAsync(Ct));
    }

    [Fact]
    public async Task AStoreThatIsDownStopsNeitherALiveTokenNorClientCredentials()
    {
        OAuthTestClient client = await UserAsync();
        await client.CallAsync(Ct);
        _store.IsDown = true;
        _clock.Advance(TimeSpan.FromMinutes(30));
        Assert.Equal("access-1", await client.CallAsync(Ct));
        Assert.Equal("access-2", await Client(OAuthCredential.ClientCredentials("app", "secret", [], _store)).CallAsync(Ct));
        _clock.Advance(TimeSpan.FromMinutes(30));
        await Assert.ThrowsAsync<TokenStoreException>(() => client.CallAsync(Ct));
    }

    [Fact]
    public async Task ASignOutElsewhereIsNoticedWithinAMinute()
    {
        await (await UserAsync()).CallAsync(Ct);
        await User(_store.Inner).OAuth.ForgetAsync(Ct);
        _clock.Advance(TimeSpan.FromMinutes(1));
        await Assert.ThrowsAsync<SignInRequiredException>(() => User().CallAsync(Ct));
        _store.IsDown = true;
        await Assert.ThrowsAsync<TokenStoreException>(() => User().CallAsync(Ct));
    }

    [Fact]
    public async Task ADeadGrantAsksForASignInWithoutEchoingSecrets()
    {
        OAuthTestClient client = await UserAsync();
        _issuer.OnToken = _ => Task.FromResult(Reply(400, """{"error":"invalid_grant","error_description":"refresh-0 of s3cr+t: is revoked"}"""));
        var error = await Assert.ThrowsAsync<SignInRequiredException>(() => client.CallAsync(Ct));
        Assert.Equal("invalid_grant", error.ErrorCode);
        Assert.DoesNotMatch("refresh-0|s3cr", error + error.RawBody);
    }

    [Fact]
    public async Task AFailedRevocationLeavesTheTokenToTryAgain()
    {
        OAuthTestClient client = await UserAsync();
        _issuer.OnToken = _ => Task.FromResult(Reply(503, ""));
        await Assert.ThrowsAsync<VendorServerException>(() => client.OAuth.RevokeAsync(Ct));
        Assert.NotNull(Saved(client));
    }

    [Theory]
    [InlineData("/cb?code=c&state=forged", "state_mismatch")]
    [InlineData("/cb?code=c", "state_mismatch")]
    [InlineData("/cb?error=access_denied&state=STATE", "access_denied")]
    [InlineData("/cb?state=STATE", "missing_code")]
    public async Task ABadCallbackIsRefusedBeforeAnyRequest(string callback, string code)
    {
        PendingSignIn pending = await User().OAuth.BeginSignInAsync(new() { RedirectUri = new("https://app.test/cb") }, Ct);
        var address = new Uri(callback.Replace("STATE", pending.State), UriKind.Relative);
        var error = await Assert.ThrowsAsync<VendorAuthenticationException>(() => User().OAuth.CompleteSignInAsync(pending, address, Ct));
        Assert.Equal(code, error.ErrorCode);
        Assert.Empty(_issuer.Posts);
    }

    [Theory]
    [InlineData("&scope=read", "", "read")]
    [InlineData("&scope=", "", "")]
    [InlineData("", "", "read write")]
    [InlineData("&scope=read", ",\"scope\":\"write\"", "write")]
    [InlineData("", ",\"scope\":[\"write\"]", "write")]
    public async Task OnlyTheScopesThatWereGrantedAreReported(string inCallback, string inReply, string granted)
    {
        _issuer.OnToken = _ => Task.FromResult(Reply(200, $$"""{"access_token":"a"{{inReply}}}"""));
        OAuthSession session = User().OAuth;
        PendingSignIn pending = await session.BeginSignInAsync(
            new() { RedirectUri = new("https://app.test/cb"), Scopes = ["read", "write"] }, Ct);

        OAuthToken token = await session.CompleteSignInAsync(
            pending, new($"https://app.test/cb?code=c&state={pending.State}{inCallback}"), Ct);
        Assert.Equal(granted, string.Join(' ', token.Scopes));
    }

    [Fact]
    public async Task RefusalsThatANewTokenDoesNotCureStopFetchingThemForAMinute()
    {
        _issuer.Accepts = _ => false;
        _issuer.OnToken = _ => Task.FromResult(Reply(200, $$"""{"access_token":"access-{{_issuer.Posts.Count}}"}"""));
        for (int call = 0; call < 100; call++)
        {
            await Assert.ThrowsAsync<VendorAuthenticationException>(() => App().CallAsync(Ct));
        }

        Assert.Equal(2, _issuer.Posts.Count);
        _clock.Advance(TimeSpan.FromMinutes(1));
        _issuer.Accepts = token => token == "access-3";
        Assert.Equal("access-3", await App().CallAsync(Ct));
    }

    [Fact]
    public void TheKeyOfASavedTokenKeepsItsForm() => Assert.Equal("Acme:app:user:customer-1", User().OAuth.StoreKey);

    [Fact]
    public async Task ALateRefusalOfAReplacedTokenDoesNotReviveItsRefusedSuccessor()
    {
        using var bare = new Bare();
        (TokenKeeper keeper, StoreAccess access) = Keeper(bare);
        OAuthToken first = await keeper.GetAsync(access, Ct);
        keeper.Refuse(first);
        OAuthToken second = await keeper.GetAsync(access, Ct);

        keeper.Refuse(second);
        keeper.Refuse(first);

        Assert.Equal("access-3", (await keeper.GetAsync(access, Ct)).AccessToken);
    }

    [Fact]
    public async Task ARefreshTokenThatAnotherProcessSpentFirstEndsNoGrant()
    {
        OAuthTestClient user = await UserAsync();
        _issuer.OnToken = _ =>
        {
            _store.Elsewhere = new OAuthToken { AccessToken = "theirs", RefreshToken = "next", ExpiresAt = _clock.GetUtcNow().AddHours(1) };
            return Task.FromResult(Reply(400, """{"error":"invalid_grant"}"""));
        };

        Assert.Equal("theirs", await user.CallAsync(Ct));
    }

    [Fact]
    public async Task AnExtraParameterCannotReplaceTheState()
    {
        var options = new SignInOptions
        {
            RedirectUri = new Uri("http://127.0.0.1/back"),
            Parameters = new Dictionary<string, string> { ["state"] = "guessable" },
        };

        await Assert.ThrowsAsync<ArgumentException>(() => User().OAuth.BeginSignInAsync(options, Ct));
    }

    private (TokenKeeper, StoreAccess) Keeper(Bare bare)
    {
        var credential = OAuthCredential.ClientCredentials("app", "secret", []);
        var protocol = new OAuthProtocol("Acme", _server, credential, bare.Options, new HttpClient(_issuer));
        return (TokenKeepers.For(_store, "grant", bare.Clock), new StoreAccess(protocol, _store, "grant"));
    }

    private OAuthToken Saved(OAuthTestClient client) => _store.Inner.GetAsync(client.OAuth.StoreKey).AsTask().Result;

    private OAuthTestClient App() => Client(OAuthCredential.ClientCredentials("app", "s3cr+t:", ["read"]));

    private OAuthTestClient User(TokenStore store = null) =>
        Client(OAuthCredential.AuthorizationCode("app", "s3cr+t:", store ?? _store, "customer-1"));

    private async Task<OAuthTestClient> UserAsync()
    {
        await User().OAuth.ImportAsync(OAuthToken.FromRefreshToken("refresh-0"), Ct);
        return User();
    }

    private OAuthTestClient Client(OAuthCredential credential) => OAuthTestClient.Create(_server, credential, new HttpClient(_issuer), options =>
    {
        options.TimeProvider = _clock;
        options.Retry.MaxRetries = 0;
    });
}
