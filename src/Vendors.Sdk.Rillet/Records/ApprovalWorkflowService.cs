using System.Text.Json.Nodes;

namespace Vendors.Sdk.Rillet;

public partial class ApprovalWorkflowService
{
    /// <summary>Reads an approval workflow, applies a change and writes it back, so that all else is kept.</summary>
    /// <remarks>
    /// Rillet has no version check: a change that someone makes between the read and the write is overwritten.
    /// </remarks>
    /// <param name="id">Its id.</param>
    /// <param name="change">Such as <c>current => current with { Name = "Large bills" }</c>.</param>
    /// <param name="options">Settings for both calls.</param>
    /// <param name="cancellationToken">Cancels the calls.</param>
    public virtual async Task<ApprovalWorkflow> ModifyAsync(
        string id,
        Func<ApprovalWorkflowUpdateRequest, ApprovalWorkflowUpdateRequest> change,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(change);
        Pipeline.EnsureAllowed(UpdateOperation);
        ApprovalWorkflowUpdateRequest current = await Modification
            .ReadAsync(Pipeline, new(GetOperation, id), UpdateBody, Trim, options, cancellationToken).ConfigureAwait(false);
        return await UpdateAsync(id, Modification.Apply(change, current), options, cancellationToken).ConfigureAwait(false);
    }

    private static void Trim(JsonObject workflow) => workflow.Drop("priority");
}
