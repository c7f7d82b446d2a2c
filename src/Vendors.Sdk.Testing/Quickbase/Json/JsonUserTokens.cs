using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>User tokens. Each is good for every app.</summary>
internal static class JsonUserTokens
{
    public static SandboxReply Clone(JsonCall call)
    {
        Grant source = call.Realm.Grants[CurrentToken(call)];
        string token = call.Realm.Issue(source with
        {
            Name = call.Body.Text("name") ?? source.Name,
            Description = call.Body.Text("description") ?? source.Description,
        });
        JsonObject described = Describe(call, call.Realm.Grants[token]);
        described["token"] = token;
        return SandboxReply.Json(described);
    }

    public static SandboxReply Transfer(JsonCall call)
    {
        (string token, Grant grant) = call.Realm.Grants.FirstOrDefault(entry =>
            entry.Value.Kind == GrantKind.UserToken && entry.Value.Id == call.Body["id"].AsLong()
                && entry.Value.User.Id == call.Body.Text("from"));
        if (token is null || call.Realm.FindUser(call.Body.RequiredText("to")) is not { } heir)
        {
            throw new SandboxRejection(400, "That user has no such token, or the new owner is unknown.");
        }

        call.Realm.Grants[token] = grant with { User = heir };
        return SandboxReply.Json(Describe(call, grant));
    }

    // Only Quickbase's own pages can bring a deactivated token back, so to the API it is as good as deleted.
    public static SandboxReply Revoke(JsonCall call)
    {
        call.Realm.Grants.Remove(CurrentToken(call));
        return SandboxReply.Json(new JsonObject { ["id"] = call.Grant.Id });
    }

    private static string CurrentToken(JsonCall call) => call.Grant.Kind == GrantKind.UserToken
        ? call.Request.Header("Authorization")!.Split(' ')[1]
        : throw new SandboxRejection(400, "This call must be made with a user token.");

    private static JsonObject Describe(JsonCall call, Grant grant) => new()
    {
        ["id"] = grant.Id,
        ["name"] = grant.Name,
        ["description"] = grant.Description,
        ["active"] = true,
        ["apps"] = JsonCall.Array(call.Realm.Apps.Values, app => new JsonObject { ["id"] = app.Id, ["name"] = app.Name }),
    };
}
