using System.Globalization;
using System.Text.Json.Serialization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>An exact amount, held in its currency's smallest unit. Nothing here rounds, converts or overflows in silence.</summary>
[JsonConverter(typeof(BrexMoneyConverter))]
public sealed record BrexMoney : VendorModel, IComparable<BrexMoney>
{
    private const string DefaultCurrency = "USD";

    private BrexMoney(long minorUnits, string? currency)
    {
        MinorUnits = minorUnits;
        Currency = Normalize(currency);
    }

    /// <summary>The amount as Brex sends it: cents of USD, yen of JPY, fils of KWD.</summary>
    public long MinorUnits { get; }

    /// <summary>The ISO 4217 code. It is USD where Brex sends none.</summary>
    public string Currency { get; }

    /// <summary>An amount in the currency's smallest unit: 700 in USD is seven dollars.</summary>
    public static BrexMoney FromMinorUnits(long minorUnits, string? currency = DefaultCurrency) => new(minorUnits, currency);

    /// <summary>An amount in major units: 7.5 in USD is 750 cents.</summary>
    /// <exception cref="ArgumentException">It would have to be rounded, it is too large, or the currency is not in ISO 4217.</exception>
    public static BrexMoney FromDecimal(decimal amount, string? currency = DefaultCurrency)
    {
        currency = Normalize(currency);
        int exponent = Currencies.ExponentOf(currency)
            ?? throw new ArgumentException($"{NoExponent(currency)} Use FromMinorUnits.", nameof(currency));
        if (decimal.Round(amount, exponent) != amount)
        {
            throw new ArgumentException(
                string.Create(
                    CultureInfo.InvariantCulture, $"{amount} has more than the {exponent} decimal places of {currency}. Round it first."),
                nameof(amount));
        }

        decimal unit = Unit(exponent);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(amount, long.MaxValue * unit);
        ArgumentOutOfRangeException.ThrowIfLessThan(amount, long.MinValue * unit);
        return new((long)(amount / unit), currency);
    }

    /// <summary>An amount in US dollars, with at most two decimal places.</summary>
    public static BrexMoney Usd(decimal dollars) => FromDecimal(dollars);

    /// <summary>Adds amounts of one currency, skipping nulls. The sum of none is zero in <paramref name="currency"/>.</summary>
    /// <exception cref="InvalidOperationException">An amount is in another currency than <paramref name="currency"/>.</exception>
    public static BrexMoney Sum(IEnumerable<BrexMoney?> amounts, string currency = DefaultCurrency) =>
        amounts.OfType<BrexMoney>().Aggregate(FromMinorUnits(0, currency), (sum, amount) => sum + amount);

    /// <summary>The amount in major units, by the currency's ISO 4217 exponent.</summary>
    /// <exception cref="NotSupportedException">The currency is not in ISO 4217, so its scale is unknown.</exception>
    public decimal ToDecimal() =>
        MinorUnits * Unit(Currencies.ExponentOf(Currency) ?? throw new NotSupportedException($"{NoExponent(Currency)} Use MinorUnits."));

    /// <summary>Orders amounts of one currency. Null comes first.</summary>
    /// <exception cref="InvalidOperationException">The currencies differ.</exception>
    public int CompareTo(BrexMoney? other) => other is null ? 1 : MinorUnits.CompareTo(UnitsOf(other));

    /// <summary>Whether the amount and the currency are the same.</summary>
    public bool Equals(BrexMoney? other) => other is not null && MinorUnits == other.MinorUnits && Currency == other.Currency;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(MinorUnits, Currency);

    /// <summary>The amount and code in the invariant culture, such as <c>7.00 USD</c>.</summary>
    public override string ToString() => Currencies.ExponentOf(Currency) is null
        ? string.Create(CultureInfo.InvariantCulture, $"{MinorUnits} minor units of {Currency}")
        : string.Create(CultureInfo.InvariantCulture, $"{ToDecimal()} {Currency}");

    /// <summary>Adds amounts of one currency.</summary>
    public static BrexMoney operator +(BrexMoney left, BrexMoney right) =>
        new(checked(left.MinorUnits + left.UnitsOf(right)), left.Currency);

    /// <summary>Subtracts amounts of one currency.</summary>
    public static BrexMoney operator -(BrexMoney left, BrexMoney right) =>
        new(checked(left.MinorUnits - left.UnitsOf(right)), left.Currency);

    /// <summary>Changes the sign.</summary>
    public static BrexMoney operator -(BrexMoney value) => new(checked(-value.MinorUnits), value.Currency);

    /// <summary>Multiplies by a whole number, which needs no rounding.</summary>
    public static BrexMoney operator *(BrexMoney value, long times) => new(checked(value.MinorUnits * times), value.Currency);

    /// <summary>Compares amounts of one currency. As with nullable numbers, it is false if either is null.</summary>
    public static bool operator <(BrexMoney? left, BrexMoney? right) => Compare(left, right) < 0;

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator >(BrexMoney? left, BrexMoney? right) => Compare(left, right) > 0;

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator <=(BrexMoney? left, BrexMoney? right) => Compare(left, right) <= 0;

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator >=(BrexMoney? left, BrexMoney? right) => Compare(left, right) >= 0;

    private static int? Compare(BrexMoney? left, BrexMoney? right) => right is null ? null : left?.CompareTo(right);

    private static decimal Unit(int exponent) => new(1, 0, 0, false, (byte)exponent);

    private static string Normalize(string? currency) => string.IsNullOrEmpty(currency) ? DefaultCurrency : currency.ToUpperInvariant();

    private static string NoExponent(string currency) =>
        $"'{currency}' is not an ISO 4217 currency, so its number of decimal places is unknown.";

    private long UnitsOf(BrexMoney other) => other.Currency == Currency
        ? other.MinorUnits
        : throw new InvalidOperationException(
            $"Amounts in {Currency} and {other.Currency} cannot be combined. Group them by Currency first.");
}
