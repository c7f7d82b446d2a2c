using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The XML actions on groups and their roles.</summary>
internal static class XmlGroups
{
    public static object?[] Create(XmlCall call) => [Describe(Add(call, call.Text("description") ?? ""))];

    public static object?[] Copy(XmlCall call)
    {
        Group source = Find(call);
        Group copy = Add(call, call.Text("description") ?? source.Description);
        copy.Members.UnionWith(source.Members);
        copy.Managers.UnionWith(source.Managers);
        copy.Subgroups.UnionWith(source.Subgroups);
        return [Describe(copy)];
    }

    public static object?[] ChangeInfo(XmlCall call)
    {
        Group group = Find(call);
        group.Name = call.Text("name") is null ? group.Name : call.Required("name");
        group.Description = call.Text("description") ?? group.Description;
        return [];
    }

    public static object?[] Delete(XmlCall call)
    {
        Group group = Find(call);
        call.Realm.Groups.Remove(group);
        call.Realm.Groups.ForEach(other => other.Subgroups.Remove(group));
        foreach (QuickbaseSandboxApp app in call.Realm.Apps.Values)
        {
            app.GroupRoles.RemoveAll(entry => entry.Group == group);
        }

        return [];
    }

    public static object?[] GetUsers(XmlCall call)
    {
        static XElement Person(string tag, QuickbaseSandboxUser user, XElement flag) =>
            new(tag, new XAttribute("id", user.Id), XmlUsers.Names(user), new XElement("email", user.Email), flag);

        Group group = Find(call);
        XElement described = Describe(group);
        IEnumerable<QuickbaseSandboxUser> managers = call.Flag("includeAllMgrs") ? group.Managers : [];
        described.Add(
            new XElement("users", group.Members.Select(user => Person("user", user, new("isAdmin", group.Managers.Contains(user))))),
            new XElement("managers", managers.Select(user => Person("manager", user, new("isMember", group.Members.Contains(user))))),
            new XElement("subgroups", group.Subgroups.Select(each => new XElement("subgroup", new XAttribute("id", each.Id)))));
        return [described];
    }

    public static object?[] AddUser(XmlCall call)
    {
        Group group = Find(call);
        QuickbaseSandboxUser user = call.User("uid");
        group.Members.Add(user);
        if (call.Flag("allowAdminAccess"))
        {
            group.Managers.Add(user);
        }

        return [];
    }

    public static object?[] RemoveUser(XmlCall call) => Done(Find(call).Members.Remove(call.User("uid")), "The user is not in the group.");

    public static object?[] AddSubgroup(XmlCall call) =>
        Done(Find(call).TryNest(Find(call, "subgroupid")), "It is a subgroup already, or holds the group.");

    public static object?[] RemoveSubgroup(XmlCall call) =>
        Done(Find(call).Subgroups.Remove(Find(call, "subgroupid")), "It is no subgroup.");

    public static object?[] GrantedGroups(XmlCall call)
    {
        QuickbaseSandboxUser user = call.User("userid");
        bool IsGranted(Group group) => group.Managers.Contains(user) || (!call.Flag("adminonly") && group.Includes(user));
        return [new XElement("groups", call.Realm.Groups.Where(IsGranted).Select(Describe))];
    }

    public static object?[] GrantedDBs(XmlCall call)
    {
        Group group = Find(call);
        IEnumerable<QuickbaseSandboxApp> apps = call.Realm.Apps.Values.Where(app => app.GroupRoles.Exists(entry => entry.Group == group));
        return [new XElement(
            "databases", apps.Select(app => new XElement("dbinfo", new XElement("dbname", app.Name), new XElement("dbid", app.Id))))];
    }

    public static object?[] GetRole(XmlCall call)
    {
        Group group = Find(call);
        return [new XElement(
            "roles", call.App().GroupRoles.Where(entry => entry.Group == group).Select(entry => XmlUsers.Describe(entry.RoleId)))];
    }

    public static object?[] AddToRole(XmlCall call)
    {
        (Group, int) entry = (Find(call), XmlUsers.RoleId(call, "roleid"));
        if (call.App().GroupRoles.Contains(entry))
        {
            throw new XmlError(113, "Group already in role");
        }

        call.App().GroupRoles.Add(entry);
        return [];
    }

    public static object?[] RemoveFromRole(XmlCall call)
    {
        Group group = Find(call);
        int role = XmlUsers.RoleId(call, "roleid");
        int removed = call.App().GroupRoles.RemoveAll(entry => entry.Group == group && (entry.RoleId == role || call.Flag("allRoles")));
        return removed > 0 ? [] : throw new XmlError(112, "No group in role");
    }

    private static object?[] Done(bool isDone, string otherwise) => isDone ? [] : throw XmlCall.Invalid(otherwise);

    private static Group Find(XmlCall call, string name = "gid") =>
        call.Realm.FindGroup(call.Required(name)) ?? throw new XmlError(87, "Invalid group");

    private static Group Add(XmlCall call, string description)
    {
        var group = new Group(1000 + call.Realm.NextNumber(), call.Required("name"), description) { Managers = { call.Grant.User } };
        call.Realm.Groups.Add(group);
        return group;
    }

    private static XElement Describe(Group group) => new(
        "group",
        new XAttribute("id", group.Id),
        new XElement("name", group.Name),
        new XElement("description", group.Description),
        new XElement("managedByUser", true));
}
