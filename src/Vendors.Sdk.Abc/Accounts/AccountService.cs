namespace Vendors.Sdk.Abc;

public partial class AccountService
{
    /// <summary>Starts a search. It is the source of the numbers that other calls take.</summary>
    public virtual AccountSearch Search() => new(this, [], null);

    /// <summary>Finds accounts.</summary>
    /// <remarks><c>POST /api/account/v1/search/accounts</c></remarks>
    /// <exception cref="ArgumentException">There are more than two filters, or one has several values.</exception>
    public virtual Paged<Account> SearchAsync(
        AccountSearchRequest request, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        SearchCoreAsync(BuilderInput.Given(request) with { Filters = SearchFilters.JoinTwo(request.Filters) }, options, cancellationToken);
}
