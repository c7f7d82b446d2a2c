using System.Text;

namespace Vendors.Sdk.Abc.Tests;

public class WebhookTests : AbcTest
{
    private static readonly WebhookRegistration Both = new()
    {
        Name = "Orders",
        Events = [WebhookEventType.OrderUpdate, WebhookEventType.OrderInvoiced],
        Url = "https://app.example.com/hooks",
    };

    [Fact]
    public async Task BothEventsArriveAndNothingPrintsTheSecret()
    {
        Webhook hook = await Abc.Webhooks.CreateAsync(Both, null, Ct);
        AbcWebhookReceiver receiver = await Abc.Webhooks.CreateReceiverAsync(null, Ct);
        string number = (await Pickup().TrackingId("job-7").RunAsync(Ct)).ConfirmationNumber;

        var update = Assert.IsType<OrderUpdateEvent>(Receive(receiver, Sandbox.UpdateOrder(number, "Picked Up")));
        var invoiced = Assert.IsType<OrderInvoicedEvent>(Receive(receiver, Sandbox.InvoiceOrder(number)));
        Assert.Equal(("job-7", OrderStatus.PickedUp), (update.Order.SalesOrder.TrackingId, update.Order.SalesOrder.Status));
        Assert.Equal(115.50m, invoiced.Invoice.SubTotal);
        Assert.DoesNotContain(hook.Secret, $"{hook}{update}{invoiced}");
    }

    [Fact]
    public async Task ARegistrationIsReadChangedAndEnded()
    {
        Webhook hook = await Abc.Webhooks.CreateAsync(Both, null, Ct);
        Assert.Equal(Both.Events, (await Abc.Webhooks.GetAsync(hook.Id, null, Ct)).Events);
        Assert.Equal(hook.Secret, (await Abc.Webhooks.UpdateAsync(hook.Id, Both with { Name = "New" }, null, Ct)).Secret);
        await Abc.Webhooks.DeleteAsync(hook.Id, null, Ct);
        await Assert.ThrowsAsync<InvalidOperationException>(() => Abc.Webhooks.CreateReceiverAsync(null, Ct));
    }

    [Theory]
    [InlineData("s3cret==", false, true)]
    [InlineData("Bearer s3cret==", false, true)]
    [InlineData("s3cret=", false, false)]
    [InlineData("Bearer ", false, false)]
    [InlineData("", false, false)]
    [InlineData("", true, true)]
    public void TheSecretCountsInTheHeaderOrByChoiceInTheBody(string header, bool inBody, bool accepted)
    {
        var receiver = new AbcWebhookReceiver(new AbcWebhookOptions { Secrets = ["s3cret=="], AcceptSecretInBody = inBody });
        var request = new WebhookRequest(
            header is "" ? [] : [new("authorization", header)],
            Encoding.UTF8.GetBytes("""{"eventType":"OrderHeld","webhookDetails":[{"apiKey":"s3cret=="}]}"""));
        if (accepted)
        {
            Assert.Equal(["eventType"], Assert.IsType<UnknownAbcEvent>(receiver.Receive(request).Event).Members.Keys);
        }
        else
        {
            Assert.DoesNotContain("s3cret", Assert.Throws<WebhookException>(() => receiver.Receive(request)).ToString());
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("""{"eventType":"OrderInvoiced"}""")]
    public void ABodyThatIsNoEventIsMalformed(string body) => Assert.Contains(
        "not a", Assert.Throws<WebhookException>(() => Receive(new AbcWebhookReceiver(Sandbox.WebhookSecret), Sandbox.SignWebhook(body)))
            .Message);

    private static AbcEvent Receive(AbcWebhookReceiver receiver, SandboxWebhook delivery) =>
        receiver.Receive(new(delivery.Headers, delivery.Body)).Event;
}
