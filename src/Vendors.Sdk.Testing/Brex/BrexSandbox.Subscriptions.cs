using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

// Registered webhooks and their groups. The sandbox calls no address: a test delivers what SignWebhook returns.
public sealed partial class BrexSandbox
{
    private const string GroupsPath = "/v1/webhooks/groups";

    private readonly BrexTable _subscriptions = new("wh");
    private readonly BrexTable _groups = new("whgroup");
    private readonly BrexTable _groupMembers = new("member") { Show = member => Without(member, ["id"]) };

    private void MapSubscriptions()
    {
        _subscriptions.Build = (webhook, old) =>
        {
            Check(
                Uri.TryCreate(Text(webhook, "url"), UriKind.Absolute, out Uri? url) && url.Scheme == Uri.UriSchemeHttps, "url is invalid");
            CheckReference(webhook, "group_id", _groups);
            webhook["status"] = old is null ? "ACTIVE" : Text(webhook, "status");
            return webhook;
        };
        _store.Serve("Webhooks", _subscriptions);

        _groupMembers.Parent = _groups;
        _groups.BeforeDelete = group => _groupMembers.RemoveUnder(_groups.IdOf(group));
        _store.Serve("WebhookGroups", _groups);
        _store.ServeList("WebhookGroups.ListMembers", _groupMembers);
        _store.Do("WebhookGroups.AddMembers", request =>
        {
            foreach (JsonObject member in MembersNamed(request))
            {
                _groupMembers.Put(member, Text(member, "group_id"));
            }
        });
        _store.Do("WebhookGroups.RemoveMembers", request =>
        {
            foreach (JsonObject member in MembersNamed(request))
            {
                _groupMembers.Rows.Remove(_groupMembers.IdOf(member));
            }
        });
    }

    private JsonObject[] MembersNamed(SandboxRequest request)
    {
        string groupId = _groups.IdOf(_groups.Get(request));
        return Array.ConvertAll(JsonRecords.Each(Body(request)["members"]), member => Merge(
            JsonRecords.Pick(member, "member_type", "member_id"),
            new() { ["id"] = $"{groupId}/{member["member_id"]}", ["group_id"] = groupId }));
    }
}
