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
            new() { Name = "Old", Address = In("Oslo"), Emails = [new() { Email = "ap@example.com", Type = EmailRole.Cc }] }, null, Ct);
        Customer after = await Rillet.Customers.ModifyAsync(before.Id, customer => customer with { Name = "New" }, null, Ct);
        Assert.Equal((before.Emails[0].Id, before.BillingAddresses[0].Id), (after.Emails[0].Id, after.BillingAddresses[0].Id));
        after = await Rillet.Customers.ModifyAsync(before.Id, customer => customer with { Address = In("Bergen") }, null, Ct);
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
        Assert.True((await NewInvoice(Scripted(Held, 409)).RunAsync(Ct)).IsPending);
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

    [Theory]
    [InlineData(409, "REJECTED")]
    [InlineData(409, "LAPSED")]
    [InlineData(202, "CANCELLED")]
    public async Task AProposalThatIsNoLongerPendingThrows(int status, string state)
    {
        RilletClient rillet = Scripted($$"""{"invoice_id":"i","approval_request_id":"a","status":"{{state}}"}""", status);
        var error = await Assert.ThrowsAsync<ApprovalClosedException>(() => NewInvoice(rillet).RunAsync(Ct));
        Assert.Equal(state, error.Proposal.Status?.Value);
    }

    [Fact]
    public async Task AnInvoicesKeyGoesInTheQueryTooAsAUuid()
    {
        const string Uuid = "11111111-1111-4111-8111-111111111111";
        InvoiceBuilder invoice = NewInvoice(Scripted("""{"id":"i"}"""));
        await invoice.IdempotencyKey(Uuid).RunAsync(Ct);
        await invoice.IdempotencyKey("order-7").RunAsync(Ct);
        await invoice.RunAsync(Ct);

        // The second must never change, or a rerun after an upgrade would propose the invoice again.
        Assert.Equal(
            [$"?idempotency_key={Uuid}", "?idempotency_key=df8cf802-27ec-8237-922d-f0ecd88385c5", ""],
            Sent.Select(sent => sent.Message.RequestUri.Query));
        Assert.Equal([Uuid, "order-7"], Sent.Take(2).Select(sent => sent.Message.Headers.GetValues("Idempotency-Key").Single()));
    }

    [Fact]
    public async Task AChangeSeesTheWholeCustomerAndKeepsItsOtherAddresses()
    {
        const string Street = """ "line1":"1 Main","zip_code":"1","country":"NO" """;
        RilletClient rillet = Scripted($$"""
            {"id":"c","name":"Acme","metadata":{"metadata.a":"b"},"address":{"city":"Oslo",{{Street}} },
             "billing_addresses":[{"id":"a1","city":"Oslo",{{Street}} },{"id":"a2","city":"Bergen",{{Street}} }]}
            """);
        string Cities() =>
            string.Join(' ', LastBody["billing_addresses"].AsArray().Select(address => $"{address["id"]}:{address["city"]}"));

        await rillet.Customers.ModifyAsync(
            "c", current => current with { Name = current.Metadata["metadata.a"], Address = current.Address ?? In("Nowhere") }, null, Ct);
        Assert.Equal("a1:Oslo a2:Bergen", Cities());
        Assert.Equal(["name", "billing_addresses"], LastBody.AsObject().Select(member => member.Key));

        await rillet.Customers.ModifyAsync("c", customer => customer with { Address = customer.Address with { City = "Moss" } }, null, Ct);
        Assert.Equal("a1:Moss a2:Bergen", Cities());
    }

    [Fact]
    public async Task AChangeSeesAProductsSspFlagAndSendsItOnlyIfChanged()
    {
        RilletClient rillet = Scripted("""
            {"id":"p","name":"Seat","description":"A seat","include_in_ssp":true,"status":"ACTIVE",
             "price":{"type":"ONE_TIME","amount":{"amount":"1","currency":"USD"}}}
            """);
        await rillet.Products.ModifyAsync("p", product => product with { Name = $"{product.IncludeInSsp}" }, null, Ct);
        Assert.Equal(("True", null), ((string)LastBody["name"], LastBody["include_in_ssp"]));
    }

    [Fact]
    public async Task WhatRilletsDescriptionRejectsIsNotSent()
    {
        JournalEntryBuilder entry = Rillet.JournalEntries.Define("Rent", Day, "USD").Debit(Expenses, 1).Credit(Cash, 1);
        JournalLineRequest lowerCase = new() { AccountCode = Cash, Side = "debit", Amount = Usd(5) };
        ExpenseItemRequest taxi = new() { AccountCode = Travel, Amount = Usd(1) };
        ChargeCreateRequest charge = new() { VendorId = "v", ChargeDate = Day, Items = [taxi] };

        Assert.Contains("ExchangeRate.base", await Refusal(() => NewInvoice().AtRate(new() { Rate = 1.1m }).RunAsync(Ct)));
        Assert.Contains("'debit'", await Refusal(() => entry.Line(lowerCase).RunAsync(Ct)));
        Assert.Contains("funding_account_code", await Refusal(() => Rillet.Charges.CreateAsync(charge, null, Ct)));
        Assert.Empty(Sandbox.Requests);

        static async Task<string> Refusal(Func<Task> call) => (await Assert.ThrowsAsync<ArgumentException>(call)).Message;
    }

    private static Address In(string city) => new() { Line1 = "1 Main", City = city, ZipCode = "1", Country = "NO" };
}
