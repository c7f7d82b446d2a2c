using System.Xml.Linq;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The XML actions on sign-in, users and roles.</summary>
internal static class XmlUsers
{
    private const int MaxHours = 4380;

    private static readonly Role NoAccess = new(9, "None", 0, "None");

    public static object?[] Authenticate(XmlCall call)
    {
        QuickbaseSandboxUser? user = call.Realm.FindUser(call.Required("username"));
        if (user?.Password is null || user.Password != call.Text("password"))
        {
            throw new XmlError(20, "Unknown username/password");
        }

        if (user.IsDenied)
        {
            throw new XmlError(29, "User on Deny list");
        }

        int hours = call.Text("hours") is null ? 12 : Math.Clamp(call.Number("hours"), 0, MaxHours);
        string ticket = call.Realm.Issue(new Grant(GrantKind.Ticket, user, call.Realm.Now.AddHours(hours)));
        return [new XElement("ticket", ticket), new XElement("userid", user.Id)];
    }

    public static object?[] GetUserInfo(XmlCall call)
    {
        QuickbaseSandboxUser user = call.Text("email") is null ? call.Grant.User : call.User("email");
        return [new XElement(
            "user", new XAttribute("id", user.Id), Names(user), new XElement("login", user.Email), new XElement("email", user.Email))];
    }

    public static object?[] GetRoleInfo(XmlCall call)
    {
        call.App();
        return [new XElement("roles", QuickbaseSandboxApp.Roles.Select(Describe))];
    }

    public static object?[] GetUserRole(XmlCall call)
    {
        QuickbaseSandboxUser user = call.Text("userid") is null ? call.Grant.User : call.User("userid");
        XElement member = Member(call.App(), user);
        foreach ((Group group, int roleId) in call.App().GroupRoles.Where(entry => call.Flag("inclgrps") && entry.Group.Includes(user)))
        {
            XElement role = Describe(roleId);
            role.Add(new XElement("member", new XAttribute("type", "group"), group.Name));
            member.Element("roles")!.Add(role);
        }

        return [member];
    }

    public static object?[] UserRoles(XmlCall call)
    {
        QuickbaseSandboxApp app = call.App();
        var users = new XElement("users");
        foreach (QuickbaseSandboxUser user in app.Members.Select(member => member.User).Distinct())
        {
            XElement member = Member(app, user);
            member.Add(new XAttribute("type", "user"), Names(user), new XElement("lastAccess"), new XElement("lastAccessAppLocal"));
            users.Add(member);
        }

        users.Add(app.GroupRoles.GroupBy(entry => entry.Group).Select(roles => new XElement(
            "user",
            new XAttribute("id", roles.Key.Id),
            new XAttribute("type", "group"),
            new XElement("name", roles.Key.Name),
            new XElement("roles", roles.Select(entry => Describe(entry.RoleId))))));
        return [users];
    }

    public static object?[] AddUserToRole(XmlCall call) => Move(call, null, RoleId(call, "roleid"));

    public static object?[] RemoveUserFromRole(XmlCall call) => Move(call, RoleId(call, "roleid"), null);

    public static object?[] ChangeUserRole(XmlCall call) =>
        Move(call, RoleId(call, "roleid"), call.Text("newRoleid") is null ? NoAccess.Id : RoleId(call, "newRoleid"));

    public static object?[] ProvisionUser(XmlCall call)
    {
        QuickbaseSandboxApp app = call.App();
        int? role = call.Text("roleid") is null ? null : RoleId(call, "roleid");
        string email = call.Required("email");
        if (!email.Contains('@', StringComparison.Ordinal) || call.Realm.FindUser(email) is not null)
        {
            throw new XmlError(111, "The user exists already, or the email address is not valid");
        }

        QuickbaseSandboxUser user = call.Realm.AddUser(email, $"{call.Required("fname")} {call.Required("lname")}", null);
        app.Members.Add((user, role ?? NoAccess.Id));
        return [new XElement("userid", user.Id)];
    }

    private static object?[] Move(XmlCall call, int? from, int? to)
    {
        List<(QuickbaseSandboxUser, int)> members = call.App().Members;
        QuickbaseSandboxUser user = call.User("userid");
        if (to is not null && members.Contains((user, to.Value)))
        {
            throw new XmlError(113, "User already in role");
        }

        if (from is not null && !members.Remove((user, from.Value)))
        {
            throw new XmlError(112, "No user in role");
        }

        if (to is not null)
        {
            members.Add((user, to.Value));
        }

        return [];
    }

    private static Role? FindRole(int id) => QuickbaseSandboxApp.Roles.Append(NoAccess).FirstOrDefault(role => role.Id == id);

    public static int RoleId(XmlCall call, string name) => FindRole(call.Number(name))?.Id ?? throw new XmlError(110, "Invalid role");

    public static XElement[] Names(QuickbaseSandboxUser user)
    {
        string[] parts = user.Name.Split(' ', 2);
        return [new("firstName", parts[0]), new("lastName", parts.ElementAtOrDefault(1))];
    }

    private static XElement Member(QuickbaseSandboxApp app, QuickbaseSandboxUser user) => new(
        "user",
        new XAttribute("id", user.Id),
        new XElement("name", user.Name),
        new XElement("roles", app.GetRoleIds(user).Select(Describe)));

    public static XElement Describe(int roleId) => Describe(FindRole(roleId)!);

    private static XElement Describe(Role role) =>
        new("role", new XAttribute("id", role.Id), new XElement("name", role.Name),
            new XElement("access", new XAttribute("id", role.AccessId), role.Access));
}
