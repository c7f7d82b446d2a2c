using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Abc;

/// <summary>An immutable search for items and the branches that sell them.</summary>
public sealed class AvailabilitySearch
{
    private readonly AvailabilityService _service;
    private readonly SearchFilter[] _filters;
    private readonly RequestOptions? _options;

    internal AvailabilitySearch(AvailabilityService service, SearchFilter[] filters, RequestOptions? options) =>
        (_service, _filters, _options) = (service, filters, options);

    /// <summary>Only these items.</summary>
    public AvailabilitySearch ForItems(params IEnumerable<string> itemNumbers) => Where("itemNumber", SearchCondition.In, itemNumbers);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public AvailabilitySearch ForItems(params string[] itemNumbers) => ForItems(itemNumbers.AsEnumerable());

    /// <summary>Only items whose number holds this text.</summary>
    public AvailabilitySearch NumberContains(string text) => Where("itemNumber", SearchCondition.Contains, text);

    /// <summary>Only these branches.</summary>
    public AvailabilitySearch AtBranches(params IEnumerable<string> branchNumbers) =>
        Where("branchNumber", SearchCondition.In, branchNumbers);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public AvailabilitySearch AtBranches(params string[] branchNumbers) => AtBranches(branchNumbers.AsEnumerable());

    /// <summary>Adds a filter by ABC's own key. Only <see cref="SearchCondition.In"/> takes several values.</summary>
    public AvailabilitySearch Where(string key, SearchCondition condition, params IEnumerable<string> values) =>
        new(_service, SearchFilters.Join([.. _filters, SearchFilters.Make(key, condition, values)]), _options);

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public AvailabilitySearch Where(string key, SearchCondition condition, params string[] values) =>
        Where(key, condition, values.AsEnumerable());

    /// <summary>Sets the timeout or headers of each request.</summary>
    public AvailabilitySearch WithOptions(RequestOptions options) => new(_service, _filters, BuilderInput.Given(options));

    /// <summary>Lists the matches.</summary>
    public Paged<ItemAvailability> StreamAsync(CancellationToken cancellationToken = default) =>
        _service.SearchAsync(new() { Filters = _filters }, _options, cancellationToken);
}
