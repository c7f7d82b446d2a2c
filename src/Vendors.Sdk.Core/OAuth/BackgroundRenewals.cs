using System.Collections.Concurrent;

namespace Vendors.Sdk;

/// <summary>
/// Holds up the end of the process, briefly, for refreshes that no call is waiting for. A short program that ended between the
/// vendor's rotating a token and our saving it would lose the grant.
/// </summary>
internal static class BackgroundRenewals
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);
    private static readonly ConcurrentDictionary<Task, bool> Running = new();

    static BackgroundRenewals() =>
        AppDomain.CurrentDomain.ProcessExit += static (_, _) => Task.WaitAny([Task.WhenAll(Running.Keys)], LongestWait);

    public static void Track(Task renewal)
    {
        if (Running.TryAdd(renewal, true))
        {
            _ = renewal.ContinueWith(static done => Running.TryRemove(done, out _), TaskScheduler.Default);
        }
    }
}
