using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Vendors.Sdk.Authoring;

/// <summary>A reply, as an error reader or a decoder sees it. Its bytes are pooled: copy what must outlive that call.</summary>
public sealed class ApiReply
{
    private readonly HttpResponseMessage _response;
    private readonly Call _call;
    private ReadOnlyMemory<byte>? _utf8;

    internal ApiReply(Call call, Attempt attempt, HttpResponseMessage response, ReadOnlyMemory<byte> body)
    {
        _call = call;
        _response = response;
        Attempt = attempt;
        Body = body;
    }

    /// <summary>The request that this answers.</summary>
    public ApiRequest Request => Attempt.Request;

    /// <summary>The attempt that this answers.</summary>
    public Attempt Attempt { get; }

    /// <summary>The status.</summary>
    public HttpStatusCode StatusCode => _response.StatusCode;

    /// <summary>Whether the status is 2xx.</summary>
    public bool IsSuccess => _response.IsSuccessStatusCode;

    /// <summary>The vendor's id for the request.</summary>
    public string? RequestId => _call.RequestId;

    /// <summary>Whether an earlier attempt of this write may have been applied, or may still be running.</summary>
    public bool FollowsUncertainAttempt => _call.MayBeApplied;

    /// <summary>The body as it came. An error's body is cut at 64 KiB.</summary>
    public ReadOnlyMemory<byte> Body { get; }

    /// <summary>The body as valid UTF-8; see <see cref="LegacyText.ToUtf8"/>.</summary>
    public ReadOnlyMemory<byte> Utf8Body => _utf8 ??= LegacyText.ToUtf8(Body);

    /// <summary>Whether the body is a web page. A success is not judged by its content type, which servers get wrong.</summary>
    internal bool IsWebPage => WebPages.StartsLikeOne(Body.Span)
        || (!IsSuccess && WebPages.IsLabelledAsOne(GetHeader("Content-Type"), Body.Span));

    /// <summary>A reply or content header, or null.</summary>
    public string? GetHeader(string name) => GetHeader(_response, name);

    /// <summary>The body as text.</summary>
    public string ReadText() => Encoding.UTF8.GetString(Utf8Body.Span);

    /// <summary>The body as JSON. An empty or <c>null</c> body is malformed, and so is a record with none of its members.</summary>
    public T ReadJson<T>(JsonTypeInfo<T> typeInfo)
    {
        T value = JsonSerializer.Deserialize(Utf8Body.Span, typeInfo) ?? throw new JsonException("The body is null.");
        return value is VendorModel model && model.IsMissingFrom(Utf8Body.Span)
            ? throw new JsonException($"It has none of the members of {typeof(T).Name}.")
            : value;
    }

    internal static string? GetHeader(HttpResponseMessage response, string name) =>
        response.Headers.NonValidated.TryGetValues(name, out var values)
            || response.Content.Headers.NonValidated.TryGetValues(name, out values)
            ? values.ToString()
            : null;

    internal Dictionary<string, string> CopyHeaders() => _response.Headers.NonValidated.Concat(_response.Content.Headers.NonValidated)
        .DistinctBy(header => header.Key, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
}
