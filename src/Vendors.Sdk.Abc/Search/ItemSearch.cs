namespace Vendors.Sdk.Abc;

/// <summary>An immutable item search. ABC takes two filters at most; a third is an <see cref="ArgumentException"/>.</summary>
public sealed class ItemSearch
{
    private readonly State _state;

    internal ItemSearch(ItemService service) => _state = new State(service, new() { Filters = [] });

    private ItemSearch(State state) => _state = state;

    /// <summary>Only items whose description holds this text, as one phrase.</summary>
    public ItemSearch DescriptionContains(string phrase) => Where("itemDescription", SearchCondition.Contains, phrase);

    /// <summary>Only items whose number holds this text.</summary>
    public ItemSearch NumberContains(string text) => Where("itemNumber", SearchCondition.Contains, text);

    /// <summary>Only the item of this number.</summary>
    public ItemSearch Numbered(string itemNumber) => Where("itemNumber", SearchCondition.EqualTo, itemNumber);

    /// <summary>Only items that this branch sells.</summary>
    public ItemSearch AtBranch(string branchNumber) => Where("branchNumber", SearchCondition.EqualTo, branchNumber);

    /// <summary>Only items of this family.</summary>
    public ItemSearch InFamily(string familyId) => Where("productFamilyId", SearchCondition.EqualTo, familyId);

    /// <summary>Adds a filter by ABC's own key.</summary>
    public ItemSearch Where(string key, SearchCondition condition, string value) => new(_state with
    {
        Request =
            _state.Request with { Filters = SearchFilters.JoinTwo([.. _state.Request.Filters, SearchFilters.Make(key, condition, value)]) },
    });

    /// <summary>Adds the branches that sell each item, which slows the search.</summary>
    public ItemSearch WithBranches() => new(_state with { Request = _state.Request with { Embed = [ItemEmbed.Branches] } });

    /// <summary>Adds the other items of each family, which slows the search.</summary>
    public ItemSearch WithFamilyItems() => new(_state with { Request = _state.Request with { FamilyItems = true } });

    /// <summary>Sets the timeout or headers of each request.</summary>
    public ItemSearch WithOptions(RequestOptions options) => new(_state with { Options = BuilderInput.Given(options) });

    /// <summary>Lists the matches.</summary>
    public Paged<Item> StreamAsync(CancellationToken cancellationToken = default) =>
        _state.Service.SearchAsync(_state.Request, _state.Options, cancellationToken);

    private sealed record State(ItemService Service, ItemSearchRequest Request, RequestOptions? Options = null);
}
