using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>
/// Turns the lines of an invoice or credit memo, which a reply gives as totals, back into the prices that an update takes. What
/// cannot be worked out stops the write unless the caller's change supplies it.
/// </summary>
internal static class SalesLines
{
    // Stays among a taxed line's unknown members, where a copy of the line keeps it and the change can read it.
    private const string Tax = "taxed_amount";
    private const int UnitPricePlaces = 10;

    public static void RebuildInvoiceLine(JsonObject line)
    {
        decimal discount = AmountOf(line["total_discount"]) ?? 0;
        JsonObject? price = PriceOf(line, FindInvoiceRate(line, discount));
        if (price is not null && discount != 0)
        {
            price["discount"] = new JsonObject { ["type"] = "AMOUNT", ["amount_off"] = line["total_discount"]!.DeepClone() };
        }

        Replace(line, price);
    }

    public static void RebuildCreditLine(JsonObject line) => Replace(line, PriceOf(line, Divide(line, AmountOf(line["net_amount"]))));

    public static InvoiceItemRequest Finish(InvoiceItemRequest line, int index) =>
        line with { AdditionalProperties = Check(line, index, line.Price is not null, line.TaxRate is not null) };

    public static CreditMemoItemRequest Finish(CreditMemoItemRequest line, int index) =>
        line with { AdditionalProperties = Check(line, index, line.Price is not null, line.TaxRate is not null) };

    private static Dictionary<string, JsonElement> Check(VendorModel line, int index, bool hasPrice, bool hasTaxRate)
    {
        if (!hasPrice)
        {
            throw new ArgumentException($"Line {index} has amounts from which no price follows. Set its Price. Nothing was written.");
        }

        if (!hasTaxRate && line.AdditionalProperties.ContainsKey(Tax))
        {
            throw new ArgumentException(
                $"Line {index} is taxed, and Rillet does not show at what rate. Set its TaxRate, or replace it with a new line to drop "
                + "the tax. Nothing was written.");
        }

        return line.AdditionalProperties.Where(member => member.Key != Tax).ToDictionary();
    }

    // The rate in a reply is rounded to the currency, so it serves only if it gives the line's total again.
    private static decimal? FindInvoiceRate(JsonObject line, decimal discount)
    {
        decimal? rate = AmountOf(line["gross_rate"]);
        decimal? gross = AmountOf(line["total_amount"]) + discount;
        decimal? grossLessTax = gross - (AmountOf(line[Tax]) ?? 0);
        decimal? extended = Round(line, rate * NumberOf(line["quantity"]));

        // Rillet does not say whether a line's total includes its tax.
        if (extended is not null && (extended == grossLessTax || extended == gross))
        {
            return rate;
        }

        decimal? exact = Divide(line, grossLessTax);
        return Round(line, exact) == rate ? exact : null;
    }

    /// <summary>The unit price that gives this amount for the line's quantity; null if none does.</summary>
    private static decimal? Divide(JsonObject line, decimal? amount)
    {
        if (amount is null || NumberOf(line["quantity"]) is not { } quantity)
        {
            return null;
        }

        decimal unit = quantity == 0 ? 0 : decimal.Round(amount.Value / quantity, UnitPricePlaces);
        return Round(line, unit * quantity) == amount ? unit : null;
    }

    private static JsonObject? PriceOf(JsonObject line, decimal? unit) => unit is null ? null : new()
    {
        ["product_id"] = line["product_id"]?.DeepClone(),
        ["quantity"] = line["quantity"]?.DeepClone(),
        ["amount_per_unit"] = new JsonObject
        {
            ["amount"] = unit.Value.ToString(CultureInfo.InvariantCulture),
            ["currency"] = CurrencyOf(line),
        },
    };

    private static void Replace(JsonObject line, JsonObject? price)
    {
        if (price is not null)
        {
            line["price"] = price;
        }

        if ((AmountOf(line[Tax]) ?? 0) == 0)
        {
            line.Remove(Tax);
        }

        line.Drop("product_id", "quantity", "gross_rate", "total_discount", "net_amount", "total_amount");
    }

    private static decimal? Round(JsonObject line, decimal? amount) => amount is null
        ? null
        : decimal.Round(amount.Value, Currencies.ExponentOf(CurrencyOf(line)) ?? 2, MidpointRounding.AwayFromZero);

    private static string CurrencyOf(JsonObject line) =>
        line["total_amount"]?["currency"]?.GetValue<string>() ?? throw new JsonException("A line has no total with a currency.");

    private static decimal? AmountOf(JsonNode? money) =>
        money is null ? null : NumberOf(money["amount"]) ?? throw new JsonException("A line has an amount that cannot be read exactly.");

    private static decimal? NumberOf(JsonNode? number) => ExactDecimal.TryParse(number?.ToString(), out decimal value) ? value : null;
}
