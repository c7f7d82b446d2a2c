using StackExchange.Redis;

namespace Vendors.Sdk.Redis;

/// <summary>
/// Keeps OAuth tokens in Redis, with a lock across processes. Turn on Redis's persistence and turn off eviction: a lost refresh
/// token means that a customer must sign in again.
/// </summary>
public sealed class RedisTokenStore : TokenStore
{
    // A token and its lock are one hash. Each holder gets a higher fence than the last, and a save records its fence, so a holder
    // whose lock lapsed cannot overwrite a later one's token. Fences follow the clock, so they keep rising if the key is lost.
    private const string LockScript = Keyspace.Now + """
        if tonumber(redis.call('HGET', KEYS[1], 'until') or 0) > now then return 0 end
        local fence = math.max(math.floor(now), tonumber(redis.call('HGET', KEYS[1], 'fence') or 0) + 1)
        redis.call('HSET', KEYS[1], 'fence', string.format('%.0f', fence), 'until', string.format('%.0f', now + ARGV[1]))

        """ + ExpireIfEmpty + "return fence";

    private const string ExtendScript = Keyspace.Now + """
        local held = redis.call('HMGET', KEYS[1], 'fence', 'until')
        if held[1] == ARGV[1] and held[2] then redis.call('HSET', KEYS[1], 'until', string.format('%.0f', now + ARGV[2])) end
        return 0
        """;

    private const string UnlockScript =
        "if redis.call('HGET', KEYS[1], 'fence') == ARGV[1] then redis.call('HDEL', KEYS[1], 'until') end return 0";

    private const string SaveScript = """
        if tonumber(redis.call('HGET', KEYS[1], 'saved') or 0) > tonumber(ARGV[1]) then return 0 end
        redis.call('HSET', KEYS[1], 'saved', ARGV[1])
        if ARGV[2] == '' then redis.call('HDEL', KEYS[1], 'token') else redis.call('HSET', KEYS[1], 'token', ARGV[2]) end

        """ + ExpireIfEmpty + "return 1";

    private const string ExpireIfEmpty = """
        if redis.call('HEXISTS', KEYS[1], 'token') == 1 then redis.call('PERSIST', KEYS[1]) else redis.call('EXPIRE', KEYS[1], 86400) end

        """;

    private static readonly TimeSpan AskEvery = TimeSpan.FromMilliseconds(50);

    private readonly RedisTokenStoreOptions _options;
    private readonly Keyspace _keys;
    private readonly TokenCipher _cipher;

    /// <summary>Creates a store on a connection that stays yours.</summary>
    public RedisTokenStore(IConnectionMultiplexer connection, RedisTokenStoreOptions? options = null)
    {
        _options = options ?? new();
        ArgumentOutOfRangeException.ThrowIfLessThan(_options.LockLease, TimeSpan.FromMilliseconds(100));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(_options.LockLease, TimeSpan.FromHours(1));
        _keys = new Keyspace(connection, _options, "token");
        _cipher = new TokenCipher(_options.EncryptionKeys) { DecryptOnly = _options.DecryptOnly };
    }

    /// <inheritdoc/>
    public override async ValueTask<OAuthToken?> GetAsync(string key, CancellationToken cancellationToken = default)
    {
        RedisValue stored = await _keys.Database.HashGetAsync(_keys.Hashed(key), "token", CommandFlags.DemandMaster)
            .WaitAsync(cancellationToken).ConfigureAwait(false);
        return stored.IsNull ? null : OAuthToken.Deserialize(_cipher.Open(stored.ToString(), key));
    }

    /// <inheritdoc/>
    public override async ValueTask<TokenLock> LockAsync(string key, CancellationToken cancellationToken = default)
    {
        RedisKey hashed = _keys.Hashed(key);
        while (true)
        {
            long fence = await Keyspace.TakeAsync(
                _keys.RunAsync(LockScript, hashed, Keyspace.Milliseconds(_options.LockLease)),
                unwanted => _keys.Post(UnlockScript, hashed, unwanted),
                cancellationToken).ConfigureAwait(false);
            if (fence > 0)
            {
                return new Held(this, key, fence);
            }

            await Task.Delay(AskEvery, _options.TimeProvider, cancellationToken).ConfigureAwait(false);
        }
    }

    private sealed class Held(RedisTokenStore store, string key, long fence) : TokenLock
    {
        private readonly ITimer _renewal = store._options.TimeProvider.CreateTimer(
            _ => store._keys.Post(ExtendScript, store._keys.Hashed(key), fence, Keyspace.Milliseconds(store._options.LockLease)),
            null,
            store._options.LockLease / 3,
            store._options.LockLease / 3);

        public override async ValueTask<bool> TrySaveAsync(OAuthToken? token, CancellationToken cancellationToken = default)
        {
            string value = token is null ? "" : store._cipher.Seal(token.Serialize(), key);
            return await store._keys.RunAsync(SaveScript, store._keys.Hashed(key), fence, value).WaitAsync(cancellationToken)
                .ConfigureAwait(false) == 1;
        }

        protected override async ValueTask ReleaseAsync()
        {
            await _renewal.DisposeAsync().ConfigureAwait(false);
            await store._keys.RunAsync(UnlockScript, store._keys.Hashed(key), fence).ConfigureAwait(false);
        }
    }
}
