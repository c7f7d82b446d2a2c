namespace Vendors.Sdk.Ragic.Tests;

/// <summary>What users stored with a release must open in every later one. Never change a sample.</summary>
public sealed class StoredFormatTests : IDisposable
{
    private readonly ScriptedAccount _account = new() { List = query => ScriptedAccount.Page(Enumerable.Range(0, 9), query) };

    private TableQuery<TableRecord> Query => _account.Connect().Query("sales/1").Where(TableFilter.Column("text").StartsWith("A"));

    public void Dispose() => _account.Dispose();

    [Fact]
    public async Task AResumeTokenGoesOn()
    {
        IAsyncEnumerable<Page<TableRecord>> pages = Query.StreamAsync(Ct).AsPages(Stored("ragic-r1.txt"), Ct);

        Assert.Equal([4, 5, 6, 7, 8], await pages.SelectMany(page => page.Items).Select(record => record.Id).ToArrayAsync(Ct));
    }

    [Fact]
    public async Task ASyncCheckpointGoesOn()
    {
        Assert.Equal(9, await Query.SyncAsync(SyncCheckpoint.Parse(Stored("ragic-c1.txt")), Ct).CountAsync(Ct));

        // The checkpoint is at noon in UTC. The overlap and twelve hours, for any zone, are taken off.
        Assert.Equal("109,gte,2026/03/03 23:55:00", _account.Listings[0]["where"]);
    }

    private static string Stored(string name) =>
        File.ReadAllText(Reference.Repository("tests", "Vendors.Sdk.Conventions.Tests", "Stored", name)).Trim();
}
