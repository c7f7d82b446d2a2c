using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.JsonRecords;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Bank accounts, their transactions, and matching those to the books. Money that comes in is taken to be positive.
public sealed partial class RilletSandbox
{
    private const string Matches = "reconciled_transactions";

    private readonly RilletTable _bankAccounts = new("BankAccounts.List");
    private readonly RilletTable _bankTransactions = new("BankTransactions.List");

    private static void CheckUnmatched(JsonObject? transaction) =>
        Rule(Each(transaction?[Matches]).Length == 0, "entries_already_settled", "The bank transaction is matched.");

    private static JsonObject MatchBody(SandboxRequest request, params string[] unsimulated)
    {
        JsonObject body = request.JsonBody();
        string? member = unsimulated.Concat(["fees_account_id", "reconciliation_adjustment"])
            .FirstOrDefault(name => body[name] is not (null or JsonArray { Count: 0 }));
        return member is null ? body : throw SandboxRejection.NotSimulated($"The Rillet sandbox does not match with {member}.");
    }

    private void MapBanking()
    {
        _bankAccounts.Build = (account, _) =>
        {
            Subsidiary(account);
            Account(account, "account_code");
            account["status"] = "ACTIVE";
            return account;
        };
        _bankAccounts.BeforeDelete = account => Check(!TransactionsOf(account).Any(), "id", "is an account that has transactions");
        _store.Serve("BankAccounts", _bankAccounts);
        _store.Answer("BankAccounts.GetBalance", request =>
        {
            JsonObject account = _bankAccounts.Find(request);
            DateOnly day = Date(request.Query("as_of_date"), "as_of_date");
            JsonObject[] counted = [.. TransactionsOf(account).Where(each => Date(each, "date") <= day && !IsTrue(each["excluded"]))];
            return new JsonObject
            {
                ["bank_account_id"] = Text(account, "id"),
                ["as_of_date"] = Day(day),
                ["balance_date"] = Day(counted.Select(each => Date(each, "date")).DefaultIfEmpty(day).Max()),
                ["balance"] = Money(counted.Sum(each => Amount(each, "net_amount")), Text(account, "currency")),
            };
        });

        _bankTransactions.Build = (transaction, old) =>
        {
            CheckUnmatched(old);
            JsonObject account = _bankAccounts.Find(Text(Keep(transaction, old, "bank_account_id"), "bank_account_id"), 400);
            Amount(transaction, "net_amount");
            Check(Currency(transaction, "net_amount") == Text(account, "currency"), "net_amount", "must be in the account's currency");
            transaction["subsidiary_id"] = Text(account, "subsidiary_id");
            transaction[Matches] = new JsonArray();
            return transaction;
        };
        _bankTransactions.BeforeDelete = CheckUnmatched;
        _store.Serve("BankTransactions", _bankTransactions);
        _store.Do("BankTransactions.Match", MatchDocuments);
        _store.Do("BankTransactions.MatchWithQuickEntry", MatchQuickEntry);
        _store.Do("BankTransactions.MatchAsTransfer", MatchTransfer);
    }

    private IEnumerable<JsonObject> TransactionsOf(JsonObject account) =>
        _bankTransactions.Items.Where(each => Text(each, "bank_account_id") == Text(account, "id"));

    private string LedgerCode(JsonObject transaction) => Text(_bankAccounts.Find(Text(transaction, "bank_account_id")), "account_code");

    private JsonObject[] Unmatched(string[] ids)
    {
        Check(ids.Length > 0 && ids.Distinct().Count() == ids.Length, "transaction_ids", "must name at least one, and each once");
        JsonObject[] transactions = Array.ConvertAll(ids, id => _bankTransactions.Find(id));
        foreach (JsonObject transaction in transactions)
        {
            CheckUnmatched(transaction);
            CheckOpen(Date(transaction, "date"));
        }

        return transactions;
    }

    private void MarkMatched(JsonObject transaction, params JsonObject[] matches)
    {
        transaction[Matches] = ListOf(matches);
        Save(_bankTransactions, transaction);
    }

