namespace Vendors.Sdk.Quickbase;

/// <summary>A change to webhooks that the service reported as a success.</summary>
public sealed record XmlWebhookResult
{
    /// <summary>Whether creating or editing changed anything.</summary>
    public bool? Changed { get; init; }

    /// <summary>What was activated, deactivated or deleted: a count, or in the vendor's sample a list of ids.</summary>
    public string? NumChanged { get; init; }

    internal static XmlWebhookResult Read(ReplyElement xml) => new()
    {
        Changed = xml.Flag("changed"),
        NumChanged = xml.Text("numChanged"),
    };
}
