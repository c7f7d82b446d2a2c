namespace Vendors.Sdk.Rillet;

public partial class CustomFieldService
{
    /// <summary>Reads a custom field, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { Name = "Region" }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<CustomField> ModifyAsync(
        string id,
        Func<CustomFieldUpdateRequest, CustomFieldUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        Pipeline.EnsureAllowed(UpdateOperation);

        // Rillet has no call that reads one field.
        CustomField found = await ListAsync(null, options, cancellationToken)
            .FirstOrDefaultAsync(each => each.Id.Equals(id, StringComparison.OrdinalIgnoreCase), cancellationToken).ConfigureAwait(false)
            ?? throw new VendorNotFoundException($"Rillet lists no custom field '{id}'. Check the id.") { Vendor = RilletProfile.Name };
        var current = new CustomFieldUpdateRequest
        {
            Name = found.Name ?? "",
            Settings = found.Settings,
            AdditionalProperties = found.AdditionalProperties,
        };
        return await UpdateAsync(id, Modification.Apply(change, current), options, cancellationToken).ConfigureAwait(false);
    }
}
