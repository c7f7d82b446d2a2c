using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class CustomerService
{
    /// <summary>Reads a customer, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>Rillet has no version check: a change that someone makes between the read and the write is overwritten.</remarks>
    /// <param name="id">The customer's id.</param>
    /// <param name="change">Such as <c>current => current with { Name = "Acme" }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<Customer> ModifyAsync(
        string id,
        Func<CustomerUpdateRequest, CustomerUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        CustomerUpdateRequest current = await Modification.ReadAsync(
            Pipeline, new(GetOperation, id), UpdateBody, Trim, options, cancellationToken)
            .ConfigureAwait(false);
        CustomerUpdateRequest changed = Modification.Apply(change, current);

        // A change to the single address wins over the list that it left alone, since Rillet refuses both.
        if (changed.Address is not null && changed.BillingAddresses == current.BillingAddresses)
        {
            changed = changed with { BillingAddresses = null };
        }

        if (changed.ShippingAddress is not null && changed.ShippingAddresses == current.ShippingAddresses)
        {
            changed = changed with { ShippingAddresses = null };
        }

        return await UpdateAsync(id, changed, options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject customer)
    {
        customer.Remove("family_id");
        customer.Remove("parent_customer_id");

        // It is kept when omitted, and may hold archived keys that a write must not name.
        customer.Remove("metadata");
        if (customer["billing_addresses"] is not null)
        {
            customer.Remove("address");
        }

        if (customer["shipping_addresses"] is not null)
        {
            customer.Remove("shipping_address");
        }
    }
}
