namespace Vendors.Sdk.Brex.Tests;

public class WriteTests : BrexTest
{
    [Fact]
    public async Task AWriteThatTheSandboxRefusesToConnectIsRetried()
    {
        var applicant = new ReferralApplicant { FirstName = "A", LastName = "B", Email = "a@b.example" };
        var request = new ReferralCreateRequest { ReferralCode = "code", Applicant = applicant };
        Sandbox.Faults.Next(SandboxFault.ConnectionRefused(), when: sent => sent.Path == "/v1/referrals");

        await Partner.Referrals.CreateAsync(request, null, Ct);

        IEnumerable<SandboxRequest> writes = Sandbox.Requests.Where(sent => sent.Path == "/v1/referrals");
        Assert.Equal([(false, true), (true, false)], writes.Select(sent => (sent.WasProcessed, sent.Body.IsEmpty)));
    }

    [Fact]
    public async Task AThousandTransfersWithAFifthOfTheirRepliesDroppedMakeExactlyAThousand()
    {
        Vendor vendor = await VendorAsync();
        Sandbox.Faults.Randomly(0.2, seed: 4, [SandboxFault.DroppedReply()]);
        HashSet<string> ids = [];
        for (int cents = 1; cents <= 1000; cents++)
        {
            ids.Add((await Pay(vendor, cents).RunAsync(Ct)).Id);
        }

        TestContext.Current.TestOutputHelper.WriteLine($"{Sandbox.Faults.InjectedCount} replies were dropped.");
        Assert.InRange(Sandbox.Faults.InjectedCount, 200, 300);
        Assert.Equal(Enumerable.Range(1, 1000), Sandbox.Transfers.Select(transfer => (int)transfer["amount"]["amount"]));
        Assert.Equal((1000, 0), (ids.Count, Sandbox.RateLimitedCount));
    }

    [Fact]
    public async Task AnUnknownOutcomeCarriesTheKeyThatMakesAnotherTrySafe()
    {
        TransferBuilder payment = Pay(await VendorAsync(), 500);
        Sandbox.Faults.Always(SandboxFault.DroppedReply());
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(() => payment.RunAsync(Ct));
        Sandbox.Faults.Clear();
        Transfer transfer = await payment.IdempotencyKey(error.IdempotencyKey).WithOptions(new() { Timeout = TimeSpan.FromMinutes(5) }).RunAsync(Ct);
        Assert.Equal(transfer.Id, (string)Assert.Single(Sandbox.Transfers)["id"]);
    }

    [Fact]
    public async Task TheTransferBuilderSendsWhatItWasTold()
    {
        Transfer transfer = await Brex.Transfers.Send(BrexMoney.Usd(12.34m)).From(Sandbox.CashAccountId).ToAccount("dpacc_2").Memo("Rent")
            .Description("March").RequireApproval().ProtectPrincipal().RunAsync(Ct);
        Assert.Equal(
            (1234, "Rent", "March", true),
            (transfer.Amount.MinorUnits, transfer.ExternalMemo, transfer.Description, transfer.IsPproEnabled.Value));
        Assert.Equal(TransferStatus.PendingApproval, transfer.Status);
        Assert.Equal("dpacc_2", Assert.IsType<BookTransferCounterparty>(transfer.Counterparty).DepositAccountId);
    }

    [Fact]
    public async Task AnIncompleteBuilderSendsNothing()
    {
        BrexMoney five = BrexMoney.Usd(5);
        Assert.Throws<ArgumentOutOfRangeException>(() => Brex.Transfers.Send(-five));
        Assert.Throws<ArgumentException>(() => Brex.Transfers.Send(five).ToVendor(new Vendor()));
        await Assert.ThrowsAsync<InvalidOperationException>(() => Brex.Transfers.Send(five).From("a").Memo("m").RunAsync(Ct));
        await Assert.ThrowsAsync<InvalidOperationException>(() => Brex.Budgets.Define("b", five, BudgetRecurrence.Monthly).RunAsync(Ct));
        await Assert.ThrowsAsync<InvalidOperationException>(() => Brex.SpendLimits.Define("s", five, SpendLimitRecurrence.PerMonth).RunAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => Brex.Users.SetLimitAsync("u", new() { MonthlyLimit = null }, null, Ct));
        Assert.Equal(0, Sandbox.RequestCount);
    }

    [Fact]
    public async Task ATransferThatFailedUnder200Throws()
    {
        BrexClient brex = Scripted(_ => Reply("""{"id":"t1","status":"FAILED","cancellation_reason":"INSUFFICIENT_FUNDS"}"""));
        TransferBuilder payment = brex.Transfers.Send(BrexMoney.Usd(5)).From("a").ToVendor("p").Memo("m");
        var error = await Assert.ThrowsAsync<PartialFailureException>(() => payment.RunAsync(Ct));
        Assert.Equal(("t1", "INSUFFICIENT_FUNDS"), (error.GetResult<Transfer>().Id, error.Failures[0].Messages[0]));
        Assert.Equal(TransferStatus.Failed, (await payment.AllowPartial().RunAsync(Ct)).Status);
    }

