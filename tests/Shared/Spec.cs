using System.Text.Json.Nodes;
using YamlDotNet.RepresentationModel;

namespace Vendors.Sdk.TestSupport;

/// <summary>A folder of spec files, read apart from the generator so that a mistake in it cannot cancel itself out.</summary>
internal sealed class Spec
{
    private static readonly string[] Verbs = ["get", "head", "post", "put", "patch", "delete"];
    private readonly JsonNode[] _files;

    /// <summary>Reads a folder of the repository, such as <c>"specs", "brex"</c>.</summary>
    public Spec(params string[] folder)
    {
        _files = [.. Directory.GetFiles(Reference.Repository(folder), "*.yaml").Order().Select(Load)];
        Operations = (
            from file in _files
            from path in file["paths"]?.AsObject() ?? []
            from verb in Verbs
            where path.Value[verb] is not null
            let node = path.Value[verb]
            let parameters = (path.Value["parameters"]?.AsArray() ?? []).Concat(node["parameters"]?.AsArray() ?? [])
            select new SpecOperation(verb.ToUpperInvariant(), path.Key, node, [.. parameters.Select(Resolve)])).ToDictionary(operation => operation.Id);
    }

    /// <summary>The operations by id. Every scalar in them is a string.</summary>
    public IReadOnlyDictionary<string, SpecOperation> Operations { get; }

    /// <summary>Follows <c>$ref</c>. Names are unique across a vendor's files, so the file's name does not matter.</summary>
    public JsonNode Resolve(JsonNode node) => (string)node?["$ref"] is { } reference ? Resolve(Find(reference)) : node;

    /// <summary>What a reference leads to.</summary>
    public JsonNode Find(string reference) =>
        _files.Select(file => reference.Split("#/")[1].Split('/').Aggregate(file, (node, key) => node?[key])).First(node => node is not null);

    /// <summary>A model's members that exclude an earlier one, by <c>x-one-of</c> or <c>x-at-most-one</c>.</summary>
    public IEnumerable<string> Alternatives(string model) =>
        _files.Select(file => file["components"]?["schemas"]?[model]).OfType<JsonNode>().SelectMany(Alternatives);

    /// <inheritdoc cref="Alternatives(string)"/>
    public IEnumerable<string> Alternatives(JsonNode schema) =>
        from part in Parts(schema)
        from choice in (part["x-one-of"]?.AsArray() ?? []).Concat(part["x-at-most-one"]?.AsArray() ?? [])
        from member in choice.AsArray().Skip(1)
        select (string)member;

    /// <summary>A schema with its allOf parts and, for a union, its cases.</summary>
    public IReadOnlyList<JsonNode> Parts(JsonNode schema)
    {
        List<JsonNode> parts = [Resolve(schema)];
        for (int i = 0; i < parts.Count; i++)
        {
            IEnumerable<JsonNode> cases = (parts[i]["discriminator"]?["mapping"]?.AsObject() ?? []).Select(entry => Find((string)entry.Value));
            parts.AddRange([.. (parts[i]["allOf"]?.AsArray() ?? []).Select(Resolve).Concat(cases).Except(parts)]);
        }

        return parts;
    }

    /// <summary>Reads a YAML file.</summary>
    public static JsonNode Load(string path)
    {
        using StreamReader reader = File.OpenText(path);
        var stream = new YamlStream();
        stream.Load(reader);
        return ToJson(stream.Documents[0].RootNode);
    }

    private static JsonNode ToJson(YamlNode node) => node switch
    {
        YamlMappingNode map => new JsonObject(map.Select(entry => KeyValuePair.Create(entry.Key.ToString(), ToJson(entry.Value)))),
        YamlSequenceNode list => new JsonArray([.. list.Select(ToJson)]),
        _ => JsonValue.Create(node.ToString()),
    };
}

/// <summary>One operation of a <see cref="Spec"/>.</summary>
internal sealed record SpecOperation(string Verb, string Route, JsonNode Node, IReadOnlyList<JsonNode> Parameters)
{
    public string Id => (string)Node["operationId"];

    public bool IsRead => (string)Node["x-effect"] == "read";
}
