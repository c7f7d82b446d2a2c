using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The XML actions on a table's webhooks.</summary>
internal static class XmlWebhooks
{
    public static object?[] Create(XmlCall call)
    {
        QuickbaseSandboxWebhook webhook = Read(call, 0);
        Put(call, webhook with { Id = call.Realm.NextNumber() });
        return [new XElement("changed", true), Success()];
    }

    public static object?[] Edit(XmlCall call)
    {
        QuickbaseSandboxWebhook old = Find(call, call.Required("actionId"));
        Put(call, Read(call, old.Id) with { IsActive = old.IsActive, Owner = old.Owner });
        return [new XElement("changed", true), Success()];
    }

    public static object?[] Copy(XmlCall call)
    {
        QuickbaseSandboxWebhook copy = Find(call, call.Required("actionId")) with { Id = call.Realm.NextNumber() };
        Put(call, copy);
        return [new XElement("actionId", copy.Id), Success()];
    }

    public static object?[] Switch(XmlCall call, bool isActive)
    {
        QuickbaseSandboxWebhook[] changed = Array.FindAll(Listed(call), webhook => webhook.IsActive != isActive);
        Array.ForEach(changed, webhook => Put(call, webhook with { IsActive = isActive }));
        return [new XElement("numChanged", changed.Length), Success()];
    }

    public static object?[] Delete(XmlCall call) =>
        [new XElement("numChanged", Listed(call).Count(webhook => call.Table().WebhooksById.Remove(webhook.Id)))];

    private static XElement Success() => new("success", true);

    private static void Put(XmlCall call, QuickbaseSandboxWebhook webhook) => call.Table().WebhooksById[webhook.Id] = webhook;

    private static QuickbaseSandboxWebhook[] Listed(XmlCall call) =>
        [.. call.Required("actionIDList").Split(',').Distinct().Select(id => Find(call, id))];

    private static QuickbaseSandboxWebhook Find(XmlCall call, string id) =>
        call.Table().WebhooksById.GetValueOrDefault(Invariant.Long(id) ?? 0)
        ?? throw new XmlError(81, "Item not found", $"The table has no webhook {id}.");

    private static QuickbaseSandboxWebhook Read(XmlCall call, long id)
    {
        QuickbaseSandboxTable table = call.Table();
        if (!Uri.TryCreate(call.Required("WebhookURL"), UriKind.Absolute, out Uri? url) || url.Scheme != Uri.UriSchemeHttps)
        {
            throw XmlCall.Invalid("WebhookURL must start with https://.");
        }

        string when = call.Text("WorkflowWhen") ?? "a";
        if (when.Except("adm").Any() || call.Text("WebhookMessageFormat") is not (null or "XML" or "JSON" or "RAW"))
        {
            throw XmlCall.Invalid("WorkflowWhen or WebhookMessageFormat has a value that is not allowed.");
        }

        QueryParser.Parse(table, call.Text("Query"), call.Grant.User);
        return new(id, call.Required("Label"), url, when)
        {
            Query = call.Text("Query"),
            Owner = call.Grant.User,
            FieldIds = [.. call.All("tfids").Select(field => call.Field(field.Value).Id)],
        };
    }
}
