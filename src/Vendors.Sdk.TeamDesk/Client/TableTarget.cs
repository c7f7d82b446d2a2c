using System.Collections.Immutable;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>A table, with what every request to it carries.</summary>
internal sealed record TableTarget(Catalog Catalog, TableName Table)
{
    public RequestOptions? Options { get; init; }

    public VendorPipeline Pipeline => Catalog.Pipeline;

    private ImmutableSortedDictionary<string, string> Variables { get; init; } =
        ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);

    public TableTarget WithVariable(string name, string value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(value);
        return this with { Variables = Variables.SetItem($"var[{Urls.CheckColumnName(name)}]", Urls.CheckText(value)) };
    }

    /// <summary>A request to the table, and to the view, column or document after it in the path.</summary>
    public async ValueTask<ApiRequest> RequestAsync(Operation operation, string[] names, CancellationToken cancellationToken)
    {
        string table = await Catalog.PathNameAsync(Table, Options, cancellationToken).ConfigureAwait(false);
        ApiRequest request = Catalog.Request(operation, [table, .. names]);
        foreach ((string name, string value) in Variables)
        {
            request.AddQuery(name, value);
        }

        return request;
    }

    public ValueTask<TableInfo> DescribeAsync(IEnumerable<TeamDeskColumnRef> named, CancellationToken cancellationToken) =>
        Catalog.DescribeAsync(Table, named, Options, cancellationToken);
}
