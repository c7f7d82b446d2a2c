namespace Vendors.Sdk.Abc;

/// <summary>An immutable account search. ABC takes two filters at most; a third is an <see cref="ArgumentException"/>.</summary>
public sealed class AccountSearch
{
    internal const string TypeKey = "accountType";

    private readonly AccountService _service;
    private readonly SearchFilter[] _filters;
    private readonly RequestOptions? _options;

    internal AccountSearch(AccountService service, SearchFilter[] filters, RequestOptions? options) =>
        (_service, _filters, _options) = (service, filters, options);

    /// <summary>Only Sold-Tos, Bill-Tos or Ship-Tos. Without this, the whole result comes as one page.</summary>
    public AccountSearch OfType(AccountType type) => Where(TypeKey, SearchCondition.EqualTo, type.Value);

    /// <summary>Only accounts that this branch serves.</summary>
    public AccountSearch AtBranch(string branchNumber) => Where("branches.number", SearchCondition.EqualTo, branchNumber);

    /// <summary>Only accounts of exactly this name.</summary>
    public AccountSearch Named(string name) => Where("name", SearchCondition.EqualTo, name);

    /// <summary>Only accounts whose name holds this text.</summary>
    public AccountSearch NameContains(string text) => Where("name", SearchCondition.Contains, text);

    /// <summary>Only accounts in this state, given as two letters.</summary>
    public AccountSearch InState(string state) => Where("address.state", SearchCondition.EqualTo, state);

    /// <summary>Only accounts of one storefront. The default leaves out ABC's sister companies.</summary>
    public AccountSearch InStorefront(string storefront = "abc") => Where("storefront", SearchCondition.EqualTo, storefront);

    /// <summary>Adds a filter by ABC's own key.</summary>
    public AccountSearch Where(string key, SearchCondition condition, string value) =>
        new(_service, SearchFilters.JoinTwo([.. _filters, SearchFilters.Make(key, condition, value)]), _options);

    /// <summary>Sets the timeout or headers of each request.</summary>
    public AccountSearch WithOptions(RequestOptions options) => new(_service, _filters, BuilderInput.Given(options));

    /// <summary>Lists the matches. Hide those that are <see cref="Account.IsRetired"/>.</summary>
    public Paged<Account> StreamAsync(CancellationToken cancellationToken = default) =>
        _service.SearchAsync(new() { Filters = _filters }, _options, cancellationToken);
}
