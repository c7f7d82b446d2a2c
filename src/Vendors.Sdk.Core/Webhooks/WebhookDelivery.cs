namespace Vendors.Sdk;

/// <summary>A verified and parsed webhook.</summary>
/// <typeparam name="TEvent">The vendor's event type.</typeparam>
public sealed class WebhookDelivery<TEvent>
{
    /// <summary>What happened.</summary>
    public required TEvent Event { get; init; }

    /// <summary>The vendor's id for the message, by which a repeat is known. Null when the vendor sends none.</summary>
    public string? Id { get; init; }

    /// <summary>When this attempt was signed. Null when the vendor does not say.</summary>
    public DateTimeOffset? Timestamp { get; init; }
}
