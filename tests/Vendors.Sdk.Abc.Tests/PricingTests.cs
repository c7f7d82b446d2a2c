using CsCheck;

namespace Vendors.Sdk.Abc.Tests;

public class PricingTests : AbcTest
{
    [Fact]
    public async Task AnyNumberOfLinesComesBackInTheCallersOrder() => await Gen.Int[0, 9].Array[1, 160].CheckAsync(25, async picks =>
    {
        Array.ForEach([.. Enumerable.Range(0, 10)], i => Sandbox.AddItem(new($"X{i}", "Part", i + 0.25m)));
        Sandbox.ClearRequests();

        // Some lines bring an id that is another line's position.
        PriceQuote quote = await Quote
            .Lines(picks.Select((pick, i) =>
                new PriceRequestLine { ItemNumber = $"X{pick}", Quantity = i + 1, Id = pick == 0 ? $"{i + 2}" : null }))
            .RunAsync(Ct);

        Assert.Equal(picks.Select((pick, i) => ((decimal?)(pick + 0.25m), (decimal?)(i + 1))), quote.Lines.Select(line =>
            (line.UnitPrice, line.Quantity)));
        Assert.Equal((picks.Length + 49) / 50, Sent("/prices").Length);
        Assert.Equal(Sent("/prices").Length, quote.RequestIds.Distinct().Count());
    });

    [Fact]
    public async Task AFailedLineAndAZeroBothHaveNoPriceAndAReason()
    {
        PriceQuote quote = await Quote.Line(Shingles, 12).Line(SpecialOrder, 1).Line(NoPriceEntered, 1)
            .Line(Panel, 2, length: Length.Feet(10)).RunAsync(Ct);
        Assert.Equal([38.50m, null, null, 32m], quote.Lines.Select(line => line.UnitPrice));
        Assert.Equal((null, $"Cannot price item {SpecialOrder}. Call for pricing."), (quote.Lines[0].Reason, quote.Lines[1].Reason));
        Assert.Contains("not free", quote.Lines[2].Reason);
        Assert.False(quote.IsFullyPriced);
    }

    [Theory]
    [InlineData("""{"id":"2","itemNumber":"B","unitPrice":5,"status":{"code":"OK"}}""", "left this line out")]
    [InlineData("""{"id":"1","itemNumber":"B","unitPrice":5,"status":{"code":"OK"}}""", "another item")]
    [InlineData("""{"id":"1","itemNumber":"A","unitPrice":5,"status":{"code":"Held"}}""", "Held")]
    public async Task ADoubtfulAnswerIsNoPrice(string line, string reason)
    {
        PriceQuote quote = await Scripted($$"""{"lines":[{{line}}]}""").Pricing.Quote("1", "2").Line("A", 1).Line("B", 1).RunAsync(Ct);
        Assert.Null(quote.Lines[0].UnitPrice);
        Assert.Contains(reason, quote.Lines[0].Reason);
    }

    [Fact]
    public async Task PricingIsAReadThatIsRetried()
    {
        Sandbox.Faults.Next(SandboxFault.ServerError(500), when: request => request.Path.EndsWith("/prices", StringComparison.Ordinal));
        AbcClient abc = Client(configure: options => options.ReadOnly = true);
        Assert.True((await abc.Pricing.Quote(Sandbox.ShipToNumber, "030").Line(Shingles, 1).RunAsync(Ct)).IsFullyPriced);
        Assert.Equal(2, Sent("/prices").Length);
    }

    [Fact]
    public async Task BadInputSendsNothing()
    {
        var line = new PriceRequestLine { Id = "a", ItemNumber = Shingles, Quantity = 1 };
        await Assert.ThrowsAsync<InvalidOperationException>(() => Quote.RunAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => Quote.Lines(line, line).RunAsync(Ct));
        Assert.Equal(0, Sandbox.RequestCount);
    }
}
