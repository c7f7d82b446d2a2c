using System.Text;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletSandboxAccounts;

namespace Vendors.Sdk.Rillet.Tests;

public class WebhookTests : RilletTest
{
    private const string Id = "22222222-2222-4222-8222-222222222222";
    private const string Token = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=";
    private const string Signature = "SuvfGviiybVLEhD/ig88V3vWUQFp0vB7SzAa70ycWTk=";

    [Theory]
    [InlineData(0, "INVOICE", true)]
    [InlineData(9, "INVOICE", true)]
    [InlineData(10, "INVOICE", false)]
    [InlineData(0, "BILL", false)]
    public void TheKnownVectorPassesAmongTenSignatures(int before, string entity, bool passes)
    {
        var receiver = new RilletWebhookReceiver(
            new WebhookOptions { Secrets = [Sandbox.WebhookSecret, Token], Tolerance = Timeout.InfiniteTimeSpan });
        var headers = new Dictionary<string, string>
        {
            ["x-rillet-signature"] = string.Concat(Enumerable.Repeat($"{Token} , ", before)) + Signature,
            ["x-rillet-timestamp"] = "2026-01-15T10:00:00Z",
            ["x-rillet-id"] = "11111111-1111-4111-8111-111111111111",
            ["x-rillet-entity"] = entity,
            ["x-rillet-event"] = "DELETED",
        };
        var request = new WebhookRequest(headers, Encoding.UTF8.GetBytes($"\"{Id}\""));
        if (passes)
        {
            Assert.Equal(new InvoiceDeletedEvent(Id), receiver.Receive(request).Event);
        }
        else
        {
            Assert.Throws<WebhookException>(() => receiver.Receive(request));
        }
    }

    [Fact]
    public void AllPublishedEventsAreTypedAndWhole()
    {
        var published = new PublishedSpec();
        JsonObject hooks = published.Root["webhooks"].AsObject();
        Assert.Equal(23, hooks.Count);
        foreach ((string name, JsonNode hook) in hooks)
        {
            string header = name.ToUpperInvariant().Replace('-', '_');
            int split = header.Contains("_PAYMENT") ? header.IndexOf("_PAYMENT", StringComparison.Ordinal) : header.LastIndexOf('_');
            foreach (string body in published.Bodies(hook["post"]["requestBody"]))
            {
                RilletEvent received = Receive(Sandbox.SignWebhook(header[..split], header[(split + 1)..], body));
                Assert.Equal($"{name.Replace("-", "")}event", received.GetType().Name, ignoreCase: true);
                Assert.Empty(UnknownMembers.In(received.GetType().GetProperties().Single().GetValue(received)));
            }
        }
    }

    [Fact]
    public async Task TheSandboxAnnouncesItsChanges()
    {
        Invoice invoice = (await NewInvoice().RunAsync(Ct)).Value;
        await Rillet.InvoicePayments.CreateAsync(invoice.Id, new() { Amount = Usd(30), Date = Day, AccountCode = Cash }, null, Ct);
        await Rillet.Invoices.DeleteAsync(invoice.Id, null, Ct);
        Assert.Collection(
            Sandbox.TakeWebhooks().Select(Receive),
            created => Assert.Equal(InvoiceStatus.Unpaid, Assert.IsType<InvoiceCreatedEvent>(created).Invoice.Status),
            paid => Assert.Equal(InvoiceStatus.Paid, Assert.IsType<InvoicePaymentUpdatedEvent>(paid).Invoice.Status),
            deleted => Assert.Equal(new InvoiceDeletedEvent(invoice.Id), deleted));
    }

    [Fact]
    public void OddDeliveriesAreReadOrRefused()
    {
        Assert.Equal(new BillDeletedEvent(Id), Receive(Sandbox.SignWebhook("BILL", "DELETED", Id)));
        Assert.IsType<UnknownRilletEvent>(Receive(Sandbox.SignWebhook("CHARGE", "CREATED", "{}")));
        Assert.Throws<WebhookException>(() => Receive(Sandbox.SignWebhook("BILL", "DELETED", "{}")));
        SandboxWebhook stale = Sandbox.SignWebhook("BILL", "DELETED", Id);
        Clock.Advance(TimeSpan.FromMinutes(6));
        Assert.Throws<WebhookException>(() => Receive(stale));
    }

    private RilletEvent Receive(SandboxWebhook webhook) =>
        new RilletWebhookReceiver(new WebhookOptions { Secrets = [Sandbox.WebhookSecret], TimeProvider = Clock })
            .Receive(new WebhookRequest(webhook.Headers, webhook.Body)).Event;
}
