using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A secret that opens requests, with the scheme that names it in an <c>Authorization</c> header.</summary>
internal sealed class CachedCredential(string scheme, string secret, DateTimeOffset? expires = null)
{
    public const string UserToken = "QB-USER-TOKEN";
    public const string TemporaryToken = "QB-TEMP-TOKEN";
    public const string Ticket = "QB-TICKET";

    public string Scheme => scheme;

    public string Secret => secret;

    public DateTimeOffset? Expires => expires;
}

/// <summary>What a credential is wanted for.</summary>
internal readonly record struct CredentialRequest(VendorPipeline Pipeline, Attempt Attempt, bool ForXml)
{
    public ApiRequest Request => Attempt.Request;

    public QuickbaseOptions Options => (QuickbaseOptions)Pipeline.Options;

    public VendorAuthenticationException Refusal(string message) =>
        new($"Quickbase {Request.Operation.Name} was not sent: {message}") { Vendor = JsonApiProfile.Name, Operation = Request.Operation.Name };

    /// <summary>Runs a user's callback under the client's timeout, since one that hung would hold up every later call.</summary>
    public async Task<T> CallBackAsync<T>(Func<CancellationToken, Task<T>> callback)
    {
        using var timeout = new CancellationTokenSource(Options.Timeout, Options.TimeProvider);
        try
        {
            return await callback(timeout.Token).WaitAsync(timeout.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (timeout.IsCancellationRequested)
        {
            throw Refusal($"the credential's callback gave no answer within {Options.Timeout}.");
        }
    }
}

/// <summary>Holds one credential that has to be fetched. Concurrent callers share the fetch, and a failed one is not kept.</summary>
internal sealed class CredentialCache
{
    private readonly Lock _gate = new();
    private Task<CachedCredential>? _fetch;
    private string? _realm;

    /// <summary>One caller's cancellation ends its own wait, not the fetch that others are waiting for.</summary>
    public Task<CachedCredential> GetAsync(
        CredentialRequest request, Func<Task<CachedCredential>> fetch, CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            _realm ??= request.Options.RealmHost;
            if (_realm != request.Options.RealmHost)
            {
                throw request.Refusal($"this credential has signed in to {_realm}. Make another for {request.Options.RealmHost}.");
            }

            if (_fetch is null || IsStale(_fetch, request.Options.TimeProvider.GetUtcNow()))
            {
                // Off this thread, so that a user's callback never runs under the lock.
                _fetch = Task.Run(fetch, CancellationToken.None);
            }

            return _fetch.WaitAsync(cancellationToken);
        }
    }

    /// <summary>Forgets a refused credential, unless another caller has already replaced it.</summary>
    public void Drop(object? refused)
    {
        lock (_gate)
        {
            _fetch = _fetch is { IsCompletedSuccessfully: true } && _fetch.Result == refused ? null : _fetch;
        }
    }

    /// <summary>Forgets the credential and returns it, after waiting for a fetch under way. Null if there is none.</summary>
    public async Task<CachedCredential?> TakeAsync()
    {
        Task<CachedCredential>? fetch;
        lock (_gate)
        {
            fetch = _fetch;
            _fetch = null;
        }

        await (fetch ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return fetch is { IsCompletedSuccessfully: true } ? await fetch.ConfigureAwait(false) : null;
    }

    private static bool IsStale(Task<CachedCredential> fetch, DateTimeOffset now) =>
        fetch.IsCompleted && (!fetch.IsCompletedSuccessfully || fetch.Result.Expires <= now);
}
