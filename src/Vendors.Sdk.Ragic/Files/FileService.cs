using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

public partial class FileService
{
    /// <summary>Opens a file that was read from a record or one of its comments or sub-tables.</summary>
    /// <remarks><c>GET /sims/file.jsp</c></remarks>
    /// <exception cref="VendorProtocolException">Ragic sent a web page in the file's place.</exception>
    public virtual async Task<FileDownload> DownloadAsync(
        string sheet, RecordId recordId, TableFile file, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        string value = file.RawJson.Text() ?? throw new ArgumentException("Pass a file as it was read from its record.", nameof(file));
        ApiRequest request = new ApiRequest(DownloadOperation).AddQuery("a", Client.Settings.Account).AddQuery("f", value);
        request.AddSecret(value.Split('@')[0]);
        string extension = Path.GetExtension(value);
        if (await Downloads.TryOpenAsync(Pipeline, request, extension, options, cancellationToken).ConfigureAwait(false) is { } open)
        {
            return Named(open, file);
        }

        // An account can demand a sign-in for its files. A read of the record gives the cookies for that, which serve this call only.
        ApiRequest record = Client.Sheet(sheet).Request(RecordService.GetOperation, recordId);
        string cookies = await Pipeline.SendAsync(record, CookiesOf, options, cancellationToken).ConfigureAwait(false);
        request.SetHeader("Cookie", cookies.Length > 0 ? cookies : null).AddSecret(cookies);
        return Named(await Downloads.OpenAsync(Pipeline, request, extension, options, cancellationToken).ConfigureAwait(false), file);
    }

    private static FileDownload Named(FileDownload download, TableFile file) => new(download.Content)
    {
        FileName = download.FileName ?? file.FileName,
        ContentType = download.ContentType,
        Length = download.Length,
    };

    private static string CookiesOf(ApiReply reply) =>
        string.Join("; ", Cookie().Matches(reply.GetHeader("Set-Cookie") ?? "").Select(cookie => cookie.Groups[1].Value));

    // Several headers come joined by commas. Each starts with its name and value.
    [GeneratedRegex(@"(?:^|,\s*)([^=;,\s]+=[^;,\s]*)")]
    private static partial Regex Cookie();
}
