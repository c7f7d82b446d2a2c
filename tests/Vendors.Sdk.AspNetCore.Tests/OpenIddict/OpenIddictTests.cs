using System.Text.Json;
using Microsoft.Extensions.Time.Testing;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Core.Tests.OAuth;
using static Vendors.Sdk.AspNetCore.Tests.OpenIddictServer;

namespace Vendors.Sdk.AspNetCore.Tests;

/// <summary>Core's OAuth against a server that shares none of our assumptions. It is in this project because it needs a web host.</summary>
public sealed class OpenIddictTests(OpenIddictServer server) : IClassFixture<OpenIddictServer>, IDisposable
{
    private readonly HttpClient _http = new(new SocketsHttpHandler { AllowAutoRedirect = false });
    private readonly FakeTimeProvider _clock = new(DateTimeOffset.UtcNow);
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose()
    {
        _http.Dispose();
        _folder.Delete(recursive: true);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task ClientCredentialsWorkWithTheSecretSentEitherWay(bool inBody) =>
        Assert.Equal(ClientId, await Client(OAuthCredential.ClientCredentials(ClientId, Secret, ["api"]), inBody).CallAsync(Ct));

    [Fact]
    public async Task AWrongSecretIsAnAuthenticationErrorAndNoCallToSignIn()
    {
        OAuthTestClient client = Client(OAuthCredential.ClientCredentials(ClientId, "wrong", ["api"]));
        Assert.Equal("invalid_client", (await Assert.ThrowsAsync<VendorAuthenticationException>(() => client.CallAsync(Ct))).ErrorCode);
    }

    [Fact]
    public async Task FourHoldersOfOneFileRollTheRefreshTokenOnceEachHour()
    {
        OAuthToken token = await SignInAsync();
        Assert.Equal(["api", "offline_access"], token.Scopes.Order());

        // Each wrapper has its own cache, as a process would; only the files are shared.
        TokenStore[] processes = [.. Enumerable.Range(0, 4).Select(_ => new Apart(new FileTokenStore(_folder.FullName)))];
        var seen = new HashSet<string> { token.RefreshToken };
        for (int hour = 0; hour < 5; hour++)
        {
            _clock.Advance(TimeSpan.FromHours(1));
            int before = server.Grants;
            string[] users = await Task.WhenAll(Enumerable.Range(0, 20).Select(i => User(processes[i % 4]).CallAsync(Ct)));
            Assert.All(users, user => Assert.Equal("alice", user));
            Assert.Equal(before + 1, server.Grants);
            Assert.True(seen.Add((await User().OAuth.GetTokenAsync(Ct)).RefreshToken));
        }
    }

    [Fact]
    public async Task ARefreshTokenThatWasAlreadyRolledIsADeadGrant()
    {
        OAuthToken first = await SignInAsync();
        _clock.Advance(TimeSpan.FromHours(1));
        await User().CallAsync(Ct);
        await User().OAuth.ImportAsync(first, Ct);
        await Assert.ThrowsAsync<SignInRequiredException>(() => User().CallAsync(Ct));
    }

    [Fact]
    public async Task RevokingEndsBothTokensAndEmptiesTheStore()
    {
        OAuthToken token = await SignInAsync();
        await User().OAuth.RevokeAsync(Ct);
        Assert.Empty(_folder.GetFiles("*.json"));
        await User().OAuth.ImportAsync(token, Ct);
        Assert.Equal("invalid_grant", (await Assert.ThrowsAsync<SignInRequiredException>(() => User().CallAsync(Ct))).ErrorCode);
    }

    [Fact]
    public Task AWrongVerifierIsRefused() =>
        Assert.ThrowsAsync<SignInRequiredException>(() => SignInAsync(verifier: new string('x', 43)));

    private async Task<OAuthToken> SignInAsync(string verifier = null)
    {
        PendingSignIn pending = await User()
            .OAuth.BeginSignInAsync(new() { RedirectUri = new(RedirectUri), Scopes = ["api", "offline_access"] }, Ct);
        using HttpResponseMessage redirect = await _http.GetAsync(pending.Url, Ct);
        string cookie = JsonSerializer.Serialize(pending).Replace(pending.CodeVerifier, verifier ?? pending.CodeVerifier);
        return await User().OAuth.CompleteSignInAsync(JsonSerializer.Deserialize<PendingSignIn>(cookie), redirect.Headers.Location, Ct);
    }

    private OAuthTestClient User(TokenStore store = null) =>
        Client(OAuthCredential.AuthorizationCode(ClientId, Secret, store ?? new FileTokenStore(_folder.FullName), "alice"));

    private OAuthTestClient Client(OAuthCredential credential, bool inBody = false) =>
        OAuthTestClient.Create(new OAuthServer(server.Issuer) { SecretInBody = inBody }, credential, _http, options =>
        {
            options.TimeProvider = _clock;
            options.ReadOnly = true;
            options.Retry.MaxRetries = 0;
        });

    private sealed class Apart(TokenStore inner) : TokenStore
    {
        public override ValueTask<OAuthToken> GetAsync(string key, CancellationToken cancellationToken) => inner.GetAsync(key, cancellationToken);

        public override ValueTask<TokenLock> LockAsync(string key, CancellationToken cancellationToken) =>
            inner.LockAsync(key, cancellationToken);
    }
}
