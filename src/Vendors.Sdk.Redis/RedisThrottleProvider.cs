using System.Globalization;
using Microsoft.Extensions.Logging.Abstractions;
using StackExchange.Redis;

namespace Vendors.Sdk.Redis;

/// <summary>Counts quotas in Redis, with the same exact window as in one process. Create one and give it to every client.</summary>
public sealed class RedisThrottleProvider : ThrottleProvider
{
    // Well inside a quota's allowance, so that a slot is still good when word of it arrives.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly string _process = Guid.NewGuid().ToString("N");
    private readonly MemoryThrottleProvider _local = new();
    private readonly TurnQueue _turns = new();
    private readonly IConnectionMultiplexer _connection;
    private readonly RedisThrottleOptions _options;
    private readonly Keyspace _keys;
    private readonly Outages _outages;
    private long _tickets;

    /// <summary>
    /// Creates a provider on a connection that stays yours. Connect with <c>abortConnect=false</c>, so that it can start in an outage.
    /// </summary>
    public RedisThrottleProvider(IConnectionMultiplexer connection, RedisThrottleOptions? options = null)
    {
        _options = options ?? new();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(_options.Replicas);
        _keys = new Keyspace(connection, _options, "quota");
        _connection = connection;
        _outages = new Outages(connection, _options.LoggerFactory?.CreateLogger("Vendors.Sdk.Redis") ?? NullLogger.Instance, _options);
    }

    /// <inheritdoc/>
    public override async ValueTask<ThrottleSlot> AcquireAsync(
        Quota quota, TimeProvider timeProvider, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(quota);
        ArgumentNullException.ThrowIfNull(timeProvider);

        // Only the first in this process's line asks Redis. That keeps the order, and spares Redis a crowd at every free slot.
        using TurnQueue.Turn turn = await _turns.EnterAsync(quota.Key, cancellationToken).ConfigureAwait(false);
        string member = string.Create(CultureInfo.InvariantCulture, $"{_process}:{Interlocked.Increment(ref _tickets)}");
        var slot = new Slot(_keys, _keys.Named(quota.Key), member, quota);
        bool waited = turn.FoundFull;
        while (true)
        {
            Outage outage = _outages.For(slot.Key);

            // Redis does not know what was sent while it was away, so the share still binds for a window after it returns.
            bool shareBinds = _options.OnOutage == RedisOutagePolicy.UseLocalShare
                && outage.WasWithin(quota.Limit.Window + quota.Allowance, timeProvider);
            slot.Local = shareBinds
                ? await _local.AcquireAsync(ShareOf(quota), timeProvider, cancellationToken).ConfigureAwait(false)
                : default;
            waited |= slot.Local.Waited;

            long? wait = await TryRunAsync(
                outage,
                ThrottleScripts.Acquire,
                slot.Key,
                timeProvider,
                slot.Member,
                quota.Limit.Permits,
                slot.Window,
                Keyspace.Milliseconds(quota.Allowance)).ConfigureAwait(false);
            if (cancellationToken.IsCancellationRequested)
            {
                _keys.Post(ThrottleScripts.GiveBack, slot.Key, slot.Member);
                cancellationToken.ThrowIfCancellationRequested();
            }

            if (wait is null && turn.FoundFull && _options.OnOutage == RedisOutagePolicy.UseLocalShare)
            {
                // The quota was full when Redis went away, and the vendor still counts those requests.
                turn.FoundFull = false;
                await _local.PauseAsync(ShareOf(quota), quota.Limit.Window, timeProvider, cancellationToken).ConfigureAwait(false);
            }
            else if (wait == 0 || (wait is null && shareBinds))
            {
                slot.IsShared = wait == 0;
                return new ThrottleSlot(slot, 0) { Waited = waited };
            }

            slot.Local.Dispose();
            if (wait is { } milliseconds)
            {
                waited = turn.FoundFull = true;
                await Task.Delay(TimeSpan.FromMilliseconds(milliseconds), timeProvider, cancellationToken).ConfigureAwait(false);
            }
            else if (_options.OnOutage == RedisOutagePolicy.Fail)
            {
                throw new ThrottleUnavailableException(
                    "Redis, which counts the quota, cannot be reached. The request was not sent.", outage.Cause)
                {
                    IsTransient = true,
                };
            }
        }
    }

    /// <inheritdoc/>
    public override async ValueTask PauseAsync(
        Quota quota, TimeSpan duration, TimeProvider timeProvider, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(quota);
        await _local.PauseAsync(ShareOf(quota), duration, timeProvider, cancellationToken).ConfigureAwait(false);
        RedisKey key = _keys.Named(quota.Key);
        await TryRunAsync(_outages.For(key), ThrottleScripts.Pause, key, timeProvider, Keyspace.Milliseconds(duration))
            .ConfigureAwait(false);
    }

    // Where there are fewer permits than replicas, each gets one in a longer window.
    private Quota ShareOf(Quota quota)
    {
        (int permits, TimeSpan window) = (quota.Limit.Permits, quota.Limit.Window);
        double longer = Math.Min(
            window.TotalSeconds * Math.Ceiling((double)_options.Replicas / permits), TimeSpan.FromDays(1).TotalSeconds);
        RateLimit share = permits >= _options.Replicas ? new(permits / _options.Replicas, window) : new(1, TimeSpan.FromSeconds(longer));
        return new Quota("share", share, quota.Key);
    }

    /// <summary>The script's answer, or null when Redis is away.</summary>
    private async Task<long?> TryRunAsync(Outage outage, string script, RedisKey key, TimeProvider clock, params RedisValue[] arguments)
    {
        if (!outage.IsWorthTrying(clock))
        {
            return null;
        }

        if (!_connection.IsConnected)
        {
            outage.Failed(null, clock);
            return null;
        }

        try
        {
            long answer = await _keys.RunAsync(script, key, arguments).WaitAsync(Patience, clock).ConfigureAwait(false);
            outage.Succeeded();
            return answer;
        }
        catch (Exception error) when (error is RedisException or TimeoutException)
        {
            outage.Failed(error, clock);
            return null;
        }
    }

    private sealed class Slot(Keyspace keys, RedisKey key, string member, Quota quota) : IThrottleSlotOwner
    {
        public RedisKey Key => key;

        public string Member => member;

        public long Window => Keyspace.Milliseconds(quota.Limit.Window);

        public ThrottleSlot Local { get; set; }

        public bool IsShared { get; set; }

        // If this is lost, the slot merely runs out its allowance.
        public void Release(long ticket)
        {
            Local.Dispose();
            if (IsShared)
            {
                keys.Post(ThrottleScripts.Release, key, member, Window);
            }
        }
    }
}
