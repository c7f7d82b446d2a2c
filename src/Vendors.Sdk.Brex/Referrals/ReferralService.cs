using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

public partial class ReferralService
{
    internal VendorPipeline FlowPipeline => Pipeline;

    /// <summary>Starts a flow that creates a referral and can then wait for the signup and send documents.</summary>
    public virtual ReferralFlow Refer(ReferralCreateRequest request) =>
        new(this, request ?? throw new ArgumentNullException(nameof(request)), null);

    /// <summary>Starts a flow for a referral that exists, as after a restart or on a webhook.</summary>
    public virtual ReferralFlow Follow(string referralId) => new(this, null, BuilderInput.Text(referralId));

    /// <summary>Uploads a document for a referral, and returns the document's id.</summary>
    /// <exception cref="ArgumentException">The file is over 50 MB.</exception>
    public virtual async Task<string> UploadDocumentAsync(
        string referralId,
        ReferralDocumentType type,
        FileUpload file,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(CreateDocumentUrlOperation);
        using UploadSource source = await PresignedUpload.OpenAsync(file, cancellationToken).ConfigureAwait(false);
        return await UploadDocumentAsync(referralId, type, source, options, cancellationToken).ConfigureAwait(false);
    }

    internal Task<string> UploadDocumentAsync(
        string referralId, ReferralDocumentType type, UploadSource source, RequestOptions? options, CancellationToken cancellationToken)
    {
        return PresignedUpload.RunAsync(Pipeline, source.AsBytes("application/octet-stream"), PresignAsync, options, cancellationToken);

        async Task<UploadTarget> PresignAsync(RequestOptions? settings)
        {
            try
            {
                return await CreateDocumentUrlAsync(referralId, new() { Type = type }, settings, cancellationToken).ConfigureAwait(false);
            }
            catch (OutcomeUnknownException)
            {
                // It declares no idempotency key, but Brex keeps one document for a referral and type, so asking again adds nothing.
                return await CreateDocumentUrlAsync(referralId, new() { Type = type }, settings, cancellationToken).ConfigureAwait(false);
            }
        }
    }
}
