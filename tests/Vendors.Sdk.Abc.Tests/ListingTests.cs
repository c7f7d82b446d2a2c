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
        Assert.Equal("2026-02-20T00:00:00Z", Sandbox.Requests[^1].Query("startDate"));
    }

    [Fact]
    public async Task InvoicesAreBoundedByTheDaysThatTheCallerWrote()
    {
        AbcClient abc = Scripted("""{"items":[]}""");
        var chicago = new InvoiceListOptions
        {
            StartDate = new DateTimeOffset(2026, 11, 1, 0, 0, 0, TimeSpan.FromHours(-5)),
            EndDate = new DateTimeOffset(2026, 11, 30, 23, 59, 59, TimeSpan.FromHours(-6)),
        };
        await abc.Invoices.ListAsync("1", chicago, null, Ct).ToListAsync(Ct);
        await abc.Invoices.ListAsync("1", new() { StartDay = new(2026, 11, 1), EndDay = new(2026, 11, 30) }, null, Ct).ToListAsync(Ct);

        Assert.Equal(
            Enumerable.Repeat(("2026-11-01T00:00:00Z", "2026-11-30T23:59:59Z"), 2),
            Called.Select(url => HttpUtility.ParseQueryString(url.Query)).Select(query => (query["startDate"], query["endDate"])));
    }

    [Fact]
    public async Task AFamilyItemsColorMayBeAnObject()
    {
        AbcClient abc = Scripted("""{"items":[{"itemNumber":"1","familyItems":[{"color":{"name":"Slate"}},{"color":"Sand"}]}]}""");
        Item item = await abc.Items.ListAsync(cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal(["Slate", "Sand"], item.FamilyItems.Select(member => member.Color));
    }

    [Fact]
    public async Task APageWithoutItemsIsEmptyOnlyIfItSaysSo()
    {
        ValueTask<List<Item>> Search(string reply) => Scripted(reply).Items.Search().Numbered("1").StreamAsync(Ct).ToListAsync(Ct);

        Assert.Empty(await Search("""{"pagination":{"pageNumber":1,"totalPages":0,"totalItems":0}}"""));
        await Assert.ThrowsAsync<VendorProtocolException>(async () => await Search("""{"pagination":{"totalPages":1,"totalItems":3}}"""));
        await Assert.ThrowsAsync<VendorProtocolException>(async () => await Search("{}"));
    }

    [Fact]
    public async Task DifferentRowsWithOneNumberAreBothGiven()
    {
        AbcClient abc = Scripted("""
            {"pagination":{"totalPages":1,"totalItems":2},
             "items":[{"orderNumber":"1","itemNumber":"1","productQty":2},{"orderNumber":"1","itemNumber":"1","productQty":3}]}
            """);
        Assert.Equal(2, await abc.Orders.ListAsync(cancellationToken: Ct).CountAsync(Ct));
        Assert.Equal(2, await abc.Items.ListRecentsAsync("1", cancellationToken: Ct).CountAsync(Ct));
    }

    [Fact]
    public async Task AReleasedTokenThatKnowsOrdersByNumberGoesOn()
    {
        // As the first release wrote it after the orders 1 and 2.
        const string Token = "r1.028f82660ada.MiwtMjE2Mjc5NTQ0OTI4MjI5NjIxMywtMTI5MDc0MDcyNDkxNDAzMTY2MA.8551de8b";
        AbcClient abc = Scripted("""
            {"pagination":{"totalPages":1,"totalItems":4},
             "items":[{"orderNumber":"1"},{"orderNumber":"2"},{"orderNumber":"2","productQty":3},{"orderNumber":"3"}]}
            """);
        Page<OrderSummary> page = await abc.Orders.ListAsync(cancellationToken: Ct).AsPages(Token, Ct).SingleAsync(Ct);
        Assert.Equal(["2", "3"], page.Items.Select(order => order.OrderNumber));
    }

    [Fact]
    public async Task APageSizeThatTimesOutIsLoweredAndCanBeSet()
    {
        AbcClient abc = Scripted(request =>
        {
            var query = HttpUtility.ParseQueryString(request.RequestUri.Query);
            int size = int.Parse(query["itemsPerPage"], CultureInfo.InvariantCulture);
            int skip = (int.Parse(query["pageNumber"], CultureInfo.InvariantCulture) - 1) * size;
            var items = Enumerable.Range(1, 600).Skip(skip).Take(size).Select(id => new { itemNumber = id });
            return size > 200 ? Reply("", 504) : Reply(JsonSerializer.Serialize(new { items, pagination = new { totalItems = 600 } }));
        });
        List<string> numbers = await abc.Items.ListAsync(cancellationToken: Ct).Select(item => item.ItemNumber).ToListAsync(Ct);
        Assert.Equal(Enumerable.Range(1, 600).Select(id => $"{id}"), numbers);

        await Client(configure: options => options.MaxPageSize = 200).Items.ListAsync(cancellationToken: Ct).FirstAsync(Ct);
        Assert.Equal("200", Sandbox.Requests[^1].Query("itemsPerPage"));
    }
}
