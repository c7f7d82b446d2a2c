using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Vendors.Sdk.Authoring;

/// <summary>A request's body. Every attempt writes it again, so it must give the same bytes each time.</summary>
/// <param name="contentType">The <c>Content-Type</c> header, sent exactly as given.</param>
public abstract class RequestBody(string contentType)
{
    /// <summary>The <c>Content-Type</c> header.</summary>
    public string ContentType { get; } = contentType;

    /// <summary>The number of bytes.</summary>
    public abstract long Length { get; }

    /// <summary>Bytes that stay unchanged until the call ends.</summary>
    public static RequestBody FromBytes(ReadOnlyMemory<byte> bytes, string contentType = "application/json") =>
        new BytesBody(bytes, contentType);

    /// <summary>Text, as UTF-8.</summary>
    public static RequestBody FromText(string text, string contentType) => FromBytes(Encoding.UTF8.GetBytes(text), contentType);

    /// <summary>A value as JSON. It is serialized now, so later changes to it cannot reach a retry.</summary>
    public static RequestBody FromJson<T>(T value, JsonTypeInfo<T> typeInfo) =>
        FromBytes(JsonSerializer.SerializeToUtf8Bytes(value, typeInfo));

    /// <summary>A URL-encoded form.</summary>
    public static RequestBody FromForm(IEnumerable<KeyValuePair<string, string>> fields) =>
        FromText(ApiRequest.Encode(fields), "application/x-www-form-urlencoded");

    /// <summary>Several bodies end to end, such as a file inside an envelope.</summary>
    public static RequestBody Concat(string contentType, params IEnumerable<RequestBody> parts) => new JoinedBody([.. parts], contentType);

    /// <summary>Writes the body from its start.</summary>
    public abstract ValueTask WriteToAsync(Stream destination, CancellationToken cancellationToken);

    private sealed class BytesBody(ReadOnlyMemory<byte> bytes, string contentType) : RequestBody(contentType)
    {
        public override long Length => bytes.Length;

        public override ValueTask WriteToAsync(Stream destination, CancellationToken cancellationToken) =>
            destination.WriteAsync(bytes, cancellationToken);
    }

    private sealed class JoinedBody(RequestBody[] parts, string contentType) : RequestBody(contentType)
    {
        public override long Length => parts.Sum(part => part.Length);

        public override async ValueTask WriteToAsync(Stream destination, CancellationToken cancellationToken)
        {
            foreach (RequestBody part in parts)
            {
                await part.WriteToAsync(destination, cancellationToken).ConfigureAwait(false);
            }
        }
    }
}
