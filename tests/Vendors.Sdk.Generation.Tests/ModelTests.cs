using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Vendors.Sdk.Generation.Tests;

public class ModelTests
{
    private static Order Read(string json) => JsonSerializer.Deserialize(json, ShopModels.Default.Order);

    private static string Write<T>(T model) => JsonSerializer.Serialize(model, typeof(T), ShopModels.Default);

    [Fact]
    public void ANewEnumValueIsCarriedUnharmed()
    {
        Order order = Read("""{"status":"ON_HOLD"}""");

        Assert.Equal("ON_HOLD", order.Status?.Value);
        Assert.Contains("\"status\":\"ON_HOLD\"", Write(order), StringComparison.Ordinal);
        Assert.Equal(OrderStatus.PartlyPaid, Read("""{"status":"PARTLY_PAID"}""").Status);
    }

    [Fact]
    public void OnlyAnEnumThatSaysSoIgnoresCase()
    {
        Order order = Read("""{"status":"open","channel":"WEB"}""");

        Assert.NotEqual(OrderStatus.Open, order.Status);
        Assert.Equal(Channel.Web, order.Channel);
        Assert.Equal("WEB", order.Channel?.Value);
    }

    [Fact]
    public void ADiscriminatorMayComeLate()
    {
        Order order = Read("""{"prices":[{"extra":{"interval":"ONCE"},"day":3,"name":"Rent","interval":"YEARLY"}]}""");

        RecurringPrice price = Assert.IsType<RecurringPrice>(Assert.Single(order.Prices));
        Assert.Equal(("YEARLY", "Rent", 3), (price.Interval, price.Name, price.Day));
    }

    [Theory]
    [InlineData("""{"interval":"HOURLY","name":"Desk","rate":1.50}""", "HOURLY")]
    [InlineData("""{"name":"Desk","rate":1.50}""", "")]
    public void AnUnknownOrMissingDiscriminatorGivesTheUnknownCase(string json, string interval)
    {
        UnknownPrice price = Assert.IsType<UnknownPrice>(JsonSerializer.Deserialize(json, ShopModels.Default.Price));

        Assert.Equal((interval, "Desk"), (price.Interval, price.Name));
        Assert.Equal($$"""{"interval":"{{interval}}","name":"Desk","rate":1.50}""", Write<Price>(price));
    }

    [Fact]
    public void ACaseAlwaysWritesItsDiscriminator()
    {
        Assert.Equal("""{"interval":"FREE"}""", Write<Price>(new FreePrice()));
        Assert.Equal("""{"interval":"ONCE","amount":"2.50"}""", Write(new OneTimePrice { Amount = 2.50m }));
    }

