using System.Text;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>How a client signs in. Either kind travels in the <c>Authorization</c> header, and never in the URL.</summary>
public sealed class TeamDeskCredential
{
    private readonly string _scheme;
    private readonly string? _password;

    private TeamDeskCredential(string scheme, string secret, string? password) => (_scheme, Secret, _password) = (scheme, secret, password);

    internal string Secret { get; }

    /// <summary>An API token, which belongs to one user and one database.</summary>
    public static TeamDeskCredential Token(string token) => new("Bearer", HeaderRules.CheckToken(token, "token", nameof(token)), null);

    /// <summary>A user's e-mail address and password, sent as HTTP Basic. A database can be set to refuse these.</summary>
    public static TeamDeskCredential Password(string email, string password)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(email);
        ArgumentException.ThrowIfNullOrEmpty(password);
        return email.Contains(':', StringComparison.Ordinal)
            ? throw new ArgumentException("HTTP Basic cannot carry an address that holds a colon.", nameof(email))
            : new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"{email}:{password}")), password);
    }

    /// <summary>The kind of credential, without its secret.</summary>
    public override string ToString() => _password is null ? "TeamDesk token" : "TeamDesk password";

    internal void Authorize(Attempt attempt)
    {
        attempt.Authorize(_scheme, Secret);
        attempt.AddSecret(_password);
    }
}
