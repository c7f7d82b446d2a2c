namespace Vendors.Sdk.Abc;

/// <summary>Prices for one Ship-To at one branch. ABC gives no date until which they hold, and they say nothing of availability.</summary>
public sealed record PriceQuote
{
    /// <summary>The account that was priced for.</summary>
    public required string ShipToNumber { get; init; }

    /// <summary>The branch that gave the prices.</summary>
    public required string BranchNumber { get; init; }

    /// <summary>One for each line asked for, in the same order.</summary>
    public IReadOnlyList<PricedLine> Lines { get; init; } = [];

    /// <summary>The id of each request that was sent, to quote to ABC's support.</summary>
    public IReadOnlyList<string> RequestIds { get; init; } = [];

    /// <summary>Whether every line has a price.</summary>
    public bool IsFullyPriced => Lines.All(line => line.UnitPrice is not null);
}

public sealed partial record PricedLine
{
    /// <summary>Why <see cref="UnitPrice"/> is null: ABC's own sentence where it gave one. Null when there is a price.</summary>
    public string? Reason { get; init; }

    /// <summary>The line as it was asked for.</summary>
    public PriceRequestLine? Requested { get; init; }
}

public sealed partial record PriceRequestLine
{
    /// <summary>Not sent for pricing, but carried into an order made from the quote.</summary>
    public string? ItemDescription { get; init; }
}
