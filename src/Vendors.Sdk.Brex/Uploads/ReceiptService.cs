using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

public partial class ReceiptService
{
    private static readonly Operation Download = new("Receipts.Download", HttpMethod.Get, "{presigned}", OperationEffect.Read);

    /// <summary>Attaches a receipt to a card expense, and returns Brex's id for the upload.</summary>
    /// <exception cref="ArgumentException">The file is over 50 MB, or its name has no extension.</exception>
    public virtual Task<string> UploadAsync(
        string expenseId, FileUpload file, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        SendAsync(
            file, (request, settings) => CreateUploadUrlAsync(expenseId, request, settings, cancellationToken), options, cancellationToken);

    /// <summary>
    /// Uploads a receipt for Brex to match to an expense, and returns its id for the upload. Brex reports the match later, by email.
    /// </summary>
    /// <exception cref="ArgumentException">The file is over 50 MB, or its name has no extension.</exception>
    public virtual Task<string> MatchAsync(
        FileUpload file, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        SendAsync(file, (request, settings) => CreateMatchUrlAsync(request, settings, cancellationToken), options, cancellationToken);

    /// <summary>Streams a receipt's file from its link, which lasts 15 minutes and is sent no credential. Dispose the result.</summary>
    /// <param name="receipt">A receipt of an expense that was read with <see cref="ExpenseExpansion.ReceiptDownloadUris"/>.</param>
    /// <param name="index">Which of its <see cref="Receipt.DownloadUris"/>. It may be left out where there is only one.</param>
    /// <param name="options">Settings for this call.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public virtual Task<FileDownload> DownloadAsync(
        Receipt receipt, int? index = null, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(receipt);
        IReadOnlyList<string> links = receipt.DownloadUris ?? [];
        if (links.Count == 0)
        {
            throw new ArgumentException("The receipt has no link. Read its expense with ReceiptDownloadUris expanded.", nameof(receipt));
        }

        if (index is null ? links.Count > 1 : index < 0 || index >= links.Count)
        {
            throw new ArgumentException($"The receipt has {links.Count} files. Say which, from 0.", nameof(index));
        }

        var storage = new StorageProfile(Pipeline.Profile.BaseAddress, "A link lasts 15 minutes. Read the expense again for a new one.");
        ApiRequest request = StorageProfile.RequestFor(Download, links[index ?? 0]);
        return Pipeline.With(storage).DownloadAsync(request, StorageProfile.OptionsFrom(options), cancellationToken);
    }

    private async Task<string> SendAsync(
        FileUpload file,
        Func<ReceiptUrlRequest, RequestOptions?, Task<UploadTarget>> presign,
        RequestOptions? options,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(file);
        if (!Path.HasExtension(file.FileName))
        {
            throw new ArgumentException("Brex tells a receipt's format by its name, which needs an extension such as .pdf.", nameof(file));
        }

        Pipeline.EnsureAllowed(CreateUploadUrlOperation);
        using UploadSource source = await PresignedUpload.OpenAsync(file, cancellationToken).ConfigureAwait(false);
        var request = new ReceiptUrlRequest { ReceiptName = file.FileName };
        return await PresignedUpload.RunAsync(
            Pipeline, source.AsBytes(), settings => presign(request, settings), options, cancellationToken)
            .ConfigureAwait(false);
    }
}
