using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class DraftContractService
{
    /// <summary>Reads a draft contract, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { Name = "Renewal" }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<DraftContract> ModifyAsync(
        string id,
        Func<DraftContractRequest, DraftContractRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        DraftContractRequest current = await Modification
            .ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, Trim, options, cancellationToken).ConfigureAwait(false);
        return await UpdateAsync(id, Modification.Apply(change, current), options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject draft)
    {
        // An update names these by id, and keeps them when it does not.
        draft.Drop("billing_address", "shipping_address");
        draft.TrimLines("items");
    }
}
