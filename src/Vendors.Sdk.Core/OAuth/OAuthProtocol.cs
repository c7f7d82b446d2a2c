using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>The requests of OAuth and OpenID discovery. It keeps no token.</summary>
internal sealed class OAuthProtocol(
    string vendor, OAuthServer server, OAuthCredential credential, VendorOptions options, HttpClient? httpClient)
{
    private static readonly Operation Discover = new("OAuth.Discover", HttpMethod.Get, "{discovery}", OperationEffect.Read);
    private static readonly Operation Revoke = Post("OAuth.Revoke", "{revocation}");

    // After a lost reply the old refresh token is all there is, and servers that forgive its reuse do so only for seconds.
    // So asking again at once can only help.
    private static readonly Operation Grant = Post("OAuth.Token", "{token}");

    private static readonly ConditionalWeakTable<TimeProvider, ConcurrentDictionary<OAuthServer, Endpoints>> Discovered = [];

    public VendorPipeline Pipeline { get; } = new(new IssuerProfile(vendor, server.Issuer), options, httpClient);

    public OAuthCredential Credential => credential;

    public OAuthServer Server => server;

    public string Vendor => vendor;

    public DateTimeOffset Now => options.TimeProvider.GetUtcNow();

    /// <summary>The limit for one step. It is never infinite, since no caller can cancel work that others are waiting for.</summary>
    public TimeSpan StepTimeout => options.Timeout == Timeout.InfiniteTimeSpan ? TimeSpan.FromSeconds(100) : options.Timeout;

    public async ValueTask<Endpoints> GetEndpointsAsync(CancellationToken cancellationToken)
    {
        var cache = Discovered.GetOrCreateValue(options.TimeProvider);
        if (cache.TryGetValue(server, out Endpoints? known) && known.Until > Now)
        {
            return known;
        }

        var endpoints = new Endpoints(
            server.At(server.AuthorizePath), server.At(server.TokenPath), server.At(server.RevokePath), Now.AddDays(1));
        if (server.DiscoveryPath is { } path)
        {
            try
            {
                JsonElement found = await SendAsync(ApiRequest.ForUrl(Discover, server.At(path)), ErrorBody.Parse, cancellationToken)
                    .ConfigureAwait(false);
                endpoints = new Endpoints(
                    Trusted(found, "authorization_endpoint", getsSecrets: false) ?? endpoints.Authorize,
                    Trusted(found, "token_endpoint", getsSecrets: true) ?? endpoints.Token,
                    Trusted(found, "revocation_endpoint", getsSecrets: true) ?? endpoints.Revoke,
                    endpoints.Until);
            }
            catch (VendorException error)
            {
                OAuthLog.DiscoveryFailed(Pipeline.Logger, vendor, error.Message);
                endpoints = (known ?? endpoints) with { Until = error.IsTransient ? Now.AddMinutes(1) : endpoints.Until };
            }
        }

        cache[server] = endpoints;
        return endpoints;
    }

    public Task<OAuthToken> RequestAppTokenAsync() => RequestAsync(
        credential.Scopes,
        null,
        default,
        ("grant_type", "client_credentials"),
        ("scope", credential.Scopes is [] ? null : string.Join(' ', credential.Scopes)));

    public Task<OAuthToken> RefreshAsync(OAuthToken old) =>
        RequestAsync(old.Scopes, old, default, ("grant_type", "refresh_token"), ("refresh_token", old.RefreshToken));

    public Task<OAuthToken> RedeemAsync(
        PendingSignIn pending, string code, IReadOnlyList<string> scopes, CancellationToken cancellationToken) => RequestAsync(
        scopes,
        null,
        cancellationToken,
        ("grant_type", "authorization_code"),
        ("code", code),
        ("redirect_uri", pending.RedirectUri),
        ("code_verifier", pending.CodeVerifier is "" ? null : pending.CodeVerifier));

    public async Task RevokeAsync(OAuthToken token)
    {
        Endpoints endpoints = await GetEndpointsAsync(default).ConfigureAwait(false);

        // A server need not end the access token along with the refresh token.
        foreach (string? secret in (string?[])[token.RefreshToken, token.AccessToken])
        {
            if (!string.IsNullOrEmpty(secret))
            {
                ApiRequest request = await FormAsync(Revoke, endpoints.Revoke, [("token", secret)], default).ConfigureAwait(false);
                await SendAsync(request, static _ => true, default).ConfigureAwait(false);
            }
        }
    }

    private static Operation Post(string name, string route) =>
        new(name, HttpMethod.Post, route, OperationEffect.RepeatableWrite) { AllowedWhenReadOnly = true };

    // Secrets go to the issuer's own origin only, whatever its configuration says.
    private Uri? Trusted(JsonElement configuration, string name, bool getsSecrets)
    {
        if (!Uri.TryCreate(configuration.Member(name).Text(), UriKind.Absolute, out Uri? url))
        {
            return null;
        }

        bool isSecure = Addresses.FindTransportProblem(url) is null;
        bool wouldLeak = getsSecrets && !Addresses.SameOrigin(url, server.Issuer);
        return isSecure && !wouldLeak ? url : null;
    }

    private async Task<OAuthToken> RequestAsync(
        IReadOnlyList<string> scopes, OAuthToken? old, CancellationToken cancellationToken, params (string Name, string? Value)[] fields)
    {
        Endpoints endpoints = await GetEndpointsAsync(cancellationToken).ConfigureAwait(false);
        ApiRequest request = await FormAsync(Grant, endpoints.Token, fields, cancellationToken).ConfigureAwait(false);
        return await SendAsync(request, Read, cancellationToken).ConfigureAwait(false);

        OAuthToken Read(ApiReply reply)
        {
            JsonElement body = ErrorBody.Parse(reply);
            string? access = body.Member("access_token").Text();
            if (HeaderRules.FindTokenProblem(access) is not null)
            {
                throw new JsonException("It has no usable access_token.");
            }

            bool stated = decimal.TryParse(
                body.Member("expires_in").Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal seconds);
            TimeSpan? lifetime = stated ? TimeSpan.FromSeconds((long)Math.Clamp(seconds, 0, int.MaxValue)) : server.DefaultLifetime;
            JsonElement granted = body.Member("scope");
            return new OAuthToken
            {
                AccessToken = access!,
                RefreshToken = body.Member("refresh_token").Text() ?? old?.RefreshToken,
                IdToken = body.Member("id_token").Text() ?? old?.IdToken,
                IssuedAt = Now,
                ExpiresAt = Now + lifetime,
                Scopes = granted.ValueKind switch
                {
                    JsonValueKind.String => (granted.Text() ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries),
                    JsonValueKind.Array => [.. granted.Items().Select(scope => scope.Text()).OfType<string>()],
                    _ => scopes,
                },
            };
        }
    }

    private async Task<ApiRequest> FormAsync(
        Operation operation, Uri url, (string Name, string? Value)[] fields, CancellationToken cancellationToken)
    {
        string? clientSecret =
            credential.ClientSecret is { } source ? await source.GetNewestAsync(Pipeline, cancellationToken).ConfigureAwait(false) : null;
        ApiRequest request = ApiRequest.ForUrl(operation, url).AddSecret(clientSecret);
        foreach ((_, string? secret) in fields.Where(field => field.Name is "code" or "code_verifier" or "refresh_token" or "token"))
        {
            request.AddSecret(secret);
        }

        if (server.SecretInBody || clientSecret is null)
        {
            fields = [.. fields, ("client_id", credential.ClientId), ("client_secret", clientSecret)];
        }
        else
        {
            string pair = $"{Uri.EscapeDataString(credential.ClientId)}:{Uri.EscapeDataString(clientSecret)}";
            string basic = Convert.ToBase64String(Encoding.UTF8.GetBytes(pair));
            request.SetHeader("Authorization", $"Basic {basic}").AddSecret(basic);
        }

        request.Body = RequestBody.FromForm(
            fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Name, field.Value!)));
        return request;
    }

    private async Task<T> SendAsync<T>(ApiRequest request, Func<ApiReply, T> decode, CancellationToken cancellationToken)
    {
        try
        {
            return await Pipeline.SendAsync(request, decode, new RequestOptions { Timeout = StepTimeout }, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (OutcomeUnknownException error) when (error.InnerException is VendorException cause)
        {
            // The caller would take "outcome unknown" to be about its own write, which has not been sent.
            ExceptionDispatchInfo.Throw(cause);
            throw;
        }
    }

    internal sealed record Endpoints(Uri Authorize, Uri Token, Uri Revoke, DateTimeOffset Until);
}
