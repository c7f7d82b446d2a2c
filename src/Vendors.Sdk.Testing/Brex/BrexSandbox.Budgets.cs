using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

// Budgets, spend limits in both their forms, and budget programs.
public sealed partial class BrexSandbox
{
    private readonly BrexTable _budgets = new("budget", "budget_id");
    private readonly BrexTable _spendLimits = new("limit");
    private readonly BrexTable _legacyLimits = new("legacylimit", "budget_id");
    private readonly BrexTable _budgetPrograms = new("program") { IsSeedable = true };

    /// <summary>The id to give as the parent of a top-level budget.</summary>
    public string RootBudgetId { get; } = "budget_root";

    /// <summary>A snapshot of the budgets, in Brex's JSON.</summary>
    public IReadOnlyList<JsonObject> Budgets => Snapshot(_budgets);

    /// <summary>A snapshot of the spend limits, in Brex's JSON.</summary>
    public IReadOnlyList<JsonObject> SpendLimits => Snapshot(_spendLimits);

    private void MapBudgets()
    {
        _store.Serve("BudgetPrograms", _budgetPrograms);
        Route("POST /v2/budgets", "budgets", CreateBudget, Key.Required);
        Route(
            "PUT /v2/budgets/{id}",
            "budgets",
            request => SandboxReply.Json(Merge(_budgets.Get(request), CheckBudget(Body(request)))),
            Key.Required);
        Route("POST /v2/budgets/{id}/archive", "budgets", request =>
        {
            _budgets.Get(request)["spend_budget_status"] = "ARCHIVED";
            return new SandboxReply(200);
        });

        Route("POST /v2/spend_limits", "budgets", CreateSpendLimit, Key.Required);
        Route("PUT /v2/spend_limits/{id}", "budgets", UpdateSpendLimit, Key.Required);
        Route("POST /v2/spend_limits/{id}/archive", "budgets", request =>
        {
            _spendLimits.Get(request)["status"] = "ARCHIVED";
            return new SandboxReply(200);
        });
        _spendLimits.Filters["member_user_id[]"] = ListFilter.Equal("member_user_ids");
        _store.Serve("Budgets", _budgets);
        _store.Serve("SpendLimits", _spendLimits);

        // Brex does not say how the two forms of a spend limit map to each other, so they are kept apart.
        _legacyLimits.Build = (limit, old) => Merge(CheckParent(limit), old is not null ? null : new JsonObject
        {
            ["account_id"] = CompanyId,
            ["budget_status"] = "APPROVED",
            ["budget_type"] = "SPEND_LIMIT",
        });
        _store.Serve("LegacySpendLimits", _legacyLimits);
        _store.Do("LegacySpendLimits.Archive", request => _legacyLimits.Get(request)["budget_status"] = "TERMINATED");
    }

    private SandboxReply CreateBudget(SandboxRequest request)
    {
        JsonObject body = CheckBudget(Body(request, "name description parent_budget_id period_recurrence_type amount.amount"));
        var budget =
            new JsonObject { ["account_id"] = CompanyId, ["spend_budget_status"] = "ACTIVE", ["owner_user_ids"] = new JsonArray() };
        return Created(_budgets, Merge(budget, body));
    }

    private JsonObject CheckBudget(JsonObject body)
    {
        OneOf(body, "period_recurrence_type", "WEEKLY MONTHLY QUARTERLY YEARLY ONE_TIME");
        OneOf(body, "limit_type", "SOFT");
        Check(body["amount"] is null || MinorUnits(body, "amount") >= 0, "amount is invalid");
        return CheckParent(body);
    }

    private JsonObject CheckParent(JsonObject body)
    {
        string? parent = Text(body, "parent_budget_id");
        Check(parent is null || parent == RootBudgetId || _budgets.Find(parent) is not null, "parent_budget_id is invalid");
        return body;
    }

    private JsonObject CheckSpendLimit(JsonObject body)
    {
        OneOf(body, "period_recurrence_type", "PER_WEEK PER_MONTH PER_QUARTER PER_YEAR ONE_TIME");
        OneOf(body, "authorization_settings.authorization_type", "HARD SOFT");
        return CheckParent(body);
    }

    private SandboxReply CreateSpendLimit(SandboxRequest request)
    {
        JsonObject body = CheckSpendLimit(Body(
            request,
            "name period_recurrence_type expense_visibility authorization_visibility limit_increase_setting spend_type "
            + "auto_transfer_cards_setting auto_create_limit_cards_setting expense_policy_id"));
        Require(body["authorization_settings"], "base_limit.amount authorization_type rollover_refresh_rate");
        var limit = new JsonObject
        {
            ["account_id"] = CompanyId,
            ["status"] = "ACTIVE",
            ["owner_user_ids"] = new JsonArray(),
            ["member_user_ids"] = new JsonArray(),
        };
        return Created(_spendLimits, Merge(limit, body));
    }

    private SandboxReply UpdateSpendLimit(SandboxRequest request)
    {
        JsonObject limit = _spendLimits.Get(request);
        foreach ((string name, JsonNode? value) in CheckSpendLimit(Body(request)))
        {
            // A null changes nothing here: clearing has members of its own.
            if (name is "set_start_date_null" or "set_end_date_null" or "set_transaction_limit_null")
            {
                if (value?.ToString() == "true")
                {
                    limit.Remove(name["set_".Length..^"_null".Length]);
                }
            }
            else if (name == "authorization_settings")
            {
                Merge(limit[name]!.AsObject(), value as JsonObject);
            }
            else if (value is not null)
            {
                limit[name] = value.DeepClone();
            }
        }

        return SandboxReply.Json(limit);
    }
}
