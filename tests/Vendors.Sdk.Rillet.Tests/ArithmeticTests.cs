using static Vendors.Sdk.Rillet.RilletMoney;

namespace Vendors.Sdk.Rillet.Tests;

public class ArithmeticTests
{
    [Fact]
    public void AmountsOfOneCurrencyAddAndCompareExactly()
    {
        Assert.Equal(Usd(0.505m), Usd(0.1m) * 3 + Usd(0.21m) - Usd(0.005m));
        Assert.Equal(Usd(-2), -Usd(2));
        Assert.Equal(Usd(3), Sum([Usd(1), null, Usd(2)]));
        Assert.Equal(new RilletMoney(0, "EUR"), Sum([], "EUR"));
        Assert.Equal([Usd(-1), Usd(2)], new[] { Usd(2), Usd(-1) }.Order());
        Assert.True(Usd(1) < Usd(2) && Usd(2) > Usd(1) && Usd(2) <= Usd(2.00m) && Usd(2) >= Usd(2.00m));
        Assert.False(Usd(1) > null || null < Usd(1));
    }

    [Fact]
    public void TwoCurrenciesNeverMix()
    {
        var euro = new RilletMoney(1, "EUR");

        Assert.Throws<InvalidOperationException>(() => Usd(1) + euro);
        Assert.Throws<InvalidOperationException>(() => Usd(1) < euro);
        Assert.Throws<InvalidOperationException>(() => Sum([euro]));
    }

    [Fact]
    public void AResultThatWouldLoseADigitThrows()
    {
        Assert.Throws<OverflowException>(() => Usd(1e22m) + Usd(0.0000000001m));
        Assert.Throws<OverflowException>(() => Usd(1.0000000000000000000000000001m) * 999);
    }
}