    [Fact]
    public async Task TheDailyCapIsNamedInTheError()
    {
        Sandbox.DailyTransferLimit = 0;
        TransferBuilder payment = Pay(await VendorAsync(), 1);
        Assert.Contains("daily cap", (await Assert.ThrowsAsync<VendorRateLimitException>(() => payment.RunAsync(Ct))).Message);
    }

    [Fact]
    public async Task ABudgetAndItsLimitAreBuiltChangedAndArchived()
    {
        Budget budget = await Brex.Budgets.Define("Travel", BrexMoney.Usd(9000), BudgetRecurrence.Quarterly).Under(Sandbox.RootBudgetId)
            .Owners("ann").RunAsync(Ct);
        SpendLimitBuilder basis = Brex.SpendLimits.Define("Meals", BrexMoney.Usd(300), SpendLimitRecurrence.PerMonth).Under(budget.Id)
            .Policy("pol_1");
        SpendLimit loose = await basis.Members("bob").Soft().Buffer(10).PerTransaction(BrexMoney.Usd(50))
            .Active(new(2026, 1, 1), new(2026, 12, 31)).RunAsync(Ct);
        SpendLimit strict = await basis.RunAsync(Ct);
        Assert.Equal(
            (LimitEnforcement.Soft, 10),
            (loose.AuthorizationSettings.AuthorizationType.Value, loose.AuthorizationSettings.LimitBufferPercentage.Value));
        Assert.Equal(LimitEnforcement.Hard, strict.AuthorizationSettings.AuthorizationType);
        Assert.Equal(loose.Id, (await Brex.SpendLimits.ListAsync(new() { MemberUserIds = ["bob"] }, null, Ct).SingleAsync(Ct)).Id);

        SpendLimit changed = await Brex.SpendLimits.UpdateAsync(
            loose.Id, new() { EndDate = Patch.Clear, TransactionLimit = Patch.Clear, StartDate = null }, null, Ct);
        Assert.Equal("""{"set_end_date_null":true,"set_transaction_limit_null":true}""", Sandbox.Requests[^1].BodyText);
        Assert.Equal((loose.StartDate, null, null), (changed.StartDate, changed.EndDate, changed.TransactionLimit));

        await Assert.ThrowsAsync<VendorValidationException>(
            () => Brex.Budgets.UpdateAsync(budget.Id, new() { LimitType = LimitEnforcement.Hard }, null, Ct));
        await Brex.Budgets.ArchiveAsync(budget.Id, null, Ct);
        Assert.Equal(BudgetStatus.Archived, (await Brex.Budgets.GetAsync(budget.Id, null, Ct)).Status);
    }

    [Fact]
    public async Task AUsersLimitIsRemovedByAnExplicitNull()
    {
        string sent = null;
        BrexClient brex = Scripted(request =>
        {
            sent = request.Content.ReadAsStringAsync().Result;
            return Reply("{}");
        });
        await brex.Users.SetLimitAsync("u", new() { MonthlyLimit = Patch.Clear }, null, Ct);
        Assert.Equal("""{"monthly_limit":null}""", sent);
    }

    [Fact]
    public async Task VendorsAndMemosCanBeChanged()
    {
        Vendor vendor = await VendorAsync();
        Assert.Equal("555", (await Brex.Vendors.UpdateAsync(vendor.Id, new() { Phone = "555" }, null, Ct)).Phone);
        await Brex.Vendors.DeleteAsync(vendor.Id, null, Ct);
        await Assert.ThrowsAsync<VendorNotFoundException>(() => Brex.Vendors.GetAsync(vendor.Id, null, Ct));
        Assert.Equal("Lunch", (await Brex.Expenses.UpdateAsync(Sandbox.AddExpense("Cafe", 1), new() { Memo = "Lunch" }, null, Ct)).Memo);
    }

    private TransferBuilder Pay(Vendor vendor, int cents) =>
        Brex.Transfers.Send(BrexMoney.FromMinorUnits(cents)).From(Sandbox.CashAccountId).ToVendor(vendor).Memo("Invoice");

    private Task<Vendor> VendorAsync()
    {
        var ach = new NewAchDetails
        {
            RoutingNumber = "1",
            AccountNumber = "2",
            AccountType = BankAccountType.Checking,
            AccountClass = BankAccountClass.Business,
        };
        return Brex.Vendors.CreateAsync(new() { CompanyName = "Acme", PaymentAccounts = [new() { Details = ach }] }, null, Ct);
    }
}
