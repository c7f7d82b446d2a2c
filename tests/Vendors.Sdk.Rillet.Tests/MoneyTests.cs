using System.Globalization;

namespace Vendors.Sdk.Rillet.Tests;

public class MoneyTests : RilletTest
{
    [Theory]
    [InlineData("1234.500", "USD", "1234.50")]
    [InlineData("1200.0", "JPY", "1200")]
    [InlineData("-0.001", "KWD", "-0.001")]
    [InlineData("1e20", "USD", "100000000000000000000")]
    [InlineData("1.005", "USD", "refused")]
    [InlineData("1.5", "JPY", "refused")]
    public async Task AnAmountIsSentExactlyOrRefused(string amount, string currency, string sent)
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        var money = new RilletMoney(decimal.Parse(amount, NumberStyles.Float, CultureInfo.InvariantCulture), currency);
        Task Pay() => Scripted("""{"id":"1"}""").Bills.CreatePaymentAsync("b", new() { Amount = money, Date = Day, AccountCode = "1" }, null, Ct);
        if (sent == "refused")
        {
            Assert.Contains("PaymentRequest.amount", (await Assert.ThrowsAsync<ArgumentException>(Pay)).Message);
            Assert.Empty(Sent);
            return;
        }

        await Pay();
        Assert.Equal(sent, (string)LastBody["amount"]["amount"]);
    }

    [Fact]
    public async Task AnAmountThatDecimalCannotHoldFailsClearly()
    {
        var error = await Assert.ThrowsAsync<VendorProtocolException>(() =>
            Scripted("""{"total":{"amount":"1234567890123456789012.0123456789","currency":"USD"}}""").Invoices.GetAsync("i", null, Ct));
        Assert.Contains("Invoice.total", error.Message);
        Assert.Contains("Decimal", error.Message);
    }

    [Fact]
    public async Task NumbersComeInBothFormsAndUnionsStayOpen()
    {
        Contract contract = await Scripted("""
            {"status":"PAUSED","items":[
              {"quantity":"1.5000","tax_rate":{"percentage":23},"price":{"interval_months":1,"type":"FIXED_RECURRING"}},
              {"quantity":1.5,"tax_rate":{"percentage":"23.0000"},"price":{"type":"AUCTION"}}]}
            """).Contracts.GetAsync("c", null, Ct);
        Assert.All(contract.Items, item => Assert.Equal((1.5m, 23m), (item.Quantity.Value, item.TaxRate.Percentage.Value)));
        Assert.Equal([typeof(RecurringPrice), typeof(UnknownPrice)], contract.Items.Select(item => item.Price.GetType()));
        Assert.Equal("PAUSED", contract.Status?.Value);
    }

    [Fact]
    public async Task AMilestonePercentageHasFourDecimalsAtMost()
    {
        Task Create(decimal value) => Scripted("""{"id":"1"}""").Products.CreateAsync(
            new()
            {
                Name = "Build",
                Description = "",
                IncludeInArrMrr = false,
                Price = new OneTimePrice { Amount = Usd(1) },
                ProgressPlanTemplate = new MilestonePlanTemplate
                {
                    ValueMode = MilestoneValueMode.Percentage,
                    Milestones = [new() { Key = "a", Name = "A", Sequence = 1, Value = value }],
                },
            },
            null,
            Ct);
        await Create(100.000000m);
        Assert.Equal("100.0000", (string)LastBody["progress_plan_template"]["milestones"][0]["value"]);
        await Assert.ThrowsAsync<ArgumentException>(() => Create(33.33333m));
    }
}
