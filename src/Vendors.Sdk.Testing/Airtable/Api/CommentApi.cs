using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>The comments on a record.</summary>
internal static class CommentApi
{
    public static SandboxReply List(ApiCall call)
    {
        List<JsonObject> comments = call.Record.Comments;
        int size = ApiCall.Number(call.Request.Query("pageSize"), 100, Refusal.Malformed("pageSize")) ?? 100;
        int start = call.Request.Query("offset") is { } offset ? comments.FindIndex(comment => (string?)comment["id"] == offset) : 0;
        if (start < 0)
        {
            throw new Refusal(422, "INVALID_OFFSET_VALUE", "The offset is not valid");
        }

        JsonObject reply = ApiCall.Under("comments", comments.Skip(start).Take(size).Select(comment => comment.DeepClone()));
        reply["offset"] = (string?)comments.ElementAtOrDefault(start + size)?["id"];
        return SandboxReply.Json(reply);
    }

    public static SandboxReply Create(ApiCall call)
    {
        var comment = new JsonObject
        {
            ["id"] = call.Sandbox.NewId("com"),
            ["author"] = Cells.ToJson(call.Sandbox.Owner, _ => ""),
            ["createdTime"] = Cells.Instant(call.Sandbox.Now),
            ["lastUpdatedTime"] = null,
        };
        if (ApiCall.OptionalText(call.Body, "parentCommentId") is { } parent)
        {
            comment["parentCommentId"] = (string?)Find(call, parent)["id"];
        }

        SetText(call, comment);
        call.Record.Comments.Insert(0, comment);
        return SandboxReply.Json(comment);
    }

    public static SandboxReply Update(ApiCall call)
    {
        JsonObject comment = Find(call, call["comment"]);
        SetText(call, comment);
        comment["lastUpdatedTime"] = Cells.Instant(call.Sandbox.Now);
        return SandboxReply.Json(comment);
    }

    public static SandboxReply Delete(ApiCall call) =>
        SandboxReply.Json(
            new JsonObject { ["id"] = call["comment"], ["deleted"] = call.Record.Comments.Remove(Find(call, call["comment"])) });

    private static JsonObject Find(ApiCall call, string id) =>
        call.Record.Comments.Find(comment => (string?)comment["id"] == id) ?? throw Refusal.HiddenOrMissing();

    private static void SetText(ApiCall call, JsonObject comment)
    {
        string text = ApiCall.Text(call.Body, "text");
        var mentioned = new JsonObject();
        foreach (User user in call.Sandbox.Users.Where(user => text.Contains($"@[{user.Id}]", StringComparison.Ordinal)))
        {
            mentioned[user.Id] =
                new JsonObject { ["id"] = user.Id, ["type"] = "user", ["displayName"] = user.Name, ["email"] = user.Email };
        }

        comment["text"] = text;
        comment.Remove("mentioned");
        if (mentioned.Count > 0)
        {
            comment["mentioned"] = mentioned;
        }
    }
}
