using static Vendors.Sdk.Abc.BuilderInput;

namespace Vendors.Sdk.Abc;

public partial class PricingService
{
    private const int MaxLinesPerRequest = 50;

    /// <summary>Starts a quote for a Ship-To at one of its own branches.</summary>
    public virtual QuoteBuilder Quote(string shipToNumber, string branchNumber) => new(this, Text(shipToNumber), Text(branchNumber));

    /// <summary>Prices any number of lines, 50 to a request. A line that ABC cannot price has a null price and a reason.</summary>
    /// <remarks><c>POST /api/pricing/v2/prices</c></remarks>
    /// <exception cref="ArgumentException">There is no line, or two have the same id.</exception>
    public virtual async Task<PriceQuote> PriceAsync(
        PriceRequest request, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        PriceRequestLine[] lines = AtLeastOne(Given(request).Lines, "line", nameof(request));
        string[] ids = LineIds([.. lines.Select(line => line.Id)], nameof(request));
        string requestId = RequestIdOrNew(request.RequestId);
        List<PricedLine> priced = new(lines.Length);
        List<string> requestIds = [];
        foreach (PriceRequestLine[] part in lines.Select((line, index) => line with { Id = ids[index] }).Chunk(MaxLinesPerRequest))
        {
            requestIds.Add(requestIds.Count == 0 ? requestId : $"{requestId}-{requestIds.Count + 1}");
            PriceReply reply = await PriceCoreAsync(request with { RequestId = requestIds[^1], Lines = part }, options, cancellationToken)
                .ConfigureAwait(false);
            ILookup<string, PricedLine> byId = reply.Lines.ToLookup(line => line.Id);
            if (!part.Any(line => byId.Contains(line.Id!)))
            {
                throw new VendorProtocolException($"The reply to Abc Pricing.Price answers none of the lines of request {requestIds[^1]}.")
                {
                    Vendor = AbcProfile.Name,
                    Operation = PriceOperation.Name,
                    RequestId = requestIds[^1],
                };
            }

            priced.AddRange(part.Select(line => Match(line, [.. byId[line.Id!]])));
        }

        return new PriceQuote { ShipToNumber = request.ShipToNumber, BranchNumber = request.BranchNumber, Lines = priced, RequestIds = requestIds };
    }

    private static PricedLine Match(PriceRequestLine asked, PricedLine[] answers)
    {
        PricedLine line = answers is [var only] ? only : new();
        string? reason = answers.Length switch
        {
            0 => "ABC's reply left this line out.",
            > 1 => "ABC answered this line more than once.",
            _ when line.ItemNumber.Length > 0 && !line.ItemNumber.Equals(asked.ItemNumber.Trim(), StringComparison.OrdinalIgnoreCase) =>
                $"ABC answered for another item, {line.ItemNumber}.",
            _ when !"OK".Equals(line.Status?.Code, StringComparison.OrdinalIgnoreCase) =>
                line.Status?.Message is { Length: > 0 } message ? message : $"ABC did not price this line (status '{line.Status?.Code}').",
            _ when Differ(asked.Uom, line.Uom) => $"ABC gave a price for the unit {line.Uom}, not {asked.Uom}.",
            _ when line.Quantity is { } quantity && quantity != asked.Quantity => "ABC gave a price for another quantity.",
            _ when line.UnitPrice is null or 0 =>
                "The branch has entered no price (ABC sent 0.00 or none). The item is not free: ask the branch.",
            _ => null,
        };
        return line with
        {
            Id = asked.Id!,
            ItemNumber = asked.ItemNumber,
            Quantity = asked.Quantity,
            Uom = string.IsNullOrWhiteSpace(asked.Uom) ? line.Uom : asked.Uom,
            UnitPrice = reason is null ? line.UnitPrice : null,
            Reason = reason,
            Requested = asked,
        };
    }

    private static bool Differ(string? asked, string? echoed) => !string.IsNullOrWhiteSpace(asked) && !string.IsNullOrWhiteSpace(echoed)
        && !asked.Trim().Equals(echoed.Trim(), StringComparison.OrdinalIgnoreCase);
}
