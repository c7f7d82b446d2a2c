using System.Reflection;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Dotted names of a model's fields, such as <c>merchant.raw_descriptor</c>. A path leads through a list into each item.</summary>
internal static class FieldPaths
{
    /// <summary>The type at the end of a path; <see cref="object"/> where the model does not say.</summary>
    public static Type Resolve(Type type, string path)
    {
        foreach (string name in path.Split('.'))
        {
            if (type == typeof(BrexMoney) || type == typeof(RilletMoney) || type == typeof(decimal))
            {
                type = name switch
                {
                    "amount" or "minor_units" => typeof(decimal),
                    "currency" or "formatted" => typeof(string),
                    _ => throw new ToolException($"'{path}' is no field. Money has amount, currency and formatted."),
                };
                continue;
            }

            if (type.IsAbstract || type == typeof(object)
                || (ModelJson.ShowsUntyped(type, name) && !ModelJson.PropertiesOf(type).ContainsKey(name)))
            {
                return typeof(object);
            }

            OrderedDictionary<string, PropertyInfo> known = type.IsValueType || type == typeof(string) ? [] : ModelJson.PropertiesOf(type);
            if (!known.TryGetValue(name, out PropertyInfo? property))
            {
                string nearest = Spelling.Suggest(name, known.Keys) is { } other ? $" Did you mean '{other}'?" : "";
                throw new ToolException(
                    $"'{path}' is no field.{nearest} At that level there are: {string.Join(", ", known.Keys.DefaultIfEmpty("none"))}.");
            }

            // Looks through Nullable<T> and IReadOnlyList<T>.
            type = property.PropertyType.GenericTypeArguments is [var inner] ? inner : property.PropertyType;
        }

        return type;
    }

    public static JsonNode? Pick(JsonNode? node, IReadOnlyList<string> paths) => node switch
    {
        _ when paths.Contains("") => node?.DeepClone(),
        JsonArray items => new JsonArray([.. items.Select(item => Pick(item, paths))]),
        JsonObject members => new JsonObject(paths
            .Select(path => path.Split('.', 2))
            .GroupBy(parts => parts[0], parts => parts.ElementAtOrDefault(1) ?? "")
            .Where(group => members.ContainsKey(group.Key))
            .Select(group => KeyValuePair.Create(group.Key, Pick(members[group.Key], [.. group])))),
        _ => node?.DeepClone(),
    };

    public static IEnumerable<JsonNode> ValuesAt(JsonNode? node, string[] path) => node switch
    {
        null => [],
        JsonArray items => items.SelectMany(item => ValuesAt(item, path)),
        _ when path.Length == 0 => [node],
        JsonObject members => ValuesAt(members[path[0]], path[1..]),
        _ => [],
    };
}
