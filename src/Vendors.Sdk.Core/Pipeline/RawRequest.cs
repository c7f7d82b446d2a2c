using System.Net;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>A request to an endpoint that the client has no method for.</summary>
/// <param name="method">The HTTP verb.</param>
/// <param name="path">The escaped path and query from the vendor's origin, such as <c>/v1/things?limit=5</c>.</param>
/// <param name="effect">What the endpoint does. It decides retries and read-only mode; the verb does not.</param>
public sealed class RawRequest(HttpMethod method, string path, OperationEffect effect)
{
    /// <summary>The HTTP verb.</summary>
    public HttpMethod Method { get; } = method ?? throw new ArgumentNullException(nameof(method));

    /// <summary>The escaped path and query.</summary>
    public string Path { get; } = Check(path);

    /// <summary>What the endpoint does.</summary>
    public OperationEffect Effect { get; } = effect;

    /// <summary>The body as text, sent as UTF-8.</summary>
    public string? Body { get; init; }

    /// <summary>The body's type. The default is JSON.</summary>
    public string ContentType { get; init; } = "application/json";

    private static string Check(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return path is ['/', not ('/' or '\\'), ..] && !path.Any(c => c == '#' || char.IsControl(c))
            && !Addresses.HasDotSegment(Uri.UnescapeDataString(path.Split('?')[0]))
            ? path
            : throw new ArgumentException("The path must start with one '/', and hold no host, '..', '#' or line break.", nameof(path));
    }
}

/// <summary>A successful reply to a <see cref="RawRequest"/>.</summary>
public sealed class RawResponse
{
    /// <summary>The status.</summary>
    public HttpStatusCode StatusCode { get; init; } = HttpStatusCode.OK;

    /// <summary>The headers, by name in any case.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; init; } = new Dictionary<string, string>();

    /// <summary>The body.</summary>
    public ReadOnlyMemory<byte> Body { get; init; }

    /// <summary>The body as text.</summary>
    public string ReadText() => Encoding.UTF8.GetString(LegacyText.ToUtf8(Body).Span);

    /// <summary>The body as JSON.</summary>
    public JsonElement ReadJson() => JsonElement.Parse(LegacyText.ToUtf8(Body).Span);
}
