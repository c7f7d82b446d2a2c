// A roofer orders materials from ABC Supply. An order cannot be cancelled, so this runs on the sandbox only.
using Vendors.Sdk;
using Vendors.Sdk.Abc;
using Vendors.Sdk.Testing;

using AbcSandbox sandbox = new AbcSandbox { OrderReviewTime = TimeSpan.FromSeconds(1) }.AddSampleData();
using HttpClient http = sandbox.CreateHttpClient();
var credential = AbcCredential.ClientCredentials(sandbox.OAuth.ClientId, sandbox.OAuth.ClientSecret, AbcScopes.ForBusiness);
var abc = new AbcClient(new AbcOptions { Credential = credential }, http);

Account shipTo = await abc.Accounts.Search().OfType(AccountType.ShipTo).InStorefront().StreamAsync().FirstAsync(account => !account.IsRetired);
AccountBranch branch = shipTo.HomeBranch ?? shipTo.Branches[0];
Console.WriteLine($"Ordering for {shipTo.Name} ({shipTo.Number}) at {branch.Name} ({branch.Number}).");

Item shingles = await abc.Items.Search().DescriptionContains("shingles charcoal").AtBranch(branch.Number).StreamAsync().FirstAsync();
Item panel = await abc.Items.Search().DescriptionContains("roof panel").StreamAsync().FirstAsync();
Item skylight = await abc.Items.Search().DescriptionContains("skylight").StreamAsync().FirstAsync();

PriceQuote quote = await abc.Pricing.Quote(shipTo.Number, branch.Number).For(PricePurpose.Ordering)
    .Line(shingles, 12).Line(panel, 4, Length.Feet(10)).Line(skylight, 1).RunAsync();
foreach (PricedLine line in quote.Lines)
{
    Console.WriteLine($"  {line.Quantity} {line.Uom} {line.Requested?.ItemDescription}: {line.Reason ?? $"{line.UnitPrice} each"}");
}

// ABC sends events only for orders placed through this application. A real app registers once, and stores the secret.
Webhook webhook = await abc.Webhooks.CreateAsync(new()
{
    Name = "Order events",
    Events = [WebhookEventType.OrderUpdate, WebhookEventType.OrderInvoiced],
    Url = "https://app.example.com/hooks/abc",
});
var receiver = new AbcWebhookReceiver(webhook.Secret!);

PlacedOrder placed = await abc.Orders.FromQuote(quote with { Lines = [.. quote.Lines.Where(line => line.UnitPrice is not null)] })
    .PurchaseOrder("PO-1042")
    .Delivery(DeliveryService.TruckToRoof, DateOnly.FromDateTime(DateTime.Today.AddDays(3)))
    .DeliverTo(new() { Line1 = "12 Maple Street", City = "Lakeside", State = "IL", Postal = "60000" })
    .AppointmentBetween(new(8, 0), new(10, 0), "CT", "Use the side gate")
    .Contact("Site lead", "site@example.com", "5555550100")
    .RunAsync();
Order order = await abc.Orders.WaitForOrderNumberAsync(placed.ConfirmationNumber!);
Console.WriteLine($"Confirmation {placed.ConfirmationNumber} became order {order.OrderNumber}, for {order.Amounts?.Total}.");

foreach (SandboxWebhook delivery in (SandboxWebhook[])[sandbox.UpdateOrder(order.OrderNumber!, "Delivered"), sandbox.InvoiceOrder(order.OrderNumber!)])
{
    Console.WriteLine(receiver.Receive(new WebhookRequest(delivery.Headers, delivery.Body)).Event switch
    {
        OrderUpdateEvent update => $"A webhook says that order {update.Order.OrderNumber} is {update.Order.SalesOrder?.Status}.",
        OrderInvoicedEvent invoiced => $"A webhook brings invoice {invoiced.Invoice.InvoiceNumber}, for {invoiced.Invoice.Total}.",
        _ => "A webhook of a new kind came.",
    });
}
