using Vendors.Sdk.Rillet;
using static Vendors.Sdk.Testing.RilletSandboxAccounts;

namespace Vendors.Sdk.Flows.Tests;

public class RilletLedgerTests : RilletFlow
{
    [Fact]
    public async Task AReportIsNotGivenForASubsidiaryOrBookThatIsNotThere()
    {
        string unknown = Guid.Empty.ToString();
        Task Report(string subsidiary, string book) => Rillet.Reports.GetTrialBalanceAsync(
            new() { FromDate = Day, ToDate = Day, SubsidiaryId = subsidiary, BookId = book }, cancellationToken: Ct);

        await Report(Sandbox.SubsidiaryId, (await Rillet.Books.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id);
        await Assert.ThrowsAsync<VendorValidationException>(() => Report(unknown, null));
        await Assert.ThrowsAsync<VendorValidationException>(() => Report(null, unknown));
    }

    [Fact]
    public async Task ACreditMemoIsAppliedReappliedAndTakenBack()
    {
        string invoice = Sandbox.AddInvoice(Customer, Product, 100);
        string foreign = Sandbox.AddInvoice(Sandbox.AddCustomer("Other"), Product, 100);
        CreditMemoItemRequest[] Lines(decimal amount) =>
            [new() { Description = "Outage", Price = new() { ProductId = Product, Quantity = 1, AmountPerUnit = Usd(amount) } }];
        static CreditMemoApplicationRequest[] To(string id, decimal amount) =>
            [new() { InvoiceId = id, Amount = Usd(amount), ApplicationDate = Day }];

        string id = (await Rillet.CreditMemos.CreateAsync(
            new() { CustomerId = Customer, CreditMemoDate = Day, Items = Lines(30) }, cancellationToken: Ct)).Id;
        await Rillet.CreditMemos.UpdateAsync(id, new() { CreditMemoDate = Day, Items = Lines(40) }, cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.CreditMemos.ReplaceApplicationsAsync(id, To(invoice, 41), cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.CreditMemos.ReplaceApplicationsAsync(id, To(foreign, 10), cancellationToken: Ct));
        await Rillet.CreditMemos.ReplaceApplicationsAsync(id, To(invoice, 40), cancellationToken: Ct);
        CreditMemo memo = await Rillet.CreditMemos.ReplaceApplicationsAsync(id, To(invoice, 25), cancellationToken: Ct);
        Assert.Empty(UnknownMembers.In(memo));
        Assert.Equal(("PARTIALLY_APPLIED", Usd(15)), (memo.Status?.Value, memo.RemainingAmount));
        Invoice credited = await Rillet.Invoices.GetAsync(invoice, cancellationToken: Ct);
        Assert.Equal(("PARTIALLY_CREDITED", Usd(75), 160), (credited.Status?.Value, credited.AmountDue, await BalanceAsync(Receivables)));
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.InvoicePayments.CreateAsync(invoice, Payment(76), cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorValidationException>(() => Rillet.CreditMemos.DeleteAsync(id, cancellationToken: Ct));

        await Rillet.CreditMemos.DeleteApplicationsAsync(id, cancellationToken: Ct);
        Assert.Equal(Usd(100), (await Rillet.Invoices.GetAsync(invoice, cancellationToken: Ct)).AmountDue);
        await Rillet.CreditMemos.UpdateTaxesAsync(id, Taxes(memo.Items[0].Id, 4), cancellationToken: Ct);
        Assert.Equal(Usd(44), (await Rillet.CreditMemos.GetAsync(id, cancellationToken: Ct)).RemainingAmount);
        await Rillet.CreditMemos.DeleteAsync(id, cancellationToken: Ct);
        Assert.Empty(await Rillet.CreditMemos.ListAsync(cancellationToken: Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task AVendorCreditAndAPaymentSettleABill()
    {
        string bill = await NewBillAsync(50);
        await Rillet.Bills.UpdateAsync(bill, new()
        {
            VendorId = Vendor,
            ExpenseNumber = "B-1",
            BillDate = Day,
            DueDate = Day,
            Items = Spending(100)
        }, cancellationToken: Ct);
        var request = new VendorCreditCreateRequest
        {
            VendorId = Vendor,
            SubsidiaryId = Sandbox.SubsidiaryId,
            CreditNumber = "C-1",
            Date = Day,
            GlImpactDate = Day,
            LineItems = Spending(10),
        };
        await Rillet.VendorCredits.DeleteAsync(
            (await Rillet.VendorCredits.CreateAsync(request, cancellationToken: Ct)).Id, cancellationToken: Ct);
        string id = (await Rillet.VendorCredits.CreateAsync(request, cancellationToken: Ct)).Id;
        await Rillet.VendorCredits.UpdateAsync(id, new()
        {
            VendorId = Vendor,
            CreditNumber = "C-1",
            Date = Day,
            GlImpactDate = Day,
            LineItems = Spending(30)
        }, cancellationToken: Ct);
        await Rillet.VendorCredits.ApplyAsync(id, [new() { BillId = bill, Amount = Usd(20) }], cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.VendorCredits.ApplyAsync(id, [new() { BillId = bill, Amount = Usd(20) }], cancellationToken: Ct));
        Assert.Equal(Usd(10), (await Rillet.VendorCredits.GetAsync(id, cancellationToken: Ct)).RemainingAmount);
        await Rillet.VendorCredits.ApplyAsync(id, [new() { BillId = bill, Amount = Usd(10) }], cancellationToken: Ct);
        Assert.Equal("APPLIED", (await Rillet.VendorCredits.ListAsync(new() { VendorId = Vendor }, cancellationToken: Ct).SingleAsync(Ct))
            .Status?.Value);

        await Rillet.Bills.CreatePaymentAsync(bill, Payment(70), cancellationToken: Ct);
        Assert.Equal(("PAID", 0), ((await Rillet.Bills.GetAsync(bill, cancellationToken: Ct)).Status?.Value, await BalanceAsync(Payables)));
        await Rillet.Bills.DeletePaymentAsync(
            bill, (await Rillet.Bills.ListPaymentsAsync(bill, cancellationToken: Ct).SingleAsync(Ct)).Id, cancellationToken: Ct);
        Assert.Equal("PARTIALLY_CREDITED", (await Rillet.Bills.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Status?.Value);
    }

    [Fact]
    public async Task BankTransactionsAreMatchedToTheBooks()
    {
        string savings = (await Rillet.Accounts.CreateAsync(
            new() { Name = "Savings", Code = "1010", Type = "ASSET", Subtype = "Bank", Intercompany = false }, cancellationToken: Ct)).Code;
        async Task<string> Open(string code) => (await Rillet.BankAccounts.CreateAsync(
            new() { Name = code, Currency = "USD", BankName = "Bank", SubsidiaryId = Sandbox.SubsidiaryId, AccountCode = code },
                cancellationToken: Ct)).Id;
        async Task<string> Move(string account, decimal amount) => (await Rillet.BankTransactions.CreateAsync(
            new() { BankAccountId = account, Date = Day, Name = "Line", Merchant = "Bank", NetAmount = Usd(amount) },
                cancellationToken: Ct)).Id;

        string main = await Open(Cash);
        string spare = await Open(savings);
        await Rillet.BankAccounts.DeleteAsync(await Open(savings), cancellationToken: Ct);
        await Rillet.BankTransactions.DeleteAsync(await Move(main, 1), cancellationToken: Ct);
        string invoice = Sandbox.AddInvoice(Customer, Product, 100);
        string received = await Move(main, 120);
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.BankTransactions.MatchAsync(new() { TransactionIds = [received], InvoiceIds = [invoice] }, cancellationToken: Ct));
        await Rillet.BankTransactions.UpdateAsync(
            received, new() { Date = Day, Name = "Acme", Merchant = "Bank", NetAmount = Usd(100) }, cancellationToken: Ct);
        await Rillet.BankTransactions.MatchAsync(new() { TransactionIds = [received], InvoiceIds = [invoice] }, cancellationToken: Ct);
        BankMatch match = Assert.Single((await Rillet.BankTransactions.GetAsync(received, cancellationToken: Ct)).ReconciledTransactions);
        Assert.Equal("PAID", (await Rillet.Invoices.GetAsync(match.Id, cancellationToken: Ct)).Status?.Value);
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.InvoicePayments.DeleteAsync(invoice, match.PaymentId, cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorValidationException>(() => Rillet.BankTransactions.DeleteAsync(received, cancellationToken: Ct));

        string fees = (await Rillet.Accounts.ListAsync(cancellationToken: Ct).ToListAsync(Ct)).Single(account => account.Code == Expenses)
            .Id;
        await Rillet.BankTransactions.MatchWithQuickEntryAsync(
            new() { TransactionIds = [await Move(main, -5)], Type = "FEE", AccountId = fees, Name = "Fee" }, cancellationToken: Ct);
        await Rillet.BankTransactions.MatchAsTransferAsync(
            new() { TransactionId = await Move(main, -40), DestinationTransactionId = await Move(spare, 40) }, cancellationToken: Ct);
        Assert.Equal((55, 40), (await BalanceAsync(Cash), await BalanceAsync(savings)));
        Assert.Equal(Usd(55), (await Rillet.BankAccounts.GetBalanceAsync(main, Day, cancellationToken: Ct)).Balance);
        Assert.Equal(3, (await Rillet.BankTransactions.ListAsync(new() { BankAccountId = main, FromDate = Day }, cancellationToken: Ct)
            .ToListAsync(Ct)).Count);
        Assert.Equal(await Rillet.BankAccounts.GetAsync(spare, cancellationToken: Ct),
            (await Rillet.BankAccounts.ListAsync(cancellationToken: Ct).ToListAsync(Ct))[1]);
    }

    [Fact]
    public async Task AClosedPeriodRefusesEveryPostingUntilItIsReopened()
    {
        var entry = new JournalEntryCreateRequest { Name = "Capital", Currency = "USD", Date = Day, Items = Capital(10) };
        string id = (await Rillet.JournalEntries.CreateAsync(entry, cancellationToken: Ct)).Id;
        string invoice = Sandbox.AddInvoice(Customer, Product, 100);
        Assert.Null(await Rillet.Books.GetLastClosedPeriodAsync(cancellationToken: Ct));

        Sandbox.ClosePeriod(Day);
        Assert.Equal(new DateOnly(2026, 3, 31), (await Rillet.Books.GetLastClosedPeriodAsync(cancellationToken: Ct)).End);
        Assert.Contains("closed period", (await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.JournalEntries.CreateAsync(entry, cancellationToken: Ct))).Message);
        await Assert.ThrowsAsync<VendorValidationException>(() => Rillet.JournalEntries.DeleteAsync(id, cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorValidationException>(() => Rillet.JournalEntries.UpdateAsync(
            id, new() { Name = "Moved", Currency = "USD", Date = Day.AddMonths(1), Items = Capital(10) }, cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.JournalEntries.CreateAsync(entry with { Date = Day.AddMonths(1), ReversalDate = Day }, cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorValidationException>(() => NewBillAsync(5));
        await Assert.ThrowsAsync<VendorValidationException>(() => Rillet.Contracts.CreateAsync(NewContract(), cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.InvoicePayments.CreateAsync(invoice, Payment(5), cancellationToken: Ct));
        await Rillet.InvoicePayments.CreateAsync(invoice, Payment(5) with { Date = Day.AddMonths(1) }, cancellationToken: Ct);
        Assert.Equal(["CLOSED", "OPEN"], (await Rillet.Books.ListPeriodsAsync(cancellationToken: Ct).ToListAsync(Ct))
            .Select(period => period.Status?.Value));
        Assert.Equal(10, await BalanceAsync(Cash));

        Sandbox.ReopenPeriod(Day);
        Assert.Equal("OPEN", (await Rillet.Books.GetPeriodAsync(Day, cancellationToken: Ct)).Status?.Value);
        await Rillet.JournalEntries.UpdateAsync(
            id, new() { Name = "More", Currency = "USD", Date = Day, Items = Capital(20) }, cancellationToken: Ct);
        await Rillet.JournalEntries.UploadDocumentAsync(id, Pdf(), cancellationToken: Ct);
        Assert.Equal("signed.pdf", (await Rillet.JournalEntries.ListDocumentsAsync(id, cancellationToken: Ct).SingleAsync(Ct)).FileName);
        Assert.Equal((await Rillet.Books.ListAsync(cancellationToken: Ct).SingleAsync(Ct))
            .Id, (await Rillet.JournalEntries.GetAsync(id, cancellationToken: Ct)).BookId);
        Assert.Equal(Usd(20), (await Rillet.Reports.ListJournalEntriesAsync(cancellationToken: Ct).SingleAsync(Ct)).Items[0].LocalAmount);
        await Rillet.JournalEntries.DeleteAsync(id, cancellationToken: Ct);
        Assert.Empty(await Rillet.JournalEntries.ListAsync(cancellationToken: Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task ACloseTaskIsCompletedAndSignedOffByAUser()
    {
        string id = Sandbox.AddRecord("/close-checklists/2026-03/tasks", """{"name":"Reconcile"}""");
        await Rillet.CloseTasks.UpdateAsync(Day, id, new() { ReviewerIds = ["ann"] }, cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorAuthorizationException>(() => Rillet.CloseTasks.CompleteAsync(Day, id, cancellationToken: Ct));

        RilletClient user = Client(
            RilletCredential.AuthorizationCode(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, new MemoryTokenStore(), "u"));
        PendingSignIn pending = await user.OAuth.BeginSignInAsync(
            new() { RedirectUri = new("https://example.com/back"), Scopes = [RilletScopes.Read, RilletScopes.Write] }, Ct);
        await user.OAuth.CompleteSignInAsync(pending, Sandbox.OAuth.Approve(pending.Url), Ct);
        await Assert.ThrowsAsync<VendorValidationException>(() => user.CloseTasks.SignOffAsync(Day, id, cancellationToken: Ct));
        Assert.Equal("IN_REVIEW", (await user.CloseTasks.CompleteAsync(Day, id, cancellationToken: Ct)).Status?.Value);
        await user.CloseTasks.SignOffAsync(Day, id, cancellationToken: Ct);
        Assert.Equal("ann", (await Rillet.CloseTasks.ListAsync(Day, new() { Status = "COMPLETE" }, cancellationToken: Ct).SingleAsync(Ct))
            .ReviewedBy);
        Assert.Empty(await Rillet.CloseTasks.ListAsync(Day.AddMonths(1), cancellationToken: Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task ATaxRateIsListedAndTaxesAnInvoice()
    {
        Sandbox.AddRecord("/tax-rates", """{"code":"PT23","country":"PT","percentage":"23.0000"}""");
        Sandbox.AddRecord("/tax-rates", """{"code":"DE19","country":"DE","percentage":"19.0000"}""");
        TaxRate rate = await Rillet.TaxRates.ListAsync(new() { Country = "PT" }, cancellationToken: Ct).SingleAsync(Ct);
        InvoiceItemRequest[] Lines(string code) =>
        [
            new()
            {
                Description = "Seats",
                Price = new() { ProductId = Product, Quantity = 1, AmountPerUnit = Usd(100) },
                TaxRate = new() { TaxCode = code, Percentage = 0, Country = "PT", Type = "VAT", Description = "VAT" },
            },
        ];

        await Assert.ThrowsAsync<VendorValidationException>(() => Rillet.Invoices.CreateAsync(
            new FullInvoiceRequest { CustomerId = Customer, InvoiceDate = Day, Items = Lines("none") }, cancellationToken: Ct));
        string id = (await Rillet.Invoices.CreateAsync(
            new FullInvoiceRequest { CustomerId = Customer, InvoiceDate = Day, Items = Lines(rate.Code) }, cancellationToken: Ct)).Value.Id;
        Assert.Equal(-23, await BalanceAsync(SalesTax));
        Invoice invoice = (await Rillet.Invoices.UpdateAsync(id, new FullInvoiceUpdateRequest
        {
            InvoiceDate = Day,
            BankAccountId = "bank",
            Items = Lines("DE19")
        }, cancellationToken: Ct)).Value;
        Assert.Equal(Usd(119), invoice.Total);
        Assert.Equal(
            Usd(110), (await Rillet.Invoices.UpdateTaxesAsync(id, Taxes(invoice.Items[0].Id, 10), cancellationToken: Ct)).Value.AmountDue);
        var income = await Rillet.Reports.GetIncomeStatementAsync(new() { FromDate = Day, ToDate = Day }, cancellationToken: Ct);
        var sheet = await Rillet.Reports.GetBalanceSheetAsync(new() { AsOfDate = Day }, cancellationToken: Ct);
        Assert.Equal((Usd(100), Usd(110)), (income.Summaries[0].Amounts[0].Amount, sheet.Sections[0].Totals[0].Amount));
    }

    [Fact]
    public async Task AReimbursementAndAChargeAreBookedAndRemoved()
    {
        string id = (await Rillet.Reimbursements.CreateAsync(
            new() { VendorId = Vendor, ReimbursementDate = Day, PayableAccountCode = Payables, Items = Spending(30) },
                cancellationToken: Ct)).Id;
        string charge = (await Rillet.Charges.CreateAsync(
            new() { VendorId = Vendor, ChargeDate = Day, CreditCardAccountCode = CreditCard, Items = Spending(5) }, cancellationToken: Ct))
                .Id;
        string bill = await NewBillAsync(1);
        await Rillet.Reimbursements.UploadDocumentAsync(id, Pdf(), cancellationToken: Ct);
        await Rillet.Charges.UploadDocumentAsync(charge, Pdf(), cancellationToken: Ct);
        await Rillet.Bills.UploadDocumentAsync(bill, Pdf(), cancellationToken: Ct);
        Assert.All([id, charge, bill], each => Assert.Equal(["signed.pdf"], Sandbox.AttachmentsOf(each)));
        await Rillet.Reimbursements.CreatePaymentAsync(id, Payment(30), cancellationToken: Ct);
        Assert.Equal(
            ("PAID", 36), ((await Rillet.Reimbursements.GetAsync(id, cancellationToken: Ct)).Status?.Value, await BalanceAsync(Expenses)));
        Assert.Equal("UNPAID", (await Rillet.Charges.GetAsync(charge, cancellationToken: Ct)).Status?.Value);

        await Rillet.Reimbursements.DeletePaymentAsync(
            id, (await Rillet.Reimbursements.ListPaymentsAsync(id, cancellationToken: Ct).SingleAsync(Ct)).Id, cancellationToken: Ct);
        await Rillet.Reimbursements.DeleteAsync(
            (await Rillet.Reimbursements.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id, cancellationToken: Ct);
        await Rillet.Charges.DeleteAsync((await Rillet.Charges.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id, cancellationToken: Ct);
        await Rillet.Bills.DeleteAsync(bill, cancellationToken: Ct);
        Assert.Equal(0, await BalanceAsync(Expenses));
    }

    private TaxUpdateRequest Taxes(string lineId, decimal tax) => new()
    {
        TaxesCalculatedAt = Clock.GetUtcNow(),
        Items = [new() { Id = lineId,
            TaxRates = [new() { Percentage = 10, TaxAmount = Usd(tax), Country = "US", Type = "SALES_TAX", Description = "State" }] }],
    };
}
