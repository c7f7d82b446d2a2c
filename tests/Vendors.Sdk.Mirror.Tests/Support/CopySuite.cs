namespace Vendors.Sdk.Mirror.Tests;

/// <summary>Tests that run on SQLite, and with a server on PostgreSQL.</summary>
public abstract class CopySuite(PostgresServer server) : IDisposable
{
    private TestCopy _copy;

    public static TheoryData<string> AllVendors => ["Airtable", "Ninox", "Ninox 4", "Quickbase", "Ragic", "TeamDesk"];

    public static TheoryData<string> VendorsWithFiles => ["Airtable", "Ninox", "Quickbase", "Ragic", "TeamDesk"];

    protected TestCopy Copy => _copy ??= NewCopy();

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        _copy?.Dispose();
    }

    protected TestCopy NewCopy() => new(server);

    /// <summary>Brings the copy up to date, and lets enough time pass that the next run does not overlap this one's changes.</summary>
    private protected async Task<MirrorResult> UpdateAsync(Shop shop, MirrorOptions options = null)
    {
        shop.Clock.Advance(TimeSpan.FromHours(1));
        return await Copy.Mirror.UpdateAsync(shop.Tables, options, Ct);
    }
}
