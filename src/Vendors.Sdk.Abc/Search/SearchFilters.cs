namespace Vendors.Sdk.Abc;

/// <summary>Holds filters to ABC's limits, and joins them as it expects.</summary>
internal static class SearchFilters
{
    private const int MaxFilters = 2;

    public static SearchFilter Make(string key, SearchCondition condition, params IEnumerable<string> values) =>
        new() { Key = key, Condition = condition, Values = [.. BuilderInput.Given(values)] };

    /// <summary>For account and item searches, which take two filters of one value each.</summary>
    public static SearchFilter[] JoinTwo(IReadOnlyList<SearchFilter> filters)
    {
        SearchFilter[] joined = Join(filters);
        if (joined.Length > MaxFilters)
        {
            string keys = string.Join(", ", joined.Select(filter => filter.Key));
            throw new ArgumentException(
                $"ABC takes at most {MaxFilters} filters in this search, but it has {joined.Length} ({keys}). Test the rest on the results.",
                nameof(filters));
        }

        return joined.FirstOrDefault(filter => filter.Values.Count > 1) is { } wide
            ? throw new ArgumentException($"ABC takes one value for {wide.Key} in this search. Run one search for each.", nameof(filters))
            : joined;
    }

    public static SearchFilter[] Join(IReadOnlyList<SearchFilter> filters)
    {
        foreach (SearchFilter filter in BuilderInput.Given(filters))
        {
            if (string.IsNullOrWhiteSpace(filter?.Key) || filter.Values is not { Count: > 0 }
                || filter.Values.Any(string.IsNullOrWhiteSpace))
            {
                throw RefusedInput.Create(
                    $"The filter on '{filter?.Key}' needs a key and a value, and neither may be blank.", nameof(filters));
            }

            if (filter.Values.Count > 1 && filter.Condition != SearchCondition.In)
            {
                throw new ArgumentException($"The condition '{filter.Condition}' takes one value for {filter.Key}.", nameof(filters));
            }
        }

        return [.. filters.Select((filter, index) => filter with { JoinCondition = index < filters.Count - 1 ? "and" : null })];
    }
}
