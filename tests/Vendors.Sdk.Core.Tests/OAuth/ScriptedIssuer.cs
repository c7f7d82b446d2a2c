using System.Collections.Concurrent;
using System.Collections.Specialized;
using System.Net;
using System.Web;

namespace Vendors.Sdk.Core.Tests.OAuth;

/// <summary>A token endpoint that grants numbered tokens, and an API that echoes the token that it was given.</summary>
internal sealed class ScriptedIssuer : HttpMessageHandler
{
    private int _granted;

    public ConcurrentQueue<(Uri Url, string Authorization, NameValueCollection Form)> Posts { get; } = [];

    /// <summary>Runs first for each token request. A reply from it replaces the grant.</summary>
    public Func<CancellationToken, Task<HttpResponseMessage>> OnToken { get; set; }

    public Func<string, bool> Accepts { get; set; } = _ => true;

    public string Configuration { get; set; }

    public ConcurrentQueue<string> TokensUsed { get; } = [];

    public static HttpResponseMessage Reply(int status, string body) => new((HttpStatusCode)status) { Content = new StringContent(body) };

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        if (request.Method == HttpMethod.Get)
        {
            return Reply(Configuration is null ? 404 : 200, Configuration ?? "");
        }

        if (request.RequestUri.AbsolutePath == "/api")
        {
            string token = request.Headers.Authorization.Parameter;
            TokensUsed.Enqueue(token);
            return Reply(Accepts(token) ? 200 : 401, token);
        }

        string form = await request.Content.ReadAsStringAsync(cancellationToken);
        Posts.Enqueue((request.RequestUri, request.Headers.Authorization?.ToString(), HttpUtility.ParseQueryString(form)));
        if (OnToken is { } script && await script(cancellationToken) is { } scripted)
        {
            return scripted;
        }

        int n = Interlocked.Increment(ref _granted);
        return Reply(200, $$"""{"access_token":"access-{{n}}","refresh_token":"refresh-{{n}}","expires_in":3600}""");
    }
}

/// <summary>A memory store that can be made to fail, or to find that its lock has lapsed.</summary>
internal sealed class FlakyStore : TokenStore
{
    public MemoryTokenStore Inner { get; } = new();

    public bool FailsToSave { get; set; }

    public bool IsDown { get; set; }

    /// <summary>What a later holder saves just before this one tries to.</summary>
    public OAuthToken Overtaker { get; set; }

    /// <summary>What another process has saved, in spite of the lock.</summary>
    public OAuthToken Elsewhere { get; set; }

    public override ValueTask<OAuthToken> GetAsync(string key, CancellationToken cancellationToken = default)
    {
        if (IsDown)
        {
            throw new IOException("No route.");
        }

        return Elsewhere is null ? Inner.GetAsync(key, cancellationToken) : new(Elsewhere);
    }

    public override async ValueTask<TokenLock> LockAsync(string key, CancellationToken cancellationToken = default) =>
        IsDown ? throw new IOException("No route.") : new Held(this, await Inner.LockAsync(key, cancellationToken));

    private sealed class Held(FlakyStore store, TokenLock inner) : TokenLock
    {
        public override async ValueTask<bool> TrySaveAsync(OAuthToken token, CancellationToken cancellationToken = default) => store.FailsToSave
            ? throw new IOException("The disk is full.")
            : await inner.TrySaveAsync(store.Overtaker ?? token, cancellationToken) && store.Overtaker is null;

        protected override ValueTask ReleaseAsync() => inner.DisposeAsync();
    }
}
