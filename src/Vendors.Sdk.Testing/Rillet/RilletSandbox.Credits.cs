using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.JsonRecords;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Credit memos and vendor credits, applying them, and tax rates.
public sealed partial class RilletSandbox
{
    private readonly RilletTable _creditMemos = new("CreditMemos.List", "CREDIT_MEMO");
    private readonly RilletTable _vendorCredits = new("VendorCredits.List");
    private readonly RilletTable _taxRates = new("TaxRates.List") { IsSeedable = true };
    private int _creditMemoNumber;

    private static string TargetOf(JsonObject application) => Optional(application, "invoice_id") ?? Text(application, "bill_id");

    private static string TotalName(JsonObject credit) => credit["line_items"] is null ? "total" : "amount";

    private static JsonObject Balance(JsonObject credit)
    {
        string currency = Currency(credit, TotalName(credit));
        decimal applied = Each(credit["applications"] ??= new JsonArray()).Sum(application => Amount(application));
        decimal remaining = Amount(credit, TotalName(credit)) - applied;
        Check(remaining >= 0, "applications", "must not add up to more than the credit");
        credit["applied_amount"] = Money(applied, currency);
        credit["remaining_amount"] = Money(remaining, currency);
        credit["status"] = (applied, remaining) switch { (0, _) => "UNAPPLIED", (_, 0) => "APPLIED", _ => "PARTIALLY_APPLIED" };
        return credit;
    }

    private static decimal TaxOn(decimal net, JsonObject rate, string currency) =>
        rate["tax_amount"] is not null ? Amount(rate, "tax_amount") : Round(net * NumberText(rate, "percentage") / 100, currency);

    /// <summary>A copy of an invoice or credit memo with the taxes that a request gives its lines.</summary>
    private static JsonObject Retaxed(JsonObject document, SandboxRequest request)
    {
        JsonObject copy = Copy(document);
        string currency = Currency(copy, "total");
        JsonObject[] lines = Each(copy["items"]);
        foreach (JsonObject change in Each(request.JsonBody()["items"]))
        {
            JsonObject? line = Array.Find(lines, each => Text(each, "id") == Text(change, "id"));
            Check(line is not null, "id", "must be one of the record's items");
            decimal net = Amount(line, "total_amount") - Amount(line, "taxed_amount");
            decimal tax = Each(change["tax_rates"]).Sum(rate => TaxOn(net, rate, currency));
            line["taxed_amount"] = Money(tax, currency);
            line["total_amount"] = Money(net + tax, currency);
        }

        copy["taxed_amount"] = Money(lines.Sum(line => Amount(line, "taxed_amount")), currency);
        copy["total"] = Money(lines.Sum(line => Amount(line, "total_amount")), currency);
        return copy;
    }

    private void MapCredits()
    {
        _creditMemos.Build = BuildCreditMemo;
        _vendorCredits.Build = BuildVendorCredit;
        _creditMemos.BeforeDelete = _vendorCredits.BeforeDelete = credit =>
            Rule(Each(credit["applications"]).Length == 0, "entries_already_settled", "The credit is applied.");
        _invoices.BeforeDelete = _bills.BeforeDelete = document =>
            Rule(Credited(Text(document, "id")) == 0, "entries_already_settled", "A credit is applied to it.");
        _store.Serve("CreditMemos", _creditMemos);
        _store.Serve("VendorCredits", _vendorCredits);
        _store.Serve("TaxRates", _taxRates);
        _store.Answer("CreditMemos.ReplaceApplications", request => Apply(_creditMemos, request, keeps: false));
        _store.Do("CreditMemos.DeleteApplications", request => Apply(_creditMemos, request, keeps: false));

        // Whether this adds or replaces is unconfirmed. Rillet's text speaks of applying the remaining balance.
        _store.Answer("VendorCredits.Apply", request => Apply(_vendorCredits, request, keeps: true));
        _store.Answer("CreditMemos.UpdateTaxes", request =>
        {
            JsonObject memo = _creditMemos.Find(request);
            CheckOpen(Date(memo, "credit_memo_date"));
            return Save(_creditMemos, Balance(Retaxed(memo, request)));
        });
    }

