using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Tests;

/// <summary>
/// Generates the sandboxes' digests of the specs: routes, types and rules, with no prose and nothing that is meant for the clients.
/// They are committed, so that building the package needs no YAML reader.
/// </summary>
public class SpecDigestTests
{
    private const string Switch = "VENDORS_SDK_WRITE_DIGESTS";

    private static readonly string[] Limits = ["minLength", "maxLength", "minItems", "maxItems", "maxProperties", "minimum", "maximum"];
    private static readonly JsonSerializerOptions Plain = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    [Theory]
    [InlineData("abc")]
    [InlineData("brex")]
    [InlineData("quickbase")]
    [InlineData("rillet")]
    public void TheDigestIsWhatTheSpecsSay(string vendor)
    {
        string path = Reference.Repository("src", "Vendors.Sdk.Testing", "Resources", "Digests", $"{vendor}.json");
        string fresh = new Digest(new Spec("specs", vendor)).Write();
        if (Environment.GetEnvironmentVariable(Switch) == "1")
        {
            File.WriteAllText(path, fresh);
        }

        Assert.True(fresh == File.ReadAllText(path), $"specs/{vendor} has changed. Run this test with {Switch}=1, and commit {path}.");
    }

    private sealed class Digest(Spec spec)
    {
        private readonly SortedDictionary<string, JsonObject> _schemas = new(StringComparer.Ordinal);

        public string Write()
        {
            string operations = Lines(spec.Operations.ToDictionary(entry => entry.Key, entry => Operation(entry.Value)));
            return $"{{\n\"operations\": {{\n{operations}\n}},\n\"schemas\": {{\n{Lines(_schemas)}\n}}\n}}\n";
        }

        private static string Lines(IDictionary<string, JsonObject> entries) => string.Join(",\n", entries
            .OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .Select(entry => $"\"{entry.Key}\": {entry.Value.ToJsonString(Plain)}"));

        private static JsonObject Tidy(JsonObject node) => new(node
            .Where(entry => entry.Value is not (null or JsonArray { Count: 0 } or JsonObject { Count: 0 }))
            .Select(entry => KeyValuePair.Create(entry.Key, entry.Value.DeepClone())));

        private static JsonArray Joined(IEnumerable<JsonNode> parts, params string[] keys) =>
        [
            .. parts.SelectMany(part => keys.SelectMany(key => part[key]?.AsArray() ?? []))
                .DistinctBy(item => item.ToJsonString())
                .Select(item => item.DeepClone()),
        ];

        private static JsonArray Choices(JsonNode named, JsonNode unnamed) =>
            [.. named.AsArray().Concat(unnamed?.AsArray() ?? []).Select(choice => choice?.DeepClone())];

        private JsonObject Operation(SpecOperation operation)
        {
            (string status, JsonNode response) = operation.Node["responses"].AsObject().First();
            JsonNode reply = JsonOf(response);
            string items = (string)operation.Node["x-paging"]?["items"];
            JsonNode record = items is null ? reply : spec.Resolve(reply)["properties"]?[items]?["items"];
            JsonNode[] query = [.. operation.Parameters.Where(parameter => (string)parameter["in"] == "query")];

            // What the clients write by hand has a loose description, and a sandbox route that is stricter.
            bool isExact = operation.Node["x-skip"] is null;
            return Tidy(new()
            {
                ["method"] = operation.Verb,
                ["path"] = operation.Route,
                ["status"] = int.Parse(status, CultureInfo.InvariantCulture),
                ["scope"] = (string)operation.Node["x-scope"],
                ["idempotent"] = operation.Node["x-idempotency"] is null ? null : true,
                ["query"] = new JsonObject(
                    query.Select(each => KeyValuePair.Create((string)each["name"], (JsonNode)Parameter(each, operation)))),
                ["body"] = isExact ? Schema(JsonOf(operation.Node["requestBody"])) : null,
                ["items"] = items,
                ["record"] = record?["$ref"] is null ? null : Schema(record),
            });
        }

        private JsonNode JsonOf(JsonNode message) => spec.Resolve(message)?["content"]?["application/json"]?["schema"];

        // The client always sends these, though the vendor has defaults for them.
        private static bool IsForPaging(JsonNode parameter, SpecOperation operation) =>
            operation.Node["x-paging"]?["uses"]?.AsArray().Any(name => (string)name == (string)parameter["name"]) == true;

        private JsonObject Parameter(JsonNode parameter, SpecOperation operation) => Tidy(new()
        {
            ["schema"] = Schema(parameter["schema"]),
            ["required"] = (string)parameter["required"] == "true" && !IsForPaging(parameter, operation) ? true : null,
            ["commas"] = (string)parameter["explode"] == "false" ? true : null,
        });

        private JsonObject Schema(JsonNode node)
        {
            if (node is not JsonObject)
            {
                return null;
            }

            if ((string)node["$ref"] is { } reference)
            {
                // A use of a schema may add rules of its own.
                return Flatten([node]).Count == 0 ? Named(reference) : Flatten([.. PartsOf(spec.Resolve(node)), node]);
            }

            // A reference that was wrapped only to give it a description is still that reference.
            JsonObject own = Flatten([node]);
            own.Remove("type");
            return node["allOf"] is JsonArray { Count: 1 } only && own.Count == 0 ? Schema(only[0]) : Flatten([.. PartsOf(node)]);
        }

        private JsonObject Named(string reference)
        {
            string name = reference.Split('/')[^1];
            if (_schemas.TryAdd(name, null))
            {
                _schemas[name] = Schema(spec.Find(reference));
            }

            return new() { ["ref"] = name };
        }

        private IEnumerable<JsonNode> PartsOf(JsonNode node) =>
            (node["allOf"]?.AsArray() ?? []).SelectMany(part => PartsOf(spec.Resolve(part))).Append(node);

        private JsonObject Flatten(JsonNode[] parts)
        {
            JsonNode Last(string key) => parts.Select(part => part[key]).LastOrDefault(value => value is not null);

            JsonObject members = [];
            foreach ((string name, JsonNode member) in parts.SelectMany(part => part["properties"]?.AsObject() ?? []))
            {
                members[name] = Schema(member);
            }

            JsonObject mapping = Last("discriminator")?["mapping"]?.AsObject() ?? [];
            var schema = new JsonObject
            {
                ["type"] = (string)Last("type"),

                // A date in a form of the vendor's own is left to its route.
                ["format"] = Last("x-format") is null ? (string)Last("format") : null,
                ["enum"] = Last("enum") is { } named ? Choices(named, Last("x-also-takes")) : null,
                ["ignoreCase"] = Last("x-ignore-case") is null ? null : true,
                ["items"] = Schema(Last("items")),
                ["values"] = Schema(Last("additionalProperties")),
                ["members"] = members,
                ["required"] = Joined(parts, "required", "x-needs"),
                ["exactlyOne"] = Joined(parts, "x-one-of"),
                ["atMostOne"] = Joined(parts, "x-at-most-one"),
                ["tag"] = (string)Last("discriminator")?["propertyName"],
                ["cases"] = new JsonObject(mapping.Select(each => KeyValuePair.Create(each.Key, (JsonNode)Named((string)each.Value)))),
            };
            foreach (string limit in Limits.Where(limit => Last(limit) is not null))
            {
                schema[limit] = decimal.Parse((string)Last(limit), CultureInfo.InvariantCulture);
            }

            return Tidy(schema);
        }
    }
}
