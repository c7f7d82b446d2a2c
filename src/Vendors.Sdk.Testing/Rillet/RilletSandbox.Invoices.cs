using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Invoices and their approvals.
public sealed partial class RilletSandbox
{
    private readonly Dictionary<string, (JsonObject Reply, JsonObject Invoice, string? Key)> _proposals = [];
    private int _invoiceNumber;

    /// <summary>Whether new and changed invoices are held, with a 202, until <see cref="Approve"/>.</summary>
    public bool RequiresInvoiceApproval { get; set; }

    /// <summary>Applies a held write.</summary>
    public void Approve(string approvalRequestId)
    {
        lock (Gate)
        {
            JsonObject invoice = Pending(approvalRequestId).Invoice;
            Save(_invoices, Settle(invoice, _invoicePayments));
            _proposals.Remove(approvalRequestId);
        }
    }

    /// <summary>Turns down a held write.</summary>
    public void Reject(string approvalRequestId)
    {
        lock (Gate)
        {
            Pending(approvalRequestId).Reply["status"] = "REJECTED";
        }
    }

    private (JsonObject Reply, JsonObject Invoice, string? Key) Pending(string approvalRequestId) =>
        _proposals.TryGetValue(approvalRequestId, out var proposal) && Text(proposal.Reply, "status") == "PENDING"
            ? proposal
            : throw new ArgumentException("No such approval request is pending.", nameof(approvalRequestId));

    private JsonObject? ProposalFor(string invoiceId) =>
        _proposals.Values.Select(proposal => proposal.Reply).LastOrDefault(reply => Text(reply, "invoice_id") == invoiceId);

    private SandboxReply Hold(SandboxRequest request, JsonObject invoice, bool isNew)
    {
        string? key = request.Query("idempotency_key");
        if (key is not null && _proposals.Values.FirstOrDefault(proposal => proposal.Key == key).Reply is { } earlier)
        {
            return SandboxReply.Json(earlier, Text(earlier, "status") == "PENDING" ? 202 : 409);
        }

        string id = Text(invoice, "id");
        if (Optional(ProposalFor(id), "status") == "PENDING")
        {
            throw new SandboxRejection(409, "An earlier change to this invoice waits for approval.");
        }

        var reply = new JsonObject { ["invoice_id"] = id, ["approval_request_id"] = NewId(), ["status"] = "PENDING" };
        if (isNew)
        {
            reply["proposal"] = new JsonObject
            {
                ["customer_id"] = Text(invoice, "customer_id"),
                ["invoice_date"] = Text(invoice, "invoice_date"),
                ["currency"] = Currency(invoice, "total"),
                ["total_amount"] = Amount(invoice, "total"),
            };
        }

        _proposals[Text(reply, "approval_request_id")] = (reply, invoice, key);
        return SandboxReply.Json(reply, 202);
    }

    private void MapInvoices()
    {
        _invoices.Build = BuildInvoice;
        _invoices.Show = Aged;
        _store.On("Invoices.Get", ShowInvoice);
        _store.On("Invoices.Create", request => WriteInvoice(request, null));
        _store.On("Invoices.Update", request => WriteInvoice(request, _invoices.Find(request)));
        _store.Serve("Invoices", _invoices);
        _store.On("Invoices.UpdateTaxes", request =>
        {
            JsonObject invoice = _invoices.Find(request);
            CheckOpen(Date(invoice, "invoice_date"));
            return SaveOrHold(request, Settle(Retaxed(invoice, request), _invoicePayments), isNew: false);
        });
        _store.Do("Invoices.SetSent", request =>
        {
            JsonObject invoice = _invoices.Find(request);
            invoice["sent_at"] = JsonRecords.IsTrue(request.JsonBody()["sent"]) ? Instant(Now) : null;
            Save(_invoices, invoice);
        });
        _store.ServeList("InvoicePayments.List", _invoicePayments);
        MapPayments(_invoices, _invoicePayments, "invoice_id");
        Route("GET", "/invoices/creation-proposals/{id}", request =>
            SandboxReply.Json(ProposalFor(request.RouteValues["id"]) ?? throw new SandboxRejection(404, "There is no such proposal.")));
    }

    private SandboxReply WriteInvoice(SandboxRequest request, JsonObject? old)
    {
        JsonObject body = Body(request);
        body["id"] = Optional(old, "id") ?? NewId();
        return SaveOrHold(request, _invoices.Build(body, old), old is null);
    }

    private SandboxReply SaveOrHold(SandboxRequest request, JsonObject invoice, bool isNew) =>
        RequiresInvoiceApproval ? Hold(request, invoice, isNew) : SandboxReply.Json(Save(_invoices, invoice));

