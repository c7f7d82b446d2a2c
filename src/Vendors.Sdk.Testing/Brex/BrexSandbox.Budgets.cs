using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

// Budgets and spend limits, both in their v2 form, and budget programs.
public sealed partial class BrexSandbox
{
    private readonly BrexTable _budgets = new("budget", "budget_id");
    private readonly BrexTable _spendLimits = new("limit");
    private readonly BrexTable _budgetPrograms = new("program");

    /// <summary>The id to give as the parent of a top-level budget.</summary>
    public string RootBudgetId { get; } = "budget_root";

    /// <summary>A snapshot of the budgets, in Brex's JSON.</summary>
    public IReadOnlyList<JsonObject> Budgets => Snapshot(_budgets);

    /// <summary>A snapshot of the spend limits, in Brex's JSON.</summary>
    public IReadOnlyList<JsonObject> SpendLimits => Snapshot(_spendLimits);

    private void MapBudgets()
    {
        Route("GET /v1/budget_programs", "budgets", request => Page(request, _budgetPrograms));
        Route("GET /v1/budget_programs/{id}", "budgets", request => SandboxReply.Json(_budgetPrograms.Get(request)));

        Route("GET /v2/budgets", "budgets", request => Page(request, _budgets));
        Route("GET /v2/budgets/{id}", "budgets", request => SandboxReply.Json(_budgets.Get(request)));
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

        Route("GET /v2/spend_limits", "budgets", request => Page(request, _spendLimits, "limit member_user_id[]", limit =>
            !request.QueryValues.Contains("member_user_id[]")
            || (limit["member_user_ids"] as JsonArray ?? []).Any(id => request.QueryValues["member_user_id[]"].Contains(id?.ToString()))));
        Route("GET /v2/spend_limits/{id}", "budgets", request => SandboxReply.Json(_spendLimits.Get(request)));
        Route("POST /v2/spend_limits", "budgets", CreateSpendLimit, Key.Required);
        Route("PUT /v2/spend_limits/{id}", "budgets", UpdateSpendLimit, Key.Required);
        Route("POST /v2/spend_limits/{id}/archive", "budgets", request =>
        {
            _spendLimits.Get(request)["status"] = "ARCHIVED";
            return new SandboxReply(200);
        });
    }

    private SandboxReply CreateBudget(SandboxRequest request)
    {
        JsonObject body = CheckBudget(Body(request, "name description parent_budget_id period_recurrence_type amount.amount"));
        var budget = new JsonObject { ["account_id"] = CompanyId, ["spend_budget_status"] = "ACTIVE", ["owner_user_ids"] = new JsonArray() };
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
