// A partner app's day with Brex. It moves money, so it runs on the sandbox only.
using Vendors.Sdk;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Testing;

using var sandbox = new BrexSandbox();
using HttpClient http = sandbox.CreateHttpClient();
sandbox.AddExpense("Corner Cafe", 1250);
sandbox.AddExpense("City Taxi", 3075);

// A customer connects their account. A real app sends the browser to pending.Url and gets the callback from it.
var credential = BrexCredential.AuthorizationCode(sandbox.OAuth.ClientId, sandbox.OAuth.ClientSecret, new MemoryTokenStore(), "customer-1");
var brex = new BrexClient(new BrexOptions { Credential = credential }, http);
PendingSignIn pending = await brex.OAuth.BeginSignInAsync(new()
{
    RedirectUri = new Uri("https://app.example.com/callback"),
    Scopes = [BrexScopes.OfflineAccess, BrexScopes.ExpensesCard, BrexScopes.Budgets, BrexScopes.Vendors, BrexScopes.Transfers],
});
Console.WriteLine(await brex.OAuth.CompleteSignInAsync(pending, sandbox.OAuth.Approve(pending.Url)));

List<Expense> expenses = await brex.Expenses.Search().WithStatus(ExpenseStatus.Approved).Expand(ExpenseExpansion.Merchant).StreamAsync()
    .ToListAsync();
Console.WriteLine($"{expenses.Count} expenses come to {BrexMoney.Sum(expenses.Select(expense => expense.BillingAmount))}.");
await brex.Receipts.UploadAsync(expenses[0].Id, Scan("receipt.pdf"));
Console.WriteLine($"Attached a receipt for {expenses[0].Merchant?.RawDescriptor}.");

Budget budget = await brex.Budgets.Define("Travel", BrexMoney.Usd(9000), BudgetRecurrence.Quarterly).Under(sandbox.RootBudgetId).RunAsync();
SpendLimit meals = await brex.SpendLimits.Define("Meals", BrexMoney.Usd(300), SpendLimitRecurrence.PerMonth).Under(budget.Id)
    .Policy("policy_1").RunAsync();
Console.WriteLine($"{meals.Name} allows {meals.AuthorizationSettings?.BaseLimit} a month under {budget.Name}.");

var account = new NewAchDetails
{
    RoutingNumber = "000000000",
    AccountNumber = "123456789",
    AccountType = BankAccountType.Checking,
    AccountClass = BankAccountClass.Business,
};
Vendor vendor = await brex.Vendors.CreateAsync(new() { CompanyName = "Acme", PaymentAccounts = [new() { Details = account }] });

// The token dies early and a reply is lost. The vendor is still paid once.
sandbox.OAuth.ExpireAccessTokens();
sandbox.Faults.Nth(2, SandboxFault.DroppedReply(), request => request.Path == "/v1/transfers");
Transfer transfer = await brex.Transfers.Send(BrexMoney.Usd(1200)).From(sandbox.CashAccountId).ToVendor(vendor).Memo("Invoice 1042").RunAsync();
int requests = sandbox.Requests.Count(request => request.Path == "/v1/transfers");
Console.WriteLine($"Sent {transfer.Amount}: {requests} requests made {sandbox.Transfers.Count} transfer.");

BrexWebhookReceiver receiver = await brex.Webhooks.CreateReceiverAsync();
SandboxWebhook webhook = sandbox.SettleTransfer(transfer.Id);
if (receiver.Receive(new WebhookRequest(webhook.Headers, webhook.Body)).Event is TransferProcessedEvent { IsReturn: false } processed)
{
    Console.WriteLine($"A signed webhook says that {processed.TransferId} went through.");
}

// Referrals are made by the partner as itself.
var partner = new BrexClient(
    new BrexOptions { Credential = BrexCredential.ClientCredentials(sandbox.OAuth.ClientId, sandbox.OAuth.ClientSecret, [BrexScopes.Referrals]) },
    http);
ReferralOutcome outcome = await partner.Referrals
    .Refer(new() { ReferralCode = "sample", Applicant = new() { FirstName = "Ada", LastName = "Byron", Email = "ada@example.com" } })
    .Then((referral, _) => Task.FromResult(sandbox.ActivateReferral(referral.Id)))
    .ProcessEinLetter(Scan("ein.pdf"))
    .RunAsync();
Console.WriteLine($"Referral {outcome.Referral.Id} is {outcome.Referral.Status}, with EIN letter {outcome.DocumentIds[0]}.");

static FileUpload Scan(string name) => new(new MemoryStream("%PDF-1.7"u8.ToArray()), name, "application/pdf");
