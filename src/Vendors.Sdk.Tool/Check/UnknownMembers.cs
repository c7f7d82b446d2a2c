using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;

namespace Vendors.Sdk.Tool;

/// <summary>Finds the members of a reply that its model lacks.</summary>
internal static class UnknownMembers
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Properties = new();

    /// <summary>
    /// Each with its path, such as <c>lines[].rate_code</c>. A path holds no index or key, since those are the user's data.
    /// </summary>
    public static IEnumerable<(string Path, JsonElement Value)> In(object? value, string path = "") => value switch
    {
        VendorModel model => model.AdditionalProperties.Select(member => (Join(path, member.Key), member.Value))
            .Concat(DeclaredBy(model.GetType()).SelectMany(property => In(property.GetValue(model), Join(path, NameOf(property))))),
        IDictionary map => In(map.Values, path),
        IEnumerable items and not string => items.Cast<object>().SelectMany(item => In(item, path.Length == 0 ? "" : $"{path}[]")),
        _ => [],
    };

    /// <summary>The properties that a reply fills, without those computed from them.</summary>
    public static PropertyInfo[] DeclaredBy(Type model) => Properties.GetOrAdd(model, static type =>
    [
        .. type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(property => property is { CanRead: true, CanWrite: true } && property.DeclaringType != typeof(VendorModel)),
    ]);

    public static string NameOf(PropertyInfo property) => JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);

    private static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";
}
