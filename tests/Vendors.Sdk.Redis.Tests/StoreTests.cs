using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Redis.Tests;

public class StoreTests : OnRedis
{
    private static readonly OAuthToken First = new() { AccessToken = "planted-access", RefreshToken = "planted-refresh" };
    private static readonly OAuthToken Second = new() { AccessToken = "second" };
    private static readonly byte[] OldKey = [.. Enumerable.Repeat((byte)1, 32)];
    private static readonly byte[] NewKey = [.. Enumerable.Repeat((byte)2, 32)];

    // Its clock stands still, so it never renews its lock, like a process that hangs.
    private RedisTokenStore Hanging => new(Redis, new() { LockLease = TimeSpan.FromMilliseconds(100), TimeProvider = new FakeTimeProvider() });

    private static async Task SaveAsync(TokenStore store, OAuthToken token, string key = "customer")
    {
        await using TokenLock held = await store.LockAsync(key, Ct);
        Assert.True(await held.TrySaveAsync(token, Ct));
    }

    // A blocking pop holds up the connection, so the call is cancelled while its script is still on the way.
    private async Task GiveUpAsync(Func<CancellationToken, Task> call)
    {
        Task blocking = Redis.GetDatabase().ExecuteAsync("BLPOP", "nothing", 1);
        using var caller = new CancellationTokenSource();
        Task pending = call(caller.Token);
        await caller.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => pending);
        await blocking;
    }

    [Fact]
    public async Task TheLockLetsOneHolderInAtATime()
    {
        await SaveAsync(new RedisTokenStore(Redis), new() { AccessToken = "x" });
        await Task.WhenAll(Enumerable.Range(0, 10).Select(async _ =>
        {
            var store = new RedisTokenStore(Redis);
            await using TokenLock held = await store.LockAsync("customer", Ct);
            await held.TrySaveAsync(new() { AccessToken = (await store.GetAsync("customer", Ct)).AccessToken + "x" }, Ct);
        }));

        Assert.Equal(11, (await new RedisTokenStore(Redis).GetAsync("customer", Ct)).AccessToken.Length);
        Assert.Null(await Redis.GetDatabase().KeyTimeToLiveAsync(Assert.Single(Keys)));
    }

    [Fact]
    public async Task AStaleHolderCannotOverwriteANewerTokenButSavesIfNobodyElseHas()
    {
        var store = new RedisTokenStore(Redis);
        await using TokenLock stale = await Hanging.LockAsync("customer", Ct);
        await using TokenLock later = await store.LockAsync("customer", Ct);

        Assert.True(await stale.TrySaveAsync(First, Ct));
        Assert.True(await later.TrySaveAsync(Second, Ct));
        Assert.False(await stale.TrySaveAsync(First, Ct));
        Assert.Equal(Second, await store.GetAsync("customer", Ct));

        await stale.DisposeAsync();
        Assert.True(await Redis.GetDatabase().HashExistsAsync(Keys.Single(), "until"));
    }

    [Fact]
    public async Task ACallerWhoGivesUpBeforeRedisAnswersLeavesNoLock()
    {
        var store = new RedisTokenStore(Redis, new() { LockLease = TimeSpan.FromHours(1) });
        await GiveUpAsync(token => store.LockAsync("customer", token).AsTask());

        await UntilAsync(async () => Keys.Length > 0 && !await Redis.GetDatabase().HashExistsAsync(Keys.Single(), "until"));
        await SaveAsync(store, First);
    }

    [Fact]
    public async Task ADeliveryThatIsAbortedBeforeRedisAnswersLeavesNoClaim()
    {
        (RedisWebhookIdStore store, TimeSpan hour) = (new(Redis), TimeSpan.FromHours(1));
        await GiveUpAsync(token => store.ClaimAsync("id", "aborted", hour, token).AsTask());

        await UntilAsync(async () => await store.ClaimAsync("id", "repeat", hour, Ct) == WebhookClaim.Acquired);
    }

    [Fact]
    public async Task ALiveHolderRenewsItsLock()
    {
        var clock = new FakeTimeProvider();
        await using TokenLock held = await new RedisTokenStore(Redis, new() { TimeProvider = clock }).LockAsync("customer", Ct);
        long first = (long)await Redis.GetDatabase().HashGetAsync(Keys.Single(), "until");

        await UntilAsync(async () =>
        {
            clock.Advance(TimeSpan.FromSeconds(10));
            return (long)await Redis.GetDatabase().HashGetAsync(Keys.Single(), "until") > first;
        });
    }

    [Fact]
    public async Task EachStepOfARollingChangeOfKeysIsReadByTheStepBefore()
    {
        RedisTokenStoreOptions[] steps =
        [
            new(),
            new() { EncryptionKeys = [OldKey], DecryptOnly = true },
            new() { EncryptionKeys = [OldKey] },
            new() { EncryptionKeys = [OldKey, NewKey] },
            new() { EncryptionKeys = [NewKey, OldKey] },
        ];
        foreach (var (before, after) in steps.Zip(steps.Skip(1)))
        {
            await SaveAsync(new RedisTokenStore(Redis, after), First);
            Assert.Equal(First, await new RedisTokenStore(Redis, before).GetAsync("customer", Ct));
            await SaveAsync(new RedisTokenStore(Redis, before), Second);
            Assert.Equal(Second, await new RedisTokenStore(Redis, after).GetAsync("customer", Ct));
        }
    }

    [Fact]
    public async Task TokensAreEncryptedUnderKeysThatCanRotate()
    {
        RedisTokenStore With(params byte[][] keys) => new(Redis, new() { EncryptionKeys = [.. keys.Select(key => (ReadOnlyMemory<byte>)key)] });
        await SaveAsync(With(), Second);
        Assert.Equal(Second, await With(OldKey).GetAsync("customer", Ct));

        await SaveAsync(With(OldKey), First);
        Assert.DoesNotContain("planted", string.Concat(await Redis.GetDatabase().HashGetAllAsync(Keys.Single())));
        Assert.Equal(First, await With(NewKey, OldKey).GetAsync("customer", Ct));
        await Assert.ThrowsAsync<InvalidDataException>(async () => await With(NewKey).GetAsync("customer", Ct));

        await SaveAsync(With(NewKey), null);
        Assert.Null(await With(NewKey).GetAsync("customer", Ct));
        Assert.NotNull(await Redis.GetDatabase().KeyTimeToLiveAsync(Keys.Single()));
    }

    [Fact]
    public async Task AWebhookIdIsHeldReleasedAndCompletedAcrossReplicas()
    {
        (RedisWebhookIdStore a, RedisWebhookIdStore b, TimeSpan hour) = (new(Redis), new(Redis), TimeSpan.FromHours(1));
        Assert.Equal(WebhookClaim.Acquired, await a.ClaimAsync("id", "a", hour, Ct));
        await b.ReleaseAsync("id", "b", Ct);
        Assert.Equal(WebhookClaim.InProgress, await b.ClaimAsync("id", "b", hour, Ct));

        await a.ReleaseAsync("id", "a", Ct);
        Assert.Equal(WebhookClaim.Acquired, await b.ClaimAsync("id", "b", hour, Ct));
        await b.CompleteAsync("id", hour, Ct);
        await b.ReleaseAsync("id", "b", Ct);
        Assert.Equal(WebhookClaim.Completed, await a.ClaimAsync("id", "a", hour, Ct));
        Assert.NotNull(await Redis.GetDatabase().KeyTimeToLiveAsync(Keys.Single()));
    }
}
