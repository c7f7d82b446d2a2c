using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// Reads metadata with <c>If-None-Match</c>. What a user may see differs, so each credential has its own store of replies.
/// </summary>
internal sealed class ConditionalReader(VendorPipeline pipeline, ConcurrentDictionary<string, (string Tag, object Value)> tagged)
{
    public Task<T> ReadAsync<T>(ApiRequest request, JsonTypeInfo<T> typeInfo, RequestOptions? options, CancellationToken cancellationToken)
        where T : class
    {
        string url = request.PathAndQuery;
        if (tagged.TryGetValue(url, out (string Tag, object Value) kept))
        {
            request.SetHeader("If-None-Match", kept.Tag).AlsoSuccess = HttpStatusCode.NotModified;
        }

        return pipeline.SendAsync(request, Decode, options, cancellationToken);

        T Decode(ApiReply reply) =>
            reply.StatusCode == HttpStatusCode.NotModified ? (T)kept.Value : Keep(url, reply, reply.ReadJson(typeInfo));
    }

    public void Clear() => tagged.Clear();

    private T Keep<T>(string url, ApiReply reply, T value)
        where T : class
    {
        string control = reply.GetHeader("Cache-Control") ?? "";
        bool forbidden = control.Contains("no-cache", StringComparison.OrdinalIgnoreCase)
            || control.Contains("no-store", StringComparison.OrdinalIgnoreCase);
        if (!forbidden && reply.GetHeader("ETag") is { Length: > 0 } tag && !tag.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            tagged[url] = (tag, value);
        }
        else
        {
            tagged.TryRemove(url, out _);
        }

        return value;
    }
}
