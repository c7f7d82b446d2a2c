using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.AbcInput;

namespace Vendors.Sdk.Testing;

// Invoices and their PDFs.
public sealed partial class AbcSandbox
{
    /// <summary>Invoices a whole order, as its order number with <c>-001</c>, and returns the <c>ORDER_INVOICED</c> delivery.</summary>
    /// <param name="number">The confirmation number or the order number.</param>
    public SandboxWebhook InvoiceOrder(string number)
    {
        const string Event = "ORDER_INVOICED";
        lock (Gate)
        {
            OrderRow order = Advance(number, "Invoiced");
            order.InvoicedAt ??= Now;
            var body = new JsonObject
            {
                ["event"] = "OrderInvoiced",
                ["eventType"] = "OrderInvoiced",
                ["webhookDetails"] = new JsonArray(new JsonObject
                {
                    ["apiKey"] = SecretFor(Event),
                    ["domain"] = "ORDER",
                    ["registeredEvents"] = new JsonArray(JsonValue.Create(Event)),
                }),
                ["data"] = ShowInvoice(order),
            };
            return Deliver(body.ToJsonString(), Event);
        }
    }

    private void MapInvoices()
    {
        const string Path = "/api/invoice/v1/invoices";
        const string Seconds = "yyyy-MM-dd'T'HH:mm:ss'Z'";
        Route($"GET {Path}/id/{{number}}", "invoice.read", request => SandboxReply.Json(ShowInvoice(Invoiced(request))));
        Route($"GET {Path}/pdf/{{number}}", "invoice.read", request =>
            new SandboxReply(200, Pdf(Invoiced(request)), "application/pdf; charset=UTF-8"));
        Route($"GET {Path}/history/{{number}}", "invoice.history.read", request =>
        {
            Account(BillTo, request.RouteValues["number"]);
            DateTimeOffset? start = Time(request.Query("startDate"), "startDate", Seconds);
            DateTimeOffset? end = Time(request.Query("endDate"), "endDate", Seconds);
            var orders = _orders.Where(order => order.InvoicedAt is not null && !(order.PlacedAt < start || order.PlacedAt > end));
            return Items(request, null, orders.Reverse(), InvoiceHeading);
        });
    }

    private OrderRow Invoiced(SandboxRequest request) =>
        _orders.Find(order => order.InvoicedAt is not null && order.InvoiceNumber == request.RouteValues["number"])
            ?? throw Missing("The invoice");

    private static JsonObject InvoiceHeading(OrderRow order) => new()
    {
        ["invoiceNumber"] = order.InvoiceNumber,
        ["invoiceDate"] = Format(order.InvoicedAt!.Value, "yyyy-MM-dd'T00:00:00.000Z'"),
        ["orderNumber"] = order.Number,
        ["orderDate"] = Format(order.PlacedAt, "yyyy-MM-dd'T00:00:00.000Z'"),
        ["purchaseOrderNumber"] = order.PurchaseOrder,
        ["isCreditMemo"] = false,
        ["subTotal"] = order.SubTotal,
        ["tax"] = order.Tax,
        ["total"] = order.SubTotal + order.Tax,
    };

    private JsonObject ShowInvoice(OrderRow order)
    {
        JsonObject invoice = InvoiceHeading(order);
        invoice["storeFront"] = "abc";
        invoice["soldTo"] = Reference(SoldTo, SoldToNumber);
        invoice["billTo"] = Reference(BillTo, BillToNumber);
        invoice["shipTo"] = Reference(ShipTo, order.ShipTo);
        invoice["branch"] = BranchSummary(order.Branch);
        invoice["lines"] = ArrayOf(order.Lines.Select(line => new JsonObject
        {
            ["itemNumber"] = line.ItemNumber,
            ["shippedQty"] = new JsonObject { ["value"] = line.Quantity, ["uom"] = line.Uom },
            ["priceQty"] = new JsonObject { ["value"] = line.Quantity, ["uom"] = line.Uom, ["priceConversionFactor"] = 1 },
            ["pricePerUnitAmount"] = line.UnitPrice,
            ["extendedPriceAmount"] = line.Amount,
        }));
        return invoice;
    }

    private static byte[] Pdf(OrderRow order) => PlainPdf.Of(
    [
        $"Sandbox invoice {order.InvoiceNumber}",
        .. order.Lines.Select(line => FormattableString.Invariant($"{line.ItemNumber}  {line.Quantity} {line.Uom}  {line.Amount:0.00}")),
    ]);
}
