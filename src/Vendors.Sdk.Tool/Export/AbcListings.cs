using Vendors.Sdk.Abc;

namespace Vendors.Sdk.Tool;

internal static class AbcListings
{
    public static IEnumerable<Listing> All =>
    [
        Listing.Of("accounts", "Ship-To accounts.", input =>
            Abc(input).Accounts.Search().OfType(AccountType.ShipTo).StreamAsync(input.Token)),
        Listing.Of("branches", "The branches in one state.", input =>
            Abc(input).Branches.ListAsync(new() { State = input.Scope?.ToUpperInvariant() }, cancellationToken: input.Token)) with
        {
            Scope = new("--state") { Description = "The state's code, such as IL.", Required = true },
        },
        Listing.Of("items", "The catalog.", input =>
            Abc(input).Items.ListAsync(new() { ModifiedSince = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "changed",
        },
        Listing.Of("orders", "Order history.", Orders) with { Since = "placed" },
        Listing.Of("invoices", "Invoice history of one Bill-To account.", InvoicesAsync) with
        {
            Since = "invoiced",
            Scope = new("--account") { Description = "The Bill-To number. It can be left out if you have only one." },
        },
    ];

    private static AbcClient Abc(ListingInput input) => input.Clients.Abc ?? throw Vendor.Abc.NotConfigured();

    // A range has both ends. Tomorrow covers today in every zone.
    private static DateTimeOffset? Until(ListingInput input) => input.Since is null ? null : TimeProvider.System.GetUtcNow().AddDays(1);

    private static DateOnly? Day(DateTimeOffset? instant) => instant is { } known ? DateOnly.FromDateTime(known.DateTime) : null;

    private static Paged<OrderSummary> Orders(ListingInput input) =>
        Abc(input).Orders.ListAsync(new() { StartDate = Day(input.Since), EndDate = Day(Until(input)) }, cancellationToken: input.Token);

    private static async IAsyncEnumerable<InvoiceSummary> InvoicesAsync(ListingInput input)
    {
        string billTo = input.Scope ?? await FindBillToAsync(input);
        var range = new InvoiceListOptions { StartDate = input.Since, EndDate = Until(input) };
        await foreach (InvoiceSummary row in Abc(input).Invoices.ListAsync(billTo, range, cancellationToken: input.Token))
        {
            yield return row;
        }
    }

    private static async Task<string> FindBillToAsync(ListingInput input)
    {
        List<Account> found = await Abc(input).Accounts.Search().OfType(AccountType.BillTo)
            .StreamAsync(input.Token).Take(10).ToListAsync(input.Token);
        return found is [var only] ? only.Number
            : throw new ToolException(
                $"Name a Bill-To with --account. {string.Join(", ", found.Select(account => $"{account.Number} ({account.Name})"))}");
    }
}
