namespace Vendors.Sdk.Quickbase;

// A table's webhooks.
public partial class XmlService
{
    /// <summary>Creates a webhook.</summary>
    public virtual async Task<XmlWebhookResult> WebhooksCreateAsync(
        string table, XmlWebhook webhook, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        XmlRequest request =
            await DescribeAsync(OnTable(XmlActions.WebhooksCreate, table), table, webhook, cancellationToken).ConfigureAwait(false);
        return await request.SendAsync(xml => XmlWebhookResult.Read(Succeeded(xml)), options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Replaces a webhook's settings.</summary>
    public virtual async Task<XmlWebhookResult> WebhooksEditAsync(
        string table, long webhookId, XmlWebhook webhook, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        XmlRequest request = OnTable(XmlActions.WebhooksEdit, table).Add("actionId", webhookId);
        await DescribeAsync(request, table, webhook, cancellationToken).ConfigureAwait(false);
        return await request.SendAsync(xml => XmlWebhookResult.Read(Succeeded(xml)), options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Copies a webhook, and returns the id of the copy.</summary>
    public virtual Task<long> WebhooksCopyAsync(
        string table, long webhookId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.WebhooksCopy, table)
            .Add("actionId", webhookId)
            .SendAsync(xml => Succeeded(xml).RequiredLong("actionId"), options, cancellationToken);

    /// <summary>Turns webhooks on.</summary>
    public virtual Task<XmlWebhookResult> WebhooksActivateAsync(
        string table, IEnumerable<long> webhookIds, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.WebhooksActivate, table)
            .AddRequired("actionIDList", XmlRequest.Join(',', webhookIds), nameof(webhookIds))
            .SendAsync(xml => XmlWebhookResult.Read(Succeeded(xml)), options, cancellationToken);

    /// <summary>Turns webhooks off.</summary>
    public virtual Task<XmlWebhookResult> WebhooksDeactivateAsync(
        string table, IEnumerable<long> webhookIds, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.WebhooksDeactivate, table)
            .AddRequired("actionIDList", XmlRequest.Join(',', webhookIds), nameof(webhookIds))
            .SendAsync(xml => XmlWebhookResult.Read(Succeeded(xml)), options, cancellationToken);

    /// <summary>Deletes webhooks.</summary>
    public virtual Task<XmlWebhookResult> WebhooksDeleteAsync(
        string table, IEnumerable<long> webhookIds, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.WebhooksDelete, table)
            .AddRequired("actionIDList", XmlRequest.Join(',', webhookIds), nameof(webhookIds))
            .SendAsync(xml => XmlWebhookResult.Read(Succeeded(xml)), options, cancellationToken);

    private static ReplyElement Succeeded(ReplyElement xml) => xml.Flag("success") != false
        ? xml
        : throw new VendorValidationException(
            "Quickbase gave no error code, but says that the change to the webhooks did not succeed. Check their ids and settings.");

    private async Task<XmlRequest> DescribeAsync(XmlRequest request, string table, XmlWebhook webhook, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(webhook);
        if (webhook.Url is not { IsAbsoluteUri: true, Scheme: "https" } || webhook.Triggers == XmlWebhookTriggers.None)
        {
            throw new ArgumentException("A webhook needs an https Url, and at least one of its Triggers.", nameof(webhook));
        }

        TableInfo known = await Catalog.ResolveAsync(Catalog.Table(table), webhook.ChangedFields, [], cancellationToken)
            .ConfigureAwait(false);
        string? query = webhook.Where is null
            ? null
            : await webhook.Where.RenderAsync(Catalog, Catalog.Table(table), cancellationToken).ConfigureAwait(false);
        request
            .AddRequired("Label", webhook.Label)
            .Add("WebhookURL", webhook.Url.AbsoluteUri)
            .WithSecret(webhook.Url.AbsoluteUri)
            .Add("Description", webhook.Description)
            .Add("Query", query)
            .Add("WorkflowWhen",
                When(XmlWebhookTriggers.Added, "a") + When(XmlWebhookTriggers.Deleted, "d") + When(XmlWebhookTriggers.Modified, "m"))
            .Add("WebhookMessage", webhook.Message)
            .Add("WebhookMessageFormat", webhook.MessageFormat)
            .Add("WebhookHTTPVerb", webhook.Method?.Method)
            .Add("WebhookHeaderCount", webhook.Headers.Count);
        foreach ((int index, (string name, string value)) in webhook.Headers.Index())
        {
            if (name.Any(char.IsControl) || value.Any(char.IsControl))
            {
                throw new ArgumentException("A webhook's header cannot hold a line break or another control character.", nameof(webhook));
            }

            request.Add($"WebhookHeaderKey{index + 1}", name).Add($"WebhookHeaderValue{index + 1}", value).WithSecret(value);
        }

        request.Add("tfidsWhich", webhook.ChangedFields.Count > 0 ? "TRUE" : "tfidsAny");
        foreach (QuickbaseFieldRef field in webhook.ChangedFields)
        {
            request.Add("tfids", known.Resolve(field).Id);
        }

        return request;

        string When(XmlWebhookTriggers trigger, string letter) => webhook.Triggers.HasFlag(trigger) ? letter : "";
    }
}
