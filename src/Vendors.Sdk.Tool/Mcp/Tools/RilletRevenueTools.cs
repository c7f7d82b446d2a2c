using Vendors.Sdk.Rillet;
using static Vendors.Sdk.Tool.Mcp.ModelTools;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Reads of what stands behind Rillet's invoices and what settles them: products, contracts, payments and credit memos.</summary>
internal sealed class RilletRevenueTools(RilletClient rillet, Param customerId, Param subsidiaryId, Param updatedAfter)
{
    private static readonly Param BriefFilter = Filter.Brief("As in rillet_list_invoices.");

    public IEnumerable<ToolSpec> All() =>
    [
        Search(
            "rillet_list_invoice_payments",
            "Lists customers' payments of invoices. Use it to see what was collected, and when.",
            [Param.Text("invoice_id", "Only this invoice's."), updatedAfter],
            ListPayments,
            filter: BriefFilter),
        Search(
            "rillet_list_credit_memos",
            "Lists credit memos to customers. Use it to see what was credited, and what is left to apply.",
            [subsidiaryId, updatedAfter],
            call => rillet.CreditMemos.ListAsync(
                new() { SubsidiaryId = call.Text("subsidiary_id"), UpdatedAfter = call.Instant("updated_after") }),
            "id credit_memo_number customer_id credit_memo_date status total remaining_amount",
            BriefFilter),
        Get(
            "rillet_get_credit_memo",
            "Gets one credit memo in full. Use it for its lines, and the invoices that it is applied to.",
            [Param.Text("credit_memo_id").Required],
            call => rillet.CreditMemos.GetAsync(call["credit_memo_id"], null, call.Token)),
        Search(
            "rillet_list_products",
            "Lists what the company sells. Use it for prices, or the name behind a product_id.",
            [],
            _ => rillet.Products.ListAsync(),
            "id name price status account_code",
            BriefFilter),
        Search(
            "rillet_list_contracts",
            "Lists customers' contracts. Use it for what is committed, and when it ends.",
            [customerId, subsidiaryId],
            call => rillet.Contracts.ListAsync(new() { CustomerId = call.Text("customer_id"), SubsidiaryId = call.Text("subsidiary_id") }),
            "id name customer_id status start_date end_date total_value",
            BriefFilter),
        Get(
            "rillet_get_contract",
            "Gets one contract in full. Use it for its items and its invoicing.",
            [Param.Text("contract_id").Required],
            call => rillet.Contracts.GetAsync(call["contract_id"], null, call.Token)),
    ];

    private Paged<InvoicePayment> ListPayments(ToolCall call) => (call.Text("invoice_id"), call.Instant("updated_after")) switch
    {
        (null, var since) => rillet.InvoicePayments.ListAsync(new() { UpdatedAfter = since }),
        (var invoice, null) => rillet.InvoicePayments.ListForInvoiceAsync(invoice),
        _ => throw new ToolException("Give 'invoice_id' or 'updated_after', not both."),
    };
}
