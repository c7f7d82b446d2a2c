using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class CustomerService
{
    /// <summary>Reads a customer, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// The change sees what <see cref="GetAsync"/> shows. Changing <c>Address</c> changes the first billing address and keeps the
    /// others; so with shipping. Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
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
        Addresses billing = Reconcile(new(current.Address, current.BillingAddresses), new(changed.Address, changed.BillingAddresses));
        Addresses shipping = Reconcile(
            new(current.ShippingAddress, current.ShippingAddresses), new(changed.ShippingAddress, changed.ShippingAddresses));
        CustomerUpdateRequest request = changed with
        {
            Address = billing.First,
            BillingAddresses = billing.All,
            ShippingAddress = shipping.First,
            ShippingAddresses = shipping.All,

            Metadata = Modification.IfChanged(changed.Metadata, current.Metadata),
        };
        return await UpdateAsync(id, request, options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject customer)
    {
        customer.Remove("family_id");
        customer.Remove("parent_customer_id");
    }

    // The single address is a copy of the first in the list, and Rillet refuses both together. Whichever was changed decides.
    private static Addresses Reconcile(Addresses before, Addresses after)
    {
        if (after.All is null)
        {
            return after;
        }

        if (after.First == before.First)
        {
            return after with { First = null };
        }

        // Both were changed. Sending refuses that, unless the single one was cleared.
        if (!ReferenceEquals(after.All, before.All))
        {
            return after;
        }

        if (after.All.Count == 0)
        {
            return after with { All = null };
        }

        IEnumerable<CustomerAddress> others = after.All.Skip(1);
        return new(null, after.First is null ? [.. others] : [Overwrite(after.All[0], after.First), .. others]);
    }

    private static CustomerAddress Overwrite(CustomerAddress listed, Address address) => listed with
    {
        Line1 = address.Line1,
        Line2 = address.Line2,
        City = address.City,
        State = address.State,
        ZipCode = address.ZipCode,
        Country = address.Country,
        AdditionalProperties = address.AdditionalProperties,
    };

    private readonly record struct Addresses(Address? First, IReadOnlyList<CustomerAddress>? All);
}
