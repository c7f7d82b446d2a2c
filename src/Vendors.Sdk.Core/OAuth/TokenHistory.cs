using System.Security.Cryptography;
using System.Text;

namespace Vendors.Sdk;

/// <summary>
/// The newest token of a grant that this process has seen, and those before it. A store can go back, as when Redis restarts from a
/// snapshot, and the refresh token that it then holds is spent.
/// </summary>
internal sealed class TokenHistory
{
    /// <summary>How far two machines' clocks may differ before the times that they wrote are believed.</summary>
    public static readonly TimeSpan ClockSkew = TimeSpan.FromMinutes(1);

    private const int Remembered = 8;

    private readonly Queue<long> _replaced = new();

    public OAuthToken? Newest { get; private set; }

    /// <summary>By the secrets alone, since a store may round times.</summary>
    public static bool IsSame(OAuthToken a, OAuthToken? b) => a.AccessToken == b?.AccessToken && a.RefreshToken == b.RefreshToken;

    /// <summary>Whether a token was replaced by the newest. No token at all is a sign-out, which stands.</summary>
    public bool IsOutdated(OAuthToken? stored)
    {
        if (stored is null || Newest is null || IsSame(Newest, stored))
        {
            return false;
        }

        bool wasReplaced = _replaced.Contains(Fingerprint(stored));
        bool isOlder = Newest.IssuedAt - stored.IssuedAt > ClockSkew;
        return wasReplaced || isOlder;
    }

    /// <summary>Notes the grant's current token, or that there is none.</summary>
    public void Advance(OAuthToken? token)
    {
        if (Newest is not null && !IsSame(Newest, token))
        {
            _replaced.Enqueue(Fingerprint(Newest));
            if (_replaced.Count > Remembered)
            {
                _replaced.Dequeue();
            }
        }

        Newest = token;
    }

    private static long Fingerprint(OAuthToken token) =>
        BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes($"{token.AccessToken}\0{token.RefreshToken}")));
}
