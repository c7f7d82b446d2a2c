using System.Web;

namespace Vendors.Sdk.Brex.Tests;

public class SyncTests : BrexTest
{
    [Fact]
    public async Task ASecondSyncGivesOnlyWhatChanged()
    {
        Sandbox.MaxPageSize = 2;
        string[] old = [.. Enumerable.Range(0, 5).Select(_ => Sandbox.AddExpense("Cafe", 100))];
        Clock.Advance(TimeSpan.FromHours(1));
        ChangeFeed<Expense> first = Brex.Expenses.SyncAsync(null, cancellationToken: Ct);
        Assert.Throws<InvalidOperationException>(() => first.Checkpoint);
        Assert.Equal(old.Order(), (await first.ToListAsync(Ct)).Select(expense => expense.Id).Order());

        Clock.Advance(TimeSpan.FromHours(1));
        await Brex.Expenses.UpdateAsync(old[1], new() { Memo = "Lunch" }, null, Ct);
        string added = Sandbox.AddExpense("Taxi", 200);

        List<Expense> changed = await Brex.Expenses.SyncAsync(first.Checkpoint, cancellationToken: Ct).ToListAsync(Ct);
        Assert.Equal(new[] { old[1], added }.Order(), changed.Select(expense => expense.Id).Order());
    }

    [Theory]
    [InlineData("expenses", "updated_at_start", "2026-03-04T11:55:00.000")]
    [InlineData("records", "updated_at[gte]", "2026-03-04T11:55:00.000Z")]
    [InlineData("trips", "last_updated_after", "2026-03-04T11:55:00.000Z")]
    [InlineData("card", "posted_at_start", "2026-03-02T12:00:00.000")]
    [InlineData("cash", "posted_at_start", "2026-03-02T12:00:00.000")]
    public async Task EachApiGetsItsOwnFilterOnEveryPage(string api, string parameter, string from)
    {
        const string Last = """{"items":[]}""";
        BrexClient brex = Scripted(Last, """{"next_cursor":"more","items":[]}""", Last);
        Task<SyncCheckpoint> Sync(SyncCheckpoint since) => api switch
        {
            "expenses" => DrainAsync(brex.Expenses.SyncAsync(since, cancellationToken: Ct)),
            "records" => DrainAsync(brex.AccountingRecords.SyncAsync(since, cancellationToken: Ct)),
            "trips" => DrainAsync(brex.Trips.SyncAsync(since, cancellationToken: Ct)),
            "card" => DrainAsync(brex.Transactions.SyncCardAsync(since, cancellationToken: Ct)),
            _ => DrainAsync(brex.Transactions.SyncCashAsync("dpacc_1", since, cancellationToken: Ct)),
        };

        await Sync(await Sync(null));

        Assert.Equal([null, from, from], Called.Select(url => HttpUtility.ParseQueryString(url.Query)[parameter]));
    }

    [Fact]
    public async Task ACheckpointServesOnlyItsOwnAccountAndListing()
    {
        BrexClient brex = Scripted("""{"items":[]}""");
        SyncCheckpoint checkpoint = await DrainAsync(brex.Transactions.SyncCashAsync("dpacc_1", null, cancellationToken: Ct));

        Assert.Throws<ArgumentException>(() => brex.Transactions.SyncCashAsync("dpacc_2", checkpoint, cancellationToken: Ct));
        Assert.Throws<ArgumentException>(() => brex.Expenses.SyncAsync(checkpoint, cancellationToken: Ct));
    }

    [Fact]
    public async Task AnEmptyFilterSyncsNothing()
    {
        ChangeFeed<AccountingRecord> feed = Scripted().AccountingRecords.SyncAsync(null, new() { Ids = [] }, null, Ct);

        Assert.Empty(await feed.ToListAsync(Ct));
        Assert.Empty(Called);
    }

    [Fact]
    public async Task ACallersOwnLaterStartIsNotOverruled()
    {
        const string Last = """{"items":[]}""";
        BrexClient brex = Scripted(Last, Last);
        var query = new TransactionListCardOptions { PostedAtStart = Clock.GetUtcNow().AddDays(-1) };

        SyncCheckpoint checkpoint = await DrainAsync(brex.Transactions.SyncCardAsync(null, query, null, Ct));
        await DrainAsync(brex.Transactions.SyncCardAsync(checkpoint, query, null, Ct));

        Assert.All(Called, url => Assert.StartsWith("2026-03-03T12:00:00", HttpUtility.ParseQueryString(url.Query)["posted_at_start"]));
    }

    private static async Task<SyncCheckpoint> DrainAsync<T>(ChangeFeed<T> feed)
    {
        await feed.ToListAsync(Ct);
        return feed.Checkpoint;
    }
}
