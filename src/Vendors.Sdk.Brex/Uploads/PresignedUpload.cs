using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>Streams a file to the address that Brex presigned for it, with no credential.</summary>
internal static partial class PresignedUpload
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
        VendorPipeline storage = pipeline.With(new StorageProfile(pipeline.Profile.BaseAddress));
        for (int asked = 1; ; asked++)
        {
            UploadTarget target = await presign(options).ConfigureAwait(false);
            ApiRequest request = RequestFor(target);
            request.Body = body;
            try
            {
                await storage.SendAsync(request, new RequestOptions { Timeout = options?.Timeout }, cancellationToken).ConfigureAwait(false);
                return target.Id;
            }
            catch (ExpiredAddressException) when (asked < MaxAddresses)
            {
                // Under the caller's key, Brex could answer with the expired address again.
                options = BuilderOptions.WithoutKey(options);
            }
        }
    }

    private static ApiRequest RequestFor(UploadTarget target)
    {
        // The signature covers the path and query as written, so Uri must not tidy them.
        var verbatim = new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true };
        bool usable = !target.Uri.AsSpan().ContainsAnyExceptInRange('!', '~') && Uri.TryCreate(target.Uri, verbatim, out Uri? url)
            && (url.Scheme == Uri.UriSchemeHttps || (url.Scheme == Uri.UriSchemeHttp && url.IsLoopback));
        return usable
            ? ApiRequest.ForUrl(Put, new Uri(target.Uri, verbatim))
            : throw new VendorProtocolException("Brex gave an upload address that is not a valid https URL. The file was not sent.")
            {
                Vendor = BrexProfile.Name,
                Operation = Put.Name,
            };
    }

    [GeneratedRegex("<(Code|Message)>([^<]*)</")]
    private static partial Regex ErrorPart();

    private sealed class ExpiredAddressException(string message) : VendorAuthorizationException(message);

    private sealed class StorageProfile(Uri unused) : VendorProfile(BrexProfile.Name, unused)
    {
        public override string RequestIdHeader => "x-amz-request-id";

        public override string Accept => "*/*";

        public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken) => default;

        public override ErrorReport? ReadError(ApiReply reply)
        {
            if (reply.IsSuccess)
            {
                return null;
            }

            MatchCollection parts = ErrorPart().Matches(reply.ReadText());
            string? Part(string name) => parts.FirstOrDefault(part => part.Groups[1].Value == name)?.Groups[2].Value;
            bool expired = $"{Part("Code")} {Part("Message")}".Contains("expired", StringComparison.OrdinalIgnoreCase);
            return ErrorReport.ForStatus(reply.StatusCode) with
            {
                Code = Part("Code"),
                Reason = Part("Message"),
                Advice = "This answer is from Brex's file storage. Upload the file again.",
                TryAgain = Part("Code") == "RequestTimeout",
                CreateException = expired ? message => new ExpiredAddressException(message) : null,
            };
        }
    }
}
