using System.Diagnostics.CodeAnalysis;

namespace Vendors.Sdk.Abc;

public sealed partial record PlacedOrder
{
    /// <summary>Whether ABC took the order. If not, <see cref="Message"/> says why.</summary>
    [MemberNotNullWhen(true, nameof(ConfirmationNumber))]
    public bool IsPlaced => !string.IsNullOrWhiteSpace(ConfirmationNumber);
}

public sealed partial record OrderBatch
{
    /// <summary>When ABC received the batch, in a zone that it does not name.</summary>
    public DateTime? ReceivedTime
    {
        get => MisspeltTime ?? SpeltTime;
        init => (MisspeltTime, SpeltTime) = (value, null);
    }
}

public sealed partial record Order
{
    /// <summary>The order number, or null until ABC has given one.</summary>
    public string? OrderNumber => SalesOrder?.OrderNumber?.Trim() is { Length: > 0 } number and not "0" ? number : null;
}

public sealed partial record OrderSummary
{
    /// <summary>Whether <see cref="InvoiceDate"/> is a real date, rather than ABC's stand-in for none.</summary>
    public bool HasInvoiceDate => InvoiceDate?.Year < 9999;
}
