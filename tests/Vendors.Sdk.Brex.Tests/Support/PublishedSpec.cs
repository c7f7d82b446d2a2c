using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using YamlDotNet.Serialization;
using Map = System.Collections.Generic.Dictionary<object, object>;

namespace Vendors.Sdk.Brex.Tests;

/// <summary>Brex's own OpenAPI documents, which have examples for members but few whole replies. This puts the replies together.</summary>
internal sealed class PublishedSpec
{
    private readonly Map _root;

    private PublishedSpec(string path) => _root = new DeserializerBuilder().Build().Deserialize<Map>(File.ReadAllText(path));

    public static IEnumerable<PublishedSpec> All() =>
        Directory.GetFiles(Reference.Published("brex"), "*.yaml").Select(path => new PublishedSpec(path));

    public static string Key(string verb, string route) => $"{verb.ToUpperInvariant()} {Regex.Replace(route, @"\{\w+\}", "{}")}";

    public IEnumerable<(string Key, Map Operation)> Operations() =>
        from path in (Map)_root["paths"]
        from verb in (Map)path.Value
        select (Key((string)verb.Key, (string)path.Key), (Map)verb.Value);

    /// <summary>A success reply with every member; <paramref name="variant"/> picks among the cases of each union.</summary>
    public JsonNode ReplyOf(Map operation, int variant)
    {
        var success = (Map)((Map)operation["responses"]).First(entry => ((string)entry.Key)[0] == '2').Value;
        return success.GetValueOrDefault("content") is Map content ? Make((Map)((Map)content.Values.First())["schema"], variant, []) : null;
    }

    private JsonNode Make(Map schema, int variant, string[] trail)
    {
        if (schema.GetValueOrDefault("$ref") is string reference)
        {
            var schemas = (Map)((Map)_root["components"])["schemas"];
            return trail.Contains(reference) ? null : Make((Map)schemas[reference.Split('/')[^1]], variant, [.. trail, reference]);
        }

        if (schema.GetValueOrDefault("discriminator") is Map union)
        {
            var chosen = ((Map)union["mapping"]).ElementAt(variant % ((Map)union["mapping"]).Count);
            JsonNode member = Make(new Map { ["$ref"] = chosen.Value }, variant, trail);
            member[(string)union["propertyName"]] = (string)chosen.Key;
            return member;
        }

        List<JsonNode> parts = [.. Maps(schema, "allOf").Select(part => Make(part, variant, trail))];
        if (Maps(schema, "oneOf") is { Length: > 0 } cases)
        {
            parts.Add(Make(cases[variant % cases.Length], variant, trail));
        }

        parts.Add(schema.GetValueOrDefault("properties") is Map members
            ? new JsonObject(members.Select(member => KeyValuePair.Create((string)member.Key, Make((Map)member.Value, variant, trail))))
            : Plain(schema, variant, trail));
        parts.RemoveAll(part => part is null);
        return parts.Count > 1 && parts.All(part => part is JsonObject)
            ? new JsonObject(parts.SelectMany(part => part.DeepClone().AsObject()).GroupBy(member => member.Key)
                .Select(group => KeyValuePair.Create(group.Key, group.Last().Value?.DeepClone())))
            : parts.FirstOrDefault();
    }

    private JsonNode Plain(Map schema, int variant, string[] trail)
    {
        string example = schema.GetValueOrDefault("example") as string ?? (schema.GetValueOrDefault("enum") as List<object>)?[0] as string;
        return (schema.GetValueOrDefault("type"), schema.GetValueOrDefault("format")) switch
        {
            ("array", _) => Make((Map)schema["items"], variant, trail) is { } item ? new JsonArray(item) : [],
            ("object", _) => new JsonObject(),
            ("boolean", _) => true,
            ("integer" or "number", _) => decimal.Parse(example ?? "7", CultureInfo.InvariantCulture),
            ("string", "date") => example ?? "2026-03-04",
            ("string", "date-time") => example ?? "2026-03-04T05:06:07.123456Z",
            ("string", _) => example ?? "text",
            _ => null,
        };
    }

    private static Map[] Maps(Map schema, string name) => [.. (schema.GetValueOrDefault(name) as List<object> ?? []).Cast<Map>()];
}
