using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Bills, charges and reimbursements, and the payments of those and of invoices.
public sealed partial class RilletSandbox
{
    // Rillet does not give back the account that a charge or reimbursement credits, but the ledger needs it.
    private readonly Dictionary<string, string> _creditedAccounts = [];

    private static IEnumerable<JsonObject> PaymentsOf(RilletTable payments, string id) =>
        payments.Items.Where(payment => (Optional(payment, "invoice_id") ?? Optional(payment, "bill_id")
            ?? Optional(payment, "reimbursement_id")) == id);

    private JsonObject BuildPayment(JsonObject body, JsonObject? old)
    {
        Check(Amount(body) > 0, "amount", "must be positive");
        Date(body, "date");
        Account(body, "account_code");
        body["id"] = Optional(old, "id") ?? NewId();
        body["status"] = "UNCLEARED";
        return body;
    }

    private decimal Owed(JsonObject document, RilletTable payments) =>
        (document["total"] is null ? Objects(document, "items").Sum(line => Amount(line)) : Amount(document, "total"))
        - PaymentsOf(payments, Text(document, "id")).Sum(payment => Amount(payment))
        - Credited(Text(document, "id"));

    private JsonObject Settle(JsonObject document, RilletTable payments)
    {
        decimal owed = Owed(document, payments);
        string id = Text(document, "id");
        string? settled = PaymentsOf(payments, id).Any() ? "PAID" : null;
        settled ??= Credited(id) > 0 ? "CREDITED" : null;
        document["status"] = settled is null ? "UNPAID" : (owed > 0 ? "PARTIALLY_" : "") + settled;
        if (payments == _invoicePayments)
        {
            document["amount_due"] = Money(owed, Currency(document, "total"));
        }

        return Aged(document);
    }

    private void CheckExpense(JsonObject body, string dateName)
    {
        _vendors.Find(Text(body, "vendor_id"), 400);
        body["subsidiary_id"] ??= SubsidiaryId;
        body["impact_date"] ??= Day(Date(body, dateName));
        Date(body, "impact_date");
        CheckExpenseLines(body, "items");
    }

    private JsonObject[] CheckExpenseLines(JsonObject body, string member)
    {
        JsonObject[] lines = Objects(body, member, 1);
        foreach (JsonObject line in lines)
        {
            Amount(line);
            Account(line, "account_code");
            TaxRateOf(line);
            Check(Currency(line) == Currency(lines[0]), member, "must share one currency");
            line["id"] = NewId();
        }

        return lines;
    }

    private JsonObject BuildBill(JsonObject body, JsonObject? old)
    {
        CheckExpense(Keep(body, old, "subsidiary_id", "metadata"), "bill_date");
        Text(body, "expense_number");
        Date(body, "due_date");
        return Settle(body, _billPayments);
    }

    private JsonObject BuildCharge(JsonObject body, JsonObject? old)
    {
        const string Card = "credit_card_account_code";
        const string Funding = "funding_account_code";
        CheckExpense(body, "charge_date");
        Check((body[Card] is null) != (body[Funding] is null), Card, $"or {Funding} is needed, but not both");
        (string member, string subtype) = body[Card] is null ? (Funding, "Bank") : (Card, "Credit Card");
        Check(Account(body, member).Subtype == subtype, member, $"must be an account of subtype {subtype}");
        _creditedAccounts[Text(body, "id")] = Text(body, member);
        body.Remove(member);
        body["status"] = member == Card ? "UNPAID" : "PAID";
        return body;
    }

    private JsonObject BuildReimbursement(JsonObject body, JsonObject? old)
    {
        CheckExpense(body, "reimbursement_date");
        _creditedAccounts[Text(body, "id")] = Account(body, "payable_account_code").Code;
        return Settle(body, _reimbursementPayments);
    }

    private void MapExpenses()
    {
        _bills.Build = BuildBill;
        _charges.Build = BuildCharge;
        _reimbursements.Build = BuildReimbursement;
        _store.Serve("Bills", _bills);
        _store.Serve("Charges", _charges);
        _store.Serve("Reimbursements", _reimbursements);
        Route("PUT", "/charges/{id}", _ => throw new SandboxRejection(405, "A charge cannot be updated."));
        MapPayments(_bills, _billPayments, "bill_id");
        MapPayments(_reimbursements, _reimbursementPayments, "reimbursement_id");
    }

    private void MapPayments(RilletTable documents, RilletTable payments, string link)
    {
        payments.Build = BuildPayment;
        string path = documents.Path + "/{id}/payments";
        JsonObject Document(SandboxRequest request) => documents.Find(request.RouteValues["id"]);
        void Changed(JsonObject document) =>
            Save(documents, Settle(document, payments), "PAYMENT_UPDATED", announce: documents == _invoices);

        JsonObject Payment(SandboxRequest request)
        {
            JsonObject payment = payments.Find(request.RouteValues["payment"]);
            if (Text(payment, link) != request.RouteValues["id"])
            {
                throw new SandboxRejection(404, "The payment belongs to another record.");
            }

            Rule(Text(payment, "status") == "UNCLEARED", "entries_already_settled", "The payment has cleared.");
            return payment;
        }

        SandboxReply Pay(SandboxRequest request, JsonObject? old)
        {
            JsonObject document = Document(request);
            JsonObject payment = payments.Build(request.JsonBody(), old);
            Check(Amount(payment) <= Owed(document, payments) + (old is null ? 0 : Amount(old)), "amount", "is more than is owed");
            payment[link] = Text(document, "id");
            Save(payments, payment);
            Changed(document);
            return SandboxReply.Json(payment);
        }

        Route("GET", path, request => SandboxReply.Json(
            new JsonObject { ["payments"] = new JsonArray([.. PaymentsOf(payments, Text(Document(request), "id")).Select(Copy)]) }));
        Route("POST", path, request => Pay(request, null));
        Route("DELETE", path + "/{payment}", request =>
        {
            payments.BeforeDelete?.Invoke(Payment(request));
            payments.Rows.Remove(Text(Payment(request), "id"));
            Changed(Document(request));
            return new SandboxReply(204);
        });
        if (documents == _invoices)
        {
            Route("PUT", path + "/{payment}", request => Pay(request, Payment(request)));
        }
    }
}
