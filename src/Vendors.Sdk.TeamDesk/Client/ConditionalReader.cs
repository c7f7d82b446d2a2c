using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// Reads metadata with <c>If-None-Match</c>. What a user may see differs, so each client, and with it each credential, has its own.
/// </summary>
internal sealed class ConditionalReader(VendorPipeline pipeline)
{
    private readonly ConcurrentDictionary<string, (string Tag, object Value)> _kept = new(StringComparer.Ordinal);

    public Task<T> ReadAsync<T>(ApiRequest request, JsonTypeInfo<T> typeInfo, RequestOptions? options, CancellationToken cancellationToken)
        where T : class
    {
        string url = request.PathAndQuery;
        if (_kept.TryGetValue(url, out (string Tag, object Value) kept))
        {
            request.SetHeader("If-None-Match", kept.Tag).AlsoSuccess = HttpStatusCode.NotModified;
        }

        return pipeline.SendAsync(request, Decode, options, cancellationToken);

        T Decode(ApiReply reply) =>
            reply.StatusCode == HttpStatusCode.NotModified ? (T)kept.Value : Keep(url, reply, reply.ReadJson(typeInfo));
    }

    public void Clear() => _kept.Clear();

    private T Keep<T>(string url, ApiReply reply, T value)
        where T : class
    {
        string control = reply.GetHeader("Cache-Control") ?? "";
        bool forbidden = control.Contains("no-cache", StringComparison.OrdinalIgnoreCase)
            || control.Contains("no-store", StringComparison.OrdinalIgnoreCase);
        if (!forbidden && reply.GetHeader("ETag") is { Length: > 0 } tag && !tag.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            _kept[url] = (tag, value);
        }
        else
        {
            _kept.TryRemove(url, out _);
        }

        return value;
    }
}
