using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>A sandbox's authorization server. Codes work once, and each refresh ends the refresh token that it used.</summary>
public sealed class SandboxOAuthIssuer
{
    private readonly VendorSandbox _sandbox;
    private readonly IssuerRules _rules;
    private readonly Dictionary<string, (SandboxGrant Grant, string RedirectUri, string? Challenge)> _codes = [];
    private readonly Dictionary<string, (SandboxGrant Grant, DateTimeOffset Until)> _accessTokens = [];
    private readonly Dictionary<string, (SandboxGrant Grant, DateTimeOffset Until)> _refreshTokens = [];
    private readonly Dictionary<string, DateTimeOffset> _conflictsUntil = [];
    private int _tokenRequests;

    internal SandboxOAuthIssuer(VendorSandbox sandbox, IssuerRules rules)
    {
        _sandbox = sandbox;
        _rules = rules;
    }

    /// <summary>The one client id that is known.</summary>
    public string ClientId { get; set; } = "sandbox-client";

    /// <summary>That client's secret. Each sandbox makes its own, since clients with one secret share their tokens.</summary>
    public string ClientSecret { get; set; } = NewSecret("secret");

    /// <summary>How long an access token lasts. The default is the vendor's.</summary>
    public TimeSpan AccessTokenLifetime { get; set; } = TimeSpan.FromHours(1);

    /// <summary>How long an unused refresh token lasts. The default is the vendor's.</summary>
    public TimeSpan RefreshTokenLifetime { get; set; } = TimeSpan.FromDays(90);

    /// <summary>How many requests the token endpoint has processed, granted or not.</summary>
    public int TokenRequestCount => Volatile.Read(ref _tokenRequests);

    /// <summary>The routes for the sandbox to map.</summary>
    internal IEnumerable<(string Method, string Path, Func<SandboxRequest, SandboxReply> Handler)> Routes =>
    [
        ("GET", _rules.BasePath + "/.well-known/openid-configuration", Discover),
        ("GET", _rules.BasePath + _rules.AuthorizePath, Authorize),
        ("POST", _rules.BasePath + _rules.TokenPath, Token),
        ("POST", _rules.BasePath + _rules.RevokePath, Revoke),
    ];

    private DateTimeOffset Now => _sandbox.TimeProvider.GetUtcNow();

    /// <summary>Plays a user who consents, and returns the address to which the browser is sent back.</summary>
    /// <param name="authorizationUrl">Where the app sent the user.</param>
    /// <param name="scopes">The scopes that the user grants. Default: all that were asked for.</param>
    /// <exception cref="ArgumentException">The vendor would refuse the address.</exception>
    public Uri Approve(Uri authorizationUrl, IEnumerable<string>? scopes = null)
    {
        Dictionary<string, string> query = ReadAuthorization(authorizationUrl);
        string[] asked = Split(query.GetValueOrDefault("scope"));
        var grant = new SandboxGrant([.. asked.Intersect(scopes ?? asked)], isUser: true);
        string code = NewSecret("code");
        lock (_sandbox.Gate)
        {
            _codes[code] = (grant, query["redirect_uri"], query.GetValueOrDefault("code_challenge"));
        }

        return Callback(query, $"code={code}&scope={Uri.EscapeDataString(string.Join(' ', grant.Scopes))}");
    }

    /// <summary>Plays a user who refuses, and returns the address to which the browser is sent back.</summary>
    public Uri Deny(Uri authorizationUrl) => Callback(ReadAuthorization(authorizationUrl), "error=access_denied");

    /// <summary>Ends every access token now, ahead of the time that clients were told.</summary>
    public void ExpireAccessTokens()
    {
        lock (_sandbox.Gate)
        {
            foreach ((string token, var entry) in _accessTokens.ToArray())
            {
                _accessTokens[token] = (entry.Grant, Now);
            }
        }
    }

    /// <summary>Ends every grant, as when users disconnect the app.</summary>
    public void RevokeAll()
    {
        lock (_sandbox.Gate)
        {
            _accessTokens.Clear();
            _refreshTokens.Clear();
        }
    }

