using System.Text.Json.Nodes;

namespace Vendors.Sdk.Abc.Tests;

public class OrderTests : AbcTest
{
    private const int SampleOrders = 3;

    [Fact]
    public async Task AQuoteSeedsAnOrderWithEveryDetail()
    {
        Item panel = await Abc.Items.GetAsync(Panel, cancellationToken: Ct);
        await Abc.Orders.FromQuote(await Quote.Line(panel, 4, Length.Feet(10)).RunAsync(Ct))
            .RequestId("r1").PurchaseOrder("PO-7").Delivery(DeliveryService.TruckToRoof, new(2026, 3, 9))
            .DeliverTo(new() { Line1 = "1 Elm" }, "Elm job").AppointmentBetween(new(8, 0), new(13, 30), "CT", "Side gate")
            .Contact("Lead", "lead@example.com", "5555550100").Comment("Call first").Line(Shingles, 1.5m, "BD", comment: "One lot")
            .RunAsync(Ct);

        JsonNode expected = JsonNode.Parse("""
            [{"requestId":"r1","purchaseOrder":"PO-7","branchNumber":"030","deliveryService":"OTR","typeCode":"SO","currency":"USD",
              "dates":{"deliveryRequestedFor":"2026-03-09"},"orderComments":[{"code":"H","description":"Call first"}],
              "deliveryAppointment":{"instructionsTypeCode":"TR","instructions":"Side gate","fromTime":"08:00","toTime":"13:30","timeZoneCode":"CT"},
              "shipTo":{"number":"7001000-2","name":"Elm job","address":{"line1":"1 Elm","country":"USA"},
                "contacts":[{"name":"Lead","functionCode":"DC","email":"lead@example.com","phones":[{"number":"5555550100","type":"MOBILE"}]}]},
              "lines":[
                {"id":"1","itemNumber":"0660000010","itemDescription":"Steel Roof Panel","orderedQty":{"value":4,"uom":"PC"},
                 "unitPrice":{"value":32,"uom":"PC"},"dimensions":{"length":{"value":10,"uom":"ft"}}},
                {"id":"2","itemNumber":"0170030024","itemDescription":"0170030024","orderedQty":{"value":1.5,"uom":"BD"},
                 "unitPrice":{"value":0,"uom":"BD"},"comments":{"code":"D","description":"One lot"}}]}]
            """);
        Assert.True(JsonNode.DeepEquals(expected, JsonNode.Parse(Sandbox.Requests[^1].BodyText)), Sandbox.Requests[^1].BodyText);
    }

    [Fact]
    public async Task AnUnpricedLineIsOrderedOnlyOnPurpose()
    {
        PriceQuote quote = await Quote.Line(SpecialOrder, 1).RunAsync(Ct);
        Assert.Contains("Call for pricing", Assert.Throws<ArgumentException>(() => Abc.Orders.FromQuote(quote)).Message);
        Assert.Throws<InvalidOperationException>(() => Abc.Orders.FromQuote(quote, includeUnpriced: true).Build());
        Assert.True((await Abc.Orders.FromQuote(quote, includeUnpriced: true).Delivery(DeliveryService.CustomerPickup).RunAsync(Ct)).IsPlaced);
    }

    [Fact]
    public async Task AnOrderIsNeverSentTwice()
    {
        await Abc.OAuth.GetTokenAsync(Ct);
        SandboxFault[] faults = [SandboxFault.DroppedReply(), SandboxFault.ServerErrorAfterApplying(), SandboxFault.CutBody()];
        foreach (SandboxFault fault in faults)
        {
            Sandbox.Faults.Next(fault);
            await Assert.ThrowsAsync<OutcomeUnknownException>(() => Pickup().RunAsync(Ct));
        }

        Assert.Equal((faults.Length, SampleOrders + faults.Length), (Sent("/orders").Length, Sandbox.Orders.Count));
    }

    [Fact]
    public async Task ARefusedOrderThrowsWithTheOthersConfirmations()
    {
        OrderRequest[] batch = [Pickup().RequestId("a").Build(), Pickup().Line(Panel, 1, "PC").Build(), Pickup().RequestId("a")
            .Build(), Pickup().Build()];
        var error = await Assert.ThrowsAsync<PartialFailureException>(() => Abc.Orders.PlaceAsync(batch, null, Ct));

        Assert.Equal([1, 2], error.Failures.Select(failure => failure.Index));
        Assert.Equal(["C10-5004", null, null, "C10-5005"], error.GetResult<OrderPlacement>().Orders.Select(order => order.ConfirmationNumber));
        Assert.Contains("Confirmed: C10-5004, C10-5005.", error.Message);
        await Assert.ThrowsAsync<PartialFailureException>(() => Pickup().Line("none", 1, "PC").RunAsync(Ct));
        Assert.Contains("not sold", (await Pickup().Line("none", 1, "PC").AllowPartial().RunAsync(Ct)).Message);
    }

