using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;
using static Vendors.Sdk.Testing.RilletSandboxAccounts;

namespace Vendors.Sdk.Testing;

// Accounts, journal entries and reports. Revenue is earned on the invoice date, and every currency is at par with the dollar.
public sealed partial class RilletSandbox
{
    private const string Column = "period";

    private readonly string _bookId = NewId();
    private readonly DateTimeOffset _opened;

    private static LedgerAccount Account(JsonObject owner, string name)
    {
        LedgerAccount? account = Array.Find(Chart, account => account.Code == Optional(owner, name));
        Check(account is not null, name, "must be a code in the chart of accounts");
        return account;
    }

    private static decimal Signed(JsonObject line) => Text(line, "side") == "DEBIT" ? Amount(line) : -Amount(line);

    private static JsonObject Row(LedgerAccount account, JsonObject? row = null)
    {
        row ??= [];
        (row["id"], row["code"], row["name"]) = (account.Id, account.Code, account.Name);
        return row;
    }

    private static JsonArray Figure(decimal amount) => new(new JsonObject { ["breakdown_id"] = Column, ["amount"] = Money(amount) });

    private static JsonObject Section(string name, string type, Posting[] postings)
    {
        decimal Balance(LedgerAccount account) =>
            postings.Where(posting => posting.Code == account.Code).Sum(posting => type is "ASSET" or "EXPENSE" ? posting.Debit : -posting.Debit);
        LedgerAccount[] accounts = Array.FindAll(Chart, account => account.Type == type);
        var group = new JsonObject
        {
            ["name"] = name,
            ["totals"] = Figure(accounts.Sum(Balance)),
            ["accounts"] = new JsonArray([.. accounts.Select(account => Row(account, new() { ["balances"] = Figure(Balance(account)) }))]),
        };
        return new JsonObject { ["name"] = name, ["totals"] = Figure(accounts.Sum(Balance)), ["groups"] = new JsonArray(group) };
    }

    private static JsonObject Movements(IEnumerable<Posting> postings, DateOnly from) => new()
    {
        ["beginning_balance"] = Money(postings.Where(posting => posting.Date < from).Sum(posting => posting.Debit)),
        ["debit_total"] = Money(postings.Where(posting => posting.Date >= from).Sum(posting => Math.Max(posting.Debit, 0))),
        ["credit_total"] = Money(postings.Where(posting => posting.Date >= from).Sum(posting => Math.Max(-posting.Debit, 0))),
        ["ending_balance"] = Money(postings.Sum(posting => posting.Debit)),
    };

    private static bool IsEarnings(Posting posting) => posting.Code is Revenue or Expenses or Travel;

    private static JsonObject Period(DateOnly from, DateOnly to) => new() { ["from_date"] = Day(from), ["to_date"] = Day(to) };

    private static JsonArray Columns() => new(new JsonObject { ["id"] = Column, ["type"] = "PERIOD", ["name"] = "Total" });

    private JsonObject BuildEntry(JsonObject body, JsonObject? old)
    {
        Text(body, "name");
        Date(body, body["reversal_date"] is null ? "date" : "reversal_date");
        Date(body, "date");
        JsonObject[] lines = Objects(body, "items", 2);
        foreach (JsonObject line in lines)
        {
            Check(Text(line, "side") is "DEBIT" or "CREDIT", "side", "must be DEBIT or CREDIT");
            Check(Currency(line) == Text(body, "currency"), "amount", "must be in the entry's currency");
            line["account_id"] = Account(line, "account_code").Id;
            line["id"] = NewId();
        }

        Check(lines.Sum(Signed) == 0, "items", "must balance");
        Keep(body, old, "subsidiary_id", "book_id", "related_entity");
        body["subsidiary_id"] ??= SubsidiaryId;
        body["book_id"] ??= _bookId;
        return body;
    }

