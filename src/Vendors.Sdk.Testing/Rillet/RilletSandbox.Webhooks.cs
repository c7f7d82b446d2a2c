using System.Security.Cryptography;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Signed deliveries.
public sealed partial class RilletSandbox
{
    private const int MaxAnnouncements = 1000;

    private readonly Queue<(string Entity, string Action, string Body)> _announcements = [];

    /// <summary>The webhook's token.</summary>
    public string WebhookSecret { get; private set; } = NewWebhookSecret();

    /// <summary>Makes a new token, which voids the old one at once.</summary>
    public void RotateWebhookSecret() => WebhookSecret = NewWebhookSecret();

    /// <summary>Signs the deliveries for the changes since the last call, oldest first: the latest 1,000 at most.</summary>
    public IReadOnlyList<SandboxWebhook> TakeWebhooks()
    {
        lock (Gate)
        {
            SandboxWebhook[] taken = [.. _announcements.Select(change => SignWebhook(change.Entity, change.Action, change.Body))];
            _announcements.Clear();
            return taken;
        }
    }

    /// <summary>Signs any body at the sandbox's time.</summary>
    /// <param name="entity">Such as <c>INVOICE</c>.</param>
    /// <param name="action">Such as <c>CREATED</c>.</param>
    /// <param name="json">The body.</param>
    /// <param name="id">An earlier delivery's id, to make a redelivery.</param>
    public SandboxWebhook SignWebhook(string entity, string action, string json, string? id = null)
    {
        ArgumentNullException.ThrowIfNull(json);
        id ??= NewId();
        string time = Instant(Now);
        return new SandboxWebhook(
            json,
            ("X-Rillet-Id", id),
            ("X-Rillet-Timestamp", time),
            ("X-Rillet-Entity", entity),
            ("X-Rillet-Event", action),
            ("X-Rillet-Signature", SandboxWebhook.Sign(WebhookSecret, time, id, entity, action, json)));
    }

    private static string NewWebhookSecret() => Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));

    private void Announce(RilletTable table, string action, JsonNode body)
    {
        if (table.Entity is null)
        {
            return;
        }

        body = body.DeepClone();
        (body as JsonObject)?.Remove("book_id");
        (body as JsonObject)?.Remove("usage_configuration");
        _announcements.Enqueue((table.Entity, action, body.ToJsonString()));
        if (_announcements.Count > MaxAnnouncements)
        {
            _announcements.Dequeue();
        }
    }
}
