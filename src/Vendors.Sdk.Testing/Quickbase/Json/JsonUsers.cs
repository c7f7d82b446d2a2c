using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The account's users, denying them, and the members of groups. An id that fails is listed under a 200.</summary>
internal static class JsonUsers
{
    private const int PageSize = 100;

    public static SandboxReply List(JsonCall call)
    {
        string[] emails = Texts(call.Body["emails"]);
        QuickbaseSandboxApp[] apps = Array.ConvertAll(Texts(call.Body["appIds"]), call.App);
        QuickbaseSandboxUser[] users = [.. call.Realm.Users
            .Where(user => emails.Length == 0 || emails.Any(user.Is))
            .Where(user => apps.Length == 0 || apps.Any(app => app.Admits(user)))];
        int skip = JsonCall.Offset(call.Body.Text("nextPageToken"));
        int size = Math.Clamp(call.Realm.Sandbox.MaxPageRecords ?? PageSize, 1, PageSize);
        return SandboxReply.Json(new JsonObject
        {
            ["users"] = JsonCall.Array(users.Skip(skip).Take(size), user => new JsonObject
            {
                ["hashId"] = user.Id,
                ["emailAddress"] = user.Email,
                ["userName"] = user.Email,
                ["firstName"] = user.Name.Split(' ', 2)[0],
                ["lastName"] = user.Name.Split(' ', 2).ElementAtOrDefault(1) ?? "",
            }),
            ["metadata"] = new JsonObject { ["nextPageToken"] = skip + size < users.Length ? Invariant.Text(skip + size) : "" },
        });
    }

    public static SandboxReply ListApps(JsonCall call)
    {
        QuickbaseSandboxUser user = call.Realm.FindUser(call.Argument("userId")!) ?? throw new SandboxRejection(404, "User not found.");
        return SandboxReply.Json(new JsonObject
        {
            ["apps"] = JsonCall.Array(
                call.Realm.Apps.Values.Where(app => app.Admits(user)),
                app => new JsonObject { ["id"] = app.Id, ["name"] = app.Name, ["manager"] = Summary(app.Manager) }),
        });
    }

    public static SandboxReply Deny(JsonCall call) => ForUsers(call, user =>
    {
        if (user == call.Grant.User)
        {
            return false;
        }

        user.IsDenied = true;
        foreach (Group group in call.Argument("fromGroups") == "true" ? call.Realm.Groups : [])
        {
            group.Members.Remove(user);
            group.Managers.Remove(user);
        }

        return true;
    });

    public static SandboxReply Undeny(JsonCall call) => ForUsers(call, user =>
    {
        user.IsDenied = false;
        return true;
    });

    public static SandboxReply ChangeMembers(JsonCall call) => Change(call, FindGroup(call).Members);

    public static SandboxReply ChangeManagers(JsonCall call) => Change(call, FindGroup(call).Managers);

    public static SandboxReply ChangeSubgroups(JsonCall call)
    {
        Group group = FindGroup(call);
        Func<Group, bool> change = call.Request.Method == HttpMethod.Delete ? group.Subgroups.Remove : group.TryNest;
        return Outcome(call, id => call.Realm.FindGroup(id) is { } other && change(other));
    }

    public static JsonObject Summary(QuickbaseSandboxUser user) => new() { ["id"] = user.Id, ["name"] = user.Name, ["email"] = user.Email };

    private static string[] Texts(JsonInput list) => [.. list.Items.Select(item => item.AsText() ?? "")];

    private static Group FindGroup(JsonCall call) =>
        call.Realm.FindGroup(call.Argument("gid")!) ?? throw new SandboxRejection(404, "Group not found.");

    private static SandboxReply Change(JsonCall call, HashSet<QuickbaseSandboxUser> users) =>
        ForUsers(call, call.Request.Method == HttpMethod.Delete ? users.Remove : user => users.Add(user) || users.Contains(user));

    private static SandboxReply ForUsers(JsonCall call, Func<QuickbaseSandboxUser, bool> change) =>
        Outcome(call, id => call.Realm.Users.Find(user => user.Id == id) is { } user && change(user));

    private static SandboxReply Outcome(JsonCall call, Func<string, bool> change)
    {
        ILookup<bool, string> done = Texts(call.Body).ToLookup(change);
        return SandboxReply.Json(
            new JsonObject { ["success"] = JsonRecords.ListOf(done[true]), ["failure"] = JsonRecords.ListOf(done[false]) });
    }
}
