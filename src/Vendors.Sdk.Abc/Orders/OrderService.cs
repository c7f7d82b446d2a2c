using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Abc.BuilderInput;

namespace Vendors.Sdk.Abc;

public partial class OrderService
{
    private static readonly TimeSpan DefaultWait = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);

    /// <summary>Starts an order for a Ship-To at one of its own branches.</summary>
    public virtual OrderBuilder Define(string shipToNumber, string branchNumber) => new(this, Text(shipToNumber), Text(branchNumber));

    /// <summary>Starts an order with a quote's account, branch, lines, lengths and prices.</summary>
    /// <param name="quote">The quote.</param>
    /// <param name="includeUnpriced">Orders the lines that have no price at zero, which asks the branch to price them.</param>
    /// <exception cref="ArgumentException">A line has no price and that is not allowed, or it has no unit.</exception>
    public virtual OrderBuilder FromQuote(PriceQuote quote, bool includeUnpriced = false)
    {
        if (!includeUnpriced && Given(quote).Lines.FirstOrDefault(line => line.UnitPrice is null) is { } unpriced)
        {
            throw new ArgumentException(
                $"Item {unpriced.ItemNumber} has no price: {unpriced.Reason} Leave it out, or pass includeUnpriced to have the branch price it.",
                nameof(quote));
        }

        return Define(Given(quote).ShipToNumber, quote.BranchNumber).Lines(quote.Lines.Select(line => new OrderRequestLine
        {
            Id = line.Id,
            ItemNumber = line.ItemNumber,
            ItemDescription = line.Requested?.ItemDescription,
            Quantity = line is { Quantity: > 0, Uom.Length: > 0 }
                ? new() { Value = line.Quantity, Uom = line.Uom }
                : throw new ArgumentException($"Item {line.ItemNumber} has no quantity or no unit. Quote it with both.", nameof(quote)),
            UnitPrice = new() { Value = line.UnitPrice ?? 0, Uom = line.Uom },
            Dimensions = line.Requested?.Length is { } length ? new() { Length = length } : null,
        }));
    }

    /// <summary>Places a batch of orders. Once ABC may have received it, it is never sent again.</summary>
    /// <remarks><c>POST /api/order/v2/orders</c></remarks>
    /// <exception cref="PartialFailureException">ABC refused some. The result is the <see cref="OrderPlacement"/>, with the
    /// others' confirmations.</exception>
    /// <exception cref="OutcomeUnknownException">The orders may have been placed. Look in the order history, or ask the branch.</exception>
    public virtual Task<OrderPlacement> PlaceAsync(
        IEnumerable<OrderRequest> orders, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        PlaceCoreAsync([.. AtLeastOne(orders, "order", nameof(orders)).Select(Complete)], options, cancellationToken);

    /// <summary>Asks for a placed order, at pauses that grow from 2 to 30 seconds, until ABC has given it an order number.</summary>
    /// <param name="confirmationNumber">What placing the order gave.</param>
    /// <param name="timeout">How long to go on asking. Default: ten minutes. It may be infinite.</param>
    /// <param name="options">Settings for each request.</param>
    /// <param name="cancellationToken">Stops the wait, not the order.</param>
    /// <exception cref="VendorTimeoutException">There is no number yet. The order still stands.</exception>
    public virtual async Task<Order> WaitForOrderNumberAsync(
        string confirmationNumber, TimeSpan? timeout = null, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        TimeSpan limit = timeout == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : timeout ?? DefaultWait;
        ArgumentOutOfRangeException.ThrowIfLessThan(limit, TimeSpan.Zero, nameof(timeout));
        ApiRequest request = new ApiRequest(GetByConfirmationNumberOperation).AddQuery("confirmationNumber", Text(confirmationNumber));
        request.AlsoSuccess = HttpStatusCode.NotFound;
        TimeProvider clock = Pipeline.Options.TimeProvider;
        long started = clock.GetTimestamp();
        for (TimeSpan pause = FirstPause; ; pause = pause * 2 < LongestPause ? pause * 2 : LongestPause)
        {
            Order? order = await Pipeline.SendAsync(request, OrderOrNothing, options, cancellationToken).ConfigureAwait(false);
            if (order?.OrderNumber is not null)
            {
                return order;
            }

            TimeSpan left = limit - clock.GetElapsedTime(started);
            if (left <= TimeSpan.Zero)
            {
                throw new VendorTimeoutException(
                    $"Order {confirmationNumber} has no order number after {limit:c}. The branch may still be reviewing it. "
                    + "Do not place it again: wait longer, or use a webhook.")
                {
                    Vendor = AbcProfile.Name,
                    Operation = GetByConfirmationNumberOperation.Name,
                    IsTransient = true,
                };
            }

            await Task.Delay(left < pause ? left : pause, clock, cancellationToken).ConfigureAwait(false);
        }
    }

    // How ABC says "nothing yet" is unconfirmed, so an empty success counts as well as a 404.
    private static Order? OrderOrNothing(ApiReply reply) => !reply.IsSuccess || reply.ReadText().Trim() is "" or "null" or "[]"
        ? null
        : JsonSerializer.Deserialize(reply.Utf8Body.Span, GetByConfirmationNumberReply);

    private static OrderRequest Complete(OrderRequest order)
    {
        OrderRequestLine[] lines = AtLeastOne(order.Lines, "line in each order", nameof(order));
        string[] ids = LineIds([.. lines.Select(line => line.Id)], nameof(order));
        return order with
        {
            RequestId = RequestIdOrNew(order.RequestId),
            TypeCode = order.TypeCode ?? OrderTypeCode.SalesOrder,
            Currency = order.Currency ?? "USD",

            // Every known client sends a description, so ABC may require one.
            Lines = [.. lines.Select((line, i) => line with { Id = ids[i], ItemDescription = line.ItemDescription ?? line.ItemNumber })],
        };
    }
}
