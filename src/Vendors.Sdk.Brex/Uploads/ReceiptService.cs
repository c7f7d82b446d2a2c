using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

public partial class ReceiptService
{
    /// <summary>Attaches a receipt to a card expense, and returns Brex's id for the upload.</summary>
    /// <exception cref="ArgumentException">The file is over 50 MB, or its name has no extension.</exception>
    public virtual Task<string> UploadAsync(
        string expenseId, FileUpload file, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        SendAsync(file, (request, settings) => CreateUploadUrlAsync(expenseId, request, settings, cancellationToken), options, cancellationToken);

    /// <summary>Uploads a receipt for Brex to match to an expense, and returns its id for the upload. Brex reports the match later, by email.</summary>
    /// <exception cref="ArgumentException">The file is over 50 MB, or its name has no extension.</exception>
    public virtual Task<string> MatchAsync(FileUpload file, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        SendAsync(file, (request, settings) => CreateMatchUrlAsync(request, settings, cancellationToken), options, cancellationToken);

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
        return await PresignedUpload.RunAsync(Pipeline, source.AsBytes(), settings => presign(request, settings), options, cancellationToken)
            .ConfigureAwait(false);
    }
}
