using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

public partial class InvoiceService
{
    private static readonly Operation DownloadPdfOperation = new(
        "Invoices.DownloadPdf", HttpMethod.Get, "/invoices/{id}", OperationEffect.Read);

    /// <summary>Streams an invoice as a PDF. Dispose the result.</summary>
    /// <remarks><c>GET /invoices/{id}</c></remarks>
    public virtual Task<FileDownload> DownloadPdfAsync(
        string id, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Pipeline.DownloadAsync(new ApiRequest(DownloadPdfOperation, id) { Accept = "application/pdf" }, options, cancellationToken);
}
