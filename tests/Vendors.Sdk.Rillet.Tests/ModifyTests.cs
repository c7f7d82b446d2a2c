using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet.Tests;

/// <summary>Each record is answered as Rillet describes it. What is written back must be all that an update takes, and no more.</summary>
public class ModifyTests : RilletTest
{
    private const string Fields = """ "fields":[{"field_id":"f","field_value_id":"v"}] """;
    private const string References = """ "external_references":[{"type":"CRM","id":"7"}] """;
    private const string Rate = """ "exchange_rate":{"base":"EUR","target":"USD","rate":"1.1","date":"2026-03-04"} """;
    private const string Stamp = """ "id":"r","subsidiary_id":"s","updated_at":"2026-03-04T00:00:00Z" """;

    [Fact]
    public async Task ABillKeepsItsLinesAndWhatThisVersionDoesNotKnow()
    {
        string line = $$""" "account_code":"6000","amount":{{Money(5.25m)}},"description":"Ink",{{Fields}},"novel":1 """;
        string kept = $$""" "vendor_id":"v","expense_number":"B-1","bill_date":"2026-03-01","impact_date":"2026-03-02",{{Rate}},{{References}},"novel":2 """;
        RilletClient rillet = Scripted($$"""
            { {{Stamp}},{{kept}},"due_date":"2026-04-01","status":"UNPAID","metadata":{"metadata.a":"b"},"items":[{"id":"l",{{line}} }] }
            """);

        await rillet.Bills.ModifyAsync("r", bill => bill with { DueDate = Day }, null, Ct);

        AssertWrote("/bills/r", $$"""{ {{kept}},"due_date":"2026-03-04","items":[{ {{line}} }] }""");
    }

    [Fact]
    public async Task AVendorCreditKeepsItsLines()
    {
        string line = $$""" "account_code":"6000","amount":{{Money(5)}},"description":"Ink",{{Fields}} """;
        const string Kept = """ "vendor_id":"v","credit_number":"C-1","date":"2026-03-01","gl_impact_date":"2026-03-02" """;
        RilletClient rillet = Scripted($$"""
            { {{Stamp}},{{Kept}},"organization_id":"o","status":"UNAPPLIED","amount":{{Money(5)}},"applied_amount":{{Money(0)}},
              "remaining_amount":{{Money(5)}},"applications":[],
              "line_items":[{"id":"l",{{line}},"net_amount":{{Money(5)}},"tax_amount":{{Money(0)}} }] }
            """);

        await rillet.VendorCredits.ModifyAsync("r", credit => credit with { Memo = "Returned" }, null, Ct);

        AssertWrote("/vendor-credits/r", $$"""{ {{Kept}},"memo":"Returned","line_items":[{ {{line}} }] }""");
    }

    [Fact]
    public async Task AJournalEntryKeepsItsLinesUnlessOneCannotBeRepeated()
    {
        string debit = $$""" "account_code":"6000","side":"DEBIT","amount":{{Money(5)}},{{Fields}} """;
        string credit = $$""" "account_code":"1000","side":"CREDIT","amount":{{Money(5)}},"description":"Cash" """;
        string kept = $$""" "currency":"USD","date":"2026-03-01","reversal_date":"2026-04-01","attachmentUrl":"https://a.example/1",{{Rate}} """;
        Task Rename(string original) => Scripted($$"""
            { {{Stamp}},"name":"Old",{{kept}},"book_id":"b",
              "items":[{"id":"1","account_id":"a",{{debit}},"original_transaction_amount":{{original}} },{"id":"2",{{credit}} }] }
            """).JournalEntries.ModifyAsync("r", entry => entry with { Name = "New" }, null, Ct);

        await Rename("null");
        AssertWrote("/journal-entries/r", $$"""{"name":"New",{{kept}},"items":[{ {{debit}} },{ {{credit}} }] }""");

        await AssertRefusedAsync(() => Rename("""{"amount":"4","currency":"EUR"}"""), "another currency");
    }

    [Fact]
    public async Task ABankTransactionKeepsItsFee()
    {
        string kept = $$""" "date":"2026-03-01","name":"Card","merchant":"Cafe","net_amount":{{Money(-5)}},"fee":{{Money(1)}},"pending":true,{{References}} """;
        RilletClient rillet = Scripted($$"""{ {{Stamp}},{{kept}},"excluded":false,"bank_account_id":"b","reconciled_transactions":[] }""");

        await rillet.BankTransactions.ModifyAsync("r", line => line with { Excluded = true }, null, Ct);

        AssertWrote("/bank-transactions/r", $$"""{ {{kept}},"excluded":true }""");
    }

