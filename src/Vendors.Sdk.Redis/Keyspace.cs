using System.Security.Cryptography;
using System.Text;
using StackExchange.Redis;

namespace Vendors.Sdk.Redis;

/// <summary>One kind of key in Redis. Every script touches a single key, so all of them work on a cluster.</summary>
internal sealed class Keyspace(IConnectionMultiplexer connection, RedisOptions options, string kind)
{
    /// <summary>Starts a script: <c>now</c> is Redis's time in milliseconds, the one clock that all processes agree on.</summary>
    public const string Now = """
        local time = redis.call('TIME')
        local now = time[1] * 1000 + time[2] / 1000

        """;

    private readonly string _prefix = $"{options.KeyPrefix}{kind}:";

    public IDatabase Database { get; } = (connection ?? throw new ArgumentNullException(nameof(connection))).GetDatabase(options.Database);

    public static long Milliseconds(TimeSpan time) => (long)Math.Ceiling(time.TotalMilliseconds);

    public RedisKey Named(string name) => _prefix + name;

    /// <summary>A key for a name that may be long or private, such as a customer's id.</summary>
    public RedisKey Hashed(string name) => Named(Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name))));

    public async Task<long> RunAsync(string script, RedisKey key, params RedisValue[] arguments) =>
        (long)await Database.ScriptEvaluateAsync(script, [key], arguments, CommandFlags.DemandMaster).ConfigureAwait(false);

    /// <summary>Runs a script whose loss does no harm, without waiting.</summary>
    public void Post(string script, RedisKey key, params RedisValue[] arguments) =>
        _ = RunAsync(script, key, arguments).ContinueWith(
            static run => run.Exception, CancellationToken.None, TaskContinuationOptions.OnlyOnFaulted, TaskScheduler.Default);
}
