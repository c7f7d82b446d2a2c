using System.Collections.Concurrent;
using System.Net;
using Microsoft.Extensions.Logging;
using StackExchange.Redis;

namespace Vendors.Sdk.Redis;

/// <summary>An <see cref="Outage"/> for each node of a cluster, so that a dead one degrades only the quotas that it holds.</summary>
internal sealed class Outages(IConnectionMultiplexer connection, ILogger logger, RedisThrottleOptions options)
{
    private readonly Outage _whole = new(logger, options);
    private readonly ConcurrentDictionary<EndPoint, Outage> _nodes = new();

    public Outage For(RedisKey key) => FindNode(key) is { } node ? _nodes.GetOrAdd(node, _ => new(logger, options)) : _whole;

    // From the map that the connection already has. A live node's is preferred, since a dead one's misses a failover.
    private EndPoint? FindNode(RedisKey key)
    {
        ClusterConfiguration? map = null;
        foreach (IServer server in connection.GetServers())
        {
            if (server.ClusterConfiguration is { } known && (map is null || server.IsConnected))
            {
                map = known;
            }
        }

        return map?.GetBySlot(key)?.EndPoint;
    }
}
