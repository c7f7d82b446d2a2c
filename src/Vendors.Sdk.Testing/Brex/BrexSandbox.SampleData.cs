using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

// A little data to try things on.
public sealed partial class BrexSandbox
{
    /// <summary>Adds expenses, a receipt, transactions, statements, a budget, a spend limit and a budget program.</summary>
    public BrexSandbox AddSampleData()
    {
        var first = new DateTimeOffset(2026, 3, 2, 9, 30, 0, TimeSpan.Zero);
        (string Merchant, long Cents)[] purchases =
            [("Corner Cafe", 1250), ("City Taxi", 3075), ("O'Brien Hardware", 48999), ("Hotel Zoë", 61200)];
        List<string> expenses = [];
        foreach ((int day, (string merchant, long cents)) in purchases.Index())
        {
            expenses.Add(AddExpense(merchant, cents, first.AddDays(day)));
            AddCardTransaction(merchant, cents, first.AddDays(day + 1));
        }

        AddCashTransaction("Payment from Acme", 1_250_000, first);
        AddCashTransaction("Office rent", -420_000, first.AddDays(3));
        AddCardStatement(new DateOnly(2026, 3, 1), 0, purchases.Sum(purchase => purchase.Cents));
        AddCashStatement(new DateOnly(2026, 3, 1), 99_170_000, 100_000_000);
        lock (Gate)
        {
            string receipt = $"receipt_{_uploads.Count + 1:D8}";
            _uploads[receipt] =
                new BrexSandboxUpload(receipt, "cafe.txt", expenses[0]) { Content = "Corner Cafe\nLunch 12.50\n"u8.ToArray() };
            string budget = _budgets.Add(SampleBudget());
            _spendLimits.Add(SampleSpendLimit(budget));
            _budgetPrograms.Add(SampleProgram(budget));
        }

        return this;
    }

    private static JsonObject SampleProgram(string budget) => new()
    {
        ["name"] = "Home office stipend",
        ["budget_program_status"] = "BUDGET_PROGRAM_STATUS_ACTIVE",
        ["created_at"] = "2026-01-05",
        ["updated_at"] = "2026-01-05",
        ["budget_blueprints"] = new JsonArray(new JsonObject
        {
            ["id"] = "blueprint_00000001",
            ["name"] = "Home office",
            ["parent_budget_id"] = budget,
            ["owner_user_ids"] = new JsonArray(),
            ["period_type"] = "YEARLY",
            ["limit"] = Money(50_000),
            ["limit_type"] = "HARD",
            ["spend_type"] = "BUDGET_PROVISIONED_CARDS_ONLY",
            ["limit_visibility"] = "SHARED",
        }),
    };

    private JsonObject SampleBudget() => new()
    {
        ["account_id"] = CompanyId,
        ["name"] = "Operations",
        ["parent_budget_id"] = RootBudgetId,
        ["owner_user_ids"] = new JsonArray(),
        ["period_recurrence_type"] = "QUARTERLY",
        ["amount"] = Money(9_000_000),
        ["spend_budget_status"] = "ACTIVE",
    };

    private JsonObject SampleSpendLimit(string budget) => new()
    {
        ["account_id"] = CompanyId,
        ["name"] = "Meals",
        ["parent_budget_id"] = budget,
        ["status"] = "ACTIVE",
        ["period_recurrence_type"] = "PER_MONTH",
        ["owner_user_ids"] = new JsonArray(),
        ["member_user_ids"] = new JsonArray(),
        ["authorization_settings"] = new JsonObject
        {
            ["base_limit"] = Money(30_000),
            ["authorization_type"] = "HARD",
            ["rollover_refresh_rate"] = "OFF",
        },
    };
}
