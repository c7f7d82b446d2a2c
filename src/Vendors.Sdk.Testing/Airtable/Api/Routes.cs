namespace Vendors.Sdk.Testing.Airtable;

internal sealed record Route(string Method, string Path, string? Scope, Func<ApiCall, SandboxReply> Handle);

/// <summary>Every route that is simulated, with the scope that it needs.</summary>
internal static class Routes
{
    private const string Table = "/v0/{base}/{table}";
    private const string Comments = Table + "/{record}/comments";
    private const string Meta = "/v0/meta/bases/{base}";
    private const string Webhooks = "/v0/bases/{base}/webhooks";

    public static Route[] All { get; } =
    [
        new("GET", Table, "data.records:read", RecordReads.List),
        new("POST", Table + "/listRecords", "data.records:read", RecordReads.List),
        new("GET", Table + "/{record}", "data.records:read", RecordReads.Get),
        new("POST", Table, "data.records:write", RecordWrites.Save),
        new("PATCH", Table, "data.records:write", RecordWrites.Save),
        new("PUT", Table, "data.records:write", RecordWrites.Save),
        new("PATCH", Table + "/{record}", "data.records:write", RecordWrites.Save),
        new("PUT", Table + "/{record}", "data.records:write", RecordWrites.Save),
        new("DELETE", Table, "data.records:write", RecordWrites.DeleteMany),
        new("DELETE", Table + "/{record}", "data.records:write", RecordWrites.Delete),
        new("POST", "/v0/{base}/{record}/{field}/uploadAttachment", "data.records:write", AttachmentApi.Upload),
        new("GET", Comments, "data.recordComments:read", CommentApi.List),
        new("POST", Comments, "data.recordComments:write", CommentApi.Create),
        new("PATCH", Comments + "/{comment}", "data.recordComments:write", CommentApi.Update),
        new("DELETE", Comments + "/{comment}", "data.recordComments:write", CommentApi.Delete),
        new("GET", "/v0/meta/whoami", null, SchemaApi.WhoAmI),
        new("GET", "/v0/meta/bases", "schema.bases:read", SchemaApi.ListBases),
        new("POST", "/v0/meta/bases", "schema.bases:write", SchemaApi.CreateBase),
        new("GET", Meta + "/tables", "schema.bases:read", SchemaApi.ListTables),
        new("POST", Meta + "/tables", "schema.bases:write", SchemaApi.CreateTable),
        new("PATCH", Meta + "/tables/{table}", "schema.bases:write", SchemaApi.UpdateTable),
        new("POST", Meta + "/tables/{table}/fields", "schema.bases:write", SchemaApi.CreateField),
        new("PATCH", Meta + "/tables/{table}/fields/{field}", "schema.bases:write", SchemaApi.UpdateField),
        new("GET", Meta + "/views", "workspacesAndBases:read", SchemaApi.ListViews),
        new("GET", Meta + "/views/{view}", "workspacesAndBases:read", SchemaApi.GetView),
        new("GET", Webhooks, "webhook:manage", WebhookApi.List),
        new("POST", Webhooks, "webhook:manage", WebhookApi.Create),
        new("DELETE", Webhooks + "/{webhook}", "webhook:manage", WebhookApi.Delete),
        new("POST", Webhooks + "/{webhook}/enableNotifications", "webhook:manage", WebhookApi.SetNotifications),
        new("POST", Webhooks + "/{webhook}/refresh", "webhook:manage", WebhookApi.Refresh),
        new("GET", Webhooks + "/{webhook}/payloads", "webhook:manage", WebhookApi.ListPayloads),
    ];
}
