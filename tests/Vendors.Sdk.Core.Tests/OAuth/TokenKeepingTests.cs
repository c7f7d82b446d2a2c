using System.Runtime.CompilerServices;
using Microsoft.Extensions.Time.Testing;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.OAuth.ScriptedIssuer;

namespace Vendors.Sdk.Core.Tests.OAuth;

/// <summary>What becomes of a customer's token when the store or the issuer misbehaves, or is shared.</summary>
public sealed class TokenKeepingTests : IDisposable
{
    private const string Key = "Acme:app:user:customer-1";
    private const string Staging = "https://login.staging.acme.test";

    private readonly FakeTimeProvider _clock = new();
    private readonly ScriptedIssuer _issuer = new();
    private readonly FlakyStore _store = new();

    private OAuthToken Stored => _store.Inner.GetAsync(Key).AsTask().Result;

    public void Dispose() => _issuer.Dispose();

    /// <summary>Waits for work in the background, which takes no time on the clock.</summary>
    internal static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!await Task.Run(condition, limit.Token))
        {
            await Task.Yield();
        }
    }

    [Theory]
    [InlineData(2, "access-2")]
    [InlineData(60, "access-3")]
    public async Task AStoreThatGoesBackIsRepairedAndItsSpentTokenNeverSent(int minutesLater, string expected)
    {
        OAuthTestClient client = await SignInAsync();
        OAuthToken snapshot = Stored;
        _issuer.Accepts = token => token != "access-1";
        await client.CallAsync(Ct);
        await OverwriteAsync(snapshot);
        _clock.Advance(TimeSpan.FromMinutes(minutesLater));

        Assert.Equal((expected, expected), (await client.CallAsync(Ct), Stored.AccessToken));
        Assert.Distinct(_issuer.Posts.Select(post => post.Form["refresh_token"]));
    }

    [Fact]
    public async Task AProcessThatNeverSawTheOlderTokenKnowsItByItsDate()
    {
        OAuthTestClient client = await SignInAsync();
        await OverwriteAsync(Stored with { AccessToken = "old", RefreshToken = "spent", IssuedAt = _clock.GetUtcNow().AddHours(-1) });

        await client.OAuth.RevokeAsync(Ct);
        Assert.Equal(["refresh-1", "access-1"], _issuer.Posts.Skip(1).Select(post => post.Form["token"]));
    }

    [Fact]
    public async Task AnOlderTokenImportedElsewhereStands()
    {
        OAuthTestClient client = await SignInAsync();
        await Client(_store.Inner).OAuth.ImportAsync(new() { AccessToken = "chosen", IssuedAt = _clock.GetUtcNow().AddHours(-1) }, Ct);
        _clock.Advance(TimeSpan.FromMinutes(1));

        Assert.Equal("chosen", await client.CallAsync(Ct));
    }

    [Theory]
    [InlineData("same process")]
    [InlineData("new process")]
    [InlineData("app")]
    public async Task ATokenWithSecondsLeftServesWhileTheIssuerHangs(string who)
    {
        OAuthTestClient client = who == "app" ? Client(OAuthCredential.ClientCredentials("app", "secret", [])) : await SignInAsync();
        await client.CallAsync(Ct);
        client = who == "new process" ? Client(_store.Inner) : client;
        var answer = new TaskCompletionSource<HttpResponseMessage>();
        _issuer.OnToken = answer.Task.WaitAsync;
        _clock.Advance(TimeSpan.FromSeconds(3545));

        Assert.Equal(("access-1", "access-1"), (await client.CallAsync(Ct), await client.CallAsync(Ct)));
        answer.SetResult(null);
        await UntilAsync(async () => await client.CallAsync(Ct) == "access-2");
        Assert.Equal(2, _issuer.Posts.Count);
    }

    [Fact]
    public async Task AGrantFoundDeadInTheBackgroundIsReportedToALaterCall()
    {
        OAuthTestClient client = await SignInAsync();
        _issuer.OnToken = _ => Task.FromResult(Reply(400, """{"error":"invalid_grant"}"""));
        _clock.Advance(TimeSpan.FromSeconds(3545));

        await UntilAsync(async () => await Record.ExceptionAsync(() => client.CallAsync(Ct)) is SignInRequiredException);
        Assert.InRange(_issuer.Posts.Count, 2, 3);
    }

    [Fact]
    public async Task AStoreThatIgnoresCancellationTimesOutAndItsLateLockIsGivenBack()
    {
        var store = new DeafStore();
        await using (await store.Inner.LockAsync(Key, Ct))
        {
            Task call = Client(store).CallAsync(Ct);
            await store.AskedToLock.Task;
            _clock.Advance(TimeSpan.FromSeconds(100));
            Assert.Contains("took longer", (await Assert.ThrowsAsync<TokenStoreException>(() => call)).Message);
        }

        await store.Granted.Task;
        await Assert.ThrowsAsync<SignInRequiredException>(() => Client(store).CallAsync(Ct));
    }

    [Fact]
    public async Task ALiveTokenServesWhileTheStoreHangs()
    {
        var store = new DeafStore();
        await Client(store).OAuth.ImportAsync(new() { AccessToken = "live" }, Ct);
        await Client(store).CallAsync(Ct);
        var answer = new TaskCompletionSource();
        store.Delay = answer.Task;
        _clock.Advance(TimeSpan.FromMinutes(1));

        Task<OAuthToken> token = Client(store).OAuth.GetTokenAsync(Ct);
        await UntilAsync(() =>
        {
            _clock.Advance(TimeSpan.FromMilliseconds(1));
            return Task.FromResult(token.IsCompleted);
        });
        Assert.Equal("live", (await token).AccessToken);
        answer.SetResult();
    }

    [Fact]
    public async Task TwoEnvironmentsOnOneStoreEachHaveTheirOwnToken()
    {
        OAuthTestClient production = await SignInAsync();
        await Assert.ThrowsAsync<SignInRequiredException>(() => Client(_store, Staging).CallAsync(Ct));

        await Client(_store, Staging).OAuth.ImportAsync(new() { AccessToken = "staging" }, Ct);
        Assert.Equal("access-1", await Client(_store.Inner).CallAsync(Ct));
        Assert.Equal("staging", await Client(_store.Inner, Staging).CallAsync(Ct));

        await production.OAuth.ForgetAsync(Ct);
        _clock.Advance(TimeSpan.FromMinutes(1));
        Assert.Equal("staging", await Client(_store, Staging).CallAsync(Ct));
        await Assert.ThrowsAsync<SignInRequiredException>(() => production.CallAsync(Ct));
        Assert.NotNull(await _store.GetAsync("Acme:app:at:https%3A%2F%2Flogin.staging.acme.test:user:customer-1", Ct));
    }

    [Fact]
    public async Task ATokenThatNamesNoIssuerOpensAndGetsOneAtItsRefresh()
    {
        await OverwriteAsync(OAuthToken.Deserialize("""{"version":1,"access_token":"","refresh_token":"refresh-0"}"""u8));

        Assert.Equal("access-1", await Client(_store, Staging).CallAsync(Ct));
        Assert.Equal(Staging, OAuthToken.Deserialize(Stored.Serialize()).Issuer);
    }

    [Fact]
    public async Task OnlyActiveCustomersAndUnsavedTokensStayInMemory()
    {
        WeakReference unknown = await UseAsync("unknown", null);
        WeakReference active = await UseAsync("active", new() { AccessToken = "a" });
        _store.FailsToSave = true;
        WeakReference unsaved = await UseAsync("unsaved", new() { AccessToken = "u" });

        await UntilCollectedAsync(unknown);
        Assert.True(active.IsAlive);

        _clock.Advance(TimeSpan.FromHours(1));
        Client(_store);
        await UntilCollectedAsync(active);
        Assert.True(unsaved.IsAlive);

        static Task UntilCollectedAsync(WeakReference keeper) => UntilAsync(() =>
        {
            GC.Collect();
            return Task.FromResult(!keeper.IsAlive);
        });
    }

    [Fact]
    public async Task TheProcessForgetsAnAppsTokenOnceItHasExpired()
    {
        WeakReference first = await UseAppAsync("first");
        _clock.Advance(TimeSpan.FromDays(1));
        WeakReference second = await UseAppAsync("second");

        await UntilAsync(() =>
        {
            GC.Collect();
            return Task.FromResult(!first.IsAlive);
        });
        Assert.True(second.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private async Task<WeakReference> UseAppAsync(string app)
    {
        OAuthToken token = await Client(OAuthCredential.ClientCredentials(app, "secret", [])).OAuth.GetTokenAsync(Ct);
        return new WeakReference(token.AccessToken);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private async Task<WeakReference> UseAsync(string customer, OAuthToken token)
    {
        OAuthSession session = Client(OAuthCredential.AuthorizationCode("app", "secret", _store, customer)).OAuth;
        var keeper = new WeakReference(TokenKeepers.For(_store, $"https://login.acme.test {session.StoreKey}", _clock));
        await Record.ExceptionAsync(() => token is null ? session.GetTokenAsync(Ct) : session.ImportAsync(token, Ct));
        return keeper;
    }

    private async Task OverwriteAsync(OAuthToken token)
    {
        await using TokenLock held = await _store.Inner.LockAsync(Key, Ct);
        await held.TrySaveAsync(token, Ct);
    }

    private async Task<OAuthTestClient> SignInAsync()
    {
        OAuthTestClient client = Client(_store);
        await client.OAuth.ImportAsync(OAuthToken.FromRefreshToken("refresh-0"), Ct);
        await client.CallAsync(Ct);
        return client;
    }

    private OAuthTestClient Client(TokenStore store, string issuer = null) =>
        Client(OAuthCredential.AuthorizationCode("app", "secret", store, "customer-1"), issuer);

    private OAuthTestClient Client(OAuthCredential credential, string issuer = null) => OAuthTestClient.Create(
        new(new Uri(issuer ?? "https://login.acme.test")), credential, new HttpClient(_issuer), options => options.TimeProvider = _clock);

    private sealed class DeafStore : TokenStore
    {
        public MemoryTokenStore Inner { get; } = new();

        public TaskCompletionSource AskedToLock { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public TaskCompletionSource Granted { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task Delay { get; set; } = Task.CompletedTask;

        public override async ValueTask<OAuthToken> GetAsync(string key, CancellationToken cancellationToken = default)
        {
            await Delay;
            return await Inner.GetAsync(key, CancellationToken.None);
        }

        public override async ValueTask<TokenLock> LockAsync(string key, CancellationToken cancellationToken = default)
        {
            AskedToLock.TrySetResult();
            TokenLock held = await Inner.LockAsync(key, CancellationToken.None);
            Granted.TrySetResult();
            return held;
        }
    }
}
