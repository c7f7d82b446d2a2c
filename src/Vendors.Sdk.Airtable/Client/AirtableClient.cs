using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

/// <summary>Airtable's Web API, for every base that one token may open.</summary>
public partial class AirtableClient : VendorClient
{
    /// <summary>Creates a client.</summary>
    /// <param name="options">The settings, which are validated and copied.</param>
    /// <param name="httpClient">Your own client, which stays yours to dispose. It fetches files too, so give it no credential.</param>
    public AirtableClient(AirtableOptions options, HttpClient? httpClient = null)
        : base(AirtableProfile.CreatePipeline(ClientOptions.Freeze(options), httpClient))
    {
    }

    /// <summary>Creates a client for mocking, which can send nothing.</summary>
    protected AirtableClient()
    {
    }

    /// <summary>Signs an integration's user in.</summary>
    /// <exception cref="InvalidOperationException">The credential is a personal token.</exception>
    public virtual OAuthSession OAuth => ((AirtableProfile)Pipeline.Profile).OAuth?.Session
        ?? throw new InvalidOperationException("This client has a personal token. OAuth takes an AuthorizationCode credential.");

    internal TableCatalog Catalog =>
        Pipeline.GetShared(
            static (AirtableOptions options) => new TableCatalog(options.MetadataLifetime, options.TimeProvider, options.Schema));

    /// <summary>The tables of a base, to query and write. Nothing is sent yet.</summary>
    /// <param name="baseId">The id that starts with <c>app</c> in the base's address.</param>
    public virtual AirtableBase Base(string baseId)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(baseId);
        return new AirtableBase(this, baseId, display: null);
    }

    /// <inheritdoc/>
    public override Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Users.GetCurrentAsync(options: options, cancellationToken: cancellationToken);

    /// <summary>Forgets the tables' descriptions once a change to them has ended. One that failed may have been applied too.</summary>
    internal async Task<T> AfterSchemaChangeAsync<T>(Task<T> change)
    {
        try
        {
            return await change.ConfigureAwait(false);
        }
        finally
        {
            Catalog.Clear();
        }
    }
}
