using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>Streams a file to the address that Brex presigned for it, with no credential.</summary>
internal static class PresignedUpload
{
    // Brex says 50 MB without saying which; this is within both.
    private const long MaxBytes = 50_000_000;
    private const int MaxAddresses = 3;

    private static readonly Operation Put = new("Uploads.Put", HttpMethod.Put, "{presigned}", OperationEffect.RepeatableWrite);

    /// <summary>Measures the file, so that one that is too large is refused before anything is asked of Brex.</summary>
    public static ValueTask<UploadSource> OpenAsync(FileUpload file, CancellationToken cancellationToken) =>
        UploadSource.OpenAsync(file, MaxBytes, cancellationToken);

    /// <summary>Asks for an address and uploads to it, asking again if it has expired. Returns the id that goes with the upload.</summary>
    public static async Task<string> RunAsync(
        VendorPipeline pipeline,
        RequestBody body,
        Func<RequestOptions?, Task<UploadTarget>> presign,
        RequestOptions? options,
        CancellationToken cancellationToken)
    {
        VendorPipeline storage = pipeline.With(new StorageProfile(pipeline.Profile.BaseAddress, "Upload the file again."));
        for (int asked = 1; ; asked++)
        {
            UploadTarget target = await presign(options).ConfigureAwait(false);
            ApiRequest request = StorageProfile.RequestFor(Put, target.Uri);
            request.Body = body;
            try
            {
                await storage.SendAsync(request, StorageProfile.OptionsFrom(options), cancellationToken).ConfigureAwait(false);
                return target.Id;
            }
            catch (StorageProfile.ExpiredAddressException) when (asked < MaxAddresses)
            {
                // Under the caller's key, Brex could answer with the expired address again.
                options = BuilderOptions.WithoutKey(options);
            }
        }
    }
}
