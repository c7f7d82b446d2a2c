using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Bills and charges, and the payments of bills and invoices.
public sealed partial class RilletSandbox
{
    // Rillet does not give a charge's account back, but the ledger needs it.
    private readonly Dictionary<string, string> _chargeAccounts = [];
    private readonly List<(string RecordId, string FileName)> _attachments = [];

    /// <summary>The names of the files uploaded to a bill or charge, which Rillet's API cannot list.</summary>
    public IReadOnlyList<string> AttachmentsOf(string id)
    {
        lock (Gate)
        {
            return [.. _attachments.Where(file => file.RecordId == id).Select(file => file.FileName)];
        }
    }

    private static IEnumerable<JsonObject> PaymentsOf(RilletTable payments, string id) =>
        payments.Items.Where(payment => (Optional(payment, "invoice_id") ?? Optional(payment, "bill_id")) == id);

    private static JsonObject BuildPayment(JsonObject body, JsonObject? old)
    {
        Check(Amount(body) > 0, "amount", "must be positive");
        Date(body, "date");
        Account(body, "account_code");
        body["id"] = Optional(old, "id") ?? NewId();
        body["status"] = "UNCLEARED";
        return body;
    }

    private static decimal Owed(JsonObject document, RilletTable payments) =>
        (document["total"] is null ? Objects(document, "items").Sum(line => Amount(line)) : Amount(document, "total"))
        - PaymentsOf(payments, Text(document, "id")).Sum(payment => Amount(payment));

    private JsonObject Settle(JsonObject document, RilletTable payments)
    {
        decimal owed = Owed(document, payments);
        document["status"] = !PaymentsOf(payments, Text(document, "id")).Any() ? "UNPAID" : owed > 0 ? "PARTIALLY_PAID" : "PAID";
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
        JsonObject[] lines = Objects(body, "items", 1);
        foreach (JsonObject line in lines)
        {
            Amount(line);
            Account(line, "account_code");
            Check(Currency(line) == Currency(lines[0]), "items", "must share one currency");
            line["id"] = NewId();
        }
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
        _chargeAccounts[Text(body, "id")] = Text(body, member);
        body.Remove(member);
        body["status"] = member == Card ? "UNPAID" : "PAID";
        return body;
    }

    private void MapUploads(RilletTable table) => Route("POST", table.Path + "/{id}", request =>
    {
        string id = Text(table.Find(request.RouteValues["id"]), "id");
        string[] parts = request.BodyText.Split("name=\"file\"; filename=\"", 2);
        bool isForm = request.Header("Content-Type")?.StartsWith("multipart/form-data", StringComparison.Ordinal) == true;
        Check(isForm && parts.Length == 2, "file", "must be a part of a multipart form");
        string name = parts[1].Split('"', 2)[0];
        Check(Path.GetExtension(name).ToUpperInvariant() is not (".HTML" or ".HTM"), "file", "cannot be HTML");
        _attachments.Add((id, name));
        return new SandboxReply(204);
    });

    private void MapPayments(RilletTable documents, RilletTable payments, string link)
    {
        string path = documents.Path + "/{id}/payments";
        JsonObject Document(SandboxRequest request) => documents.Find(request.RouteValues["id"]);
        void Changed(JsonObject document) => Save(documents, Settle(document, payments), "PAYMENT_UPDATED", announce: documents == _invoices);

        JsonObject Payment(SandboxRequest request) =>
            payments.Find(request.RouteValues["payment"]) is var found && Text(found, link) == request.RouteValues["id"]
                ? found
                : throw new SandboxRejection(404, "The payment belongs to another record.");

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
