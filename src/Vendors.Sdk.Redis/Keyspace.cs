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

    /// <summary>
    /// Waits for a script that takes a lease. Redis runs it even if the caller gives up, so its answer then goes to
    /// <paramref name="giveBack"/>; otherwise everyone else would wait out a lease that nobody holds.
    /// </summary>
    public static async Task<long> TakeAsync(Task<long> script, Action<long> giveBack, CancellationToken cancellationToken)
    {
        try
        {
            return await script.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            _ = script.ContinueWith(
                run => giveBack(run.Result), CancellationToken.None, TaskContinuationOptions.OnlyOnRanToCompletion, TaskScheduler.Default);
            throw;
        }
    }

    /// <summary>Runs a script whose loss does no harm, without waiting.</summary>
    public void Post(string script, RedisKey key, params RedisValue[] arguments) =>
        _ = RunAsync(script, key, arguments).ContinueWith(
            static run => run.Exception, CancellationToken.None, TaskContinuationOptions.OnlyOnFaulted, TaskScheduler.Default);
}
