using System.Net;
using System.Text;
using CsCheck;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.Ragic.Tests;

public class WebhookTests : RagicTest
{
    private string Signed => Encoding.UTF8.GetString(Sheet.CreateWebhook("update", 0, 1).Body.Span);

    [Fact]
    public async Task AnEndpointTakesOnlyWhatHasBothTheSecretAndTheSignature()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        await using WebApplication app = builder.Build();
        List<RagicEvent> handled = [];
        app.MapWebhook("/hook", await Client.Webhooks.CreateReceiverAsync("a+b", Ct), (delivery, _) =>
        {
            handled.Add(delivery.Event);
            return Task.CompletedTask;
        });
        await app.StartAsync(Ct);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        async Task<HttpStatusCode> PostAsync(string query, string body) =>
            (await http.PostAsync(new Uri($"{app.Urls.Single()}/hook{query}"), new StringContent(body), Ct)).StatusCode;

        Assert.Equal(HttpStatusCode.OK, await PostAsync("?secret=a%2Bb", Signed));
        Assert.Equal(HttpStatusCode.Unauthorized, await PostAsync("", Signed));
        Assert.Equal(HttpStatusCode.Unauthorized, await PostAsync("?secret=other", "[1]"));
        Assert.Equal(HttpStatusCode.Unauthorized, await PostAsync("?secret=a%2Bb", Signed.Replace("Acme", "Evil")));
        Assert.Equal(("UPDATE", Orders, 2), (Assert.Single(handled).EventType, handled[0].Sheet, handled[0].RecordIds.Count));
    }

    [Fact]
    public async Task ADamagedBodyIsRefusedOrKeepsItsSignedData()
    {
        RagicWebhookReceiver receiver = await Client.Webhooks.CreateReceiverAsync("s", Ct);
        string body = Signed;
        string data = string.Concat(receiver.Receive(Request(body)).Event.Records);

        Gen.Select(Gen.Int[0, body.Length - 1], Any("", "\"", "{", "]", ",", "0", "\\", "\\ud800")).Check(300, (change) =>
        {
            try
            {
                RagicEvent received = receiver.Receive(Request(body.Remove(change.Item1, 1).Insert(change.Item1, change.Item2))).Event;
                Assert.Equal(data, string.Concat(received.Records));
            }
            catch (WebhookException error)
            {
                Assert.True(error.Reason is WebhookRejection.Malformed or WebhookRejection.Signature);
            }
        });
    }

    [Fact]
    public async Task ASubscriptionIsConfirmedByTheSheetsList()
    {
        var url = new Uri("https://app.example/hook?secret=hush");
        const RagicWebhookEvents Events = RagicWebhookEvents.Delete | RagicWebhookEvents.Create;
        RagicClient ignored = Connect(script: request => request.RequestUri.AbsolutePath.Contains("Subscribe") ? Reply("") : null);

        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(
            () => ignored.Webhooks.SubscribeAsync(Orders, url, Events, cancellationToken: Ct));
        await Client.Webhooks.SubscribeAsync(Orders, url, Events, cancellationToken: Ct);

        RagicWebhook listed = await Client.Webhooks.ListAsync(Orders, cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal("CreateDelete", listed.Event);
        Assert.DoesNotContain("hush", $"{error} {listed}");
    }

    internal static WebhookRequest Request(string body) =>
        new([], Encoding.UTF8.GetBytes(body)) { Query = new Dictionary<string, string> { ["secret"] = "s" } };
}
