using System.Globalization;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>Applies a listing's query parameters. Each names a member, as in <c>status[]</c>, or a bound, as in <c>date.gte</c>.</summary>
internal static class ListFilter
{
    /// <summary>The rows that pass every filter in the request. A filter with several values passes a row that meets any of them.</summary>
    /// <param name="request">The request.</param>
    /// <param name="operation">The listing.</param>
    /// <param name="table">What is listed.</param>
    /// <param name="notFilters">The parameters that the caller deals with.</param>
    public static Func<JsonObject, bool> For(
        SandboxRequest request, ApiOperation operation, ResourceTable table, params string[] notFilters)
    {
        List<Func<JsonObject, bool>> tests = [];
        foreach ((string name, ApiParameter parameter) in operation.Query.Where(entry => !notFilters.Contains(entry.Key)))
        {
            if (parameter.Split(request.QueryValues[name]) is { Length: > 0 } values)
            {
                Func<JsonObject, string, bool> test = table.Filters.GetValueOrDefault(name) ?? ByName(name);
                tests.Add(item => values.Any(value => test(item, value)));
            }
        }

        return item => tests.Count == 0 || (table.Show(item) is var shown && tests.All(test => test(shown)));
    }

    public static Func<JsonObject, string, bool> Equal(string member) => (item, value) => item[member] switch
    {
        JsonArray list => list.Any(each => each?.ToString() == value),
        var single => single?.ToString() == value,
    };

    /// <summary>Compares a date or time. A record without one meets no bound.</summary>
    public static Func<JsonObject, string, bool> Bound(string member, Func<int, bool> accepts) =>
        (item, value) => item[member] is { } held && accepts(Time(held.ToString()).CompareTo(Time(value)));

    private static Func<JsonObject, string, bool> ByName(string name) => name.TrimEnd(']').Split('.', '[') switch
    {
        [var member, "gt"] => Bound(member, order => order > 0),
        [var member, "gte"] => Bound(member, order => order >= 0),
        [var member, "lt"] => Bound(member, order => order < 0),
        [var member, "lte"] => Bound(member, order => order <= 0),
        var parts => Equal(parts[0]),
    };

    private static DateTimeOffset Time(string text) =>
        DateTimeOffset.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);
}
