using System.Diagnostics.CodeAnalysis;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>The API of Ninox 4, for one workspace.</summary>
public partial class Ninox4Client : VendorClient
{
    /// <summary>Creates a client.</summary>
    /// <param name="options">The settings, which are validated and copied.</param>
    /// <param name="httpClient">Your own client, which stays yours to dispose. It fetches printed reports too, so give it no key.</param>
    public Ninox4Client(Ninox4Options options, HttpClient? httpClient = null)
        : base(CreatePipeline(ClientOptions.Freeze(options), httpClient))
    {
    }

    /// <summary>Creates a client for mocking, which can send nothing.</summary>
    protected Ninox4Client()
    {
    }

    internal string WorkspaceId => ((Ninox4Options)Pipeline.Options).WorkspaceId!;

    internal TableCatalog Catalog =>
        Pipeline.GetShared(
            static (Ninox4Options options) => new TableCatalog(options.MetadataLifetime, options.TimeProvider, options.Schema));

    /// <summary>The tables of a module, to query, write and run scripts on. Nothing is sent yet.</summary>
    /// <param name="name">The module's name, not its label.</param>
    [SuppressMessage("Naming", "CA1716", Justification = "It is Ninox's own word, and Visual Basic can escape it.")]
    public virtual Ninox4Module Module(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new Ninox4Module(new Ninox4Driver(this, name));
    }

    /// <inheritdoc/>
    public override Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        PassIfForbiddenAsync(
            Modules.ListAsync(options: options, cancellationToken: cancellationToken).AnyAsync(cancellationToken).AsTask());

    private static VendorPipeline CreatePipeline(Ninox4Options options, HttpClient? httpClient) =>
        new(new Ninox4Profile(options), options, httpClient);
}
