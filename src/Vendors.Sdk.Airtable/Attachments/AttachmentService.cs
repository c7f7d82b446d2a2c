using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

public partial class AttachmentService
{
    private static readonly Operation DownloadOperation = new("Attachments.Download", HttpMethod.Get, "{signed}", OperationEffect.Read);

    /// <summary>Gets the files in a cell, with fresh links.</summary>
    /// <exception cref="VendorNotFoundException">The table has no such record.</exception>
    public virtual async Task<IReadOnlyList<AirtableAttachment>> GetAsync(
        AttachmentCell cell, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(cell);

        // Getting the record would make a misspelt field look empty, and find a record of another table. A listing refuses both.
        var query = new RecordListOptions { Fields = [cell.Field], FilterByFormula = $"RECORD_ID()={FormulaText.Quote(cell.RecordId)}" };
        AirtableRecord record = await Client.Records.ListAsync(cell.BaseId, cell.Table, query, options, cancellationToken)
            .FirstOrDefaultAsync(cancellationToken).ConfigureAwait(false)
            ?? throw NotFound($"The table '{cell.Table}' has no record {cell.RecordId}. Check the id.");
        return FilesOf(record) ?? throw new ArgumentException($"The field '{cell.Field}' does not hold attachments.", nameof(cell));
    }

    /// <summary>Streams a file of at most 5 MB into a cell, after those that it holds. Returns all the cell's files.</summary>
    public virtual async Task<IReadOnlyList<AirtableAttachment>> UploadAsync(
        AttachmentCell cell, FileUpload file, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(cell);
        Pipeline.EnsureAllowed(UploadOperation);
        var request = new ApiRequest(UploadOperation, cell.BaseId, cell.RecordId, cell.Field);
        using UploadSource source = await UploadSource.OpenAsync(file, Limits.UploadBytes, cancellationToken).ConfigureAwait(false);
        string envelope = new JsonObject { ["contentType"] = file.ContentType, ["filename"] = file.FileName, ["file"] = "" }.ToJsonString();
        RequestBody opening = RequestBody.FromText(envelope[..^2], "text/plain");
        request.Body = RequestBody.Concat("application/json", opening, source.AsBase64(), RequestBody.FromText("\"}", "text/plain"));
        return await Pipeline.SendAsync(request, Read, options, cancellationToken).ConfigureAwait(false);

        IReadOnlyList<AirtableAttachment> Read(ApiReply reply) =>
            FilesOf(PartialResults.Saved(reply, AirtableModels.Default.AirtableRecord, options)) is { Count: > 0 } files
                ? files
                : throw new JsonException("It lists no file.");
    }

    /// <summary>
    /// Has Airtable fetch a file from a public address and add it to a cell. It does so later, and reports no failure. The cell is read and
    /// then written whole, so a file that someone else adds in between is lost; <see cref="UploadAsync"/> has no such gap.
    /// </summary>
    public virtual async Task AddAsync(
        AttachmentCell cell, AttachmentUrl file, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        Pipeline.EnsureAllowed(RecordService.UpdateOperation);
        IReadOnlyList<AirtableAttachment> kept = await GetAsync(cell, options, cancellationToken).ConfigureAwait(false);
        var files = new JsonArray([.. kept.Select(each => new JsonObject { ["id"] = each.Id }), CellWriter.ToJson(file)]);
        var change = new RecordUpdateRequest { Fields = new Dictionary<string, JsonElement> { [cell.Field] = CellWriter.Element(files) } };
        await Client.Records.UpdateAsync(cell.BaseId, cell.Table, cell.RecordId, change, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Streams one of a cell's files, with no credential. If its link has expired, the cell is read again for a new one.</summary>
    /// <exception cref="VendorNotFoundException">The cell no longer holds the file.</exception>
    public virtual async Task<FileDownload> DownloadAsync(
        AttachmentCell cell, AirtableAttachment file, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(cell);
        ArgumentNullException.ThrowIfNull(file);
        try
        {
            if (file.Url is not null)
            {
                return await FetchAsync(file, options, cancellationToken).ConfigureAwait(false);
            }
        }
        catch (VendorException error) when (error.StatusCode is >= HttpStatusCode.BadRequest and <= HttpStatusCode.Gone)
        {
            // The status of an expired link is not documented.
        }

        IReadOnlyList<AirtableAttachment> files = await GetAsync(cell, options, cancellationToken).ConfigureAwait(false);
        AirtableAttachment current = files.FirstOrDefault(each => each.Id == file.Id)
            ?? throw NotFound($"The field '{cell.Field}' of record {cell.RecordId} no longer holds the file {file.Id}.");
        return await FetchAsync(current, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>The files in a record's only cell; null if it holds something else.</summary>
    private static IReadOnlyList<AirtableAttachment>? FilesOf(AirtableRecord record) => record.Fields.Values.ToArray() switch
    {
        [] => [],
        [{ ValueKind: JsonValueKind.Array } files] when files.Items().All(file => file.Member("id").Text() is not null) =>
            [.. files.Items().Select(file => file.Deserialize(AirtableModels.Default.AirtableAttachment)!)],
        _ => null,
    };

    private static VendorNotFoundException NotFound(string message) =>
        new(message) { Vendor = AirtableProfile.Name, Operation = "Attachments.Get" };

    private async Task<FileDownload> FetchAsync(AirtableAttachment file, RequestOptions? options, CancellationToken cancellationToken)
    {
        if (!Uri.TryCreate(file.Url, UriKind.Absolute, out Uri? url)
            || url is not ({ Scheme: "https" } or { Scheme: "http", IsLoopback: true }))
        {
            throw new VendorProtocolException($"The link to the file {file.Id} is not an https URL, so it was not followed.")
            {
                Vendor = AirtableProfile.Name,
                Operation = DownloadOperation.Name,
            };
        }

        // The signature is in the path.
        ApiRequest request = ApiRequest.ForUrl(DownloadOperation, url).AddSecret(url.AbsolutePath);
        request.Accept = "*/*";
        FileDownload download = await Pipeline.DownloadAsync(request, options, cancellationToken).ConfigureAwait(false);
        return new FileDownload(download.Content)
        {
            FileName = file.FileName ?? download.FileName,
            ContentType = file.ContentType ?? download.ContentType,
            Length = download.Length,
        };
    }
}
