namespace Vendors.Sdk.Redis;

/// <summary>
/// A quota is one sorted set: each slot is a member scored by the time at which it comes free, and a pause is the member "pause".
/// A slot starts at its latest possible time and is brought forward when its reply begins, so a process that dies needs no clean-up.
/// </summary>
internal static class ThrottleScripts
{
    private const string ExpireWithLastMember = """
        local last = redis.call('ZRANGE', KEYS[1], -1, -1, 'WITHSCORES')
        redis.call('PEXPIRE', KEYS[1], math.ceil(last[2] - now) + 1)

        """;

    /// <summary>Takes slot, limit, window, allowance. Gives 0 for a slot, or else the milliseconds until there can be one.</summary>
    public const string Acquire = Keyspace.Now + """
        redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', string.format('%.3f', now))
        local paused = redis.call('ZSCORE', KEYS[1], 'pause')
        if paused then return math.max(1, math.ceil(paused - now)) end
        if redis.call('ZCARD', KEYS[1]) >= tonumber(ARGV[2]) then
          local first = redis.call('ZRANGE', KEYS[1], 0, 0, 'WITHSCORES')
          -- A slot in flight may be brought forward, but to no sooner than a window from now.
          return math.max(1, math.min(math.ceil(first[2] - now), tonumber(ARGV[3])))
        end
        redis.call('ZADD', KEYS[1], string.format('%.3f', now + ARGV[3] + ARGV[4]), ARGV[1])

        """ + ExpireWithLastMember + "return 0";

    /// <summary>Takes slot, window.</summary>
    public const string Release = Keyspace.Now + """
        local free = redis.call('ZSCORE', KEYS[1], ARGV[1])
        if free and now + ARGV[2] < tonumber(free) then redis.call('ZADD', KEYS[1], string.format('%.3f', now + ARGV[2]), ARGV[1]) end
        return 0
        """;

    /// <summary>Takes a slot that was never used.</summary>
    public const string GiveBack = "return redis.call('ZREM', KEYS[1], ARGV[1])";

    /// <summary>Takes the pause's length.</summary>
    public const string Pause = Keyspace.Now + """
        local ends = math.max(now + ARGV[1], tonumber(redis.call('ZSCORE', KEYS[1], 'pause') or 0))
        redis.call('ZADD', KEYS[1], string.format('%.3f', ends), 'pause')

        """ + ExpireWithLastMember + "return 0";
}
