namespace Vendors.Sdk.Quickbase;

/// <summary>A webhook's settings. Its address and header values are kept out of errors.</summary>
public sealed class XmlWebhook
{
    /// <summary>The name, unique in its table.</summary>
    public required string Label { get; init; }

    /// <summary>Where Quickbase sends it. It must be https.</summary>
    public required Uri Url { get; init; }

    /// <summary>The description.</summary>
    public string? Description { get; init; }

    /// <summary>Which changes send it. The default is new records.</summary>
    public XmlWebhookTriggers Triggers { get; init; } = XmlWebhookTriggers.Added;

    /// <summary>Sends it only for records that match.</summary>
    public QuickbaseFilter? Where { get; init; }

    /// <summary>Sends it only when one of these changes. The default is any field.</summary>
    public IReadOnlyList<QuickbaseFieldRef> ChangedFields { get; init; } = [];

    /// <summary>The HTTP verb.</summary>
    public HttpMethod? Method { get; init; }

    /// <summary>The headers to send.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; init; } = new Dictionary<string, string>();

    /// <summary>The body to send.</summary>
    public string? Message { get; init; }

    /// <summary><c>XML</c>, <c>JSON</c> or <c>RAW</c>.</summary>
    public string? MessageFormat { get; init; }
}

/// <summary>The changes that send a webhook.</summary>
[Flags]
public enum XmlWebhookTriggers
{
    /// <summary>No change.</summary>
    None = 0,

    /// <summary>A record is added.</summary>
    Added = 1,

    /// <summary>A record is changed.</summary>
    Modified = 2,

    /// <summary>A record is deleted.</summary>
    Deleted = 4,
}