    [Theory]
    [InlineData("3", 10, 0, 30, "10")]
    [InlineData("3", 10, 5, 25, "10")]
    [InlineData("1000", 0.13, 0, 125, "0.125")]
    public async Task AnInvoiceLineGetsThePriceThatGivesItsTotal(string quantity, decimal rate, decimal discount, decimal total, string unit)
    {
        RilletClient rillet = Scripted(Invoice(quantity, rate, discount, tax: 0, total));

        await rillet.Invoices.ModifyAsync("r", invoice => invoice with { Memo = "Thanks" }, null, Ct);

        string off = discount == 0 ? "" : $$""","discount":{"type":"AMOUNT","amount_off":{{Money(discount)}} }""";
        AssertWrote("/invoices/r", $$"""
            { "scope":"FULL","invoice_date":"2026-03-01","due_date":"2026-04-01","bank_account_id":"b","purchase_order_number":"PO",
              "memo":"Thanks",{{References}},"items":[{"description":"Seats",{{Fields}},
              "price":{"product_id":"p","quantity":{{quantity}},"amount_per_unit":{"amount":"{{unit}}","currency":"USD"}{{off}} } }] }
            """);
    }

    [Fact]
    public async Task AnInvoiceIsNotWrittenWithoutItsTaxOrAtAGuessedPrice()
    {
        InvoiceService taxed = Scripted(Invoice("3", 10, 0, tax: 6, total: 36)).Invoices;
        await AssertRefusedAsync(() => taxed.ModifyAsync("r", invoice => invoice, null, Ct), "Set its TaxRate");
        await AssertRefusedAsync(() => Scripted(Invoice("3", 10, 0, 0, total: 77)).Invoices.ModifyAsync("r", invoice => invoice, null, Ct), "Set its Price");

        var vat = new CodedLineTax { Percentage = 20, TaxAmount = Usd(6), Country = "GB", Type = TaxType.Vat, Description = "VAT" };
        await taxed.ModifyAsync("r", invoice => invoice with { Items = [invoice.Items[0] with { TaxRate = vat }] }, null, Ct);

        JsonNode line = LastBody["items"][0];
        Assert.Equal(("6", "10"), ((string)line["tax_rate"]["tax_amount"]["amount"], (string)line["price"]["amount_per_unit"]["amount"]));
        Assert.Null(line["taxed_amount"]);
    }

    [Fact]
    public async Task ARevenueOnlyInvoiceNamesItsLinesById()
    {
        await Scripted(Invoice("3", 10, 0, 6, 36)).Invoices.ModifyRevenueOnlyAsync("r", invoice => invoice with { InvoiceNumber = "I-2" }, null, Ct);

        AssertWrote("/invoices/r", $$"""
            { "scope":"REVENUE_RECOGNITION_ONLY","invoice_number":"I-2","invoice_date":"2026-03-01","due_date":"2026-04-01",{{References}},
              "items":[{"id":"l","description":"Seats",{{Fields}} }] }
            """);
    }

    [Fact]
    public async Task ACreditMemoKeepsItsLines()
    {
        RilletClient rillet = Scripted($$"""
            { {{Stamp}},"credit_memo_number":"M-1","customer_id":"c","credit_memo_date":"2026-03-01","status":"UNAPPLIED",{{References}},
              "total":{{Money(25)}},"applications":[],"items":[{"id":"l","product_id":"p","description":"Seats","quantity":"2",{{Fields}},
              "net_amount":{{Money(25)}},"taxed_amount":{{Money(0)}},"total_amount":{{Money(25)}} }] }
            """);

        await rillet.CreditMemos.ModifyAsync("r", memo => memo with { CreditMemoDate = Day }, null, Ct);

        AssertWrote("/credit-memos/r", $$"""
            { "credit_memo_date":"2026-03-04",{{References}},
              "items":[{"description":"Seats",{{Fields}},"price":{"product_id":"p","quantity":2,"amount_per_unit":{{Money(12.5m)}} } }] }
            """);
    }

