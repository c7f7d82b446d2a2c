namespace Vendors.Sdk.Abc;

public partial class AvailabilityService
{
    /// <summary>Starts a search.</summary>
    public virtual AvailabilitySearch Search() => new(this, [], null);

    /// <summary>
    /// Finds items with the branches that sell them. The shape of the rows is unconfirmed: see their additional properties.
    /// </summary>
    /// <remarks><c>POST /api/product/v1/search/availability/items</c></remarks>
    public virtual Paged<ItemAvailability> SearchAsync(
        AvailabilitySearchRequest request, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        SearchCoreAsync(BuilderInput.Given(request) with { Filters = SearchFilters.Join(request.Filters) }, options, cancellationToken);
}
