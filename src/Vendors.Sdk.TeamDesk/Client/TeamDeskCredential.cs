using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>How a client signs in. Either kind travels in the <c>Authorization</c> header, and never in the URL.</summary>
public sealed class TeamDeskCredential
{
    private readonly string? _email;
    private readonly SecretSource _secret;

    private TeamDeskCredential(string? email, SecretSource secret)
    {
        _email = email;
        _secret = secret;
    }

    /// <summary>The same for two credentials only if they stand for the same user and secret.</summary>
    internal string?[] Identity => [_email, _secret.Identity];

    /// <summary>An API token, which belongs to one user and one database.</summary>
    public static TeamDeskCredential Token(string token) =>
        new(null, SecretSource.Fixed(HeaderRules.CheckToken(token, "token", nameof(token))));

    /// <summary>An API token from a vault. It is fetched again every five minutes, and when it is refused.</summary>
    public static TeamDeskCredential TokenFrom(Func<CancellationToken, Task<string>> getToken) =>
        new(null, SecretSource.Token(getToken, "token"));

    /// <summary>A user's e-mail address and password, sent as HTTP Basic. A database can be set to refuse these.</summary>
    public static TeamDeskCredential Password(string email, string password)
    {
        ArgumentException.ThrowIfNullOrEmpty(password);
        return new(CheckEmail(email), SecretSource.Fixed(password));
    }

    /// <summary>A user's password from a vault. It is fetched again every five minutes, and when it is refused.</summary>
    public static TeamDeskCredential PasswordFrom(string email, Func<CancellationToken, Task<string>> getPassword) =>
        new(CheckEmail(email), SecretSource.Password(getPassword));

    /// <summary>The kind of credential, without its secret.</summary>
    public override string ToString() => _email is null ? "TeamDesk token" : "TeamDesk password";

    /// <summary>Sets the header, and returns the secret in it, by which the quota is counted.</summary>
    internal async ValueTask<string> AuthorizeAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        string secret = await _secret.GetAsync(attempt, cancellationToken).ConfigureAwait(false);
        if (_email is null)
        {
            attempt.Authorize("Bearer", secret);
            return secret;
        }

        string pair = Convert.ToBase64String(Encoding.UTF8.GetBytes($"{_email}:{secret}"));
        attempt.Authorize("Basic", pair);
        attempt.AddSecret(secret);
        return pair;
    }

    private static string CheckEmail(string email)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(email);
        return email.Contains(':', StringComparison.Ordinal)
            ? throw new ArgumentException("HTTP Basic cannot carry an address that holds a colon.", nameof(email))
            : email;
    }
}
