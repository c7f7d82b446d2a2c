using Microsoft.Extensions.Logging;

namespace Vendors.Sdk;

/// <summary>
/// One client's use of one grant in a store: each step has a time limit, and each failure is a <see cref="TokenStoreException"/>.
/// </summary>
/// <remarks>
/// A customer's key does not name the environment, and cannot, since stored tokens are found by it. So each token names its issuer.
/// The first environment to save keeps the key, and another uses a spare one. The first key's lock guards both.
/// </remarks>
internal sealed class StoreAccess(OAuthProtocol protocol, TokenStore store, string key)
{
    public OAuthProtocol Protocol => protocol;

    public ILogger Logger => protocol.Pipeline.Logger;

    public string Key => key;

    private string SpareKey => protocol.Credential.SpareKey(protocol.Vendor, protocol.Server);

    public async Task<OAuthToken?> ReadAsync() => (await FindAsync().ConfigureAwait(false)).Token;

    public async Task<bool> SaveAsync(TokenLock held, OAuthToken? value)
    {
        OAuthToken? named = value is null ? null : value with { Issuer = protocol.Server.Name };
        bool usesSpareKey = await UsesSpareKeyAsync().ConfigureAwait(false);
        return usesSpareKey
            ? await LockedAsync(SpareKey, Save).ConfigureAwait(false)
            : await Save(held).ConfigureAwait(false);

        Task<bool> Save(TokenLock place) => TryAsync("written", token => place.TrySaveAsync(named, token));
    }

    public Task<T> LockedAsync<T>(Func<TokenLock, Task<T>> work) => LockedAsync(key, work);

    private async Task<(OAuthToken? Token, bool UnderSpareKey)> FindAsync()
    {
        OAuthToken? first = await TryAsync("read", token => store.GetAsync(key, token)).ConfigureAwait(false);

        // An app token's key names its issuer.
        if (IsOurs(first) || protocol.Credential.Customer is null)
        {
            return (first, false);
        }

        OAuthToken? spare = await TryAsync("read", token => store.GetAsync(SpareKey, token)).ConfigureAwait(false);
        return IsOurs(spare) ? (spare, true) : (null, first is not null);
    }

    private bool IsOurs(OAuthToken? token) => token is not null && (token.Issuer is null || token.Issuer == protocol.Server.Name);

    private async Task<bool> UsesSpareKeyAsync()
    {
        if (protocol.Credential.Customer is null)
        {
            return false;
        }

        try
        {
            return (await FindAsync().ConfigureAwait(false)).UnderSpareKey;
        }
        catch (TokenStoreException error) when (error.InnerException is InvalidDataException)
        {
            // Signing in or out is how a damaged token is got rid of.
            return false;
        }
    }

    private async Task<T> LockedAsync<T>(string lockedKey, Func<TokenLock, Task<T>> work)
    {
        TokenLock held = await TryAsync("locked", token => store.LockAsync(lockedKey, token), ReleaseAsync).ConfigureAwait(false);
        try
        {
            return await work(held).ConfigureAwait(false);
        }
        finally
        {
            await ReleaseAsync(held).ConfigureAwait(false);
        }
    }

    private async Task ReleaseAsync(TokenLock held)
    {
        try
        {
            Task releasing = held.DisposeAsync().AsTask();
            await releasing.WaitAsync(protocol.StepTimeout, protocol.Pipeline.Options.TimeProvider).ConfigureAwait(false);
        }
        catch (Exception error)
        {
            // The work's own result matters more than a lock that will lapse.
            OAuthLog.StoreBypassed(Logger, error, protocol.Vendor);
        }
    }

    private async Task<T> TryAsync<T>(string done, Func<CancellationToken, ValueTask<T>> step, Func<T, Task>? giveBack = null)
    {
        using var deadline = new CancellationTokenSource(protocol.StepTimeout, protocol.Pipeline.Options.TimeProvider);
        Task<T>? running = null;
        try
        {
            // A store that ignores its token would hold up every later call for this customer.
            running = step(deadline.Token).AsTask();
            return await running.WaitAsync(deadline.Token).ConfigureAwait(false);
        }
        catch (Exception error)
        {
            if (running is not null)
            {
                _ = AbandonAsync(running, giveBack);
            }

            string reason = deadline.IsCancellationRequested ? $"it took longer than {protocol.StepTimeout:c}." : error.Message;
            throw new TokenStoreException($"The store of {protocol.Vendor} tokens could not be {done}: {reason}", error)
            {
                Vendor = protocol.Vendor,
                IsTransient = error is not InvalidDataException,
            };
        }
    }

    // A lock that is granted after we gave up would otherwise be held for good.
    private static async Task AbandonAsync<T>(Task<T> step, Func<T, Task>? giveBack)
    {
        await ((Task)step).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (step.IsCompletedSuccessfully && giveBack is not null)
        {
            await giveBack(await step.ConfigureAwait(false)).ConfigureAwait(false);
        }
    }
}
