using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

// Signing secrets and signed deliveries.
public sealed partial class BrexSandbox
{
    private string? _formerWebhookSecret;

    /// <summary>The active signing secret.</summary>
    public string WebhookSecret { get; private set; } = NewWebhookSecret();

    /// <summary>Makes a new secret. Webhooks then carry a signature for it and one for the secret before it.</summary>
    public void RotateWebhookSecret()
    {
        lock (Gate)
        {
            _formerWebhookSecret = WebhookSecret;
            WebhookSecret = NewWebhookSecret();
        }
    }

    /// <summary>Signs any body at the sandbox's time. Give an earlier <paramref name="id"/> to make a redelivery.</summary>
    public SandboxWebhook SignWebhook(string json, string? id = null)
    {
        ArgumentNullException.ThrowIfNull(json);
        id ??= $"msg_{Guid.NewGuid():N}";
        string time = Now.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        lock (Gate)
        {
            var signatures = Secrets().Select(key => "v1," + SandboxWebhook.Sign(key.Secret["whsec_".Length..], id, time, json));
            return new SandboxWebhook(
                json, ("Webhook-Id", id), ("Webhook-Timestamp", time), ("Webhook-Signature", string.Join(' ', signatures)));
        }
    }

    private static string NewWebhookSecret() => "whsec_" + Convert.ToBase64String(RandomNumberGenerator.GetBytes(24));

    private (string Secret, string Status)[] Secrets() =>
        _formerWebhookSecret is null ? [(WebhookSecret, "ACTIVE")] : [(WebhookSecret, "ACTIVE"), (_formerWebhookSecret, "PENDING_REVOKE")];

    private void MapWebhooks() => Route("GET /v1/webhooks/secrets", null, _ =>
        SandboxReply.Json(
            new JsonArray([.. Secrets().Select(key => new JsonObject { ["secret"] = key.Secret, ["status"] = key.Status })])));
}
