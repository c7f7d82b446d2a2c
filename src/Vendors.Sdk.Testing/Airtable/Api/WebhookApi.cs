using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>Managing webhooks and reading their payloads. No ping is ever sent.</summary>
internal static class WebhookApi
{
    private const int MaxWebhooks = 10;
    private const int MaxPayloads = 50;

    public static SandboxReply List(ApiCall call) => ApiCall.Listing("webhooks", call.Base.Webhooks.Select(webhook => webhook.Describe()));

    public static SandboxReply Create(ApiCall call)
    {
        var specification = call.Body["specification"] as JsonObject;
        JsonObject filters = (specification?["options"] as JsonObject)?["filters"] as JsonObject ?? throw Refusal.Malformed("filters");
        if (!ApiCall.List(filters, "dataTypes").All(
            type => call.Access.Has($"{type}" == "tableData" ? "data.records:read" : "schema.bases:read")))
        {
            throw Refusal.HiddenOrMissing();
        }

        string? scope = ApiCall.OptionalText(filters, "recordChangeScope");
        if (scope is ['v', 'i', 'w', ..] || filters.Any(filter => filter.Key is not ("dataTypes" or "changeTypes" or "recordChangeScope")))
        {
            throw Refusal.NotSimulated("webhook filters other than data types, change types and a table");
        }

        if (scope is not null && !call.Base.Tables.Exists(table => table.Id == scope))
        {
            throw Refusal.Malformed("recordChangeScope");
        }

        if (call.Base.Webhooks.Count == MaxWebhooks)
        {
            throw new Refusal(422, "INVALID_REQUEST_UNKNOWN", $"A base has at most {MaxWebhooks} webhooks");
        }

        var webhook = new Webhook(call.Base, specification!, ApiCall.OptionalText(call.Body, "notificationUrl"));
        call.Base.Webhooks.Add(webhook);
        return SandboxReply.Json(new JsonObject
        {
            ["id"] = webhook.Id,
            ["macSecretBase64"] = Convert.ToBase64String(webhook.Secret),
            ["expirationTime"] = Cells.Instant(webhook.Expires),
        });
    }

    public static SandboxReply Delete(ApiCall call)
    {
        call.Base.Webhooks.Remove(Find(call));
        return SandboxReply.Json(new JsonObject());
    }

    public static SandboxReply SetNotifications(ApiCall call)
    {
        Find(call).SendsPings = call.Body["enable"]?.GetValueKind() switch
        {
            JsonValueKind.True => true,
            JsonValueKind.False => false,
            _ => throw Refusal.Malformed("enable"),
        };
        return SandboxReply.Json(new JsonObject());
    }

    public static SandboxReply Refresh(ApiCall call)
    {
        Webhook webhook = Find(call);
        webhook.Refresh();
        return SandboxReply.Json(new JsonObject { ["expirationTime"] = Cells.Instant(webhook.Expires) });
    }

    public static SandboxReply ListPayloads(ApiCall call)
    {
        Webhook webhook = Find(call);
        int cursor = ApiCall.Number(call.Request.Query("cursor"), webhook.Payloads.Count + 1, Refusal.Malformed("cursor")) ?? 1;
        int limit = ApiCall.Number(call.Request.Query("limit"), MaxPayloads, Refusal.Malformed("limit")) ?? MaxPayloads;

        // A cursor whose payloads have aged out skips ahead, and nothing says so.
        int start = Math.Max(cursor - 1, webhook.Payloads.Count(payload => payload.At + Webhook.Lifetime <= call.Sandbox.Now));
        JsonNode[] page = [.. webhook.Payloads.Skip(start).Take(limit).Select(payload => payload.Body.DeepClone())];
        webhook.Refresh();
        JsonObject reply = ApiCall.Under("payloads", page);
        reply["cursor"] = start + page.Length + 1;
        reply["mightHaveMore"] = page.Length == limit;
        reply["payloadFormat"] = "v0";
        return SandboxReply.Json(reply);
    }

    private static Webhook Find(ApiCall call) =>
        call.Base.Webhooks.Find(webhook => webhook.Id == call["webhook"] && call.Sandbox.Now < webhook.Expires + Webhook.Lifetime)
        ?? throw new Refusal(404, "NOT_FOUND", null);
}
