namespace Vendors.Sdk.Testing.Ragic;

/// <summary>Downloads and exports. A refusal is a web page under 200.</summary>
internal static class FileApi
{
    public static SandboxReply Download(ApiCall call)
    {
        bool isSignedIn = call.Request.Header("Cookie")?.Contains(call.Sandbox.SessionCookie, StringComparison.Ordinal) == true;
        bool isAllowed = call.Request.Query("a") == call.Sandbox.Account && (isSignedIn || !call.Sandbox.RequiresSignInForFiles);
        return isAllowed && call.Sandbox.Files.GetValueOrDefault(call.Request.Query("f") ?? "") is { } file
            ? new SandboxReply(200, file.Content, file.ContentType)
            : ApiCall.WebPage();
    }

    // The content is the record's cells as lines of text, under the format's media type. No real document is made.
    public static SandboxReply Export(ApiCall call, RagicSandboxSheet sheet, long id, string extension)
    {
        string? type = extension switch
        {
            "xhtml" => "text/html",
            "pdf" => "application/pdf",
            "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            "custom" when call.Has("cid") => "application/octet-stream",
            "carbone" when call.Has("ragicCustomPrintTemplateId") => "application/octet-stream",
            _ => null,
        };
        if (type is null || (call.User is null && !sheet.IsPublic))
        {
            return ApiCall.WebPage();
        }

        RagicSandboxRecord record = sheet.Snapshot(sheet.Find(id));
        IEnumerable<string> lines = sheet.Fields.Where(field => !field.IsSubTable).Select(field => $"{field.Name}: {record[field.Id]}");
        return SandboxReply.Text(string.Join('\n', lines), type);
    }
}
