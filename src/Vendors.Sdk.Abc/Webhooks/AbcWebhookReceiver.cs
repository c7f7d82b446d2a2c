using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

/// <summary>How an <see cref="AbcWebhookReceiver"/> verifies. ABC signs no time, so the tolerance has no effect.</summary>
public sealed class AbcWebhookOptions : WebhookOptions
{
    /// <summary>Also looks for the secret at <c>webhookDetails[].apiKey</c>, where invoice events may carry it instead.
    /// Default: false.</summary>
    public bool AcceptSecretInBody { get; set; }
}

/// <summary>Verifies and parses ABC's webhooks. Their proof is the secret itself, so never log their headers or raw bodies.</summary>
/// <param name="options">The registrations' secrets and the limits. Pass <see cref="AbcWebhookOptions"/> for ABC's own settings.</param>
public class AbcWebhookReceiver(WebhookOptions options) : WebhookReceiver<AbcEvent>(AbcProfile.Name, options, Encoding.UTF8.GetBytes)
{
    private const string Bearer = "Bearer ";
    private const string Details = "webhookDetails";

    private readonly bool _acceptsSecretInBody = options is AbcWebhookOptions { AcceptSecretInBody: true };

    /// <summary>Creates a receiver with the default limits, which looks in the <c>Authorization</c> header.</summary>
    public AbcWebhookReceiver(params IEnumerable<string> secrets)
        : this(new WebhookOptions { Secrets = [.. secrets] })
    {
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public AbcWebhookReceiver(params string[] secrets)
        : this(secrets.AsEnumerable())
    {
    }

    /// <inheritdoc/>
    protected override WebhookProof? ReadProof(WebhookRequest request)
    {
        List<string> offered = _acceptsSecretInBody ? SecretsInBody(request) : [];
        if (request.Headers.GetValueOrDefault("Authorization")?.Trim() is { Length: > 0 } header)
        {
            offered.Add(header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase) ? header[Bearer.Length..].TrimStart() : header);
        }

        return offered.Count > 0 ? WebhookProof.SharedSecret(offered) : null;
    }

    /// <inheritdoc/>
    protected override AbcEvent? ReadEvent(WebhookRequest request)
    {
        JsonElement body = JsonElement.Parse(request.Body.Span);
        if (body.ValueKind != JsonValueKind.Object)
        {
            return null;
        }

        // No event keeps the part of the body that holds the secret.
        Dictionary<string, JsonElement> members = body.EnumerateObject().Where(member => member.Name != Details)
            .DistinctBy(member => member.Name).ToDictionary(member => member.Name, member => member.Value);
        string? name = body.Member("eventType").Text() ?? body.Member("event").Text();
        if ("OrderInvoiced".Equals(name?.Replace("_", "", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase))
        {
            return body.Member("data")
                .Deserialize(AbcModels.Default.Invoice) is { } invoice ? new OrderInvoicedEvent { Invoice = invoice } : null;
        }

        // An update has no envelope and no name.
        if (body.Member("salesOrder").ValueKind == JsonValueKind.Object && body.Deserialize(AbcModels.Default.Order) is { } order)
        {
            return new OrderUpdateEvent
            {
                Order =
                    order with { AdditionalProperties = order.AdditionalProperties.Where(member => member.Key != Details).ToDictionary() },
            };
        }

        return new UnknownAbcEvent { EventType = name, Members = members };
    }

    private static List<string> SecretsInBody(WebhookRequest request)
    {
        try
        {
            return [.. JsonElement.Parse(request.Body.Span).Member(Details).Items().Select(entry => entry.Member("apiKey").Text())
                .OfType<string>()];
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return [];
        }
    }
}
