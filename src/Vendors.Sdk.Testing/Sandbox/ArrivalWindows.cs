namespace Vendors.Sdk.Testing;

/// <summary>An exact sliding log of arrivals for each quota key. The caller locks.</summary>
internal sealed class ArrivalWindows
{
    private readonly Dictionary<string, Queue<long>> _arrivals = [];

    /// <summary>Counts an arrival and returns null, or returns how long until there is room. A refusal is not counted.</summary>
    public TimeSpan? Admit(IEnumerable<(string Key, SandboxRateLimit Limit)> quotas, TimeProvider clock)
    {
        long now = clock.GetTimestamp();
        TimeSpan? wait = null;
        List<Queue<long>> logs = [];
        foreach ((string key, SandboxRateLimit limit) in quotas)
        {
            if (!_arrivals.TryGetValue(key, out Queue<long>? log))
            {
                _arrivals[key] = log = new Queue<long>();
            }

            while (log.TryPeek(out long oldest) && clock.GetElapsedTime(oldest, now) >= limit.Window)
            {
                log.Dequeue();
            }

            if (log.Count >= limit.Requests)
            {
                TimeSpan left = limit.Window - clock.GetElapsedTime(log.ElementAt(log.Count - limit.Requests), now);
                wait = wait > left ? wait : left;
            }

            logs.Add(log);
        }

        if (wait is null)
        {
            logs.ForEach(log => log.Enqueue(now));
        }

        return wait;
    }
}
