namespace Vendors.Sdk.Rillet.Tests;

public class SyncTests : RilletTest
{
    private readonly Dictionary<string, Invoice> _copy = [];
    private string _stored;

    [Fact]
    public async Task TenThousandInvoicesSurviveACrashAnExpiredCursorAndOtherWriters()
    {
        (string customer, string product) = (Sandbox.AddCustomer("Acme"), Sandbox.AddProduct("Seat", 1));
        List<string> ids = [.. Enumerable.Range(1, 10_000).Select(number => Sandbox.AddInvoice(customer, product, number / 100m))];
        Clock.Advance(TimeSpan.FromDays(1));

        await Assert.ThrowsAsync<IOException>(() => SyncAsync(count => _ = count < 1500 ? 0 : throw new IOException("The process died.")));
        Assert.Null(_stored);

        int first = await SyncAsync(count =>
        {
            if (count == 5000)
            {
                Sandbox.Update(ids[^1], row => row["memo"] = "behind the run");
                Sandbox.Update(ids[0], row => row["memo"] = "ahead of the run");
                Sandbox.AddInvoice(customer, product, 5);
                Clock.Advance(TimeSpan.FromHours(3));
            }
            else if (count == 7000)
            {
                Sandbox.ExpireCursors();
            }
        });
        Assert.Equal(10_000, first);
        Assert.Equal(3, await SyncAsync());
        Assert.Equal(
            Sandbox.Invoices.Select(row => $"{row["id"]} {row["total"]["amount"]} USD {row["memo"]}").Order(),
            _copy.Values.Select(invoice => $"{invoice.Id} {invoice.Total} {invoice.Memo}").Order());
        Assert.Equal(0, Sandbox.RateLimitedCount);
    }

    [Fact]
    public async Task ALocalClockThatRunsAheadMissesNothing()
    {
        var ahead = new SkippingClock();
        ahead.Advance(TimeSpan.FromHours(5));
        RilletClient client = Client(options => options.TimeProvider = ahead);
        ChangeFeed<Vendor> feed = client.Vendors.SyncAsync(null, cancellationToken: Ct);
        Assert.Throws<InvalidOperationException>(() => feed.Checkpoint);
        Assert.Empty(await feed.ToListAsync(Ct));
        Sandbox.AddVendor("Late");
        Assert.Single(await client.Vendors.SyncAsync(feed.Checkpoint, cancellationToken: Ct).ToListAsync(Ct));
        Assert.Equal("2026-03-04T11:55:00Z", Sandbox.Requests[^1].Query("updated.gt"));
        Assert.Throws<ArgumentException>(() => client.Bills.SyncAsync(feed.Checkpoint, cancellationToken: Ct));
    }

    private async Task<int> SyncAsync(Action<int> after = null)
    {
        ChangeFeed<Invoice> feed = Rillet.Invoices.SyncAsync(_stored is null ? null : SyncCheckpoint.Parse(_stored), cancellationToken: Ct);
        int count = 0;
        await foreach (Invoice invoice in feed)
        {
            _copy[invoice.Id] = invoice;
            count++;
            after?.Invoke(count);
        }

        _stored = feed.Checkpoint.ToString();
        return count;
    }
}
