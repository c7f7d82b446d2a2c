using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Airtable.Tests;

public class AccessTests : AirtableTest
{
    private readonly MemoryTokenStore _store = new();

    [Theory]
    [InlineData("patAAAAAAAAAAAAAA.0123456789abcdef0123456789abcdef0123456789abcdef ", "white space")]
    [InlineData("patAAAAAAAAAAAAAA.0123456789abcdef0123456789abcdef0123456789abcdef\n", "white space")]
    [InlineData("patAAAAAAAAAAAAAA", "cut short")]
    [InlineData("keyAAAAAAAAAAAAAA", "retired")]
    [InlineData("patAAAAAAAAAAAAAA.0123456789abcdef0123456789abcdef0123456789abcdef", "regenerated")]
    public async Task AnOddTokenIsSentAndOnlyA401PointsItOut(string token, string hint)
    {
        var error =
            await Assert.ThrowsAsync<VendorAuthenticationException>(() => ConnectWith(token).Users.GetCurrentAsync(cancellationToken: Ct));
        Assert.Contains(hint, error.Message);
        Assert.DoesNotContain(token.Trim(), error.ToString());

        Sandbox.AddToken(token: token.TrimEnd('\n'));
        Assert.StartsWith("usr", (await ConnectWith(token).Users.GetCurrentAsync(cancellationToken: Ct)).Id);
    }

    [Theory]
    [InlineData("patAAAAAAAAAAAAAA.0123\n4567")]
    [InlineData("patAAAAAAAAAAAAAA.01234567\u00a0")]
    public async Task ATokenThatNoHeaderCanCarryIsNamedAsTheCause(string token)
    {
        var error = await Assert.ThrowsAsync<ArgumentException>(() => ConnectWith(token).Users.GetCurrentAsync(cancellationToken: Ct));

        Assert.Contains("token holds a line break", error.Message);
        Assert.DoesNotContain("0123", error.Message);
    }

    [Fact]
    public async Task The403ForNoAccessOrNoSuchThingSaysBothAndWhatToCheck()
    {
        var error = await Assert.ThrowsAsync<VendorAuthorizationException>(() => NamesAsync(Client.Base("appMissing").Query("Orders")));

        Assert.All(
            ["no access", "no such base", "data.records:read", "token's bases", "the id"], part => Assert.Contains(part, error.Message));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task SignInUsesPkceAndEachRefreshRotatesWithOrWithoutASecret(bool hasSecret)
    {
        Sandbox.OAuth.ClientSecret = hasSecret ? "secret-1" : "";
        AirtableClient airtable = await SignInAsync(_store);
        OAuthToken first = await airtable.OAuth.GetTokenAsync(Ct);
        Clock.Advance(TimeSpan.FromHours(2));

        Assert.Equal([AirtableScopes.RecordsRead], (await airtable.Users.GetCurrentAsync(cancellationToken: Ct)).Scopes);
        Assert.NotEqual(first.RefreshToken, (await _store.GetAsync(airtable.OAuth.StoreKey, Ct)).RefreshToken);
        Assert.All(
            Sandbox.Requests.Where(request => request.Path.Contains("oauth2")), request => Assert.Equal("airtable.com", request.Uri.Host));
    }

    [Fact]
    public async Task WhenAnotherProcessRotatesTheTokenThisOneReadsItFromTheStore()
    {
        AirtableClient here = await SignInAsync(new OtherProcess(_store));
        await here.Users.GetCurrentAsync(cancellationToken: Ct);
        Sandbox.OAuth.ExpireAccessTokens();

        await ForUser(new OtherProcess(_store)).Users.GetCurrentAsync(cancellationToken: Ct);
        await here.Users.GetCurrentAsync(cancellationToken: Ct);

        Assert.Equal(2, Sandbox.OAuth.TokenRequestCount);
    }

    [Fact]
    public async Task A409OnRefreshReadsTheStoreAgain()
    {
        AirtableClient first = await SignInAsync(_store);
        OAuthToken old = await first.OAuth.GetTokenAsync(Ct);
        Clock.Advance(TimeSpan.FromHours(2));
        await first.OAuth.GetTokenAsync(Ct);

        // This process sees the old token until its own refresh has been refused, as if its lock had lapsed.
        var late = new OtherProcess(_store) { Stale = () => Sandbox.OAuth.TokenRequestCount < 3 ? old : null };

        Assert.NotEmpty((await ForUser(late).Users.GetCurrentAsync(cancellationToken: Ct)).Id);
        Assert.Single(Sandbox.Requests, request => (int)request.StatusCode == 409);
    }

    [Fact]
    public async Task WhatAirtablesOAuthLacksIsRefusedWithTheReason()
    {
        OAuthSession session = (await SignInAsync(_store)).OAuth;

        await Assert.ThrowsAsync<NotSupportedException>(() => session.RevokeAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(
            () => session.BeginSignInAsync(new() { RedirectUri = new("https://app.example/back"), Scopes = ["a"], UsePkce = false }, Ct));
    }

    [Fact]
    public async Task AClientIsRegisteredFromConfiguration()
    {
        var services = new ServiceCollection();
        services.AddAirtable(new ConfigurationBuilder().AddInMemoryCollection([new("UserToken", Sandbox.UserToken)]).Build())
            .ConfigurePrimaryHttpMessageHandler(() => Sandbox);
        await using ServiceProvider provider = services.BuildServiceProvider();

        Assert.Equal(Sandbox.BaseId,
            (await provider.GetRequiredService<AirtableClient>().Bases.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id);
    }

    private AirtableClient ForUser(TokenStore store) => Connect(options => options.Credential = AirtableCredential.AuthorizationCode(
        Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret is "" ? null : Sandbox.OAuth.ClientSecret, store, "user-1"));

    private async Task<AirtableClient> SignInAsync(TokenStore store)
    {
        AirtableClient airtable = ForUser(store);
        PendingSignIn pending = await airtable.OAuth.BeginSignInAsync(
            new() { RedirectUri = new("https://app.example/back"), Scopes = [AirtableScopes.RecordsRead] }, Ct);
        Assert.Equal("https://airtable.com/oauth2/v1/authorize", pending.Url.GetLeftPart(UriPartial.Path));
        await airtable.OAuth.CompleteSignInAsync(pending, Sandbox.OAuth.Approve(pending.Url), Ct);
        return airtable;
    }

    /// <summary>The same tokens, with nothing shared in memory.</summary>
    private sealed class OtherProcess(TokenStore shared) : TokenStore
    {
        public Func<OAuthToken> Stale { get; init; }

        public override async ValueTask<OAuthToken> GetAsync(string key, CancellationToken cancellationToken = default) =>
            Stale?.Invoke() ?? await shared.GetAsync(key, cancellationToken);

        public override ValueTask<TokenLock> LockAsync(string key, CancellationToken cancellationToken = default) =>
            shared.LockAsync(key, cancellationToken);
    }
}