    [Fact]
    public void DecimalStringsAreInvariantAndHaveNoExponent()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };

        Assert.Equal(1234.50m, Read("""{"total":"1234.50"}""").Total);
        Assert.Equal("""{"interval":"ONCE","amount":"0.0000001"}""", Write(new OneTimePrice { Amount = 1e-7m }));
    }

    [Theory]
    [InlineData("\"1234567890123456789012.0123456789\"")]
    [InlineData("1e-40")]
    [InlineData("1e40")]
    [InlineData("\"1,5\"")]
    public void ANumberThatDecimalCannotHoldNamesItsMember(string number)
    {
        JsonException error = Assert.Throws<JsonException>(() => Read($$"""{"total":{{number}}}"""));

        Assert.StartsWith("Order.total: Expected a number that System.Decimal holds", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AMaximumScaleRefusesRatherThanRounds()
    {
        Assert.Equal("""{"customer":"c","total":"1.50"}""", Write(new OrderCreateRequest { Customer = "c", Total = 1.5000m }));
        ArgumentException error = Assert.Throws<ArgumentException>(() => Write(new OrderCreateRequest { Customer = "c", Total = 1.505m }));
        Assert.StartsWith("OrderCreateRequest.total: 1.505 has more than 2 decimal places", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TypesThatWobbleAreReadEitherWay()
    {
        Order order = Read("""{"id":30,"total":1.25e2,"quantity":"1.0000","lineCount":"12","due_on":"","emails":"a@b.example"}""");

        Assert.Equal(("30", 125m, 1m, 12L, null), (order.Id, order.Total, order.Quantity, order.LineCount, order.DueOn));
        Assert.Equal(["a@b.example"], order.Emails);
    }

    [Theory]
    [InlineData("lineCount", "1.5")]
    [InlineData("due_on", "\"soon\"")]
    [InlineData("door_code", """{"a":[1]}""")]
    [InlineData("address", "[1,{}]")]
    [InlineData("emails", """["a",{"b":1},"c"]""")]
    [InlineData("margin", "1e40")]
    [InlineData("parent", """{"id":{}}""")]
    public void AnOptionalMemberThatCannotBeReadIsKeptAndTheRestArrives(string member, string json)
    {
        Order order = Read($$"""{"{{member}}":{{json}},"id":"o1"}""");

        Assert.Equal(("o1", json), (order.Id, order.AdditionalProperties[member].GetRawText()));
    }

    [Theory]
    [InlineData("""{"id":{}}""")]
    [InlineData("""{"parent":{"total":"much"}}""")]
    [InlineData("""{"prices":[{"interval":"ONCE","amount":1e-40}]}""")]
    public void AnIdOrMoneyThatCannotBeReadFailsTheReply(string json) => Assert.Throws<JsonException>(() => Read(json));

    [Fact]
    public void AComputedNumberRoundsToTheNearestDecimal() =>
        Assert.Equal(0.6666666666666666666666666667m, Read("""{"margin":0.6666666666666666666666666666666667}""").Margin);

    [Fact]
    public void DatesAndClockReadingsAreNeverShifted()
    {
        Order order = Read("""{"due_on":"2026-03-04T23:30:00-08:00","pickup":"2026-03-04T09:00:00+09:00","opens":"07:30"}""");

        Assert.Equal(new DateOnly(2026, 3, 4), order.DueOn);
        Assert.Equal((new DateTime(2026, 3, 4, 9, 0, 0), DateTimeKind.Unspecified), (order.PickupTime, order.PickupTime?.Kind));
        Assert.Equal(new TimeOnly(7, 30), order.Opens);
    }

    [Theory]
    [InlineData("2026-03-04T05:06:07Z", "2026-03-04T05:06:07.0000000+00:00")]
    [InlineData("2026-03-04T05:06:07.273", "2026-03-04T05:06:07.2730000+00:00")]
    [InlineData("2026-03-04T05:06:07+02:00", "2026-03-04T05:06:07.0000000+02:00")]
    [InlineData("9999-12-31T23:59:59.999999999Z", "9999-12-31T23:59:59.9999999+00:00")]
    [InlineData("2026-03-04", "2026-03-04T00:00:00.0000000+00:00")]
    public void AnInstantWithNoZoneIsUtc(string text, string expected) =>
        Assert.Equal(expected, Read($$"""{"created_at":"{{text}}"}""").CreatedAt?.ToString("O", CultureInfo.InvariantCulture));

    [Fact]
    public void UnknownMembersAreKeptAndWrittenBack()
    {
        Order order = Read("""{"gift":{"wrap":true},"address":{"city":"Bend","floor":2},"prices":[{"interval":"FREE","why":null}]}""");

        Assert.Equal(["Address.floor", "Prices[].why", "gift"], UnknownMembers.In(order).Order(StringComparer.Ordinal));
        Assert.Equal("""{"city":"Bend","floor":2}""", Write(order.Address));
    }

    [Fact]
    public void ADeclaredMemberOutranksAnAdditionalOne()
    {
        var address = new Address { AdditionalProperties = new Dictionary<string, JsonElement> { ["city"] = JsonElement.Parse("null") } };

        Assert.Equal("""{"city":null}""", Write(address));
        Assert.Equal("""{"city":"Bend"}""", Write(address with { City = "Bend" }));
    }

    [Fact]
    public void AnUpdateHasThreeStates()
    {
        var update = new OrderUpdateRequest { Note = null, Total = 0m, Status = Patch.Clear, Address = Patch.Clear, Tags = [], Watchers = new(["a"]) };
        const string Json = """{"total":"0","status":null,"address":null,"tags":[],"watchers":["a"]}""";

        Assert.Equal(Json, Write(update));
        Assert.Equal(Json, Write(JsonSerializer.Deserialize(Json, ShopModels.Default.OrderUpdateRequest)));
        Assert.Equal("{}", Write(new OrderUpdateRequest { Total = null, Status = null, Address = null, Watchers = null }));
    }

    [Fact]
    public void OnlyRequestsEnforceRequiredMembers()
    {
        static bool IsRequired<T>(string name) => typeof(T).GetProperty(name).IsDefined(typeof(RequiredMemberAttribute), false);

        Assert.True(IsRequired<OrderCreateRequest>("Customer"));
        Assert.False(IsRequired<OrderCreateRequest>("Note"));
        Assert.False(IsRequired<Order>("Total"));
        Assert.False(IsRequired<Address>("City"));
        Assert.Equal(("", 0), (Read("{}").Id, Read("""{"prices":null}""").Prices.Count));
    }

    [Fact]
    public void MapsNullElementsAndHandWrittenTypesAreRead()
    {
        Order order = Read("""{"labels":{"a":"x","b":null},"rates":["1.5",null],"fee":250}""");

        Assert.Equal(new Dictionary<string, string> { ["a"] = "x", ["b"] = null }, order.Labels);
        Assert.Equal([1.5m, null], order.Rates);
        Assert.Equal(new Cents(2.5m), order.Fee);
    }

    [Fact]
    public void SecretsAndUnknownMembersStayOutOfToString()
    {
        string text = Read("""{"id":"o1","door_code":"hunter2","new_code":"hunter2"}""").ToString();

        Assert.Contains("Id = o1", text, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", text, StringComparison.Ordinal);
    }
}
