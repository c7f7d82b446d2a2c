using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Web;

namespace Vendors.Sdk.Abc.Tests;

public class ListingTests : AbcTest
{
    [Theory]
    [InlineData('A')]
    [InlineData('B')]
    [InlineData('C')]
    public async Task EachPagingShapeIsWalkedWithBothValues(char shape)
    {
        AbcClient abc = Scripted(request =>
        {
            var query = HttpUtility.ParseQueryString(request.RequestUri.Query);
            int size = Math.Min(25, int.Parse(query["itemsPerPage"], CultureInfo.InvariantCulture));
            int number = int.Parse(query["pageNumber"], CultureInfo.InvariantCulture);
            int[] ids = [.. Enumerable.Range(1, 120).Skip((number - 1) * size).Take(size)];
            var items = ids.Select(id => new { itemNumber = id });
            int pages = (119 / size) + 1;
            return Reply(JsonSerializer.Serialize<object>(shape switch
            {
                'A' => new { items, pagination = new { itemsPerPage = size, pageNumber = number, totalPages = pages, totalItems = 120 } },
                'B' => new { items, pagination = new { pageSize = size, pageNumber = number, pageCount = pages, totalCount = 120 } },
                _ => new { templates = ids.Select(id => new { templateId = id }), pagination = new { itemsPerPage = size, pageNumber = number } },
            }));
        });
        IAsyncEnumerable<string> rows = shape switch
        {
            'A' => abc.Items.ListFavoritesAsync("1", cancellationToken: Ct).Select(item => item.ItemNumber),
            'B' => abc.Items.ListRecentsAsync("1", cancellationToken: Ct).Select(item => item.ItemNumber),
            _ => abc.OrderTemplates.ListAsync("1", null, Ct).Select(template => template.TemplateId),
        };
        Assert.Equal(Enumerable.Range(1, 120).Select(id => $"{id}"), await rows.ToListAsync(Ct));
        Assert.InRange(Called.Count, 5, 7);
    }

    [Fact]
    public async Task ItemsWithdrawnUnderASearchHideNoOthersAndItResumes()
    {
        Sandbox.MaxPageSize = 4;
        Page<Item> first = await Abc.Items.Search().AtBranch("030").StreamAsync(Ct).AsPages(null, Ct).FirstAsync(Ct);
        Sandbox.AddItem(new(Shingles, "Withdrawn", 1) { IsActive = false });
        List<Item> rest = await Client().Items.Search().AtBranch("030").StreamAsync(Ct).AsPages(first.ResumeToken, Ct).SelectMany(page =>
            page.Items).ToListAsync(Ct);

        Assert.Equal((14L, 10), (first.TotalCount, rest.Count));
        Assert.Distinct(first.Items.Concat(rest).Select(item => item.ItemNumber));
    }

    [Fact]
    public async Task AnInvoiceRowIsDroppedOnlyWhenItRepeatsExactly()
    {
        AbcClient abc = Scripted("""
            {"pagination":{"totalPages":1,"totalItems":3},
             "items":[{"invoiceNumber":"1","total":5},{"invoiceNumber":"1","total":5},{"invoiceNumber":"1","total":7}]}
            """);
        Assert.Equal([5m, 7m], await abc.Invoices.ListAsync("1", cancellationToken: Ct).Select(row => row.Total).ToListAsync(Ct));
        Assert.Single(Called);
    }

