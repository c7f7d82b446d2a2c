using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

// The file store behind presigned addresses, with S3's rules and errors.
public sealed partial class BrexSandbox
{
    private const string UploadPath = "/uploads/";

    private readonly OrderedDictionary<string, BrexSandboxUpload> _uploads = [];
    private readonly Dictionary<string, DateTimeOffset> _presigned = [];
    private readonly Dictionary<string, DateTimeOffset> _downloads = [];

    /// <summary>A snapshot of the receipts and referral documents.</summary>
    public IReadOnlyList<BrexSandboxUpload> Uploads
    {
        get
        {
            lock (Gate)
            {
                return [.. _uploads.Values];
            }
        }
    }

    private static SandboxReply StorageError(int status, string code, string message) =>
        SandboxReply.Text(
            $"<?xml version=\"1.0\"?>\n<Error><Code>{code}</Code><Message>{message}</Message></Error>", "application/xml", status);

    // Another origin, as at Brex; but a sandbox on a loopback server can be reached at only one.
    private static string StorageOrigin(SandboxRequest request) =>
        request.Uri.IsLoopback ? request.Uri.GetLeftPart(UriPartial.Authority) : "https://uploads.brex-sandbox.invalid";

    private JsonObject WithReceipts(SandboxRequest request, JsonObject expense)
    {
        foreach (BrexSandboxUpload upload in _uploads.Values.Where(known =>
            known.OwnerId == (string?)expense["id"] && known.Content is not null))
        {
            string target = $"{UploadPath}{upload.Id}?X-Amz-Signature={Guid.NewGuid():N}";
            _downloads[target] = Now + TimeSpan.FromMinutes(15);
            JsonNode receipt = new JsonObject
            {
                ["id"] = upload.Id,
                ["download_uris"] = new JsonArray(JsonValue.Create(StorageOrigin(request) + target)),
            };
            (expense["receipts"] ??= new JsonArray()).AsArray().Add(receipt);
        }

        return expense;
    }

    private void MapDownloads() => Map("GET", UploadPath + "{id}", request =>
        request.Header("Authorization") is not null
            ? StorageError(400, "InvalidArgument", "A presigned request may not have an Authorization header.")
        : _downloads.GetValueOrDefault(request.Uri.PathAndQuery) <= Now
            ? StorageError(403, "AccessDenied", "The address has expired, or is not one that was signed.")
        : new SandboxReply(200, _uploads[request.RouteValues["id"]].Content!.Value.ToArray(), "application/octet-stream"));

    private SandboxReply Presign(SandboxRequest request, BrexSandboxUpload upload, int status)
    {
        string target = $"{UploadPath}{upload.Id}?X-Amz-Credential=sandbox%2Fs3&X-Amz-Signature={Guid.NewGuid():N}";
        _uploads[upload.Id] = upload;
        _presigned[target] = Now + TimeSpan.FromMinutes(30);
        return SandboxReply.Json(new JsonObject { ["id"] = upload.Id, ["uri"] = StorageOrigin(request) + target }, status);
    }

    private void MapUploads() => Map("PUT", UploadPath + "{id}", request =>
    {
        if (request.Header("Authorization") is not null)
        {
            return StorageError(400, "InvalidArgument", "A presigned request may not have an Authorization header.");
        }

        if (!_presigned.TryGetValue(request.Uri.PathAndQuery, out DateTimeOffset until))
        {
            return StorageError(403, "SignatureDoesNotMatch", "The address is not one that was signed.");
        }

        if (until <= Now)
        {
            return StorageError(403, "AccessDenied", "Request has expired");
        }

        if (request.Header("Content-Length") is null)
        {
            return StorageError(411, "MissingContentLength", "Content-Length is required.");
        }

        if (request.Body.Length > 50 * 1024 * 1024)
        {
            return StorageError(400, "EntityTooLarge", "The file is over 50 MB.");
        }

        string id = request.RouteValues["id"];
        _uploads[id] = _uploads[id] with { Content = request.Body };
        return new SandboxReply(200);
    });
}
