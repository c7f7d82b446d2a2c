// Each listing that has a filter on the time of change, or of posting, can be synced.
namespace Vendors.Sdk.Brex;

public partial class ExpenseService
{
    /// <summary>Gives the expenses changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<Expense> SyncAsync(
        SyncCheckpoint? checkpoint,
        ExpenseListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        ListAsync(query, options, cancellationToken).Since(checkpoint, ChangeFilter.Expenses);
}

public partial class AccountingRecordService
{
    /// <summary>Gives the records changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<AccountingRecord> SyncAsync(
        SyncCheckpoint? checkpoint,
        AccountingRecordListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        ListAsync(query, options, cancellationToken).Since(checkpoint, ChangeFilter.AccountingRecords);
}

public partial class TripService
{
    /// <summary>Gives the trips changed since a checkpoint, or all of them for null, and then the next checkpoint.</summary>
    public virtual ChangeFeed<Trip> SyncAsync(
        SyncCheckpoint? checkpoint,
        TripListOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        ListAsync(query, options, cancellationToken).Since(checkpoint, ChangeFilter.Trips);
}

public partial class TransactionService
{
    /// <summary>Gives the card transactions posted since two days before a checkpoint, or all for null.</summary>
    public virtual ChangeFeed<CardTransaction> SyncCardAsync(
        SyncCheckpoint? checkpoint,
        TransactionListCardOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        ListCardAsync(query, options, cancellationToken).Since(checkpoint, ChangeFilter.Transactions);

    /// <summary>Gives the account's transactions posted since two days before a checkpoint, or all for null.</summary>
    public virtual ChangeFeed<CashTransaction> SyncCashAsync(
        string accountId,
        SyncCheckpoint? checkpoint,
        TransactionListCashOptions? query = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        ListCashAsync(accountId, query, options, cancellationToken).Since(checkpoint, ChangeFilter.Transactions);
}
