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
}
