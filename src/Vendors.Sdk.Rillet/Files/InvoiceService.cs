using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

public partial class InvoiceService
{
    private static readonly Operation GetPdfOperation = new("Invoices.GetPdf", HttpMethod.Get, "/invoices/{id}", OperationEffect.Read);

    /// <summary>Streams an invoice as a PDF. Dispose the result.</summary>
    /// <remarks><c>GET /invoices/{id}</c></remarks>
    public virtual Task<FileDownload> GetPdfAsync(string id, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Pipeline.DownloadAsync(new ApiRequest(GetPdfOperation, id) { Accept = "application/pdf" }, options, cancellationToken);
}
