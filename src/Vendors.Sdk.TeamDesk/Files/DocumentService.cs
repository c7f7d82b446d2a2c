using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

public partial class DocumentService
{
    /// <summary>Fills a document template with up to 500 records, in the order given, and streams the DOCX or PDF.</summary>
    /// <param name="table">The table.</param>
    /// <param name="document">The document's name or alias in TeamDesk.</param>
    /// <param name="rowIds">The records' row ids. Keys will not do.</param>
    /// <param name="options">Settings for this call.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <remarks><c>GET {table}/{document}/document</c></remarks>
    public virtual async Task<FileDownload> RenderAsync(
        string table, string document, IEnumerable<long> rowIds,
        RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(document);
        ArgumentNullException.ThrowIfNull(rowIds);
        long[] ids = [.. rowIds.Select(Urls.CheckRowId)];
        if (ids.Length is 0 or > Urls.MaxRows)
        {
            throw new ArgumentException($"A document takes 1 to {Urls.MaxRows} records, not {ids.Length}.", nameof(rowIds));
        }

        ApiRequest request = await Client.Target(table, options)
            .RequestAsync(RenderOperation, [document], cancellationToken).ConfigureAwait(false);
        request.Accept = "*/*";
        return await Pipeline.DownloadAsync(
            ids.Aggregate(request, (built, id) => built.AddQuery("id", id)), options, cancellationToken).ConfigureAwait(false);
    }
}
