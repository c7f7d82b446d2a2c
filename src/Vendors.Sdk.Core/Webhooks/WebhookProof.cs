using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk.Authoring;

/// <summary>What a webhook offers as proof of its origin. A vendor's receiver reads it, and the base class judges it.</summary>
public sealed class WebhookProof
{
    private readonly string? _signedPrefix;
    private readonly List<byte[]> _offered;

    private WebhookProof(string? signedPrefix, List<byte[]> offered, string? id, DateTimeOffset? timestamp)
    {
        _signedPrefix = signedPrefix;
        _offered = offered;
        Id = id;
        Timestamp = timestamp;
    }

    internal string? Id { get; }

    internal DateTimeOffset? Timestamp { get; }

    /// <summary>HMAC-SHA256 signatures over a prefix and then the raw body.</summary>
    /// <param name="signedPrefix">The text before the body, with its last separator. It must cover the id and the time.</param>
    /// <param name="base64Signatures">The signatures offered. One that is not a Base64 hash is skipped.</param>
    /// <param name="id">The message's id.</param>
    /// <param name="timestamp">The signed time.</param>
    public static WebhookProof HmacSha256(string signedPrefix, IEnumerable<string> base64Signatures, string? id, DateTimeOffset? timestamp)
    {
        ArgumentNullException.ThrowIfNull(signedPrefix);
        ArgumentNullException.ThrowIfNull(base64Signatures);
        var offered = new List<byte[]>();
        foreach (string text in base64Signatures)
        {
            byte[] signature = new byte[HMACSHA256.HashSizeInBytes];
            if (Convert.TryFromBase64String(text, signature, out int length) && length == signature.Length)
            {
                offered.Add(signature);
            }
        }

        return new WebhookProof(signedPrefix, offered, id, timestamp);
    }

    /// <summary>The secret itself, for a vendor that signs nothing. Each candidate is a place or form in which it may have come.</summary>
    public static WebhookProof SharedSecret(IEnumerable<string> candidates, string? id = null)
    {
        ArgumentNullException.ThrowIfNull(candidates);

        // Hashes have one length, so comparing them does not show the secret's.
        return new WebhookProof(null, [.. candidates.Select(text => SHA256.HashData(Encoding.UTF8.GetBytes(text)))], id, null);
    }

    internal bool Matches(byte[] key, ReadOnlySpan<byte> body)
    {
        Span<byte> expected = stackalloc byte[SHA256.HashSizeInBytes];
        if (_signedPrefix is null)
        {
            SHA256.HashData(key, expected);
        }
        else
        {
            using var hmac = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, key);
            hmac.AppendData(Encoding.UTF8.GetBytes(_signedPrefix));
            hmac.AppendData(body);
            hmac.GetHashAndReset(expected);
        }

        bool matches = false;
        foreach (byte[] offered in _offered)
        {
            matches |= CryptographicOperations.FixedTimeEquals(expected, offered);
        }

        return matches;
    }
}
