using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

// Expenses, receipts, accounts and transactions.
public sealed partial class BrexSandbox
{
    private static readonly string[] Expansions =
        ["location", "department", "merchant", "receipts.download_uris", "user", "budget", "payment", "spending_entity", "policy"];

    private static readonly string[] ExpenseLists =
        ["user_id", "parent_expense_id", "budget_id", "spending_entity_id", "expense_type", "status", "payment_status"];
    private static readonly string[] ExpenseTimes = ["purchased_at", "updated_at", "payment_posted_at"];

    private readonly BrexTable _expenses = new("expense");
    private readonly BrexTable _cardTransactions = new("pste");
    private readonly BrexTable _cashTransactions = new("dptxn");

    /// <summary>A snapshot of the expenses, in Brex's JSON.</summary>
    public IReadOnlyList<JsonObject> Expenses => Snapshot(_expenses);

    /// <summary>Adds an approved card expense and returns its id.</summary>
    /// <param name="merchant">The merchant's descriptor.</param>
    /// <param name="minorUnits">The amount, in US cents.</param>
    /// <param name="purchasedAt">When. Default: now.</param>
    /// <param name="members">Members of Brex's JSON to add or replace, such as <c>status</c> or <c>user_id</c>.</param>
    public string AddExpense(string merchant, long minorUnits, DateTimeOffset? purchasedAt = null, JsonObject? members = null)
    {
        var expense = new JsonObject
        {
            ["expense_type"] = "CARD",
            ["status"] = "APPROVED",
            ["payment_status"] = "CLEARED",
            ["merchant"] = Merchant(merchant),
            ["original_amount"] = Money(minorUnits),
            ["billing_amount"] = Money(minorUnits),
            ["purchased_at"] = Format(purchasedAt ?? Now),
            ["updated_at"] = Format(Now),
        };
        lock (Gate)
        {
            return _expenses.Add(Merge(expense, members));
        }
    }

    /// <summary>
    /// Adds a settled card purchase and returns its id. <c>user_id</c> in <paramref name="members"/> names its cardholder.
    /// </summary>
    public string AddCardTransaction(string merchant, long minorUnits, DateTimeOffset? postedAt = null, JsonObject? members = null)
    {
        JsonObject transaction = Transaction("PURCHASE", merchant, minorUnits, postedAt ?? Now);
        transaction["merchant"] = Merchant(merchant);
        lock (Gate)
        {
            return _cardTransactions.Add(Merge(transaction, members));
        }
    }

    /// <summary>Adds a settled payment to the cash account and returns its id.</summary>
    public string AddCashTransaction(string description, long minorUnits, DateTimeOffset? postedAt = null, JsonObject? members = null)
    {
        lock (Gate)
        {
            return _cashTransactions.Add(Merge(Transaction("PAYMENT", description, minorUnits, postedAt ?? Now), members));
        }
    }

    private static bool IsCardExpense(JsonObject expense) => Text(expense, "expense_type") == "CARD";

    private static JsonObject Merchant(string descriptor) =>
        new() { ["raw_descriptor"] = descriptor, ["mcc"] = "5999", ["country"] = "USA" };

    private static JsonObject Transaction(string type, string description, long minorUnits, DateTimeOffset posted) => new()
    {
        ["type"] = type,
        ["description"] = description,
        ["amount"] = Money(minorUnits),
        ["initiated_at_date"] = FormatDate(posted),
        ["posted_at_date"] = FormatDate(posted),
        ["posted_at"] = Format(posted),
    };

    private Func<JsonObject, JsonObject> Expander(SandboxRequest request)
    {
        Check(request.QueryValues["expand[]"].All(Expansions.Contains), "Unsupported entity expansion");
        List<string> hidden = [.. Expansions.Except(request.QueryValues["expand[]"]), "parent_expense_id"];
        if (request.Query("load_custom_fields") != "true")
        {
            hidden.Add("custom_fields");
        }

        return expense => hidden.Contains("receipts.download_uris")
            ? Without(expense, hidden)
            : WithReceipts(request, Without(expense, hidden));
    }

