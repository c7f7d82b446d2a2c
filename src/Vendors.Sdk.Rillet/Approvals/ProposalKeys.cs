using System.Security.Cryptography;
using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>Rillet tells a repeated invoice proposal by a key in the query, not by the header.</summary>
internal static class ProposalKeys
{
    /// <summary>The query's key for the caller's idempotency key. It must be a UUID, so other text always maps to the same one.</summary>
    public static string? For(RequestOptions? options)
    {
        string? key = BuilderOptions.KeyOf(options);
        if (key is null || Guid.TryParseExact(key, "D", out _))
        {
            return key;
        }

        // The version (8, custom) and variant bits of RFC 9562.
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(key));
        hash[6] = (byte)((hash[6] & 0x0F) | 0x80);
        hash[8] = (byte)((hash[8] & 0x3F) | 0x80);
        return new Guid(hash.AsSpan(0, 16), bigEndian: true).ToString();
    }
}
