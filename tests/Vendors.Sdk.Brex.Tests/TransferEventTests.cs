namespace Vendors.Sdk.Brex.Tests;

public class TransferEventTests
{
    [Theory]
    [InlineData("", false)]
    [InlineData(",\"payment_type\":\"ACH\",\"return_for_id\":null", false)]
    [InlineData(",\"payment_type\":\"WIRE_RETURN\"", true)]
    [InlineData(",\"return_for_id\":\"dptx_1\"", true)]
    public void ABouncedPaymentIsKnownAsAReturn(string members, bool isReturn)
    {
        byte[] body = System.Text.Encoding.UTF8.GetBytes($$"""{"event_type":"TRANSFER_PROCESSED","transfer_id":"dptx_2"{{members}}}""");
        BrexEvent received = new BrexWebhookReceiver("c2VjcmV0").Parse(new WebhookRequest([], body));
        Assert.Equal(isReturn, Assert.IsType<TransferProcessedEvent>(received).IsReturn);
    }
}
