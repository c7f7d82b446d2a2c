using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.JsonRecords;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Customer families. Who belongs to one is kept on the customers.
public sealed partial class RilletSandbox
{
    private const string FamilyId = "family_id";
    private const string ParentId = "parent_customer_id";

    private readonly RilletTable _families = new("CustomerFamilies.List");

    private void MapFamilies()
    {
        _families.Show = family =>
            Keep(new() { ["member_count"] = MembersOf(family).Length }, family, "id", "name", "root_parent_customer_id");
        _families.Filters["search"] = NameContains;
        _families.BeforeDelete = family => Array.ForEach(MembersOf(family), customer => Link(customer, null, null));
        _families.Build = (family, old) =>
        {
            if (old is null)
            {
                JsonObject root = _customers.Find(Text(family, "root_parent_customer_id"), 400);
                AddMembers(Keep(family, root, "name"), [new() { ["customer_id"] = Text(root, "id") }, .. Each(family["child_links"])]);
            }

            Text(family, "name");
            return family;
        };
        _store.Serve("CustomerFamilies", _families);
        _store.ServeUpdate("CustomerFamilies.Rename", _families);
        _store.Answer("CustomerFamilies.AddMembers", request =>
        {
            JsonObject family = _families.Find(request);
            AddMembers(family, Objects(request.JsonBody(), "members", 1));
            return _families.Show(Save(_families, family));
        });
        _store.Do("CustomerFamilies.RemoveMember", request =>
        {
            JsonObject family = _families.Find(request);
            string id = request.RouteValues["customer_id"];
            JsonObject member = Array.Find(MembersOf(family), customer => Text(customer, "id") == id)
                ?? throw new SandboxRejection(404, "The customer is not in this family.");
            Check(member[ParentId] is not null && MembersOf(family)
                .All(other => Optional(other, ParentId) != id), "customer_id", "is a parent");
            Link(member, null, null);
            Save(_families, family);
        });

        var members = new RilletTable("CustomerFamilies.ListMembers")
        {
            Show = customer => Keep(
                new() { ["customer_id"] = Text(customer, "id"), ["is_root_parent"] = customer[ParentId] is null }, customer, "name",
                    ParentId),
            Filters = { ["search"] = NameContains },
        };
        _store.On(members.Listing.Id, request =>
            Page(request, members.Listing, members, MembersOf(_families.Find(request)).Select(each => _customers.Rows[Text(each, "id")])));
    }

    private JsonObject[] MembersOf(JsonObject family) =>
        [.. _customers.Items.Where(each => Optional(each, FamilyId) == Text(family, "id"))];

    private void AddMembers(JsonObject family, JsonObject[] links)
    {
        HashSet<string> placed = [.. MembersOf(family).Select(customer => Text(customer, "id"))];
        List<JsonObject> waiting = [.. links];
        while (waiting.Count > 0)
        {
            JsonObject? link = waiting.Find(each => each[ParentId] is null || placed.Contains(Text(each, ParentId)));
            Check(link is not null, ParentId, "must be a member of the family");
            JsonObject customer = _customers.Find(Text(link, "customer_id"), 400);
            Check(customer[FamilyId] is null && placed.Add(Text(customer, "id")), "customer_id", "is in a family already");
            waiting.Remove(link);
        }

        Array.ForEach(links, link => Link(_customers.Find(Text(link, "customer_id")), Text(family, "id"), Optional(link, ParentId)));
    }

    private void Link(JsonObject customer, string? familyId, string? parentId)
    {
        customer[FamilyId] = familyId;
        customer[ParentId] = parentId;
        Save(_customers, customer);
    }
}
