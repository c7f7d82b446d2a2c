using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ragic;

/// <summary>Opens downloads, which Ragic refuses under HTTP 200 with a web page or an error object.</summary>
internal static class Downloads
{
    /// <summary>The file; null if the reply is a web page or JSON though a file with this extension is neither.</summary>
    public static async Task<FileDownload?> TryOpenAsync(
        VendorPipeline pipeline, ApiRequest request, string extension, RequestOptions? options, CancellationToken cancellationToken)
    {
        request.Accept = "*/*";
        FileDownload download = await pipeline.DownloadAsync(request, options, cancellationToken).ConfigureAwait(false);
        bool isImpostor = download.ContentType?.ToUpperInvariant() switch
        {
            "TEXT/HTML" or "APPLICATION/XHTML+XML" => extension.ToUpperInvariant() is not (".HTML" or ".HTM" or ".XHTML"),
            "APPLICATION/JSON" => !extension.EndsWith("json", StringComparison.OrdinalIgnoreCase),
            _ => false,
        };
        if (!isImpostor)
        {
            return download;
        }

        await download.DisposeAsync().ConfigureAwait(false);
        return null;
    }

    // A refusal is asked for again as a whole reply, so that Ragic's own error is read and thrown like any other.
    public static async Task<FileDownload> OpenAsync(
        VendorPipeline pipeline, ApiRequest request, string extension, RequestOptions? options, CancellationToken cancellationToken) =>
        await TryOpenAsync(pipeline, request, extension, options, cancellationToken).ConfigureAwait(false)
        ?? await pipeline.SendAsync(request, Refuse, options, cancellationToken).ConfigureAwait(false);

    private static FileDownload Refuse(ApiReply reply) => throw new VendorProtocolException(
        $"Ragic answered {reply.Request.Operation.Name} with a page in the file's place. "
        + "Check the API key, the server, and that the file exists.");
}
