using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Brex.Tests.Snippets;

internal static class BrexSnippets
{
    public static async Task StartAsync(string token, DateTimeOffset since)
    {
        #region BrexStart
        var brex = new BrexClient(new BrexOptions { Credential = BrexCredential.UserToken(token) });

        await foreach (var t in brex.Transactions.ListCardAsync(new() { PostedAtStart = since }))
        {
            Console.WriteLine($"{t.Id} {t.Type?.Value} {t.Amount?.ToDecimal()}");
        }

        await brex.Vendors.CreateAsync(new() { CompanyName = "Acme" });
        #endregion
    }

    public static void Register(IServiceCollection services, IConfiguration configuration)
    {
        #region BrexRegister
        services.AddBrex(configuration.GetSection("Brex"));               // UserToken
        services.AddBrex("partner", configuration.GetSection("Partner")); // ClientId, ClientSecret, Scopes
        #endregion
    }

    public static async Task<SyncCheckpoint> SyncAsync(BrexClient brex, SyncCheckpoint stored, Func<Expense, Task> saveAsync, CancellationToken ct)
    {
        #region BrexSync
        ChangeFeed<Expense> changes = brex.Expenses.SyncAsync(stored, cancellationToken: ct);   // null reads them all
        await foreach (Expense expense in changes)
        {
            await saveAsync(expense);
        }

        stored = changes.Checkpoint;
        #endregion
        return stored;
    }

    public static void Money()
    {
        #region BrexMoney
        BrexMoney lunch = BrexMoney.Usd(12.50m);                // MinorUnits is 1250
        BrexMoney fare = BrexMoney.FromMinorUnits(700, "JPY");  // ToDecimal() is 700
        Console.WriteLine(lunch * 2 + BrexMoney.Usd(1));        // 26.00 USD

        Console.WriteLine(lunch + fare);                        // throws: two currencies
        Console.WriteLine(BrexMoney.Usd(1.005m));               // throws: it would round
        #endregion
    }

    public static async Task SearchAsync(BrexClient brex, string userId, DateTimeOffset since, CancellationToken ct)
    {
        #region BrexSearch
        ExpenseSearch approved = brex.Expenses.Search().WithStatus(ExpenseStatus.Approved).Purchased(since);

        await foreach (Expense expense in approved.ForUsers(userId).Expand(ExpenseExpansion.Merchant).WithCustomFields().StreamAsync(ct))
        {
            string? project = expense.CustomFields?.FirstOrDefault(f => f.Key == "Project")?.Value?.Get<string>();
            Console.WriteLine($"{expense.Merchant?.RawDescriptor} {expense.BillingAmount} {project}");
        }
        #endregion
    }

    public static async Task BudgetAsync(BrexClient brex, string parentId, string policyId, string userId, CancellationToken ct)
    {
        #region BrexBudgets
        Budget travel = await brex.Budgets.Define("Travel", BrexMoney.Usd(90_000), BudgetRecurrence.Quarterly)
            .Under(parentId).RunAsync(ct);

        SpendLimit meals = await brex.SpendLimits.Define("Meals", BrexMoney.Usd(300), SpendLimitRecurrence.PerMonth)
            .Under(travel.Id).Policy(policyId).Members(userId).PerTransaction(BrexMoney.Usd(75)).ShowAmount().RunAsync(ct);

        await brex.SpendLimits.UpdateAsync(meals.Id, new() { TransactionLimit = Patch.Clear }, cancellationToken: ct);
        #endregion
    }

    public static async Task PayAsync(BrexClient brex, string cashAccountId, Vendor vendor, CancellationToken ct)
    {
        #region BrexTransfer
        Transfer transfer = await brex.Transfers.Send(BrexMoney.Usd(1200))
            .From(cashAccountId).ToVendor(vendor).Memo("Invoice 1042")
            .IdempotencyKey("bill-1042")
            .RunAsync(ct);
        #endregion
    }

    public static async Task ReceiptAsync(BrexClient brex, string expenseId, CancellationToken ct)
    {
        #region BrexReceipt
        await using FileStream scan = File.OpenRead("lunch.pdf");
        await brex.Receipts.UploadAsync(expenseId, new FileUpload(scan, "lunch.pdf"), cancellationToken: ct);
        #endregion
    }

    public static async Task ReferAsync(
        string clientId,
        string secret,
        FileUpload articles,
        FileUpload letter,
        Func<string, string?, CancellationToken, Task> saveAndInviteAsync,
        CancellationToken ct)
    {
        #region BrexReferral
        var partner = new BrexClient(new BrexOptions { Credential = BrexCredential.ClientCredentials(clientId, secret, [BrexScopes.Referrals]) });

        ReferralOutcome outcome = await partner.Referrals
            .Refer(new() { ReferralCode = "your-code", Applicant = new() { FirstName = "Ada", LastName = "Byron", Email = "ada@example.com" } })
            .Then((referral, token) => saveAndInviteAsync(referral.Id, referral.ReferralSignupUrl, token))
            .WaitUntilActive(timeout: TimeSpan.FromDays(2))
            .Upload(ReferralDocumentType.ArticlesOfIncorporation, articles)
            .ProcessEinLetter(letter)
            .RunAsync(ct);
        #endregion
    }

    public static void Sandbox()
    {
        #region BrexSandboxStart
        var sandbox = new BrexSandbox();
        sandbox.AddExpense("Corner Cafe", minorUnits: 1250);
        sandbox.Faults.Next(SandboxFault.DroppedReply());

        var brex = new BrexClient(new BrexOptions { Credential = BrexCredential.UserToken(sandbox.UserToken) }, sandbox.CreateHttpClient());
        #endregion
    }
}
