using Vendors.Sdk.Brex;

namespace Vendors.Sdk.Flows.Tests;

public class BrexMoneyTests : BrexFlow
{
    [Fact]
    public async Task RecordsAreExportedThroughOneActiveIntegration()
    {
        var ours = new AccountingIntegrationCreateRequest { Vendor = "ERP", VendorAccountId = "1" };
        string id = (await Brex.AccountingIntegrations.CreateAsync(ours, cancellationToken: Ct)).Id;
        Assert.Equal(id, (await Brex.AccountingIntegrations.CreateAsync(ours, cancellationToken: Ct)).Id);
        var conflict = await Assert.ThrowsAsync<VendorConflictException>(() =>
            Brex.AccountingIntegrations.CreateAsync(ours with { VendorAccountId = "2" }, cancellationToken: Ct));
        Assert.Equal("VENDOR_ACCOUNT_ID_MISMATCH", conflict.ErrorCode);
        await Brex.AccountingIntegrations.DisconnectAsync(id, cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorConflictException>(() => Brex.AccountingIntegrations.DisconnectAsync(id, cancellationToken: Ct));
        Assert.Equal(
            AccountingIntegrationStatus.Active, (await Brex.AccountingIntegrations.ReactivateAsync(id, cancellationToken: Ct)).Status);

        Sandbox.MaxPageSize = 1;
        string lunch = Sandbox.AddAccountingRecord("Lunch", 12.5m);
        string taxi = Sandbox.AddAccountingRecord("Taxi", 30);
        var ready = new AccountingRecordListOptions { ReviewStatus = AccountingReviewStatus.ReadyForExport };
        Assert.Equal([12.5m, 30], (await Brex.AccountingRecords.ListAsync(ready, cancellationToken: Ct).ToListAsync(Ct))
            .Select(record => record.Amount.Amount));
        var done = new ExportResult { AccountingRecordId = lunch, Success = new() };
        var failed = new ExportResult { AccountingRecordId = taxi, Failure = new() { ErrorMessage = "No account" } };
        await Brex.AccountingRecords.ReportExportResultsAsync(new() { Results = [done, failed] }, cancellationToken: Ct);
        Assert.Equal(taxi, (await Brex.AccountingRecords.ListAsync(ready, cancellationToken: Ct).SingleAsync(Ct)).Id);
        Assert.Equal(AccountingReviewStatus.Exported, (await Brex.AccountingRecords.GetAsync(lunch, cancellationToken: Ct)).ReviewStatus);
        var again = await Assert.ThrowsAsync<VendorValidationException>(() =>
            Brex.AccountingRecords.ReportExportResultsAsync(new() { Results = [done] }, cancellationToken: Ct));
        Assert.Equal("ACCOUNTING_RECORD_NOT_READY_FOR_EXPORT", again.ErrorCode);
    }

    [Fact]
    public async Task TransfersInAndOutMoveTheBalance()
    {
        string cash = (await Brex.Accounts.ListCashAsync(cancellationToken: Ct).SingleAsync(Ct)).Id;
        decimal before = (await Brex.Accounts.GetPrimaryCashAsync(cancellationToken: Ct)).CurrentBalance.ToDecimal();
        Sandbox.AddRecord("/v1/linked_accounts", """{"last_four":"1234"}""");
        await Brex.Transfers.CreateIncomingAsync(new()
        {
            Counterparty = new BankTransferSource { Id = (await Brex.LinkedAccounts.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id },
            ReceivingAccount = new CashReceivingAccount { Id = cash },
            Amount = Usd(100),
            Description = "Top up",
        }, cancellationToken: Ct);

        var cheque = new NewChequeDetails { RecipientName = "Acme", MailingAddress = new() { Line1 = "1 Road" } };
        string id = (await Brex.Vendors.CreateAsync(new() { CompanyName = "Acme" }, cancellationToken: Ct)).Id;
        await Brex.Vendors.UpdateAsync(id, new() { PaymentAccounts = [new() { Details = cheque }] }, cancellationToken: Ct);
        Transfer paid = await Brex.Transfers.CreateAsync(new()
        {
            Counterparty = new VendorDestination
            {
                PaymentInstrumentId = (await Brex.Vendors.GetAsync(id, cancellationToken: Ct))
                .PaymentAccounts[0].Details.PaymentInstrumentId
            },
            OriginatingAccount = new CashAccountSource { Id = cash },
            Amount = Usd(30),
            Description = "Parts",
            ExternalMemo = "Parts",
        }, cancellationToken: Ct);
        Assert.Equal(TransferPaymentType.Cheque, (await Brex.Transfers.GetAsync(paid.Id, cancellationToken: Ct)).PaymentType);
        Assert.Equal([Usd(-100), Usd(30)], (await Brex.Transfers.ListAsync(cancellationToken: Ct).ToListAsync(Ct))
            .Select(transfer => transfer.Amount));
        Assert.Equal(before + 70, (await Brex.Accounts.GetCashAsync(cash, cancellationToken: Ct)).CurrentBalance.ToDecimal());
        await Brex.Vendors.DeleteAsync(id, cancellationToken: Ct);
        Assert.Empty(await Brex.Vendors.ListAsync(cancellationToken: Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task AnExpenseGetsAMemoAndAReceipt()
    {
        Sandbox.AddSampleData();
        string bill = Sandbox.AddExpense("Landlord", 100, members: new() { ["expense_type"] = "BILLPAY" });
        string id = (await Brex.Expenses.ListAsync(cancellationToken: Ct).ToListAsync(Ct))[1].Id;
        await Brex.Expenses.UpdateAsync(id, new() { Memo = "Airport" }, cancellationToken: Ct);
        await Brex.Receipts.UploadAsync(id, Pdf(), cancellationToken: Ct);
        await Brex.Receipts.MatchAsync(Pdf(), cancellationToken: Ct);
        Assert.Equal("Airport", (await Brex.Expenses.GetAsync(id, cancellationToken: Ct)).Memo);
        Assert.Equal([id, null], Sandbox.Uploads.Skip(1).Select(upload => upload.OwnerId));
#pragma warning disable CS0618 // Brex has deprecated these two, but still serves them.
        Assert.Equal(4, (await Brex.Expenses.ListCardAsync(cancellationToken: Ct).ToListAsync(Ct)).Count);
        Assert.Equal("Airport", (await Brex.Expenses.GetCardAsync(id, cancellationToken: Ct)).Memo);
        await Assert.ThrowsAsync<VendorNotFoundException>(() => Brex.Expenses.GetCardAsync(bill, cancellationToken: Ct));
#pragma warning restore CS0618

        decimal spent = (await Brex.Transactions.ListCardAsync(cancellationToken: Ct).ToListAsync(Ct))
            .Sum(transaction => transaction.Amount.ToDecimal());
        Assert.Equal(spent, (await Brex.Accounts.ListCardAsync(cancellationToken: Ct).SingleAsync(Ct)).CurrentBalance.ToDecimal());
        Assert.Equal(spent, (await Brex.Statements.ListCardAsync(cancellationToken: Ct).SingleAsync(Ct)).EndBalance.ToDecimal());
        Statement statement = await Brex.Statements.ListCashAsync(Sandbox.CashAccountId, cancellationToken: Ct).SingleAsync(Ct);
        decimal moved = (await Brex.Transactions.ListCashAsync(Sandbox.CashAccountId, cancellationToken: Ct).ToListAsync(Ct))
            .Sum(transaction => transaction.Amount.ToDecimal());
        Assert.Equal(moved, statement.EndBalance.ToDecimal() - statement.StartBalance.ToDecimal());
    }

    [Fact]
    public async Task ABudgetAndItsLimitsAreMadeChangedAndArchived()
    {
        string budget = (await Brex.Budgets.CreateAsync(
            new()
            {
                Name = "Ops",
                Description = "",
                ParentBudgetId = Sandbox.RootBudgetId,
                PeriodRecurrenceType = "MONTHLY",
                Amount = Usd(9)
            }, cancellationToken: Ct)).Id;
        string limit = (await Brex.SpendLimits.CreateAsync(new()
        {
            Name = "Meals",
            ParentBudgetId = budget,
            PeriodRecurrenceType = "PER_MONTH",
            AuthorizationSettings = new() { BaseLimit = Usd(5), AuthorizationType = "HARD", RolloverRefreshRate = "OFF" },
            ExpenseVisibility = "SHARED",
            AuthorizationVisibility = "PUBLIC",
            LimitIncreaseSetting = "DISABLED",
            SpendType = SpendType.BudgetProvisionedCardsOnly,
            AutoTransferCardsSetting = "DISABLED",
            AutoCreateLimitCardsSetting = "DISABLED",
            ExpensePolicyId = "policy",
        }, cancellationToken: Ct)).Id;
        string legacy = (await Brex.LegacySpendLimits.CreateAsync(new()
        {
            Name = "Taxis",
            Description = "",
            ParentBudgetId = budget,
            PeriodType = "MONTHLY",
            Limit = Usd(4),
            LimitType = "HARD",
            SpendType = SpendType.BudgetProvisionedCardsOnly,
            LimitVisibility = "SHARED",
        }, cancellationToken: Ct)).Id;
        await Brex.Budgets.UpdateAsync(budget, new() { Name = "A" }, cancellationToken: Ct);
        await Brex.SpendLimits.UpdateAsync(limit, new() { Name = "B" }, cancellationToken: Ct);
        await Brex.LegacySpendLimits.UpdateAsync(legacy, new() { Name = "C" }, cancellationToken: Ct);
        Assert.Equal("A", (await Brex.Budgets.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Name);
        Assert.Equal("B", (await Brex.SpendLimits.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Name);
        Assert.Equal("C", (await Brex.LegacySpendLimits.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Name);

        await Brex.Budgets.ArchiveAsync(budget, cancellationToken: Ct);
        await Brex.SpendLimits.ArchiveAsync(limit, cancellationToken: Ct);
        await Brex.LegacySpendLimits.ArchiveAsync(legacy, cancellationToken: Ct);
        Assert.Equal(BudgetStatus.Archived, (await Brex.Budgets.GetAsync(budget, cancellationToken: Ct)).Status);
        Assert.Equal(SpendLimitStatus.Archived, (await Brex.SpendLimits.GetAsync(limit, cancellationToken: Ct)).Status);
        Assert.Equal(LegacySpendLimitStatus.Terminated, (await Brex.LegacySpendLimits.GetAsync(legacy, cancellationToken: Ct)).Status);
        Sandbox.AddRecord("/v1/budget_programs", """{"name":"Stipend"}""");
        Assert.Equal("Stipend", (await Brex.BudgetPrograms.GetAsync(
            (await Brex.BudgetPrograms.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id, cancellationToken: Ct)).Name);
    }
}
