using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class CreditMemoService
{
    /// <summary>Reads a credit memo, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// A reply shows a line's tax but not its rate, so the change must set <c>TaxRate</c> on each taxed line.
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { CreditMemoDate = day }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    /// <exception cref="ArgumentException">A line holds what an update cannot repeat, and the change did not say what to do.</exception>
    public virtual async Task<CreditMemo> ModifyAsync(
        string id,
        Func<CreditMemoUpdateRequest, CreditMemoUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        CreditMemoUpdateRequest current = await Modification
            .ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, Trim, options, cancellationToken).ConfigureAwait(false);
        CreditMemoUpdateRequest changed = Modification.Apply(change, current);
        CreditMemoUpdateRequest request = changed with { Items = [.. (changed.Items ?? []).Select(SalesLines.Finish)] };
        return await UpdateAsync(id, request, options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject memo)
    {
        memo.Drop("subsidiary_id", "credit_memo_number", "customer_id", "address", "status", "exchange_rate", "applications");
        memo.Drop("net_amount", "taxed_amount", "total", "applied_amount", "remaining_amount");
        memo.TrimLines("items").ForEach(SalesLines.RebuildCreditLine);
    }
}
