using Microsoft.AspNetCore.Builder;

namespace Vendors.Sdk.Rillet.Tests;

internal static class RilletSnippets
{
    public static async Task StartAsync(string key)
    {
        #region RilletStart
        var rillet = new RilletClient(new RilletOptions { ApiKey = key });

        await foreach (var invoice in rillet.Invoices.ListAsync())
        {
            Console.WriteLine($"{invoice.Id} {invoice.Total?.Amount}");
        }

        await rillet.Customers.CreateAsync(new() { Name = "Acme" });
        #endregion
    }

    public static async Task SyncAsync(RilletClient rillet, string stored, Func<Invoice, Task> upsertAsync, Func<string, Task> storeAsync)
    {
        #region RilletSync
        ChangeFeed<Invoice> changes = rillet.Invoices.SyncAsync(stored is null ? null : SyncCheckpoint.Parse(stored));
        await foreach (Invoice invoice in changes)
        {
            await upsertAsync(invoice);
        }

        await storeAsync(changes.Checkpoint.ToString());
        #endregion
    }

    public static async Task WriteAsync(RilletClient rillet, string customerId, string vendorId, string productId, DateOnly today)
    {
        #region RilletModify
        await rillet.Vendors.ModifyAsync(vendorId, vendor => vendor with { Name = "Acme Ltd" });   // keeps the tax id
        #endregion

        #region RilletApproval
        ApprovalResult<Invoice> result = await rillet.Invoices.Define(customerId, today)
            .Line(productId, "Seats", 12, RilletMoney.Usd(49.50m))
            .DueOn(today.AddDays(30))
            .RunAsync();

        Console.WriteLine(result.IsApplied ? result.Value.InvoiceNumber : $"Held: {result.Proposal.ApprovalRequestId}");
        #endregion

        #region RilletBuilders
        await rillet.Bills.Define(vendorId, "H-1003", today).Line("6000", RilletMoney.Usd(480), "Servers").RunAsync();

        await rillet.Contracts.Define(customerId, "Acme 2027", today)
            .Line(productId, new RecurringPrice { Amount = RilletMoney.Usd(49.50m), IntervalMonths = 1 }, 12, RevenuePattern.Daily)
            .InvoicedMonthly(day: 1, paymentTerms: 30)
            .RunAsync();

        await rillet.JournalEntries.Define("Accrued rent", today, "USD").Debit("6000", 2000).Credit("2000", 2000).RunAsync();
        #endregion
    }

    public static async Task ReadAsync(RilletClient rillet, string invoiceId, Stream file)
    {
        #region RilletReports
        TrialBalance report = await rillet.Reports.GetTrialBalanceAsync(new() { FromDate = new(2026, 1, 1), ToDate = new(2026, 3, 31) });

        await using FileDownload pdf = await rillet.Invoices.DownloadPdfAsync(invoiceId);
        await pdf.CopyToAsync(file);
        #endregion
    }

    public static void Map(WebApplication app, string token, Func<Invoice, Task> upsertAsync, Func<string, Task> removeAsync)
    {
        #region RilletWebhook
        app.MapWebhook("/hooks/rillet", new RilletWebhookReceiver(token), (delivery, _) => delivery.Event switch
        {
            InvoiceEvent changed => upsertAsync(changed.Invoice),
            InvoiceDeletedEvent deleted => removeAsync(deleted.Id),
            _ => Task.CompletedTask,
        });
        #endregion
    }
}
