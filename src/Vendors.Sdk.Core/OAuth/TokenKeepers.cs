using System.Runtime.CompilerServices;

namespace Vendors.Sdk;

/// <summary>
/// Finds the one <see cref="TokenKeeper"/> of each grant in a store. A keeper lives while a client has it or while it holds
/// something of use, so memory follows the customers who are active, not all who were ever asked about.
/// </summary>
internal sealed class TokenKeepers
{
    private const int SmallestSweep = 256;
    private static readonly TimeSpan SweepInterval = TimeSpan.FromMinutes(10);
    private static readonly ConditionalWeakTable<object, TokenKeepers> ByStore = [];

    private readonly Lock _gate = new();
    private readonly Dictionary<string, WeakReference<TokenKeeper>> _known = [];
    private readonly HashSet<TokenKeeper> _kept = [];
    private int _sweepAtCount = SmallestSweep;
    private DateTimeOffset _lastSweep;

    public static TokenKeeper For(TokenStore store, string grant, TimeProvider clock) =>
        ByStore.GetValue(store.Identity, static _ => new()).Find(grant, clock);

    /// <summary>Keeps a keeper alive between clients, or lets it go, according to what it now holds.</summary>
    public void Review(TokenKeeper keeper)
    {
        lock (_gate)
        {
            if (keeper.IsWorthKeeping)
            {
                _kept.Add(keeper);
            }
            else
            {
                _kept.Remove(keeper);
            }
        }
    }

    private TokenKeeper Find(string grant, TimeProvider clock)
    {
        lock (_gate)
        {
            DateTimeOffset now = clock.GetUtcNow();
            if (_known.Count >= _sweepAtCount || (now - _lastSweep).Duration() >= SweepInterval)
            {
                Sweep(now);
            }

            if (!_known.TryGetValue(grant, out WeakReference<TokenKeeper>? known) || !known.TryGetTarget(out TokenKeeper? keeper))
            {
                keeper = new TokenKeeper(this, clock);
                _known[grant] = new(keeper);
            }

            return keeper;
        }
    }

    private void Sweep(DateTimeOffset now)
    {
        _kept.RemoveWhere(keeper => !keeper.IsWorthKeeping);
        foreach ((string grant, WeakReference<TokenKeeper> known) in _known)
        {
            if (!known.TryGetTarget(out _))
            {
                _known.Remove(grant);
            }
        }

        _kept.TrimExcess();
        _known.TrimExcess();
        _sweepAtCount = Math.Max(SmallestSweep, _known.Count * 2);
        _lastSweep = now;
    }
}
