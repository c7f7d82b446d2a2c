using System.Net;
using System.Text.Json;
using static Vendors.Sdk.Testing.RilletSandboxAccounts;

namespace Vendors.Sdk.Rillet.Tests;

public class WriteTests : RilletTest
{
    [Fact]
    public async Task ALostReplyThenAConflictStillMakesOneCustomer()
    {
        Sandbox.ProcessingTime = TimeSpan.FromSeconds(3);
        Sandbox.Faults.Next(SandboxFault.DroppedReply());
        Customer customer = await Rillet.Customers.CreateAsync(new() { Name = "Acme" }, null, Ct);
        Assert.Equal(customer.Id, (string)Assert.Single(Sandbox.Customers)["id"]);
        Assert.Contains(Sandbox.Requests, request => request.StatusCode == HttpStatusCode.Conflict);
        Assert.Single(Sandbox.Requests.Select(request => request.Header("Idempotency-Key")).Distinct());
    }

    [Fact]
    public async Task AConflictOnTheFirstAttemptIsFinal()
    {
        await Assert.ThrowsAsync<VendorConflictException>(() => Scripted("", 409).Customers.CreateAsync(new() { Name = "Acme" }, null, Ct));
        Assert.Single(Sent);
    }

    [Fact]
    public async Task AnInvoiceIsNeverSentTwice()
    {
        Sandbox.Faults.Next(SandboxFault.DroppedReply());
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(() => NewInvoice().RunAsync(Ct));
        Assert.Null(error.IdempotencyKey);
        Assert.Single(Sandbox.Invoices);
    }

    [Fact]
    public async Task YourOwnKeyMakesOneChargeForADay()
    {
        var charge = new ChargeCreateRequest
        {
            VendorId = Sandbox.AddVendor("Taxi"),
            ChargeDate = Day,
            CreditCardAccountCode = CreditCard,
            Items = [new() { AccountCode = Travel, Amount = Usd(-30.75m) }],
        };
        Task<Charge> Create() => Rillet.Charges.CreateAsync(charge, new() { IdempotencyKey = "expense-1" }, Ct);
        Assert.Equal((await Create()).Id, (await Create()).Id);
        Clock.Advance(TimeSpan.FromHours(24));
        await Create();
        Assert.Equal(2, Sandbox.Charges.Count);
    }

