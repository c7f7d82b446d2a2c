using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

internal static class JsonApps
{
    public const string TimeZone = "(UTC) Coordinated Universal Time";
    public const string DateFormat = "MM-DD-YYYY";

    public static SandboxReply Get(JsonCall call) => Describe(call.App());

    public static SandboxReply Create(JsonCall call)
    {
        if (call.Grant.Scope is not null)
        {
            throw JsonCall.InvalidAuthorization();
        }

        Action<QuickbaseSandboxApp> apply = ReadChanges(call);
        QuickbaseSandboxApp app = call.Realm.Sandbox.AddApp(call.Body.RequiredText("name"));
        apply(app);
        return Describe(app);
    }

    public static SandboxReply Update(JsonCall call)
    {
        QuickbaseSandboxApp app = call.App();
        ReadChanges(call)(app);
        return Describe(app);
    }

    public static SandboxReply Delete(JsonCall call)
    {
        QuickbaseSandboxApp app = call.App();
        if (call.Body.Text("name") != app.Name)
        {
            throw new SandboxRejection(400, "The name does not match the app's.");
        }

        app.Drop();
        return SandboxReply.Json(new JsonObject { ["deletedAppId"] = app.Id });
    }

    public static SandboxReply Copy(JsonCall call)
    {
        JsonInput settings = call.Body["properties"];
        var copy = new AppCopy(
            call.Body.RequiredText("name"),
            call.Body.Text("description"),
            settings.Flag("keepData") == true,
            settings.Flag("excludeFiles") == true,
            settings.Flag("usersAndRoles") == true);
        return Describe(copy.Of(call.App(), call.Realm, call.Grant.User));
    }

    public static SandboxReply ListEvents(JsonCall call) => SandboxReply.Json(JsonRecords.ListOf(
        from table in call.App().Tables
        from webhook in table.Webhooks
        select new JsonObject
        {
            ["type"] = "webhook",
            ["name"] = webhook.Label,
            ["tableId"] = table.Id,
            ["isActive"] = webhook.IsActive,
            ["owner"] = JsonUsers.Summary(webhook.Owner!),
        }));

    public static SandboxReply ListRoles(JsonCall call)
    {
        call.App();
        return SandboxReply.Json(JsonCall.Array(QuickbaseSandboxApp.Roles, role => new JsonObject
        {
            ["id"] = role.Id,
            ["name"] = role.Name,
            ["access"] = new JsonObject { ["id"] = role.AccessId, ["type"] = role.Access },
        }));
    }

    // The whole body is read before anything is changed, since a 400 must change nothing.
    private static Action<QuickbaseSandboxApp> ReadChanges(JsonCall call)
    {
        JsonInput body = call.Body;
        JsonInput security = body["securityProperties"];
        (string? name, string? description) = (body.Label("name"), body.Text("description"));
        var variables = body["variables"].Items.Select(item => (Name: item.RequiredText("name"), Value: item.Text("value") ?? "")).ToList();
        var flags = security.Members.Select(member => (member.Name, Value: security.Flag(member.Name) == true)).ToList();
        if (variables.Count > 10)
        {
            throw new SandboxRejection(400, "A call takes at most 10 variables.");
        }

        return app =>
        {
            app.Name = name ?? app.Name;
            app.Description = description ?? app.Description;
            app.Updated = call.Realm.Now;
            variables.ForEach(variable => app.Variables[variable.Name] = variable.Value);
            flags.ForEach(flag => app.Security[flag.Name] = flag.Value);
        };
    }

    private static SandboxReply Describe(QuickbaseSandboxApp app) => SandboxReply.Json(new JsonObject
    {
        ["id"] = app.Id,
        ["name"] = app.Name,
        ["description"] = app.Description,
        ["ancestorId"] = app.Ancestor?.Id,
        ["created"] = Invariant.Instant(app.Created),
        ["updated"] = Invariant.Instant(app.Updated),
        ["dateFormat"] = DateFormat,
        ["timeZone"] = TimeZone,
        ["hasEveryoneOnTheInternet"] = false,
        ["securityProperties"] = new JsonObject(app.Security.Select(flag => KeyValuePair.Create(flag.Key, (JsonNode?)flag.Value))),
        ["variables"] = JsonCall.Array(
            app.Variables.OrderBy(variable => variable.Key, StringComparer.Ordinal),
            variable => new JsonObject { ["name"] = variable.Key, ["value"] = variable.Value }),
    });
}
