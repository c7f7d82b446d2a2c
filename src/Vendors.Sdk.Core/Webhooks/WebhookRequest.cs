using System.Collections.ObjectModel;

namespace Vendors.Sdk;

/// <summary>A webhook as it arrived: its headers and its raw body, not yet trusted.</summary>
public sealed class WebhookRequest
{
    private readonly Dictionary<string, string> _headers = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Creates a request. Pass the body's bytes as received: JSON that was parsed and written again has another signature.
    /// </summary>
    public WebhookRequest(IEnumerable<KeyValuePair<string, string>> headers, ReadOnlyMemory<byte> body)
    {
        ArgumentNullException.ThrowIfNull(headers);
        foreach ((string name, string value) in headers)
        {
            _headers[name] = _headers.TryGetValue(name, out string? earlier) ? $"{earlier},{value}" : value;
        }

        Body = body;
    }

    /// <summary>The headers, by name in any case. The values of a repeated header are joined with commas.</summary>
    public IReadOnlyDictionary<string, string> Headers => _headers;

    /// <summary>The parameters of the URL, unescaped, for a vendor that can carry a secret only there. The default is none.</summary>
    public IReadOnlyDictionary<string, string> Query { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The raw body.</summary>
    public ReadOnlyMemory<byte> Body { get; }
}
