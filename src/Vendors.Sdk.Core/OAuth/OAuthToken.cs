using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk;

/// <summary>What an authorization server granted.</summary>
public sealed record OAuthToken
{
    private const int FormatVersion = 1;

    /// <summary>The bearer token. A secret.</summary>
    public required string AccessToken { get; init; }

    /// <summary>The token that buys the next one. A secret. Null when none was granted.</summary>
    public string? RefreshToken { get; init; }

    /// <summary>The OpenID Connect identity token, as received and not validated.</summary>
    public string? IdToken { get; init; }

    /// <summary>When the token was received.</summary>
    public DateTimeOffset? IssuedAt { get; init; }

    /// <summary>When the access token ends. If null, it is used until the vendor refuses it.</summary>
    public DateTimeOffset? ExpiresAt { get; init; }

    /// <summary>The scopes granted, which may be fewer than were asked for.</summary>
    public IReadOnlyList<string> Scopes { get; init; } = [];

    /// <summary>
    /// The authorization server that it belongs to, set when a client saves it. A store must keep this, or the token can reach
    /// another environment. Null if that is unknown. It takes no part in equality.
    /// </summary>
    public string? Issuer { get; init; }

    /// <summary>A refresh token obtained elsewhere, for <see cref="OAuthSession.ImportAsync"/>. It is refreshed on first use.</summary>
    public static OAuthToken FromRefreshToken(string refreshToken)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(refreshToken);
        return new OAuthToken { AccessToken = "", RefreshToken = refreshToken, ExpiresAt = DateTimeOffset.UnixEpoch };
    }

    /// <summary>Reads what <see cref="Serialize"/> wrote, in this or an earlier release.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or come from a later release.</exception>
    public static OAuthToken Deserialize(ReadOnlySpan<byte> utf8Json)
    {
        SavedToken? stored;
        try
        {
            stored = JsonSerializer.Deserialize(utf8Json, SavedTokenJson.Default.SavedToken);
        }
        catch (JsonException)
        {
            // The parser's message may quote the secret.
            stored = null;
        }

        if (stored?.Version > FormatVersion)
        {
            throw new InvalidDataException(
                $"The saved token has format {stored.Version}, and this release reads up to {FormatVersion}. Upgrade Vendors.Sdk.");
        }

        return stored is { Version: FormatVersion, AccessToken: not null }
            ? new OAuthToken
            {
                AccessToken = stored.AccessToken,
                RefreshToken = stored.RefreshToken,
                IdToken = stored.IdToken,
                IssuedAt = stored.IssuedAt,
                ExpiresAt = stored.ExpiresAt,
                Scopes = stored.Scopes ?? [],
                Issuer = stored.Issuer,
            }
            : throw new InvalidDataException("The saved token is damaged. Restore it, or remove it and sign in again.");
    }

    /// <summary>The token as versioned JSON, for a <see cref="TokenStore"/> to keep. It holds the secrets in the clear.</summary>
    public byte[] Serialize() => JsonSerializer.SerializeToUtf8Bytes(
        new SavedToken(FormatVersion, AccessToken, RefreshToken, IdToken, IssuedAt, ExpiresAt, Scopes, Issuer),
        SavedTokenJson.Default.SavedToken);

    /// <summary>Whether both hold the same values.</summary>
    public bool Equals(OAuthToken? other) =>
        other is not null
        && (AccessToken, RefreshToken, IdToken, IssuedAt, ExpiresAt)
            == (other.AccessToken, other.RefreshToken, other.IdToken, other.IssuedAt, other.ExpiresAt)
        && Scopes.SequenceEqual(other.Scopes);

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(AccessToken, RefreshToken);

    /// <summary>Describes the token without its secrets.</summary>
    public override string ToString() =>
        $"OAuth token (expires {ExpiresAt?.ToString("O") ?? "unknown"}; scopes: {string.Join(' ', Scopes)})";
}

internal sealed record SavedToken(
    int Version,
    string? AccessToken,
    string? RefreshToken,
    string? IdToken,
    DateTimeOffset? IssuedAt,
    DateTimeOffset? ExpiresAt,
    IReadOnlyList<string>? Scopes,
    string? Issuer);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(SavedToken))]
internal sealed partial class SavedTokenJson : JsonSerializerContext;
