using CsCheck;

namespace Vendors.Sdk.TeamDesk.Tests;

public class SyncTests : Desk
{
    [Fact]
    public Task AMirrorCatchesUpWhateverChangesDuringItsRuns() => Gen.Int.CheckAsync(15, async seed =>
    {
        var random = new Random(seed);
        var sandbox = new TeamDeskSandbox(Clock);
        TeamDeskSandboxTable table = sandbox.AddTable("T");
        table.AddColumn("N", "Numeric");
        Array.ForEach(new int[40], _ => table.Insert(("N", 0)));
        var query = Connect(http: sandbox.CreateHttpClient()).Query("T").Select("N").PageSize(10);
        Dictionary<long, decimal> mirror = [];
        string stored = null;
        for (int run = 0; run < 4; run++)
        {
            sandbox.BeforeRequest = run == 3 ? null : _ =>
            {
                Clock.Advance(TimeSpan.FromMinutes(4));
                table.Insert(("N", random.Next()));
                table.Update(table.Records[random.Next(table.Count)].RowId, ("N", random.Next()));
                table.Delete(table.Records[random.Next(table.Count)].RowId);
            };
            var feed = query.SyncAsync(stored is null ? null : SyncCheckpoint.Parse(stored), Ct);
            await foreach (TeamDeskChange<TeamDeskRecord> change in feed)
            {
                mirror.Remove(change.RowId);
                if (!change.IsDeleted)
                {
                    mirror.Add(change.RowId, change.Record.Get<decimal>("N"));
                }
            }

            stored = feed.Checkpoint.ToString();
        }

        Assert.Equal(table.Records.ToDictionary(row => row.RowId, row => row.Get<decimal>("N")), mirror);
    });

    [Fact]
    public async Task ARunGivesOnlyWhatChangedAndItsCheckpointFitsOnlyItsTable()
    {
        Clock.Advance(TimeSpan.FromHours(1));
        var checkpoint = SyncCheckpoint.At(Clock.GetUtcNow());
        Invoices.Update(2, ("Amount", 1));
        Invoices.Delete(3);

        var feed = Td.Query("Invoice").SyncAsync(checkpoint, Ct);
        Assert.Throws<InvalidOperationException>(() => feed.Checkpoint);
        Assert.Equal([(3, true), (2, false)], await feed.Select(change => (change.RowId, change.IsDeleted)).ToListAsync(Ct));
        Assert.Matches(@"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$", Sent("updated.json")[0].Query("from"));
        Assert.Throws<ArgumentException>(() => Td.Query("Client").SyncAsync(feed.Checkpoint, Ct));
        Assert.Throws<ArgumentException>(() => Td.Query("Invoice").Where("[Paid]").SyncAsync(null, Ct));
    }

    [Fact]
    public async Task WithoutManageDataOnlyOnesOwnDeletionsShow()
    {
        TeamDeskClient td = Connect(options => options.Token = Sandbox.AddUser("b@example.com", "B"));
        Invoices.Delete(1);
        await td.Delete("Invoice").Ids(2).RunAsync(Ct);
        TeamDeskDeletedRow row = Assert.Single(await td.Changes.ListDeletedAsync("Invoice", new() { To = Clock.GetUtcNow() }, null, Ct).ToListAsync(Ct));
        Assert.Equal((2, "b@example.com"), (row.RowId, row.DeletedBy.Email));
        await Assert.ThrowsAsync<VendorAuthorizationException>(() => td.Delete("Invoice").Ids(3).WithoutWorkflow().RunAsync(Ct));
    }
}
