using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

internal static class JsonTables
{
    public static SandboxReply List(JsonCall call) => SandboxReply.Json(JsonCall.Array(call.App().Tables, Describe));

    public static SandboxReply Get(JsonCall call) => SandboxReply.Json(Describe(Find(call)));

    public static SandboxReply Create(JsonCall call)
    {
        QuickbaseSandboxApp app = call.App();
        CheckName(call, app, null);
        return Apply(call, () => app.AddTable(call.Body.RequiredText("name")));
    }

    public static SandboxReply Update(JsonCall call)
    {
        QuickbaseSandboxTable table = Find(call);
        CheckName(call, table.App, table);
        return Apply(call, () => table);
    }

    public static SandboxReply Delete(JsonCall call)
    {
        QuickbaseSandboxTable table = Find(call);
        table.Drop();
        return SandboxReply.Json(new JsonObject { ["deletedTableId"] = table.Id });
    }

    private static void CheckName(JsonCall call, QuickbaseSandboxApp app, QuickbaseSandboxTable? owner)
    {
        if (app.IsNameTaken(call.Body.Label("name"), owner))
        {
            throw new SandboxRejection(400, "The app already has a table of that name.");
        }
    }

    // Whether a temporary token for the app or for the table is needed here is unconfirmed, so either will do.
    private static QuickbaseSandboxTable Find(JsonCall call)
    {
        JsonCall scoped = call.Grant.Scope == call.Argument("tableId") ? call with { Grant = call.Grant with { Scope = null } } : call;
        return scoped.App().Tables.FirstOrDefault(table => table.Id == call.Argument("tableId"))
            ?? throw new SandboxRejection(404, "Table not found.");
    }

    private static SandboxReply Apply(JsonCall call, Func<QuickbaseSandboxTable> target)
    {
        JsonInput body = call.Body;
        (string? name, string? description) = (body.Label("name"), body.Text("description"));
        (string? singular, string? plural) = (body.Label("singleRecordName"), body.Label("pluralRecordName"));
        QuickbaseSandboxTable table = target();
        table.Name = name ?? table.Name;
        table.Description = description ?? table.Description;
        table.SingularNoun = singular ?? table.SingularNoun;
        table.PluralNoun = plural ?? table.PluralNoun;
        table.Updated = call.Realm.Now;
        return SandboxReply.Json(Describe(table));
    }

    private static JsonObject Describe(QuickbaseSandboxTable table) => new()
    {
        ["id"] = table.Id,
        ["name"] = table.Name,
        ["alias"] = table.Alias,
        ["description"] = table.Description,
        ["created"] = Invariant.Instant(table.Created),
        ["updated"] = Invariant.Instant(table.Updated),
        ["nextRecordId"] = table.Store.NextId,
        ["nextFieldId"] = table.NextFieldId,
        ["defaultSortFieldId"] = 3,
        ["defaultSortOrder"] = "DESC",
        ["keyFieldId"] = table.Key.Id,
        ["singleRecordName"] = table.SingularNoun,
        ["pluralRecordName"] = table.PluralNoun,
    };
}
