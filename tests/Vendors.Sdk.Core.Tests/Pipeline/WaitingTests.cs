using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

/// <summary>What a call owes the throttle, and what a long wait does to its credential.</summary>
public sealed class WaitingTests : IDisposable
{
    private readonly Bare _bare = new();

    public void Dispose() => _bare.Dispose();

    [Fact]
    public async Task ACallCancelledAsItsSlotComesGivesTheSlotBack()
    {
        using var cancel = new CancellationTokenSource();
        _bare.Throttle.Wait = cancel.CancelAsync;

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => _bare.Connect().SendAsync(new ApiRequest(Bare.Read), null, cancel.Token));

        Assert.Equal((1, 0), (_bare.Throttle.Released.Count, _bare.Seen.Count));
    }

    [Theory]
    [InlineData(HttpRequestError.ConnectionError, 1)]
    [InlineData(HttpRequestError.ResponseEnded, 0)]
    public async Task ASlotIsGivenBackEarlyOnlyIfItsRequestNeverLeft(HttpRequestError error, int released)
    {
        _bare.Answer = _ => throw new HttpRequestException(error);

        await Assert.ThrowsAsync<VendorConnectionException>(() => _bare.CallAsync(Bare.Read, new() { MaxRetries = 0 }));

        Assert.Equal(released, _bare.Throttle.Released.Count);
    }

    [Fact]
    public async Task AWaitThatOneCallerRefusesPausesTheOthersForOneWindowOnly()
    {
        _bare.Answer = _ => Bare.Reply(429, "{}", ("Retry-After", "3600"));

        await Assert.ThrowsAsync<VendorRateLimitException>(() => _bare.CallAsync(Bare.Read));

        Assert.Equal([Bare.Quota.Limit.Window], _bare.Throttle.Pauses);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(3, 2)]
    public async Task AfterALongQueueTheCredentialIsFetchedAgainAndIfThatIsSlowSoIsTheSlot(int secondsToFetch, int slots)
    {
        int fetched = 0;
        var queue = new TaskCompletionSource();
        _bare.Throttle.Wait = () => queue.Task;
        _bare.Prepare = attempt =>
        {
            fetched++;
            attempt.Authorize("Bearer", $"token{fetched}");
            _bare.Clock.Advance(TimeSpan.FromSeconds(secondsToFetch));
            return Task.CompletedTask;
        };

        Task call = _bare.CallAsync(Bare.Read);
        _bare.Clock.Advance(TimeSpan.FromMinutes(1));
        queue.SetResult();
        await call;

        Assert.Equal(("token2", slots), (_bare.Seen.Single().Headers.Authorization.Parameter, _bare.Throttle.Taken));
    }

    [Fact]
    public async Task AfterALongWaitForItsTurnTheCredentialIsFetchedAgain()
    {
        int fetched = 0;
        var firstReply = new TaskCompletionSource<HttpResponseMessage>();
        _bare.Answer = _ => _bare.Seen.Count == 1 ? firstReply.Task : Bare.Reply(200);
        _bare.Prepare = attempt =>
        {
            fetched++;
            attempt.Authorize("Bearer", $"token{fetched}");
            attempt.ConcurrencyLimit = new ConcurrencyLimit("bare", 1);
            return Task.CompletedTask;
        };

        Task[] calls = [_bare.CallAsync(Bare.Read), _bare.CallAsync(Bare.Read)];
        _bare.Clock.Advance(TimeSpan.FromMinutes(1));
        firstReply.SetResult(await Bare.Reply(200));
        await Task.WhenAll(calls);

        Assert.Equal("token3", _bare.Seen[1].Headers.Authorization.Parameter);
    }

    [Fact]
    public async Task ARenewalCanUseTheTurnOfTheCallThatNeedsIt()
    {
        _bare.Answer = _ => Bare.Reply(_bare.Seen.Count == 1 ? 401 : 200);
        _bare.Report = report => report with { RenewCredential = true };
        _bare.Prepare = attempt => Task.FromResult(attempt.ConcurrencyLimit = new ConcurrencyLimit("bare", 1));
        _bare.Renew = () => Task.FromResult(_bare.CallAsync(Bare.Read).IsCompletedSuccessfully);

        await _bare.CallAsync(Bare.Read);

        Assert.Equal(3, _bare.Seen.Count);
    }

    [Fact]
    public async Task AVaultThatAlwaysHasANewWrongSecretIsAskedOnce()
    {
        SecretSource vault = SecretSource.Token(_ => Task.FromResult(Guid.NewGuid().ToString()), "token");
        _bare.Prepare = async attempt =>
        {
            _bare.Clock.Advance(TimeSpan.FromMinutes(1));
            attempt.Authorize("Bearer", await vault.GetAsync(attempt, Ct));
        };
        _bare.Answer = _ => Bare.Reply(_bare.Seen.Count < 5 ? 401 : 200);

        await Assert.ThrowsAsync<VendorAuthenticationException>(() => _bare.CallAsync(Bare.Read));

        Assert.Equal(2, _bare.Seen.Count);
    }
}
