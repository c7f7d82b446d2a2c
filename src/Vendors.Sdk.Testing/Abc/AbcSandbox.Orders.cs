using System.Text.Json;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.AbcInput;

namespace Vendors.Sdk.Testing;

// Placing and reading orders.
public sealed partial class AbcSandbox
{
    private readonly List<OrderRow> _orders = [];

    /// <summary>How long a branch reviews an order. Until then it cannot be read. The default is no time at all.</summary>
    public TimeSpan OrderReviewTime { get; set; }

    /// <summary>A snapshot of the orders that were placed, oldest first, each as it was sent.</summary>
    public IReadOnlyList<JsonObject> Orders
    {
        get
        {
            lock (Gate)
            {
                return [.. _orders.Select(order => (JsonObject)order.Sent.DeepClone())];
            }
        }
    }

    private IEnumerable<OrderRow> ReviewedOrders => _orders.Where(order => order.VisibleAt <= Now);

    /// <summary>Sets an order's status, which ends its review, and returns the <c>ORDER_UPDATE</c> delivery.</summary>
    /// <param name="number">The confirmation number or the order number.</param>
    /// <param name="status">Such as <c>Delivered</c>.</param>
    public SandboxWebhook UpdateOrder(string number, string status)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(status);
        lock (Gate)
        {
            OrderRow order = Advance(number, status);
            JsonObject body = Show(order);
            body["salesOrder"]!["trackingId"] = OptionalText(order.Sent, "trackingId");
            return Deliver(body.ToJsonString(), "ORDER_UPDATE");
        }
    }

    private OrderRow Advance(string number, string status)
    {
        OrderRow order = _orders.Find(row => row.Confirmation == number || row.Number == number)
            ?? throw new ArgumentException($"There is no order {number}.", nameof(number));
        (order.Status, order.VisibleAt) = (status, Now);
        return order;
    }

    private void MapOrders()
    {
        const string Path = "/api/order/v2/orders";
        Route($"POST {Path}", "order.write", PlaceOrders);
        Route($"GET {Path}", "order.read", request =>
        {
            string confirmation = request.Query("confirmationNumber") ?? throw Bad("confirmationNumber is required");
            return SandboxReply.Json(
                Show(ReviewedOrders.FirstOrDefault(order => order.Confirmation == confirmation) ?? throw Missing("The order")));
        });
        Route($"GET {Path}/{{number}}", "order.read", request =>
            SandboxReply.Json(
                Show(ReviewedOrders.FirstOrDefault(order => order.Number == request.RouteValues["number"]) ?? throw Missing("The order"))));
        Route($"GET {Path}/orderHistory", "order.read", request =>
        {
            DateTimeOffset? start = Time(request.Query("startDate"), "startDate", DayFormat);
            DateTimeOffset? end = Time(request.Query("endDate"), "endDate", DayFormat);
            var orders = ReviewedOrders.Where(order => !(order.PlacedAt < start || order.PlacedAt - end >= TimeSpan.FromDays(1))).Reverse();
            return Items(request, null, orders, order => new()
            {
                ["orderNumber"] = order.Number,
                ["branch"] = AsNumber(order.Branch),
                ["branchCityState"] = $"{_branches[order.Branch].City}, {_branches[order.Branch].State}",
                ["invoiceDate"] = order.InvoicedAt is { } invoiced ? Format(invoiced, "yyyy-MM-dd'T00:00:00Z'") : "9999-12-31T23:59:59Z",
                ["orderType"] = order.Type,
                ["orderStatus"] = order.Status,
                ["productQty"] = order.Lines.Length,
            });
        });
    }

    private SandboxReply PlaceOrders(SandboxRequest request)
    {
        JsonArray batch;
        try
        {
            batch = JsonNode.Parse(
                request.Body.Span, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false }) as JsonArray ?? [];
        }
        catch (JsonException)
        {
            throw Bad("the body is not valid JSON");
        }

        Check(batch.Count > 0, "the body must be an array of orders");

        // All are read before any is placed, so that a 400 or 401 leaves nothing behind.
        OrderRow[] orders = [.. batch.Select(ReadOrder)];
        HashSet<string> requestIds = [];
        List<JsonObject> results = [];
        int before = _orders.Count;
        foreach (OrderRow order in orders)
        {
            string requestId = Text(order.Sent, "requestId");
            string? problem = !requestIds.Add(requestId) ? "Error: an earlier order in this batch has the same requestId"
                : order.Lines.Length > 99 ? "Error: an order can have at most 99 lines"
                : order.Lines.Select(line => line.Problem).FirstOrDefault(text => text is not null);
            if (problem is null)
            {
                Accept(order);
            }

            string message = problem ?? "Ordered successfully";
            results.Add(new() { ["requestId"] = requestId, ["confirmationNumber"] = order.Confirmation, ["message"] = message });
        }

        var counts = new JsonObject
        {
            ["batchId"] = $"B{request.Number}",
            ["recievedTime"] = Format(Now, "yyyy-MM-dd'T'HH:mm:ss.fff"),
            ["ordersReceived"] = orders.Length,
            ["ordersFailed"] = orders.Length - (_orders.Count - before),
            ["ordersSucceded"] = _orders.Count - before,
        };
        return SandboxReply.Json(new JsonObject { ["request"] = counts, ["orders"] = ArrayOf(results) }, 202);
    }

    // A requestId from an earlier call is placed again: nothing says that ABC would notice it.
    private OrderRow Accept(OrderRow order)
    {
        _orders.Add(order);
        (order.Confirmation, order.Number) = ($"C10-{5000 + _orders.Count}", $"{3_000_000_000 + _orders.Count}");
        return order;
    }

    private OrderRow ReadOrder(JsonNode? order)
    {
        foreach (string required in (string[])["requestId", "typeCode", "currency"])
        {
            Text(order, required);
        }

        (string shipTo, string branch) = (Text(Child(order, "shipTo"), "number"), Text(order, "branchNumber"));
        Check(
            Text(order, "deliveryService") is "COM" or "CPU" or "EXP" or "OTR" or "OTG" or "OTW" or "TPC", "deliveryService is not known");
        Time(OptionalText(Child(order, "dates"), "deliveryRequestedFor"), "deliveryRequestedFor", DayFormat);
        if (Child(order, "deliveryAppointment") is { } appointment)
        {
            string type = Text(appointment, "instructionsTypeCode");
            Check(type is "AT" or "AM" or "PM" or "FS" or "ST" or "TR", "instructionsTypeCode is not known");
            Time(type is "ST" or "TR" ? Text(appointment, "fromTime") : null, "fromTime", "HH:mm");
            Time(type is "TR" ? Text(appointment, "toTime") : null, "toTime", "HH:mm");
        }

        string? purchaseOrder = OptionalText(order, "purchaseOrder");
        Check(purchaseOrder is not { Length: > 20 }, "purchaseOrder is over 20 characters");
        OptionalText(order, "trackingId");
        CheckBranchOf(shipTo, branch);
        LineRow[] lines = [.. List(order, "lines").Select(line => ReadLine(line, branch))];
        Check(lines.Length > 0, "lines must not be empty");
        return new((JsonObject)order!.DeepClone(), shipTo, branch, purchaseOrder?[..Math.Min(16, purchaseOrder.Length)], lines)
        {
            PlacedAt = Now,
            VisibleAt = OrderReviewTime < DateTimeOffset.MaxValue - Now ? Now + OrderReviewTime : DateTimeOffset.MaxValue,
        };
    }

    private LineRow ReadLine(JsonNode? line, string branch)
    {
        (string id, string number) = (Text(line, "id"), Text(line, "itemNumber"));
        (JsonNode? quantity, JsonNode? length) = (Child(line, "orderedQty"), Child(Child(line, "dimensions"), "length"));
        Check(Child(line, "comments") is null or JsonObject, "comments must be one object");
        AbcSandboxItem? item = _items.GetValueOrDefault(number);
        string? problem = item is not { IsActive: true } ? $"Error: item {number} is not sold"
            : item.Lengths.Count > 0 == length is null ? $"Error: item {number} {(length is null ? "needs a" : "takes no")} length"
            : null;
        decimal offered = Child(line, "unitPrice") is { } price ? Number(price, "value") : 0;
        decimal unitPrice = offered != 0 || item is null ? offered : UnitPrice(item, length, branch) ?? 0;
        return new(id, number, Number(quantity, "value"), Text(quantity, "uom"), unitPrice, problem);
    }

    private JsonObject Show(OrderRow order) => new()
    {
        ["salesOrder"] = new JsonObject
        {
            ["confirmationNumber"] = order.Confirmation,
            ["orderNumber"] = order.Number,
            ["purchaseOrder"] = order.PurchaseOrder,
            ["createdDate"] = Format(order.PlacedAt, DayFormat),
            ["orderType"] = order.Type,
            ["deliveryService"] = Text(order.Sent, "deliveryService") is var code and not "OTR" ? code : "ROOFTOP DELIVERY",
            ["status"] = order.Status,
            ["currency"] = "USD",
        },
        ["dates"] = new JsonObject
        {
            ["deliveryRequestedFor"] = OptionalText(order.Sent["dates"], "deliveryRequestedFor"),
            ["orderedOn"] = Format(order.PlacedAt, DayFormat),
        },
        ["deliveryAppointment"] = order.Sent["deliveryAppointment"]?.DeepClone(),
        ["orderAmounts"] = new JsonObject { ["subTotal"] = order.SubTotal, ["tax"] = order.Tax, ["total"] = order.SubTotal + order.Tax },
        ["soldTo"] = Reference(SoldTo, SoldToNumber),
        ["billTo"] = Reference(BillTo, BillToNumber),
        ["shipTo"] = Reference(ShipTo, order.ShipTo),
        ["branch"] = BranchSummary(order.Branch),
        ["lines"] = ArrayOf(order.Lines.Select(line => new JsonObject
        {
            ["id"] = line.Id,
            ["itemNumber"] = line.ItemNumber,
            ["orderedQty"] = new JsonObject { ["value"] = line.Quantity, ["uom"] = line.Uom },
            ["unitPrice"] = new JsonObject { ["value"] = line.UnitPrice },
            ["amount"] = line.Amount,
        })),
    };

    private sealed record LineRow(string Id, string ItemNumber, decimal Quantity, string Uom, decimal UnitPrice, string? Problem = null)
    {
        public decimal Amount => Math.Round(Quantity * UnitPrice, 2);
    }

    private sealed record OrderRow(JsonObject Sent, string ShipTo, string Branch, string? PurchaseOrder, LineRow[] Lines)
    {
        private const decimal TaxRate = 0.05m;

        public string? Confirmation { get; set; }

        public string? Number { get; set; }

        public string Status { get; set; } = "Requested";

        public DateTimeOffset PlacedAt { get; init; }

        public DateTimeOffset VisibleAt { get; set; }

        public DateTimeOffset? InvoicedAt { get; set; }

        public string InvoiceNumber => $"{Number}-001";

        public string Type => Text(Sent, "deliveryService") is "CPU" or "EXP" ? "Will Call" : "Delivery";

        public decimal SubTotal => Lines.Sum(line => line.Amount);

        public decimal Tax => Math.Round(SubTotal * TaxRate, 2);
    }
}
