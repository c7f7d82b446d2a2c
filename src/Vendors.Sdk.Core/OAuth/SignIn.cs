namespace Vendors.Sdk;

/// <summary>What to ask of a user who signs in.</summary>
public sealed class SignInOptions
{
    /// <summary>Where the vendor sends the browser back. It is sent as written, and must equal a registered address exactly.</summary>
    public required Uri RedirectUri { get; init; }

    /// <summary>
    /// The scopes to ask for. Most vendors give a refresh token only with <c>offline_access</c>. With none, the vendor's usual set is
    /// asked for, where it has one.
    /// </summary>
    public IReadOnlyList<string> Scopes { get; init; } = [];

    /// <summary>Sends <c>prompt=login</c>, so that a user who is already signed in can choose another account.</summary>
    public bool ForceLogin { get; init; }

    /// <summary>Whether to send a PKCE challenge. Default: true. Turn it off only for an app whose registration refuses one.</summary>
    public bool UsePkce { get; init; } = true;

    /// <summary>More query parameters, such as <c>login_hint</c>.</summary>
    public IReadOnlyDictionary<string, string>? Parameters { get; init; }
}

/// <summary>
/// A sign-in that awaits its callback. Keep it in the user's server-side session or an encrypted cookie, and use it once.
/// It can be written and read as JSON.
/// </summary>
public sealed class PendingSignIn
{
    /// <summary>Where to send the user's browser.</summary>
    public required Uri Url { get; init; }

    /// <summary>The random value that the callback must bring back.</summary>
    public required string State { get; init; }

    /// <summary>The PKCE verifier, which is a secret. Empty without PKCE.</summary>
    public required string CodeVerifier { get; init; }

    /// <summary>The redirect address, as it was sent.</summary>
    public required string RedirectUri { get; init; }

    /// <summary>The scopes that were asked for.</summary>
    public IReadOnlyList<string> Scopes { get; init; } = [];
}
