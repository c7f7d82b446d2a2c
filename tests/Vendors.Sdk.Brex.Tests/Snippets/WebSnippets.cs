using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;

namespace Vendors.Sdk.Brex.Tests.Snippets;

internal static class WebSnippets
{
    public static void SignIn(WebApplication app, string clientId, string secret, Func<HttpContext, string> customerOf)
    {
        #region OAuthSignIn
        var store = new FileTokenStore("/var/lib/myapp/tokens");

        BrexClient For(HttpContext context) =>
            new(new BrexOptions { Credential = BrexCredential.AuthorizationCode(clientId, secret, store, customerOf(context)) });

        app.MapGet("/connect", async context =>
        {
            PendingSignIn pending = await For(context).OAuth.BeginSignInAsync(new()
            {
                RedirectUri = new Uri("https://app.example.com/callback"),
                Scopes = [BrexScopes.OpenId, BrexScopes.OfflineAccess, BrexScopes.TransactionsCardReadOnly],
            });
            context.Session.SetString("signin", JsonSerializer.Serialize(pending));
            context.Response.Redirect(pending.Url.AbsoluteUri);
        });

        app.MapGet("/callback", async context =>
        {
            if (JsonSerializer.Deserialize<PendingSignIn>(context.Session.GetString("signin") ?? "null") is not { } pending)
            {
                context.Response.Redirect("/connect");
                return;
            }

            context.Session.Remove("signin");
            OAuthToken token = await For(context).OAuth.CompleteSignInAsync(pending, new Uri(context.Request.GetEncodedUrl()));
            await context.Response.WriteAsync($"Granted: {string.Join(' ', token.Scopes)}");
        });
        #endregion
    }

    public static void AsTheApp(string clientId, string secret)
    {
        #region OAuthClientCredentials
        var brex = new BrexClient(new BrexOptions { Credential = BrexCredential.ClientCredentials(clientId, secret, [BrexScopes.Referrals]) });
        #endregion
    }

    public static void Map(
        WebApplication app,
        string secret,
        Func<string, CancellationToken, Task> markPaidAsync,
        Func<string, CancellationToken, Task> markReturnedAsync)
    {
        #region WebhookMap
        app.MapWebhook("/hooks/brex", new BrexWebhookReceiver(secret), async (delivery, context) =>
        {
            // A payment that bounces comes back as another processed transfer, which names the first.
            if (delivery.Event is TransferProcessedEvent { ReturnForId: { Length: > 0 } bounced })
            {
                await markReturnedAsync(bounced, context.RequestAborted);
            }
            else if (delivery.Event is TransferProcessedEvent { IsReturn: false } processed)
            {
                await markPaidAsync(processed.TransferId, context.RequestAborted);
            }
        });
        #endregion
    }

    public static void ByHand(string oldSecret, string newSecret, Dictionary<string, string> headers, byte[] body)
    {
        #region WebhookByHand
        var receiver = new BrexWebhookReceiver(new WebhookOptions { Secrets = [oldSecret, newSecret], Tolerance = TimeSpan.FromMinutes(1) });
        var request = new WebhookRequest(headers, body);

        receiver.Verify(request);                     // on arrival; throws WebhookException
        BrexEvent received = receiver.Parse(request); // later, as from a queue
        #endregion
    }

    public static async Task TestAsync(HttpClient http, Uri endpoint)
    {
        #region WebhookTest
        var sandbox = new BrexSandbox(); // give your receiver sandbox.WebhookSecret
        SandboxWebhook webhook = sandbox.SignWebhook("""{"event_type":"TRANSFER_PROCESSED","transfer_id":"dptx_1"}""");
        await http.SendAsync(webhook.ToHttpRequest(endpoint));
        #endregion
    }
}
