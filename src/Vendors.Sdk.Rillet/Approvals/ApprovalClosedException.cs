namespace Vendors.Sdk.Rillet;

/// <summary>A write met an approval request that is rejected, cancelled or replaced. It was not applied, and will not be.</summary>
/// <param name="proposal">The approval request.</param>
public class ApprovalClosedException(ApprovalProposal proposal) : VendorConflictException(
    $"Rillet applied nothing: approval request {proposal.ApprovalRequestId} is {proposal.Status?.Value ?? "no longer pending"}. "
    + "To propose the change again, send it with a new idempotency key.")
{
    /// <summary>The approval request.</summary>
    public ApprovalProposal Proposal { get; } = proposal;

    /// <inheritdoc/>
    public override string SafeMessage => "The change was not approved.";
}
