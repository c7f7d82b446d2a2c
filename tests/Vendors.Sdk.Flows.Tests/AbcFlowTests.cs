using Vendors.Sdk.Abc;

namespace Vendors.Sdk.Flows.Tests;

public class AbcFlowTests : Flow
{
    private const string Shingles = "0170030024";

    public AbcFlowTests()
    {
        Sandbox = new AbcSandbox(Clock).AddSampleData();
        var credential = AbcCredential.ClientCredentials(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, AbcScopes.ForBusiness);
        Abc = new(new() { Credential = credential, TimeProvider = Clock, Throttles = new MemoryThrottleProvider() }, HttpTo(Sandbox));
    }

    private AbcSandbox Sandbox { get; }

    private AbcClient Abc { get; }

    [Fact]
    public async Task TheNearestBranchesComeFirstWithinTheDistance()
    {
        var near = await Abc.Branches.ListAsync(new() { Latitude = 43.04, Longitude = -87.91, Distance = 100 }, cancellationToken: Ct)
            .ToListAsync(Ct);
        Assert.Equal(
            [("409", 0m), ("030", 69m)], near.Select(branch => (branch.Summary.Number, Math.Round(branch.Summary.Distance.Value))));
        Assert.Single(await Abc.Branches.ListAsync(new() { Latitude = 43.04, Longitude = -87.91, Distance = 50 }, cancellationToken: Ct)
            .ToListAsync(Ct));
        Assert.Empty(
            await Abc.Branches.ListAsync(new() { Latitude = 0, Longitude = 0, Distance = 50 }, cancellationToken: Ct).ToListAsync(Ct));
        Assert.Equal(42.05m, (await Abc.Branches.GetAsync("030", cancellationToken: Ct)).Locale.Latitude);
    }

