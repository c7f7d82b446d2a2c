namespace Vendors.Sdk.Brex;

public partial record TransferProcessedEvent
{
    /// <summary>Whether this is money coming back from a payment that bounced, and so not a payment that went through.</summary>
    public bool IsReturn => !string.IsNullOrEmpty(ReturnForId) || PaymentType?.Value.EndsWith("_RETURN", StringComparison.Ordinal) == true;
}
