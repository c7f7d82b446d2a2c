using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using static Vendors.Sdk.Abc.BuilderInput;

namespace Vendors.Sdk.Abc;

/// <summary>An immutable list of items to price, of any length.</summary>
public sealed class QuoteBuilder
{
    private readonly State _state;

    internal QuoteBuilder(PricingService service, string shipToNumber, string branchNumber) =>
        _state = new State(service, shipToNumber, branchNumber, PricePurpose.Quoting, []);

    private QuoteBuilder(State state) => _state = state;

    /// <summary>Adds a line.</summary>
    /// <param name="itemNumber">The item.</param>
    /// <param name="quantity">Whole units.</param>
    /// <param name="uom">A unit's code. Default: the stocking unit.</param>
    /// <param name="length">For a dimensional item, such as <c>Length.Feet(10)</c>.</param>
    public QuoteBuilder Line(string itemNumber, long quantity, string? uom = null, Length? length = null) =>
        Lines(new PriceRequestLine { ItemNumber = Text(itemNumber), Quantity = quantity, Uom = uom, Length = length });

    /// <summary>Adds an item in its stocking unit, and keeps its description for an order.</summary>
    public QuoteBuilder Line(Item item, long quantity, Length? length = null) => Lines(new PriceRequestLine
    {
        ItemNumber = Text(Given(item).ItemNumber),
        ItemDescription = item.ItemDescription,
        Quantity = quantity,
        Uom = item.StockingUom,
        Length = length,
    });

    /// <summary>Adds lines, which may have ids of your own.</summary>
    public QuoteBuilder Lines(params IEnumerable<PriceRequestLine> lines) =>
        new(_state with { Lines = _state.Lines.AddRange(Given(lines)) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuoteBuilder Lines(params PriceRequestLine[] lines) => Lines(lines.AsEnumerable());

    /// <summary>Says why the prices are wanted. The default is quoting.</summary>
    public QuoteBuilder For(PricePurpose purpose) => new(_state with { Purpose = purpose });

    /// <summary>Your own id for the request. Further requests add <c>-2</c>, <c>-3</c> and so on.</summary>
    public QuoteBuilder RequestId(string requestId) => new(_state with { RequestId = Text(requestId) });

    /// <summary>Sets the timeout or headers of each request.</summary>
    public QuoteBuilder WithOptions(RequestOptions options) => new(_state with { Options = Given(options) });

    /// <summary>Gets the prices. This changes nothing at ABC, so a read-only client may do it.</summary>
    /// <exception cref="InvalidOperationException">There is no line.</exception>
    public Task<PriceQuote> RunAsync(CancellationToken cancellationToken = default) => _state.Service.PriceAsync(
        new PriceRequest
        {
            RequestId = _state.RequestId,
            ShipToNumber = _state.ShipTo,
            BranchNumber = _state.Branch,
            Purpose = _state.Purpose,
            Lines = _state.Lines.IsEmpty ? throw new InvalidOperationException("Call Line first. Nothing was sent.") : _state.Lines,
        },
        _state.Options,
        cancellationToken);

    private sealed record State(
        PricingService Service, string ShipTo, string Branch, PricePurpose Purpose, ImmutableList<PriceRequestLine> Lines)
    {
        public string? RequestId { get; init; }

        public RequestOptions? Options { get; init; }
    }
}
