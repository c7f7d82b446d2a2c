using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk;

/// <summary>One thing that a vendor counts, such as a token's requests, with its limit.</summary>
public sealed class Quota
{
    /// <summary>Creates a quota. All quotas with the same name, identity and window share one count.</summary>
    /// <param name="name">What is counted, such as <c>acme.reports</c>. It is not secret.</param>
    /// <param name="limit">The limit.</param>
    /// <param name="identity">Whose quota it is: host, token, table. Only a hash of it is kept.</param>
    public Quota(string name, RateLimit limit, params ReadOnlySpan<string?> identity)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(limit);
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', identity)));
        Key = $"{name}:{limit.Window.Ticks / TimeSpan.TicksPerMillisecond}:{Convert.ToHexStringLower(hash, 0, 16)}";
        Limit = limit;
        Allowance = TimeSpan.FromSeconds(Math.Clamp(limit.Window.TotalSeconds / 2, 2, 5));
    }

    /// <summary>Names the count. It holds no secret.</summary>
    public string Key { get; }

    /// <summary>The limit.</summary>
    public RateLimit Limit { get; }

    /// <summary>
    /// The longest that a request is assumed to take to reach the server. A slot's window starts when the reply begins, or this
    /// long after the slot was taken if that is sooner, so that slow replies do not waste the quota.
    /// </summary>
    public TimeSpan Allowance { get; }

    /// <summary>The log last used for this quota, which saves a look-up on each request.</summary>
    internal SlidingLog? LastLog { get; set; }

    /// <inheritdoc/>
    public override string ToString() => Key;
}