    // A record's uncleared payments are cleared; if it has none, what it owes is paid. One record alone may be paid in part.
    private void MatchDocuments(SandboxRequest request)
    {
        JsonObject body = MatchBody(request, "charge_ids", "credit_memo_ids", "journal_entry_ids", "vendor_credit_ids");
        JsonObject[] transactions = Unmatched(Texts(body["transaction_ids"]));
        (string Kind, RilletTable Documents, RilletTable Payments)[] kinds =
            [
            ("invoice", _invoices, _invoicePayments),
            ("bill", _bills, _billPayments),
            ("reimbursement", _reimbursements, _reimbursementPayments),
        ];
        var chosen = kinds.SelectMany(kind => Texts(body[$"{kind.Kind}_ids"]).Distinct()
            .Select(id => (kind.Kind, kind.Documents, kind.Payments, Document: kind.Documents.Find(id)))).ToArray();
        bool isIncome = chosen.Any(each => each.Kind == "invoice");
        Check(
            chosen.Length > 0 && chosen.All(each => each.Kind == "invoice" == isIncome), "invoice_ids", "or payables are needed, not both");

        decimal banked = transactions.Sum(each => Amount(each, "net_amount")) * (isIncome ? 1 : -1);
        JsonObject[][] cleared = Array.ConvertAll(chosen, each =>
        {
            JsonObject[] uncleared =
                [.. PaymentsOf(each.Payments, Text(each.Document, "id")).Where(one => Text(one, "status") == "UNCLEARED")];
            decimal owed = Owed(each.Document, each.Payments);
            return uncleared.Length > 0 ? uncleared : [new JsonObject
            {
                ["id"] = NewId(),
                ["amount"] = Money(chosen.Length == 1 ? Math.Min(owed, banked) : owed, Currency(transactions[0], "net_amount")),
                ["date"] = Text(transactions[0], "date"),
                ["account_code"] = LedgerCode(transactions[0]),
                [$"{each.Kind}_id"] = Text(each.Document, "id"),
            }];
        });
        decimal[] amounts = [.. cleared.SelectMany(payments => payments).Select(payment => Amount(payment))];
        Check(amounts.All(amount => amount > 0) && amounts.Sum() == banked, "transaction_ids", "must add up to what they are matched to");

        List<JsonObject> matches = [];
        foreach ((var each, JsonObject[] payments) in chosen.Zip(cleared))
        {
            foreach (JsonObject payment in payments)
            {
                payment["status"] = isIncome ? "SUCCESSFUL" : "CLEARED";
                Save(each.Payments, payment);
                matches.Add(new()
                {
                    ["id"] = Text(each.Document, "id"),
                    ["type"] = each.Kind.ToUpperInvariant(),
                    ["payment_id"] = Text(payment, "id"),
                    ["amount"] = payment["amount"]!.DeepClone(),
                });
            }

            Save(each.Documents, Settle(each.Document, each.Payments), "PAYMENT_UPDATED", announce: isIncome);
        }

        Array.ForEach(transactions, transaction => MarkMatched(transaction, [.. matches]));
    }

    private void MatchQuickEntry(SandboxRequest request)
    {
        JsonObject body = MatchBody(request, "line_items");
        JsonObject[] transactions = Unmatched(Texts(body["transaction_ids"]));
        string code = Text(_accounts.Find(Text(body, "account_id"), 400), "code");
        foreach (JsonObject transaction in transactions)
        {
            MarkMatched(
                transaction, new JsonObject { ["id"] = PostAgainst(transaction, code, Text(body, "name")), ["type"] = "JOURNAL_ENTRY" });
        }
    }

    private void MatchTransfer(SandboxRequest request)
    {
        JsonObject body = MatchBody(request);
        JsonObject[] ends = Unmatched([Text(body, "transaction_id"), Text(body, "destination_transaction_id")]);
        Check(Text(ends[0], "bank_account_id") != Text(ends[1], "bank_account_id"), "destination_transaction_id",
            "must be in another account");
        Check(ends.Sum(end => Amount(end, "net_amount")) == 0, "destination_transaction_id", "must be for the opposite amount");
        PostAgainst(ends[0], LedgerCode(ends[1]), "Transfer");
        MarkMatched(ends[0], new JsonObject { ["id"] = Text(ends[1], "id"), ["type"] = "BANK_TRANSACTION" });
        MarkMatched(ends[1], new JsonObject { ["id"] = Text(ends[0], "id"), ["type"] = "BANK_TRANSACTION" });
    }

    /// <summary>Books a bank transaction against another account, and returns the journal entry's id.</summary>
    private string PostAgainst(JsonObject transaction, string code, string name)
    {
        decimal amount = Amount(transaction, "net_amount");
        string currency = Currency(transaction, "net_amount");
        JsonObject Line(string account, bool isDebit) =>
            new() { ["account_code"] = account, ["side"] = isDebit ? "DEBIT" : "CREDIT", ["amount"] = Money(Math.Abs(amount), currency) };
        var entry = new JsonObject
        {
            ["id"] = NewId(),
            ["name"] = name,
            ["currency"] = currency,
            ["date"] = Text(transaction, "date"),
            ["items"] = new JsonArray(Line(LedgerCode(transaction), amount > 0), Line(code, amount <= 0)),
        };
        return Text(Save(_entries, _entries.Build(entry, null)), "id");
    }
}
