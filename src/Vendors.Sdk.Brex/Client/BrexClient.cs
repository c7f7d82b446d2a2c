using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>All ten Brex APIs, for one account.</summary>
public partial class BrexClient : VendorClient
{
    /// <summary>Creates a client.</summary>
    /// <param name="options">The settings, which are validated and copied.</param>
    /// <param name="httpClient">Your own client, which stays yours to dispose. It carries uploads too, so give it no credential.</param>
    public BrexClient(BrexOptions options, HttpClient? httpClient = null)
        : base(BrexProfile.CreatePipeline(ClientOptions.Freeze(options), httpClient))
    {
    }

    /// <summary>Creates a client for mocking, which can send nothing.</summary>
    protected BrexClient()
    {
    }

    /// <summary>Signs a partner's customer in and out.</summary>
    /// <exception cref="InvalidOperationException">The credential is a user token.</exception>
    public virtual OAuthSession OAuth => ((BrexProfile)Pipeline.Profile).OAuth?.Session
        ?? throw new InvalidOperationException(
            "This client has a user token. OAuth takes an AuthorizationCode or ClientCredentials credential.");

    /// <inheritdoc/>
    public override Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        PassIfForbiddenAsync(Users.GetCurrentAsync(options: options, cancellationToken: cancellationToken));
}
