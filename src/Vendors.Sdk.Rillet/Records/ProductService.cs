using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

public partial class ProductService
{
    /// <summary>Reads a product, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>Rillet has no version check: a change that someone makes between the read and the write is overwritten.</remarks>
    /// <param name="id">The product's id.</param>
    /// <param name="change">Such as <c>current => current with { Name = "Acme" }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<Product> ModifyAsync(
        string id,
        Func<ProductRequest, ProductRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        ProductRequest current = await Modification.ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, Trim, options, cancellationToken)
            .ConfigureAwait(false);
        ProductRequest changed = Modification.Apply(change, current);

        // It is kept when omitted, and refused where the feature is off.
        if (changed.IncludeInSsp == current.IncludeInSsp)
        {
            changed = changed with { IncludeInSsp = null };
        }

        return await UpdateAsync(id, changed, options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject product)
    {
        foreach (JsonNode? milestone in product["progress_plan_template"]?["milestones"]?.AsArray() ?? [])
        {
            milestone?.AsObject().Remove("id");
        }
    }

    // A milestone's value may have ten decimals as a weight, but only four as a percentage.
    private static RequestBody Fit(ProductRequest request)
    {
        if (request.ProgressPlanTemplate is MilestonePlanTemplate { Milestones: { } steps } plan
            && plan.ValueMode == MilestoneValueMode.Percentage)
        {
            MilestoneTemplate[] fitted =
                [.. steps.Select(step => step with { Value = step.Value is { } value ? MoneyWire.Fit(value, 4) : null })];
            request = request with { ProgressPlanTemplate = plan with { Milestones = fitted } };
        }

        return RequestBody.FromJson(request, CreateBody);
    }
}
