using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Abc.Tests;

internal static class AbcSnippets
{
    public static async Task StartAsync(string id, string secret, string shipTo, string branch, CancellationToken ct)
    {
        #region AbcStart
        var abc = new AbcClient(new AbcOptions { Credential = AbcCredential.ClientCredentials(id, secret, ["pricing.read"]) });

        var prices = await abc.Pricing.Quote(shipTo, branch).Line("0170030024", 12).RunAsync(ct);
        foreach (var line in prices.Lines)
        {
            Console.WriteLine($"{line.ItemNumber} {line.UnitPrice}");   // null: not priced
        }
        #endregion
    }

    public static void Register(IServiceCollection services, IConfiguration configuration)
    {
        #region AbcRegister
        services.AddAbc(configuration.GetSection("Abc"));   // ClientId, ClientSecret, Scopes, Environment, Aggregator
        #endregion
    }

    public static async Task SearchAsync(AbcClient abc, CancellationToken ct)
    {
        #region AbcSearch
        Account shipTo = await abc.Accounts.Search().OfType(AccountType.ShipTo).InStorefront().StreamAsync(ct)
            .FirstAsync(account => !account.IsRetired, ct);
        string branch = (shipTo.HomeBranch ?? shipTo.Branches[0]).Number;

        await foreach (Item item in abc.Items.Search().DescriptionContains("ridge vent").AtBranch(branch).StreamAsync(ct))
        {
            Console.WriteLine($"{item.ItemNumber} {item.ItemDescription} by the {item.StockingUom}");
        }
        #endregion
    }

    public static async Task<string> SyncAsync(AbcClient abc, string stored, Action<Item> save, Action<string> hide, CancellationToken ct)
    {
        #region AbcSync
        ChangeFeed<Item> changes = abc.Items.SyncAsync(stored is null ? null : SyncCheckpoint.Parse(stored), cancellationToken: ct);
        await foreach (Item item in changes)
        {
            if (item.IsActive)
            {
                save(item);
            }
            else
            {
                hide(item.ItemNumber);
            }
        }

        stored = changes.Checkpoint.ToString();
        #endregion
        return stored;
    }

    public static async Task OrderAsync(AbcClient abc, string shipTo, string branch, Item shingles, Item panel, DateOnly day, CancellationToken ct)
    {
        #region AbcOrder
        PriceQuote quote = await abc.Pricing.Quote(shipTo, branch).For(PricePurpose.Ordering)
            .Line(shingles, 12).Line(panel, 4, Length.Feet(10)).RunAsync(ct);

        PlacedOrder placed = await abc.Orders.FromQuote(quote)
            .PurchaseOrder("PO-1042")
            .Delivery(DeliveryService.TruckToRoof, day)
            .DeliverTo(new() { Line1 = "12 Maple Street", City = "Lakeside", State = "IL", Postal = "60000" })
            .AppointmentBetween(new(8, 0), new(10, 0), "CT", "Use the side gate")
            .Contact("Site lead", "site@example.com", "5555550100")
            .Comment("Call on the way")
            .RunAsync(ct);

        Order order = await abc.Orders.WaitForOrderNumberAsync(placed.ConfirmationNumber!, cancellationToken: ct);
        #endregion
    }

    public static void Receive(WebApplication app, string secret, Func<Order, Task> saveOrderAsync, Func<Invoice, Task> saveInvoiceAsync)
    {
        #region AbcWebhook
        app.MapWebhook("/hooks/abc", new AbcWebhookReceiver(secret), (delivery, context) => delivery.Event switch
        {
            OrderUpdateEvent update => saveOrderAsync(update.Order),
            OrderInvoicedEvent invoiced => saveInvoiceAsync(invoiced.Invoice),
            _ => Task.CompletedTask,
        });
        #endregion
    }
}
