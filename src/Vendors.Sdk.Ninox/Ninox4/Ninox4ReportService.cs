using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

public partial class Ninox4ReportService
{
    private static readonly Operation DownloadOperation = new("Reports.Download", HttpMethod.Get, "{link}", OperationEffect.Read);

    /// <summary>Opens the PDF that <see cref="PrintAsync"/> made. The key is not sent, and the link stays out of logs.</summary>
    /// <param name="report">The printed report.</param>
    /// <param name="options">Settings for this call.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public virtual async Task<FileDownload> DownloadAsync(
        Ninox4PrintedReport report, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(report);
        if (!Uri.TryCreate(report.Url, UriKind.Absolute, out Uri? link))
        {
            throw new ArgumentException("The report has no link.", nameof(report));
        }

        ApiRequest request = ApiRequest.ForUrl(DownloadOperation, link);
        request.Accept = "*/*";
        return await Pipeline.DownloadAsync(request, options, cancellationToken).ConfigureAwait(false);
    }
}