    /// <summary>Whether the request is for this issuer, and so needs no bearer token and counts against no API quota.</summary>
    internal bool Owns(SandboxRequest request) => request.Path.StartsWith(_rules.BasePath + "/", StringComparison.Ordinal);

    /// <summary>The grant behind a live access token, or null. The caller holds the sandbox's gate.</summary>
    internal SandboxGrant? Find(string accessToken, out bool expired)
    {
        bool known = _accessTokens.TryGetValue(accessToken, out var entry) && !entry.Grant.IsRevoked;
        expired = known && entry.Until <= Now;
        return known && !expired ? entry.Grant : null;
    }

    private static string NewSecret(string kind) => $"sandbox-{kind}-{RandomNumberGenerator.GetHexString(32, lowercase: true)}";

    private static string[] Split(string? scopes) => scopes?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static SandboxRejection Refuse(string error, string description, int status = 400) =>
        new(SandboxReply.Json(new JsonObject { ["error"] = error, ["error_description"] = description }, status));

    private static Uri Callback(Dictionary<string, string> query, string result)
    {
        string redirect = query["redirect_uri"];
        return new Uri($"{redirect}{(redirect.Contains('?') ? '&' : '?')}{result}&state={Uri.EscapeDataString(query["state"])}");
    }

    private Dictionary<string, string> ReadAuthorization(Uri authorizationUrl)
    {
        ArgumentNullException.ThrowIfNull(authorizationUrl);
        Dictionary<string, string> query = authorizationUrl.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => WebUtility.UrlDecode(pair.ElementAtOrDefault(1) ?? ""));
        (bool Holds, string Rule)[] checks =
        [
            (query.GetValueOrDefault("client_id") == ClientId, "client_id is not known"),
            (query.GetValueOrDefault("response_type") == "code", "response_type must be code"),
            (Uri.IsWellFormedUriString(
                query.GetValueOrDefault("redirect_uri"), UriKind.Absolute), "redirect_uri must be an absolute address"),
            (query.GetValueOrDefault("state")?.Length >= _rules.MinStateLength, $"state needs {_rules.MinStateLength} or more characters"),
            (!query.ContainsKey("code_challenge") || query.GetValueOrDefault("code_challenge_method") == "S256", "PKCE must use S256"),
            (!_rules.RequiresPkceAndScope
                || (query.ContainsKey("code_challenge") && query.ContainsKey("scope")), "it needs PKCE and a scope"),
            (Split(query.GetValueOrDefault("scope"))
                .All(scope => _rules.AllowsScope("authorization_code", scope)), "a scope is not open to users"),
        ];
        return checks.FirstOrDefault(check => !check.Holds).Rule is { } broken
            ? throw new ArgumentException($"The authorization request is refused: {broken}.", nameof(authorizationUrl))
            : query;
    }

    private SandboxReply Discover(SandboxRequest request)
    {
        string issuer = request.Uri.GetLeftPart(UriPartial.Authority) + _rules.BasePath;
        return SandboxReply.Json(new JsonObject
        {
            ["issuer"] = issuer,
            ["authorization_endpoint"] = issuer + _rules.AuthorizePath,
            ["token_endpoint"] = issuer + _rules.TokenPath,
            ["revocation_endpoint"] = issuer + _rules.RevokePath,
        });
    }

    // A real browser, sent to a sandbox on a loopback server, consents at once.
    private SandboxReply Authorize(SandboxRequest request)
    {
        try
        {
            return new SandboxReply(302).WithHeader("Location", Approve(request.Uri).AbsoluteUri);
        }
        catch (ArgumentException error)
        {
            throw Refuse("invalid_request", error.Message);
        }
    }

    private Func<string, string?> Authenticate(SandboxRequest request)
    {
        if (request.Header("Content-Type")?.StartsWith("application/x-www-form-urlencoded", StringComparison.Ordinal) != true)
        {
            throw Refuse("invalid_request", "The body must be a form.");
        }

        ILookup<string, string> form = request.FormBody();
        string? Field(string name) => form[name].FirstOrDefault();
        string basic = Convert.ToBase64String(
            Encoding.UTF8.GetBytes($"{Uri.EscapeDataString(ClientId)}:{Uri.EscapeDataString(ClientSecret)}"));
        bool known = _rules.SecretInBody
            ? Field("client_id") == ClientId && Field("client_secret") == ClientSecret && request.Header("Authorization") is null
            : request.Header("Authorization") == $"Basic {basic}" && Field("client_secret") is null;
        if (_rules.HasPublicClients && ClientSecret.Length == 0)
        {
            known = Field("client_id") == ClientId && request.Header("Authorization") is null;
        }

        return known ? Field : throw Refuse("invalid_client", "The client is not known, or sent its secret the wrong way.", 401);
    }

    private SandboxReply Token(SandboxRequest request)
    {
        _tokenRequests++;
        Func<string, string?> field = Authenticate(request);
        string? type = field("grant_type");
        SandboxGrant grant = type switch
        {
            "client_credentials" => Split(field("scope")).All(scope => _rules.AllowsScope(type, scope))
                ? new SandboxGrant(Split(field("scope")), isUser: false)
                : throw Refuse("invalid_scope", "A scope is not open to this grant."),
            "authorization_code" => RedeemCode(field),
            "refresh_token" => RedeemRefreshToken(field("refresh_token") ?? ""),
            _ => throw Refuse("unsupported_grant_type", "The grant type is not known."),
        };

        string access = NewSecret("access");
        _accessTokens[access] = (grant, Now + AccessTokenLifetime);
        grant.AccessToken = access;
        var reply =
            new JsonObject { ["access_token"] = access, ["token_type"] = _rules.TokenType, ["scope"] = string.Join(' ', grant.Scopes) };
        if (type != "authorization_code" || _rules.CodeReplyHasExpiry)
        {
            reply["expires_in"] = (long)AccessTokenLifetime.TotalSeconds;
        }

        if (grant.IsUser && (_rules.OfflineScope is null || grant.Scopes.Contains(_rules.OfflineScope)))
        {
            string refresh = NewSecret("refresh");
            _refreshTokens[refresh] = (grant, Now + RefreshTokenLifetime);
            reply["refresh_token"] = refresh;
        }

        return SandboxReply.Json(reply);
    }

    private SandboxGrant RedeemRefreshToken(string token)
    {
        if (_conflictsUntil.GetValueOrDefault(token) > Now)
        {
            throw Refuse("conflict", "The refresh token was used a moment ago.", 409);
        }

        if (!_refreshTokens.Remove(token, out var old) || old.Until <= Now || old.Grant.IsRevoked)
        {
            throw Refuse("invalid_grant", "The refresh token is used, expired or revoked.");
        }

        _conflictsUntil[token] = Now + _rules.ReuseConflictsFor;
        if (_rules.RefreshEndsAccessToken)
        {
            _accessTokens.Remove(old.Grant.AccessToken!);
        }

        return old.Grant;
    }

    private SandboxGrant RedeemCode(Func<string, string?> field)
    {
        string? challenge = field(
            "code_verifier") is { } verifier ? Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(verifier))) : null;
        return _codes.Remove(field("code") ?? "", out var code) && code.RedirectUri == field("redirect_uri") && code.Challenge == challenge
            ? code.Grant
            : throw Refuse("invalid_grant", "The code is used or unknown, or its redirect_uri or code_verifier differs.");
    }

    private SandboxReply Revoke(SandboxRequest request)
    {
        string token = Authenticate(request)("token") ?? throw Refuse("invalid_request", "token is missing.");
        if (_refreshTokens.Remove(token, out var entry))
        {
            entry.Grant.IsRevoked = true;
        }

        _accessTokens.Remove(token);
        return new SandboxReply(200);
    }
}