    private void RefuseUnderApproval(RilletTable table, string what)
    {
        if (table == _invoices && RequiresInvoiceApproval)
        {
            throw SandboxRejection.NotSimulated($"The Rillet sandbox does not implement {what} while invoices need approval.");
        }
    }

    private SandboxReply ShowInvoice(SandboxRequest request)
    {
        JsonObject invoice = _invoices.Find(request.RouteValues["id"]);
        return request.Header("Accept") == "application/pdf"
            ? SandboxReply.Text($"%PDF-1.7\n% A placeholder for {invoice["invoice_number"]}\n%%EOF\n", "application/pdf")
            : SandboxReply.Json(Aged(invoice));
    }

    /// <summary>An invoice is issued and falls overdue as the clock moves, without being written. Other records pass unchanged.</summary>
    private JsonObject Aged(JsonObject item)
    {
        if (item["amount_due"] is not null)
        {
            item["overdue"] = Amount(item, "amount_due") > 0 && Date(item, "due_date") < Today;
        }

        if (item["contract_id"] is not null && Optional(item, "status") is "UNPAID" or "UNBILLED")
        {
            item["status"] = Date(item, "invoice_date") > Today ? "UNBILLED" : "UNPAID";
        }

        return item;
    }

    private JsonObject BuildInvoice(JsonObject body, JsonObject? old)
    {
        if (Text(body, "scope") != "FULL")
        {
            throw SandboxRejection.NotSimulated("The Rillet sandbox does not implement invoices of another scope than FULL.");
        }

        Check(old is null || body["bank_account_id"] is not null, "bank_account_id", "must not be null");
        Keep(body, old, "customer_id", "subsidiary_id", "invoice_number", "metadata", "email_selection", "contract_id", "sent_at");
        _customers.Find(Text(body, "customer_id"), 400);
        body["subsidiary_id"] ??= SubsidiaryId;
        body["due_date"] ??= Text(body, "invoice_date");
        body["payment_terms"] = Date(body, "due_date").DayNumber - Date(body, "invoice_date").DayNumber;

        AddUpLines(body);
        body["invoice_number"] ??= $"INV-{++_invoiceNumber:D5}";
        foreach (string member in (string[])["scope", "bank_account_id", "billing_address_id", "shipping_address_id"])
        {
            body.Remove(member);
        }

        return Settle(body, _invoicePayments);
    }

    /// <summary>Turns the requested lines of an invoice or credit memo into its own, and sets its totals.</summary>
    private JsonObject[] AddUpLines(JsonObject body)
    {
        JsonObject[] lines = [.. Objects(body, "items", 1).Select(BuildInvoiceLine)];
        string currency = Currency(lines[0], "total_amount");
        Check(lines.All(line => Currency(line, "total_amount") == currency), "items", "must share one currency");
        decimal Sum(string name) => lines.Sum(line => Amount(line, name));
        body["items"] = new JsonArray(lines);
        body["total"] = Money(Sum("total_amount"), currency);
        body["taxed_amount"] = Money(Sum("taxed_amount"), currency);
        body["total_discount"] = Money(Sum("total_discount"), currency);
        body["net_amount"] = Money(Sum("total_amount") - Sum("taxed_amount"), currency);
        body["subtotal"] = Money(Amount(body, "net_amount") + Sum("total_discount"), currency);
        return lines;
    }

    private JsonObject BuildInvoiceLine(JsonObject line)
    {
        JsonObject price = Part(line, "price");
        JsonObject product = _products.Find(Text(price, "product_id"), 400);
        string currency = Currency(price, "amount_per_unit");
        decimal rate = Amount(price, "amount_per_unit", rounded: false);
        decimal quantity = Number(price, "quantity");
        decimal gross = Round(rate * quantity, currency);
        decimal discount = Discount(price["discount"], gross, currency);
        decimal tax = TaxRateOf(line) is { } taxRate ? TaxOn(gross - discount, taxRate, currency) : 0;
        JsonObject revenue = line["revenue"] is JsonObject given ? Copy(given) : [];
        revenue["account_code"] ??= Optional(product, "account_code") ?? RilletSandboxAccounts.Revenue;
        Account(revenue, "account_code");
        return new JsonObject
        {
            ["id"] = NewId(),
            ["product_id"] = Text(product, "id"),
            ["description"] = Text(line, "description"),
            ["quantity"] = Quantity(quantity),
            ["gross_rate"] = Money(rate, currency),
            ["total_discount"] = Money(discount, currency),
            ["taxed_amount"] = Money(tax, currency),
            ["total_amount"] = Money(gross - discount + tax, currency),
            ["revenue"] = revenue,
            ["fields"] = line["fields"]?.DeepClone() ?? new JsonArray(),
        };
    }
}
