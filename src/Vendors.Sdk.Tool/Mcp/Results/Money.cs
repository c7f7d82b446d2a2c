using System.Globalization;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Brex;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Money in one shape for every vendor. The exact amount is text, since many hosts read a JSON number as a double.</summary>
internal static class Money
{
    public static JsonObject Show(BrexMoney money)
    {
        string minorUnits = money.MinorUnits.ToString(CultureInfo.InvariantCulture);
        JsonObject shown = Currencies.ExponentOf(money.Currency) is null
            ? new() { ["currency"] = money.Currency, ["formatted"] = $"{minorUnits} minor units of {money.Currency}" }
            : Show(money.ToDecimal(), money.Currency);
        shown["minor_units"] = minorUnits;
        return shown;
    }

    /// <summary>Pads to the currency's decimals, and never rounds: a unit price may have more.</summary>
    /// <param name="amount">In major units.</param>
    /// <param name="currency">The ISO code, where the vendor gives one.</param>
    /// <param name="symbol">What the vendor shows in place of a code.</param>
    public static JsonObject Show(decimal amount, string? currency = null, string? symbol = null)
    {
        string decimals = new string('0', (currency is null ? null : Currencies.ExponentOf(currency)) ?? 2).PadRight(28, '#');
        string grouped = Math.Abs(amount).ToString($"#,0.{decimals}", CultureInfo.InvariantCulture);
        var shown = new JsonObject { ["amount"] = amount.ToString($"0.{decimals}", CultureInfo.InvariantCulture) };
        if (currency is not null)
        {
            shown["currency"] = currency;
        }

        shown["formatted"] = $"{(amount < 0 ? "-" : "")}{symbol}{grouped} {currency}".TrimEnd();
        return shown;
    }
}
