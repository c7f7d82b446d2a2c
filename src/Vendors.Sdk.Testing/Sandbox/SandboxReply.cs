using System.Buffers;
using System.Collections.Immutable;
using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>A route's answer. It is immutable, so it can be kept and replayed for an idempotency key.</summary>
internal sealed record SandboxReply(int Status, ReadOnlyMemory<byte> Body = default, string? ContentType = null)
{
    public ImmutableList<KeyValuePair<string, string>> Headers { get; private init; } = [];

    /// <summary>The length of the body that a reply to HEAD leaves out.</summary>
    public long? DeclaredLength { get; init; }

    public static SandboxReply Json(JsonNode body, int status = 200) => Json(writer => body.WriteTo(writer), status);

    public static SandboxReply Json(Action<Utf8JsonWriter> write, int status = 200)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            write(writer);
        }

        return new SandboxReply(status, buffer.WrittenMemory, "application/json; charset=utf-8");
    }

    public static SandboxReply Text(string body, string contentType, int status = 200) =>
        new(status, Encoding.UTF8.GetBytes(body), contentType);

    public SandboxReply WithHeader(string name, string value) => this with { Headers = Headers.Add(new(name, value)) };

    /// <summary>Adds <c>Retry-After</c> in whole seconds, rounded up; null adds nothing.</summary>
    public SandboxReply WithRetryAfter(TimeSpan? wait) =>
        wait is { } time ? WithHeader("Retry-After", Math.Ceiling(time.TotalSeconds).ToString(CultureInfo.InvariantCulture)) : this;

    public HttpResponseMessage ToResponse(HttpRequestMessage request, FaultKind? fault)
    {
        HttpContent content = fault is FaultKind.CutBody or FaultKind.StalledBody
            ? new StreamContent(new BrokenBodyStream(Body[..(Body.Length / 2)], stall: fault == FaultKind.StalledBody))
            : new ReadOnlyMemoryContent(Body);
        content.Headers.ContentLength = DeclaredLength ?? Body.Length;
        if (ContentType is not null)
        {
            content.Headers.TryAddWithoutValidation("Content-Type", ContentType);
        }

        var response = new HttpResponseMessage((HttpStatusCode)Status) { Content = content, RequestMessage = request };
        foreach ((string name, string value) in Headers)
        {
            if (!response.Headers.TryAddWithoutValidation(name, value))
            {
                content.Headers.TryAddWithoutValidation(name, value);
            }
        }

        return response;
    }
}
