using System.Globalization;
using System.Text.Json;
using CsCheck;

namespace Vendors.Sdk.Brex.Tests;

public class MoneyTests
{
    [Theory]
    [InlineData("""{"amount":700,"currency":"USD"}""", "7.00 USD")]
    [InlineData("""{"amount":700,"currency":"JPY"}""", "700 JPY")]
    [InlineData("""{"amount":-700,"currency":"kwd"}""", "-0.700 KWD")]
    [InlineData("""{"amount":700,"currency":null}""", "7.00 USD")]
    [InlineData("""{"amount":9223372036854775807}""", "92233720368547758.07 USD")]
    [InlineData("""{"amount":700,"currency":"USDC"}""", "700 minor units of USDC")]
    [InlineData("""{"currency":"USD"}""", null)]
    public void AnAmountIsScaledByItsCurrency(string json, string? expected) =>
        Assert.Equal(expected, JsonSerializer.Deserialize<CashTransaction>($$"""{"amount":{{json}}}""").Amount?.ToString());

    [Fact]
    public void EveryAmountSurvivesMajorUnitsAndJson() => Gen.Select(Gen.Long, Gen.Int[0, 3].Select(i => "USD JPY KWD CLF".Split(' ')[i])).Sample(
        (units, currency) =>
        {
            BrexMoney money = BrexMoney.FromMinorUnits(units, currency);
            return BrexMoney.FromDecimal(money.ToDecimal(), currency) == money
                && JsonSerializer.Deserialize<BrexMoney>(JsonSerializer.Serialize(money)) == money;
        },
        seed: "0N0XIzNsQ0O2",
        iter: 1000);

    [Theory]
    [InlineData("1.005", "USD")]
    [InlineData("1.5", "JPY")]
    [InlineData("1.0005", "KWD")]
    [InlineData("92233720368547758.08", "USD")]
    [InlineData("1", "USDC")]
    public void AnAmountThatWouldRoundOverflowOrBeGuessedIsRefused(string amount, string currency) =>
        Assert.ThrowsAny<ArgumentException>(() => BrexMoney.FromDecimal(decimal.Parse(amount, CultureInfo.InvariantCulture), currency));

    [Fact]
    public void ArithmeticStaysInOneCurrencyAndNeverWraps()
    {
        BrexMoney yen = BrexMoney.FromDecimal(5, "JPY");
        Assert.Equal(BrexMoney.Usd(3.5000m), BrexMoney.Sum([BrexMoney.Usd(1.25m) * 2, null, BrexMoney.Usd(2) - BrexMoney.Usd(1)]));
        Assert.True(-yen < yen);
        Assert.Throws<InvalidOperationException>(() => yen + BrexMoney.Usd(1));
        Assert.Throws<InvalidOperationException>(() => yen > BrexMoney.Usd(1));
        Assert.Throws<InvalidOperationException>(() => BrexMoney.Sum([yen]));
        Assert.Throws<OverflowException>(() => BrexMoney.FromMinorUnits(long.MaxValue) + BrexMoney.Usd(0.01m));
        Assert.Throws<NotSupportedException>(() => BrexMoney.FromMinorUnits(1, "USDC").ToDecimal());
    }

    [Fact]
    public void OnlyAccountingHasFractions()
    {
        const string Json = """{"amount":100.5,"currency":"USD"}""";
        Assert.Equal(100.5m, JsonSerializer.Deserialize<AccountingAmount>(Json).Amount);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<BrexMoney>(Json));
    }

    [Fact]
    public void ACustomFieldIsReadByItsDataType()
    {
        Assert.Equal(1.10m, Field("DECIMAL", "1.10").Get<decimal?>());
        Assert.Null(Field("DECIMAL", "null").Get<decimal?>());
        Assert.True(Field("BOOLEAN", "true").Get<bool>());
        Assert.Equal(["a", "b"], Field("ENUM", """["a","b"]""").GetList<string>());
        Assert.Equal(new DateOnly(2026, 1, 2), Field("DATE", "\"2026-01-02\"").Get<DateOnly>());
        Assert.Equal(DateTimeOffset.UnixEpoch, Field("TIMESTAMP", "\"1970-01-01T00:00:00Z\"").Get<DateTimeOffset>());
        Assert.Equal([BrexMoney.Usd(7)], Field("MONEY", """[{"amount":700}]""").GetList<BrexMoney>());
        Assert.Equal("L", Field("OPTION_STRING", """{"option_label":"L"}""").Get<CustomFieldOption>().OptionLabel);
        Assert.Equal(3, Field("COLOUR", "3").Get<JsonElement>().GetInt32());
        Assert.Throws<InvalidCastException>(() => Field("STRING", "\"1\"").Get<decimal>());
        Assert.Throws<InvalidCastException>(() => Field("STRING", """["a","b"]""").Get<string>());
    }

    private static CustomFieldValue Field(string type, string data) =>
        JsonSerializer.Deserialize<CustomFieldValue>($$"""{"data":{{data}},"data_type":"{{type}}"}""");
}