    [Fact]
    public async Task AnUploadIsNeverSentTwice()
    {
        string id = (string)Sandbox.AddSampleData().Charges[0]["id"];
        Sandbox.Faults.Next(SandboxFault.DroppedReply());
        var receipt = new FileUpload(new MemoryStream("%PDF"u8.ToArray()), "receipt.pdf");
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => Rillet.Charges.UploadDocumentAsync(id, receipt, null, Ct));
        Assert.Equal(["receipt.pdf"], Sandbox.AttachmentsOf(id));
    }

    [Fact]
    public async Task RenamingAVendorKeepsItsTaxIdAndWhatWeDoNotKnow()
    {
        string id = (await Rillet.Vendors.CreateAsync(new() { Name = "Old", TaxId = "12-345" }, null, Ct)).Id;
        Sandbox.Update(id, row => row["later_member"] = 7);
        Vendor renamed = await Rillet.Vendors.ModifyAsync(id, vendor => vendor with { Name = "New" }, null, Ct);
        Assert.Equal(("New", "12-345", 7), (renamed.Name, renamed.TaxId, renamed.AdditionalProperties["later_member"].GetInt32()));
        Assert.DoesNotContain("12-345", renamed.ToString());
        Assert.Null((await Rillet.Vendors.UpdateAsync(id, new() { Name = "Bare" }, null, Ct)).TaxId);
    }

    [Fact]
    public async Task ModifyingAvoidsWhatRilletRefusesBack()
    {
        Customer before = await Rillet.Customers.CreateAsync(
            new() { Name = "Old", Address = new() { City = "Oslo" }, Emails = [new() { Email = "ap@example.com", Type = EmailRole.Cc }] }, null, Ct);
        Customer after = await Rillet.Customers.ModifyAsync(before.Id, customer => customer with { Name = "New" }, null, Ct);
        Assert.Equal((before.Emails[0].Id, before.BillingAddresses[0].Id), (after.Emails[0].Id, after.BillingAddresses[0].Id));
        after = await Rillet.Customers.ModifyAsync(before.Id, customer => customer with { Address = new() { City = "Bergen" } }, null, Ct);
        Assert.Equal("Bergen", Assert.Single(after.BillingAddresses).City);

        Product product = await Rillet.Products.ModifyAsync(Sandbox.AddProduct("Old", 5), current => current with { Name = "New" }, null, Ct);
        Assert.Equal(("New", Usd(5)), (product.Name, Assert.IsType<OneTimePrice>(product.Price).Amount));

        Sandbox.ClearRequests();
        await Assert.ThrowsAsync<ReadOnlyModeException>(() =>
            Client(o => o.ReadOnly = true).Products.ModifyAsync(product.Id, same => same, null, Ct));
        Assert.Empty(Sandbox.Requests);
    }

    [Fact]
    public async Task AHeldInvoiceCannotBeReadUntilItIsApproved()
    {
        Sandbox.RequiresInvoiceApproval = true;
        ApprovalResult<Invoice> result = await NewInvoice().RunAsync(Ct);
        Assert.True(result.IsPending);
        Assert.Same(result.Proposal, Assert.Throws<ApprovalRequiredException>(() => result.Value).Proposal);
        Assert.Equal(30, (await Rillet.Invoices.GetProposalAsync(result.Proposal.InvoiceId, null, Ct)).Proposal.TotalAmount);
        Assert.Empty(Sandbox.Invoices);
        Sandbox.Approve(result.Proposal.ApprovalRequestId);
        Assert.Equal(Usd(30), (await Rillet.Invoices.GetAsync(result.Proposal.InvoiceId, null, Ct)).Total);
    }

    [Fact]
    public async Task AProposalIsFoundUnderAnyStatus()
    {
        const string Held = """{"invoice_id":"i","approval_request_id":"a","status":"PENDING"}""";
        Dictionary<string, string> changes = new() { ["metadata.a"] = null };
        Assert.True((await Scripted(Held).Invoices.UpdateMetadataAsync("i", changes, null, Ct)).IsPending);
        Assert.Equal("""{"metadata":{"metadata.a":null}}""", Sent[^1].Body);
        Assert.True((await Scripted(Held, 202).Invoices.DeleteDocumentAsync("i", "d", null, Ct)).IsPending);
        Assert.True((await Scripted("", 204).Invoices.DeleteDocumentAsync("i", "d", null, Ct)).IsApplied);
        Assert.True(await NewInvoice(Scripted(Held.Replace("PENDING", "REJECTED"), 409)).RunAsync(Ct) is { IsApplied: false, IsPending: false });
        var bulk = await Scripted($$$"""{"invoices":[{{{Held}}},{"invoice_id":"j","metadata":{}}]}""").Invoices
            .UpdateMetadataInBulkAsync([new() { InvoiceId = "i", Metadata = changes }], null, Ct);
        Assert.Equal([false, true], bulk.Select(result => result.IsApplied));
    }

    [Fact]
    public async Task AContractIsBuiltWithItsDiscriminators()
    {
        ContractBuilder contract = Scripted("""{"contract_id":"c","approval_request_id":"a"}""", 202).Contracts.Define("customer", "Deal", Day)
            .Line("product", new RecurringPrice { Amount = Usd(0.125m), IntervalMonths = 1 }, 2, RevenuePattern.Daily);
        Assert.Throws<InvalidOperationException>(contract.Build);
        Assert.True((await contract.InvoicedMonthly(1, 30).RunAsync(Ct)).IsPending);
        Assert.Equal("FULL MONTHLY", $"{LastBody["scope"]} {LastBody["invoicing"]["interval"]}");
        Assert.Equal(
            """{"type":"FIXED_RECURRING","amount":{"amount":"0.125","currency":"USD"},"interval_months":1}""",
            LastBody["items"][0]["price"].ToJsonString());
        Assert.Equal(JsonValueKind.Number, LastBody["items"][0]["quantity"].GetValueKind());
    }

    [Fact]
    public async Task AnUnbalancedEntryNamesTheDifference()
    {
        JournalEntryBuilder entry = Rillet.JournalEntries.Define("Rent", Day, "USD").Debit(Expenses, 100.00m).Credit(Cash, 99.99m);
        Assert.Contains("by 0.01 USD", (await Assert.ThrowsAsync<ArgumentException>(() => entry.RunAsync(Ct))).Message);
        Assert.Empty(Sandbox.Requests);
        Assert.Equal(3, (await entry.Credit(Cash, 0.01m).RunAsync(Ct)).Items.Count);
    }

    [Fact]
    public async Task DocumentsAndPaymentsReachTheReports()
    {
        Sandbox.AddSampleData();
        Invoice invoice = (await NewInvoice().RunAsync(Ct)).Value;
        await Rillet.InvoicePayments.CreateAsync(invoice.Id, new() { Amount = Usd(10), Date = Day, AccountCode = Cash }, null, Ct);
        Assert.Equal(Usd(20), (await Rillet.Invoices.GetAsync(invoice.Id, null, Ct)).AmountDue);
        Assert.Single(await Rillet.InvoicePayments.ListAsync(null, null, Ct).ToListAsync(Ct));
        Bill bill = await Rillet.Bills.Define(Sandbox.AddVendor("Host"), "B-1", Day).Line(Expenses, Usd(4)).RunAsync(Ct);
        await Rillet.Bills.CreatePaymentAsync(bill.Id, new() { Amount = Usd(4), Date = Day, AccountCode = Cash }, null, Ct);
        Assert.Single(await Rillet.Bills.ListAsync(new() { Status = BillStatus.Paid }, null, Ct).ToListAsync(Ct));

        TrialBalance trial = await Rillet.Reports.GetTrialBalanceAsync(new() { FromDate = Day, ToDate = Day }, null, Ct);
        Assert.Equal(trial.Totals.DebitTotal, trial.Totals.CreditTotal);
        Assert.Equal(Usd(50_006), trial.Accounts.Single(account => account.Code == Cash).EndingBalance);
        IncomeStatement income = await Rillet.Reports.GetIncomeStatementAsync(new() { FromDate = Day, ToDate = Day }, null, Ct);
        Assert.Equal(Usd(3979.50m - 610m), income.Summaries[0].Amounts[0].Amount);
        decimal[] sheet =
            [.. (await Rillet.Reports.GetBalanceSheetAsync(new() { AsOfDate = Day }, null, Ct)).Sections.Select(s => s.Totals[0].Amount.Amount)];
        Assert.Equal(sheet[0], sheet[1] + sheet[2]);
        Assert.Empty(UnknownMembers.In(new object[] { invoice, bill, trial, income }));
    }
}
