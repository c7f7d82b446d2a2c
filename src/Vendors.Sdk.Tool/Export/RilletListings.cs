using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Tool;

internal static class RilletListings
{
    public static IEnumerable<Listing> All =>
    [
        Listing.Of("customers", "Customers.", input =>
            Rillet(input).Customers.ListAsync(new() { UpdatedAfter = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "changed",
        },
        Listing.Of("vendors", "Vendors.", input =>
            Rillet(input).Vendors.ListAsync(new() { UpdatedAfter = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "changed",
        },
        Listing.Of("invoices", "Invoices.", input =>
            Rillet(input).Invoices.ListAsync(new() { UpdatedAfter = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "changed",
        },
        Listing.Of("invoice-payments", "Payments of invoices.", input =>
            Rillet(input).InvoicePayments.ListAsync(new() { UpdatedAfter = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "changed",
        },
        Listing.Of("bills", "Bills.", input =>
            Rillet(input).Bills.ListAsync(new() { UpdatedAfter = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "changed",
        },
        Listing.Of("charges", "Card charges.", input =>
            Rillet(input).Charges.ListAsync(new() { UpdatedAfter = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "changed",
        },
        Listing.Of("journal-entries", "Journal entries.", input =>
            Rillet(input).JournalEntries.ListAsync(new() { UpdatedAfter = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "changed",
        },
        Listing.Of("accounts", "The chart of accounts.", input =>
            Rillet(input).Accounts.ListAsync(new() { UpdatedAfter = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "changed",
        },
        Listing.Of("products", "Products.", input =>
            Rillet(input).Products.ListAsync(cancellationToken: input.Token)),
    ];

    private static RilletClient Rillet(ListingInput input) => input.Clients.Rillet ?? throw Vendor.Rillet.NotConfigured();
}
