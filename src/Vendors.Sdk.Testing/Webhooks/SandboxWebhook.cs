using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk.Testing;

/// <summary>A webhook as the vendor would send it. Give its headers and body to a receiver, or post it to an endpoint.</summary>
public sealed class SandboxWebhook
{
    internal SandboxWebhook(string body, params (string Name, string Value)[] headers)
    {
        Body = Encoding.UTF8.GetBytes(body);
        Headers = headers.ToDictionary(header => header.Name, header => header.Value, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The headers that prove its origin.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; }

    /// <summary>The raw body.</summary>
    public ReadOnlyMemory<byte> Body { get; }

    /// <summary>Creates the POST that delivers it. Call it again for a repeat.</summary>
    public HttpRequestMessage ToHttpRequest(Uri endpoint)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, endpoint) { Content = new ReadOnlyMemoryContent(Body) };
        request.Content.Headers.ContentType = new MediaTypeHeaderValue("application/json");
        foreach ((string name, string value) in Headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        return request;
    }

    /// <summary>The Base64 HMAC-SHA256 of the parts joined with dots, under a Base64 key.</summary>
    internal static string Sign(string base64Key, params string[] parts) =>
        Convert.ToBase64String(HMACSHA256.HashData(Convert.FromBase64String(base64Key), Encoding.UTF8.GetBytes(string.Join('.', parts))));
}
