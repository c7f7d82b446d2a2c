using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

/// <summary>ABC Supply's partner API, for one application or one of its customers.</summary>
public partial class AbcClient : VendorClient
{
    /// <summary>Creates a client.</summary>
    /// <param name="options">The settings, which are validated and copied.</param>
    /// <param name="httpClient">Your own client, which stays yours to dispose.</param>
    public AbcClient(AbcOptions options, HttpClient? httpClient = null)
        : base(AbcProfile.CreatePipeline(ClientOptions.Freeze(options), httpClient))
    {
    }

    /// <summary>Creates a client for mocking, which can send nothing.</summary>
    protected AbcClient()
    {
    }

    /// <summary>Signs a customer in and out, and gives the current token.</summary>
    public virtual OAuthSession OAuth => ((AbcProfile)Pipeline.Profile).OAuth.Session;

    /// <inheritdoc/>
    public override Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        PassIfForbiddenAsync(Branches.ListAsync(new() { State = "IL" }, options, cancellationToken).AnyAsync(cancellationToken).AsTask());
}
