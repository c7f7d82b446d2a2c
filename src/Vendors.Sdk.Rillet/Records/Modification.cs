using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>The first half of read, change and write.</summary>
internal static class Modification
{
    /// <summary>
    /// Reads a record as the request that would leave it unchanged. It goes by the raw body, so that members which this version does
    /// not know are sent back rather than wiped, and an absent list does not become an empty one.
    /// </summary>
    public static Task<T> ReadAsync<T>(
        VendorPipeline pipeline,
        ApiRequest get,
        JsonTypeInfo<T> requestType,
        Action<JsonObject> trim,
        RequestOptions? options,
        CancellationToken cancellationToken) => pipeline.SendAsync(
            get,
            reply =>
            {
                JsonObject body = JsonNode.Parse(reply.Utf8Body.Span) as JsonObject ?? [];
                if (!body.Remove("id"))
                {
                    throw new JsonException("The record has no id.");
                }

                body.Remove("updated_at");
                trim(body);
                return body.Deserialize(requestType)!;
            },
            options,
            cancellationToken);

    public static T Apply<T>(Func<T, T> change, T current) =>
        change(current) ?? throw new ArgumentException("The change returned null. Nothing was written.", nameof(change));

    /// <summary>Drops members that a reply has and an update does not take.</summary>
    public static void Drop(this JsonObject record, params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            record.Remove(name);
        }
    }

    /// <summary>The record's lines, without their ids, which an update does not take.</summary>
    public static List<JsonObject> TrimLines(this JsonObject record, string list, params ReadOnlySpan<string> names)
    {
        List<JsonObject> lines = record.Lines(list);
        foreach (JsonObject line in lines)
        {
            line.Remove("id");
            line.Drop(names);
        }

        return lines;
    }

    public static List<JsonObject> Lines(this JsonObject record, string list) =>
        [.. (record[list] as JsonArray ?? throw new JsonException($"The record has no '{list}'.")).OfType<JsonObject>()];

    /// <summary>Null for metadata that the change left alone. It is kept when omitted, and may hold keys that a write refuses.</summary>
    public static T? IfChanged<T>(T? changed, T? current)
        where T : class => ReferenceEquals(changed, current) ? null : changed;
}
