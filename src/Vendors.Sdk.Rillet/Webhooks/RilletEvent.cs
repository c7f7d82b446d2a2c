using System.Text.Json;

namespace Vendors.Sdk.Rillet;

/// <summary>What a webhook announces.</summary>
public abstract record RilletEvent;

/// <summary>An event that this version does not know.</summary>
/// <param name="Entity">The <c>X-Rillet-Entity</c> header.</param>
/// <param name="Action">The <c>X-Rillet-Event</c> header.</param>
/// <param name="Body">The body.</param>
public sealed record UnknownRilletEvent(string Entity, string Action, JsonElement Body) : RilletEvent
{
    /// <summary>Names the event, without its body.</summary>
    public override string ToString() => $"{Entity} {Action}";
}

/// <summary>A record of any kind was deleted. No listing reports that.</summary>
/// <param name="Id">The record's id.</param>
public abstract record DeletedEvent(string Id) : RilletEvent;

/// <summary>An invoice was created or changed.</summary>
/// <param name="Invoice">The whole invoice.</param>
public abstract record InvoiceEvent(Invoice Invoice) : RilletEvent;

/// <summary>An invoice was created.</summary>
public sealed record InvoiceCreatedEvent(Invoice Invoice) : InvoiceEvent(Invoice);

/// <summary>An invoice was changed.</summary>
public sealed record InvoiceUpdatedEvent(Invoice Invoice) : InvoiceEvent(Invoice);

/// <summary>An invoice's payments changed.</summary>
public sealed record InvoicePaymentUpdatedEvent(Invoice Invoice) : InvoiceEvent(Invoice);

/// <summary>An invoice was deleted.</summary>
public sealed record InvoiceDeletedEvent(string Id) : DeletedEvent(Id);

/// <summary>A credit memo was created or changed.</summary>
/// <param name="CreditMemo">The whole credit memo.</param>
public abstract record CreditMemoEvent(CreditMemo CreditMemo) : RilletEvent;

/// <summary>A credit memo was created.</summary>
public sealed record CreditMemoCreatedEvent(CreditMemo CreditMemo) : CreditMemoEvent(CreditMemo);

/// <summary>A credit memo was changed.</summary>
public sealed record CreditMemoUpdatedEvent(CreditMemo CreditMemo) : CreditMemoEvent(CreditMemo);

/// <summary>A credit memo's payments changed.</summary>
public sealed record CreditMemoPaymentUpdatedEvent(CreditMemo CreditMemo) : CreditMemoEvent(CreditMemo);

/// <summary>A credit memo was deleted.</summary>
public sealed record CreditMemoDeletedEvent(string Id) : DeletedEvent(Id);

/// <summary>A contract was created or changed.</summary>
/// <param name="Contract">The whole contract.</param>
public abstract record ContractEvent(Contract Contract) : RilletEvent;

/// <summary>A contract was created.</summary>
public sealed record ContractCreatedEvent(Contract Contract) : ContractEvent(Contract);

/// <summary>A contract was changed.</summary>
public sealed record ContractUpdatedEvent(Contract Contract) : ContractEvent(Contract);

/// <summary>A contract was deleted.</summary>
public sealed record ContractDeletedEvent(string Id) : DeletedEvent(Id);

/// <summary>A customer was created or changed.</summary>
/// <param name="Customer">The whole customer.</param>
public abstract record CustomerEvent(Customer Customer) : RilletEvent;

/// <summary>A customer was created.</summary>
public sealed record CustomerCreatedEvent(Customer Customer) : CustomerEvent(Customer);

/// <summary>A customer was changed.</summary>
public sealed record CustomerUpdatedEvent(Customer Customer) : CustomerEvent(Customer);

/// <summary>A customer was deleted.</summary>
public sealed record CustomerDeletedEvent(string Id) : DeletedEvent(Id);

/// <summary>A bill was created or changed.</summary>
/// <param name="Bill">The whole bill.</param>
public abstract record BillEvent(Bill Bill) : RilletEvent;

/// <summary>A bill was created.</summary>
public sealed record BillCreatedEvent(Bill Bill) : BillEvent(Bill);

/// <summary>A bill was changed.</summary>
public sealed record BillUpdatedEvent(Bill Bill) : BillEvent(Bill);

/// <summary>A bill was deleted.</summary>
public sealed record BillDeletedEvent(string Id) : DeletedEvent(Id);

/// <summary>A vendor was created or changed.</summary>
/// <param name="Vendor">The whole vendor.</param>
public abstract record VendorEvent(Vendor Vendor) : RilletEvent;

/// <summary>A vendor was created.</summary>
public sealed record VendorCreatedEvent(Vendor Vendor) : VendorEvent(Vendor);

/// <summary>A vendor was changed.</summary>
public sealed record VendorUpdatedEvent(Vendor Vendor) : VendorEvent(Vendor);

/// <summary>A vendor was deleted.</summary>
public sealed record VendorDeletedEvent(string Id) : DeletedEvent(Id);

/// <summary>A journal entry was created or changed.</summary>
/// <param name="JournalEntry">The whole journal entry.</param>
public abstract record JournalEntryEvent(JournalEntry JournalEntry) : RilletEvent;

/// <summary>A journal entry was created.</summary>
public sealed record JournalEntryCreatedEvent(JournalEntry JournalEntry) : JournalEntryEvent(JournalEntry);

/// <summary>A journal entry was changed.</summary>
public sealed record JournalEntryUpdatedEvent(JournalEntry JournalEntry) : JournalEntryEvent(JournalEntry);

/// <summary>A journal entry was deleted.</summary>
public sealed record JournalEntryDeletedEvent(string Id) : DeletedEvent(Id);
