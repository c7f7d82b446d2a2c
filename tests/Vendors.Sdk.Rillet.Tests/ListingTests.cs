using CsCheck;

namespace Vendors.Sdk.Rillet.Tests;

public class ListingTests : RilletTest
{
    private static readonly CustomerListOptions ByUpdate = new() { SortBy = SortOrder.Updated };

    public ListingTests() => Sandbox.MaxPageSize = 10;

    [Fact]
    public async Task ARateOfThirtyFourDigitsRoundsAndThePageArrives()
    {
        RilletClient rillet = Scripted("""{"bills":[{"id":"b","exchange_rate":{"rate":"0.6666666666666666666666666666666667"}}]}""");
        Assert.Equal(0.6666666666666666666666666667m, (await rillet.Bills.ListAsync(null, null, Ct).SingleAsync(Ct)).ExchangeRate.Rate);
    }

    [Fact]
    public async Task AnEmptyListOfAccountsMatchesNoEntry()
    {
        RilletClient rillet = Scripted("""{"journal_entries":[{"id":"j"}]}""");
        Assert.Empty(await rillet.JournalEntries.ListAsync(new() { AccountIds = [] }, null, Ct).ToListAsync(Ct));
        Assert.Empty(await rillet.JournalEntries.SyncAsync(null, new() { AccountIds = [] }, null, Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task AnOrdinaryListingTakesOneRequestAPage()
    {
        List<string> ids = Seed(35);
        Assert.Equal(ids, await Rillet.Customers.ListAsync(null, null, Ct).Select(row => row.Id).ToListAsync(Ct));
        Assert.Equal(["100", "100", "100", "100"], Sandbox.Requests.Select(request => request.Query("limit")));
        Assert.Equal(9, await Rillet.Accounts.ListAsync(null, null, Ct).CountAsync(Ct));
        Assert.Null(Sandbox.Requests[^1].Query("limit"));
    }

    [Fact]
    public Task EachSurvivingRowComesOnceWhateverHappensBetweenPages() => Gen.Int.CheckAsync(200, async seed =>
    {
        var random = new Random(seed);
        var clock = new SkippingClock();
        using var sandbox = new RilletSandbox(clock) { MaxPageSize = random.Next(1, 25), RateLimit = null };
        var client = new RilletClient(
            new() { ApiKey = sandbox.ApiKey, TimeProvider = clock, Throttles = ThrottleProvider.None }, sandbox.CreateHttpClient());
        List<string> living = [.. Enumerable.Range(0, 60).Select(number => sandbox.AddCustomer($"{number}"))];
        bool resumes = random.Next(2) == 0;
        CustomerListOptions query = !resumes && random.Next(3) == 0 ? ByUpdate : null;
        List<string> given = [];
        string token = null;
        int added = 0;
        do
        {
            await foreach (Page<Customer> page in client.Customers.ListAsync(query, null, Ct).AsPages(token, Ct))
            {
                given.AddRange(page.Items.Select(row => row.Id));
                token = page.ResumeToken;

                // A resumed listing needs one of its anchors, so there the latest row is spared.
                int odds = random.Next(2) == 0 ? 30 : 4;
                foreach (string id in living.Where(id => random.Next(odds) == 0 && !(resumes && id == given[^1])).ToList())
                {
                    living.Remove(id);
                    sandbox.Delete(id);
                }

                living.Where(_ => random.Next(10) == 0).ToList().ForEach(id => sandbox.Update(id, row => row["name"] = "changed"));
                for (int i = random.Next(3) == 0 && added++ < 3 ? random.Next(30) : 0; i > 0; i--)
                {
                    sandbox.AddCustomer("new");
                }

                clock.Advance(TimeSpan.FromHours(random.Next(4) == 0 ? 3 : 0));
                if (random.Next(4) == 0)
                {
                    sandbox.ExpireCursors();
                }

                if (resumes && random.Next(2) == 0)
                {
                    break;
                }
            }
        }
        while (token is not null);

        Assert.Equal(given.Count, given.Distinct().Count());
        Assert.Empty(living.Except(given));
    });

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public async Task ASmallOldTokenGoesOnAfterTheTopAndTheSeamChanged(int hours)
    {
        List<string> ids = Seed(55);
        string token = await TokenAfterAsync(3);
        Assert.InRange(token.Length, 1, 450);
        Sandbox.Delete(ids[0]);
        Sandbox.Delete(ids[29]);
        Seed(25);
        Sandbox.ExpireCursors();
        Clock.Advance(TimeSpan.FromHours(hours));
        Assert.Equal(ids[30..], await ResumeAsync(token));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public async Task ATokenWhosePlaceIsGoneThrows(int hours)
    {
        List<string> ids = Seed(55);
        string token = await TokenAfterAsync(3);
        ids[10..30].ForEach(Sandbox.Delete);
        Sandbox.ExpireCursors();
        Clock.Advance(TimeSpan.FromHours(hours));
        await Assert.ThrowsAsync<VendorProtocolException>(() => ResumeAsync(token));
    }

    [Fact]
    public async Task AWorkQueueResumesAlthoughAllEarlierRowsAreGone()
    {
        List<string> ids = Seed(45);
        string token = await TokenAfterAsync(2);
        ids[..20].ForEach(Sandbox.Delete);
        Assert.Equal(ids[20..], await ResumeAsync(token));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public async Task AListingThatKeepsRestartingThrows(int goodRequests)
    {
        Seed(80);
        Sandbox.BeforeRequest = request => Sandbox.CursorLifetime = TimeSpan.FromHours(request.Number > goodRequests ? 0 : 2);
        var error = await Assert.ThrowsAsync<VendorProtocolException>(async () => await Rillet.Customers.ListAsync(null, null, Ct).CountAsync(Ct));
        Assert.Contains("keeps going back", error.Message);
        Assert.InRange(Sandbox.RequestCount, 2, 12);
    }

    [Fact]
    public async Task ACursorKnownToBeTooOldIsNotSent()
    {
        Seed(25);
        string token = await TokenAfterAsync(2);
        Clock.Advance(TimeSpan.FromHours(3));
        Sandbox.ClearRequests();

        await ResumeAsync(token);

        Assert.Null(Sandbox.Requests[0].Query("cursor"));
    }

    [Fact]
    public async Task InOrderOfUpdateARowThatJumpedToTheTopNoLongerMarksThePlace()
    {
        Seed(45);
        List<Page<Customer>> before = await Rillet.Customers.ListAsync(ByUpdate, null, Ct).AsPages(null, Ct).Take(3).ToListAsync(Ct);
        string[] given = [.. before.SelectMany(page => page.Items).Select(row => row.Id)];
        Clock.Advance(TimeSpan.FromHours(3));
        Sandbox.Update(given[^1], row => row["name"] = "changed");

        List<string> rest = await Client().Customers.ListAsync(ByUpdate, null, Ct).AsPages(before[^1].ResumeToken, Ct)
            .SelectMany(page => page.Items).Select(row => row.Id).ToListAsync(Ct);

        Assert.Empty(rest.Intersect(given[..^1]));
        Assert.Equal(45, rest.Union(given).Count());
    }

    [Fact]
    public async Task InOrderOfUpdateAnOldTokenThrowsIfTheRowsHaveNoTimes()
    {
        RilletClient rillet = Scripted("""{"customers":[{"id":"c"}],"pagination":{"next_cursor":"a"}}""");
        string token = (await rillet.Customers.ListAsync(ByUpdate, null, Ct).AsPages(null, Ct).FirstAsync(Ct)).ResumeToken;
        Clock.Advance(TimeSpan.FromHours(3));

        var error = await Assert.ThrowsAsync<VendorProtocolException>(async () =>
            await rillet.Customers.ListAsync(ByUpdate, null, Ct).AsPages(token, Ct).ToListAsync(Ct));

        Assert.Contains("do not show whether they moved", error.Message);
    }

    [Fact]
    public async Task EmptyPagesInACircleThrow() => await Assert.ThrowsAsync<VendorProtocolException>(async () =>
        await Scripted("""{"vendors":[],"pagination":{"next_cursor":"a"}}""").Vendors.ListAsync(null, null, Ct).CountAsync(Ct));

    [Fact]
    public async Task NoPeriodsYetIsNoError()
    {
        Assert.Empty(await Scripted("", 404).Books.ListPeriodsAsync(null, Ct).ToListAsync(Ct));
        Assert.Null(await Scripted("", 404).Books.GetLastClosedPeriodAsync(null, Ct));
    }

    [Fact]
    public async Task AnInvoiceFallsOverdueWithTheClock()
    {
        Sandbox.AddSampleData();
        Assert.Equal(0, await Rillet.Invoices.ListAsync(new() { Overdue = true }, null, Ct).CountAsync(Ct));
        Clock.Advance(TimeSpan.FromDays(31));
        Assert.Equal(3, await Rillet.Invoices.ListAsync(new() { Overdue = true }, null, Ct).CountAsync(Ct));
    }

    [Fact]
    public async Task OddEnvelopesAreRead()
    {
        Assert.Equal("r", await Scripted("""{"subsidiaries":[],"root_subsidiary_id":"r"}""").Subsidiaries.GetRootIdAsync(null, Ct));
        Assert.Single(await Scripted("""[{"id":"d"}]""").JournalEntries.ListDocumentsAsync("j", null, Ct).ToListAsync(Ct));
        Assert.Single(
            await Scripted("""{"bills":[{"id":"b"}],"pagination":{"next_cursor":""}}""").Bills.ListAsync(null, null, Ct).ToListAsync(Ct));
        await Assert.ThrowsAsync<VendorProtocolException>(async () =>
            await Scripted("""{"data":[]}""").Bills.ListAsync(null, null, Ct).CountAsync(Ct));
    }

    [Fact]
    public void HalfAReferenceFilterIsRefused() =>
        Assert.Throws<ArgumentException>(() => Rillet.Invoices.ListAsync(new() { ExternalReferenceId = "7" }, null, Ct));

    private List<string> Seed(int count) => [.. Enumerable.Range(0, count).Select(number => Sandbox.AddCustomer($"{number}")).Reverse()];

    private async Task<string> TokenAfterAsync(int pages) =>
        (await Rillet.Customers.ListAsync(null, null, Ct).AsPages(null, Ct).Take(pages).LastAsync(Ct)).ResumeToken;

    private async Task<List<string>> ResumeAsync(string token) =>
        await Client().Customers.ListAsync(null, null, Ct).AsPages(token, Ct).SelectMany(page => page.Items).Select(row => row.Id).ToListAsync(Ct);
}
