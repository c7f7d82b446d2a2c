using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk.Redis;

/// <summary>
/// Encrypts stored tokens as <c>e1.{base64 of nonce, tag and text}</c>, with AES-GCM. The store's key is authenticated too, so one
/// customer's token cannot be moved to another's place.
/// </summary>
internal sealed class TokenCipher(IReadOnlyList<ReadOnlyMemory<byte>> keys)
{
    private const string Format = "e1.";
    private const int NonceSize = 12;
    private const int TagSize = 16;

    private readonly byte[][] _keys =
        [.. keys.Select(key => key.Length == 32
            ? key.ToArray()
            : throw new ArgumentException("Each encryption key must be 32 bytes long.", nameof(keys)))];

    public bool DecryptOnly { get; init; }

    public string Seal(byte[] plain, string storeKey)
    {
        if (_keys.Length == 0 || DecryptOnly)
        {
            return Encoding.UTF8.GetString(plain);
        }

        Span<byte> box = new byte[NonceSize + TagSize + plain.Length];
        RandomNumberGenerator.Fill(box[..NonceSize]);
        using var aes = new AesGcm(_keys[0], TagSize);
        aes.Encrypt(box[..NonceSize], plain, box[(NonceSize + TagSize)..], box.Slice(NonceSize, TagSize), Encoding.UTF8.GetBytes(storeKey));
        return Format + Convert.ToBase64String(box);
    }

    /// <summary>A token stored in the clear still opens, so that encryption can be turned on without signing everyone out.</summary>
    public byte[] Open(string stored, string storeKey)
    {
        if (stored.StartsWith('{'))
        {
            return Encoding.UTF8.GetBytes(stored);
        }

        if (stored.StartsWith(Format, StringComparison.Ordinal)
            && Base64.IsValid(stored.AsSpan(Format.Length), out int length)
            && length >= NonceSize + TagSize)
        {
            ReadOnlySpan<byte> box = Convert.FromBase64String(stored[Format.Length..]);
            byte[] plain = new byte[length - NonceSize - TagSize];
            foreach (byte[] key in _keys)
            {
                try
                {
                    using var aes = new AesGcm(key, TagSize);
                    aes.Decrypt(box[..NonceSize], box[(NonceSize + TagSize)..], box.Slice(
                        NonceSize, TagSize), plain, Encoding.UTF8.GetBytes(storeKey));
                    return plain;
                }
                catch (AuthenticationTagMismatchException)
                {
                    // It may be under an older key.
                }
            }
        }

        throw new InvalidDataException("The stored token is damaged, or none of the EncryptionKeys opens it.");
    }
}