    [Fact]
    public async Task FavoritesAreKeptAndInvoicesMakeRecentsAndFrequents()
    {
        string billTo = Sandbox.BillToNumber;
        Sandbox.MaxPageSize = 4;
        await Abc.Items.AddFavoriteAsync(billTo, Shingles, cancellationToken: Ct);
        await Abc.Items.AddFavoriteAsync(billTo, Shingles, cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorNotFoundException>(() => Abc.Items.AddFavoriteAsync(billTo, "none", cancellationToken: Ct));
        await Assert.ThrowsAnyAsync<VendorException>(() =>
            Abc.Items.AddFavoriteAsync(Sandbox.ShipToNumber, Shingles, cancellationToken: Ct));
        AccountItem favorite = await Abc.Items.ListFavoritesAsync(billTo, new() { BranchNumber = "030" }, cancellationToken: Ct)
            .SingleAsync(Ct);
        Assert.Equal((Shingles, true), (favorite.ItemNumber, favorite.IsAvailableForBranch));

        var frequent = await Abc.Items.ListFrequentsAsync(billTo, cancellationToken: Ct).ToListAsync(Ct);
        Assert.Equal([(2, true), (2, false), (2, false)], frequent.Select(item => ((int)item.Count, (bool)item.IsFavorite)));
        Assert.Equal(11, (await Abc.Items.ListRecentsAsync(billTo, cancellationToken: Ct).ToListAsync(Ct)).Count);
        Clock.Advance(TimeSpan.FromDays(91));
        Assert.Empty(await Abc.Items.ListRecentsAsync(billTo, cancellationToken: Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task ATemplateIsPricedOrderedAndInvoiced()
    {
        string id = Sandbox.AddOrderTemplate("Porch", (Shingles, 4));
        Assert.Equal(["Small roof", "Porch"],
            (await Abc.OrderTemplates.ListAsync(Sandbox.BillToNumber, cancellationToken: Ct).ToListAsync(Ct)).Select(each => each.Name));
        TemplateLine line = Assert.Single((await Abc.OrderTemplates.GetAsync(id, cancellationToken: Ct)).Lines);
        var quote = await Abc.Pricing.Quote(Sandbox.ShipToNumber, "030").Line(line.ItemNumber, 4).RunAsync(Ct);
        Assert.Equal(line.Amount, quote.Lines[0].UnitPrice * 4);

        OrderRequest request = Abc.Orders.Define(Sandbox.ShipToNumber, "030").Delivery(DeliveryService.CustomerPickup)
            .Line(line.ItemNumber, line.Quantity.Value.Value, line.Uom.Code).Build();
        string confirmation = (await Abc.Orders.PlaceAsync([request], cancellationToken: Ct)).Orders[0].ConfirmationNumber;
        string number = (await Abc.Orders.GetByConfirmationNumberAsync(confirmation, cancellationToken: Ct)).SalesOrder.OrderNumber;
        Sandbox.InvoiceOrder(number);
        Assert.Equal("Invoiced", (await Abc.Orders.GetAsync(number, cancellationToken: Ct)).SalesOrder.Status.ToString());
        Assert.Equal(4, (await Abc.Orders.ListAsync(cancellationToken: Ct).ToListAsync(Ct)).Count);
        Assert.Equal(3, (await Abc.Invoices.ListAsync(Sandbox.BillToNumber, cancellationToken: Ct).ToListAsync(Ct)).Count);
        Assert.Equal(line.Amount, (await Abc.Invoices.GetAsync($"{number}-001", cancellationToken: Ct)).SubTotal);
        Assert.Contains(Shingles, await TextOf(await Abc.Invoices.DownloadPdfAsync($"{number}-001", cancellationToken: Ct)));
    }

    [Fact]
    public async Task AnItemShowsUpInItsCategoryWithItsImage()
    {
        Sandbox.AddItem(new("1", "Gutter", 5) { Categories = ["Drainage", "Gutters", "Steel"], Image = "picture"u8.ToArray() });
        var paths = await Abc.Items.ListHierarchyAsync(cancellationToken: Ct).ToListAsync(Ct);
        Assert.Equal(["Shingles", "Accessories", "Gutters"], paths.Select(path => path.ProductGroup.Category.Label));
        Item item = await Abc.Items.GetAsync("1", cancellationToken: Ct);
        Assert.Equal("Steel", item.Hierarchy.ProductGroup.Category.ProductType.Label);
        Assert.Equal("picture", await TextOf(await Abc.Items.DownloadImageAsync(item.Images[0].AssetId, cancellationToken: Ct)));
        await Assert.ThrowsAsync<VendorNotFoundException>(() => Abc.Items.DownloadImageAsync("1", cancellationToken: Ct));

        SearchFilter[] filters = [new() { Key = "itemNumber", Condition = "equals", Values = ["1"] }];
        Assert.Equal(15, (await Abc.Items.ListAsync(cancellationToken: Ct).ToListAsync(Ct)).Count);
        Assert.Equal("Gutter", (await Abc.Items.SearchAsync(new ItemSearchRequest { Filters = filters }, cancellationToken: Ct)
            .SingleAsync(Ct)).ItemDescription);
        Assert.Equal(2, (await Abc.Availability.SearchAsync(new AvailabilitySearchRequest { Filters = filters }, cancellationToken: Ct)
            .SingleAsync(Ct)).Branches.Count);
        Assert.Equal(2, (await Abc.Availability.GetAsync("1", cancellationToken: Ct)).Branches.Count);
    }

    [Fact]
    public async Task AnAccountLeadsToItsPayerAndCompany()
    {
        SearchFilter[] filters = [new() { Key = "name", Condition = "contains", Values = ["Maple"] }];
        string number =
            (await Abc.Accounts.SearchAsync(new AccountSearchRequest { Filters = filters }, cancellationToken: Ct).SingleAsync(Ct)).Number;
        Account billTo = await Abc.Accounts.GetBillToAsync(
            (await Abc.Accounts.GetShipToAsync(number, cancellationToken: Ct)).BillTo.Number, cancellationToken: Ct);
        Assert.Equal("Sandbox Roofing", (await Abc.Accounts.GetSoldToAsync(billTo.SoldTo.Number, cancellationToken: Ct)).Name);
        Assert.Equal(2, (await Abc.Accounts.ListContactsAsync(number, cancellationToken: Ct).ToListAsync(Ct)).Count);
    }

    [Fact]
    public async Task AnOrderIsHeldAgainstTheSpec()
    {
        int before = Sandbox.Orders.Count;
        Task Place(string function, string phoneType)
        {
            Phone phone = new() { Number = "5550100", Type = phoneType };
            var order = new OrderRequest
            {
                BranchNumber = Sandbox.BranchNumber,
                DeliveryService = DeliveryService.CustomerPickup,
                ShipTo = new() { Number = Sandbox.ShipToNumber, Contacts = [new() { FunctionCode = function, Phones = [phone] }] },
                Lines = [new() { ItemNumber = Shingles, Quantity = new() { Value = 1, Uom = "BD" } }],
            };
            return Abc.Orders.PlaceAsync([order], cancellationToken: Ct);
        }

        await Place("SM", "work");
        Assert.Contains("functionCode", (await Assert.ThrowsAsync<VendorValidationException>(() => Place("XX", "WORK"))).Message);
        Assert.Contains("phones[0].type", (await Assert.ThrowsAsync<VendorValidationException>(() => Place("DC", "PAGER"))).Message);
        Assert.Equal(before + 1, Sandbox.Orders.Count);
    }

    [Fact]
    public async Task AWebhookIsRegisteredChangedAndRemoved()
    {
        var registration = new WebhookRegistration { Name = "One", Url = "https://example.com/in", Events = ["ORDER_UPDATE"] };
        string id = (await Abc.Webhooks.CreateAsync(registration, cancellationToken: Ct)).Id;
        await Abc.Webhooks.UpdateAsync(id, registration with { Name = "Two" }, cancellationToken: Ct);
        Assert.Equal("Two", (await Abc.Webhooks.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Name);
        Assert.Equal("Two", (await Abc.Webhooks.GetAsync(id, cancellationToken: Ct)).Name);
        await Abc.Webhooks.DeleteAsync(id, cancellationToken: Ct);
        Assert.Empty(await Abc.Webhooks.ListAsync(cancellationToken: Ct).ToListAsync(Ct));
    }
}
