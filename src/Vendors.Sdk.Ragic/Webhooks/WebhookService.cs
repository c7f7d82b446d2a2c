using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ragic;

/// <summary>The changes that a webhook is called for.</summary>
[Flags]
public enum RagicWebhookEvents
{
    /// <summary>No change.</summary>
    None = 0,

    /// <summary>A record was added.</summary>
    Create = 1,

    /// <summary>A record was changed.</summary>
    Update = 2,

    /// <summary>A record was deleted.</summary>
    Delete = 4,
}

// Ragic documents none of the three calls that manage webhooks; its own integration uses them.
public partial class WebhookService
{
    /// <summary>Reads the key that checks signatures, as Base64. It is the same for every account. No credential is sent.</summary>
    /// <remarks><c>GET /api/http/getWebhookSignaturePublicKey.jsp</c></remarks>
    public virtual Task<string> GetPublicKeyAsync(
        RequestOptions? options = null, CancellationToken cancellationToken = default) => Pipeline.SendAsync(
        new ApiRequest(GetPublicKeyOperation).AddQuery("type", "string"),
        static reply => JsonElement.Parse(reply.Utf8Body.Span).Member("publicKey").Text() ?? throw new JsonException("It holds no key."),
        options,
        cancellationToken);

    /// <summary>Creates a receiver with Ragic's public key, which is read once, and the secret that you put in the webhook's URL.</summary>
    public virtual async Task<RagicWebhookReceiver> CreateReceiverAsync(string secret, CancellationToken cancellationToken = default)
    {
        string key = await GetPublicKeyAsync(null, cancellationToken).ConfigureAwait(false);
        return new RagicWebhookReceiver(new RagicWebhookOptions { Secrets = [secret], PublicKey = key });
    }

    /// <summary>Lists a sheet's webhooks.</summary>
    /// <remarks><c>GET /sims/webhooks.jsp</c></remarks>
    public virtual Paged<RagicWebhook> ListAsync(
        string sheet, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request = Request(ListOperation, sheet);
        return Paging.Unpaged(Listing.For(Pipeline, request), token => Pipeline.SendAsync(request, ReadWebhooks, options, token))
            .BoundTo(cancellationToken);
    }

    /// <summary>
    /// Has Ragic call an address when a sheet's records change. Its reply is undocumented, so the sheet's webhooks are then read.
    /// </summary>
    /// <remarks><c>GET /sims/webhookSubscribe.jsp</c></remarks>
    public virtual Task SubscribeAsync(
        string sheet, Uri url, RagicWebhookEvents events, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        ChangeAsync(SubscribeOperation, sheet, url, events, options, cancellationToken);

    /// <summary>Stops the calls that the same arguments to <see cref="SubscribeAsync"/> started.</summary>
    /// <remarks><c>GET /sims/webhookUnsubscribe.jsp</c></remarks>
    public virtual Task UnsubscribeAsync(
        string sheet, Uri url, RagicWebhookEvents events, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        ChangeAsync(UnsubscribeOperation, sheet, url, events, options, cancellationToken);

    private static IReadOnlyList<RagicWebhook> ReadWebhooks(ApiReply reply) =>
        [.. JsonElement.Parse(reply.Utf8Body.Span).EnumerateArray().Select(hook => hook.Deserialize(RagicModels.Default.RagicWebhook))
            .OfType<RagicWebhook>()];

    private async Task ChangeAsync(
        Operation operation, string sheet, Uri url, RagicWebhookEvents events, RequestOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(url);
        string names = string.Concat(Enum.GetValues<RagicWebhookEvents>().Where(one => (events & one) != 0));
        if (names.Length == 0 || url is not { IsAbsoluteUri: true, Scheme: "https" or "http" })
        {
            throw new ArgumentException("A webhook needs a whole http or https address, and at least one event.");
        }

        ApiRequest request = Request(operation, sheet).AddQuery("url", url.AbsoluteUri).AddQuery("event", names);
        await Pipeline.SendAsync(request.AddSecret(url.AbsoluteUri).AddSecret(url.Query.TrimStart('?')), options, cancellationToken)
            .ConfigureAwait(false);
        bool isListed;
        try
        {
            isListed = await ListAsync(sheet, options, cancellationToken)
                .AnyAsync(
                    hook => hook.Url == url.AbsoluteUri && names.Equals(hook.Event, StringComparison.OrdinalIgnoreCase), cancellationToken)
                .ConfigureAwait(false);
        }
        catch (VendorException error)
        {
            throw Unconfirmed(operation, error);
        }

        if (isListed != ReferenceEquals(operation, SubscribeOperation))
        {
            throw Unconfirmed(operation, null);
        }
    }

    private static OutcomeUnknownException Unconfirmed(Operation operation, Exception? cause) =>
        new($"Ragic answered {operation.Name}, but the sheet's webhooks do not show the change. Check them in the sheet's settings.", cause)
        {
            Vendor = RagicProfile.Name,
            Operation = operation.Name,
        };

    private ApiRequest Request(Operation operation, string sheet)
    {
        SheetAddress address = Client.Sheet(sheet);
        return new ApiRequest(operation).AddQuery("n8n", "").AddQuery("ap", address.Account).AddQuery("path", address.TabPath)
            .AddQuery("si", address.Index);
    }
}
