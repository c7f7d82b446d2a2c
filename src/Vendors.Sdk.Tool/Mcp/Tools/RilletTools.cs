using Vendors.Sdk.Rillet;
using static Vendors.Sdk.Tool.Mcp.ModelTools;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Rillet's tools. None creates an invoice, bill or payment, which automatic collection or payment could act on.</summary>
internal sealed class RilletTools(RilletClient rillet)
{
    private static readonly Param CustomerId = Param.Text("customer_id", "From rillet_list_customers.");
    private static readonly Param SubsidiaryId = Param.Text("subsidiary_id", "From rillet_list_subsidiaries.");
    private static readonly Param UpdatedAfter = Param.Instant("updated_after", "Only those changed after this time.");
    private static readonly Param Name = Param.Text("name", "The customer's name.");
    private static readonly Param NameOnInvoice = Param.Text("name_on_invoice", "If it differs from the name.");
    private static readonly Param PaymentTerms = Param.Whole("payment_terms", "Days until an invoice is due.", min: 0, max: 3650);

    public IEnumerable<ToolSpec> All() =>
    [
        Connection("rillet", async call => await rillet.Organization.GetAsync(null, call.Token)),
        .. Sales(), .. new RilletRevenueTools(rillet, CustomerId, SubsidiaryId, UpdatedAfter).All(),
        .. Spending(), .. Ledger(), new RilletReports(rillet).Tool(SubsidiaryId), .. Writes(),
    ];

    private IEnumerable<ToolSpec> Sales() =>
    [
        Search(
            "rillet_list_customers",
            "Lists the customers in Rillet, the company's accounting system. Use it to find a customer_id.",
            [Param.Text("search", "Part of the name."), UpdatedAfter],
            call => rillet.Customers.ListAsync(new() { Search = call.Text("search"), UpdatedAfter = call.Instant("updated_after") }),
            "id name emails.email payment_terms"),
        Get(
            "rillet_get_customer",
            "Gets one customer in full. Use it for addresses, billing settings and references.",
            [CustomerId.Required],
            call => rillet.Customers.GetAsync(call["customer_id"], null, call.Token)),
        Search(
            "rillet_list_invoices",
            "Lists invoices to customers. Use it to see what is owed to the company, or overdue.",
            [
                CustomerId,
                Param.Choice("status", "Only this.", "UNPAID", "PAID", "PARTIALLY_PAID", "UNBILLED", "CREDITED", "PARTIALLY_CREDITED"),
                Param.Flag("overdue", "True for overdue invoices only."),
                SubsidiaryId,
                UpdatedAfter,
            ],
            call => rillet.Invoices.ListAsync(new()
            {
                CustomerId = call.Text("customer_id"),
                Status = call.Text("status") is { } status ? new InvoiceStatus(status) : (InvoiceStatus?)null,
                Overdue = call.Flag("overdue"),
                SubsidiaryId = call.Text("subsidiary_id"),
                UpdatedAfter = call.Instant("updated_after"),
            }),
            "id invoice_number customer_id invoice_date due_date status overdue total amount_due"),
        Get(
            "rillet_get_invoice",
            "Gets one invoice in full. Use it for its lines, discounts and taxes.",
            [Param.Text("invoice_id", "From rillet_list_invoices; not the invoice number.").Required],
            call => rillet.Invoices.GetAsync(call["invoice_id"], null, call.Token)),
    ];

    private IEnumerable<ToolSpec> Spending() =>
    [
        Search(
            "rillet_list_vendors",
            "Lists the suppliers whose bills Rillet holds. Use it to find a vendor_id, or the name behind one.",
            [UpdatedAfter],
            call => rillet.Vendors.ListAsync(new() { UpdatedAfter = call.Instant("updated_after") }),
            "id name email payment_terms"),
        Search(
            "rillet_list_bills",
            "Lists suppliers' bills. Use it to see what the company owes, and when. A bill's amounts are in its items.",
            [
                Param.Text("vendor_id", "From rillet_list_vendors."),
                Param.Choice(
                    "status", "Only this.", "DRAFT", "UNPAID", "PAID", "PARTIALLY_PAID", "CREDITED", "PARTIALLY_CREDITED", "APPLIED"),
                SubsidiaryId,
                UpdatedAfter,
            ],
            call => rillet.Bills.ListAsync(new()
            {
                VendorId = call.Text("vendor_id"),
                Status = call.Text("status") is { } status ? new BillStatus(status) : (BillStatus?)null,
                SubsidiaryId = call.Text("subsidiary_id"),
                UpdatedAfter = call.Instant("updated_after"),
            }),
            "id expense_number vendor_id bill_date due_date status items.description items.amount"),
        Get(
            "rillet_get_bill",
            "Gets one bill in full. Use it for each line's account and tax, and any pending approval.",
            [Param.Text("bill_id", "From rillet_list_bills.").Required],
            call => rillet.Bills.GetAsync(call["bill_id"], null, call.Token)),
        List(
            "rillet_list_bill_payments",
            "Lists the payments of one bill. Use it to see when it was paid, and from which account.",
            [Param.Text("bill_id", "From rillet_list_bills.").Required],
            call => rillet.Bills.ListPaymentsAsync(call["bill_id"])),
    ];

