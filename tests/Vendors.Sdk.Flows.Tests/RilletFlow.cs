using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Flows.Tests;

public abstract class RilletFlow : Flow
{
    protected RilletFlow()
    {
        Sandbox = new RilletSandbox(Clock);
        Rillet = Client(RilletCredential.ApiKey(Sandbox.ApiKey));
        Customer = Sandbox.AddCustomer("Acme");
        Vendor = Sandbox.AddVendor("Hosting");
        Product = Sandbox.AddProduct("Seat", 10);
    }

    protected RilletSandbox Sandbox { get; }

    protected RilletClient Rillet { get; }

    protected string Customer { get; }

    protected string Vendor { get; }

    protected string Product { get; }

    protected static RilletMoney Usd(decimal amount) => RilletMoney.Usd(amount);

    protected static PaymentRequest Payment(decimal amount) =>
        new() { Amount = Usd(amount), Date = Day, AccountCode = RilletSandboxAccounts.Cash };

    protected static ExpenseItemRequest[] Spending(decimal amount) =>
        [new() { AccountCode = RilletSandboxAccounts.Expenses, Amount = Usd(amount) }];

    protected static JournalLineRequest[] Capital(decimal amount) =>
    [
        new() { AccountCode = RilletSandboxAccounts.Cash, Side = EntrySide.Debit, Amount = Usd(amount) },
        new() { AccountCode = RilletSandboxAccounts.Equity, Side = EntrySide.Credit, Amount = Usd(amount) },
    ];

    protected RilletClient Client(RilletCredential credential) =>
        new(new() { Credential = credential, TimeProvider = Clock, Throttles = new MemoryThrottleProvider() }, HttpTo(Sandbox));

    protected async Task<string> NewBillAsync(decimal amount) =>
        (await Rillet.Bills.CreateAsync(new()
        {
            VendorId = Vendor,
            ExpenseNumber = "B-1",
            BillDate = Day,
            DueDate = Day,
            Items = Spending(amount)
        }, cancellationToken: Ct)).Id;

    protected async Task<decimal> BalanceAsync(string code) =>
        (await Rillet.Reports.GetTrialBalanceAsync(new() { FromDate = Day, ToDate = Day }, cancellationToken: Ct))
        .Accounts.Single(account => account.Code == code).EndingBalance.Amount;

    protected FullContractRequest NewContract(params ContractItemRequest[] items) => new()
    {
        CustomerId = Customer,
        Name = "Platform",
        StartDate = Day,
        CloseDate = Day,
        Invoicing = new QuarterlyInvoicing { MonthDay = "--03-04", PaymentTerms = 30 },
        Items = items.Length > 0 ? items : [new() { Id = "seats", ProductId = Product, Quantity = 2, Price = Monthly(50) }],
    };

    protected static RecurringPrice Monthly(decimal amount) => new() { Amount = Usd(amount), IntervalMonths = 1 };
}
