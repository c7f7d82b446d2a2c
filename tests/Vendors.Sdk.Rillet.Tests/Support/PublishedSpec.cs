using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet.Tests;

/// <summary>Rillet publishes no whole replies, so this makes them from its schemas, with every member filled in.</summary>
internal sealed class PublishedSpec
{
    public JsonNode Root { get; } = JsonNode.Parse(File.ReadAllText(Reference.Published("rillet", "openapi.json")));

    /// <summary>Bodies that between them take each case of each union.</summary>
    public IEnumerable<string> Bodies(JsonNode holder) => holder?["content"]?["application/json"]?["schema"] is { } schema
        ? Enumerable.Range(0, 30).Select(variant => Make(schema, variant).ToJsonString()).Distinct()
        : [];

    private JsonNode Make(JsonNode schema, int variant)
    {
        if ((string)schema["$ref"] is { } reference)
        {
            return Make(Root["components"]["schemas"][reference.Split('/')[^1]], variant);
        }

        if (schema["discriminator"] is { } union)
        {
            (string tag, JsonNode target) = union["mapping"].AsObject().ElementAt(variant % union["mapping"].AsObject().Count);
            JsonNode chosen = Make(new JsonObject { ["$ref"] = (string)target }, variant);
            chosen[(string)union["propertyName"]] = tag;
            return chosen;
        }

        if (schema["allOf"] is not null || schema["properties"] is not null)
        {
            JsonNode[] parts = [.. (schema["allOf"]?.AsArray() ?? []).Select(part => Make(part, variant))];
            if (parts is [not JsonObject and var only])
            {
                return only;
            }

            var whole = new JsonObject();
            foreach ((string name, JsonNode value) in parts.SelectMany(part => part.AsObject())
                .Concat((schema["properties"]?.AsObject() ?? []).Select(member => KeyValuePair.Create(member.Key, Make(member.Value, variant)))))
            {
                whole[name] = value.DeepClone();
            }

            return whole;
        }

        return schema["enum"]?[0].DeepClone() ?? ((string)schema["type"], (string)schema["format"]) switch
        {
            ("array", _) => new JsonArray(Make(schema["items"], variant)),
            ("boolean", _) => true,
            ("integer" or "number", _) => 7,
            (_, "date") => "2026-03-04",
            (_, "date-time") => "2026-03-04T05:06:07.123456Z",
            (_, "yearMonth") => "2026-03",
            _ => (JsonNode)"7",
        };
    }
}
