using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

public partial class ExportService
{
    /// <summary>Opens a record's print view, as a web page. Unlike the other exports, it cannot be told from a sign-in page.</summary>
    /// <remarks><c>GET /{account}/{tab}/{sheetIndex}/{recordId}.xhtml</c></remarks>
    public virtual Task<FileDownload> HtmlAsync(
        string sheet, RecordId recordId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Downloads.OpenAsync(Pipeline, Client.Sheet(sheet).Page(HtmlOperation, recordId), ".xhtml", options, cancellationToken);

    /// <summary>Opens a record as a PDF file.</summary>
    /// <remarks><c>GET /{account}/{tab}/{sheetIndex}/{recordId}.pdf</c></remarks>
    public virtual Task<FileDownload> PdfAsync(
        string sheet, RecordId recordId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Downloads.OpenAsync(Pipeline, Client.Sheet(sheet).Page(PdfOperation, recordId), ".pdf", options, cancellationToken);

    /// <summary>Opens a record as an Excel workbook.</summary>
    /// <remarks><c>GET /{account}/{tab}/{sheetIndex}/{recordId}.xlsx</c></remarks>
    public virtual Task<FileDownload> ExcelAsync(
        string sheet, RecordId recordId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Downloads.OpenAsync(Pipeline, Client.Sheet(sheet).Page(ExcelOperation, recordId), ".xlsx", options, cancellationToken);

    /// <summary>Opens a mail-merge template, filled from a record.</summary>
    /// <remarks><c>GET /{account}/{tab}/{sheetIndex}/{recordId}.custom</c></remarks>
    public virtual Task<FileDownload> MailMergeAsync(
        string sheet, RecordId recordId, long templateId, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request = Client.Sheet(sheet).Page(MailMergeOperation, recordId).AddQuery("cid", templateId);
        return Downloads.OpenAsync(Pipeline, request, "", options, cancellationToken);
    }

    /// <summary>Opens a print report, filled from a record.</summary>
    /// <remarks><c>GET /{account}/{tab}/{sheetIndex}/{recordId}.carbone</c></remarks>
    public virtual Task<FileDownload> PrintReportAsync(
        string sheet, RecordId recordId, long templateId, RagicPrintReportOptions? query = null, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        // The vendor's guides disagree on the name of the template's parameter.
        ApiRequest request = Client.Sheet(sheet).Page(PrintReportOperation, recordId)
            .AddQuery("fileFormat", query?.Format ?? "pdf")
            .AddQuery("ragicCustomPrintTemplateId", templateId)
            .AddQuery("customPrintTemplateId", templateId)
            .AddQuery("fileNameRefDomainId", query?.FileNameFieldId);
        return Downloads.OpenAsync(Pipeline, request, "", options, cancellationToken);
    }
}

/// <summary>The parameters of <c>Exports.PrintReport</c>.</summary>
public sealed record RagicPrintReportOptions
{
    /// <summary><c>pdf</c>, which is the default, <c>png</c> or <c>docx</c>.</summary>
    public string? Format { get; init; }

    /// <summary>The id of the field whose value names the file.</summary>
    public long? FileNameFieldId { get; init; }
}
