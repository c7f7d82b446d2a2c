using Vendors.Sdk.Tables;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Conformance;

/// <summary>No row is lost or repeated in a listing or a sync.</summary>
public abstract class ListingSuite(TableRig rig) : TableSuite(rig)
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task EveryRecordThatStaysComesOnceWhileOthersComeAndGo(bool sorted)
    {
        RecordId[] ids = InsertMany(120);
        var random = new Random(3);
        HashSet<RecordId> deleted = [];
        List<RecordId> given = [];
        TableQuery<TableRecord> query = Things.Select("Name").PageSize(20);
        await foreach (Page<TableRecord> page in (sorted ? query.SortByDescending("Amount") : query).StreamAsync(Ct).AsPages(null, Ct))
        {
            given.AddRange(page.Items.Select(record => record.Id));
            foreach (RecordId id in Enumerable.Range(0, 4).Select(_ => ids[random.Next(ids.Length)]).Where(deleted.Add))
            {
                Rig.Delete(id);
            }

            Rig.Insert("late", random.Next(120));
        }

        Assert.Equal(given.Count, given.Distinct().Count());
        Assert.Empty(ids.Except(deleted).Except(given));
    }

    [Fact]
    public async Task AnotherClientGoesOnFromAResumeToken()
    {
        RecordId[] ids = InsertMany(50);
        TableFilter filter = Column("Name").NotEq("n007");
        Page<TableRecord> first = await Things.Where(filter).PageSize(10).StreamAsync(Ct).AsPages(null, Ct).FirstAsync(Ct);

        TableQuery<TableRecord> elsewhere = Rig.Connect().Query(Rig.Table);
        List<Page<TableRecord>> rest = await elsewhere.Where(filter).PageSize(10).StreamAsync(Ct).AsPages(first.ResumeToken, Ct).ToListAsync(Ct);
        RecordId[] given = [.. rest.Prepend(first).SelectMany(page => page.Items).Select(record => record.Id)];
        Assert.Equal(49, given.Length);
        Assert.Equal([ids[7]], ids.Except(given));

        Paged<TableRecord> another = elsewhere.Where(Column("Name").NotEq("n008")).StreamAsync(Ct);
        await Assert.ThrowsAsync<ArgumentException>(async () => await another.AsPages(first.ResumeToken, Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task SortTakeCountAndReadAheadAgree()
    {
        InsertMany(45);

        Assert.Equal(["n044", "n043", "n042"], await NamesAsync(Things.SortByDescending("Amount").Take(3)));
        Assert.Equal(["n010", "n011"], await NamesAsync(Things.Where(Column("Name").Gte("n010")).SortBy("Amount").SortBy("Name").PageSize(8).Take(2)));
        Assert.Equal(25, (await NamesAsync(Things.PageSize(10).Take(25))).Length);
        Assert.Empty(await NamesAsync(Things.Take(0)));
        Assert.Equal(45, await Things.CountAsync(Ct));
        Assert.Equal(5, await Things.Take(5).CountAsync(Ct));
        Assert.Equal(45, await Things.PageSize(10).StreamAsync(Ct).WithReadAhead(2).Select(record => record.Id).Distinct().CountAsync(Ct));
    }

    [Fact]
    public async Task TheFirstFewCostOneRequest()
    {
        InsertMany(45);

        Assert.Equal(2, (await Things.Take(2).ExplainAsync(Ct)).SentLimit);
        Assert.Equal(2, (await NamesAsync(Things.Take(2))).Length);
        Assert.Single(Rig.Sandbox.Requests, Rig.IsListing);
    }

    [Fact]
    public async Task RecordsByIdComeInOrderWithoutTheMissing()
    {
        RecordId[] ids = InsertMany(4);
        Rig.Delete(ids[1]);

        Assert.Equal(["n003", "n000"], await NamesAsync(Things.Ids(ids[3], ids[1], ids[0], ids[3])));
        Assert.Equal(["n003"], await NamesAsync(Things.Ids(ids).Where(Column("Amount").Gt(2))));
    }

    [Fact]
    public async Task AWebPageIsNoEmptyTable()
    {
        InsertMany(2);
        Rig.Sandbox.Faults.Always(SandboxFault.HtmlErrorPage(200), Rig.IsListing);

        await Assert.ThrowsAnyAsync<VendorException>(() => NamesAsync(Things));
    }

    [Fact]
    public async Task ASyncKeepsACopyEqual()
    {
        RecordId[] ids = InsertMany(6);
        TableQuery<TableRecord> small = Things.Select("Name", "Amount").Where(Column("Amount").Lt(5));
        Dictionary<RecordId, string> copy = [];
        Rig.Clock.Advance(TimeSpan.FromDays(2));
        SyncCheckpoint checkpoint = await ApplyAsync(null);
        Assert.Equal(5, copy.Count);

        Rig.Clock.Advance(TimeSpan.FromHours(1));
        Rig.Delete(ids[0]);
        Rig.Insert("new", 1);
        await Tables.Update(Rig.Table).Row(ids[1], ("Name", "renamed")).Row(ids[2], ("Amount", 50)).RunAsync(Ct);
        Rig.Clock.Advance(TimeSpan.FromDays(2));
        checkpoint = await ApplyAsync(SyncCheckpoint.Parse(checkpoint.ToString()));
        Assert.Equal(["n003", "n004", "new", "renamed"], copy.Values.Order());

        Assert.Empty(await small.SyncAsync(checkpoint, copy.Keys.ToAsyncEnumerable(), Ct).ToListAsync(Ct));
        Assert.Throws<ArgumentException>(() => Things.SyncAsync(checkpoint, Ct));

        async Task<SyncCheckpoint> ApplyAsync(SyncCheckpoint from)
        {
            ChangeFeed<TableChange<TableRecord>> feed = small.SyncAsync(from, copy.Keys.ToAsyncEnumerable(), Ct);
            await foreach (TableChange<TableRecord> change in feed)
            {
                copy.Remove(change.Id);
                if (!change.IsDeleted)
                {
                    copy[change.Id] = change.Record.Get<string>("Name");
                }
            }

            return feed.Checkpoint;
        }
    }
}
