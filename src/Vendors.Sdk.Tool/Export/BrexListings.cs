using Vendors.Sdk.Brex;

namespace Vendors.Sdk.Tool;

internal static class BrexListings
{
    public static IEnumerable<Listing> All =>
    [
        Listing.Of("expenses", "Card purchases, bills and reimbursements.", input =>
            Brex(input).Expenses.ListAsync(ExpensesSince(input.Since), cancellationToken: input.Token)) with
        {
            Since = "purchased",
        },
        Listing.Of("card-transactions", "Settled card transactions.", input =>
            Brex(input).Transactions.ListCardAsync(new() { PostedAtStart = input.Since }, cancellationToken: input.Token)) with
        {
            Since = "posted",
        },
        Listing.Of("cash-transactions", "Settled transactions of one cash account.", CashTransactionsAsync) with
        {
            Since = "posted",
            Scope = new("--account") { Description = "The cash account's id. The default is the primary one." },
        },
        Listing.Of("cash-accounts", "Cash accounts and their balances.", input =>
            Brex(input).Accounts.ListCashAsync(cancellationToken: input.Token)),
        Listing.Of("budgets", "Budgets.", input =>
            Brex(input).Budgets.ListAsync(cancellationToken: input.Token)),
        Listing.Of("spend-limits", "Spend limits.", input =>
            Brex(input).SpendLimits.ListAsync(cancellationToken: input.Token)),
        Listing.Of("vendors", "Those you pay.", input =>
            Brex(input).Vendors.ListAsync(cancellationToken: input.Token)),
        Listing.Of("transfers", "Transfers.", input =>
            Brex(input).Transfers.ListAsync(cancellationToken: input.Token)),
        Listing.Of("users", "Users.", input =>
            Brex(input).Users.ListAsync(cancellationToken: input.Token)),
    ];

    private static BrexClient Brex(ListingInput input) => input.Clients.Brex ?? throw Vendor.Brex.NotConfigured();

    public static ExpenseListOptions ExpensesSince(DateTimeOffset? since) => new()
    {
        PurchasedAtStart = since,
        Expand = [ExpenseExpansion.Merchant, ExpenseExpansion.User, ExpenseExpansion.Budget,
            ExpenseExpansion.Department, ExpenseExpansion.Location],
        LoadCustomFields = true,
    };

    public static async Task<string> CashAccountAsync(ListingInput input) =>
        input.Scope ?? (await Brex(input).Accounts.GetPrimaryCashAsync(cancellationToken: input.Token)).Id;

    private static async IAsyncEnumerable<CashTransaction> CashTransactionsAsync(ListingInput input)
    {
        BrexClient brex = Brex(input);
        string account = await CashAccountAsync(input);
        await foreach (CashTransaction row in brex.Transactions.ListCashAsync(
            account, new() { PostedAtStart = input.Since }, null, input.Token))
        {
            yield return row;
        }
    }
}
