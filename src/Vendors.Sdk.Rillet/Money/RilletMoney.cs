using System.Globalization;
using System.Text.Json.Serialization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>An exact amount in a currency's major unit. Nothing here rounds unless you call <see cref="Round"/>.</summary>
[JsonConverter(typeof(RilletMoneyConverter))]
public sealed record RilletMoney : VendorModel
{
    /// <summary>Creates an amount, such as 12.50 and <c>USD</c>.</summary>
    public RilletMoney(decimal amount, string currency)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(currency);
        Amount = amount;
        Currency = currency.ToUpperInvariant();
    }

    /// <summary>The amount, in dollars rather than cents.</summary>
    public decimal Amount { get; }

    /// <summary>The ISO 4217 code.</summary>
    public string Currency { get; }

    /// <summary>An amount of US dollars.</summary>
    public static RilletMoney Usd(decimal amount) => new(amount, "USD");

    /// <summary>Rounds to the currency's decimals, as totals, lines and payments need.</summary>
    /// <exception cref="InvalidOperationException">The currency is not known.</exception>
    public RilletMoney Round(MidpointRounding mode)
    {
        int places = Currencies.ExponentOf(Currency) ?? throw new InvalidOperationException($"The decimals of {Currency} are not known.");
        return new(decimal.Round(Amount, places, mode), Currency);
    }

    /// <summary>Whether the amounts and currencies are the same.</summary>
    public bool Equals(RilletMoney? other) => Amount == other?.Amount && Currency == other.Currency;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Amount, Currency);

    /// <summary>Such as <c>12.50 USD</c>, in any culture.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Amount} {Currency}");
}
