using System.Globalization;
using System.Net.Http.Headers;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

public partial class FileService
{
    /// <summary>Lists the latest revisions of a record's file. Older ones need the column's revision history.</summary>
    /// <remarks><c>GET {table}/{column}/attachments.json</c></remarks>
    public virtual Paged<TeamDeskFileRevision> ListAsync(
        string table, TeamDeskColumnRef column, TeamDeskRowRef row, int revisions = 1,
        RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(revisions);
        return Paging.Unpaged<TeamDeskFileRevision>(new Listing(Pipeline.Profile.Vendor, ListOperation.Name), async token =>
        {
            ApiRequest request = row.AddTo(await RequestAsync(ListOperation, table, column, null, options, token).ConfigureAwait(false));
            return await Pipeline.SendAsync(request.AddQuery("revisions", revisions), ReadRevisions, options, token).ConfigureAwait(false);
        }).BoundTo(cancellationToken);
    }

    /// <summary>Streams a record's file: the given revision, or the current one.</summary>
    /// <remarks><c>GET {table}/{column}/attachment</c></remarks>
    public virtual async Task<FileDownload> DownloadAsync(
        string table, TeamDeskColumnRef column, TeamDeskRowRef row, long? revision = null,
        RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request =
            row.AddTo(await RequestAsync(DownloadOperation, table, column, null, options, cancellationToken).ConfigureAwait(false));
        return await Pipeline.DownloadAsync(request.AddQuery("revision", revision), options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Streams a file by its <see cref="TeamDeskFile.FileId"/>.</summary>
    /// <remarks><c>GET {table}/{column}/attachment/{guid}</c></remarks>
    public virtual async Task<FileDownload> DownloadByIdAsync(
        string table, TeamDeskColumnRef column, string fileId, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request =
            await RequestAsync(DownloadByIdOperation, table, column, CheckId(fileId), options, cancellationToken).ConfigureAwait(false);
        return await Pipeline.DownloadAsync(request, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Reads the name, size and revision of a record's file without its bytes.</summary>
    /// <remarks><c>HEAD {table}/{column}/attachment</c></remarks>
    public virtual async Task<TeamDeskFileInfo> GetInfoAsync(
        string table, TeamDeskColumnRef column, TeamDeskRowRef row, long? revision = null,
        RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request =
            row.AddTo(await RequestAsync(GetInfoOperation, table, column, null, options, cancellationToken).ConfigureAwait(false));
        return await Pipeline.SendAsync(request.AddQuery("revision", revision), ReadInfo, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Reads the name, size and revision of a file by its <see cref="TeamDeskFile.FileId"/>.</summary>
    /// <remarks><c>HEAD {table}/{column}/attachment/{guid}</c></remarks>
    public virtual async Task<TeamDeskFileInfo> GetInfoByIdAsync(
        string table, TeamDeskColumnRef column, string fileId, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request =
            await RequestAsync(GetInfoByIdOperation, table, column, CheckId(fileId), options, cancellationToken).ConfigureAwait(false);
        return await Pipeline.SendAsync(request, ReadInfo, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Streams a file of up to about 20 MB into a record. It is never sent twice. A <see cref="FileUpload"/> is also a value in any write.
    /// </summary>
    /// <remarks><c>POST {table}/update.json</c>, as <c>multipart/related</c></remarks>
    /// <exception cref="PartialFailureException">TeamDesk refused the row, as when the record does not exist.</exception>
    public virtual async Task UploadAsync(
        string table, TeamDeskColumnRef column, TeamDeskRowRef row, FileUpload file,
        RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        Pipeline.EnsureAllowed(RecordService.UpdateOperation);
        var cells = new TeamDeskRow((column, file)) { Target = row.Checked() };
        await Client.Update(table).Row(cells).WithOptions((options ?? new()) with { AllowPartial = false })
            .RunAsync(cancellationToken).ConfigureAwait(false);
    }

    private static string CheckId(string fileId) =>
        Guid.TryParse(fileId, out _)
            ? fileId
            : throw new ArgumentException("A file id is a GUID, as in TeamDeskFile.FileId.", nameof(fileId));

    private static IReadOnlyList<TeamDeskFileRevision> ReadRevisions(ApiReply reply) =>
        reply.ReadList(TeamDeskModels.Default.TeamDeskFileRevision);

    private static TeamDeskFileInfo ReadInfo(ApiReply reply) => new()
    {
        FileName = ContentDispositionHeaderValue.TryParse(reply.GetHeader("Content-Disposition"), out var disposition)
            ? disposition.FileNameStar ?? disposition.FileName?.Trim('"')
            : null,
        ContentType = MediaTypeHeaderValue.TryParse(reply.GetHeader("Content-Type"), out var type) ? type.MediaType : null,
        Length = long.TryParse(reply.GetHeader("Content-Length"), CultureInfo.InvariantCulture, out long length) ? length : null,
        Revision = long.TryParse(reply.GetHeader("X-Revision"), CultureInfo.InvariantCulture, out long revision) ? revision : null,
        Author = reply.GetHeader("X-Author") is { Length: > 0 } author ? TeamDeskUser.Parse(author) : null,
        LastModified = DateTimeOffset.TryParse(
            reply.GetHeader("Last-Modified"), CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time)
                ? time
                : null,
        ETag = reply.GetHeader("ETag"),
    };

    private async Task<ApiRequest> RequestAsync(
        Operation operation, string table, TeamDeskColumnRef column, string? fileId, RequestOptions? options,
        CancellationToken cancellationToken)
    {
        TableTarget target = Client.Target(table, options);
        string name = target.Table.Schema?.Columns.GetValueOrDefault(column.Name)?.Id ?? column.Name;
        if (name is "." or ".." || target.Table.Schema is { } schema && schema.Columns.GetValueOrDefault(column.Name)?.Alias != column.Name)
        {
            // The description has an alias for a name that a path cannot carry, and tells a mistyped alias from a column's own name.
            ColumnInfo known = (await target.DescribeAsync([column], cancellationToken).ConfigureAwait(false)).Resolve(column);
            name = known.Alias ?? known.Name;
        }

        ApiRequest request =
            await target.RequestAsync(operation, fileId is null ? [name] : [name, fileId], cancellationToken).ConfigureAwait(false);
        request.Accept = ReferenceEquals(operation, ListOperation) ? null : "*/*";
        return request;
    }
}
