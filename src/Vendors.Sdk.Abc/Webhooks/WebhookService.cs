using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

public partial class WebhookService
{
    /// <summary>Creates a receiver with the secret of every live registration. Create another after registering again.</summary>
    /// <param name="settings">The limits, and any further secrets.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <exception cref="InvalidOperationException">There is no registration, or ABC shows none of their secrets.</exception>
    public virtual async Task<AbcWebhookReceiver> CreateReceiverAsync(
        WebhookOptions? settings = null, CancellationToken cancellationToken = default)
    {
        settings ??= new WebhookOptions();
        List<Webhook> webhooks = await ListAsync(null, cancellationToken).ToListAsync(cancellationToken).ConfigureAwait(false);
        List<string> secrets =
        [
            .. settings.Secrets,
            .. webhooks.Where(hook => hook.Status != WebhookStatus.Unregistered && !string.IsNullOrEmpty(hook.Secret)).Select(hook =>
                hook.Secret!),
        ];
        return secrets.Count == 0
            ? throw new InvalidOperationException(
                "ABC shows no webhook secret. Register a webhook, or use the secret that registering gave.")
            : new AbcWebhookReceiver(new AbcWebhookOptions
            {
                Secrets = secrets,
                MaxBodyBytes = settings.MaxBodyBytes,
                AcceptSecretInBody = settings is AbcWebhookOptions { AcceptSecretInBody: true },
            });
    }

    private static RequestBody WithType(WebhookRegistration request) =>
        RequestBody.FromJson(request with { Type = request.Type ?? "ORDER" }, CreateBody);
}

public sealed partial record Webhook
{
    /// <summary>The events registered for. Creating and updating do not return them.</summary>
    public IReadOnlyList<WebhookEventType> Events
    {
        get => [.. (JoinedEvents ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(name =>
            new WebhookEventType(name))];
        init => JoinedEvents = string.Join(',', value);
    }
}
