using System.Net;
using System.Text;

namespace Vendors.Sdk.Testing;

/// <summary>What a stub's function answers with.</summary>
public sealed class SandboxResponse
{
    /// <summary>A text in UTF-8. Its first character decides whether it is sent as JSON, XML or plain text.</summary>
    public SandboxResponse(HttpStatusCode statusCode, string body = "")
        : this(statusCode, Encoding.UTF8.GetBytes(body ?? throw new ArgumentNullException(nameof(body))), TypeOf(body))
    {
    }

    /// <summary>Bytes of any media type, such as a file.</summary>
    public SandboxResponse(HttpStatusCode statusCode, ReadOnlyMemory<byte> body, string? contentType)
    {
        if ((int)statusCode is < 200 or > 599)
        {
            throw new ArgumentOutOfRangeException(nameof(statusCode), statusCode, "A reply's status is from 200 to 599.");
        }

        StatusCode = statusCode;
        Body = body;
        ContentType = contentType;
    }

    /// <summary>The HTTP status.</summary>
    public HttpStatusCode StatusCode { get; }

    /// <summary>The bytes that are sent.</summary>
    public ReadOnlyMemory<byte> Body { get; }

    /// <summary>The value of <c>Content-Type</c>, or null to send none.</summary>
    public string? ContentType { get; init; }

    /// <summary>More headers, such as <c>Retry-After</c>. The sandbox adds those that the vendor always sends.</summary>
    public IDictionary<string, string> Headers { get; } = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);

    internal SandboxReply ToReply() => Headers.Aggregate(
        new SandboxReply((int)StatusCode, Body, ContentType), (reply, header) => reply.WithHeader(header.Key, header.Value));

    private static string? TypeOf(string body) => body.AsSpan().TrimStart() switch
    {
        [] => null,
        ['{' or '[' or '"', ..] => "application/json; charset=utf-8",
        ['<', ..] => "application/xml; charset=utf-8",
        _ => "text/plain; charset=utf-8",
    };
}
