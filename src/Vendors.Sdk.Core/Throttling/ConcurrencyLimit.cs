using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// How many calls a vendor takes at once from one key or account. Clients in one process that share a <see cref="ThrottleProvider"/>
/// share the count; <see cref="ThrottleProvider.None"/> turns it off.
/// </summary>
public sealed class ConcurrencyLimit
{
    /// <summary>Creates a limit. All limits with the same name and identity share one count.</summary>
    /// <param name="name">What is counted, such as <c>acme.account</c>. It is not secret.</param>
    /// <param name="maxCalls">A call waits while this many are in flight. Above zero.</param>
    /// <param name="identity">Whose calls they are: host, key, account. Only a hash of it is kept.</param>
    public ConcurrencyLimit(string name, int maxCalls, params ReadOnlySpan<string?> identity)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxCalls);
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', identity)));
        Key = $"{name}:{Convert.ToHexStringLower(hash, 0, 16)}";
        MaxCalls = maxCalls;
    }

    /// <summary>Names the count. It holds no secret.</summary>
    public string Key { get; }

    /// <summary>A call waits while this many are in flight.</summary>
    public int MaxCalls { get; }

    /// <inheritdoc/>
    public override string ToString() => Key;
}
