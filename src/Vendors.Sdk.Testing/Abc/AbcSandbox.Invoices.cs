using System.Globalization;
using System.Text;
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

    // One page that a viewer can open, with every line.
    private static byte[] Pdf(OrderRow order)
    {
        CultureInfo plain = CultureInfo.InvariantCulture;
        IEnumerable<string> rows = order.Lines
            .Select(line => string.Create(plain, $"{line.ItemNumber}  {line.Quantity} {line.Uom}  {line.Amount:0.00}"))
            .Prepend($"Sandbox invoice {order.InvoiceNumber}")
            .Select(row => $"({string.Concat(row.Select(letter => letter is '(' or ')' or '\\' or < ' ' or > '~' ? '?' : letter))}) '");
        int height = Math.Max(792, (order.Lines.Length * 14) + 120);
        string text = $"BT /F1 11 Tf 14 TL 50 {height - 40} Td\n{string.Join('\n', rows)}\nET";
        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            $"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 {height}] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>",
            $"<< /Length {text.Length} >>\nstream\n{text}\nendstream",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Courier >>",
        ];
        var file = new StringBuilder("%PDF-1.4\n");
        var index = new StringBuilder($"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n");
        foreach ((int i, string body) in objects.Index())
        {
            index.Append(plain, $"{file.Length:D10} 00000 n \n");
            file.Append(plain, $"{i + 1} 0 obj\n{body}\nendobj\n");
        }

        return Encoding.ASCII.GetBytes($"{file}{index}trailer\n<< /Size {objects.Length + 1} /Root 1 0 R >>\nstartxref\n{file.Length}\n%%EOF\n");
    }
}
