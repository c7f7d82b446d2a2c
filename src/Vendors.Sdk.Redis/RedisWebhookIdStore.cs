using StackExchange.Redis;

namespace Vendors.Sdk.Redis;

/// <summary>Remembers handled webhooks in Redis, so that a repeat is dropped whichever replica it reaches. Every key expires.</summary>
/// <param name="connection">A connection that stays yours.</param>
/// <param name="options">Where the keys go.</param>
public sealed class RedisWebhookIdStore(IConnectionMultiplexer connection, RedisOptions? options = null) : WebhookIdStore
{
    private const string Done = "done";

    private const string ClaimScript = $"""
        if redis.call('SET', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[2]) then return 0 end
        return redis.call('GET', KEYS[1]) == '{Done}' and 2 or 1
        """;

    private const string ReleaseScript = "return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('DEL', KEYS[1]) or 0";
    private const string CompleteScript = $"redis.call('SET', KEYS[1], '{Done}', 'PX', ARGV[1]) return 0";

    private readonly Keyspace _keys = new(connection, options ?? new(), "webhook");

    /// <inheritdoc/>
    public override async ValueTask<WebhookClaim> ClaimAsync(
        string key, string holder, TimeSpan lease, CancellationToken cancellationToken = default)
    {
        (RedisKey hashed, string held) = (_keys.Hashed(key), $"held:{holder}");
        long answer = await Keyspace.TakeAsync(
            _keys.RunAsync(ClaimScript, hashed, held, Keyspace.Milliseconds(lease)),
            _ => _keys.Post(ReleaseScript, hashed, held),
            cancellationToken).ConfigureAwait(false);
        return answer switch
        {
            0 => WebhookClaim.Acquired,
            1 => WebhookClaim.InProgress,
            _ => WebhookClaim.Completed,
        };
    }

    /// <inheritdoc/>
    public override ValueTask CompleteAsync(string key, TimeSpan retention, CancellationToken cancellationToken = default) =>
        new(RunAsync(CompleteScript, key, [Keyspace.Milliseconds(retention)], cancellationToken));

    /// <inheritdoc/>
    public override ValueTask ReleaseAsync(string key, string holder, CancellationToken cancellationToken = default) =>
        new(RunAsync(ReleaseScript, key, [$"held:{holder}"], cancellationToken));

    private Task<long> RunAsync(string script, string key, RedisValue[] arguments, CancellationToken cancellationToken) =>
        _keys.RunAsync(script, _keys.Hashed(key), arguments).WaitAsync(cancellationToken);
}
