namespace Vendors.Sdk.Brex;

public partial class WebhookService
{
    /// <summary>Creates a receiver with every signing secret that Brex has not revoked. Create another after a rotation.</summary>
    /// <param name="settings">The limits, and any further secrets. Default: the usual limits, on this client's clock.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public virtual async Task<BrexWebhookReceiver> CreateReceiverAsync(
        WebhookOptions? settings = null, CancellationToken cancellationToken = default)
    {
        settings ??= new WebhookOptions { TimeProvider = Pipeline.Options.TimeProvider };
        List<WebhookSecret> secrets = await ListSecretsAsync(null, cancellationToken).ToListAsync(cancellationToken).ConfigureAwait(false);
        return new BrexWebhookReceiver(new WebhookOptions
        {
            Secrets = [.. settings.Secrets, .. secrets.Where(key => key.Status != WebhookSecretStatus.Revoked).Select(key => key.Secret)],
            Tolerance = settings.Tolerance,
            MaxBodyBytes = settings.MaxBodyBytes,
            TimeProvider = settings.TimeProvider,
        });
    }
}