    [Fact]
    public async Task AccountsOfEveryTypeComeWholeAcrossPages()
    {
        Sandbox.MaxPageSize = 2;
        List<Account> all = await Abc.Accounts.Search().StreamAsync(Ct).ToListAsync(Ct);
        Assert.Equal(["Sold-To", "Bill-To", "Ship-To", "Ship-To", "Ship-To"], all.Select(account => account.Type?.Value));
        Assert.Equal("7001000-9", all.Single(account => account.IsRetired).Number);
        Assert.Equal(3, await Abc.Accounts.Search().OfType(AccountType.ShipTo).StreamAsync(Ct).CountAsync(Ct));
        Assert.Empty(await Abc.Accounts.Search().Named("Nobody").StreamAsync(Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task SearchesJoinTheirFiltersAndKeepToTheLimits()
    {
        AccountSearch search = Abc.Accounts.Search().OfType(AccountType.ShipTo).NameContains("maple");
        Assert.Equal("409", (await search.StreamAsync(Ct).SingleAsync(Ct)).HomeBranch.Number);
        Assert.Equal(["and", null], JsonNode.Parse(Sandbox.Requests[^1].BodyText)["filters"].AsArray().Select(filter =>
            (string)filter["joinCondition"]));

        Assert.Contains("at most 2", Assert.Throws<ArgumentException>(() => search.InState("WI")).Message);
        Assert.Throws<ArgumentException>(() => Abc.Items.Search().AtBranch("1").InFamily("2").Numbered("3"));
        Assert.Throws<ArgumentException>(() => Abc.Items.Search().DescriptionContains(" "));
        Assert.Throws<ArgumentException>(() => Abc.Availability.Search().ForItems());
        Assert.Throws<ArgumentException>(() =>
            Abc.Items.SearchAsync(new() { Filters = [new() { Key = "itemNumber", Condition = "in", Values = ["1", "2"] }] }, null, Ct));

        Item item = await Abc.Items.Search().Numbered(Shingles).WithBranches().WithFamilyItems().StreamAsync(Ct).SingleAsync(Ct);
        Assert.Equal((2, 3), (item.Branches.Count, item.FamilyItems.Count));
        ItemAvailability sold = await Abc.Availability.Search().ForItems(Panel, SpecialOrder).AtBranches("409").StreamAsync(Ct).SingleAsync(Ct);
        Assert.Equal([8m, 10m, 12m], sold.Branches[0].Variations.Select(variation => variation.Length.Value));
    }

    [Fact]
    public async Task AvailabilityRowsAreFoundUnderAnyKeyOrItThrows()
    {
        Assert.Equal("7", (await Scripted("""{"rows":[{"itemNumber":7}]}""").Availability.Search().StreamAsync(Ct).SingleAsync(Ct)).ItemNumber);
        await Assert.ThrowsAsync<VendorProtocolException>(async () => await Scripted("""{"data":{"rows":[{}]}}""").Availability.Search().StreamAsync(Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task OnlyThe404sThatMeanAnEmptyListGiveOne()
    {
        Assert.Empty(await Abc.Branches.ListAsync(new() { State = "HI" }, null, Ct).ToListAsync(Ct));
        Assert.Empty(await Abc.Webhooks.ListAsync(null, Ct).ToListAsync(Ct));
        Assert.Equal("409", (await Abc.Branches.ListAsync(new() { State = "WI" }, null, Ct).SingleAsync(Ct)).Number);
        await Assert.ThrowsAsync<VendorNotFoundException>(async () =>
            await Scripted("", 404).Accounts.ListContactsAsync("1", null, Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task ADeltaGivesWithdrawnItemsAndAnOldCheckpointAsksForAFullLoad()
    {
        Clock.Advance(TimeSpan.FromHours(1));
        ChangeFeed<Item> full = Abc.Items.SyncAsync(null, cancellationToken: Ct);
        Assert.Equal(14, await full.CountAsync(Ct));
        Clock.Advance(TimeSpan.FromDays(6));
        Sandbox.AddItem(new(Shingles, "Withdrawn", 1) { IsActive = false });

        ChangeFeed<Item> delta = Abc.Items.SyncAsync(SyncCheckpoint.Parse(full.Checkpoint.ToString()), cancellationToken: Ct);
        Assert.False((await delta.SingleAsync(Ct)).IsActive);
        Assert.Equal("2026-03-04T12:55:00.000Z", Sandbox.Requests[^1].Query("sinceLastModifiedDateTime"));

        Clock.Advance(TimeSpan.FromDays(7));
        long before = Sandbox.RequestCount;
        await Assert.ThrowsAsync<AbcFullLoadRequiredException>(async () =>
            await Abc.Items.SyncAsync(delta.Checkpoint, cancellationToken: Ct).ToListAsync(Ct));
        Assert.Equal(before, Sandbox.RequestCount);
    }

    [Fact]
    public async Task ACheckpointFollowsAbcsClockWhenOursRunsAhead()
    {
        DateTimeOffset theirs = Clock.GetUtcNow().AddHours(-1);
        ChangeFeed<Item> feed = Scripted(_ =>
        {
            HttpResponseMessage reply = Reply("""{"items":[]}""");
            reply.Headers.Date = theirs;
            return reply;
        }).Items.SyncAsync(null, cancellationToken: Ct);
        await feed.ToListAsync(Ct);
        Assert.Equal(theirs, feed.Checkpoint.Time);
    }

    [Fact]
    public async Task TheTwoHistoriesTakeTheirOwnDateForms()
    {
        OrderSummary order = await Abc.Orders.ListAsync(new() { StartDate = new(2026, 3, 1), EndDate = new(2026, 3, 3) }, null, Ct)
            .SingleAsync(Ct);
        Assert.Equal(("30", OrderStatus.InProgress, false), (order.BranchNumber, order.Status, order.HasInvoiceDate));

        var since = new DateTimeOffset(2026, 2, 20, 1, 2, 3, 456, TimeSpan.FromHours(-6));
        Assert.Equal("PO-1002", (await Abc.Invoices.ListAsync(Sandbox.BillToNumber, new() { StartDate = since }, null, Ct).SingleAsync(Ct))
            .PurchaseOrderNumber);
        Assert.Equal("2026-02-20T07:02:03Z", Sandbox.Requests[^1].Query("startDate"));
    }
}
