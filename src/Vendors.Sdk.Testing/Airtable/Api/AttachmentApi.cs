using System.Buffers.Text;
using System.Globalization;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>Uploading a file, and the storage from which files are fetched by links that expire.</summary>
internal static class AttachmentApi
{
    public const string DownloadRoute = "/files/{expires}/{file}";

    private const int MaxBytes = 5 * 1024 * 1024;

    /// <summary>A link on Airtable's file host, or on the loopback server that was called.</summary>
    public static string LinkTo(AirtableSandboxFile file, AirtableSandbox sandbox, Uri? called)
    {
        string origin = called is { IsLoopback: true } ? called.GetLeftPart(UriPartial.Authority) : "https://v5.airtableusercontent.com";
        return string.Create(CultureInfo.InvariantCulture, $"{origin}/files/{sandbox.Now.AddHours(2).ToUnixTimeSeconds()}/{file.Id}");
    }

    public static SandboxReply Download(AirtableSandbox sandbox, SandboxRequest request)
    {
        if (request.Header("Authorization") is not null)
        {
            return SandboxReply.Text("A token was sent to the file storage.", "text/plain", 400);
        }

        bool isLive = long.TryParse(request.RouteValues["expires"], CultureInfo.InvariantCulture, out long end)
            && sandbox.Now.ToUnixTimeSeconds() < end;
        return isLive && sandbox.Files.TryGetValue(request.RouteValues["file"], out AirtableSandboxFile? file)
            ? new SandboxReply(200, file.Content, file.ContentType)
            : new SandboxReply(404);
    }

    public static SandboxReply Upload(ApiCall call)
    {
        if (call.Request.Uri.Host == "api.airtable.com")
        {
            throw new Refusal(404, "NOT_FOUND", null);
        }

        (AirtableSandboxTable table, Row old) = call.Base.GetRecord(call["record"]);
        AirtableSandboxField field = table.FindField(call["field"]) ?? throw Refusal.HiddenOrMissing();
        string encoded = ApiCall.Text(call.Body, "file");
        if (field.Type != "multipleAttachments" || !Base64.IsValid(encoded, out int length) || length > MaxBytes)
        {
            throw Refusal.Malformed("field or file");
        }

        var write = new Write(table, typecast: false);
        var file = new AirtableSandboxFile(
            ApiCall.Text(call.Body, "filename"), Convert.FromBase64String(encoded), ApiCall.Text(call.Body, "contentType"));
        AirtableSandboxFile[] files = [.. (AirtableSandboxFile[]?)old[field.Slot] ?? [], write.Keep(file)];
        Row row = write.Stage(old, [(field, files)]);
        write.Commit();
        return SandboxReply.Json(call.Describe(row, [field], byId: true));
    }
}
