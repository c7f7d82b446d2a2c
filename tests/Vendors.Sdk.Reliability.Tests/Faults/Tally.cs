using System.Collections.Concurrent;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>What happened in some rounds, and each promise that was broken.</summary>
internal sealed class Tally
{
    private readonly ConcurrentDictionary<string, long> _counts = new();

    public ConcurrentQueue<string> Broken { get; } = new();

    public long this[string what] => _counts.GetValueOrDefault(what);

    public void Count(string what) => _counts.AddOrUpdate(what, 1, (_, count) => count + 1);

    public override string ToString() =>
        string.Join('\n', _counts.OrderBy(entry => entry.Key, StringComparer.Ordinal).Select(entry => $"{entry.Key}: {entry.Value}"));
}