    [Fact]
    public async Task ADraftContractKeepsItsLines()
    {
        string line = $$""" "product_id":"p","price":{"type":"ONE_TIME","amount":{{Money(5)}} },{{Fields}} """;
        string kept = $$""" "subsidiary_id":"s","customer_id":"c","amount":{{Money(10)}},"close_date":"2026-03-01","scope":"FULL",{{References}} """;
        RilletClient rillet = Scripted($$"""
            {"id":"r","name":"Old",{{kept}},"billing_address":{"id":"a"},"items":[{"id":"l",{{line}},"quantity":"2"}] }
            """);

        await rillet.DraftContracts.ModifyAsync("r", draft => draft with { Name = "New" }, null, Ct);

        AssertWrote("/draft-contracts/r", $$"""{"name":"New",{{kept}},"items":[{ {{line}},"quantity":2}] }""");
    }

    [Fact]
    public async Task AWorkflowKeepsItsConditionsAndApprovers()
    {
        const string Kept = """
            "type":"BILL","active":true,"methods":["IN_APP"],
            "condition_group":{"logic":"AND","conditions":[{"id":"c","condition_type":"VENDOR","operator":"EQUALS","vendor_id":"v"}],"groups":[]},
            "approval_layers":[{"id":"l","order":1,"approver_type":"USER","require_all":false,"approver_user_ids":["u"]}]
            """;

        await Scripted($$"""{"id":"r","name":"Old","priority":1,{{Kept}} }""").ApprovalWorkflows
            .ModifyAsync("r", workflow => workflow with { Name = "New" }, null, Ct);

        AssertWrote("/approval-workflows/r", $$"""{"name":"New",{{Kept}} }""");
    }

    [Fact]
    public async Task ACustomFieldKeepsItsSettings()
    {
        const string Settings = """ "settings":{"EXPENSES":{"mandatory":true,"display":"STANDALONE"}} """;
        RilletClient rillet = Scripted($$"""{"id":"r","fields":[{"id":"r","name":"Old","values":[],{{Settings}} }] }""");

        await rillet.Fields.ModifyAsync("r", field => field with { Name = "New" }, null, Ct);

        AssertWrote("/fields/r", $$"""{"name":"New",{{Settings}} }""");
        await Assert.ThrowsAsync<VendorNotFoundException>(() => rillet.Fields.ModifyAsync("other", field => field, null, Ct));
    }

    [Fact]
    public void EveryUpdateThatCanEraseHasAModify()
    {
        IEnumerable<string> without = typeof(RilletClient).GetProperties().Select(property => property.PropertyType)
            .Where(service => service.GetMethod("UpdateAsync") is not null && service.GetMethod("ModifyAsync") is null)
            .Select(service => service.Name);

        // A task is changed by PATCH, and a payment's update requires all of its members.
        Assert.Equal(["CloseTaskService", "InvoicePaymentService"], without.Order());
    }

    private static string Money(decimal amount) => FormattableString.Invariant($$"""{"amount":"{{amount}}","currency":"USD"}""");

    private static string Invoice(string quantity, decimal rate, decimal discount, decimal tax, decimal total) => $$"""
        { {{Stamp}},"invoice_number":"I-1","customer_id":"c","invoice_date":"2026-03-01","due_date":"2026-04-01","status":"UNPAID",
          "bank_account":{"id":"b"},"purchase_order_number":"PO","total":{{Money(total)}},"overdue":false,{{References}},
          "items":[{"id":"l","product_id":"p","description":"Seats","quantity":"{{quantity}}","gross_rate":{{Money(rate)}},{{Fields}},
          "total_discount":{{Money(discount)}},"taxed_amount":{{Money(tax)}},"total_amount":{{Money(total)}} }] }
        """;

    private void AssertWrote(string path, string body)
    {
        Assert.Equal((HttpMethod.Put, path), (Sent[^1].Message.Method, Sent[^1].Message.RequestUri.AbsolutePath));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(body), LastBody), Sent[^1].Body);
    }

    private async Task AssertRefusedAsync(Func<Task> modify, string advice)
    {
        Assert.Contains(advice, (await Assert.ThrowsAsync<ArgumentException>(modify)).Message);
        Assert.Equal(HttpMethod.Get, Sent[^1].Message.Method);
    }
}
