// Keeps a copy of Rillet's invoices: a sync finds what changed, and a webhook endpoint hears what was deleted. It runs on the sandbox.
using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;
using Vendors.Sdk;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.Testing;

using RilletSandbox sandbox = new RilletSandbox { MaxPageSize = 2 }.AddSampleData();
using HttpClient http = sandbox.CreateHttpClient();
var rillet = new RilletClient(new RilletOptions { ApiKey = sandbox.ApiKey }, http);
var copy = new ConcurrentDictionary<string, Invoice>();

// The cursor dies after page 1. Each invoice still comes once.
sandbox.BeforeRequest = request =>
{
    if (request.Number == 2)
    {
        sandbox.ExpireCursors();
    }
};
string checkpoint = await SyncAsync(null);

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
builder.Logging.ClearProviders();
await using WebApplication app = builder.Build();
app.Urls.Add("http://127.0.0.1:0");
app.MapWebhook("/hooks/rillet", new RilletWebhookReceiver(sandbox.WebhookSecret), (delivery, _) =>
{
    Console.WriteLine($"Webhook: {delivery.Event.GetType().Name}");
    if (delivery.Event is InvoiceDeletedEvent deleted)
    {
        copy.TryRemove(deleted.Id, out Invoice? _);
    }

    return Task.CompletedTask;
});
await app.StartAsync();

// One invoice is paid, one is deleted and one is made.
Invoice[] invoices = [.. copy.Values.OrderBy(invoice => invoice.InvoiceNumber)];
DateOnly today = invoices[0].InvoiceDate!.Value;
await rillet.InvoicePayments.CreateAsync(
    invoices[0].Id, new() { Amount = invoices[0].Total!, Date = today, AccountCode = RilletSandboxAccounts.Cash });
await rillet.Invoices.DeleteAsync(invoices[1].Id);
ApprovalResult<Invoice> created = await rillet.Invoices.Define(invoices[2].CustomerId!, today)
    .Line(invoices[2].Items[0].ProductId!, "Extra seats", 4, RilletMoney.Usd(49.50m))
    .RunAsync();
Console.WriteLine(created.IsApplied ? $"Created {created.Value.InvoiceNumber}." : "The invoice waits for approval.");

using var sender = new HttpClient(new SocketsHttpHandler { UseProxy = false });
foreach (SandboxWebhook webhook in sandbox.TakeWebhooks())
{
    using HttpResponseMessage reply = await sender.SendAsync(webhook.ToHttpRequest(new Uri($"{app.Urls.Single()}/hooks/rillet")));
    reply.EnsureSuccessStatusCode();
}

await SyncAsync(checkpoint);
foreach (Invoice invoice in copy.Values.OrderBy(invoice => invoice.InvoiceNumber))
{
    Console.WriteLine($"{invoice.InvoiceNumber} {invoice.Status} {invoice.Total}");
}

await app.StopAsync();
return copy.Count == sandbox.Invoices.Count ? 0 : 1;

async Task<string> SyncAsync(string? stored)
{
    ChangeFeed<Invoice> changes = rillet.Invoices.SyncAsync(stored is null ? null : SyncCheckpoint.Parse(stored));
    int count = 0;
    await foreach (Invoice invoice in changes)
    {
        copy[invoice.Id] = invoice;
        count++;
    }

    Console.WriteLine($"Synced {count} invoices.");
    return changes.Checkpoint.ToString();
}
