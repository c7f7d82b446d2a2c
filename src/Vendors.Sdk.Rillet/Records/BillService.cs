using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class BillService
{
    /// <summary>Reads a bill, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { DueDate = day }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<Bill> ModifyAsync(
        string id,
        Func<BillUpdateRequest, BillUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        BillUpdateRequest current = await Modification
            .ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, Trim, options, cancellationToken).ConfigureAwait(false);
        BillUpdateRequest changed = Modification.Apply(change, current);
        BillUpdateRequest request = changed with { Metadata = Modification.IfChanged(changed.Metadata, current.Metadata) };
        return await UpdateAsync(id, request, options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject bill)
    {
        bill.Drop("subsidiary_id", "status", "pending_approval_request");
        bill.TrimLines("items");
    }
}
