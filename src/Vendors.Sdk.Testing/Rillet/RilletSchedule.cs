using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.JsonRecords;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

/// <summary>
/// Works out a contract's invoices. Rillet does not publish its arithmetic, so this is the sandbox's own: an item is billed in
/// advance from its start date, a part of a cycle counts by its days, an open end runs for a year, and usage is not billed.
/// </summary>
internal static class RilletSchedule
{
    private const int MaxCycles = 1200;

    /// <summary>Sets the total value of a contract and of each item.</summary>
    public static JsonObject Valued(JsonObject contract)
    {
        Line[] lines = Lines(contract);
        string currency = lines.Length > 0 ? lines[0].Currency : "USD";
        Check(lines.All(line => line.Currency == currency), "items", "must share one currency");
        foreach (JsonObject item in Each(contract["items"]))
        {
            item["total_value"] = Money(lines.Where(line => line.Item == item).Sum(line => line.Total), currency);
        }

        contract["total_value"] = Money(lines.Sum(line => line.Total), currency);
        return contract;
    }

    /// <summary>The bodies that create a contract's invoices.</summary>
    public static JsonObject[] Invoices(JsonObject contract) =>
        [.. Lines(contract).GroupBy(line => line.Start).OrderBy(day => day.Key).Select(day => Invoice(contract, day.Key, day, []))];

    /// <summary>Each invoice's date and amount before tax.</summary>
    public static (DateOnly Date, decimal Net)[] Totals(JsonObject contract) =>
        [.. Lines(contract).GroupBy(line => line.Start).Select(day => (day.Key, day.Sum(line => line.Total)))];

    public static JsonObject Preview(JsonObject contract) => new()
    {
        ["invoices"] = ListOf(Lines(contract).GroupBy(line => line.Start).OrderBy(day => day.Key).Select(day => new JsonObject
        {
            ["issue_date"] = Day(day.Key),
            ["currency"] = day.First().Currency,
            ["total"] = Money(day.Sum(line => line.Total), day.First().Currency),
            ["items"] = ListOf(day.Select(line => new JsonObject
            {
                ["contract_item_id"] = Text(line.Item, "id"),
                ["description"] = Text(line.Item, "description"),
                ["quantity"] = Quantity(line.Quantity),
                ["price_type"] = "FIXED",
                ["unit_amount"] = Money(line.Rate, line.Currency),
                ["total_amount"] = Money(line.Total, line.Currency),
                ["billing_period"] = new JsonObject { ["start"] = Day(line.Start), ["end"] = Day(line.End) },
            })),
        })),
    };

    /// <summary>The bodies for a schedule that the caller laid out. Its lines must add up to each item.</summary>
    /// <param name="contract">The contract.</param>
    /// <param name="requested">Its items as they were sent, whose ids or references the lines name.</param>
    /// <param name="schedule">The schedule.</param>
    public static JsonObject[] Given(JsonObject contract, JsonObject[] requested, JsonObject schedule)
    {
        JsonObject[] items = Each(contract["items"]);
        List<Line> all = [];
        List<JsonObject> invoices = [];
        foreach (JsonObject invoice in Each(schedule["invoices"]))
        {
            DateOnly date = Date(invoice, invoice["issue_date"] is null ? "invoice_date" : "issue_date");
            Line[] lines = Array.ConvertAll(Each(invoice["items"]), line =>
            {
                string key = Optional(line, "contract_item_reference") ?? Text(line, "contract_item_id");
                int at = Array.FindIndex(requested, item =>
                    Optional(item, "id") == key || Optional(item["external_reference"], "id") == key);
                Check(at >= 0, "invoice_schedule", $"names {key}, which is no item of the contract");
                Check(Optional(line, "price_type") is null or "FIXED", "price_type", "must be FIXED");
                return new Line(
                    items[at], date, date, NumberText(line, "quantity"), Amount(line, "total_amount"), Currency(line, "total_amount"));
            });
            all.AddRange(lines);
            invoices.Add(Invoice(contract, date, lines, Pick(invoice, "invoice_number", "due_date", "external_references")));
        }

        Rule(
            items.All(item => all.Where(line => line.Item == item).Sum(line => line.Total) == Amount(item, "total_value")),
            "invoiced_amount_does_not_match_contract_item_amount",
            "An item's scheduled lines do not add up to it.");
        return [.. invoices];
    }

