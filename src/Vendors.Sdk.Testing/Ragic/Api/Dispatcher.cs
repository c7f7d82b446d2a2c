namespace Vendors.Sdk.Testing.Ragic;

/// <summary>Finds the sheet in a path, and tells apart the operations that share a verb and a path by their flags.</summary>
internal static class Dispatcher
{
    public static SandboxReply Answer(ApiCall call)
    {
        string[] path = [.. call.Request.Path.Split('/').Skip(1).Select(Uri.UnescapeDataString)];
        if (path[0] != call.Sandbox.Account)
        {
            throw new Refusal(101, "No such account.");
        }

        if (path.Length == 1)
        {
            return call.Has("api") ? MassApi.Report(call) : ApiCall.WebPage();
        }

        RagicSandboxSheet sheet = call.Sandbox.Sheets.Find(each => path.AsSpan(1).StartsWith(each.Path.Split('/')))
            ?? throw new Refusal(103, "No such sheet.");
        string[] rest = path[(sheet.Path.Count('/') + 2)..];
        string method = call.Request.Method.Method;
        if (method == "GET" && rest is [var name] && name.Split('.') is [var record, var extension])
        {
            return FileApi.Export(call, sheet, IdIn(record), extension);
        }

        if (!call.Has("api"))
        {
            return ApiCall.WebPage();
        }

        call.CheckRead(sheet);
        return (method, rest) switch
        {
            ("GET", []) when call.Has("def") => SheetApi.Define(call, sheet),
            ("GET", []) => RecordReads.List(call, sheet),
            ("GET", ["metadata", "schema"]) => SheetApi.Describe(call, sheet),
            ("GET", ["metadata", "actionButton"]) => SheetApi.ListButtons(sheet),
            ("GET", [var id]) => RecordReads.Get(call, sheet, IdIn(id)),
            ("POST", []) => RecordWrites.Save(call, sheet, null),
            ("POST", ["massOperation", var type]) => MassApi.Queue(call, sheet, type),
            ("POST", [var id]) => RecordActions.TryRun(call, sheet, IdIn(id)) ?? RecordWrites.Save(call, sheet, IdIn(id)),
            ("PUT" or "PATCH", [var id]) => RecordWrites.Save(call, sheet, IdIn(id)),
            ("DELETE", [var id]) => RecordWrites.Delete(call, sheet, IdIn(id)),
            _ => throw SandboxRejection.NotSimulated($"The Ragic sandbox does not implement {call.Request}."),
        };
    }

    public static long IdIn(string text) => long.TryParse(text, out long id) ? id : throw new Refusal(201, "An id must be a number.");
}
