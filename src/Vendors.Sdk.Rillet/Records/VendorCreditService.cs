using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class VendorCreditService
{
    /// <summary>Reads a vendor credit, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { Memo = "Returned" }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<VendorCredit> ModifyAsync(
        string id,
        Func<VendorCreditUpdateRequest, VendorCreditUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        VendorCreditUpdateRequest current = await Modification
            .ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, Trim, options, cancellationToken).ConfigureAwait(false);
        return await UpdateAsync(id, Modification.Apply(change, current), options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject credit)
    {
        credit.Drop("subsidiary_id", "organization_id", "status", "amount", "applied_amount", "remaining_amount", "applications");
        credit.TrimLines("line_items", "net_amount", "tax_amount");
    }
}
