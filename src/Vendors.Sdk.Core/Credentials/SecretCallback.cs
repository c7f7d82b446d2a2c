using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>Keeps what a user's callback gave. Callers share one fetch, and a failed or unusable one leaves the old value in use.</summary>
internal sealed class SecretCallback(Func<CancellationToken, Task<string>> callback, string what, Func<string?, string?> findProblem)
{
    private static readonly TimeSpan KeptFor = TimeSpan.FromMinutes(5);

    // After a fetch that did not help, so that a dead secret or a vault's outage does not cost a fetch for every call.
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(10);

    // How long a call that has a secret waits to hear of a newer one.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly Lock _gate = new();
    private Task<string>? _fetch;
    private volatile Kept? _kept;
    private volatile Kept? _stillRefused;

    public async ValueTask<string> GetAsync(VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        TimeProvider clock = pipeline.Options.TimeProvider;
        if (_kept is not { } kept)
        {
            return await FetchAsync(pipeline).WaitAsync(cancellationToken).ConfigureAwait(false);
        }

        if (kept.Until > clock.GetUtcNow())
        {
            return kept.Value;
        }

        try
        {
            return await FetchAsync(pipeline).WaitAsync(Patience, clock, cancellationToken).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            // The fetch goes on, and later calls need not wait for it too.
            Interlocked.CompareExchange(ref _kept, new Kept(kept.Value, clock.GetUtcNow() + Pause), kept);
            return kept.Value;
        }
    }

    /// <summary>Whether there is another secret than the one that the vendor refused.</summary>
    public async Task<bool> ReplaceAsync(string refused, VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        TimeProvider clock = pipeline.Options.TimeProvider;
        if (_kept?.Value != refused)
        {
            return true;
        }

        if (_stillRefused is { } known && known.Value == refused && known.Until > clock.GetUtcNow())
        {
            return false;
        }

        string newest = await FetchAsync(pipeline).WaitAsync(cancellationToken).ConfigureAwait(false);
        _stillRefused = newest == refused ? new Kept(refused, clock.GetUtcNow() + Pause) : null;
        return newest != refused;
    }

    public Task<string> FetchAsync(VendorPipeline pipeline)
    {
        lock (_gate)
        {
            if (_fetch is not { IsCompleted: false })
            {
                // Off this thread, so that a user's callback never runs under the lock.
                _fetch = Task.Run(() => AskAsync(pipeline));
            }

            return _fetch;
        }
    }

    private async Task<string> AskAsync(VendorPipeline pipeline)
    {
        VendorOptions options = pipeline.Options;

        // Never infinite, since no caller can cancel a fetch that others are waiting for.
        TimeSpan limit = options.Timeout == Timeout.InfiniteTimeSpan ? TimeSpan.FromSeconds(100) : options.Timeout;
        using var deadline = new CancellationTokenSource(limit, options.TimeProvider);
        string value;
        try
        {
            value = await callback(deadline.Token).WaitAsync(deadline.Token).ConfigureAwait(false);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            string reason = deadline.IsCancellationRequested ? $"gave no answer within {limit:c}." : $"threw {error.GetType().Name}.";
            return KeepOld(pipeline, reason, error);
        }

        if (findProblem(value) is { } problem)
        {
            return KeepOld(pipeline, $"gave one that {problem}", null);
        }

        _kept = new Kept(value, options.TimeProvider.GetUtcNow() + KeptFor);
        return value;
    }

    private string KeepOld(VendorPipeline pipeline, string reason, Exception? cause)
    {
        string vendor = pipeline.Profile.Vendor;
        if (_kept is not { } old)
        {
            throw new VendorAuthenticationException($"There is no {vendor} {what}, because its callback {reason} Nothing was sent.", cause)
            {
                Vendor = vendor,
                IsTransient = cause is not null,
            };
        }

        Log.KeptOldSecret(pipeline.Logger, what, reason);
        _kept = new Kept(old.Value, pipeline.Options.TimeProvider.GetUtcNow() + Pause);
        return old.Value;
    }

    private sealed class Kept(string value, DateTimeOffset until)
    {
        public string Value => value;

        public DateTimeOffset Until => until;
    }
}
