using System.Security.Cryptography;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.AbcInput;

namespace Vendors.Sdk.Testing;

// Registrations and deliveries.
public sealed partial class AbcSandbox
{
    private readonly List<JsonObject> _webhooks = [];

    /// <summary>The secret of deliveries for which nothing is registered. Each registration has its own.</summary>
    public string WebhookSecret { get; } = NewWebhookSecret();

    /// <summary>Makes a delivery of any body, with the secret of the first registration for that event.</summary>
    public SandboxWebhook SignWebhook(string json, string eventType = "ORDER_UPDATE")
    {
        ArgumentNullException.ThrowIfNull(json);
        lock (Gate)
        {
            return Deliver(json, eventType);
        }
    }

    private static string NewWebhookSecret() => Convert.ToBase64String(RandomNumberGenerator.GetBytes(24));

    private SandboxWebhook Deliver(string json, string eventType) => new(json, ("Authorization", SecretFor(eventType)));

    private string SecretFor(string eventType) =>
        OptionalText(_webhooks.Find(hook => Text(hook, "event").Split(',').Contains(eventType)), "secret") ?? WebhookSecret;

    private void MapWebhooks()
    {
        const string Path = "/api/notification/v2/webhooks";
        Route($"GET {Path}", "notification.read", _ =>
            _webhooks.Count > 0 ? SandboxReply.Json(ArrayOf(_webhooks.Select(hook => hook.DeepClone()))) : throw Missing("A webhook"));
        Route($"GET {Path}/{{id}}", "notification.read", request => SandboxReply.Json(Webhook(request)));
        Route($"PATCH {Path}/{{id}}", "notification.write", request => Register(Webhook(request), request.JsonBody()));
        Route($"POST {Path}", "notification.write", request =>
        {
            Check(_webhooks.Count < 5, "an application can have at most 5 webhooks");
            var hook = new JsonObject
            {
                ["id"] = Guid.NewGuid().ToString(),
                ["secret"] = NewWebhookSecret(),
                ["status"] = "REGISTERED",
                ["activeSince"] = Format(Now, "yyyy-MM-dd'T'HH:mm:ss.fffffff'00Z'"),
            };
            SandboxReply reply = Register(hook, request.JsonBody());
            _webhooks.Add(hook);
            return reply;
        });
        Route($"DELETE {Path}/{{id}}", "notification.write", request =>
        {
            _webhooks.Remove(Webhook(request));
            return SandboxReply.Json(new JsonObject { ["message"] = "The webhook is unregistered." });
        });
    }

    private JsonObject Webhook(SandboxRequest request) =>
        _webhooks.Find(hook => Text(hook, "id") == request.RouteValues["id"]) ?? throw Missing("The webhook");

    private static SandboxReply Register(JsonObject hook, JsonObject body)
    {
        (string name, string url) = (Text(body, "name"), Text(body, "url"));
        string?[] events = [.. List(body, "events").Select(item => item?.ToString())];
        Check(Text(body, "type") == "ORDER", "type must be ORDER");
        Check(events.Length > 0 && events.All(item => item is "ORDER_UPDATE" or "ORDER_INVOICED"), "an event is not known");
        Check(Uri.IsWellFormedUriString(url, UriKind.Absolute), "url must be absolute");
        (hook["name"], hook["type"], hook["event"], hook["url"]) = (name, "ORDER", string.Join(',', events), url);
        return SandboxReply.Json(
            new JsonObject { ["id"] = Text(hook, "id"), ["name"] = name, ["secret"] = Text(hook, "secret"), ["status"] = "REGISTERED" });
    }
}
