using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Who has which role in an app. It is the same state that the XML API's role actions change.</summary>
internal static class JsonTrustees
{
    public static SandboxReply List(JsonCall call)
    {
        QuickbaseSandboxApp app = call.App();
        IEnumerable<(string Id, string Type, int RoleId)> trustees =
        [
            .. app.Members.Select(member => (member.User.Id, "user", member.RoleId)),
            .. app.GroupRoles.Select(entry => (entry.Group.Id, "group", entry.RoleId)),
        ];
        return SandboxReply.Json(
            JsonCall.Array(trustees, each => new JsonObject { ["id"] = each.Id, ["roleId"] = each.RoleId, ["type"] = each.Type }));
    }

    public static SandboxReply Add(JsonCall call) => Move(call, null, "roleId");

    public static SandboxReply Remove(JsonCall call) => Move(call, "roleId", null);

    public static SandboxReply Update(JsonCall call) => Move(call, "oldRoleId", "roleId");

    private static SandboxReply Move(JsonCall call, string? fromMember, string? toMember)
    {
        QuickbaseSandboxApp app = call.App();
        List<JsonNode?> successes = [];
        List<JsonNode?> failures = [];
        foreach (JsonInput trustee in call.Body.Items)
        {
            string id = trustee.Text("id")!;
            int? from = fromMember is null ? null : trustee.Int(fromMember);
            int? to = toMember is null ? null : trustee.Int(toMember);
            string? error = trustee.Text("type") switch
            {
                "user" => Move(app.Members, call.Realm.Users.Find(user => user.Id == id), from, to, "user"),
                "group" => Move(app.GroupRoles, call.Realm.Groups.Find(group => group.Id == id), from, to, "group"),
                _ => throw SandboxRejection.NotSimulated("The Quickbase sandbox has no email domain groups."),
            };
            JsonNode? echo = JsonNode.Parse(trustee.Element.GetRawText());
            (error is null ? successes : failures).Add(error is null ? echo : new JsonObject { ["error"] = error, ["trustee"] = echo });
        }

        var reply = new JsonObject { ["success"] = JsonRecords.ListOf(successes), ["failure"] = JsonRecords.ListOf(failures) };
        return SandboxReply.Json(reply, failures.Count > 0 ? 207 : 200);
    }

    /// <summary>Returns why the move fails, or null when it is made.</summary>
    private static string? Move<T>(List<(T, int)> roles, T? holder, int? from, int? to, string kind)
        where T : class
    {
        if (holder is null)
        {
            return $"Invalid {kind} ID";
        }

        if (to is not null && (QuickbaseSandboxApp.Roles.All(role => role.Id != to) || roles.Contains((holder, to.Value))))
        {
            return $"The role is unknown, or the {kind} has it already";
        }

        if (from is not null && !roles.Remove((holder, from.Value)))
        {
            return $"The {kind} does not have the role";
        }

        if (to is not null)
        {
            roles.Add((holder, to.Value));
        }

        return null;
    }
}
