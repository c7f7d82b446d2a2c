namespace Vendors.Sdk;

/// <summary>
/// Takes a slot in each of several quotas for one request. A slot covers a request only if that leaves within the slot's allowance, so
/// one that aged in the next quota's queue is taken again. Requests for the same quotas go through here one at a time: nobody has then
/// joined the first queue meanwhile, and taking the slot again is quick.
/// </summary>
internal static class JointQuotas
{
    // Other processes can keep every queue long. A rare 429 is better than a request that never leaves.
    private const int MaxRounds = 4;

    private static readonly Dictionary<(ThrottleProvider, TimeProvider, string), Line> Lines = [];

    public static async ValueTask<ThrottleSlot> AcquireAsync(
        ThrottleProvider provider, Quota[] quotas, TimeProvider clock, CancellationToken cancellationToken)
    {
        var key = (provider, clock, string.Join(' ', quotas.Select(quota => quota.Key)));
        Line line = Join(key);
        try
        {
            Task turn = line.Head.WaitAsync(cancellationToken);
            bool queued = !turn.IsCompleted;
            await turn.ConfigureAwait(false);
            try
            {
                ThrottleSlot slot = await TakeEachAsync(provider, quotas, clock, cancellationToken).ConfigureAwait(false);
                return slot with { Waited = slot.Waited || queued };
            }
            finally
            {
                line.Head.Release();
            }
        }
        finally
        {
            Leave(key, line);
        }
    }

    private static async ValueTask<ThrottleSlot> TakeEachAsync(
        ThrottleProvider provider, Quota[] quotas, TimeProvider clock, CancellationToken cancellationToken)
    {
        var held = new HeldSlots(new ThrottleSlot[quotas.Length]);
        long?[] takenAt = new long?[quotas.Length];
        bool waited = false;
        try
        {
            for (int taken = 0; taken < quotas.Length * MaxRounds; taken++)
            {
                int next = FindUncovered(quotas, takenAt, clock);
                if (next < 0)
                {
                    break;
                }

                held.Slots[next].Dispose();
                held.Slots[next] = await provider.AcquireAsync(quotas[next], clock, cancellationToken).ConfigureAwait(false);
                takenAt[next] = clock.GetTimestamp();
                waited |= held.Slots[next].Waited;
            }
        }
        catch
        {
            held.Release(0);
            throw;
        }

        return new ThrottleSlot(held, 0) { Waited = waited };
    }

    /// <summary>The first quota with no slot, or else the first whose slot has spent most of its allowance; -1 if none.</summary>
    private static int FindUncovered(Quota[] quotas, long?[] takenAt, TimeProvider clock)
    {
        int missing = Array.IndexOf(takenAt, null);
        if (missing >= 0)
        {
            return missing;
        }

        for (int i = 0; i < quotas.Length; i++)
        {
            if (clock.GetElapsedTime(takenAt[i]!.Value) > quotas[i].Allowance * 0.6)
            {
                return i;
            }
        }

        return -1;
    }

    private static Line Join((ThrottleProvider, TimeProvider, string) key)
    {
        lock (Lines)
        {
            if (!Lines.TryGetValue(key, out Line? line))
            {
                line = new Line(new SemaphoreSlim(1));
                Lines[key] = line;
            }

            line.Length++;
            return line;
        }
    }

    private static void Leave((ThrottleProvider, TimeProvider, string) key, Line line)
    {
        lock (Lines)
        {
            line.Length--;
            if (line.Length == 0)
            {
                Lines.Remove(key);
            }
        }
    }

    private sealed record Line(SemaphoreSlim Head)
    {
        public int Length { get; set; }
    }

    private sealed record HeldSlots(ThrottleSlot[] Slots) : IThrottleSlotOwner
    {
        public void Release(long ticket) => Array.ForEach(Slots, slot => slot.Dispose());
    }
}
