using System.Globalization;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

// The card account, and the statements of both accounts.
public sealed partial class BrexSandbox
{
    private const long CardLimit = 5_000_000;

    private readonly BrexTable _cardStatements = new("cardstmt");
    private readonly BrexTable _cashStatements = new("cashstmt");

    /// <summary>Adds the card account's statement for the month of <paramref name="month"/>, in US cents, and returns its id.</summary>
    public string AddCardStatement(DateOnly month, long startBalance, long endBalance) =>
        AddStatement(_cardStatements, month, startBalance, endBalance);

    /// <summary>Adds the cash account's statement for the month of <paramref name="month"/>, in US cents, and returns its id.</summary>
    public string AddCashStatement(DateOnly month, long startBalance, long endBalance) =>
        AddStatement(_cashStatements, month, startBalance, endBalance);

    // A period excludes its end date.
    private static JsonObject Month(DateOnly day)
    {
        var start = new DateOnly(day.Year, day.Month, 1);
        return new()
        {
            ["start_date"] = start.ToString("O", CultureInfo.InvariantCulture),
            ["end_date"] = start.AddMonths(1).ToString("O", CultureInfo.InvariantCulture),
        };
    }

    private string AddStatement(BrexTable table, DateOnly month, long startBalance, long endBalance)
    {
        lock (Gate)
        {
            return table.Add(
                new() { ["start_balance"] = Money(startBalance), ["end_balance"] = Money(endBalance), ["period"] = Month(month) });
        }
    }

    private void MapStatements()
    {
        // Unlike the other listings, this one is a bare array.
        Route("GET /v2/accounts/card", "accounts.card", _ => SandboxReply.Json(new JsonArray(CardAccount())));
        Route("GET /v2/accounts/card/primary/statements", "statements.card", request => Page(request, _cardStatements.Rows.Values));
        Route("GET /v2/accounts/cash/{id}/statements", "statements.cash", request =>
        {
            CheckCashAccount(request);
            return Page(request, _cashStatements.Rows.Values);
        });
    }

    private JsonObject CardAccount()
    {
        long balance = _cardTransactions.Items.Sum(item => (long?)item["amount"]?["amount"] ?? 0);
        return new()
        {
            ["id"] = CompanyId,
            ["status"] = "ACTIVE",
            ["current_balance"] = Money(balance),
            ["available_balance"] = Money(CardLimit - balance),
            ["account_limit"] = Money(CardLimit),
            ["current_statement_period"] = Month(DateOnly.FromDateTime(Now.UtcDateTime)),
        };
    }
}
