namespace Vendors.Sdk.Rillet;

public partial class VendorService
{
    /// <summary>Reads a vendor, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>Rillet has no version check: a change that someone makes between the read and the write is overwritten.</remarks>
    /// <param name="id">The vendor's id.</param>
    /// <param name="change">Such as <c>current => current with { Name = "Acme" }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<Vendor> ModifyAsync(
        string id,
        Func<VendorRequest, VendorRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        VendorRequest current = await Modification.ReadAsync(
            Pipeline, new(GetOperation, id), UpdateBody, _ => { }, options, cancellationToken)
            .ConfigureAwait(false);
        return await UpdateAsync(id, Modification.Apply(change, current), options, cancellationToken).ConfigureAwait(false);
    }
}
