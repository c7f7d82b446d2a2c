using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Exchanges a SAML assertion, once for each API that is used: the JSON API takes a token, and the XML API a ticket.</summary>
internal sealed class SsoCredential(Func<CancellationToken, Task<string>> getAssertion, bool renewable) : QuickbaseCredential
{
    private readonly CredentialCache _token = new();
    private readonly CredentialCache _ticket = new();

    // Boxed, so that the credential's copies with an app token share it.
    private readonly StrongBox<bool> _signedOut = new();

    internal override string Identity { get; } = Guid.NewGuid().ToString();

    public override string ToString() => "Quickbase single sign-on";

    internal override bool Renew(Attempt refused)
    {
        // With a single assertion the token is kept: a 401 may only mean a wrong id, and there would be no getting another.
        if (renewable)
        {
            _token.Drop(refused.Credential);
            _ticket.Drop(refused.Credential);
        }

        return renewable;
    }

    // No call ends a token, so it is only forgotten.
    internal override async Task SignOutAsync(VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        Volatile.Write(ref _signedOut.Value, true);
        Task<CachedCredential?> ticket = _ticket.TakeAsync();
        await Task.WhenAll(_token.TakeAsync(), ticket).WaitAsync(cancellationToken).ConfigureAwait(false);
        if (await ticket.ConfigureAwait(false) is { } cached)
        {
            await TicketCalls.SignOutAsync(pipeline, cached.Secret, cancellationToken).ConfigureAwait(false);
        }
    }

    private protected override ValueTask<CachedCredential> GetCachedAsync(CredentialRequest request, CancellationToken cancellationToken) =>
        new((request.ForXml ? _ticket : _token).GetAsync(request, () => ExchangeAsync(request), cancellationToken));

    private async Task<CachedCredential> ExchangeAsync(CredentialRequest request)
    {
        if (Volatile.Read(ref _signedOut.Value))
        {
            throw request.Refusal("this credential has signed out. Make a new credential to sign in again.");
        }

        string assertion = await request.CallBackAsync(getAssertion).ConfigureAwait(false);
        SsoTokenType type = request.ForXml ? SsoTokenType.Ticket : SsoTokenType.TemporaryToken;
        SsoToken token = await SsoExchange.SendAsync(request.Pipeline, assertion, type, null, CancellationToken.None).ConfigureAwait(false);
        return new CachedCredential(request.ForXml ? CachedCredential.Ticket : CachedCredential.TemporaryToken, token.AccessToken);
    }
}

/// <summary>The token exchange itself.</summary>
internal static class SsoExchange
{
    public static Task<SsoToken> SendAsync(
        VendorPipeline pipeline, string assertion, SsoTokenType type, RequestOptions? options, CancellationToken cancellationToken)
    {
        var body = new SsoExchangeRequest
        {
            GrantType = SsoGrantType.TokenExchange,
            SubjectToken = Encode(assertion),
            SubjectTokenType = SsoSubjectType.Saml2,
            RequestedTokenType = type,
        };
        var request = new ApiRequest(AuthService.ExchangeSsoTokenOperation)
        {
            Body = RequestBody.FromJson(body, QuickbaseModels.Default.SsoExchangeRequest),
        };
        return pipeline.With(new JsonApiProfile((QuickbaseOptions)pipeline.Options)).SendAsync(
            request.AddSecret(body.SubjectToken),
            reply =>
                reply.ReadJson(QuickbaseModels.Default.SsoToken) is var token && HeaderRules.FindTokenProblem(token.AccessToken) is null
                ? token
                : throw new JsonException("It has no usable token."),
            options,
            cancellationToken);
    }

    /// <summary>Quickbase takes base64url, while identity providers hand out XML or ordinary base64.</summary>
    public static string Encode(string assertion)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(assertion);
        if (assertion.AsSpan().TrimStart()[0] == '<')
        {
            return Base64Url.EncodeToString(Encoding.UTF8.GetBytes(assertion));
        }

        string text = string.Concat(assertion.Where(c => !char.IsWhiteSpace(c))).TrimEnd('=').Replace('+', '-').Replace('/', '_');
        return text.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_')
            ? text
            : throw new ArgumentException(
                "The SAML assertion is neither XML, base64 nor base64url. Is it still URL-encoded?", nameof(assertion));
    }
}

public partial class AuthService
{
    /// <summary>
    /// Trades a SAML assertion for a token, to hand to another program. <see cref="QuickbaseCredential.Sso(string)"/> does this itself.
    /// </summary>
    /// <remarks><c>POST /v1/auth/oauth/token</c></remarks>
    /// <param name="assertion">A SAML 2.0 assertion as XML, base64 or base64url.</param>
    /// <param name="type">What to trade it for. The default is a temporary token.</param>
    /// <param name="options">Settings for this call.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public virtual Task<SsoToken> ExchangeSsoTokenAsync(
        string assertion, SsoTokenType? type = null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        SsoExchange.SendAsync(Pipeline, assertion, type ?? SsoTokenType.TemporaryToken, options, cancellationToken);
}
