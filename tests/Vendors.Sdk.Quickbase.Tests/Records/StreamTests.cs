namespace Vendors.Sdk.Quickbase.Tests.Records;

public class StreamTests : Projects
{
    public StreamTests()
    {
        Seed(300);
        Sandbox.MaxPageRecords = 37;
    }

    private static IEnumerable<long> Ids(int from, int to) => Enumerable.Range(from, to - from + 1).Select(id => (long)id);

    [Theory]
    [InlineData(false, 0)]
    [InlineData(false, 3)]
    [InlineData(true, 0)]
    [InlineData(true, 3)]
    public async Task DeletingWhatWasReadLosesNothing(bool sorted, int readAhead)
    {
        Paged<QuickbaseRecord> rows = (sorted ? Query.SortByDescending("budget") : Query).Select("budget").PageSize(100).StreamAsync(Ct);
        List<long> given = [];
        await foreach (QuickbaseRecord row in readAhead > 0 ? rows.WithReadAhead(readAhead) : rows)
        {
            given.Add(row.RecordId);
            Table.Delete(row.RecordId);
        }

        Assert.Equal(sorted ? Ids(1, 300).OrderByDescending(id => id % 7) : Ids(1, 300), given);
    }

    [Fact]
    public async Task RowsAddedAheadOfASortedStreamRepeatNothing()
    {
        Sandbox.BeforeRequest = _ => Table.Insert((7, -1));
        List<long> given = await Query.SortBy("budget").StreamAsync(Ct).Select(row => row.RecordId).ToListAsync(Ct);
        Assert.Equal(Ids(1, 300).OrderBy(id => id % 7), given.Where(id => id <= 300));
    }

    [Fact]
    public async Task ReadAheadCopesWithUnevenIdsAndAnOrFilter()
    {
        Ids(60, 230).ToList().ForEach(id => Table.Delete(id));
        Paged<QuickbaseRecord> rows = Query.Where(Field("budget").Lt(3) | Field("budget").Gt(3)).PageSize(10).StreamAsync(Ct).WithReadAhead(4);
        Assert.Equal(Ids(1, 59).Concat(Ids(231, 300)).Where(id => id % 7 != 3), await rows.Select(row => row.RecordId).ToListAsync(Ct));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AnotherClientResumesFromAToken(bool grouped)
    {
        QuickbaseQuery<QuickbaseRecord> Of(QuickbaseClient client) => grouped ? client.Query("projects").GroupBy("budget") : client.Query("projects");
        Page<QuickbaseRecord> first = await Of(Client).StreamAsync(Ct).AsPages(null, Ct).FirstAsync(Ct);
        Table.Delete(first.Items[0].RecordId);
        List<QuickbaseRecord> rest = await Of(Connect()).StreamAsync(Ct).AsPages(first.ResumeToken, Ct).SelectMany(page => page.Items).ToListAsync(Ct);

        Assert.Equal(Ids(1, 300), first.Items.Concat(rest).Select(row => row.RecordId).Order());
        await Assert.ThrowsAsync<ArgumentException>(async () => await Query.SortBy("name").StreamAsync(Ct).AsPages(first.ResumeToken, Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task AFilterWithAllHundredCriteriaStillStreams() =>
        Assert.Equal(100, (await NamesAsync(Field(3).In(Ids(101, 200)))).Distinct().Count());

    [Fact]
    public async Task OnePageHasItsTotalAndABaseQueryCanBeReused()
    {
        QuickbaseQuery<QuickbaseRecord> rich = Query.Where(Field("budget").Gte(6));
        Page<QuickbaseRecord> page = await rich.SortByDescending(3).PageSize(2).GetPageAsync(1, Ct);

        Assert.Equal([293, 286], page.Items.Select(row => row.RecordId));
        Assert.Equal((43, 1, 43), (page.TotalCount, await rich.Where(Field(3).Eq(6)).CountAsync(Ct), await rich.CountAsync(Ct)));
    }

    [Fact]
    public async Task TheStreamsOwnTokenStopsIt()
    {
        using var stop = new CancellationTokenSource();
        await using IAsyncEnumerator<QuickbaseRecord> rows = Query.StreamAsync(stop.Token).GetAsyncEnumerator(CancellationToken.None);
        await rows.MoveNextAsync();
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await rows.MoveNextAsync());
    }
}
