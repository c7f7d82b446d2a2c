namespace Vendors.Sdk;

/// <summary>Why a webhook was refused.</summary>
public enum WebhookRejection
{
    /// <summary>The proof of origin is missing or matches no secret.</summary>
    Signature,

    /// <summary>The signature is good, but its time is outside the tolerance, as in a replay.</summary>
    Timestamp,

    /// <summary>The body is over the limit.</summary>
    TooLarge,

    /// <summary>The body is not an event.</summary>
    Malformed,
}

/// <summary>A webhook was refused. The message holds nothing from the request.</summary>
public sealed class WebhookException(WebhookRejection reason, string message, Exception? innerException = null)
    : Exception(message, innerException)
{
    /// <summary>Why.</summary>
    public WebhookRejection Reason { get; } = reason;
}
