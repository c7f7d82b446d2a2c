using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>A client for one Ragic account. A sheet is named as <c>sales/1</c>, by its browser address, or by an alias.</summary>
public partial class RagicClient : VendorClient
{
    /// <summary>Creates a client.</summary>
    /// <param name="options">The settings, which are validated and copied.</param>
    /// <param name="httpClient">
    /// Your own client, which stays yours to dispose. It should not retry, follow redirects or keep cookies.
    /// </param>
    public RagicClient(RagicOptions options, HttpClient? httpClient = null)
        : base(Connect(ClientOptions.Freeze(options), httpClient))
    {
    }

    /// <summary>Creates a client for mocking.</summary>
    protected RagicClient()
    {
    }

    internal RagicOptions Settings => (RagicOptions)Pipeline.Options;

    internal TableCatalog Catalog =>
        Pipeline.GetShared(
            static (RagicOptions options) => new TableCatalog(options.MetadataLifetime, options.TimeProvider, options.Schema));

    internal RagicDriver Driver => field ??= new RagicDriver(this, Pipeline, Catalog);

    /// <summary>The account's sheets, in the model that all table vendors share.</summary>
    public virtual TableSet AsTables() => new(Driver);

    /// <inheritdoc/>
    public override Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Sheets.ListAsync(options, cancellationToken).AnyAsync(cancellationToken).AsTask();

    /// <summary>The sheet with this path, address or alias. It sends nothing.</summary>
    internal SheetAddress Sheet(string sheet)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(sheet);
        return SheetAddress.Parse(Settings.Schema?.Tables.GetValueOrDefault(sheet)?.Id ?? sheet, Settings)
            ?? throw new ArgumentException(
                "Name the sheet by its tab and number, such as sales/1, or by its browser address.", nameof(sheet));
    }

    private static VendorPipeline Connect(RagicOptions options, HttpClient? httpClient) =>
        new(new RagicProfile(options), options, httpClient);
}
