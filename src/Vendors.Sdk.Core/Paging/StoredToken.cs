using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk;

/// <summary>
/// The text form of what users store to go on later: <c>{kind}{version}.{listing}.{payload}.{check}</c>. The check catches
/// damage, such as a cut-off column; it is no signature.
/// </summary>
internal static class StoredToken
{
    public const string Resume = "r1";
    public const string Checkpoint = "c1";
    public const string CheckpointWithPosition = "c2";

    public static string Write(string format, string fingerprint, string payload)
    {
        string head = $"{format}.{fingerprint}.{Base64Url.EncodeToString(Encoding.UTF8.GetBytes(payload))}";
        return $"{head}.{Check(head)}";
    }

    /// <summary>Returns what is wrong with the text, as the end of a sentence, or null.</summary>
    public static string? Read(string text, string format, out string fingerprint, out string payload)
    {
        fingerprint = "";
        payload = "";
        string[] parts = text.Trim().Split('.');
        if (parts.Length != 4 || parts[3] != Check(string.Join('.', parts[..3])) || !Base64Url.IsValid(parts[2]))
        {
            return "is damaged or cut off.";
        }

        if (parts[0] != format)
        {
            return parts[0].StartsWith(format[0]) ? "was written by a later version of Vendors.Sdk." : "is of another kind.";
        }

        fingerprint = parts[1];
        payload = Encoding.UTF8.GetString(Base64Url.DecodeFromChars(parts[2]));
        return null;
    }

    private static string Check(string head) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(head)), 0, 4);
}
