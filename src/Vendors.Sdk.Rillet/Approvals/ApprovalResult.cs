using System.Diagnostics.CodeAnalysis;

namespace Vendors.Sdk.Rillet;

/// <summary>The outcome of a write that an approval workflow may hold. A held write has changed nothing.</summary>
public class ApprovalResult
{
    private protected ApprovalResult(ApprovalProposal? proposal) => Proposal = proposal;

    /// <summary>Whether the write took effect. If not, see <see cref="Proposal"/>.</summary>
    [MemberNotNullWhen(false, nameof(Proposal))]
    public bool IsApplied => Proposal is null;

    /// <summary>Whether the write waits for approval. One that was turned down throws <see cref="ApprovalClosedException"/>.</summary>
    [MemberNotNullWhen(true, nameof(Proposal))]
    public bool IsPending => Proposal is not null && (Proposal.Status ?? ProposalStatus.Pending) == ProposalStatus.Pending;

    /// <summary>The approval request; null if the write took effect.</summary>
    public ApprovalProposal? Proposal { get; }

    /// <summary>A write that took effect.</summary>
    public static ApprovalResult Applied() => new(null);

    /// <summary>A write that took effect, with its result.</summary>
    public static ApprovalResult<T> Applied<T>(T value)
        where T : class => new(value ?? throw new ArgumentNullException(nameof(value)), null);

    /// <summary>A write that was held.</summary>
    public static ApprovalResult Held(ApprovalProposal proposal) => new(proposal ?? throw new ArgumentNullException(nameof(proposal)));

    /// <summary>A write that was held, and so has no result.</summary>
    public static ApprovalResult<T> Held<T>(ApprovalProposal proposal)
        where T : class => new(null, proposal ?? throw new ArgumentNullException(nameof(proposal)));

    /// <summary>Throws unless the write took effect.</summary>
    /// <exception cref="ApprovalRequiredException">It was held.</exception>
    public void EnsureApplied()
    {
        if (!IsApplied)
        {
            throw new ApprovalRequiredException(Proposal) { Vendor = RilletProfile.Name };
        }
    }

    /// <inheritdoc/>
    public override string ToString() => IsApplied ? "Applied" : $"Held by approval request {Proposal.ApprovalRequestId}";
}

/// <summary>The outcome of a write that an approval workflow may hold, with its result if it took effect.</summary>
public sealed class ApprovalResult<T> : ApprovalResult
    where T : class
{
    private readonly T? _value;

    internal ApprovalResult(T? value, ApprovalProposal? proposal)
        : base(proposal) => _value = value;

    /// <summary>The record as written.</summary>
    /// <exception cref="ApprovalRequiredException">The write was held, so there is no such record.</exception>
    public T Value
    {
        get
        {
            EnsureApplied();
            return _value!;
        }
    }

    /// <summary>Gives the record, if the write took effect.</summary>
    public bool TryGetValue([NotNullWhen(true)] out T? value) => (value = _value) is not null;
}

/// <summary>The result of a write was asked for, but Rillet held that write for approval.</summary>
/// <param name="proposal">The approval request.</param>
public class ApprovalRequiredException(ApprovalProposal proposal) : VendorException(
    $"Rillet held the write for approval and applied nothing: request {proposal.ApprovalRequestId} is "
    + $"{proposal.Status ?? ProposalStatus.Pending}. Do not send it again. Check IsApplied before reading the result.")
{
    /// <summary>The approval request.</summary>
    public ApprovalProposal Proposal { get; } = proposal;

    /// <inheritdoc/>
    public override string SafeMessage => "The change needs approval before it takes effect.";
}
