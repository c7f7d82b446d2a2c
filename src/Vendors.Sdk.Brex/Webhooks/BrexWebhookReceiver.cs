using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>Verifies and parses Brex's webhooks. An event type that it does not know is an <see cref="UnknownBrexEvent"/>.</summary>
/// <param name="options">The secrets, with or without <c>whsec_</c>, and the limits.</param>
public class BrexWebhookReceiver(WebhookOptions options) : WebhookReceiver<BrexEvent>(BrexProfile.Name, options, ToKey)
{
    private const string SecretPrefix = "whsec_";
    private const string SignaturePrefix = "v1,";

    /// <summary>Creates a receiver with the default limits.</summary>
    public BrexWebhookReceiver(params IEnumerable<string> secrets)
        : this(new WebhookOptions { Secrets = [.. secrets] })
    {
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public BrexWebhookReceiver(params string[] secrets)
        : this(secrets.AsEnumerable())
    {
    }

    /// <inheritdoc/>
    protected override WebhookProof? ReadProof(WebhookRequest request)
    {
        if (request.Headers.GetValueOrDefault("Webhook-Id") is not { Length: > 0 } id
            || request.Headers.GetValueOrDefault("Webhook-Signature") is not { } signatures
            || request.Headers.GetValueOrDefault("Webhook-Timestamp") is not { } time
            || !long.TryParse(time, NumberStyles.None, CultureInfo.InvariantCulture, out long seconds)
            || seconds > DateTimeOffset.MaxValue.ToUnixTimeSeconds())
        {
            return null;
        }

        IEnumerable<string> offered = signatures.Split(' ')
            .Where(entry => entry.StartsWith(SignaturePrefix, StringComparison.Ordinal))
            .Select(entry => entry[SignaturePrefix.Length..]);
        return WebhookProof.HmacSha256($"{id}.{time}.", offered, id, DateTimeOffset.FromUnixTimeSeconds(seconds));
    }

    /// <inheritdoc/>
    protected override BrexEvent? ReadEvent(WebhookRequest request) =>
        JsonSerializer.Deserialize(request.Body.Span, BrexModels.Default.BrexEvent);

    private static byte[] ToKey(string secret) =>
        Convert.FromBase64String(secret.StartsWith(SecretPrefix, StringComparison.Ordinal) ? secret[SecretPrefix.Length..] : secret);
}
