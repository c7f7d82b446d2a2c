using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

/// <summary>Reads the answer to a batch of orders, which is a success even when every order failed.</summary>
internal static class Placements
{
    private const string SuccessText = "Ordered successfully";

    public static OrderPlacement Read(ApiReply reply, IReadOnlyList<OrderRequest> sent, RequestOptions? options)
    {
        try
        {
            return Check(reply.ReadJson(OrderService.PlaceReply), sent, options);
        }
        catch (JsonException)
        {
            // Here a 202 does not mean that the write was applied. The parser's words are left out: they may quote the body.
            throw new VendorProtocolException("ABC's reply cannot be read, so it does not say which orders were placed.");
        }
    }

    private static OrderPlacement Check(OrderPlacement reply, IReadOnlyList<OrderRequest> sent, RequestOptions? options)
    {
        PlacedOrder[] orders = InOrderSent(reply, sent);
        RowFailure[] failures =
        [
            .. orders.Index().Where(row => !row.Item.IsPlaced).Select(row =>
                new RowFailure(row.Index, [row.Item.Message ?? "ABC gave no reason."])),
        ];
        if (reply.Batch?.OrdersFailed > failures.Length)
        {
            throw Unclear(reply, "counts more failed orders than it shows");
        }

        if (failures.Length > 0 && !AreSurelyRefused(reply, failures.Length))
        {
            throw Unclear(reply, "has an order without a confirmation number, but does not clearly refuse it");
        }

        OrderPlacement result = reply with { Orders = orders };
        if (failures.Length == 0 || options is { AllowPartial: true })
        {
            return result;
        }

        string message = $"ABC refused {failures.Length} of {orders.Length} orders. {string.Join(" | ", failures.Take(3))} "
            + $"{Confirmations(result)} Send only the refused orders again. This exception's Result is the OrderPlacement.";
        throw new PartialFailureException(message) { Failures = failures, SavedCount = orders.Length - failures.Length, Result = result };
    }

    // The caller will send a refused order again, so all that the reply says must agree that it was refused.
    private static bool AreSurelyRefused(OrderPlacement reply, int unconfirmed)
    {
        OrderBatch batch = reply.Batch ?? new();
        bool countsDisagree = batch.OrdersFailed < unconfirmed || batch.OrdersSucceeded > reply.Orders.Count - unconfirmed;
        bool countsAreUnread = reply.AdditionalProperties.ContainsKey("request")
            || batch.AdditionalProperties.Keys.Any(name => name.StartsWith("orders", StringComparison.Ordinal));
        if (countsDisagree || (countsAreUnread && batch.OrdersFailed is null))
        {
            return false;
        }

        string[] messages = [.. reply.Orders.Where(order => !order.IsPlaced).Select(order => order.Message?.Trim() ?? "")];
        bool claimsSuccess = messages.Any(message => message.StartsWith(SuccessText, StringComparison.OrdinalIgnoreCase));
        bool saysRefused = batch.OrdersFailed == unconfirmed || messages.All(message => message.Length > 0);
        return saysRefused && !claimsSuccess;
    }

    // Rows that share an id are taken in turn: ABC places the first and refuses the second.
    private static PlacedOrder[] InOrderSent(OrderPlacement reply, IReadOnlyList<OrderRequest> sent)
    {
        if (reply.Orders.Count != sent.Count)
        {
            throw Unclear(reply, $"has {reply.Orders.Count} results for {sent.Count} orders");
        }

        if (sent.Count == 1)
        {
            return [reply.Orders[0]];
        }

        var rows = reply.Orders.GroupBy(row => row.RequestId ?? "")
            .ToDictionary(group => group.Key, group => new Queue<PlacedOrder>(group));
        return
        [
            .. sent.Select(order => rows.GetValueOrDefault(order.RequestId!) is { Count: > 0 } same
                ? same.Dequeue()
                : throw Unclear(reply, $"has no result for request {order.RequestId}")),
        ];
    }

    // The pipeline turns this into an unknown outcome.
    private static VendorProtocolException Unclear(OrderPlacement reply, string problem) =>
        new($"ABC's reply {problem}. {Confirmations(reply)}");

    private static string Confirmations(OrderPlacement placement) =>
        string.Join(
            ", ", placement.Orders.Where(order => order.IsPlaced).Select(order => order.ConfirmationNumber)) is { Length: > 0 } numbers
            ? $"Confirmed: {numbers}."
            : "None is confirmed.";
}
