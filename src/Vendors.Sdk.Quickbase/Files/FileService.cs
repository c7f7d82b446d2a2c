using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

// Quickbase moves files as base64, which these hide, and takes uploads only inside an upsert.
public partial class FileService
{
    private const long MaxFileBytes = UpsertCall.MaxRowBytes / 4 * 3;

    /// <summary>Opens a file as a stream. Version 0 is the latest.</summary>
    /// <remarks><c>GET /v1/files/{tableId}/{recordId}/{fieldId}/{versionNumber}</c></remarks>
    public virtual async Task<FileDownload> DownloadAsync(
        string table, long recordId, QuickbaseFieldRef field, long version = 0, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        long fieldId = await Client.ResolveFieldAsync(table, field, cancellationToken).ConfigureAwait(false);
        FileDownload encoded = await DownloadCoreAsync(table, recordId, fieldId, version, options, cancellationToken).ConfigureAwait(false);
        return new FileDownload(
            new Base64DecodingStream(encoded.Content))
        { FileName = encoded.FileName, ContentType = encoded.ContentType };
    }

    /// <summary>Deletes one version of a file. Version 0 is the latest.</summary>
    /// <remarks><c>DELETE /v1/files/{tableId}/{recordId}/{fieldId}/{versionNumber}</c></remarks>
    public virtual async Task<DeletedFile> DeleteAsync(
        string table, long recordId, QuickbaseFieldRef field, long version, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(DeleteOperation);
        long fieldId = await Client.ResolveFieldAsync(table, field, cancellationToken).ConfigureAwait(false);
        return await DeleteCoreAsync(table, recordId, fieldId, version, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Adds a version to a record's file, from a stream of up to about 31 MB, and returns the field's new value.</summary>
    /// <remarks><c>POST /v1/records</c></remarks>
    public virtual async Task<QuickbaseFile> UploadAsync(
        string table, long recordId, QuickbaseFieldRef field, FileUpload file, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(recordId);
        ArgumentNullException.ThrowIfNull(file);
        Pipeline.EnsureAllowed(UpsertCall.Once);
        TableInfo known = await Client.Catalog.ResolveAsync(Client.Catalog.Table(table), [], [field], cancellationToken)
            .ConfigureAwait(false);
        FieldInfo target = known.Resolve(field);
        if (target.Kind != FieldKind.File)
        {
            throw new ArgumentException(
                $"The {target} is {target.Type}, not a file: Quickbase would keep the name and drop the bytes.", nameof(field));
        }

        using UploadSource source = await UploadSource.OpenAsync(file, MaxFileBytes, cancellationToken).ConfigureAwait(false);
        var request = new ApiRequest(UpsertCall.Once) { Body = Envelope(known.Id, recordId, target.Id, source), Context = known.Id };
        return await Pipeline.SendAsync(request, reply => ReadUploaded(reply, known, target.Id), options, cancellationToken)
            .ConfigureAwait(false);
    }

    private static RequestBody Envelope(string tableId, long recordId, int fieldId, UploadSource source)
    {
        string name = JsonEncodedText.Encode(source.File.FileName).Value;
        string head = $"{{\"to\":\"{tableId}\",\"mergeFieldId\":3,\"fieldsToReturn\":[{fieldId}],"
            + $"\"data\":[{{\"3\":{{\"value\":{recordId}}},\"{fieldId}\":{{\"value\":{{\"fileName\":\"{name}\",\"data\":\"";
        return RequestBody.Concat(
            "application/json", RequestBody.FromText(head, ""), source.AsBase64(), RequestBody.FromText("\"}}}]}", ""));
    }

    private static QuickbaseFile ReadUploaded(ApiReply reply, TableInfo table, int fieldId)
    {
        RecordReply<QuickbaseRecord> result = RecordReply.Read(reply, () => new RecordCollector(table));
        string[] reasons = [.. result.Metadata.Member("lineErrors").Member("1").Items().Select(reason => reason.Text()).OfType<string>()];
        if (reasons.Length > 0 || reply.StatusCode == HttpStatusCode.MultiStatus)
        {
            throw new VendorValidationException($"Quickbase refused the file, and stored nothing. {string.Join("; ", reasons)}");
        }

        // A role may be able to write a record that it cannot view.
        return result.Metadata.ValueKind != JsonValueKind.Object ? throw new JsonException("It has no metadata.")
            : result.Rows is [var record] && record.TryGet(fieldId, out QuickbaseFile? stored) && stored is not null ? stored
            : new QuickbaseFile();
    }
}
