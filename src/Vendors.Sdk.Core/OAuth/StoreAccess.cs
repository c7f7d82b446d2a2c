using Microsoft.Extensions.Logging;

namespace Vendors.Sdk;

/// <summary>One client's use of one key of a store: each step has a time limit, and each failure is a <see cref="TokenStoreException"/>.</summary>
internal sealed class StoreAccess(OAuthProtocol protocol, TokenStore store, string key)
{
    public OAuthProtocol Protocol => protocol;

    public ILogger Logger => protocol.Pipeline.Logger;

    public string Key => key;

    public Task<OAuthToken?> ReadAsync() => TryAsync("read", token => store.GetAsync(key, token));

    public Task<bool> SaveAsync(TokenLock held, OAuthToken? value) => TryAsync("written", token => held.TrySaveAsync(value, token));

    public async Task<T> LockedAsync<T>(Func<TokenLock, Task<T>> work)
    {
        TokenLock held = await TryAsync("locked", token => store.LockAsync(key, token)).ConfigureAwait(false);
        try
        {
            return await work(held).ConfigureAwait(false);
        }
        finally
        {
            try
            {
                await held.DisposeAsync().ConfigureAwait(false);
            }
            catch (Exception error)
            {
                // The work's own result matters more than a lock that will lapse.
                OAuthLog.StoreBypassed(Logger, error, protocol.Vendor);
            }
        }
    }

    private async Task<T> TryAsync<T>(string done, Func<CancellationToken, ValueTask<T>> step)
    {
        using var deadline = new CancellationTokenSource(protocol.StepTimeout, protocol.Pipeline.Options.TimeProvider);
        try
        {
            return await step(deadline.Token).ConfigureAwait(false);
        }
        catch (Exception error)
        {
            string reason = deadline.IsCancellationRequested ? $"it took longer than {protocol.StepTimeout:c}." : error.Message;
            throw new TokenStoreException($"The store of {protocol.Vendor} tokens could not be {done}: {reason}", error)
            {
                Vendor = protocol.Vendor,
                IsTransient = error is not InvalidDataException,
            };
        }
    }
}
