using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>Rillet's accounting API, for one organization.</summary>
public partial class RilletClient : VendorClient
{
    /// <summary>Creates a client.</summary>
    /// <param name="options">The settings, which are validated and copied.</param>
    /// <param name="httpClient">Your own client, which stays yours to dispose. It fetches documents too, so give it no credential.</param>
    public RilletClient(RilletOptions options, HttpClient? httpClient = null)
        : base(RilletProfile.CreatePipeline(ClientOptions.Freeze(options), httpClient))
    {
    }

    /// <summary>Creates a client for mocking, which can send nothing.</summary>
    protected RilletClient()
    {
    }

    /// <summary>Signs a user in and out.</summary>
    /// <exception cref="InvalidOperationException">The credential is an API key.</exception>
    public virtual OAuthSession OAuth => ((RilletProfile)Pipeline.Profile).OAuth?.Session
        ?? throw new InvalidOperationException("This client has an API key. OAuth takes an AuthorizationCode credential.");

    /// <summary>Streams an attached file from its temporary link, which is sent no credential. Dispose the result.</summary>
    public virtual Task<FileDownload> DownloadDocumentAsync(
        Document document, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Pipeline.DownloadAsync(Attachments.RequestFor(document), options, cancellationToken);

    /// <inheritdoc/>
    public override Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        PassIfForbiddenAsync(Organization.GetAsync(options: options, cancellationToken: cancellationToken));
}