    /// <summary>What an item brings in a month, if it recurs and runs on a day.</summary>
    public static decimal Monthly(JsonObject item, DateOnly day)
    {
        bool runs = Date(item, "start_date") <= day && (item["end_date"] is null || Date(item, "end_date") >= day);
        return runs && Text(item["price"], "type") == "FIXED_RECURRING" ? Price(item) / Number(Part(item, "price"), "interval_months") : 0;
    }

    private static JsonObject Invoice(JsonObject contract, DateOnly date, IEnumerable<Line> lines, JsonObject body)
    {
        body["id"] = NewId();
        body["scope"] = "FULL";
        body["contract_id"] = Text(contract, "id");
        body["invoice_date"] = Day(date);
        body["due_date"] ??= Day(date.AddDays((int?)contract["invoicing"]?["payment_terms"] ?? 0));
        body["customer_id"] = Text(contract, "customer_id");
        body["items"] = ListOf(lines.Select(line => new JsonObject
        {
            ["description"] = Text(line.Item, "description"),
            ["tax_rate"] = line.Item["tax_rate"] is null ? null : Pick(line.Item["tax_rate"], "percentage"),
            ["price"] = new JsonObject
            {
                ["product_id"] = Text(line.Item, "product_id"),
                ["quantity"] = line.Quantity,
                ["amount_per_unit"] = new JsonObject { ["amount"] = Invariant(line.Rate), ["currency"] = line.Currency },
            },
        }));
        return body;
    }

    private static Line[] Lines(JsonObject contract) => [.. Each(contract["items"]).SelectMany(item => Lines(contract, item))];

    private static IEnumerable<Line> Lines(JsonObject contract, JsonObject item)
    {
        JsonObject price = Part(item, "price");
        DateOnly start = Date(item, "start_date");
        DateOnly end = item["end_date"] is null ? start.AddYears(1).AddDays(-1) : Date(item, "end_date");
        decimal quantity = NumberText(item, "quantity");
        if (Text(price, "type") == "USAGE" || end < start)
        {
            yield break;
        }

        string currency = Currency(price);
        if (Text(price, "type") == "ONE_TIME")
        {
            yield return new(item, start, end, quantity, Round(Price(item), currency), currency);
            yield break;
        }

        Check(Number(price, "interval_months") > 0, "interval_months", "must be positive");
        int months = Optional(contract["invoicing"], "interval") switch { "QUARTERLY" => 3, "SEMI_ANNUAL" => 6, "YEARLY" => 12, _ => 1 };
        for (int cycle = 0; start.AddMonths(cycle * months) <= end; cycle++)
        {
            Check(cycle < MaxCycles, "end_date", "is further off than the sandbox schedules");
            DateOnly from = start.AddMonths(cycle * months);
            DateOnly next = start.AddMonths((cycle + 1) * months);
            DateOnly to = next <= end ? next.AddDays(-1) : end;
            decimal share = (to.DayNumber - from.DayNumber + 1m) / (next.DayNumber - from.DayNumber);
            yield return new(item, from, to, quantity, Round(Monthly(item, from) * months * share, currency), currency);
        }
    }

    private static decimal Price(JsonObject item)
    {
        decimal gross = Amount(Part(item, "price"), rounded: false) * NumberText(item, "quantity");
        return gross - Discount(item["discount"], gross, Currency(Part(item, "price")));
    }

    private sealed record Line(JsonObject Item, DateOnly Start, DateOnly End, decimal Quantity, decimal Total, string Currency)
    {
        public decimal Rate => Quantity == 0 ? 0 : Total / Quantity;
    }
}
