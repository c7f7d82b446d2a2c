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

    /// <summary>The app token that goes with every request, if any.</summary>
    internal string? AppToken { get; private set; }

    /// <summary>A user token, assigned to the apps that you use.</summary>
    public static QuickbaseCredential UserToken(string token) => new UserTokenCredential(HeaderRules.CheckToken(token, "user token", nameof(token)));

    /// <summary>Temporary tokens, each for the one app or table whose id (or table alias) is its key. They serve the JSON API only.</summary>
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
    public static QuickbaseCredential Password(string userName, string password, int hours = 12)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(userName);
        ArgumentException.ThrowIfNullOrEmpty(password);
        ArgumentOutOfRangeException.ThrowIfLessThan(hours, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(hours, 4380);
        return new TicketCredential(TicketCalls.CheckText(userName, nameof(userName)), TicketCalls.CheckText(password, nameof(password)), hours);
    }

    /// <summary>A ticket that you already hold.</summary>
    public static QuickbaseCredential Ticket(string ticket) => new TicketCredential(HeaderRules.CheckToken(ticket, "ticket", nameof(ticket)));

    /// <summary>This credential, with the same session, plus a token for an app that requires app tokens.</summary>
    public QuickbaseCredential WithAppToken(string appToken)
    {
        var copy = (QuickbaseCredential)MemberwiseClone();
        copy.AppToken = HeaderRules.CheckToken(appToken, "app token", nameof(appToken));
        return copy;
    }

    /// <summary>Sets the headers of a JSON request.</summary>
    internal async ValueTask AuthorizeAsync(Attempt attempt, VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        Pass pass = await GetPassAsync(new(pipeline, attempt.Request, ForXml: false), cancellationToken).ConfigureAwait(false);
        attempt.Credential = pass;
        attempt.Authorize(pass.Scheme, pass.Secret);
        if (AppToken is not null)
        {
            attempt.SetSecretHeader("QB-App-Token", AppToken);
        }
    }

    /// <summary>
    /// The elements to put in an XML request: <c>usertoken</c> or <c>ticket</c>, and perhaps <c>apptoken</c>. They are marked as
    /// secrets of the attempt. Any of the client's pipelines will do for signing in.
    /// </summary>
    internal async ValueTask<IReadOnlyList<(string Name, string Value)>> GetXmlElementsAsync(
        Attempt attempt, VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        Pass pass = await GetPassAsync(new(pipeline, attempt.Request, ForXml: true), cancellationToken).ConfigureAwait(false);
        attempt.Credential = pass;
        attempt.AddSecret(pass.Secret);
        attempt.AddSecret(AppToken);
        (string, string) own = (pass.Scheme == Pass.UserToken ? "usertoken" : "ticket", pass.Secret);
        return AppToken is null ? [own] : [own, ("apptoken", AppToken)];
    }

    /// <summary>Drops what a refused attempt used. True if the next attempt can get something else.</summary>
    internal virtual bool Renew(Attempt refused) => false;

    internal virtual Task SignOutAsync(VendorPipeline pipeline, CancellationToken cancellationToken) => Task.CompletedTask;

    private protected abstract ValueTask<Pass> GetPassAsync(PassRequest request, CancellationToken cancellationToken);

    private sealed class UserTokenCredential(string token) : QuickbaseCredential
    {
        private readonly Pass _pass = new(Pass.UserToken, token);

        internal override string Identity => _pass.Secret;

        public override string ToString() => "Quickbase user token";

        private protected override ValueTask<Pass> GetPassAsync(PassRequest request, CancellationToken cancellationToken) => new(_pass);
    }
}