    private void MapReports()
    {
        Route("GET", "/accounts", request => SandboxReply.Json(new JsonObject
        {
            ["accounts"] = new JsonArray(
            [
                .. Chart.Where(_ => request.Query("updated.gt") is not { } after || _opened > Time(after)).Select(account => Row(
                    account,
                    new() { ["type"] = account.Type, ["subtype"] = account.Subtype, ["status"] = "ACTIVE", ["updated_at"] = Instant(_opened) })),
            ]),
        }));
        MapReport("trial-balance", "from_date", "to_date", (postings, from, to) => new()
        {
            ["period"] = Period(from, to),
            ["accounts"] = new JsonArray(
                [.. Chart.Select(account => Row(account, Movements(postings.Where(p => p.Code == account.Code), from)))]),
            ["totals"] = Movements(postings, from),
        });
        MapReport("balance-sheet", "as_of_date", "as_of_date", (postings, _, to) =>
        {
            Posting[] closed = [.. postings.Select(posting => IsEarnings(posting) ? posting with { Code = Equity } : posting)];
            return new()
            {
                ["as_of_date"] = Day(to),
                ["breakdowns"] = Columns(),
                ["sections"] = new JsonArray(
                    Section("Assets", "ASSET", closed), Section("Liabilities", "LIABILITY", closed), Section("Equity", "EQUITY", closed)),
            };
        });
        MapReport("income-statement", "from_date", "to_date", (postings, from, to) =>
        {
            Posting[] earned = [.. postings.Where(posting => posting.Date >= from && IsEarnings(posting))];
            return new()
            {
                ["period"] = Period(from, to),
                ["breakdowns"] = Columns(),
                ["sections"] = new JsonArray(Section("Income", "INCOME", earned), Section("Expenses", "EXPENSE", earned)),
                ["summaries"] = new JsonArray(new JsonObject { ["name"] = "Net Income", ["amounts"] = Figure(-earned.Sum(p => p.Debit)) }),
            };
        });
    }

    private void MapReport(string name, string fromName, string toName, Func<Posting[], DateOnly, DateOnly, JsonObject> report) =>
        Route("GET", $"/reports/{name}", request =>
        {
            if (request.Query("breakdown_by") is not null)
            {
                return NotImplemented(request, "breakdown_by");
            }

            DateOnly to = Date(request.Query(toName), toName);
            JsonObject body = report([.. Postings().Where(posting => posting.Date <= to)], Date(request.Query(fromName), fromName), to);
            body["currency"] = "USD";
            return SandboxReply.Json(body);
        });

    private IEnumerable<Posting> Postings()
    {
        static Posting[] Pair(JsonObject dated, string date, string debit, string credit, decimal amount) =>
            [new(Date(dated, date), debit, amount), new(Date(dated, date), credit, -amount)];

        static IEnumerable<Posting> Lines(RilletTable table, Func<JsonObject, JsonObject, IEnumerable<Posting>> post) =>
            table.Items.SelectMany(item => Objects(item, "items").SelectMany(line => post(item, line)));

        static Posting[] Sale(JsonObject invoice, JsonObject line) =>
        [
            new(Date(invoice, "invoice_date"), Receivables, Amount(line, "total_amount")),
            new(Date(invoice, "invoice_date"), SalesTax, -Amount(line, "taxed_amount")),
            new(Date(invoice, "invoice_date"), Text(line["revenue"], "account_code"), Amount(line, "taxed_amount") - Amount(line, "total_amount")),
        ];

        return
        [
            .. Lines(_entries, (entry, line) => [new(Date(entry, "date"), Text(line, "account_code"), Signed(line))]),
            .. Lines(_entries, (entry, line) =>
                entry["reversal_date"] is null ? [] : [new(Date(entry, "reversal_date"), Text(line, "account_code"), -Signed(line))]),
            .. Lines(_invoices, Sale),
            .. Lines(_bills, (bill, line) => Pair(bill, "impact_date", Text(line, "account_code"), Payables, Amount(line))),
            .. Lines(_charges, (charge, line) =>
                Pair(charge, "impact_date", Text(line, "account_code"), _chargeAccounts[Text(charge, "id")], Amount(line))),
            .. _invoicePayments.Items.SelectMany(payment => Pair(payment, "date", Text(payment, "account_code"), Receivables, Amount(payment))),
            .. _billPayments.Items.SelectMany(payment => Pair(payment, "date", Payables, Text(payment, "account_code"), Amount(payment))),
        ];
    }

    /// <summary>One movement of an account. A credit is a negative debit.</summary>
    private sealed record Posting(DateOnly Date, string Code, decimal Debit);
}