    private JsonObject BuildCreditMemo(JsonObject memo, JsonObject? old)
    {
        memo["applications"] = old?["applications"]?.DeepClone();
        Keep(memo, old, "customer_id", "subsidiary_id", "credit_memo_number", "exchange_rate");
        _customers.Find(Text(memo, "customer_id"), 400);
        memo["subsidiary_id"] = Subsidiary(memo);
        foreach (JsonObject line in AddUpLines(memo))
        {
            line["net_amount"] = Money(Amount(line, "total_amount") - Amount(line, "taxed_amount"), Currency(memo, "total"));
            line.Remove("gross_rate");
            line.Remove("total_discount");
        }

        Balance(memo)["credit_memo_number"] ??= $"CM-{++_creditMemoNumber:D5}";
        return memo;
    }

    private JsonObject BuildVendorCredit(JsonObject credit, JsonObject? old)
    {
        credit["applications"] = old?["applications"]?.DeepClone();
        _vendors.Find(Text(credit, "vendor_id"), 400);
        credit["subsidiary_id"] = Subsidiary(Keep(credit, old, "subsidiary_id"));
        JsonObject[] lines = CheckExpenseLines(credit, "line_items");
        credit["amount"] = Money(lines.Sum(line => Amount(line)), Currency(lines[0]));
        return Balance(credit);
    }

    private decimal Credited(string documentId) => _creditMemos.Items.Concat(_vendorCredits.Items)
        .SelectMany(credit => Each(credit["applications"]))
        .Where(application => TargetOf(application) == documentId)
        .Sum(application => Amount(application));

    private JsonObject Apply(RilletTable credits, SandboxRequest request, bool keeps)
    {
        (RilletTable documents, RilletTable payments, string party, string link) = credits == _creditMemos
            ? (_invoices, _invoicePayments, "customer_id", "credit_memo_id")
            : (_bills, _billPayments, "vendor_id", "vendor_credit_id");
        JsonObject credit = Copy(credits.Find(request));
        JsonObject[] before = Each(credit["applications"]);
        JsonObject[] added = request.Method == HttpMethod.Delete ? [] : Each(request.JsonBody()["applications"]);
        JsonObject[] dropped = keeps ? [] : before;
        foreach (JsonObject application in added)
        {
            JsonObject document = documents.Find(TargetOf(application), 400);
            decimal SumIn(JsonObject[] list) => list.Where(each => TargetOf(each) == TargetOf(application)).Sum(each => Amount(each));
            Check(Text(document, party) == Text(credit, party), party, "must be the same on the credit and on what it is applied to");
            Check(Amount(application) > 0, "amount", "must be positive");
            Check(Currency(application) == Currency(credit, TotalName(credit)), "amount", "must be in the credit's currency");
            Check(SumIn(added) <= Owed(document, payments) + SumIn(dropped), "amount", "is more than is owed");
            application["id"] = NewId();
            application[link] = Text(credit, "id");
            application["application_date"] ??= Day(Today);
            Keep(application, document, "invoice_number");
        }

        credit["applications"] = ListOf(before.Except(dropped).Concat(added));
        Save(credits, Balance(credit));
        foreach (string id in before.Concat(added).Select(TargetOf).Distinct().Where(documents.Rows.ContainsKey))
        {
            Save(documents, Settle(documents.Find(id), payments));
        }

        return credit;
    }

    /// <summary>A line's tax, with a predefined rate in place of its own values if it names one. With no rates, codes pass.</summary>
    private JsonObject? TaxRateOf(JsonObject line)
    {
        var rate = line["tax_rate"] as JsonObject;
        if (Optional(rate, "tax_code") is { } code && _taxRates.Rows.Count > 0)
        {
            JsonObject? known = _taxRates.Items.FirstOrDefault(each => Optional(each, "code") == code);
            Check(known is not null, "tax_code", "must be the code of a tax rate");
            foreach ((string name, JsonNode? value) in Pick(known, "percentage", "country", "description"))
            {
                rate![name] = value!.DeepClone();
            }
        }

        return rate;
    }
}
