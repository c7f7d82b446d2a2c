using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Brex.Tests;

public class WebhookTests : BrexTest
{
    private BrexWebhookReceiver Receiver => new(new WebhookOptions { Secrets = [Sandbox.WebhookSecret], TimeProvider = Clock });

    [Theory]
    [InlineData("")]
    [InlineData("whsec_")]
    public void ThePublishedSamplePasses(string prefix)
    {
        JsonNode sample = JsonNode.Parse(File.ReadAllText(Reference.Published("brex", "examples", "webhook-signature-sample.json")));
        var sent = DateTimeOffset.FromUnixTimeSeconds(long.Parse((string)sample["webhook_timestamp"], CultureInfo.InvariantCulture));
        var receiver = new BrexWebhookReceiver(
            new WebhookOptions { Secrets = [prefix + sample["secret"]], TimeProvider = new FakeTimeProvider(sent) });
        Dictionary<string, string> headers = "id timestamp signature".Split(' ')
            .ToDictionary(name => $"webhook-{name}", name => (string)sample[$"webhook_{name}"]);
        string payload = (string)sample["payload"];

        var processed = Assert.IsType<TransferProcessedEvent>(receiver.Receive(new(headers, Encoding.UTF8.GetBytes(payload))).Event);
        Assert.Contains($"\"transfer_id\": \"{processed.TransferId}\"", payload);
        Assert.Empty(UnknownMembers.In(processed));
        Assert.Throws<WebhookException>(() => receiver.Verify(new(headers, Encoding.UTF8.GetBytes(payload.Replace(" ", "")))));
    }

    [Theory]
    [InlineData("REFERRAL_CREATED", "\"referral_id\":\"r\"", typeof(ReferralCreatedEvent))]
    [InlineData("REFERRAL_ACTIVATED", "\"referral_id\":\"r\"", typeof(ReferralActivatedEvent))]
    [InlineData("REFERRAL_APPLICATION_STATUS_CHANGED", "\"application\":{\"cash\":\"ACTIVE\"}", typeof(ReferralApplicationStatusChangedEvent))]
    [InlineData("TRANSFER_PROCESSED", "\"payment_type\":\"ACH_RETURN\",\"return_for_id\":\"t\"", typeof(TransferProcessedEvent))]
    [InlineData("TRANSFER_FAILED", "\"transfer_id\":\"t\"", typeof(TransferFailedEvent))]
    [InlineData("EXPENSE_PAYMENT_UPDATED", "\"amount\":{\"amount\":1},\"payment_status\":\"DECLINED\",\"version\":2", typeof(ExpensePaymentUpdatedEvent))]
    [InlineData("USER_UPDATED", "\"updated_attributes\":[\"STATUS\"]", typeof(UserUpdatedEvent))]
    [InlineData("ACCOUNTING_RECORD_READY_FOR_EXPORT", "\"accountingRecordIds\":[\"a\"],\"companyId\":\"c\"", typeof(AccountingRecordsReadyEvent))]
    public void EachPublishedEventHasAType(string name, string members, Type type)
    {
        BrexEvent received = Receiver.Receive(Request(Sandbox.SignWebhook($$"""{ {{members}}, "event_type":"{{name}}" }"""))).Event;
        Assert.Equal((type, name), (received.GetType(), received.EventType));
        Assert.Empty(UnknownMembers.In(received));
    }

    [Fact]
    public void AnUnknownEventKeepsItsMembers()
    {
        var delivery = Receiver.Receive(Request(Sandbox.SignWebhook("""{"event_type":"EMBEDDED_FRAUD_ALERT","card_id":"c"}""", "msg_1")));
        Assert.Equal(("msg_1", "c"), (delivery.Id, Assert.IsType<UnknownBrexEvent>(delivery.Event).AdditionalProperties["card_id"].GetString()));
    }

    [Theory]
    [InlineData("Webhook-Id", "msg_2")]
    [InlineData("Webhook-Timestamp", "1772625601")]
    [InlineData("Webhook-Timestamp", "99999999999999999")]
    [InlineData("Webhook-Timestamp", "soon")]
    [InlineData("Webhook-Signature", "v1,")]
    [InlineData("Webhook-Signature", null)]
    public void AChangedHeaderFails(string name, string? value)
    {
        SandboxWebhook webhook = Sandbox.SignWebhook("{}");
        var headers = new Dictionary<string, string>(webhook.Headers) { [name] = value ?? webhook.Headers[name].Replace("v1,", "v2,") };
        Assert.Equal(WebhookRejection.Signature, Assert.Throws<WebhookException>(() => Receiver.Verify(new(headers, webhook.Body))).Reason);
    }

    [Fact]
    public async Task TheOldAndTheNewReceiverBothPassDuringARotation()
    {
        BrexWebhookReceiver before = Receiver;
        Sandbox.RotateWebhookSecret();
        BrexWebhookReceiver after = await Brex.Webhooks.CreateReceiverAsync(null, Ct);
        Transfer transfer = await Brex.Transfers.Send(BrexMoney.Usd(1)).From(Sandbox.CashAccountId).ToAccount("a").Memo("m").RunAsync(Ct);
        WebhookRequest request = Request(Sandbox.SettleTransfer(transfer.Id, succeeded: false));
        Assert.All(
            [before, after],
            receiver => Assert.Equal(transfer.Id, Assert.IsType<TransferFailedEvent>(receiver.Receive(request).Event).TransferId));
    }

    [Fact]
    public async Task ARevokedSecretIsNotTrusted()
    {
        BrexClient brex = Scripted($$"""[{"secret":"{{Sandbox.WebhookSecret}}","status":"REVOKED"},{"secret":"AAAA","status":"ACTIVE"}]""");
        BrexWebhookReceiver receiver = await brex.Webhooks.CreateReceiverAsync(null, Ct);
        Assert.Throws<WebhookException>(() => receiver.Verify(Request(Sandbox.SignWebhook("{}"))));
    }

    [Fact]
    public void ASecretThatIsNotBase64IsRefusedWithoutBeingShown() =>
        Assert.DoesNotContain("planted", Assert.Throws<ArgumentException>(() => new BrexWebhookReceiver("planted!")).ToString());

    private static WebhookRequest Request(SandboxWebhook webhook) => new(webhook.Headers, webhook.Body);
}
