using System.Collections;
using System.Reflection;
using System.Text.Json;

namespace Vendors.Sdk.TestSupport;

/// <summary>Finds what a spec fails to declare: the members of a decoded body that landed in <c>AdditionalProperties</c>.</summary>
/// <remarks>It goes by names, so that test projects which do not reference Core can compile it.</remarks>
internal static class UnknownMembers
{
    /// <summary>Their paths at any depth, each once, such as <c>Lines[].Tax.rate_code</c>.</summary>
    public static IReadOnlyList<string> In(object value) => [.. Walk(value, "").Select(path => path.TrimStart('.')).Distinct()];

    private static IEnumerable<string> Walk(object value, string path) => value switch
    {
        null or string => [],
        IDictionary map => map.Values.Cast<object>().SelectMany(item => Walk(item, path + "[]")),
        IEnumerable items => items.Cast<object>().SelectMany(item => Walk(item, path + "[]")),
        _ when value.GetType().GetProperty("AdditionalProperties") is not null =>
            value.GetType().GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                .Where(property => property.CanWrite && property.GetIndexParameters().Length == 0)
                .SelectMany(property => property.Name == "AdditionalProperties"
                    ? ((IReadOnlyDictionary<string, JsonElement>)property.GetValue(value)).Keys.Select(key => $"{path}.{key}")
                    : Walk(property.GetValue(value), $"{path}.{property.Name}")),
        _ => [],
    };
}
