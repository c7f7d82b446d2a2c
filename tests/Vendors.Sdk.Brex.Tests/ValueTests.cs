using System.Text.Json;

namespace Vendors.Sdk.Brex.Tests;

public class ValueTests
{
    [Theory]
    [InlineData("id")]
    [InlineData("integration_id")]
    public void AnIntegrationsIdIsReadUnderEitherName(string name) =>
        Assert.Equal("i1", JsonSerializer.Deserialize<AccountingIntegration>($$"""{"{{name}}":"i1"}""").Id);

    [Fact]
    public void ADropDownIsItsLabelAsText()
    {
        var value = JsonSerializer.Deserialize<CustomFieldValue>(
            """{"value_type":"SINGLE_VALUE","data_type":"OPTION_STRING","data":{"option_id":"o1","option_label":"Roofing"}}""");

        Assert.Equal(("Roofing", "o1"), (value.Get<string>(), value.Get<CustomFieldOption>().OptionId));
    }

    [Theory]
    [InlineData("""{"amount":7.5}""")]
    [InlineData("""{"amount":7,"currency":{"code":"JPY"}}""")]
    [InlineData("700")]
    public void OddMoneyIsNeverPassedOver(string money) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Transfer>($$"""{"id":"t","amount":{{money}} }"""));
}
