// Each listing that takes updated.gt can be synced.
namespace Vendors.Sdk.Rillet;

public partial class AccountService
{
    /// <summary>Gives the accounts changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<Account> SyncAsync(
        SyncCheckpoint? checkpoint,
        AccountListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class BankTransactionService
{
    /// <summary>Gives the bank transactions changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<BankTransaction> SyncAsync(
        SyncCheckpoint? checkpoint,
        BankTransactionListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class BillService
{
    /// <summary>Gives the bills changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<Bill> SyncAsync(
        SyncCheckpoint? checkpoint,
        BillListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class ChargeService
{
    /// <summary>Gives the charges changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<Charge> SyncAsync(
        SyncCheckpoint? checkpoint,
        ChargeListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class CreditMemoService
{
    /// <summary>Gives the credit memos changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<CreditMemo> SyncAsync(
        SyncCheckpoint? checkpoint,
        CreditMemoListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class CustomerService
{
    /// <summary>Gives the customers changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<Customer> SyncAsync(
        SyncCheckpoint? checkpoint,
        CustomerListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class CustomerFamilyService
{
    /// <summary>Gives the families changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<CustomerFamily> SyncAsync(
        SyncCheckpoint? checkpoint,
        CustomerFamilyListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class CustomFieldService
{
    /// <summary>Gives the custom fields changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<CustomField> SyncAsync(
        SyncCheckpoint? checkpoint,
        CustomFieldListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class InvoiceService
{
    /// <summary>Gives the invoices changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<Invoice> SyncAsync(
        SyncCheckpoint? checkpoint,
        InvoiceListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class InvoicePaymentService
{
    /// <summary>Gives the payments changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<InvoicePayment> SyncAsync(
        SyncCheckpoint? checkpoint,
        InvoicePaymentListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class JournalEntryService
{
    /// <summary>Gives the journal entries changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<JournalEntry> SyncAsync(
        SyncCheckpoint? checkpoint,
        JournalEntryListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class ReimbursementService
{
    /// <summary>Gives the reimbursements changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<Reimbursement> SyncAsync(
        SyncCheckpoint? checkpoint,
        ReimbursementListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class VendorService
{
    /// <summary>Gives the vendors changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<Vendor> SyncAsync(
        SyncCheckpoint? checkpoint,
        VendorListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class VendorCreditService
{
    /// <summary>Gives the vendor credits changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<VendorCredit> SyncAsync(
        SyncCheckpoint? checkpoint,
        VendorCreditListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListAsync(query, options, cancellationToken).Since(checkpoint);
}

public partial class ReportService
{
    /// <summary>
    /// Gives the reported journal entries changed since a checkpoint, or all of them for null, and then the next checkpoint.
    /// </summary>
    public virtual ChangeFeed<ReportJournalEntry> SyncJournalEntriesAsync(
        SyncCheckpoint? checkpoint,
        JournalEntryListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) => ListJournalEntriesAsync(query, options, cancellationToken).Since(checkpoint);
}
