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
    private readonly RilletTable _accounts = new("Accounts.List");
    private readonly List<LedgerAccount> _chart = [.. Chart];

    private LedgerAccount Account(JsonObject owner, string name)
    {
        LedgerAccount? account = _chart.Find(account => account.Code == Optional(owner, name));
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

    private JsonObject Section(string name, string type, Posting[] postings)
    {
        decimal Balance(LedgerAccount account) =>
            postings.Where(posting => posting.Code == account.Code)
                .Sum(posting => type is "ASSET" or "EXPENSE" ? posting.Debit : -posting.Debit);
        List<LedgerAccount> accounts = _chart.FindAll(account => account.Type == type);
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

    private bool IsEarnings(Posting posting) => _chart.Find(account => account.Code == posting.Code)?.Type is "INCOME" or "EXPENSE";

    private static JsonObject Period(DateOnly from, DateOnly to) => new() { ["from_date"] = Day(from), ["to_date"] = Day(to) };

    private static JsonArray Columns() => new(new JsonObject { ["id"] = Column, ["type"] = "PERIOD", ["name"] = "Total" });

    private JsonObject BuildEntry(JsonObject body, JsonObject? old)
    {
        Text(body, "name");
        CheckOpen(Date(body, body["reversal_date"] is null ? "date" : "reversal_date"));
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

    private JsonObject BuildAccount(JsonObject body, JsonObject? old)
    {
        foreach (string member in body.Select(entry => entry.Key))
        {
            Check(member == "id" || ApiSpec.Rillet.Operations["Accounts.Create"].Body.Declares(member), member, "is not allowed");
        }

        Check(!_chart.Exists(account => account.Code == Text(body, "code")), "code", "is taken");
        _chart.Add(new(Text(body, "code"), Text(body, "name"), Text(body, "type"), Text(body, "subtype")) { Id = Text(body, "id") });
        body["status"] = "ACTIVE";
        return body;
    }

    private void MapLedger()
    {
        foreach (LedgerAccount account in Chart)
        {
            AddBuiltIn(_accounts, Row(
                account,
                new()
                {
                    ["type"] = account.Type,
                    ["subtype"] = account.Subtype,
                    ["status"] = "ACTIVE",
                    ["updated_at"] = Instant(_opened)
                }));
        }

        _accounts.Build = BuildAccount;
        _store.Serve("Accounts", _accounts);
        _store.On("Accounts.CreateChart", _ => throw new SandboxRejection(409, "The organization has a chart of accounts."));
        _entries.Build = BuildEntry;
        _entries.Filters["account_ids"] = HasAccount;
        _store.Serve("JournalEntries", _entries);

        var report = new RilletTable("Reports.ListJournalEntries") { Show = ReportEntry, Filters = { ["account_ids"] = HasAccount } };
        _store.On(report.Listing.Id, request => Page(request, report.Listing, report, _entries.Rows.Values));
        _store.On("Reports.ListArrWaterfall", RecurringRevenue);
    }

    private static bool HasAccount(JsonObject entry, string id) => Objects(entry, "items").Any(line => Text(line, "account_id") == id);

    private static JsonObject ReportEntry(JsonObject entry)
    {
        JsonObject shown = JsonRecords.Pick(
            entry, "id", "book_id", "subsidiary_id", "name", "related_entity", "items", "date", "reversal_date");
        foreach (JsonObject line in Objects(shown, "items"))
        {
            line["local_amount"] = line["amount"]!.DeepClone();
            line["reporting_amount"] = Money(Amount(line));
            line.Remove("amount");
        }

        return shown;
    }

    private SandboxReply RecurringRevenue(SandboxRequest request)
    {
        if (request.Query("status") != "ACTIVE")
        {
            return NotImplemented(request, "committed revenue");
        }

        DateOnly first = Date($"{request.Query("month")}-01", "month");
        var last = new DateOnly(first.Year, first.Month, DateTime.DaysInMonth(first.Year, first.Month));
        decimal Revenue(JsonObject customer) => (request.Query("breakdown") == "ARR" ? 12 : 1) * _contracts.Items
            .Where(contract => Text(contract, "customer_id") == Text(customer, "id"))
            .SelectMany(contract => Objects(contract, "items"))
            .Where(item => JsonRecords.IsTrue(_products.Rows.GetValueOrDefault(Text(item, "product_id"))?.Item["include_in_arr_mrr"]))
            .Sum(item => RilletSchedule.Monthly(item, last));
        var report = new RilletTable("Reports.ListArrWaterfall")
        {
            Show = customer => Keep(
                new() { ["total"] = new JsonObject { ["year_month"] = request.Query("month"), ["amount"] = Money(Revenue(customer)) } },
                customer,
                "id",
                "name"),
            Filters = { ["subsidiary_id"] = (_, id) => id == SubsidiaryId },
        };
        report.Filters["month"] = report.Filters["status"] = report.Filters["breakdown"] = (_, _) => true;
        return Page(request, report.Listing, report, _customers.Rows.Values.Where(row => Revenue(row.Item) != 0));
    }

    private void MapReports()
    {
        MapReport("trial-balance", "from_date", "to_date", (postings, from, to) => new()
        {
            ["period"] = Period(from, to),
            ["accounts"] = new JsonArray(
                [.. _chart.Select(account => Row(account, Movements(postings.Where(p => p.Code == account.Code), from)))]),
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
            if (Array.Find(["breakdown_by", "custom_field_id"], option => request.Query(option) is not null) is { } breakdown)
            {
                return NotImplemented(request, breakdown);
            }

            // There is one of each, so the figures are those of any that exists.
            _subsidiaries.Find(request.Query("subsidiary_id") ?? SubsidiaryId, 400);
            _books.Find(request.Query("book_id") ?? _bookId, 400);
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

        static Posting[] Sale(DateOnly date, JsonObject line, int sign) =>
        [
            new(date, Receivables, sign * Amount(line, "total_amount")),
            new(date, SalesTax, sign * -Amount(line, "taxed_amount")),
            new(date, Text(line["revenue"], "account_code"), sign * (Amount(line, "taxed_amount") - Amount(line, "total_amount"))),
        ];
        Posting[] Spent(JsonObject expense, JsonObject line) =>
            Pair(expense, "impact_date", Text(line, "account_code"), _creditedAccounts[Text(expense, "id")], Amount(line));

        return
        [
            .. Lines(_entries, (entry, line) => [new(Date(entry, "date"), Text(line, "account_code"), Signed(line))]),
            .. Lines(_entries, (entry, line) =>
                entry["reversal_date"] is null ? [] : [new(Date(entry, "reversal_date"), Text(line, "account_code"), -Signed(line))]),
            .. Lines(_invoices, (invoice, line) => Sale(Date(invoice, "invoice_date"), line, 1)),
            .. Lines(_creditMemos, (memo, line) => Sale(Date(memo, "credit_memo_date"), line, -1)),
            .. _vendorCredits.Items.SelectMany(credit => Objects(credit, "line_items")
                .SelectMany(line => Pair(credit, "gl_impact_date", Payables, Text(line, "account_code"), Amount(line)))),
            .. Lines(_bills, (bill, line) => Pair(bill, "impact_date", Text(line, "account_code"), Payables, Amount(line))),
            .. Lines(_charges, Spent),
            .. Lines(_reimbursements, Spent),
            .. _reimbursementPayments.Items.SelectMany(payment =>
                Pair(
                    payment, "date", _creditedAccounts[Text(payment, "reimbursement_id")], Text(payment, "account_code"), Amount(payment))),
            .. _invoicePayments.Items.SelectMany(
                payment => Pair(payment, "date", Text(payment, "account_code"), Receivables, Amount(payment))),
            .. _billPayments.Items.SelectMany(payment => Pair(payment, "date", Payables, Text(payment, "account_code"), Amount(payment))),
        ];
    }

    /// <summary>One movement of an account. A credit is a negative debit.</summary>
    private sealed record Posting(DateOnly Date, string Code, decimal Debit);
}
