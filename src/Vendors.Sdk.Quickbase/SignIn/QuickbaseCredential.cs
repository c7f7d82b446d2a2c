using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// A way to sign in to Quickbase. One that signs in by itself keeps its session, so share it among the clients of a realm.
/// </summary>
public abstract class QuickbaseCredential
{
    private protected QuickbaseCredential()
    {
    }

    /// <summary>Whose quota the requests count against. It is hashed before it is kept.</summary>
    internal abstract string Identity { get; }

    /// <summary>The same for two credentials only if they prove the same right to see tables. A user name alone does not.</summary>
    internal virtual string SharingIdentity => Identity;

    /// <summary>The app token that goes with every request, if any.</summary>
    internal SecretSource? AppToken { get; private set; }

    /// <summary>A user token, assigned to the apps that you use.</summary>
    public static QuickbaseCredential UserToken(string token) =>
        new UserTokenCredential(SecretSource.Fixed(HeaderRules.CheckToken(token, "user token", nameof(token))));

    /// <summary>A user token from a vault. It is fetched again every five minutes, and when it is refused.</summary>
    public static QuickbaseCredential UserTokenFrom(Func<CancellationToken, Task<string>> getToken) =>
        new UserTokenCredential(SecretSource.Token(getToken, "user token"));

    /// <summary>
    /// Temporary tokens, each for the one app or table whose id (or table alias) is its key. They serve the JSON API only.
    /// </summary>
    public static QuickbaseCredential TemporaryTokens(IReadOnlyDictionary<string, string> tokens)
    {
        ArgumentNullException.ThrowIfNull(tokens);
        return new TemporaryTokenCredential(tokens.ToDictionary(
            entry => entry.Key,
            entry => HeaderRules.CheckToken(entry.Value, $"temporary token for {entry.Key}", nameof(tokens)),
            StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>Temporary tokens on demand. Each is kept for four minutes, or until Quickbase refuses it.</summary>
    /// <param name="getToken">Given an app's or table's id, returns a token for it, or null if there is none.</param>
    public static QuickbaseCredential TemporaryTokens(Func<string, CancellationToken, Task<string?>> getToken) =>
        new TemporaryTokenCredential(getToken ?? throw new ArgumentNullException(nameof(getToken)));

    /// <summary>Single sign-on: a SAML 2.0 assertion, exchanged for a token at the first call.</summary>
    /// <param name="assertion">The assertion as XML, base64 or base64url.</param>
    public static QuickbaseCredential Sso(string assertion)
    {
        string encoded = SsoExchange.Encode(assertion);
        return new SsoCredential(_ => Task.FromResult(encoded), renewable: false);
    }

    /// <summary>Single sign-on that lasts: a new assertion is asked for whenever Quickbase refuses the token.</summary>
    /// <param name="getAssertion">Returns a SAML 2.0 assertion as XML, base64 or base64url.</param>
    public static QuickbaseCredential Sso(Func<CancellationToken, Task<string>> getAssertion) =>
        new SsoCredential(getAssertion ?? throw new ArgumentNullException(nameof(getAssertion)), renewable: true);

    /// <summary>
    /// A user name and password, traded for a ticket at the first call. The password is then dropped, so the credential ends
    /// when the ticket does.
    /// </summary>
    /// <param name="userName">The e-mail address or user name.</param>
    /// <param name="password">The password.</param>
    /// <param name="hours">How long the ticket lasts, from 1 to 4380. The realm may allow less.</param>
    public static QuickbaseCredential Password(string userName, string password, int hours = 12) =>
        TicketCredential.Once(userName, TicketCredential.Check(password), hours);

    /// <summary>A user name, and a password from a vault that is fetched for each sign-in. It renews its own ticket.</summary>
    /// <param name="userName">The e-mail address or user name.</param>
    /// <param name="getPassword">Fetches the password. One that Quickbase has refused is not sent again.</param>
    /// <param name="hours">How long each ticket lasts, from 1 to 4380. The realm may allow less.</param>
    public static QuickbaseCredential PasswordFrom(string userName, Func<CancellationToken, Task<string>> getPassword, int hours = 12) =>
        TicketCredential.Lasting(userName, SecretSource.Password(getPassword), hours, ticket: null);

    /// <summary>A ticket that you already hold.</summary>
    public static QuickbaseCredential Ticket(string ticket) => new TicketCredential(TicketCredential.CheckTicket(ticket));

    /// <summary>A ticket from a vault. It is fetched again every five minutes, and when it is refused.</summary>
    public static QuickbaseCredential TicketFrom(Func<CancellationToken, Task<string>> getTicket) =>
        new TicketCredential(SecretSource.Token(getTicket, "ticket"));

    /// <summary>This credential, with the same session, plus a token for an app that requires app tokens.</summary>
    public QuickbaseCredential WithAppToken(string appToken) =>
        With(SecretSource.Fixed(HeaderRules.CheckToken(appToken, "app token", nameof(appToken))));

    /// <summary>This credential, with the same session, plus an app token from a vault.</summary>
    public QuickbaseCredential WithAppTokenFrom(Func<CancellationToken, Task<string>> getAppToken) =>
        With(SecretSource.Token(getAppToken, "app token"));

    /// <summary>Sets the headers of a JSON request.</summary>
    internal async ValueTask AuthorizeAsync(Attempt attempt, VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        CachedCredential cached = await GetCachedAsync(new(pipeline, attempt, ForXml: false), cancellationToken).ConfigureAwait(false);
        attempt.Credential = cached;
        attempt.Authorize(cached.Scheme, cached.Secret);
        if (AppToken is not null)
        {
            attempt.SetSecretHeader("QB-App-Token", await AppToken.GetAsync(attempt, cancellationToken).ConfigureAwait(false));
        }
    }

    /// <summary>
    /// The elements to put in an XML request: <c>usertoken</c> or <c>ticket</c>, and perhaps <c>apptoken</c>. They are marked as
    /// secrets of the attempt. Any of the client's pipelines will do for signing in.
    /// </summary>
    internal async ValueTask<IReadOnlyList<(string Name, string Value)>> GetXmlElementsAsync(
        Attempt attempt, VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        CachedCredential cached = await GetCachedAsync(new(pipeline, attempt, ForXml: true), cancellationToken).ConfigureAwait(false);
        attempt.Credential = cached;
        attempt.AddSecret(cached.Secret);
        string? appToken = AppToken is null ? null : await AppToken.GetAsync(attempt, cancellationToken).ConfigureAwait(false);
        attempt.AddSecret(appToken);
        (string, string) own = (cached.Scheme == CachedCredential.UserToken ? "usertoken" : "ticket", cached.Secret);
        return appToken is null ? [own] : [own, ("apptoken", appToken)];
    }

    /// <summary>Drops what a refused attempt used. True if the next attempt can get something else.</summary>
    internal virtual bool Renew(Attempt refused) => false;

    internal virtual Task SignOutAsync(VendorPipeline pipeline, CancellationToken cancellationToken) => Task.CompletedTask;

    private protected abstract ValueTask<CachedCredential> GetCachedAsync(CredentialRequest request, CancellationToken cancellationToken);

    private QuickbaseCredential With(SecretSource appToken)
    {
        var copy = (QuickbaseCredential)MemberwiseClone();
        copy.AppToken = appToken;
        return copy;
    }

    private sealed class UserTokenCredential(SecretSource token) : QuickbaseCredential
    {
        private readonly PerSecret<CachedCredential> _cached = new(
            static secret => new CachedCredential(CachedCredential.UserToken, secret!));

        internal override string Identity => token.Identity;

        public override string ToString() => "Quickbase user token";

        private protected override async ValueTask<CachedCredential> GetCachedAsync(
            CredentialRequest request, CancellationToken cancellationToken) =>
            _cached.For(await token.GetAsync(request.Attempt, cancellationToken).ConfigureAwait(false));
    }
}