    private void MapExpenses()
    {
        _store.On("Expenses.List", request => ListExpenses(request, "Expenses.List", _ => true));
        _store.On("Expenses.ListCard", request => ListExpenses(request, "Expenses.ListCard", IsCardExpense));
        _store.Answer("Expenses.GetCard", request => IsCardExpense(_expenses.Get(request))
            ? Expander(request)(_expenses.Get(request))
            : throw new SandboxRejection(404, "Not Found"));
        Route("GET /v1/expenses/{id}", "expenses.card", request => SandboxReply.Json(Expander(request)(_expenses.Get(request))));
        Route("PUT /v1/expenses/card/{id}", "expenses.card", request =>
        {
            JsonObject body = Body(request);
            Check(body.All(member => member.Key == "memo"), "Only memo can be updated");
            JsonObject expense = Merge(_expenses.Get(request), body);
            expense["updated_at"] = Format(Now);
            return SandboxReply.Json(Without(expense, [.. Expansions, "expense_type", "receipts", "custom_fields", "user_id"]));
        });
        Route("POST /v1/expenses/card/receipt_match", null, request => ReceiptSlot(request, null));
        Route("POST /v1/expenses/card/{id}/receipt_upload", null, request => ReceiptSlot(request, (string?)_expenses.Get(request)["id"]));
    }

    private SandboxReply ListExpenses(SandboxRequest request, string operationId, Func<JsonObject, bool> isListed)
    {
        List<Func<JsonObject, bool>> tests = [isListed, .. ExpenseLists.Select(name => Among(request, name + "[]", name))];
        foreach (string name in ExpenseTimes)
        {
            DateTimeOffset? start = BareTime(request, name + "_start");
            DateTimeOffset? end = BareTime(request, name + "_end");
            tests.Add(item => (start is null || TimeOf(item, name) >= start) && (end is null || TimeOf(item, name) <= end));
        }

        string parameters = string.Join(' ', ApiSpec.Brex.Operations[operationId].Query.Keys);
        return Page(request, _expenses.Rows.Values, parameters, item => tests.All(test => test(item)), Expander(request), 100);
    }

    private SandboxReply ReceiptSlot(SandboxRequest request, string? expenseId)
    {
        string name = Text(Body(request, "receipt_name"), "receipt_name") ?? "";
        Check(Path.HasExtension(name), "receipt_name is invalid");
        return Presign(request, new BrexSandboxUpload($"receipt_{_uploads.Count + 1:D8}", name, expenseId), 201);
    }

    private void MapTransactions()
    {
        Route("GET /v2/accounts/cash", "accounts.cash", _ =>
            SandboxReply.Json(new JsonObject { ["next_cursor"] = null, ["items"] = new JsonArray(CashAccount()) }));
        Route("GET /v2/accounts/cash/primary", "accounts.cash", _ => SandboxReply.Json(CashAccount()));
        Route("GET /v2/accounts/cash/{id}", "accounts.cash", request =>
        {
            CheckCashAccount(request);
            return SandboxReply.Json(CashAccount());
        });
        Route("GET /v2/transactions/card/primary", "transactions.card", request =>
        {
            Check(request.QueryValues["expand[]"].All(name => name == "expense_id"), "Unsupported entity expansion");
            return ListTransactions(request, _cardTransactions, "limit posted_at_start user_ids expand[]");
        });
        Route("GET /v2/transactions/cash/{id}", "transactions.cash", request =>
        {
            CheckCashAccount(request);
            return ListTransactions(request, _cashTransactions, "limit posted_at_start");
        });
    }

    private SandboxReply ListTransactions(SandboxRequest request, BrexTable table, string parameters)
    {
        DateTimeOffset? start = BareTime(request, "posted_at_start");
        Func<JsonObject, bool> byUser = Among(request, "user_ids", "user_id");
        string[] hidden = request.QueryValues.Contains("expand[]") ? ["posted_at", "user_id"] : ["posted_at", "user_id", "expense_id"];
        bool IsListed(JsonObject item) => byUser(item) && !(TimeOf(item, "posted_at") < start);
        return Page(request, table.Rows.Values, parameters, IsListed, item => Without(item, hidden));
    }

    private void CheckCashAccount(SandboxRequest request)
    {
        string id = request.RouteValues["id"];
        if (id != CashAccountId)
        {
            throw id.StartsWith(
                "cuacc_", StringComparison.Ordinal) ? new SandboxRejection(403, "Forbidden") : new SandboxRejection(404, "Not Found");
        }
    }

    private JsonObject CashAccount()
    {
        long balance = 100_000_000 - _transfers.Items.Where(item => Text(item, "status") != "FAILED")
            .Sum(item => MinorUnits(item, "amount"));
        return new JsonObject
        {
            ["id"] = CashAccountId,
            ["name"] = "Primary",
            ["status"] = "ACTIVE",
            ["primary"] = true,
            ["current_balance"] = Money(balance),
            ["available_balance"] = Money(balance),
            ["account_number"] = "000123456789",
            ["routing_number"] = "000000000",
        };
    }
}
