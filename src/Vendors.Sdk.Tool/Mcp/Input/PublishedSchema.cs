using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>A tool's schema as it is listed. It takes room in the model's context, so what only the server needs is left out.</summary>
internal static class PublishedSchema
{
    private const int SmallestBatch = 200;

    private static readonly string[] ForTheServer = ["minLength", "minItems", "minProperties", "minimum", "additionalProperties"];

    public static JsonObject Of(JsonObject schema)
    {
        JsonObject published = Shorten(schema);
        published["additionalProperties"] = false;
        return published;
    }

    private static JsonObject Shorten(JsonObject schema)
    {
        var shortened = new JsonObject();
        foreach ((string keyword, JsonNode? value) in schema.Where(member => !ForTheServer.Contains(member.Key)))
        {
            // Only a batch comes near its limit. Any other is told when it is passed.
            if (keyword == "maxItems" && (int)value! < SmallestBatch)
            {
                continue;
            }

            shortened[keyword] = keyword switch
            {
                "items" => Shorten(value!.AsObject()),
                "properties" => ShortenMembers(value!.AsObject()),
                _ => value?.DeepClone(),
            };
        }

        return shortened;
    }

    private static JsonObject ShortenMembers(JsonObject members)
    {
        var shortened = new JsonObject();
        foreach ((string name, JsonNode? member) in members)
        {
            JsonObject schema = member!.AsObject();
            shortened[name] = Shorten(schema[Param.ListedAs]?.AsObject() ?? schema);
        }

        return shortened;
    }
}
