using Vendors.Sdk.Abc;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>A vendor's webhook receiver, with what signs for it and a body that it accepts.</summary>
internal sealed record Hooks(string Secret, string Body, Func<string, SandboxWebhook> Sign, Func<WebhookRequest, object> Receive)
{
    public static string[] Names { get; } = ["Abc", "Brex", "Rillet"];

    public static Hooks For(string vendor)
    {
        (AbcSandbox abc, BrexSandbox brex, RilletSandbox rillet) = (new(), new(), new());
        return vendor switch
        {
            "Abc" => new(
                abc.WebhookSecret,
                $$"""{"salesOrder":{"orderNumber":"1"},"lines":[{"id":"1"}],"new":true,"webhookDetails":[{"apiKey":"{{abc.WebhookSecret}}"}]}""",
                body => abc.SignWebhook(body),
                new AbcWebhookReceiver(new AbcWebhookOptions { Secrets = [abc.WebhookSecret], AcceptSecretInBody = true }).Receive),
            "Brex" => new(
                brex.WebhookSecret,
                """{"event_type":"EXPENSE_PAYMENT_UPDATED","expense_id":"e1","new":true,"amount":{"amount":700,"currency":"USD"},"version":1}""",
                body => brex.SignWebhook(body),
                new BrexWebhookReceiver(brex.WebhookSecret).Receive),
            _ => new(
                rillet.WebhookSecret,
                """{"id":"i1","new":true,"invoice_date":"2026-03-04","total":{"amount":"7.00","currency":"USD"},"items":[{"quantity":"1"}]}""",
                body => rillet.SignWebhook("INVOICE", "CREATED", body),
                new RilletWebhookReceiver(rillet.WebhookSecret).Receive),
        };
    }

    public WebhookRequest Request(string body)
    {
        // ABC signs nothing, and its sandbox takes only good JSON.
        SandboxWebhook signed = Sign(Body.Contains(Secret, StringComparison.Ordinal) ? Body : body);
        return new(signed.Headers, System.Text.Encoding.UTF8.GetBytes(body));
    }
}
