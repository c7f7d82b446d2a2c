using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class BankTransactionService
{
    /// <summary>Reads a bank transaction, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { Excluded = true }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<BankTransaction> ModifyAsync(
        string id,
        Func<BankTransactionUpdateRequest, BankTransactionUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        BankTransactionUpdateRequest current = await Modification
            .ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, Trim, options, cancellationToken).ConfigureAwait(false);
        return await UpdateAsync(id, Modification.Apply(change, current), options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject transaction) => transaction.Drop("bank_account_id", "subsidiary_id", "reconciled_transactions");
}
