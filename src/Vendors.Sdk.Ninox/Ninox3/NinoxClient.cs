using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>The API of Ninox 3, in the public cloud, a private cloud or on your own server.</summary>
public partial class NinoxClient : VendorClient
{
    /// <summary>Creates a client.</summary>
    /// <param name="options">The settings, which are validated and copied.</param>
    /// <param name="httpClient">Your own client, which stays yours to dispose.</param>
    public NinoxClient(NinoxOptions options, HttpClient? httpClient = null)
        : base(CreatePipeline(ClientOptions.Freeze(options), httpClient))
    {
    }

    /// <summary>Creates a client for mocking, which can send nothing.</summary>
    protected NinoxClient()
    {
    }

    internal TableCatalog Catalog =>
        Pipeline.GetShared(
            static (NinoxOptions options) => new TableCatalog(options.MetadataLifetime, options.TimeProvider, options.Schema));

    /// <summary>The tables of a database, to query, write and run scripts on. Nothing is sent yet.</summary>
    /// <param name="teamId">The id after <c>teams/</c> in the database's address.</param>
    /// <param name="databaseId">The id after <c>database/</c> in it.</param>
    public virtual NinoxDatabase Database(string teamId, string databaseId)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(teamId);
        ArgumentException.ThrowIfNullOrWhiteSpace(databaseId);
        return new NinoxDatabase(new NinoxDriver(this, teamId, databaseId));
    }

    /// <inheritdoc/>
    public override Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        PassIfForbiddenAsync(Teams.ListAsync(options: options, cancellationToken: cancellationToken).AnyAsync(cancellationToken).AsTask());

    private static VendorPipeline CreatePipeline(NinoxOptions options, HttpClient? httpClient) =>
        new(new NinoxProfile(options), options, httpClient);
}
