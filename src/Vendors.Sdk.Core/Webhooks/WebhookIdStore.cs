namespace Vendors.Sdk;

/// <summary>The answer to a claim on a webhook's id.</summary>
public enum WebhookClaim
{
    /// <summary>The caller holds the id and should handle the webhook.</summary>
    Acquired,

    /// <summary>Another holder is handling it, and may yet fail.</summary>
    InProgress,

    /// <summary>It has been handled.</summary>
    Completed,
}

/// <summary>
/// Remembers which webhooks are being handled and which have been, so that repeats are dropped. Each call must be atomic.
/// </summary>
public abstract class WebhookIdStore
{
    /// <summary>Claims an id that is neither held nor completed.</summary>
    /// <param name="key">The webhook's id, with the vendor and endpoint that it belongs to.</param>
    /// <param name="holder">A value unique to this attempt.</param>
    /// <param name="lease">When the claim lapses, should its holder die.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public abstract ValueTask<WebhookClaim> ClaimAsync(
        string key, string holder, TimeSpan lease, CancellationToken cancellationToken = default);

    /// <summary>Marks an id as handled for <paramref name="retention"/>, whoever holds it.</summary>
    public abstract ValueTask CompleteAsync(string key, TimeSpan retention, CancellationToken cancellationToken = default);

    /// <summary>
    /// Gives up a claim so that the webhook is accepted again. Does nothing unless <paramref name="holder"/> still holds it.
    /// </summary>
    public abstract ValueTask ReleaseAsync(string key, string holder, CancellationToken cancellationToken = default);
}
