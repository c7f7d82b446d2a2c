using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.Redis;

/// <summary>Where in Redis the keys go.</summary>
public record RedisOptions
{
    /// <summary>Starts every key. Processes share state only when they use the same one.</summary>
    public string KeyPrefix { get; init; } = "vendors-sdk:";

    /// <summary>The database's number. The default is the connection's.</summary>
    public int Database { get; init; } = -1;
}

/// <summary>What a <see cref="RedisThrottleProvider"/> does while Redis cannot be reached.</summary>
public enum RedisOutagePolicy
{
    /// <summary>Calls go on, within this process's share of the quota, and a warning is logged.</summary>
    UseLocalShare,

    /// <summary>Calls throw <see cref="ThrottleUnavailableException"/> before anything is sent.</summary>
    Fail,
}

/// <summary>The settings of a <see cref="RedisThrottleProvider"/>.</summary>
public sealed record RedisThrottleOptions : RedisOptions
{
    /// <summary>What to do while Redis cannot be reached.</summary>
    public RedisOutagePolicy OnOutage { get; init; }

    /// <summary>How many processes share the quotas. In an outage each keeps to that fraction of them. The default is 4.</summary>
    public int Replicas { get; init; } = 4;

    /// <summary>Where to log outages.</summary>
    public ILoggerFactory? LoggerFactory { get; init; }
}

/// <summary>The settings of a <see cref="RedisTokenStore"/>.</summary>
public sealed record RedisTokenStoreOptions : RedisOptions
{
    /// <summary>
    /// AES keys of 32 bytes. The first encrypts and any decrypts. To rotate, deploy the new key last, and move it first only when
    /// every process has it. With none, tokens are stored in the clear.
    /// </summary>
    public IReadOnlyList<ReadOnlyMemory<byte>> EncryptionKeys { get; init; } = [];

    /// <summary>Opens encrypted tokens but saves in the clear: the first step of turning encryption on across replicas.</summary>
    public bool DecryptOnly { get; init; }

    /// <summary>
    /// How long a lock outlives a process that died holding it. A live holder keeps renewing it. The default is 30 seconds.
    /// </summary>
    public TimeSpan LockLease { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The clock for waiting on a lock and renewing it. Leases themselves run on Redis's clock.</summary>
    public TimeProvider TimeProvider { get; init; } = TimeProvider.System;
}

/// <summary>The shared throttle cannot be reached, and <see cref="RedisOutagePolicy.Fail"/> was chosen. The request was not sent.</summary>
public class ThrottleUnavailableException(
    string message, Exception? innerException = null) : VendorConnectionException(message, innerException);
