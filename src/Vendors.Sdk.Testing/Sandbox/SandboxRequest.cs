using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>A request that a sandbox received, and what became of it.</summary>
public sealed class SandboxRequest
{
    private readonly Dictionary<string, string> _headers = new(StringComparer.OrdinalIgnoreCase);
    private ILookup<string, string>? _query;
    private volatile Lazy<Task<ReadOnlyMemory<byte>>> _body;

    private SandboxRequest(HttpMethod method, Uri uri, Func<Task<ReadOnlyMemory<byte>>> readBody)
    {
        Method = method;
        Uri = uri;
        _body = new(readBody);
    }

    /// <summary>Its place in the order of arrival, from 1.</summary>
    public long Number { get; internal set; }

    /// <summary>When it arrived, by the sandbox's clock.</summary>
    public DateTimeOffset ReceivedAt { get; internal set; }

    /// <summary>The HTTP method.</summary>
    public HttpMethod Method { get; }

    /// <summary>The whole address.</summary>
    public Uri Uri { get; }

    /// <summary>The path, still escaped, without the query string.</summary>
    public string Path => Uri.AbsolutePath;

    /// <summary>The request and content headers, credentials included. Names ignore case.</summary>
    public IReadOnlyDictionary<string, string> Headers => _headers;

    /// <summary>The body; empty when there was none, or the connection was refused.</summary>
    public ReadOnlyMemory<byte> Body => _body.Value.GetAwaiter().GetResult();

    /// <summary>The body as UTF-8 text.</summary>
    public string BodyText => Encoding.UTF8.GetString(Body.Span);

    /// <summary>The fault that was injected, if any.</summary>
    public SandboxFault? Fault { get; internal set; }

    /// <summary>Whether the API's own logic ran. If a fault, quota, stub or missing route came first, nothing changed.</summary>
    public bool WasProcessed { get; internal set; }

    /// <summary>Whether a stub answered it, in place of the API's own logic.</summary>
    public bool WasStubbed { get; internal set; }

    /// <summary>The status of the reply, or null when none was sent.</summary>
    public HttpStatusCode? StatusCode { get; internal set; }

    /// <summary>The body's size in bytes, known without reading it unless the sender declared none.</summary>
    internal long Size { get; private set; }

    /// <summary>The unescaped values of the route's parameters.</summary>
    internal OrderedDictionary<string, string> RouteValues { get; set; } = [];

    /// <summary>The query string's values by name.</summary>
    internal ILookup<string, string> QueryValues => _query ??= ParsePairs(Uri.Query.TrimStart('?'));

    /// <summary>A header's value, or null.</summary>
    public string? Header(string name) => _headers.GetValueOrDefault(name);

    /// <summary>The first value of a query parameter, unescaped, or null.</summary>
    public string? Query(string name) => QueryValues[name].FirstOrDefault();

    /// <summary>What stood in the path where a stub's route has <c>{name}</c>, unescaped, or null.</summary>
    public string? RouteValue(string name) => RouteValues.GetValueOrDefault(name);

    /// <summary>The method and path, which hold no credential.</summary>
    public override string ToString() => $"{Method} {Path}";

    /// <summary>Takes the address and headers. A body of a declared length stays with the sender until it is asked for.</summary>
    internal static async Task<SandboxRequest> OpenAsync(HttpRequestMessage message, CancellationToken cancellationToken)
    {
        Uri uri = message.RequestUri is { IsAbsoluteUri: true } absolute
            ? absolute
            : throw new InvalidOperationException("A request to a sandbox needs an absolute address.");

        // Reading the length puts it among the headers, as sending does.
        long? declared = message.Content?.Headers.ContentLength;
        var request = new SandboxRequest(message.Method, uri, () => CopyAsync(message.Content, cancellationToken));
        request.Size = declared ?? (await request.ReadBodyAsync().ConfigureAwait(false)).Length;
        foreach (var header in message.Headers.NonValidated.Concat(message.Content?.Headers.NonValidated ?? []))
        {
            request._headers[header.Key] = header.Value.ToString();
        }

        return request;
    }

    internal Task<ReadOnlyMemory<byte>> ReadBodyAsync() => _body.Value;

    /// <summary>Leaves the body unread for good, unless it has been read already.</summary>
    internal void DeclineBody()
    {
        if (!_body.IsValueCreated || !_body.Value.IsCompletedSuccessfully)
        {
            _body = new(Task.FromResult(ReadOnlyMemory<byte>.Empty));
        }
    }

    /// <summary>The body as a JSON object. Anything else is rejected with 400.</summary>
    internal JsonObject JsonBody()
    {
        try
        {
            return JsonNode.Parse(Body.Span, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false }) as JsonObject
                ?? throw new SandboxRejection(400, "The body must be a JSON object.");
        }
        catch (JsonException)
        {
            throw new SandboxRejection(400, "The body is not valid JSON.");
        }
    }

    /// <summary>The body as a URL-encoded form.</summary>
    internal ILookup<string, string> FormBody() => ParsePairs(BodyText);

    // Copied as a socket would, not buffered in the content: a body that can be sent only once must fail on a retry here too.
    private static async Task<ReadOnlyMemory<byte>> CopyAsync(HttpContent? content, CancellationToken cancellationToken)
    {
        using var body = new MemoryStream();
        if (content is not null)
        {
            await content.CopyToAsync(body, cancellationToken).ConfigureAwait(false);
        }

        return body.GetBuffer().AsMemory(0, (int)body.Length);
    }

    private static ILookup<string, string> ParsePairs(string text) => text
        .Split('&', StringSplitOptions.RemoveEmptyEntries)
        .Select(pair => pair.Split('=', 2))
        .ToLookup(pair => WebUtility.UrlDecode(pair[0]), pair => pair.Length > 1 ? WebUtility.UrlDecode(pair[1]) : "");
}
