namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Lets reads in quick succession share one description of a table. A server runs for days, so none is kept long.</summary>
internal sealed class SchemaFreshness(TimeProvider clock)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(30);

    private readonly Lock _gate = new();
    private long? _clearedAt;

    /// <summary>Clears what is kept if it is old, and says whether it did.</summary>
    public bool ClearIfOld(TableSet set)
    {
        lock (_gate)
        {
            if (_clearedAt is { } cleared && clock.GetElapsedTime(cleared) < Lifetime)
            {
                return false;
            }

            _clearedAt = clock.GetTimestamp();
            set.ClearMetadataCache();
            return true;
        }
    }

    /// <summary>Has the next call read the structure anew.</summary>
    public void Expire()
    {
        lock (_gate)
        {
            _clearedAt = null;
        }
    }
}
