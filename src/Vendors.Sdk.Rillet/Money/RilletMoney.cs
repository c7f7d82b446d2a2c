using System.Globalization;
using System.Numerics;
using System.Text.Json.Serialization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>An exact amount in a currency's major unit. Nothing here rounds unless you call <see cref="Round"/>.</summary>
[JsonConverter(typeof(RilletMoneyConverter))]
public sealed record RilletMoney : VendorModel, IComparable<RilletMoney>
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

    /// <summary>Adds amounts of one currency, skipping nulls. The sum of none is zero in <paramref name="currency"/>.</summary>
    /// <exception cref="InvalidOperationException">An amount is in another currency than <paramref name="currency"/>.</exception>
    public static RilletMoney Sum(IEnumerable<RilletMoney?> amounts, string currency = "USD") =>
        amounts.OfType<RilletMoney>().Aggregate(new RilletMoney(0, currency), (sum, amount) => sum + amount);

    /// <summary>Rounds to the currency's decimals, as totals, lines and payments need.</summary>
    /// <exception cref="InvalidOperationException">The currency is not known.</exception>
    public RilletMoney Round(MidpointRounding mode)
    {
        int places = Currencies.ExponentOf(Currency) ?? throw new InvalidOperationException($"The decimals of {Currency} are not known.");
        return new(decimal.Round(Amount, places, mode), Currency);
    }

    /// <summary>Orders amounts of one currency. Null comes first.</summary>
    /// <exception cref="InvalidOperationException">The currencies differ.</exception>
    public int CompareTo(RilletMoney? other) => other is null ? 1 : Amount.CompareTo(AmountOf(other));

    /// <summary>Whether the amounts and currencies are the same.</summary>
    public bool Equals(RilletMoney? other) => Amount == other?.Amount && Currency == other.Currency;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Amount, Currency);

    /// <summary>Such as <c>12.50 USD</c>, in any culture.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Amount} {Currency}");

    /// <summary>Adds amounts of one currency.</summary>
    /// <exception cref="OverflowException">A <see cref="decimal"/> cannot hold the result exactly.</exception>
    public static RilletMoney operator +(RilletMoney left, RilletMoney right) =>
        left.WithExactly(left.Amount + left.AmountOf(right), Digits(left.Amount) + Digits(right.Amount));

    /// <summary>Subtracts amounts of one currency.</summary>
    public static RilletMoney operator -(RilletMoney left, RilletMoney right) => left + -right;

    /// <summary>Changes the sign.</summary>
    public static RilletMoney operator -(RilletMoney value) => new(value.Amount == 0 ? value.Amount : -value.Amount, value.Currency);

    /// <summary>Multiplies by a whole number, which needs no rounding.</summary>
    public static RilletMoney operator *(RilletMoney value, long times) =>
        value.WithExactly(value.Amount * times, Digits(value.Amount) * times);

    /// <summary>Compares amounts of one currency. As with nullable numbers, it is false if either is null.</summary>
    public static bool operator <(RilletMoney? left, RilletMoney? right) => Compare(left, right) < 0;

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator >(RilletMoney? left, RilletMoney? right) => Compare(left, right) > 0;

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator <=(RilletMoney? left, RilletMoney? right) => Compare(left, right) <= 0;

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator >=(RilletMoney? left, RilletMoney? right) => Compare(left, right) >= 0;

    private static int? Compare(RilletMoney? left, RilletMoney? right) => right is null ? null : left?.CompareTo(right);

    /// <summary>The amount in units of the smallest step that a decimal has.</summary>
    private static BigInteger Digits(decimal amount)
    {
        const int MaxScale = 28;
        int[] bits = decimal.GetBits(amount);
        var whole = new BigInteger(new decimal(bits[0], bits[1], bits[2], amount < 0, 0));
        return whole * BigInteger.Pow(10, MaxScale - amount.Scale);
    }

    // Decimal arithmetic drops the last places in silence when a result has too many digits.
    private RilletMoney WithExactly(decimal result, BigInteger exact) => Digits(result) == exact
        ? new(result, Currency)
        : throw new OverflowException("The result has more digits than a decimal holds. Round the amounts first.");

    private decimal AmountOf(RilletMoney other) => other.Currency == Currency
        ? other.Amount
        : throw new InvalidOperationException($"Amounts in {Currency} and {other.Currency} cannot be combined. Group them by Currency.");
}
