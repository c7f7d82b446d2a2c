using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A secret that opens requests, with the scheme that names it in an <c>Authorization</c> header.</summary>
internal sealed class Pass(string scheme, string secret, DateTimeOffset? expires = null)
{
    public const string UserToken = "QB-USER-TOKEN";
    public const string TemporaryToken = "QB-TEMP-TOKEN";
    public const string Ticket = "QB-TICKET";

    public string Scheme => scheme;

    public string Secret => secret;

    public DateTimeOffset? Expires => expires;
}

/// <summary>What a pass is wanted for.</summary>
internal readonly record struct PassRequest(VendorPipeline Pipeline, Attempt Attempt, bool ForXml)
{
    public ApiRequest Request => Attempt.Request;

    public QuickbaseOptions Options => (QuickbaseOptions)Pipeline.Options;

    public VendorAuthenticationException Refusal(string message) =>
        new($"Quickbase {Request.Operation.Name} was not sent: {message}") { Vendor = JsonApiProfile.Name, Operation = Request.Operation.Name };

    /// <summary>Runs a user's callback under the client's timeout, since one that hung would hold up every later call.</summary>
    public async Task<T> CallBackAsync<T>(Func<CancellationToken, Task<T>> callback)
    {
        using var patience = new CancellationTokenSource(Options.Timeout, Options.TimeProvider);
        try
        {
            return await callback(patience.Token).WaitAsync(patience.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (patience.IsCancellationRequested)
        {
            throw Refusal($"the credential's callback gave no answer within {Options.Timeout}.");
        }
    }
}

/// <summary>Holds one pass that has to be fetched. Concurrent callers share the fetch, and a failed one is not kept.</summary>
internal sealed class PassSlot
{
    private readonly Lock _gate = new();
    private Task<Pass>? _fetch;
    private string? _realm;

    /// <summary>One caller's cancellation ends its own wait, not the fetch that others are waiting for.</summary>
    public Task<Pass> GetAsync(PassRequest request, Func<Task<Pass>> fetch, CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            if ((_realm ??= request.Options.RealmHost) != request.Options.RealmHost)
            {
                throw request.Refusal($"this credential has signed in to {_realm}. Make another for {request.Options.RealmHost}.");
            }

            bool stale = _fetch is null
                || (_fetch.IsCompleted && (!_fetch.IsCompletedSuccessfully || _fetch.Result.Expires <= request.Options.TimeProvider.GetUtcNow()));

            // Off this thread, so that a user's callback never runs under the lock.
            _fetch = stale ? Task.Run(fetch, CancellationToken.None) : _fetch;
            return _fetch!.WaitAsync(cancellationToken);
        }
    }

    /// <summary>Forgets a refused pass, unless another caller has already replaced it.</summary>
    public void Drop(object? refused)
    {
        lock (_gate)
        {
            _fetch = _fetch is { IsCompletedSuccessfully: true } && _fetch.Result == refused ? null : _fetch;
        }
    }

    /// <summary>Forgets the pass and returns it, after waiting for a fetch under way. Null if there is none.</summary>
    public async Task<Pass?> TakeAsync()
    {
        Task<Pass>? fetch;
        lock (_gate)
        {
            (fetch, _fetch) = (_fetch, null);
        }

        await (fetch ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return fetch is { IsCompletedSuccessfully: true } ? await fetch.ConfigureAwait(false) : null;
    }
}
