using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class InvoiceService
{
    /// <summary>Reads a full invoice, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// A reply shows a line's tax but not its rate, so the change must set <c>TaxRate</c> on each taxed line.
    /// A discount comes back as a fixed amount. An invoice that shows no bank account needs <c>BankAccountId</c> set.
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { Memo = "Thank you" }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    /// <exception cref="ArgumentException">A line holds what an update cannot repeat, and the change did not say what to do.</exception>
    public virtual async Task<ApprovalResult<Invoice>> ModifyAsync(
        string id,
        Func<FullInvoiceUpdateRequest, FullInvoiceUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        var current = (FullInvoiceUpdateRequest)await Modification
            .ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, TrimFull, options, cancellationToken).ConfigureAwait(false);
        FullInvoiceUpdateRequest changed = Modification.Apply(change, current);
        FullInvoiceUpdateRequest request = changed with
        {
            Items = [.. (changed.Items ?? []).Select(SalesLines.Finish)],
            Metadata = Modification.IfChanged(changed.Metadata, current.Metadata),
        };
        return await UpdateAsync(id, request, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Reads a revenue-only invoice, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// A reply does not say which scope an invoice has, so it is you who must know.
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { DueDate = day }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<ApprovalResult<Invoice>> ModifyRevenueOnlyAsync(
        string id,
        Func<RevenueOnlyInvoiceUpdateRequest, RevenueOnlyInvoiceUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        var current = (RevenueOnlyInvoiceUpdateRequest)await Modification
            .ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, TrimRevenueOnly, options, cancellationToken).ConfigureAwait(false);
        RevenueOnlyInvoiceUpdateRequest changed = Modification.Apply(change, current);
        RevenueOnlyInvoiceUpdateRequest request = changed with { Metadata = Modification.IfChanged(changed.Metadata, current.Metadata) };
        return await UpdateAsync(id, request, options, cancellationToken).ConfigureAwait(false);
    }

    private static void TrimFull(JsonObject invoice)
    {
        invoice["scope"] = "FULL";
        if (invoice["bank_account"]?["id"] is { } account)
        {
            invoice["bank_account_id"] = account.DeepClone();
        }

        TrimAnyScope(invoice);
        invoice.Drop("invoice_number", "exchange_rate");
        invoice.TrimLines("items", "external_references").ForEach(SalesLines.RebuildInvoiceLine);
    }

    private static void TrimRevenueOnly(JsonObject invoice)
    {
        invoice["scope"] = "REVENUE_RECOGNITION_ONLY";
        TrimAnyScope(invoice);
        invoice.Drop("shipping_customer_id", "email_selection", "purchase_order_number", "memo");
        foreach (JsonObject line in invoice.Lines("items"))
        {
            line.Drop("product_id", "quantity", "gross_rate", "total_discount", "taxed_amount", "total_amount", "external_references");
        }
    }

    private static void TrimAnyScope(JsonObject invoice)
    {
        invoice.Drop("subsidiary_id", "customer_id", "contract_id", "status", "overdue", "sent_at", "payment_terms");
        invoice.Drop("address", "customer_address", "shipping_address", "bank_account");
        invoice.Drop("subtotal", "total_discount", "net_amount", "taxed_amount", "total", "amount_due");
    }
}