    private IEnumerable<ToolSpec> Ledger() =>
    [
        Search(
            "rillet_list_accounts",
            "Lists the chart of accounts. Use it to find an account's code or id; balances come from rillet_run_report.",
            [],
            _ => rillet.Accounts.ListAsync(),
            "id code name type subtype status"),
        List(
            "rillet_list_subsidiaries",
            "Lists the company's legal entities. Use it to find a subsidiary_id, when a listing or report should cover only one.",
            [],
            _ => rillet.Subsidiaries.ListAsync()),
        List(
            "rillet_list_custom_fields",
            "Lists the custom fields, such as departments. Use it to find the custom_field_id for a report's breakdown.",
            [],
            _ => rillet.Fields.ListAsync()),
        Search(
            "rillet_list_journal_entries",
            "Lists journal entries with their debits and credits. Use it to see what was posted in a period or to an account.",
            [
                Param.Date("from_date", "The first day to include."),
                Param.Date("to_date", "The last day to include."),
                Param.Texts("account_ids", "Ids, not codes, from rillet_list_accounts."),
                SubsidiaryId,
            ],
            call => rillet.JournalEntries.ListAsync(new()
            {
                FromDate = call.Date("from_date"),
                ToDate = call.Date("to_date"),
                AccountIds = call.Texts("account_ids"),
                SubsidiaryId = call.Text("subsidiary_id"),
            }),
            "id name date items.account_code items.side items.amount"),
        Get(
            "rillet_get_journal_entry",
            "Gets one journal entry in full. Use it for its lines' descriptions and its reversal date.",
            [Param.Text("journal_entry_id", "From rillet_list_journal_entries.").Required],
            call => rillet.JournalEntries.GetAsync(call["journal_entry_id"], null, call.Token)),
    ];

    private IEnumerable<ToolSpec> Writes() =>
    [
        new(
            "rillet_create_customer",
            "Adds a customer. Use it only after rillet_list_customers shows that there is none, since each call adds another.",
            [Name.Required, NameOnInvoice, PaymentTerms],
            async call => ModelJson.Show(await rillet.Customers.CreateAsync(
                new() { Name = call["name"], NameOnInvoice = call.Text(
                    "name_on_invoice"), PaymentTerms = (int?)call.Whole("payment_terms") },
                null,
                call.Token)))
        {
            Effect = Effect.Adds,
        },
        new(
            "rillet_update_customer",
            "Changes a customer's name or payment terms. Use it with only what should change; the rest is kept.",
            [CustomerId.Required, Name, NameOnInvoice, PaymentTerms],
            UpdateCustomerAsync)
        {
            Effect = Effect.Overwrites,
        },
        new(
            "rillet_create_journal_entry",
            "Posts a balanced journal entry to the books; no money moves. Use it for an accrual or correction that the user has confirmed.",
            [
                Param.Text("name", "What the entry is for.").Required,
                Param.Date("date", "The day on which it is posted.").Required,
                Param.Text("currency", "An ISO code, such as USD.").Required,
                Param.List("lines", "Debits must equal credits.", Param.Group(
                    "line",
                    null,
                    Param.Text("account_code", "From rillet_list_accounts.").Required,
                    Param.Choice("side", null, "debit", "credit").Required,
                    Param.Text("amount", "Exact and positive, such as \"1250.50\".").Required,
                    Param.Text("description"))).Required,
                Param.Date("reverse_on", "A day on which Rillet reverses it."),
                SubsidiaryId,
            ],
            CreateEntryAsync)
        {
            Effect = Effect.Adds,
        },
    ];

    private async Task<Reply> UpdateCustomerAsync(ToolCall call)
    {
        if (!call.Has("name") && !call.Has("name_on_invoice") && !call.Has("payment_terms"))
        {
            throw new ToolException("Give what should change: name, name_on_invoice or payment_terms.");
        }

        return ModelJson.Show(await rillet.Customers.ModifyAsync(
            call["customer_id"],
            customer => customer with
            {
                Name = call.Text("name") ?? customer.Name,
                NameOnInvoice = call.Text("name_on_invoice") ?? customer.NameOnInvoice,
                PaymentTerms = (int?)call.Whole("payment_terms") ?? customer.PaymentTerms,
            },
            cancellationToken: call.Token));
    }

    private async Task<Reply> CreateEntryAsync(ToolCall call)
    {
        JournalEntryBuilder entry = rillet.JournalEntries.Define(call["name"], call.Date("date")!.Value, call["currency"]);
        foreach (Arguments line in call.Groups("lines"))
        {
            entry = line["side"] == "debit"
                ? entry.Debit(line["account_code"], line.Number("amount")!.Value, line.Text("description"))
                : entry.Credit(line["account_code"], line.Number("amount")!.Value, line.Text("description"));
        }

        entry = call.Date("reverse_on") is { } day ? entry.ReverseOn(day) : entry;
        entry = call.Text("subsidiary_id") is { } subsidiary ? entry.InSubsidiary(subsidiary) : entry;
        return ModelJson.Show(await entry.RunAsync(call.Token));
    }
}
