using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

/// <summary>Says that a webhook has changes to read. It holds none of them, and may repeat or be spurious.</summary>
/// <param name="BaseId">The base.</param>
/// <param name="WebhookId">The webhook.</param>
/// <param name="Timestamp">When it was sent.</param>
public sealed record AirtablePing(string BaseId, string WebhookId, DateTimeOffset? Timestamp);

/// <summary>
/// Verifies and parses Airtable's pings. Their age is not checked: Airtable tries again for a day, and a replay only causes a read.
/// </summary>
/// <param name="options">The secrets, each a <see cref="CreatedWebhook.MacSecretBase64"/>, and the limits.</param>
public class AirtableWebhookReceiver(WebhookOptions options)
    : WebhookReceiver<AirtablePing>(AirtableProfile.Name, options, Convert.FromBase64String)
{
    private const string Prefix = "hmac-sha256=";

    /// <summary>Creates a receiver with the default limits.</summary>
    public AirtableWebhookReceiver(params IEnumerable<string> secrets)
        : this(new WebhookOptions { Secrets = [.. secrets] })
    {
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public AirtableWebhookReceiver(params string[] secrets)
        : this(secrets.AsEnumerable())
    {
    }

    /// <inheritdoc/>
    protected override WebhookProof? ReadProof(WebhookRequest request)
    {
        string header = request.Headers.GetValueOrDefault("X-Airtable-Content-MAC") ?? "";
        Span<byte> mac = stackalloc byte[32];
        return header.StartsWith(Prefix, StringComparison.Ordinal)
            && Convert.FromHexString(header.AsSpan(Prefix.Length), mac, out _, out int length) == OperationStatus.Done
            ? WebhookProof.HmacSha256("", [Convert.ToBase64String(mac[..length])], id: null, timestamp: null)
            : null;
    }

    /// <inheritdoc/>
    protected override AirtablePing? ReadEvent(WebhookRequest request)
    {
        JsonElement body = JsonElement.Parse(request.Body.Span);
        JsonElement time = body.Member("timestamp");
        DateTimeOffset? sent = time.ValueKind == JsonValueKind.String && time.TryGetDateTimeOffset(out DateTimeOffset parsed)
            ? parsed
            : null;
        return body.Member("base").Member("id").Text() is { } baseId && body.Member("webhook").Member("id").Text() is { } webhookId
            ? new AirtablePing(baseId, webhookId, sent)
            : null;
    }
}
