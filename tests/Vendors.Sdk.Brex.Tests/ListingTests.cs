using System.Text.Json;

namespace Vendors.Sdk.Brex.Tests;

public class ListingTests : BrexTest
{
    [Fact]
    public async Task ExpensesComeAHundredAtATimePastEmptyPagesAndCanBeResumed()
    {
        string[] ids = [.. Enumerable.Range(0, 250).Select(i => Sandbox.AddExpense("Cafe", i))];
        Sandbox.SendsEmptyPages = true;
        ExpenseSearch search = Brex.Expenses.Search().WithStatus(ExpenseStatus.Approved);
        List<Page<Expense>> pages = await search.StreamAsync(Ct).AsPages(null, Ct).ToListAsync(Ct);
        Assert.Equal([100, 0, 100, 0, 50], pages.Select(page => page.Items.Count));
        Assert.Equal(ids, pages.SelectMany(page => page.Items).Select(expense => expense.Id));
        Assert.Equal(
            ids[200..],
            await search.StreamAsync(Ct).AsPages(pages[2].ResumeToken, Ct).SelectMany(page => page.Items).Select(e => e.Id).ToListAsync(Ct));
    }

    [Fact]
    public async Task ASearchFiltersExpandsAndLeavesItsBaseAlone()
    {
        DateTimeOffset noon = new(2026, 3, 1, 12, 0, 0, TimeSpan.Zero);
        Sandbox.AddExpense("Early", 1, noon.AddSeconds(-1), new() { ["user_id"] = "ann" });
        Sandbox.AddExpense("Wanted", 1, noon, new() { ["user_id"] = "ann" });
        Sandbox.AddExpense("Other", 1, noon, new() { ["user_id"] = "bob" });
        ExpenseSearch recent = Brex.Expenses.Search().Purchased(noon.ToOffset(TimeSpan.FromHours(-8)));
        Expense found = Assert.Single(
            await recent.ForUsers("ann").ForUsers("a&b").Expand(ExpenseExpansion.Merchant).StreamAsync(Ct).ToListAsync(Ct));
        Assert.Equal("Wanted", found.Merchant.RawDescriptor);
        Assert.Equal([null, null], await recent.StreamAsync(Ct).Select(expense => expense.Merchant).ToListAsync(Ct));
        Assert.Throws<ArgumentException>(() => recent.ForUsers());
        Assert.Throws<ArgumentException>(() => recent.Updated(noon, noon.AddDays(-1)));
    }

    [Fact]
    public async Task TransactionsAreFilteredByTimeAndUser()
    {
        DateTimeOffset now = Clock.GetUtcNow();
        Sandbox.AddCardTransaction("Old", 1, now.AddDays(-2), new() { ["user_id"] = "ann" });
        Sandbox.AddCardTransaction("Other", 1, now);
        Sandbox.AddCardTransaction("New", 1250, now, new() { ["user_id"] = "ann" });
        Sandbox.AddCashTransaction("Rent", -100);
        var card = await Brex.Transactions.ListCardAsync(new() { PostedAtStart = now.AddDays(-1), UserIds = ["ann"] }, null, Ct).ToListAsync(Ct);
        Assert.Equal(12.5m, Assert.Single(card).Amount.ToDecimal());
        CashAccount account = await Brex.Accounts.ListCashAsync(null, Ct).SingleAsync(Ct);
        Assert.Equal("Rent", (await Brex.Transactions.ListCashAsync(account.Id, null, null, Ct).SingleAsync(Ct)).Description);
    }

    [Fact]
    public async Task EachApiGetsItsOwnQueryForms()
    {
        BrexClient brex = Scripted(_ => Reply(Page(null)));
        var at = new DateTimeOffset(2026, 1, 2, 1, 0, 0, TimeSpan.FromHours(2));
        await brex.Expenses.Search().ForUsers("a", "b").Posted(null, at).WithCustomFields().StreamAsync(Ct).ToListAsync(Ct);
        await brex.Transactions.ListCardAsync(new() { UserIds = ["a", "b"], PostedAtStart = at }, null, Ct).ToListAsync(Ct);
        await brex.AccountingRecords.ListAsync(new() { Ids = ["a", "b"], UpdatedAtOrAfter = at }, null, Ct).ToListAsync(Ct);
        await brex.Referrals.ListAsync(null, Ct).ToListAsync(Ct);
        Assert.Equal(
            [
                "?user_id[]=a&user_id[]=b&payment_posted_at_end=2026-01-01T23:00:00.000&load_custom_fields=true&limit=100",
                "?user_ids=a&user_ids=b&posted_at_start=2026-01-01T23:00:00.000&limit=1000",
                "?ids=a&ids=b&updated_at[gte]=2026-01-01T23:00:00Z&limit=500",
                "",
            ],
            Called.Select(url => Uri.UnescapeDataString(url.Query)));
    }

    [Fact]
    public async Task ARowThatSlidesOntoTheNextPageComesOnce()
    {
        BrexClient brex = Scripted(Page("1", "a", "b"), Page("2", "b", "c"), Page(null, "c", "d"));
        Assert.Equal(["a", "b", "c", "d"], await brex.Users.ListAsync(null, null, Ct).Select(user => user.Id).ToListAsync(Ct));
    }

    [Fact]
    public Task ACursorThatRepeatsThrows() => Broken(Scripted(Page("1", "a"), Page("1", "b")).Users.ListAsync(null, null, Ct));

    [Fact]
    public Task ACursorThatRestartsThrows() =>
        Broken(Scripted(Page("1", "a", "b"), Page("2", "c"), Page("3", "a", "b")).Users.ListAsync(null, null, Ct));

    [Fact]
    public Task AnotherPageWithNoCursorThrows() =>
        Broken(Scripted("""{"items":[],"has_next_page":true}""").AccountingRecords.ListAsync(null, null, Ct));

    [Fact]
    public Task ACursorThatCannotBeFollowedThrows() => Broken(Scripted(Page("1", "a")).Accounts.ListCashAsync(null, Ct));

    private static Task<VendorProtocolException> Broken<T>(Paged<T> listing) =>
        Assert.ThrowsAsync<VendorProtocolException>(() => listing.ToListAsync(Ct).AsTask());

    private static string Page(string cursor, params string[] ids) =>
        JsonSerializer.Serialize(new { next_cursor = cursor, items = ids.Select(id => new { id }) });
}