    [Fact]
    public async Task A400WithResultsIsMatchedByRequestId()
    {
        AbcClient abc = Scripted("""
            {"request":{"receivedTime":"2026-03-08T02:30:00"},
             "orders":[{"requestId":"b","confirmationNumber":"C1"},{"requestId":"a","confirmationNumber":null,"message":"No"}]}
            """, 400);
        var error = await Assert.ThrowsAsync<PartialFailureException>(
            () => abc.Orders.PlaceAsync([Pickup().RequestId("a").Build(), Pickup().RequestId("b").Build()], null, Ct));
        Assert.Equal((0, 1), (error.Failures.Single().Index, error.SavedCount));
        Assert.Equal(new DateTime(2026, 3, 8, 2, 30, 0), error.GetResult<OrderPlacement>().Batch.ReceivedTime);
    }

    [Theory]
    [InlineData("")]
    [InlineData("""{"orders":[]}""")]
    [InlineData("""{"request":{"ordersFailed":1},"orders":[{"confirmationNumber":"C1"}]}""")]
    [InlineData("""{"request":{"ordersSucceded":1},"orders":[{"confirmationNumber":null,"message":"Queued"}]}""")]
    [InlineData("""{"request":{"ordersFailed":0},"orders":[{"confirmationNumber":null,"message":"Queued"}]}""")]
    [InlineData("""{"orders":[{"confirmationNumber":null,"message":"Ordered successfully"}]}""")]
    [InlineData("""{"orders":[{"confirmationNumber":{"id":"C1"},"message":"Queued"}]}""")]
    [InlineData("""{"orders":[{}]}""")]
    public async Task AnUnclearAnswerLeavesTheOutcomeUnknown(string body) =>
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => Pickup(Scripted(body, 202)).RunAsync(Ct));

    [Fact]
    public async Task TheWaitOutlastsTheReviewOrSaysNotToResend()
    {
        Sandbox.OrderReviewTime = TimeSpan.FromMinutes(5);
        string confirmation = (await Pickup().RunAsync(Ct)).ConfirmationNumber;
        var early = await Assert.ThrowsAsync<VendorTimeoutException>(() =>
            Abc.Orders.WaitForOrderNumberAsync(confirmation, TimeSpan.FromMinutes(1), null, Ct));

        Assert.Contains("Do not place it again", early.Message);
        Assert.Equal("3000000004", (await Abc.Orders.WaitForOrderNumberAsync(confirmation, cancellationToken: Ct)).OrderNumber);
        Assert.Equal(SampleOrders + 1, Sandbox.Orders.Count);
    }

    [Fact]
    public async Task AnOddTimeDoesNotLoseTheConfirmation()
    {
        AbcClient abc = Scripted(
            """{"request":{"recievedTime":"Tue 3pm","ordersSucceded":1},"orders":[{"confirmationNumber":"C1"}]}""", 202);
        Assert.Equal("C1", (await Pickup(abc).RunAsync(Ct)).ConfirmationNumber);
    }

    [Theory]
    [InlineData(10, "BD")]
    [InlineData(30, "SQ")]
    public async Task AnEchoNeverReplacesTheUnitOrQuantityThatWasQuoted(int quantity, string uom)
    {
        AbcClient abc = Scripted(
            $$$"""{"lines":[{"id":"1","quantity":{{{quantity}}},"uom":"{{{uom}}}","unitPrice":40,"status":{"code":"OK"}}]}""");
        PriceQuote quote = await abc.Pricing.Quote("1", "030").Line(Shingles, 10, "SQ").RunAsync(Ct);

        Assert.Throws<ArgumentException>(() => abc.Orders.FromQuote(quote));
        OrderRequestLine line = abc.Orders.FromQuote(quote, includeUnpriced: true)
            .Delivery(DeliveryService.CustomerPickup).Build().Lines[0];
        Assert.Equal((10m, "SQ", 0m), (line.Quantity.Value, line.Quantity.Uom, line.UnitPrice.Value));
    }
}
